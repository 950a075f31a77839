"""The trials of an experiment, grouped and summarised, with those that found nothing."""

import math
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from immunogap.experiments.analysis.outline import Outline, outline_of
from immunogap.experiments.design.definition import Experiment
from immunogap.experiments.running.budgets import cut_short, unequal_limits
from immunogap.experiments.running.trial import Trial
from immunogap.formats.files.excel_csv import Cell
from immunogap.formats.results.result_table import ResultTable
from immunogap.language import tr
from immunogap.problem.arrays import Floats

_ROUNDING = 1e-15  # a few units in a float's last place


class Results:
    """An experiment's runs so far, grouped by problem name and configuration label."""

    def __init__(self, experiment: Experiment | Outline, trials: Iterable[Trial]) -> None:
        self.outline = outline_of(experiment) if isinstance(experiment, Experiment) else experiment
        self.trials = _levelled(sorted(trials, key=lambda trial: trial.run))
        self.names = [problem.name for problem in self.outline.problems]
        self.labels = self.outline.labels
        budgets = zip(self.labels, self.outline.budgets, strict=True)
        self._budgets = {label: budget for label, budget in budgets if budget is not None}
        self._signs = {problem.name: problem.sign for problem in self.outline.problems}
        self._groups: dict[tuple[str, str], list[Trial]] = {}
        for trial in self.trials:
            self._groups.setdefault((trial.instance, trial.configuration), []).append(trial)

    def of(self, name: str, label: str) -> list[Trial]:
        """Return the runs of one configuration on one problem."""
        return self._groups.get((name, label), [])

    def costs(self, name: str, label: str) -> Floats:
        """Return those runs' bests as costs to minimise; a run that found nothing is infinite."""
        sign = float(self._signs[name])
        return np.array(
            [math.inf if t.best is None else sign * t.best for t in self.of(name, label)]
        )

    @cached_property
    def distinct_names(self) -> list[str]:
        """The problems' names without copies, whose runs repeat the seeds and add no evidence."""
        names: dict[bytes, str] = {}
        for problem in self.outline.problems:
            names.setdefault(problem.content, problem.name)
        return list(names.values())

    @cached_property
    def references(self) -> dict[str, float]:
        """Each problem's best known value, or else the best that any run found, or else NaN."""
        found = {}
        for problem in self.outline.problems:
            name, known = problem.name, problem.known
            least = min(self.costs(name, label).min(initial=math.inf) for label in self.labels)
            best = self._signs[name] * least if math.isfinite(least) else math.nan
            found[name] = best if known is None else known
        return found

    @cached_property
    def budget_warnings(self) -> list[str]:
        """The warnings that the configurations did not get the same effort; empty if they did."""
        return unequal_limits(self._budgets) or cut_short(self._budgets, self.names, self.of)

    def with_budgets(self, table: ResultTable) -> ResultTable:
        """Add a last column where budgets are unequal, so that an export carries the warning."""
        if not self.budget_warnings:
            return table
        column = table.header.index(tr("Configuration"))
        texts = {label: budget.text() for label, budget in self._budgets.items()}
        rows = [[*row, texts.get(str(row[column]), "")] for row in table.rows]
        return ResultTable([*table.header, tr("Unequal budget")], rows)

    def gap(self, name: str, value: float | None) -> float:
        """Return the gap in percent of the reference, or of 1 if that is 0; infinite for None."""
        if value is None:
            return math.inf
        reference = self.references[name]
        if _same(value, reference):
            return 0.0
        return 100 * self._signs[name] * (value - reference) / (abs(reference) or 1) + 0.0

    def summary(self) -> ResultTable:
        """Return a row for each problem and configuration that has a run."""
        header = [
            *(tr("Problem"), tr("Configuration"), tr("Runs"), tr("No plan"), tr("Hits")),
            *(tr("Best"), tr("Median"), tr("Worst"), tr("Mean gap %")),
            *(tr("Seconds"), tr("Solutions"), tr("Distance %")),
        ]
        pairs = [(name, label) for name in self.names for label in self.labels]
        rows = [self._summary_row(*pair) for pair in pairs if self.of(*pair)]
        return self.with_budgets(ResultTable(header, rows))

    def sets(self) -> ResultTable:
        """Return a row for each configuration: its best plans and sets, over all problems."""
        header = [
            *(tr("Configuration"), tr("Runs"), tr("No plan"), tr("Hits"), tr("Mean gap %")),
            *(tr("Seconds"), tr("Solutions"), tr("Distance %"), tr("Survived %")),
        ]
        rows: list[list[Cell]] = []
        for label in self.labels:
            trials = [trial for name in self.distinct_names for trial in self.of(name, label)]
            if not trials:
                continue
            gaps = [self.gap(t.instance, t.best) for t in trials if t.best is not None]
            row: list[Cell] = [
                *(label, len(trials), len(trials) - len(gaps), sum(gap <= 0 for gap in gaps)),
                _mean(gaps, 3),
                _mean([trial.seconds for trial in trials], 2),
                _mean([trial.set_size for trial in trials], 1),
                _mean([100 * t.mean_distance for t in trials if t.mean_distance is not None], 1),
                _mean([100 * t.survived for t in trials if t.survived is not None], 1),
            ]
            rows.append(row)
        return self.with_budgets(ResultTable(header, rows))

    def listing(self) -> ResultTable:
        """Return a row for each run."""
        header = [
            *("#", tr("Problem"), tr("Configuration"), tr("Seed"), tr("Best"), tr("Gap %")),
            *(tr("Seconds"), tr("Generations"), tr("Solutions")),
        ]
        rows: list[list[Cell]] = [
            [
                *(t.run, t.instance, t.configuration, t.seed),
                tr("none") if t.best is None else t.best,
                None if t.best is None else round(self.gap(t.instance, t.best), 3),
                *(t.seconds, t.generations, t.set_size),
            ]
            for t in self.trials
        ]
        return ResultTable(header, rows)

    def _summary_row(self, name: str, label: str) -> list[Cell]:
        trials, costs = self.of(name, label), self.costs(name, label)
        gaps = [self.gap(name, trial.best) for trial in trials if trial.best is not None]
        distances = [100 * t.mean_distance for t in trials if t.mean_distance is not None]
        spread = [
            self._signs[name] * float(cost) if math.isfinite(cost) else tr("none")
            for cost in (costs.min(), np.median(costs), costs.max())
        ]
        return [
            *(name, label, len(trials), len(trials) - len(gaps), sum(gap <= 0 for gap in gaps)),
            *spread,
            _mean(gaps, 3),
            _mean([trial.seconds for trial in trials], 3),
            _mean([trial.set_size for trial in trials], 1),
            _mean(distances, 1),
        ]


def _levelled(trials: list[Trial]) -> list[Trial]:
    """Give one value to a problem's bests that differ only by the rounding of their sums."""
    found = sorted({(trial.instance, trial.best) for trial in trials if trial.best is not None})
    levels: dict[tuple[str, float | None], float] = {}
    for (name, lower), (next_name, higher) in pairwise(found):
        if name == next_name and _same(lower, higher):
            levels[name, higher] = levels.get((name, lower), lower)
    return [
        replace(trial, best=levels[key])
        if (key := (trial.instance, trial.best)) in levels
        else trial
        for trial in trials
    ]


def _same(first: float, second: float) -> bool:
    """Compare two bests to within rounding, or exactly if whole: those are summed exactly."""
    if first % 1 == second % 1 == 0:
        return first == second
    return math.isclose(first, second, rel_tol=_ROUNDING)


def _mean(values: list[float], digits: int) -> float | None:
    return round(float(np.mean(values)), digits) if values else None
