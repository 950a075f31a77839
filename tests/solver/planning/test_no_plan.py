import itertools
import threading
import time

import numpy as np
import pytest
from hypothesis import given

import immunogap as ig
from tests.support import INPUTS, optimum, small_problems

WEAK = ig.PaperParams(population=1, generations=0, init="feasible")


def test_each_remedy_mends_the_problem_and_is_the_least():
    (problem,) = ig.read_instances(INPUTS / "too-tight.csv")
    remedies = ig.find_remedies(problem)
    extra = np.array([remedies.extra_capacity.get(agent, 0) for agent in range(3)])
    assert optimum(problem.replace(capacities=problem.capacities + extra)) is not None
    loads = [
        np.bincount(agents, problem.weights[agents, range(7)], 3) for agents in np.ndindex(*[3] * 7)
    ]
    assert extra.sum() == np.maximum(np.array(loads) - problem.capacities, 0).sum(axis=1).min()
    assert optimum(ig.Scenario(cancelled=remedies.leave_out).apply(problem)) is not None
    assert len(remedies.leave_out) == optimum(
        problem.replace(costs=0 * problem.costs, penalties=[1] * 7)
    )


@pytest.mark.parametrize("sense", ["min", "max"])
def test_the_partial_plan_leaves_out_the_fewest_and_is_then_the_best(sense):
    (problem,) = ig.read_instances(INPUTS / "too-tight.csv")
    problem = problem.replace(sense=sense)
    remedies = ig.find_remedies(problem)
    others = itertools.combinations(range(7), len(remedies.leave_out))
    values = [optimum(ig.Scenario(cancelled=tasks).apply(problem)) for tasks in others]
    best = {"min": min, "max": max}[sense](value for value in values if value is not None)
    assert (remedies.partial.feasible, remedies.partial.objective) == (True, best)
    assert [
        task for task in range(7) if remedies.partial.assignment[task] < 0
    ] == remedies.leave_out


def test_the_advice_depends_neither_on_the_clock_nor_on_the_threads(monkeypatch):
    problem = ig.generate("D", 5, 40, seed=1)
    problem = problem.replace(capacities=problem.capacities // 4)
    usual, clock = ig.find_remedies(problem, time_limit=0.5, threads=2), time.perf_counter
    monkeypatch.setattr(time, "perf_counter", lambda: 5 * clock())
    assert usual.extra_capacity
    assert ig.find_remedies(problem, time_limit=0.5, threads=1) == usual


def test_no_capacity_helps_a_task_that_is_forbidden_everywhere():
    remedies = ig.find_remedies(ig.Instance([[1, None]], [1, 1], [9]))
    assert (remedies.extra_capacity, remedies.leave_out) == (None, [1])


def test_a_problem_that_has_a_plan_after_all(tiny):
    assert "A plan does exist" in ig.find_remedies(tiny).sentences(tiny)[0]


@given(small_problems())
def test_the_exact_check_settles_every_small_problem(problem):
    before = ig.solve(problem, WEAK, seed=1)
    checked, best = ig.certify(before), optimum(problem)
    assert (checked.status, checked.bound) == ("infeasible" if best is None else "optimal", best)
    if checked.best:
        improved = before.best is None or before.best.objective != best
        assert (checked.best.objective, checked.best.found_by) == (
            best,
            "HiGHS" if improved else None,
        )


@pytest.mark.parametrize("cancelled", [False, True])
def test_a_check_that_is_cut_short_claims_nothing(cancelled):
    result, cancel = ig.solve(ig.generate("D", 10, 100, seed=1), WEAK, seed=1), threading.Event()
    if cancelled:
        threading.Timer(0.3, cancel.set).start()
    checked = ig.certify(result, time_limit=3600 if cancelled else 0.3, cancel=cancel)
    assert checked.status == "feasible"
    assert checked.best.objective <= result.best.objective


HOMELESS = ig.Instance([[None, 1, 1]], [1, 2, 2], [3], limits=[ig.Limit("stops", least=3)])


@pytest.mark.parametrize(
    ("problem", "dropped"),
    [(*ig.read_instances(INPUTS / "no-remedy.json"), [(), ("apart",)]), (HOMELESS, [()])],
)
def test_remedies_are_combined_if_no_kind_is_enough_alone(problem, dropped):
    remedies = ig.find_remedies(problem, time_limit=0.5)
    assert (remedies.extra_capacity, remedies.leave_out) == (None, None)
    assert [each.drop_groups for each in remedies.combined] == dropped
    assert len(remedies.combined[0].leave_out) == 1
    for remedy in remedies.choices(problem):
        assert "if all are made" in remedy.text
        assert optimum(remedy.apply(problem)) is not None


def test_the_complete_table_stops_looking_for_remedies_at_its_deadline(monkeypatch):
    monkeypatch.setattr("immunogap.planning.contingency.completion._EXPLAINING_SECONDS", 0)
    result = ig.solve(ig.Instance([[1, 2], [2, 1]], capacities=[1, 1]), seed=1)
    table = ig.contingency_table(result, complete=True)
    stuck = [entry for entry in table if entry.plan is None]
    assert len(stuck) == 4
    assert all(entry.is_proved and "no time" in entry.remedies[0] for entry in stuck)
