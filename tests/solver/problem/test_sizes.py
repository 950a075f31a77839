"""A few numbers in a small file never call for a huge table. Times are in the benchmarks."""

import tracemalloc

import numpy as np
import pytest

import immunogap as ig
from immunogap.model.scaling import scale
from immunogap.problem.rules.together import bundles


def test_needs_far_beyond_the_agents_are_refused_but_a_few_too_many_are_explained():
    with pytest.raises(ig.InputError, match=r"Task 2 needs 10000 different agents, .* only 2"):
        ig.Instance([[1, 1], [2, 2]], needs=[1, 10_000])
    assert ig.solve(ig.Instance([[1] * 300] * 2, needs=3)).status == "infeasible"


def test_too_many_limits_are_refused():
    with pytest.raises(ig.InputError, match="5000 limits, and may have at most 2000"):
        ig.Instance([[1]], limits=[ig.Limit(str(number), most=1) for number in range(5000)])


def test_fixed_costs_are_scaled_without_a_table_of_agents_by_agents():
    problem = ig.Instance(np.ones((3000, 1)), fixed_costs=0.25)
    tracemalloc.start()
    scaled = scale(problem)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (scaled.model.fixed_costs[0], scaled.model.costs[0, 0]) == (25, 100)
    assert peak < 3000**2


def test_thousands_of_agents_share_the_working_space_and_find_the_optimum():
    costs = np.tile(np.arange(5000, 0, -1)[:, None], 2)
    problem = ig.Instance(costs, [2, 3], [4] * 5000, fixed_costs=7)
    assert ig.solve(problem, ig.EnhancedParams(plans=1, generations=2)).best.objective == 17


def test_groups_that_overlap_in_any_order_are_one_bundle():
    assert bundles(((3, 4), (1, 2), (2, 4), (0, 5)), 7).tolist() == [0, 1, 1, 1, 1, 0, 6]
