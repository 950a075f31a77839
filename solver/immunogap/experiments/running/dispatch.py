"""Runs an experiment, for the window, the command line and Python alike."""

import os
import threading
import time
import warnings
from collections.abc import Callable
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from immunogap.experiments.design.definition import Experiment
from immunogap.experiments.running.budgets import budget_of, unequal_limits
from immunogap.experiments.running.cluster import run_on_cluster
from immunogap.experiments.running.local import run_locally
from immunogap.experiments.running.runs_file import open_runs
from immunogap.experiments.running.script import refuse_while_importing
from immunogap.experiments.running.trial import Trial
from immunogap.experiments.running.versions import as_begun, version_notes
from immunogap.methods.compiled.ahead import COMPILERS
from immunogap.methods.compiled.workers import available_cores
from immunogap.methods.own.params import source_of
from immunogap.methods.registry import warm_ups_of
from immunogap.validation import require_whole


class Progress(NamedTuple):
    """A report of how many of an experiment's runs are done, with those that are new."""

    done: int
    total: int
    seconds_left: float | None
    """An estimate from the pace so far; None until that can be told."""
    new: list[Trial]
    """The runs not yet reported: at first, the ones that the file held."""


def run_experiment(
    experiment: Experiment,
    output: str | os.PathLike[str],
    *,
    workers: int | None = None,
    scheduler: str | None = None,
    progress: Callable[[Progress], None] = lambda _: None,
    cancel: threading.Event | None = None,
) -> list[Trial]:
    """Do the runs that `output` does not hold yet, adding each to it, and return all that it holds.

    A warning tells of unequal budgets, and of a file that keeps an earlier release's rules.
    """
    experiment = as_begun(experiment, Path(output))
    for note in starting_notes(experiment):
        warnings.warn(note, stacklevel=2)  # programs may have made each InputWarning an error
    return do_runs(
        experiment,
        Path(output),
        workers=workers,
        scheduler=scheduler,
        progress=progress,
        cancel=cancel,
    )


def starting_notes(experiment: Experiment) -> list[str]:
    """Return what the user should know before spending time on the runs."""
    budgets = {each.label: budget_of(each) for each in experiment.configurations}
    return [*version_notes(experiment), *unequal_limits(budgets)]


def do_runs(
    experiment: Experiment,
    output: Path,
    *,
    workers: int | None = None,
    scheduler: str | None,
    progress: Callable[[Progress], None],
    cancel: threading.Event | None,
) -> list[Trial]:
    """Run exactly this version of the design. The caller chooses it, and shows its notes."""
    refuse_while_importing()
    workers, cancel = available_cores() if workers is None else workers, cancel or threading.Event()
    require_whole("workers", workers, 1, 1024)
    for configuration in experiment.configurations:
        if code := source_of(configuration.params):
            code.require_allowed()
    with open_runs(output, experiment) as runs:
        finished, total = {trial.run for trial in runs.trials}, len(experiment)
        progress(Progress(len(finished), total, None, list(runs.trials)))
        jobs = [job for job in experiment.jobs() if job.number not in finished]
        # Every problem's first seed comes first, so that the pace so far predicts the rest.
        jobs.sort(key=lambda job: (job.number - 1) % len(experiment.seeds))
        if scheduler and jobs:
            source = run_on_cluster(jobs, scheduler, cancel)
        else:
            methods = dict.fromkeys(each.params.method for each in experiment.configurations)
            COMPILERS.wait_for([w for name in methods if jobs for w in warm_ups_of(name)], cancel)
            source = run_locally(jobs, max(min(workers, len(jobs)), 1), cancel)
        first_ended = 0.0
        with closing(source):
            for count, trial in enumerate(source):
                runs.add(trial)
                # Starting up says nothing of the pace.
                first_ended = first_ended or time.monotonic()
                pace = (time.monotonic() - first_ended) / count if count >= 2 else None
                left = None if pace is None else pace * (total - len(runs.trials))
                progress(Progress(len(runs.trials), total, left, [trial]))
        return sorted(runs.trials, key=lambda trial: trial.run)
