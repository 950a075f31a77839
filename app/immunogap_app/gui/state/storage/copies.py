"""Writes, reads and moves the copies of documents that the window makes by itself."""

import contextlib
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from immunogap import InputError, load_run
from immunogap.formats.files import write_atomically, write_error
from immunogap.runs import write_saved
from immunogap_app.gui.state.document.document import Document


class Found(NamedTuple):
    """The first of several copies that could be read, and what was wrong with those before it."""

    work: Document | None
    faults: list[str]


def write_copy(path: Path, work: Document) -> None:
    """Write the document, with a marker beside it if its problem has unsaved edits."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise write_error(path.parent, error.strerror or str(error)) from None
    if work.is_edited:
        write_atomically(_edit_marker_of(path), b"")
    write_saved(path, work.to_saved())
    if not work.is_edited:
        with contextlib.suppress(OSError):
            _edit_marker_of(path).unlink()


def read_first_copy(paths: Iterable[Path]) -> Found:
    """Read the first of these copies that is intact, and note the faults of those before it."""
    faults = []
    for path in paths:
        try:
            saved = load_run(path)
        except InputError as error:
            faults.append(str(error))
            continue
        # A copy with no run, scenario or plan can only have been kept for its edits.
        is_bare = not (len(saved.record.history) or saved.scenarios or saved.in_use)
        is_edited = is_bare or _edit_marker_of(path).exists()
        return Found(replace(Document.from_saved(saved), is_edited=is_edited), faults)
    return Found(None, faults)


def move_copy(path: Path, target: Path) -> Path:
    """Move a copy with its marker, and return its path. If that fails, it stays where it was."""
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        path.replace(target)
    except OSError:
        return path
    with contextlib.suppress(OSError):
        _edit_marker_of(path).replace(_edit_marker_of(target))
    return target


def remove_copy(path: Path) -> None:
    """Delete a copy and its marker, as far as they exist."""
    for file in (path, _edit_marker_of(path)):
        with contextlib.suppress(OSError):
            file.unlink()


def latest_first(paths: Iterable[Path]) -> list[Path]:
    """Sort files by age. One that another window has moved meanwhile is passed over."""
    times = {}
    for path in paths:
        with contextlib.suppress(OSError):
            times[path] = path.stat().st_mtime_ns
    return sorted(times, key=times.__getitem__, reverse=True)


def _edit_marker_of(path: Path) -> Path:
    """Return the empty file that exists if the copy's problem has edits saved nowhere else."""
    return path.with_suffix(".edited")
