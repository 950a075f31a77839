"""Rank tests between configurations. A run that found nothing ranks last."""

from collections import Counter
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np
from scipy import stats

from immunogap.experiments.results import Results
from immunogap.formats.result_table import ResultTable
from immunogap.language import localised, tr
from immunogap.problem.arrays import Floats

SIGNIFICANCE = 0.05
_ENOUGH_PROBLEMS = 6  # with fewer, Wilcoxon's test can never be significant


@dataclass(frozen=True)
class Finding:
    problem: str | None
    """None for the comparison across problems."""
    ahead: str
    behind: str
    p_value: float
    effect: float
    """Rank-biserial correlation, from 0 for no difference to 1 for always ahead."""
    adjusted: float = 1.0
    """By Holm's method, over the pairs of configurations in the same comparison."""

    def sentence(self) -> str:
        figures = tr("p = {p}, effect {effect:.2f}", p=_p_text(self.adjusted), effect=self.effect)
        names = {"ahead": self.ahead, "behind": self.behind, "figures": figures}
        if self.adjusted < SIGNIFICANCE:
            return tr("“{ahead}” is better than “{behind}” ({figures}).", **names)
        return tr(
            "These runs show no difference between “{ahead}” and “{behind}” ({figures}).", **names
        )


def holm(p_values: list[float]) -> list[float]:
    order = np.argsort(p_values)
    scaled = np.array(p_values)[order] * np.arange(len(order), 0, -1)
    return [float(p) for p in np.minimum(np.maximum.accumulate(scaled), 1)[np.argsort(order)]]


def within_problem(results: Results, name: str) -> list[Finding]:
    """Mann–Whitney for each pair of configurations."""
    findings = []
    for pair in combinations(
        [label for label in results.experiment.labels if results.of(name, label)], 2
    ):
        first, second = (results.costs(name, label) for label in pair)
        ranks = stats.rankdata(np.append(first, second))
        test = stats.mannwhitneyu(ranks[: len(first)], ranks[len(first) :])
        effect = 1 - 2 * test.statistic / (len(first) * len(second))
        findings.append(_finding(name, pair, test.pvalue if np.ptp(ranks) else 1, effect))
    return _corrected(findings)


def across_problems(results: Results) -> tuple[float | None, list[Finding]]:
    """Friedman's p-value, with three or more configurations, and Wilcoxon for each pair.

    A configuration's score on a problem is the mean rank of its runs among all runs there, which
    needs no common scale and has a place for runs that found nothing.
    """
    labels = results.experiment.labels
    names = [name for name in results.names if all(results.of(name, label) for label in labels)]
    if len(names) < 2 or len(labels) < 2:
        return None, []
    scores = np.array(
        [_mean_ranks([results.costs(name, label) for label in labels]) for name in names]
    )
    friedman = None
    if len(labels) > 2:
        friedman = (
            float(stats.friedmanchisquare(*scores.T).pvalue)
            if np.ptp(scores, axis=1).any()
            else 1.0
        )
    findings = []
    for first, second in combinations(range(len(labels)), 2):
        leads = np.round(scores[:, second] - scores[:, first], 12)
        leads = leads[leads != 0]
        ranks = stats.rankdata(np.abs(leads))
        p_value, effect = (1.0, 0.0)
        if len(leads):
            p_value = stats.wilcoxon(leads).pvalue if len(leads) > 1 else 1.0
            effect = (np.sign(leads) * ranks).sum() / ranks.sum()
        findings.append(_finding(None, (labels[first], labels[second]), p_value, effect))
    return friedman, _corrected(findings)


def verdict(results: Results) -> list[str]:
    """In plain sentences: across the problems, or within each if they are few."""
    sentences = []
    if failed := sum(trial.best is None for trial in results.trials):
        sentences.append(
            tr(
                "{count} of {runs} runs found nothing feasible; they rank last.",
                count=failed,
                runs=len(results.trials),
            )
        )
    if len(results.experiment.labels) < 2:
        return sentences
    if len(results.names) == 1:
        return sentences + [
            finding.sentence() for finding in within_problem(results, results.names[0])
        ]
    if len(results.names) < _ENOUGH_PROBLEMS:
        return sentences + _tally(results)
    friedman, findings = across_problems(results)
    if friedman is not None and friedman >= SIGNIFICANCE:
        sentences.append(
            tr(
                "Across the problems, these runs show no difference (Friedman, p = {p}).",
                p=_p_text(friedman),
            )
        )
    else:
        sentences += [tr("Across the problems: {finding}", finding=f.sentence()) for f in findings]
    return sentences


def _tally(results: Results) -> list[str]:
    wins = Counter(
        (finding.ahead, finding.behind)
        for name in results.names
        for finding in within_problem(results, name)
        if finding.adjusted < SIGNIFICANCE
    )
    sentences = [
        tr(
            "“{ahead}” is better than “{behind}” on {count} of the {problems} problems.",
            ahead=ahead,
            behind=behind,
            count=count,
            problems=len(results.names),
        )
        for (ahead, behind), count in wins.most_common()
    ] or [tr("These runs show no difference within any problem.")]
    return [*sentences, tr("Fewer than six problems are too few to generalise from.")]


def tests_table(results: Results) -> ResultTable:
    findings = across_problems(results)[1]
    findings += [finding for name in results.names for finding in within_problem(results, name)]
    header = [
        tr("Problem"),
        tr("Test"),
        tr("Ahead"),
        tr("Behind"),
        "p",
        tr("p (Holm)"),
        tr("Effect"),
        tr("Significant"),
    ]
    return ResultTable(
        header,
        [
            [
                *((f.problem, "Mann–Whitney") if f.problem else (tr("all"), "Wilcoxon")),
                *(f.ahead, f.behind, float(f"{f.p_value:.3g}"), float(f"{f.adjusted:.3g}")),
                *(round(f.effect, 2), tr("Yes") if f.adjusted < SIGNIFICANCE else tr("No")),
            ]
            for f in findings
        ],
    )


def _mean_ranks(groups: list[Floats]) -> list[float]:
    ranks = stats.rankdata(np.concatenate(groups))
    parts = np.split((ranks - 0.5) / len(ranks), np.cumsum([len(group) for group in groups])[:-1])
    return [float(part.mean()) for part in parts]


def _finding(problem: str | None, pair: tuple[str, str], p_value: float, effect: float) -> Finding:
    ahead, behind = pair if effect >= 0 else pair[::-1]
    return Finding(problem, ahead, behind, float(p_value), abs(float(effect)))


def _corrected(findings: list[Finding]) -> list[Finding]:
    adjusted = holm([finding.p_value for finding in findings])
    return [replace(finding, adjusted=p) for finding, p in zip(findings, adjusted, strict=True)]


def _p_text(p_value: float) -> str:
    return localised(f"{p_value:.2g}")
