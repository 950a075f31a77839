"""The plan in use: by hand, from day to day, and the questions that it answers."""

import threading
from dataclasses import replace

import numpy as np
import pytest

import immunogap as ig
from benchmarks.awkward_numbers import with_random_rules
from benchmarks.brute_force import all_plans
from immunogap.locations import instances_folder
from immunogap.planning.contingency.completion import complete_table
from immunogap.planning.contingency.table import single_disruptions
from immunogap.planning.explaining.alternatives import alternatives
from immunogap.planning.explaining.evening import busiest_load, even_out
from immunogap.planning.explaining.worth import capacity_worth
from immunogap.planning.moves import fallback_from
from immunogap.planning.nearby import SearchBudget
from immunogap.planning.nearby.search import search_near
from immunogap.problem.adopting import adopt_under
from immunogap.problem.checking import evaluate, faults_of
from immunogap.problem.in_use import Change, adopt
from immunogap.problem.matching import match_plan
from immunogap.runs.saving import unstarted, write_saved

VANS = ig.Instance(
    [[1, 2, 6, 5], [4, 5, 1, 3], [9, 9, 4, 1]],
    [2, 2, 2, 2],
    [4, 2, 4],
    agents=["A", "B", "C"],
    tasks=list("wxyz"),
)


@pytest.fixture
def in_use():
    return adopt(VANS, evaluate(VANS, [0, 0, 1, 2])[0])


def small(seed):
    """Whole numbers, and rules for every other seed."""
    random = np.random.default_rng(seed)
    tables = random.integers(1, 30, (3, 5)), random.integers(1, 9, (3, 5))
    problem = ig.Instance(*tables, random.integers(9, 16, 3), ("min", "max")[seed % 3 == 0])
    return with_random_rules(problem, seed) if seed % 2 else problem


def best_of(problem, keep=lambda agents: True):
    values = [problem.sign * value for agents, value in all_plans(problem).items() if keep(agents)]
    return float(problem.sign * min(values)) if values else None


def solvable(seeds):
    results = (ig.solve(small(seed), seed=1, time_limit=1) for seed in seeds)
    found = [result for result in results if result.best]
    assert len(found) > len(seeds) / 2
    return found


def test_a_move_by_hand_shows_its_cost_and_what_it_breaks(in_use):
    moved = in_use.moved(0, 1)
    assert moved.plan.objective - in_use.plan.objective == 3
    assert [fault.text for fault in faults_of(VANS, moved.plan)] == ["B is 2 over capacity."]
    assert moved.changes == [Change("w", ["A"], ["B"])]


def test_every_infeasible_plan_has_a_fault():
    for seed in range(1, 60, 2):
        problem = small(seed)
        rows = np.random.default_rng(seed).integers(-1, 3, (30, problem.task_count))
        assert all(p.feasible != bool(faults_of(problem, p)) for p in evaluate(problem, rows)), seed


def test_a_plan_is_carried_over_by_name(in_use):
    today = VANS.replace(agents=["a", "C", "D"], tasks=list("zyxv"))
    carried, match = in_use.with_locks("wx", True).carried_to(today)
    assert carried.plan.agent_names(today) == ["C", None, "a", None]
    assert (match.new_tasks, match.gone_tasks, match.gone_agents) == (["v"], ["w"], ["B"])
    assert (carried.plan.new_places, carried.locked) == ((3,), {"x"})


@pytest.mark.parametrize("cap", [0, 1, 2])
def test_placing_a_new_task_is_no_move(cap):
    for result in solvable(range(8)):
        problem = result.problem
        names = zip(problem.tasks, result.plans[-1].agent_names(problem), strict=True)
        named = {}
        for task, agent in names:
            named.setdefault(task, []).append(agent)
        del named[problem.tasks[-1]]
        plan = match_plan(problem, named).plan

        def is_near(agents, problem=problem, plan=plan):
            return len(fallback_from(problem, plan, evaluate(problem, agents)[0]).moves) <= cap

        front = search_near(problem, plan, SearchBudget(0.05), max_moves=cap).plans
        assert front[-1].objective == best_of(problem, is_near)


def test_a_scenario_adds_a_task_and_an_agent_and_is_adopted(in_use):
    scenario = ig.Scenario(
        new_agents={"D": {"like": "C", "capacity": 2, "costs": 7}},
        new_tasks={"v": {"like": "w", "costs": [1, 1, 50, 2]}},
        agents_out=["B"],
        cancelled=["z"],
        pinned=[("v", "D")],
    )
    result = replace(ig.solve(VANS, seed=1), plans=[in_use.plan])
    assert ig.what_if(result, scenario).best is None
    (answer,) = ig.replan(result, scenario, time_limit=0.05)
    assert [tuple(move) for move in answer.moves] == [(2, 1, 2)]
    now = adopt_under(VANS, scenario, answer.plan, in_use)
    assert (now.problem.tasks, now.plan.agent_names(now.problem)) == (tuple("wxyv"), list("AACD"))
    assert (now.plan.objective, now.locked, now.problem.forbidden[1].all()) == (9, {"v"}, True)
    assert now.changes == [("y", ["B"], ["C"]), ("v", None, ["D"]), ("z", ["C"], None)]


@pytest.mark.parametrize(
    ("addition", "message"),
    [
        ({"w": {"like": "x"}}, "already"),
        ({"v": {"costs": 1}}, "needs “like”"),
        ({"v": {"like": "w", "costs": [1, 2]}}, "one number or 3"),
        ({"v": {"like": "w", "limits": {"kg": 1}}}, "names a limit"),
        ({"v": {"like": "w", "weight": 1}}, "described by"),
    ],
)
def test_a_faulty_addition_is_explained(addition, message):
    with pytest.raises(ig.InputError, match=message):
        ig.Scenario(new_tasks=addition).apply(VANS)


def test_it_is_saved_with_its_locks_its_past_and_the_scenario(in_use, tmp_path):
    kept = in_use.moved(0, 1).with_locks("y", True)
    scenario = ig.Scenario(new_tasks={"v": {"like": "w", "costs": np.ones(3)}}, cancelled=["v"])
    saved = unstarted(VANS, ig.EnhancedParams(), 1, None, [scenario])
    write_saved(tmp_path / "r.igap", replace(saved, in_use=kept))
    again = ig.load_run(tmp_path / "r.igap")
    assert (again.in_use.plan, again.in_use.locked) == (kept.plan, {"y"})
    assert again.in_use.changes == kept.changes
    assert again.scenarios[0].apply(VANS).tasks == tuple("wxyzv")


def test_why_gives_the_rule_in_the_way_and_the_chain(in_use):
    to_b, to_c = alternatives(in_use, 0)
    assert (to_b.own_cost, to_b.obstacles) == (4, ["B would be 2 over capacity."])
    assert ([tuple(move) for move in to_b.way.moves], to_b.way.extra_cost) == (
        [(0, 0, 1), (2, 1, 2)],
        6,
    )
    assert (to_c.obstacles, len(to_c.way.moves), to_c.way.extra_cost) == ([], 1, 8)
    assert next(alternatives(in_use.with_locks("y", True), 0)).way is None


def test_a_chain_is_the_cheapest_way_there():
    chains = 0
    for result in solvable(range(0, 16, 2)):
        problem = result.problem
        for option in alternatives(adopt(problem, result.best), 0):
            if option.obstacles:
                chains += 1
                best = best_of(problem, lambda agents, option=option: agents[0] == option.agent)
                assert (option.way and option.way.plan.objective) == best
    assert chains > 3


def test_what_more_capacity_would_save():
    problem = VANS.replace(capacities=[2, 2, 4])
    worths = capacity_worth(adopt(problem, ig.solve(problem, seed=1).best))
    assert [(each.more, each.saving) for each in worths] == [(2, 6), (2, 3), (2, 0)]


def test_evening_out_finds_the_whole_trade_off():
    for result in solvable(range(10)):
        problem = result.problem
        plans, front = evaluate(problem, list(all_plans(problem))), []
        for load, cost in sorted(
            (busiest_load(problem, p), problem.sign * p.objective) for p in plans
        ):
            if not front or cost < front[-1][1]:
                front.append((load, cost))
        options = even_out(adopt(problem, result.best))
        assert [(o.busiest, problem.sign * o.answer.plan.objective) for o in options] == front


def test_a_complete_table_has_the_optimum_or_the_proof_in_every_row():
    for result in solvable(range(6)):
        problem, alone = result.problem, replace(result, plans=result.plans[:1])
        for entry in ig.contingency_table(alone, complete=True):
            changed = entry.scenario.apply(problem)
            assert (entry.plan and entry.plan.objective) == best_of(changed), entry
            assert entry.is_proved and (entry.extra_cost is None) == (entry.plan is None)
            if entry.plan:
                plans = evaluate(changed, list(all_plans(changed)))
                fewest = min(len(fallback_from(changed, result.best, p).moves) for p in plans)
                assert len(entry.nearest.moves) == fewest, entry
            else:
                assert entry.reason


def test_three_of_the_examples_vans_can_be_spared():
    (problem,) = ig.read_instances(instances_folder() / "examples" / "deliveries-to-vans.csv")
    result = ig.solve(problem, seed=1)
    vans = [entry for entry in ig.contingency_table(result) if entry.kind == "out"]
    table = complete_table(problem, result.best, vans)
    assert [entry.plan is not None for entry in table] == [False, False, True, True, True]
    assert all(entry.remedies for entry in table[:2])
    assert all(entry.fallback is None for entry in table)


def test_a_cancelled_table_claims_nothing(in_use):
    entries, cancel = single_disruptions(VANS, in_use.plan, [], 0.2), threading.Event()
    cancel.set()
    assert complete_table(VANS, in_use.plan, entries, cancel=cancel) == entries
