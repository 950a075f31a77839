"""The prices, the exact search, flows and exact fits."""

import numpy as np
import pytest
from scipy.optimize import linear_sum_assignment

import immunogap as ig
from benchmarks import awkward_shapes
from benchmarks.brute_force import all_plans
from benchmarks.common import public_problem
from benchmarks.peers import linear_bound, run_highs
from immunogap.methods.enhanced.preparation import Preparation
from immunogap.model.scaling import scale
from immunogap.problem.catalogue import known_value
from tests.support import INPUTS, ROOT, optimum, outcome, value_of

ONE = ig.EnhancedParams(plans=1, generations=40)


def until_proved(problem, params=ONE):
    run = ig.Run(problem, params, seed=1)
    while not run.finished and run.snapshot().status not in ("optimal", "infeasible"):
        run.step()
    return run.snapshot()


@pytest.mark.parametrize("problem", awkward_shapes.family(range(2)), ids=lambda each: each.name)
def test_the_first_bound_is_never_below_the_linear_one(problem):
    result = ig.solve(problem, ig.EnhancedParams(generations=0), seed=1)
    assert result.bound >= linear_bound(problem) * (1 - 1e-9) - 1e-6


@pytest.mark.parametrize(
    ("name", "at_most", "bound_at_least"),
    [
        ("exact-split", 0, 0),
        ("hourly-rates", 149153, 149153),
        ("knapsacks", 11280, 10700),
        ("outsourcing", 1841074, 1831979),
        ("worth-follows-weight", 18702, 18494),
        ("overbooked", 1724500, 1622000),
    ],
)
def test_awkward_shapes(name, at_most, bound_at_least):
    (problem,) = ig.read_instances(INPUTS / "shapes" / f"{name}.json")
    result = ig.solve(problem, ig.EnhancedParams(plans=1, generations=6), seed=1)
    assert bound_at_least <= result.bound <= result.best.objective <= at_most


@pytest.mark.parametrize("seed", range(12))
def test_the_tree_alone_finds_and_proves_the_optimum(seed):
    problem = ig.generate("CDE"[seed % 3], 3 + seed % 4, 18, seed=seed, tightness=0.6 + seed / 40)
    prepared = Preparation(scale(problem).model, np.zeros(1, np.int64))
    prover, proof, best = prepared.prover, prepared.first_proof(), np.inf
    while prover.has_work(proof, best - 1):
        proof, found = prover.advance(proof, best, best - 1, 300_000, all_plans=False)
        best = min([best, *(value_of(problem, plan) for plan in found)])
    assert best == (run_highs(problem).objective or np.inf) <= proof.searched


@pytest.mark.parametrize("seed", range(15))
def test_with_no_least_distance_the_set_is_the_best_plans(seed):
    problem = ig.generate("paper" if seed % 2 else "C", 3, 8, seed=seed, tightness=0.9 + seed / 10)
    problem = problem.replace(penalties=[30, *[None] * 7]) if seed % 3 == 0 else problem
    result = ig.solve(problem, ig.EnhancedParams(plans=25, min_distance=0), seed=1)
    ranked = sorted(all_plans(problem).values(), reverse=problem.sense == "max")
    assert [plan.objective for plan in result.plans] == ranked[:25]
    assert result.stopped_by == "settled"


@pytest.mark.parametrize("seed", range(6))
def test_equal_weights_are_solved_exactly_in_generation_0(seed):
    random, places = np.random.default_rng(seed), 1 + seed
    costs = random.integers(0, 50, (40, 38 * places))
    problem = ig.Instance(costs, np.full(costs.shape[1], 2.5), np.full(40, 2.5 * places + 1))
    result, table = ig.solve(problem, ig.EnhancedParams(plans=1)), np.repeat(costs, places, axis=0)
    assert (result.status, result.generations) == ("optimal", 0)
    assert result.best.objective == table[linear_sum_assignment(table)].sum()


def test_too_few_places_are_proved_so():
    costs = [[1, 1, 1], [None, None, 1]]
    assert until_proved(ig.Instance(costs, [1, 1, 1], [1, 5])).status == "infeasible"


@pytest.mark.parametrize("seed", range(8))
def test_minutes_over_sixty_are_searched_exactly(seed):
    random = np.random.default_rng(seed)
    minutes = random.choice([10, 20, 25, 40, 50, 100], (3, 7))
    problem = ig.Instance(random.integers(1, 30, (3, 7)), minutes / 60, [1, 1.5, 100 / 60])
    result = until_proved(problem)
    assert result.status in ("optimal", "infeasible")
    assert (result.best and result.best.objective) == optimum(problem)


def test_a_run_saved_in_the_middle_of_a_tree_goes_on_exactly(tmp_path):
    problem = ig.generate("D", 6, 70, seed=2)
    run = ig.Run(problem, ig.EnhancedParams(plans=1, generations=10), seed=1)
    while not len(run.record().state.get("branches", ())) and not run.finished:
        run.step()
    assert not run.finished
    ig.save_run(tmp_path / "run.igap", run)
    resumed = ig.load_run(tmp_path / "run.igap").resume()
    assert outcome(resumed.finish()) == outcome(run.finish())
    assert str(resumed.record().state) == str(run.record().state)


def test_a_public_problem_is_proved(public_data):
    result = until_proved(public_problem("e20200"))
    assert (result.status, result.best.objective) == ("optimal", 22379)


@pytest.mark.parametrize("path", sorted(ROOT.glob("instances/records/*.txt")), ids=lambda p: p.stem)
def test_each_shipped_record_beats_the_listed_value(public_data, path):
    name, value = path.stem.split("-")
    problem, agents = public_problem(name), [int(word) - 1 for word in path.read_text().split()]
    assert len(agents) == problem.task_count
    assert value_of(problem, agents) == int(value) < known_value(problem).value
