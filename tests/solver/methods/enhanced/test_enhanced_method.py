import itertools

import numpy as np
import pytest
from hypothesis import given, settings

import immunogap as ig
from benchmarks.peers import run_highs
from benchmarks.real_shapes import real_shaped
from immunogap.problem.catalogue import known_value
from tests.support import all_solutions, optimum, small_problems


def assert_honest(result, best_possible):
    """The bound, "optimal" and "infeasible" are never wrong, at any generation."""
    if best_possible is None:
        assert not result.plans
        return
    sign = 1 if result.problem.sense == "min" else -1
    assert (sign * result.history["bound"] <= sign * best_possible).all()
    assert result.status in ("optimal", "feasible")
    assert (result.status == "optimal") == (result.bound == result.best.objective)
    assert result.best.objective == best_possible


@settings(max_examples=150)
@given(small_problems())
def test_against_brute_force(problem):
    result = ig.solve(problem, ig.EnhancedParams(generations=4), seed=1)
    assert_honest(result, optimum(problem))
    solutions = all_solutions(problem)
    assert all(plan.objective == solutions[plan.assignment] for plan in result.plans)


@pytest.mark.parametrize("seed", range(24))
def test_against_highs(seed):
    random = np.random.default_rng(seed)
    shape = agents, tasks = random.integers(1, 7), random.integers(1, 22)
    weights = random.integers(0, random.choice([4, 30, 10**5]), shape)
    problem = ig.Instance(
        random.integers(-50, 100, shape) / random.choice([1, 4]),
        weights,
        weights.sum(axis=1) * random.uniform(0.55, 1.3) // agents,
        "max" if seed % 3 else "min",
        forbidden=random.random(shape) < random.choice([0, 0.25]),
        penalties=np.where(random.random(tasks) < 0.5, 120, np.nan) if seed % 4 == 0 else None,
    )
    result = ig.solve(problem, ig.EnhancedParams(generations=10), seed=1)
    assert_honest(result, run_highs(problem).objective)


def test_it_is_the_default_and_ends_by_itself(tiny):
    result = ig.solve(tiny)
    assert (result.method, result.stopped_by, result.best.objective) == ("enhanced", "settled", 10)


def test_the_knapsacks_prove_what_the_linear_bound_cannot():
    # Half of the first task would fit on the cheap agent, for a linear bound of 3.5.
    result = ig.solve(ig.Instance([[1, 1], [4, 9]], [2, 3], [4, 4]))
    assert (result.history["bound"][0], result.bound, result.status) == (4, 5, "optimal")


def test_infeasibility_that_no_count_shows_is_proved():
    result = ig.solve(ig.Instance(np.ones((2, 3)), [2, 2, 2], [3, 3]))
    assert (result.status, result.bound, result.plans) == ("infeasible", None, [])


def test_rounded_data_keeps_the_bound_valid_and_is_never_called_optimal():
    random = np.random.default_rng(3)
    problem = ig.Instance(random.normal(size=(2, 8)), random.random((2, 8)), [np.e - 1, np.pi - 1])
    result = ig.solve(problem, ig.EnhancedParams(generations=8), seed=1)
    assert result.status == "feasible"
    assert result.bound <= optimum(problem) == result.best.objective


@pytest.mark.parametrize(("size", "share", "moves"), [(100, 0.05, 2), (12, 0.25, 10), (1, 0, 1)])
def test_the_set_has_its_size_and_least_distance(size, share, moves):
    params = ig.EnhancedParams(plans=size, min_distance=share, generations=25)
    plans = ig.solve(ig.generate("paper", 8, 40, seed=1), params, seed=1).plans
    assert len(plans) == size
    assert all(round(40 * a.distance(b)) >= moves for a, b in itertools.combinations(plans, 2))


def test_the_set_fills_where_good_plans_are_scarce():
    tight = ig.generate("paper", 5, 15, seed=6)
    assert len(ig.solve(tight, ig.EnhancedParams(generations=60), seed=1).plans) == 100


def test_the_set_holds_a_fallback_for_every_disruption():
    problem = ig.generate("paper", 8, 32, seed=1)
    best, *others = ig.solve(problem, ig.EnhancedParams(generations=30), seed=1).plans
    assert best.objective == known_value(problem).value
    for task, agent in enumerate(best.assignment):
        assert any(plan.assignment[task] != agent for plan in others)
    for agent, capacity in enumerate(problem.capacities):
        assert any(plan.loads[agent] <= 0.8 * capacity for plan in [best, *others])


@pytest.mark.parametrize("heavy_tailed", [False, True])
def test_large_weights_in_nearly_full_agents(heavy_tailed):
    problem = real_shaped(15, 60, 0.97, heavy_tailed, 0.3, seed=2)
    result = ig.solve(problem, ig.EnhancedParams(generations=20), seed=1)
    assert 0 <= result.gap < 0.04


def test_a_hard_public_problem(public_data):
    problem = ig.read_instances(public_data / "orlib" / "gapd.txt")[3]
    result = ig.solve(problem, ig.EnhancedParams(generations=12), seed=1)
    assert 12420 <= result.bound <= 12430 <= result.best.objective <= 12442


@pytest.mark.parametrize("bad", [{"plans": 0}, {"min_distance": 5}, {"generations": -1}])
def test_bad_parameters_are_refused_by_name(bad):
    with pytest.raises(ig.InputError, match=next(iter(bad))):
        ig.EnhancedParams(**bad)
