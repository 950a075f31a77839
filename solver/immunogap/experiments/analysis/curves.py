"""The figures behind the plots. Gaps are in percent, and infinite while a run has no plan."""

from typing import Literal

import numpy as np

from immunogap.experiments.analysis.results import Results
from immunogap.experiments.running.trial import Trial
from immunogap.problem.arrays import Floats

Clock = Literal["seconds", "generation"]


def quantiles(values: Floats, shares: list[float]) -> Floats:
    """Return quantiles along the first axis, without interpolating: infinity cannot be averaged."""
    return np.array(np.quantile(values, shares, axis=0, method="inverted_cdf"))


def final_gaps(results: Results, trials: list[Trial]) -> Floats:
    """Return the gap with which each run ended."""
    return np.array([results.gap(trial.instance, trial.best) for trial in trials])


def end_of(trials: list[Trial], clock: Clock) -> float:
    """Return when the last of the runs ended, after which a curve says nothing."""
    ends = (trial.seconds if clock == "seconds" else trial.generations for trial in trials)
    return float(max(ends, default=0))


def convergence(results: Results, trials: list[Trial], clock: Clock, moments: Floats) -> Floats:
    """Return the gap's lower quartile, median and upper quartile, as 3 × moments."""
    rows = []
    for trial in trials:
        times = [getattr(step, clock) for step in trial.improvements]
        gaps = [np.inf, *(results.gap(trial.instance, step.best) for step in trial.improvements)]
        rows.append(np.array(gaps)[np.searchsorted(times, moments, side="right")])
    return quantiles(np.array(rows), [0.25, 0.5, 0.75])


def times_to_target(results: Results, trials: list[Trial], clock: Clock, gap: float) -> Floats:
    """Return when each run first came within the gap, sorted; infinite if it never did."""

    def first(trial: Trial) -> float:
        near = (s for s in trial.improvements if results.gap(trial.instance, s.best) <= gap + 1e-12)
        return next((float(getattr(step, clock)) for step in near), np.inf)

    return np.sort([first(trial) for trial in trials])
