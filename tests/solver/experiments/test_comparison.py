import math

import numpy as np
import pytest

import immunogap as ig
from immunogap.experiments import comparison, curves
from immunogap.experiments.definition import Configuration
from immunogap.experiments.results import Results
from immunogap.experiments.trial import Step, Trial
from immunogap.formats.result_table import ResultTable, write_table


def results_of(bests, problems=1, sense="min"):
    """Each configuration has the same bests on every problem, found at generation = seed."""
    experiment = ig.Experiment(
        [ig.Instance([[1]], [1], [1], sense)] * problems,
        [Configuration(label, ig.PaperParams()) for label in bests],
        range(len(next(iter(bests.values())))),
    )
    trials = []
    for number, problem, configuration, seed in experiment.jobs():
        best = bests[configuration.label][seed]
        steps = () if best is None else (Step(seed, 0.0, best),)
        figures = best, None, None, 1.0, 9, 1, None, steps
        trials.append(Trial(number, problem.name, configuration.label, seed, "", *figures))
    return Results(experiment, trials)


def test_holm():
    assert comparison.holm([0.04, 0.01, 0.03]) == pytest.approx([0.06, 0.03, 0.06])


@pytest.mark.parametrize(("sense", "ahead"), [("min", "a"), ("max", "b")])
def test_mann_whitney_within_a_problem(sense, ahead):
    results = results_of({"a": [1, 2, 3, 4, 5], "b": [6, 7, 8, 9, 10]}, sense=sense)
    (finding,) = comparison.within_problem(results, "1")
    assert (finding.ahead, finding.effect) == (ahead, 1)
    assert finding.p_value == pytest.approx(2 / math.comb(10, 5))
    assert f"“{ahead}” is better" in comparison.verdict(results)[0]


def test_runs_that_found_nothing_are_counted_and_rank_last():
    results = results_of({"lucky": [10, *[None] * 9], "steady": [20] * 10})
    assert results.summary().rows[0][2:8] == [10, 9, 1, 10, "none", "none"]
    assert comparison.verdict(results)[0].startswith("9 of 20 runs found nothing")
    assert "“steady” is better" in comparison.verdict(results)[1]
    lucky = results.of("1", "lucky")
    assert curves.times_to_target(results, lucky, "generation", 0).tolist() == [0, *[math.inf] * 9]


def test_across_problems_with_friedman_wilcoxon_and_holm():
    friedman, findings = comparison.across_problems(results_of({"a": [1], "b": [2], "c": [3]}, 8))
    assert friedman == pytest.approx(math.exp(-8))
    assert [finding.adjusted for finding in findings] == pytest.approx([3 * 2 / 2**8] * 3)


def test_a_few_problems_are_judged_one_by_one():
    results = results_of({"a": [1, 2, 3, 4, 5], "b": [6, 7, 8, 9, 10]}, 5)
    assert comparison.verdict(results)[0] == "“a” is better than “b” on 5 of the 5 problems."


@pytest.mark.parametrize("problems", [1, 3, 7])
@pytest.mark.parametrize("labels", ["ab", "abc"])
def test_equal_runs_show_no_difference(problems, labels):
    results = results_of(dict.fromkeys(labels, (5, 5, 5)), problems)
    assert "no difference" in comparison.verdict(results)[0]
    assert {row[5] for row in comparison.tests_table(results).rows} == {1}


def test_convergence_waits_for_half_of_the_runs():
    results = results_of({"a": [100, 110, 120, 130]})
    quartiles = curves.convergence(results, results.trials, "generation", np.array([0, 1, 3]))
    assert quartiles.T.tolist() == [[0, math.inf, math.inf], [0, 10, math.inf], [0, 10, 20]]


def test_names_stay_text_in_latex(tmp_path):
    write_table(tmp_path / "t.tex", ResultTable(["a_b", "%"], [["\\input{x} & $", 1.5]]))
    lines = (tmp_path / "t.tex").read_text().splitlines()
    assert (lines[0], lines[2]) == (r"\begin{tabular}{lr}", r"a\_b & \% \\")
    assert lines[4] == r"\textbackslash{}input\{x\} \& \$ & 1.5 \\"
