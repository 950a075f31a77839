import itertools
from decimal import Decimal

import numpy as np
import pytest
from hypothesis import given

import immunogap as ig
from benchmarks.awkward_numbers import awkward_problem, with_random_rules
from benchmarks.brute_force import all_plans
from immunogap.problem.checking import are_feasible, evaluate, faults_of
from immunogap.problem.feasibility import plain_infeasibility
from immunogap.problem.places import in_order
from immunogap.problem.plan import mean_distance
from immunogap.problem.rules import breaches, limit_loads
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


def test_with_any_mix_of_rules_the_check_agrees_with_brute_force():
    with_plans = 0
    for seed in range(150):
        problem = with_random_rules(awkward_problem(seed), seed)
        if (problem.agent_count + 1) ** problem.task_count > 1100:
            continue
        choices = range(-1, problem.agent_count)
        rows = np.array(list(itertools.product(choices, repeat=problem.task_count)))
        kept, plans = in_order(problem.needs, rows[are_feasible(problem, rows)]), all_plans(problem)
        found = {plan.assignment: plan.objective for plan in evaluate(problem, kept)}
        assert found == {row: float(value) for row, value in plans.items()}, seed
        assert not (plans and plain_infeasibility(problem)), seed
        for row in rows[:: 1 + len(rows) // 3].tolist():
            assert value_of(problem, row) == found.get(
                tuple(in_order(problem.needs, np.array(row)))
            )
        with_plans += bool(plans)
    assert with_plans > 30


@pytest.mark.parametrize(("sense", "objectives"), [("min", [13, 35, 2]), ("max", [-7, -25, -2])])
def test_a_fixed_cost_is_paid_once_by_each_agent_in_use(sense, objectives):
    problem = ig.Instance([[1, 2], [3, 4]], sense=sense, fixed_costs=[10, 20], penalties=[1, 1])
    plans = evaluate(problem, [[0, 0], [0, 1], [-1, -1]])
    assert [plan.objective for plan in plans] == objectives


def test_what_a_plan_breaks_is_listed():
    problem = ig.Instance(
        np.ones((3, 3)),
        capacities=[2, 2, 2],
        limits=[ig.Limit("kg", [0.1, 0.2, 0.4], least=0.3, if_used=True)],
        together=[[0, 1]],
        needs=[1, 1, 2],
    )
    (plan,) = evaluate(problem, [0, 1, 1, 1])
    assert list(limit_loads(problem, plan).values()) == [[1, 3, 0], [0.1, 1, 0]]
    assert breaches(problem, plan) == [(0, 1, 1), (1, 0, Decimal("-0.2"))]
    assert [fault.places for fault in faults_of(problem, plan)] == [(), (), (0, 1), (2, 3)]
