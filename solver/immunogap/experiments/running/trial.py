"""One run of an experiment, and what is kept of it."""

import threading
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from immunogap.experiments.design.definition import Job
from immunogap.planning.contingency.table import contingency_table
from immunogap.problem.catalogue import known_value
from immunogap.problem.plan import mean_distance, relative_gap
from immunogap.runs.result import Result
from immunogap.runs.run import Run

_MOST_STEPS = 200


class Step(NamedTuple):
    """A moment at which a run's best plan improved."""

    generation: int
    seconds: float
    best: float


@dataclass(frozen=True)
class Trial:
    """The figures that are kept of one finished run: a row of runs.csv."""

    run: int
    instance: str
    configuration: str
    seed: int
    status: str
    best: float | None
    """The best objective, or None if nothing feasible was found."""
    gap: float | None
    """The gap to the best known value, if there is one, as a share; negative if it is beaten."""
    bound: float | None
    seconds: float
    generations: int
    set_size: int
    mean_distance: float | None
    improvements: tuple[Step, ...]
    survived: float | None = None
    """The share of the best plan's single disruptions that some plan of the set survives."""


def carry_out(job: Job, cancel: threading.Event | None = None) -> Trial:
    """Make the job's run on one thread, so that runs side by side do not compete."""
    problem, configuration = job.problem, job.configuration
    params, seconds = configuration.params_for(problem), configuration.time_limit
    result = Run(
        problem, params, seed=job.seed, threads=1, time_limit=seconds, cancel=cancel
    ).finish()
    best, known = result.best.objective if result.best else None, known_value(problem)
    gap = None if best is None or known is None else relative_gap(best, known.value)
    if gap and best is not None and known and (best < known.value) == (problem.sense == "min"):
        gap = -gap
    # A timed run may have millions of generations, so only the rows that improve are copied.
    bests = result.history["best"]
    history = result.history[np.isfinite(bests) & np.append(True, bests[1:] != bests[:-1])]
    kept = np.unique(np.linspace(0, len(history) - 1, min(len(history), _MOST_STEPS)).round())
    steps = history[["generation", "seconds", "best"]][kept.astype(int)].tolist()
    return Trial(
        run=job.number,
        instance=problem.name,
        configuration=configuration.label,
        seed=job.seed,
        status=result.status,
        best=best,
        gap=gap,
        bound=result.bound,
        seconds=round(result.seconds, 4),
        generations=result.generations,
        set_size=len(result.plans),
        mean_distance=mean_distance(result.plans),
        improvements=tuple(
            Step(generation, round(at, 4), value) for generation, at, value in steps
        ),
        survived=_share_survived(result),
    )


def _share_survived(result: Result) -> float | None:
    rows = contingency_table(result) if result.best else []
    return sum(row.fallback is not None for row in rows) / len(rows) if rows else None
