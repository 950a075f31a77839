import numpy as np
import pytest

import immunogap as ig


@pytest.mark.parametrize(
    ("kind", "costs", "weights", "sense"),
    [("paper", (15, 25), (5, 25), "max"), ("C", (10, 50), (5, 25), "min")],
)
def test_uniform_kinds_cover_their_ranges(kind, costs, weights, sense):
    problem = ig.generate(kind, 10, 300, seed=1)
    assert (problem.costs.min(), problem.costs.max()) == costs
    assert (problem.weights.min(), problem.weights.max()) == weights
    assert problem.sense == sense


def test_in_type_d_light_is_dear():
    problem = ig.generate("D", 10, 300, seed=1)
    assert set((problem.costs + problem.weights).ravel()) == set(range(101, 122))
    assert (problem.weights.min(), problem.weights.max()) == (1, 100)


def test_in_type_e_cost_is_inverse_to_weight():
    problem = ig.generate("E", 10, 300, seed=1)
    assert np.all(np.abs(1000 / problem.weights - 5.5 - problem.costs) <= 5.5)
    assert problem.weights.mean() == pytest.approx(10.5, abs=0.6)


def test_capacity_follows_the_tightness_and_the_seed_fixes_all():
    problem = ig.generate("C", 4, 40, seed=3, tightness=0.5)
    assert problem.capacities.tolist() == (problem.weights.sum(axis=1) // 8).tolist()
    assert np.array_equal(problem.costs, ig.generate("C", 4, 40, seed=3).costs)
    assert not np.array_equal(problem.costs, ig.generate("C", 4, 40, seed=4).costs)
