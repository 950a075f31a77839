from itertools import product

import numpy as np
import pytest

import immunogap as ig
from immunogap.model.model import unpack_limits
from immunogap.model.scaling import scale
from immunogap.problem.checking import are_feasible


def test_decimals_become_whole_and_maximising_becomes_minimising():
    scaled = scale(ig.Instance([[1.25, -2]], [[0.1, 0.2]], [0.3], "max"))
    assert scaled.model.costs.tolist() == [[-125], [200]]
    assert scaled.model.weights.tolist() == [[1], [2]]
    assert scaled.model.capacities.tolist() == [3]
    assert scaled.objective(75) == -0.75


def test_too_many_digits_are_rounded_to_the_safe_side():
    scaled = scale(ig.Instance([[1e6 / 3, 1 / 3]], [[1e6 / 3, np.pi]], [1e6]))
    assert not scaled.costs_exact
    assert scaled.model.limits.margins.any()
    assert scaled.model.costs[1, 0] == 333333333
    assert scaled.model.weights[1, 0] == 3141592654


def test_totals_that_would_overflow_are_refused():
    with pytest.raises(ig.InputError, match="costs are too large"):
        scale(ig.Instance(np.full((1, 10), 1e15), np.ones(10), [10]))


def test_a_huge_capacity_stands_for_no_limit():
    assert scale(ig.Instance([[1, 1]], [[0.5, 2]], [1e300])).model.capacities.tolist() == [25]


def test_tasks_kept_together_become_one_and_come_back():
    problem = ig.Instance([[1, 2, 4], [8, 16, None]], [1, 2, 3], [9, 9], together=[[0, 2]])
    scaled = scale(problem.replace(penalties=[5, 6, 7]))
    assert scaled.model.allowed.tolist() == [[True, False, True], [True, True, True]]
    assert scaled.model.costs[:, [0, 2]].tolist() == [[5, 12], [2, 6]]
    assert scaled.model.weights[:, 0].tolist() == [4, 2]
    assert scaled.assignments(np.array([2, 1], np.int32)).tolist() == [-1, 1, -1]
    assert scaled.model_agents([-1, 1, -1]).tolist() == [2, 1]
    assert not scale(problem.replace(penalties=[5, 6, None])).model.allowed[0, 2]


def test_groups_kept_apart_and_places_count_in_a_limit_of_one():
    scaled = scale(ig.Instance(np.ones((3, 3)), needs=[1, 2, 1], apart=[[1, 2]]))
    _, apart, places = unpack_limits(scaled.model.limits)
    assert (apart.tasks.tolist(), places.tasks.tolist()) == ([1, 2, 3], [1, 2])
    assert apart.most.tolist() == places.most.tolist() == [1, 1, 1]
    assert scaled.model.places.tolist() == [[0, 1], [1, 3], [1, 3], [3, 4]]
    assert scaled.assignments(np.array([2, 1, 0, 2], np.int32)).tolist() == [2, 0, 1, 2]


def test_limits_on_one_sum_are_joined_unless_both_have_a_least():
    hours = ig.Limit("hours", [2, 3, 4], least=3, most=[5, 8], if_used=True)
    problem = ig.Instance(np.ones((2, 3)), [2, 3, 4], [7, 7], limits=[hours])
    (window,) = unpack_limits(scale(problem).model.limits)
    assert (window.least.tolist(), window.most.tolist(), window.if_used) == ([3, 3], [5, 7], True)
    two = problem.replace(limits=[hours, ig.Limit("always", [2, 3, 4], least=2)])
    limits = scale(two).model.limits
    assert (limits.least.tolist(), limits.if_used.tolist()) == ([[3, 3], [2, 2]], [True, False])


@pytest.mark.parametrize("least", [1, 0.99, 2 / 3, 0.67, 4 / 3, 1.5])
def test_weights_that_are_fractions_meet_a_least_just_as_the_check_says(least):
    hours = ig.Limit("hours", np.array([20, 40, 20, 15]) / 60, least=least)
    problem = ig.Instance(np.ones((1, 4)), limits=[hours], penalties=[1] * 4)
    limits = scale(problem).model.limits
    taken = np.array(list(product([0, 1], repeat=4)))
    loads, feasible = taken @ limits.weights[:, 0], are_feasible(problem, taken - 1)
    assert not limits.margins.any()
    assert (loads >= limits.least[0, 0]).tolist() == feasible.tolist()


def test_the_ends_of_a_window_are_rounded_inwards():
    limit = ig.Limit("kg", [0.5, 1.5], least=0.51, most=1.99)
    limits = scale(ig.Instance([[1, 1]], limits=[limit])).model.limits
    assert (limits.least.tolist(), limits.most.tolist()) == ([[6]], [[19]])


def test_fixed_costs_share_the_unit_of_the_costs_and_stay_costs_when_maximising():
    model = scale(ig.Instance([[1], [2]], sense="max", fixed_costs=[0.25, 0])).model
    assert (model.costs.tolist(), model.fixed_costs.tolist()) == ([[-100, -200]], [25, 0])
    assert model.optional_agents.tolist() == [True, False]
