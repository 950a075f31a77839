import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import immunogap as ig
from immunogap.experiments.design.published import published_results
from immunogap.methods.paper.params import CREATIONS
from tests.support import all_solutions, optimum, small_problems


@given(small_problems(), st.sampled_from(CREATIONS), st.booleans())
def test_plans_are_distinct_ordered_solutions(problem, init, local_search):
    params = ig.PaperParams(population=12, generations=6, init=init, local_search=local_search)
    result, solutions = ig.solve(problem, params, seed=1), all_solutions(problem)
    values = [plan.objective for plan in result.plans]
    assert values == [solutions[plan.assignment] for plan in result.plans]
    assert values == sorted(values, reverse=problem.sense == "max")
    assert len(set(result.plans)) == len(result.plans)
    assert result.status != "infeasible" or not solutions
    assert np.array_equal(result.history["best"][-1:], values[:1] or [np.nan], equal_nan=True)


@given(small_problems())
def test_a_large_repertoire_finds_the_optimum_of_a_small_problem(problem):
    params = ig.PaperParams(population=400, generations=10, init="random")
    best = ig.solve(problem, params, seed=1).best
    assert (best.objective if best else None) == optimum(problem)


def test_injections_happen_exactly_below_the_threshold():
    params = ig.PaperParams(population=50, generations=200)
    history = ig.solve(ig.generate("paper", 5, 15, seed=1), params, seed=1).history
    low = history["diversity"] < 0.7
    assert low.any()
    assert history["injected"].tolist() == (low * np.rint(50 * (1 - history["diversity"]))).tolist()
    assert (np.diff(history["best"][np.isfinite(history["best"])]) >= 0).all()


def test_the_local_search_earns_its_place():
    problem = ig.generate("paper", 10, 60, seed=1)
    on, off = (
        ig.solve(problem, ig.PaperParams(generations=30, local_search=flag), seed=1).best.objective
        for flag in (True, False)
    )
    assert on > off


def test_the_papers_first_problems_reach_their_optima(public_data):
    for problem in ig.read_instances(public_data / "orlib" / "gap1.txt"):
        published = published_results()[problem.name]
        found = [ig.solve(problem, published.params, seed=seed).best.objective for seed in range(5)]
        assert max(found) == published.optimum


@pytest.mark.parametrize(
    "bad",
    [{"population": 0}, {"clones": 2.5}, {"diversity_threshold": 70}, {"init": "greedy"}],
)
def test_bad_parameters_are_refused_by_name(bad):
    with pytest.raises(ig.InputError, match=next(iter(bad))):
        ig.PaperParams(**bad)
