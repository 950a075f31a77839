"""The figures behind the plots. Gaps are in percent, and infinite while a run has no plan."""

from typing import Literal

import numpy as np

from immunogap.experiments.analysis.results import Results
from immunogap.experiments.running.trial import Trial
from immunogap.problem.arrays import Floats

Clock = Literal["seconds", "generation"]


def quantiles(values: Floats, shares: list[float]) -> Floats:
    """Along the first axis. Always values that occur, since infinity cannot be averaged."""
    return np.array(np.quantile(values, shares, axis=0, method="inverted_cdf"))


def final_gaps(results: Results, trials: list[Trial]) -> Floats:
    return np.array([results.gap(trial.instance, trial.best) for trial in trials])


def end_of(trials: list[Trial], clock: Clock) -> float:
    """When the last of the runs ended. A curve says nothing of the time after that."""
    ends = (trial.seconds if clock == "seconds" else trial.generations for trial in trials)
    return float(max(ends, default=0))


def convergence(results: Results, trials: list[Trial], clock: Clock, moments: Floats) -> Floats:
    """The lower quartile, median and upper quartile of the gap at each moment."""
    rows = []
    for trial in trials:
        times = [getattr(step, clock) for step in trial.improvements]
        gaps = [np.inf, *(results.gap(trial.instance, step.best) for step in trial.improvements)]
        rows.append(np.array(gaps)[np.searchsorted(times, moments, side="right")])
    return quantiles(np.array(rows), [0.25, 0.5, 0.75])


def times_to_target(results: Results, trials: list[Trial], clock: Clock, gap: float) -> Floats:
    """Sorted; infinite for each run that never came within the gap."""

    def first(trial: Trial) -> float:
        near = (s for s in trial.improvements if results.gap(trial.instance, s.best) <= gap + 1e-12)
        return next((float(getattr(step, clock)) for step in near), np.inf)

    return np.sort([first(trial) for trial in trials])
