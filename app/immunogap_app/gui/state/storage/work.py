"""A piece of work, and the copy of it that the window writes by itself."""

import contextlib
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from immunogap import InputError, load_run
from immunogap.formats.files import write_atomically, write_error
from immunogap.language import number_text, tr
from immunogap.runs import SavedRun, write_saved
from immunogap_app.method_settings import method_title


@dataclass(frozen=True, eq=False)
class Work:
    """All that is needed to put a problem, its run and its scenario back in the window."""

    saved: SavedRun
    edited: bool
    """Whether its problem has edits that are not saved."""

    @property
    def is_handmade(self) -> bool:
        """Whether it holds something that running again would not bring back."""
        saved = self.saved
        return bool(saved.in_use or saved.scenarios or saved.name or saved.notes)

    @property
    def title(self) -> str:
        record, best = self.saved.record, self.saved.result.best
        if not len(record.history) and (in_use := self.saved.in_use):
            value = number_text(in_use.plan.objective)
            return tr("{name}: a plan, at {value}", name=record.problem.name, value=value)
        if not len(record.history):
            return tr("{name}: a scenario", name=record.problem.name)
        return tr(
            "{name}: {method}, seed {seed}, generation {generation}, best {value}",
            name=self.saved.name or record.problem.name,
            method=method_title(record.params.method),
            seed=record.seed,
            generation=record.generations,
            value=number_text(best.objective) if best else "–",
        )


class Found(NamedTuple):
    """The first of several copies that could be read, and what was wrong with those before it."""

    work: Work | None
    faults: list[str]


def write_copy(path: Path, work: Work) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise write_error(path.parent, error.strerror or str(error)) from None
    if work.edited:
        write_atomically(_edit_marker_of(path), b"")
    write_saved(path, work.saved)
    if not work.edited:
        with contextlib.suppress(OSError):
            _edit_marker_of(path).unlink()


def read_first_copy(paths: Iterable[Path]) -> Found:
    faults = []
    for path in paths:
        try:
            saved = load_run(path)
        except InputError as error:
            faults.append(str(error))
            continue
        # A copy with no run, scenario or plan can only have been kept for its edits.
        is_bare = not (len(saved.record.history) or saved.scenarios or saved.in_use)
        return Found(Work(saved, is_bare or _edit_marker_of(path).exists()), faults)
    return Found(None, faults)


def move_copy(path: Path, target: Path) -> Path:
    """Returns where the copy is now. If it cannot be moved, it stays where it was."""
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        path.replace(target)
    except OSError:
        return path
    with contextlib.suppress(OSError):
        _edit_marker_of(path).replace(_edit_marker_of(target))
    return target


def remove_copy(path: Path) -> None:
    for file in (path, _edit_marker_of(path)):
        with contextlib.suppress(OSError):
            file.unlink()


def latest_first(paths: Iterable[Path]) -> list[Path]:
    """Another window may move a file at any moment, so one that has gone is passed over."""
    times = {}
    for path in paths:
        with contextlib.suppress(OSError):
            times[path] = path.stat().st_mtime_ns
    return sorted(times, key=times.__getitem__, reverse=True)


def _edit_marker_of(path: Path) -> Path:
    """An empty file that exists if the copy's problem has edits saved nowhere else."""
    return path.with_suffix(".edited")
