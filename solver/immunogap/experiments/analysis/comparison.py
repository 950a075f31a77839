"""Ranks an experiment's configurations, and tests each pair. A run with no plan ranks last."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import combinations, groupby
from statistics import mean

from immunogap.experiments.analysis.rank_test import Stratum, effect, holm, p_value
from immunogap.experiments.analysis.results import Results
from immunogap.formats.files.excel_csv import Cell
from immunogap.formats.results.result_table import ResultTable
from immunogap.language import tr

SIGNIFICANCE = 0.05

_Pair = tuple[str, str]


@dataclass(frozen=True)
class Finding:
    """The result of testing one configuration against another."""

    problem: str | None
    """The problem that was tested, or None for the test over all the problems."""
    ahead: str
    behind: str
    p_value: float
    adjusted: float
    """The p-value after Holm's correction for multiple tests."""
    effect: float
    """The rank-biserial correlation, from 0 for as many wins as losses to 1 for always ahead."""

    @property
    def significant(self) -> bool:
        return self.adjusted < SIGNIFICANCE


class Comparison:
    """The rank tests between every two configurations, and the ranking that they give."""

    def __init__(self, results: Results) -> None:
        self.results = results
        labels = results.labels
        self.strata: dict[_Pair, dict[str, Stratum]] = {}
        """Each pair of configurations' stratum on each problem where both have a run."""
        for name in results.distinct_names:
            costs = {
                label: results.costs(name, label) for label in labels if results.of(name, label)
            }
            for first, second in combinations(costs, 2):
                stratum = Stratum.of(costs[first], costs[second])
                self.strata.setdefault((first, second), {})[name] = stratum
        compared = {name for strata in self.strata.values() for name in strata}
        self.problems = [name for name in results.names if name in compared]

    @cached_property
    def overall(self) -> list[Finding]:
        """One test for each pair of configurations, on all its runs, stratified by problem."""
        return _tested([(None, pair, [*strata.values()]) for pair, strata in self.strata.items()])

    @cached_property
    def by_problem(self) -> list[Finding]:
        """One test for each pair on each problem.

        They are corrected as one family, or sixty problems would all but ensure a false alarm.
        """
        return _tested(
            [
                (name, pair, [strata[name]])
                for name in self.problems
                for pair, strata in self.strata.items()
                if name in strata
            ]
        )

    @cached_property
    def ranking(self) -> dict[str, Fraction]:
        """Each label's share of pairs of runs won, best first. Ties are half; rivals are averaged.

        The shares are exact, since rounding would put one of two equals ahead.
        """
        shares: dict[str, list[Fraction]] = {label: [] for label in self.results.labels}
        for (first, second), strata in self.strata.items():
            lead = effect([*strata.values()])
            shares[first].append((1 + lead) / 2)
            shares[second].append((1 - lead) / 2)
        means = {label: mean(each) for label, each in shares.items() if each}
        return dict(sorted(means.items(), key=lambda item: -item[1]))

    @cached_property
    def places(self) -> dict[str, int]:
        """Each label's place in the ranking. Equals share one, and the next skips: 1, 1, 3."""
        firsts: dict[Fraction, int] = {}
        return {
            label: firsts.setdefault(share, place)
            for place, (label, share) in enumerate(self.ranking.items(), start=1)
        }

    def beaten_by(self, label: str) -> list[str]:
        """Return the configurations that this one is significantly better than, overall."""
        return [rival for rival in self.ranking if (label, rival) in self._wins]

    def not_told_from(self, label: str) -> list[str]:
        """Return the configurations that do not differ significantly from this one, overall."""
        return [
            rival
            for rival in self.ranking
            if rival != label and self._wins.isdisjoint([(label, rival), (rival, label)])
        ]

    def reversals(self) -> list[tuple[Finding, Finding]]:
        """Pair each win on a problem with an opposite finding, overall or on another problem."""
        wins = [finding for finding in self.by_problem if finding.significant]
        # The overall finding comes last, so it is the one kept.
        latest = {(f.ahead, f.behind): f for f in (*wins, *self.overall) if f.significant}
        return [(win, latest[pair]) for win in wins if (pair := (win.behind, win.ahead)) in latest]

    def ranking_table(self) -> ResultTable:
        """Return a row for each configuration, with its place and the rivals that it beats."""
        header = [tr("Place"), tr("Configuration"), tr("Wins %")]
        header += [tr("Better than"), tr("Cannot be told from")]
        rows: list[list[Cell]] = [
            [
                *(self.places[label], label, round(float(100 * share), 1)),
                self._by_place(label, self.beaten_by(label)),
                self._by_place(label, self.not_told_from(label)),
            ]
            for label, share in self.ranking.items()
        ]
        return self.results.with_budgets(ResultTable(header, rows))

    def tests_table(self) -> ResultTable:
        """Return a row for each test, with the overall ones first if there are several problems."""
        header = [tr("Problem"), tr("Test"), tr("Ahead"), tr("Behind")]
        header += ["p", tr("p (Holm)"), tr("Effect"), tr("Significant")]
        findings = [*(self.overall if len(self.problems) > 1 else []), *self.by_problem]
        sections = {name: place for place, name in enumerate([None, *self.problems])}
        places = self.places
        findings.sort(key=lambda f: (sections[f.problem], places[f.ahead], places[f.behind]))
        rows: list[list[Cell]] = [
            [
                *((f.problem, "Mann–Whitney") if f.problem else (tr("all"), "van Elteren")),
                *_sides(f),
                *(float(f"{f.p_value:.3g}"), float(f"{f.adjusted:.3g}")),
                *(round(f.effect, 2), tr("Yes") if f.significant else tr("No")),
            ]
            for f in findings
        ]
        return ResultTable(header, rows)

    def _by_place(self, label: str, rivals: list[str]) -> str:
        """Refer to rivals by place, or by name where others that share the place are not meant."""
        meant = {label, *rivals}
        split = {place for other, place in self.places.items() if other not in meant}
        whole = sorted({self.places[rival] for rival in rivals} - split)
        parts = [f"“{rival}”" for rival in rivals if self.places[rival] in split]
        if whole:
            parts.insert(0, _ranges(whole))
        return ", ".join(parts)

    @cached_property
    def _wins(self) -> set[_Pair]:
        return {(finding.ahead, finding.behind) for finding in self.overall if finding.significant}


def _tested(family: Sequence[tuple[str | None, _Pair, list[Stratum]]]) -> list[Finding]:
    p_values = [p_value(strata) for _, _, strata in family]
    findings = []
    for (problem, pair, strata), p, adjusted in zip(family, p_values, holm(p_values), strict=True):
        lead = effect(strata)
        ahead, behind = pair if lead >= 0 else pair[::-1]
        findings.append(Finding(problem, ahead, behind, p, adjusted, float(abs(lead))))
    return findings


def _sides(finding: Finding) -> list[str]:
    """Return the Ahead and Behind cells, marked as tied if there are as many wins as losses."""
    if finding.effect:
        return [finding.ahead, finding.behind]
    return [tr("{name} (tied)", name=name) for name in (finding.ahead, finding.behind)]


def _ranges(places: list[int]) -> str:
    """Word a list of places as “places 2, 4–6”. A bare number would read as a count."""
    parts = []
    for _, group in groupby(enumerate(places), key=lambda item: item[1] - item[0]):
        first, *rest = (place for _, place in group)
        parts.append(f"{first}–{rest[-1]}" if rest else str(first))
    if len(places) > 1:
        return tr("places {numbers}", numbers=", ".join(parts))
    return tr("place {number}", number=places[0])
