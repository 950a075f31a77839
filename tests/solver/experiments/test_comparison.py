import math
from itertools import combinations, product

import numpy as np
import pytest
from scipy import stats

import immunogap as ig
from benchmarks import statistics_check
from immunogap.experiments.analysis import curves, rank_test
from immunogap.experiments.analysis.comparison import Comparison
from immunogap.experiments.analysis.rank_test import Stratum
from immunogap.experiments.analysis.results import Results
from immunogap.experiments.analysis.verdict import verdict
from immunogap.experiments.design.definition import Configuration
from immunogap.experiments.running.trial import Step, Trial
from immunogap.formats.results.result_table import ResultTable, write_table

LOW, HIGH = list(range(10)), list(range(10, 20))


def results_of(*problems, sense="min", copies=False):
    """From each problem's bests by configuration, found at generation = seed."""
    experiment = ig.Experiment(
        [ig.Instance([[1 if copies else k]], [1], [1], sense) for k in range(len(problems))],
        [Configuration(label, ig.PaperParams()) for label in problems[0]],
        range(max(len(bests) for problem in problems for bests in problem.values())),
    )
    trials = []
    for number, problem, configuration, seed in experiment.jobs():
        for best in problems[int(problem.name) - 1][configuration.label][seed : seed + 1]:
            steps = () if best is None else (Step(seed, 0.0, best),)
            figures = best, None, None, 1.0, 9, 1, None, steps
            trials.append(Trial(number, problem.name, configuration.label, seed, "", *figures))
    return Results(experiment, trials)


def compare(*problems, **options):
    return Comparison(results_of(*problems, **options))


def test_holm():
    assert rank_test.holm([0.04, 0.01, 0.03]) == pytest.approx([0.06, 0.03, 0.06])


@pytest.mark.parametrize("seed", range(30))
def test_small_samples_get_the_p_value_of_trying_every_deal(seed):
    def lead(costs, chosen):
        rest = [cost for place, cost in enumerate(costs) if place not in chosen]
        return sum(int(costs[k] < cost) - int(costs[k] > cost) for k in chosen for cost in rest)

    rng, blocks, deals = np.random.default_rng(seed), [], []
    for first, second in rng.integers(1, 5, (rng.integers(1, 4), 2)):
        costs = rng.choice([1, 2, 3, 4, math.inf], first + second)
        blocks.append(Stratum.of(costs[:first], costs[first:]))
        deals.append([lead(costs, chosen) for chosen in combinations(range(len(costs)), first)])
    assert [block.lead for block in blocks] == [leads[0] for leads in deals]
    leads = np.abs([sum(deal) for deal in product(*deals)])
    assert rank_test.p_value(blocks) == pytest.approx(np.mean(leads >= leads[0]))


def test_large_samples_agree_with_scipy():
    first, second = np.random.default_rng(0).integers(60, size=(2, 50)) + np.array([[0], [9]])
    expected = stats.mannwhitneyu(first, second).pvalue
    assert rank_test.p_value([Stratum.of(first, second)]) == pytest.approx(expected, rel=0.01)


def test_many_runs_nearly_all_tied_are_a_small_sample():
    block = Stratum.of(np.zeros(5000), np.append(np.zeros(4996), np.ones(4)))
    assert rank_test.p_value([block]) == pytest.approx(
        stats.fisher_exact([[5000, 0], [4996, 4]]).pvalue
    )


@pytest.mark.parametrize(("sense", "ahead"), [("min", "a"), ("max", "b")])
def test_one_problem(sense, ahead):
    comparison = compare({"a": LOW[:5], "b": HIGH[:5]}, sense=sense)
    (finding,) = comparison.overall
    assert (finding.ahead, finding.effect) == (ahead, 1)
    assert finding.p_value == pytest.approx(2 / math.comb(10, 5))
    assert verdict(comparison)[0].startswith(f"“{ahead}” is better")
    assert verdict(comparison)[1] == "This is a claim about 1, not about other problems like it."
    assert [row[1] for row in comparison.tests_table().rows] == ["Mann–Whitney"]


def test_runs_that_found_nothing_are_counted_and_rank_last():
    results = results_of({"lucky": [10, *[None] * 9], "steady": [20] * 10})
    assert results.summary().rows[0][2:8] == [10, 9, 1, 10, "none", "none"]
    first, *_, last = verdict(Comparison(results))
    assert first.startswith("“steady” is better")
    assert last.startswith("9 of 20 runs found nothing")
    lucky = results.of("1", "lucky")
    assert curves.times_to_target(results, lucky, "generation", 0).tolist() == [0, *[math.inf] * 9]


def test_six_problems_are_enough_for_fifteen_pairs():
    comparison = compare(*[dict.fromkeys("xyz", HIGH) | dict.fromkeys("abc", LOW)] * 6)
    assert comparison.ranking_table().rows == [
        *([1, label, 80, "place 4", "place 1"] for label in "abc"),
        *([4, label, 20, "", "place 4"] for label in "xyz"),
    ]
    assert verdict(comparison) == [
        "“a”, “b”, “c” share first place, and each is better than the rest.",
        "This is a claim about these 6 problems taken together, "
        "not about each one or about others like them.",
    ]
    table = comparison.tests_table()
    assert ",".join(table.header) == "Problem,Test,Ahead,Behind,p,p (Holm),Effect,Significant"
    assert len(table.rows) == 15 + 6 * 15


@pytest.mark.parametrize(
    ("second", "ending"),
    [
        (HIGH, "is better than every other."),
        ([*LOW[:9], 9.5], "from “b”, but it is better than the rest."),
    ],
)
def test_the_verdict_names_the_leader(second, ending):
    assert verdict(compare({"a": LOW, "b": second, "c": HIGH}))[0].endswith(ending)


@pytest.mark.parametrize("seed", range(20))
def test_places_do_not_depend_on_the_order_of_the_design(seed):
    runs = np.random.default_rng(seed).integers(3, size=(6, 3)).tolist()
    bests = dict(zip("abcdefg", [*runs, runs[0]], strict=True))
    places = compare(bests).places
    assert places == compare(dict(reversed(bests.items()))).places
    assert places["a"] == places["g"]


def test_rounding_parts_no_equals_but_whole_numbers_stay_apart():
    comparison = compare({"a": [0.1 + 0.2] * 9, "b": [0.3] * 9})
    assert comparison.places == {"a": 1, "b": 1}
    assert [row[4] for row in comparison.results.summary().rows] == [9, 9]
    assert comparison.tests_table().rows[0][2:4] == ["a (tied)", "b (tied)"]
    assert compare({"a": [2.0**52 + 1], "b": [2.0**52]}).places == {"b": 1, "a": 2}


def test_a_rival_is_named_if_its_place_would_include_another():
    comparison = compare({"a": LOW, "b": HIGH, "c": [14.5]})
    assert comparison.places == {"a": 1, "b": 2, "c": 2}
    assert comparison.ranking_table().rows[0][3:] == ["“b”", "“c”"]


def test_wins_and_losses_that_cancel_out_are_reported():
    assert verdict(compare({"a": LOW, "b": HIGH}, {"a": HIGH, "b": LOW})) == [
        "Overall, these runs cannot tell “a” and “b” apart (p = 1, effect 0.00).",
        "The order depends on the problem: “a” is better than “b” on 1, and worse on 2.",
    ]


def test_an_exception_to_the_ranking_is_reported():
    sentences = verdict(compare(*[{"a": LOW, "b": HIGH}] * 5, {"a": HIGH, "b": LOW}))
    assert sentences[0] == "“a” is better than “b” (p < 0.001, effect 0.67)."
    assert sentences[1].endswith("“b” is better than “a” on 6, though worse overall.")


def test_a_half_finished_experiment_compares_what_it_can():
    comparison = compare({"a": LOW, "b": HIGH[:3], "c": []}, {"a": LOW[:2], "b": [], "c": []})
    assert (list(comparison.ranking), comparison.problems) == (["a", "b"], ["1"])
    assert verdict(comparison)[-1] == "Provisional: 15 of 60 runs are done."
    assert verdict(compare({"a": [1], "b": []})) == ["Provisional: 1 of 2 runs are done."]


def test_copies_of_a_problem_are_no_more_evidence():
    comparison = compare(*[{"a": LOW[:3], "b": HIGH[:3]}] * 4, copies=True)
    assert verdict(comparison) == [
        "Overall, these runs cannot tell “a” and “b” apart (p = 0.1, effect 1.00).",
        "So few runs could not tell them apart, whatever the results.",
        "A problem that is listed more than once is compared only once.",
    ]


def test_problems_that_differ_only_in_a_rule_are_not_copies(tiny):
    problems = [tiny, tiny.replace(apart=[[0, 1]], name="apart")]
    experiment = ig.Experiment(problems, ig.configurations("paper"), [1])
    assert len(Results(experiment, []).distinct_names) == 2


@pytest.mark.parametrize("problems", [1, 3, 7])
@pytest.mark.parametrize("labels", ["ab", "abc"])
@pytest.mark.parametrize("best", [5, None])
def test_equal_runs_cannot_be_told_apart(problems, labels, best):
    comparison = compare(*[dict.fromkeys(labels, [best] * 5)] * problems)
    assert "cannot tell" in verdict(comparison)[0]
    assert verdict(comparison)[1] == "That does not show that they are equally good."
    assert {row[5] for row in comparison.tests_table().rows} == {1}


@pytest.mark.parametrize(
    ("draw", "shape"), [case[1:] for case in statistics_check.EQUAL if case[2][1] <= 3]
)
def test_false_alarms_stay_at_the_level(draw, shape):
    repeats = 300
    limit = 0.05 + 2 * math.sqrt(0.05 * 0.95 / repeats)
    assert max(statistics_check.false_alarms(draw, shape, repeats)) <= limit


def test_a_clear_lead_is_always_found():
    assert statistics_check.power(*statistics_check.UNEQUAL[0][1:], repeats=20) == 1


def test_convergence_waits_for_half_of_the_runs():
    results = results_of({"a": [100, 110, 120, 130]})
    quartiles = curves.convergence(results, results.trials, "generation", np.array([0, 1, 3]))
    assert quartiles.T.tolist() == [[0, math.inf, math.inf], [0, 10, math.inf], [0, 10, 20]]


def test_names_stay_text_in_latex(tmp_path):
    write_table(tmp_path / "t.tex", ResultTable(["a_b", "%"], [["\\input{x} & $", 1.5]]))
    lines = (tmp_path / "t.tex").read_text().splitlines()
    assert (lines[0], lines[2]) == (r"\begin{tabular}{lr}", r"a\_b & \% \\")
    assert lines[4] == r"\textbackslash{}input\{x\} \& \$ & 1.5 \\"
