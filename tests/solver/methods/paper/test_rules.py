"""The paper's method on problems with rules."""

import numpy as np
import pytest

import immunogap as ig
from benchmarks.awkward_numbers import awkward_problem, is_whole, with_random_rules
from benchmarks.brute_force import all_plans
from immunogap.methods.paper.antibodies import antibodies_of
from immunogap.methods.paper.antigen import build_antigen
from immunogap.model.scaling import scale


def test_unfitness_is_the_total_violation_in_the_users_units():
    problem = ig.Instance(
        np.ones((3, 3)),
        [2.5, 3, 4],
        [5, 9, 9],
        limits=[ig.Limit("stops", least=[0, 2, 3], if_used=True)],
        apart=[[0, 1]],
    )
    rows = np.array([[0, 0, 1], [1, 2, 1], [0, 1, 1]], np.int32)
    group = antibodies_of(build_antigen(scale(problem)), rows)
    assert (group.unfitness / 10).tolist() == [0.5 + 1 + 1, 2, 0]


def test_it_finds_the_best_plan_of_small_problems_and_never_a_false_one():
    found = []
    for seed in range(150):
        problem = with_random_rules(awkward_problem(seed), seed).replace(fixed_costs=None)
        if not is_whole(problem) or np.abs(problem.costs).max() > 1e12:
            continue
        plans = all_plans(problem)
        result = ig.solve(problem, ig.PaperParams(population=30, generations=30), seed=1, threads=1)
        assert {plan.assignment for plan in result.plans} <= plans.keys(), seed
        if plans:
            best = min(problem.sign * value for value in plans.values())
            found.append(bool(result.plans) and problem.sign * result.best.objective == best)
    assert len(found) > 15
    assert np.mean(found) > 0.9


def test_fixed_costs_are_refused_by_name_before_anything_runs(tiny):
    problem = tiny.replace(fixed_costs=5)
    with pytest.raises(ig.InputError, match="fixed costs"):
        ig.solve(problem, ig.PaperParams())
    with pytest.raises(ig.InputError, match="fixed costs"):
        ig.Experiment([problem], ig.configurations("paper"))
