"""Planning on random small problems with mixed rules, against every plan they have."""

from collections import Counter
from dataclasses import fields, replace

import numpy as np
import pytest

import immunogap as ig
from benchmarks.awkward_numbers import awkward_problem, with_random_rules
from benchmarks.brute_force import all_plans, exact, value_of
from immunogap.planning import CarriedPlan
from immunogap.planning.nearby import SearchBudget
from immunogap.planning.replanning.failure import replan_or_explain
from immunogap.problem.checking import evaluate
from immunogap.runs.saving import unstarted, write_saved

SEEDS = range(8)


def random_problem(seed):
    return with_random_rules(awkward_problem(seed), seed)


def unsolved(problem):
    return unstarted(problem, ig.EnhancedParams(), 1, None, []).result


def with_plans(problem, seed):
    """A result that holds a few plans drawn from all."""
    plans = list(all_plans(problem))
    drawn = np.random.default_rng(seed).permutation(len(plans))[:5]
    found = evaluate(problem, [plans[place] for place in drawn])
    found.sort(key=lambda plan: problem.sign * plan.objective)
    return replace(unsolved(problem), plans=found, status="feasible" if found else "none_found")


def moves_between(problem, before, after):
    pairs = (Counter(zip(problem.tasks, agents, strict=True)) for agents in (before, after))
    return (next(pairs) - next(pairs)).total()


@pytest.mark.parametrize("seed", SEEDS)
def test_the_exact_check_claims_only_what_is_true(seed):
    problem = random_problem(seed)
    plans = all_plans(problem)
    least = min((problem.sign * value for value in plans.values()), default=None)
    for start in (unsolved(problem), with_plans(problem, seed)):
        checked = ig.certify(start, time_limit=5)
        assert (checked.status == "infeasible") == (not plans)
        if checked.status == "optimal":
            assert problem.sign * plans[checked.best.assignment] == least
        elif plans:
            assert problem.sign * checked.bound <= float(least)


@pytest.mark.parametrize("seed", SEEDS)
def test_each_remedy_gives_a_plan(seed):
    problem = random_problem(seed)
    factor = [0.6, 1.5][seed % 2]
    limits = [replace(e, least=np.minimum(e.least * factor, 1e15)) for e in problem.limits]
    problem = problem.replace(capacities=problem.capacities * 0.6, limits=limits)
    remedies = ig.find_remedies(problem, threads=1, time_limit=0.5)
    if remedies.extra_capacity == {} or remedies.leave_out == []:
        assert all_plans(problem)
    if remedies.leave_out:
        assert all_plans(ig.Scenario(cancelled=remedies.leave_out).apply(problem))
    if remedies.drop_groups:
        assert all_plans(problem.replace(**dict.fromkeys(remedies.drop_groups, ())))
    extra = [(0, *each) for each in (remedies.extra_capacity or {}).items()]
    for changes in filter(None, (extra, remedies.limit_changes)):
        ends = {"capacities": {}, "most": {}, "least": {}}
        for number, agent, amount in changes:
            limit, end = problem.all_limits[number], "most" if amount > 0 else "least"
            value = float(exact(getattr(limit, end)[agent]) + exact(amount))
            named = limit in problem.limits
            ends[end if named else "capacities"][(limit.name, agent) if named else agent] = value
        assert all_plans(ig.Scenario(**ends).apply(problem))
    for remedy in remedies.choices(problem):
        assert all_plans(remedy.apply(problem)), remedy.text
    assert all(remedies.sentences(problem))


@pytest.mark.parametrize("seed", SEEDS)
def test_each_contingency_is_the_best_plan_that_holds(seed):
    problem = random_problem(seed)
    result = with_plans(problem, seed)
    for entry in ig.contingency_table(result) if result.plans else []:
        changed = entry.scenario.apply(problem)
        holding = [p for p in result.plans if value_of(changed, p.assignment) is not None]
        assert len(ig.what_if(result, entry.scenario).holding) == len(holding)
        assert (entry.fallback is None) == (not holding)
        if holding:
            plan = result.plans[entry.fallback]
            assert plan in holding
            assert plan.objective == holding[0].objective
            assert entry.moves == moves_between(problem, result.best.assignment, plan.assignment)


@pytest.mark.parametrize("seed", SEEDS)
def test_replanning_finds_a_plan_if_there_is_one_and_counts_its_moves(seed):
    problem = random_problem(seed)
    result = with_plans(problem, seed)
    if not result.plans:
        return
    home = result.best.assignment
    scenario = ig.Scenario(forbidden=[(int(np.argmax(home)), max(*home, 0))])
    plans = all_plans(scenario.apply(problem))
    carried = CarriedPlan(problem, scenario, result.best)
    front, _ = replan_or_explain(carried, SearchBudget(0.05, threads=1), None, result.plans)
    assert bool(front) == bool(plans)
    for option in front:
        assert option.plan.objective == float(plans[option.plan.assignment])
        assert len(option.moves) == moves_between(problem, home, option.plan.assignment)


@pytest.mark.parametrize("seed", SEEDS)
def test_every_field_is_saved(seed, tmp_path):
    problem = random_problem(seed)
    write_saved(tmp_path / "p.igap", unstarted(problem, ig.EnhancedParams(), 1, None, []))
    opened = ig.load_run(tmp_path / "p.igap").result.problem
    for field in fields(problem):
        values = [getattr(each, field.name) for each in (problem, opened)]
        if field.name == "limits":
            values = [[vars(limit) for limit in limits] for limits in values]
        np.testing.assert_equal(*values)
