import numpy as np
import pytest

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


def test_three_plans_fit_a_plane_exactly():
    distances = distance_matrix(PLANS[:3])
    points = flat_map(distances)
    assert ((points[:, None] - points) ** 2).sum(axis=2) == pytest.approx(distances)


def test_frequencies_count_leaving_out_last():
    assert pair_frequencies(PLANS, 3)[:, 3].tolist() == [0.25, 0.5, 0.25]
