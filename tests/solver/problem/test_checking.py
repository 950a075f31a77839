import itertools

import pytest
from hypothesis import given

import immunogap as ig
from immunogap.problem.checking import evaluate
from immunogap.problem.feasibility import plain_infeasibility
from immunogap.problem.plan import mean_distance
from tests.support import all_solutions, small_problems, value_of


def test_a_plan_is_valued_from_the_original_data(tiny):
    good, overloaded = evaluate(tiny, [[0, 1, 2, 1], [0, 1, 2, 0]])
    assert (good.objective, good.loads, good.feasible) == (10, (3, 5, 2), True)
    assert (overloaded.objective, overloaded.loads, overloaded.feasible) == (8, (6, 3, 2), False)


@given(small_problems())
def test_the_check_agrees_with_fractions(problem):
    rows = list(itertools.product(range(-1, problem.agent_count), repeat=problem.task_count))
    for plan in evaluate(problem, rows[:: 1 + len(rows) // 50]):
        assert (plan.objective if plan.feasible else None) == value_of(problem, plan.assignment)


@given(small_problems())
def test_a_proof_of_infeasibility_is_never_wrong(problem):
    assert plain_infeasibility(problem) is None or not all_solutions(problem)


def test_the_reasons_use_the_users_names():
    problem = ig.Instance([[1, 1]], [[3, 9]], [5], tasks=["Itu", "Jaú"])
    assert "these tasks: Jaú." in plain_infeasibility(problem)
    assert "need 12 in all" in plain_infeasibility(problem.replace(capacities=[11]))


def test_mean_distance_is_the_mean_over_pairs(tiny):
    plans = evaluate(tiny, [[0, 1, 2, 1], [0, 1, 2, 0], [1, 0, 2, -1]])
    assert mean_distance(plans) == pytest.approx((1 / 4 + 3 / 4 + 3 / 4) / 3)
    assert plans[0].distance(plans[1]) == 1 / 4
    assert mean_distance(plans[:1]) is None
