"""Opens a file of runs again, with its design if that can be found. It writes and runs nothing."""

import warnings
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from immunogap.errors import InputError, InputWarning
from immunogap.experiments.analysis.outline import Outline, inferred_outline, outline_of
from immunogap.experiments.design.definition import Experiment
from immunogap.experiments.design.design_file import design_path, read_design
from immunogap.experiments.design.toml_file import read_experiment
from immunogap.experiments.running.runs_file import holds_runs, read_runs
from immunogap.experiments.running.trial import Trial
from immunogap.experiments.running.versions import version_notes, versions_of
from immunogap.language import tr
from immunogap.problem.names import names_text

_MOST_NAMES = 5


@dataclass(frozen=True)
class Reopened:
    """A file of runs, with its design if that was found, and notes for the user."""

    path: Path
    experiment: Experiment | None
    outline: Outline
    trials: list[Trial]
    notes: list[str]


def runs_files(folder: Path) -> list[Path]:
    """Return the folder's files of runs, the latest first."""
    with suppress(OSError):
        return sorted(filter(holds_runs, folder.glob("*.csv")), key=lambda p: -p.stat().st_mtime)
    return []


def in_store(experiment: Experiment, store: Path) -> Reopened:
    """Return where the window runs a design: a file named by its digest, so that a repeat goes on.

    If an earlier release left the design unfinished there, it goes on as that release ran it.
    """
    _, *earlier = versions_of(experiment)
    chosen = next((each for each in earlier if _is_unfinished(each, store)), experiment)
    path = _stored_runs(chosen, store)
    return Reopened(path, chosen, outline_of(chosen), [], version_notes(chosen))


def _stored_runs(experiment: Experiment, store: Path) -> Path:
    return store / f"runs-{experiment.identity}.csv"


def _is_unfinished(experiment: Experiment, store: Path) -> bool:
    try:
        rows = _stored_runs(experiment, store).read_bytes().count(b"\n") - 1
    except OSError:
        return False
    if not 0 < rows < len(experiment):
        return False
    try:
        kept = read_design(design_path(store, experiment.identity))
    except (InputError, OSError):
        return True
    # Typing the default generations gives the same digest, but clearing them asks for other runs.
    pairs = zip(experiment.configurations, kept.configurations, strict=False)
    return all(then.time_alone for now, then in pairs if now.time_alone)


def reopen_experiment(path: Path, store: Path) -> Reopened:
    """Open a file of runs, or a folder's latest. Its design is sought beside it and in `store`."""
    notes: list[str] = []
    if path.is_dir():
        if not (files := runs_files(path)):
            raise InputError(tr("{path} holds no file of an experiment's runs.", path=path))
        path = files[0]
        if len(files) > 1:
            notes += [
                tr("Of the folder's {count} files of runs, this is the latest.", count=len(files))
            ]
    identity, trials, is_cut = read_runs(path)
    if is_cut:
        notes.append(tr("Its last line is incomplete, and is left out."))
    # A file that has no run yet can be known only by its name.
    identity = identity or path.stem.removeprefix("runs-")
    for experiment in _designs(identity, path.parent, store, notes):
        if experiment.identity == identity:
            named = _named_by(experiment, trials, path)
            notes += version_notes(experiment)
            return Reopened(path, experiment, outline_of(experiment), named, notes)
    if not trials:
        raise InputError(tr("{path} holds no runs yet.", path=path))
    outline, doubtful = inferred_outline(trials)
    return Reopened(path, None, outline, trials, [*notes, *_unknowns(doubtful)])


def _designs(identity: str, folder: Path, store: Path, notes: list[str]) -> Iterator[Experiment]:
    kept = dict.fromkeys(design_path(place, identity) for place in (folder, store))
    readers = [partial(read_design, path) for path in kept if path.is_file()]
    readers += [partial(read_experiment, p, run_code=False) for p in sorted(folder.glob("*.toml"))]
    faults = []
    for read in readers:
        try:
            with warnings.catch_warnings(action="ignore", category=InputWarning):
                experiment = read()
        except InputError as error:
            faults.append(str(error))
        else:
            yield from versions_of(experiment)
    if faults:  # reached only if no design fitted, so this may be why
        notes.append(faults[0])


def _named_by(experiment: Experiment, trials: list[Trial], path: Path) -> list[Trial]:
    jobs = {job.number: job for job in experiment.jobs()}
    named = []
    for trial in trials:
        if (job := jobs.get(trial.run)) is None:
            raise InputError(tr("{path}: the design has no run {run}.", path=path, run=trial.run))
        named.append(
            replace(trial, instance=job.problem.name, configuration=job.configuration.label)
        )
    return named


def _unknowns(doubtful: list[str]) -> list[str]:
    notes = [
        tr(
            "Its design was not found. The runs alone do not give the problems' data, all the "
            "settings or whether the experiment was finished, so it cannot be continued and no run "
            "can be played. If it came from a TOML file, put that in the same folder."
        )
    ]
    if doubtful:
        names = names_text(doubtful, most=_MOST_NAMES)
        notes.append(
            tr(
                "Nor do they show whether lower or higher is better on {names}. Lower is assumed; "
                "if that is wrong, so is the ranking.",
                names=names,
            )
        )
    return notes
