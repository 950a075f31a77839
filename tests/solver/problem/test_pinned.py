"""Pinned pairs hold in the whole product, though only their rule and its lowering know of them."""

import json

import numpy as np
import pytest

import immunogap as ig
from immunogap.model.lowering import LOWERINGS
from immunogap.planning.contingency.completion import complete_table
from immunogap.planning.explaining.alternatives import alternatives
from immunogap.problem.checking import are_feasible, evaluate, faults_of
from immunogap.problem.digest import differing_fields
from immunogap.problem.in_use import adopt
from immunogap.problem.resizing import without_tasks
from immunogap.problem.rules import RULE_KINDS
from tests.solver.formats.problems.test_programs import (
    as_written,
    optimum,
    random_problem,
    with_small_rules,
)
from tests.support import all_solutions

COSTS = [[1, 2, 6], [4, 4, 3], [9, 9, 9]]
NAMES = {"agents": ["North", "South", "East"], "tasks": ["A", "B", "C"]}
VANS = ig.Instance(COSTS, capacities=[3, 3, 3], **NAMES, pinned=[("A", "South")])


def pinned_at_random(seed):
    problem = with_small_rules(random_problem(seed, ["min", "max"][seed % 2]), seed)
    random = np.random.default_rng([seed, 3])
    tasks = {int(problem.needs.argmax()), int(random.integers(5))}
    return problem.replace(pinned=[(task, random.integers(3)) for task in tasks])


def test_every_kind_of_rule_has_a_lowering():
    assert set(LOWERINGS) == set(RULE_KINDS)


def test_the_check_the_proof_and_the_program_agree_with_brute_force(tmp_path):
    solvable = 0
    for seed in range(60):
        problem = pinned_at_random(seed)
        plans, unpinned = all_solutions(problem), list(all_solutions(problem.replace(pinned=())))
        rows = np.array(unpinned, int).reshape(-1, problem.task_count)
        assert are_feasible(problem, rows).tolist() == [plan in plans for plan in unpinned]
        assert (ig.overload(problem, rows) == 0).tolist() == [plan in plans for plan in unpinned]
        best = (min if problem.sense == "min" else max)(plans.values(), default=None)
        result = ig.solve(problem, ig.EnhancedParams(plans=3), seed=1, threads=1)
        assert result.status == ("optimal" if plans else "infeasible")
        assert (result.best and result.best.objective) == best
        assert all(plan.assignment in plans for plan in result.plans)
        ig.write_instance(tmp_path / "p.lp", problem)
        assert optimum(tmp_path / "p.lp") == as_written(best, problem, "lp")
        solvable += bool(plans)
    assert 15 < solvable < 60


@pytest.mark.parametrize("params", [ig.PaperParams, ig.GeneticParams, ig.TabuParams])
def test_other_methods_and_the_exact_check_keep_pins(params):
    problem = VANS.replace(needs=[1, 2, 1], pinned=[("A", "South"), ("B", "East")])
    result = ig.certify(ig.solve(problem, params(generations=5), seed=1))
    assert (result.status, result.best.objective) == ("optimal", 18)
    assert all(plan.assignment[0] == 1 and 2 in plan.assignment[1:3] for plan in result.plans)


def test_a_pinned_task_is_not_left_out_for_its_penalty():
    assert ig.solve(VANS.replace(penalties=[0, 0, 0]), seed=1).best.assignment == (1, -1, -1)


@pytest.mark.parametrize(
    ("pinned", "message"),
    [
        (("A", "North"), "list of pairs"),
        ({"A": "North"}, "list of pairs"),
        ([("A", "North", "South")], "list of pairs"),
        ([("North", "A")], "there is no task “North”"),
        ([("A", 3)], "there is no agent “3”"),
        ([("A", True)], "there is no agent"),
        ([("A", "North"), (0, "South")], "Task A is pinned to 2 agents, but needs only 1"),
    ],
)
def test_bad_pins_are_refused(pinned, message):
    with pytest.raises(ig.InputError, match=message):
        VANS.replace(pinned=pinned)


def test_a_broken_pin_is_told_once():
    under_scenario = ig.Scenario(pinned=[("A", "South")]).apply(VANS.replace(pinned=()))
    assert under_scenario.pinned == VANS.pinned == ((0, 1),)
    told = [faults_of(each, evaluate(each, [0, 0, 1])[0]) for each in (VANS, under_scenario)]
    assert [[fault.text for fault in faults] for faults in told] == [
        ["Task A must go to South."],
        ["North cannot take A."],
    ]


@pytest.mark.parametrize(
    ("scenario", "cause"),
    [
        (ig.Scenario(agents_out=["South"]), "that pair is forbidden"),
        (ig.Scenario(capacities={"South": 0}), "is too large for it"),
    ],
)
def test_a_pin_never_gives_way_in_silence(scenario, cause):
    changed = scenario.apply(VANS)
    assert ig.solve(changed).reason == f"Task A is pinned to South, but {cause}."
    assert ig.find_remedies(changed).leave_out == [0]


def test_pins_follow_tasks_and_agents():
    grown = ig.Scenario(new_tasks={"D": {"like": "A"}}, new_agents={"West": {"like": "South"}})
    assert grown.apply(VANS).pinned == ((0, 1),)
    assert ig.Scenario(cancelled=["A"]).apply(VANS).pinned == ()
    assert without_tasks(VANS.replace(pinned=[(0, 1), (2, 0)]), ["A"]).pinned == ((1, 0),)


def test_a_lock_gives_way_to_a_pin():
    in_use = adopt(VANS, evaluate(VANS, [0, 2, 1])[0]).with_locks(["A", "B"], True)
    assert in_use.broken_locks == ["A"]
    assert in_use.pins.apply(VANS).pinned == ((0, 1), (1, 2))


def test_pins_are_stored_and_a_table_does_not_drop_them(tmp_path):
    ig.write_instance(tmp_path / "p.json", VANS)
    assert json.loads((tmp_path / "p.json").read_text())["pinned"] == [["A", "South"]]
    run = ig.Run(VANS, seed=1)
    run.finish()
    ig.save_run(tmp_path / "p.igap", run)
    opened = (
        ig.read_instances(tmp_path / "p.json")[0],
        ig.load_run(tmp_path / "p.igap").record.problem,
    )
    assert all(differing_fields(VANS, each) <= {"name"} for each in opened)
    with pytest.raises(ig.InputError, match="would lose the pinned tasks"):
        ig.write_instance(tmp_path / "p.xlsx", VANS)


def test_a_problem_under_a_scenarios_pins_still_goes_into_a_table(tmp_path):
    problem = VANS.replace(needs=[1, 2, 1], pinned=())
    changed = ig.Scenario(pinned=[("A", "South"), ("B", "East")]).apply(problem)
    with pytest.warns(UserWarning, match="pins were written as limits"):
        ig.write_instance(tmp_path / "p.xlsx", changed)
    assert all_solutions(ig.read_instances(tmp_path / "p.xlsx")[0]) == all_solutions(changed)


def test_why_names_a_pin_that_the_plan_breaks_already():
    in_use = adopt(VANS, evaluate(VANS, [0, 0, 1])[0])
    obstacles = {row.agent: row.obstacles for row in alternatives(in_use, 0)}
    assert obstacles == {1: [], 2: ["Task A must go to South."]}


def test_a_contingency_without_a_plan_names_the_pin():
    result = ig.solve(VANS, seed=1)
    rows = [row for row in ig.contingency_table(result) if row.scenario.agents_out == [1]]
    (row,) = complete_table(VANS, result.best, rows)
    assert row.reason == "Task A is pinned to South, but that pair is forbidden."
