import numpy as np
import pytest
from scipy.cluster import hierarchy

from immunogap.problem.set_analysis import (
    cluster_order,
    distance_matrix,
    flat_map,
    pair_frequencies,
)

PLANS = np.array([[0, 0, 0, 0], [1, 1, 1, -1], [0, 0, 0, 1], [1, 1, 1, 1]])


def test_distances_and_clusters():
    distances = distance_matrix(PLANS)
    assert distances[0].tolist() == [0, 1, 0.25, 1]
    assert set(cluster_order(distances)[:2]) in ({0, 2}, {1, 3})


@pytest.mark.parametrize("tasks", [1, 4, 15, 200])  # few tasks make many ties
@pytest.mark.parametrize("count", [2, 3, 10, 100])
def test_the_order_is_that_of_scipy(count, tasks):
    for seed in range(10):
        distances = distance_matrix(np.random.default_rng(seed).integers(3, size=(count, tasks)))
        tree = hierarchy.linkage(distances[np.triu_indices(count, 1)], "average")
        assert cluster_order(distances).tolist() == hierarchy.leaves_list(tree).tolist()


@pytest.mark.parametrize("count", [0, 1])
def test_too_few_plans_to_cluster_keep_their_order(count):
    assert cluster_order(distance_matrix(PLANS[:count])).tolist() == list(range(count))


def test_three_plans_fit_a_plane_exactly():
    distances = distance_matrix(PLANS[:3])
    points = flat_map(distances)
    assert ((points[:, None] - points) ** 2).sum(axis=2) == pytest.approx(distances)


def test_frequencies_count_leaving_out_last():
    assert pair_frequencies(PLANS, 3)[:, 3].tolist() == [0.25, 0.5, 0.25]
