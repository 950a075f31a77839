"""Saves a problem in the form that a file name asks for, unless that would lose something."""

import io
import os
import warnings
import zipfile
from collections.abc import Callable
from pathlib import Path

from immunogap.errors import ImmunoGapError, InputError
from immunogap.formats.files.atomic import write_atomically
from immunogap.formats.files.excel_csv import csv_bytes
from immunogap.formats.files.file_bytes import read_bytes
from immunogap.formats.files.xlsx import workbook_bytes
from immunogap.formats.problems.lp_file import lp_text
from immunogap.formats.problems.mps_file import mps_text
from immunogap.formats.problems.orlib import orlib_text
from immunogap.formats.problems.problem_json import json_text
from immunogap.formats.problems.reading import parse
from immunogap.formats.problems.spreadsheets import pair_rows, problem_sheets
from immunogap.language import tr
from immunogap.model.lowering import lower
from immunogap.problem.catalogue import recognise
from immunogap.problem.digest import added_rules, differing_fields
from immunogap.problem.instance import Instance
from immunogap.problem.rules import RULE_KINDS

_FORMS: dict[str, Callable[[Instance], bytes]] = {
    ".xlsx": lambda problem: workbook_bytes(problem_sheets(problem)),
    ".csv": lambda problem: csv_bytes(pair_rows(problem), ","),
    ".tsv": lambda problem: csv_bytes(pair_rows(problem), "\t"),
    ".json": lambda problem: json_text(problem).encode(errors="replace"),
    ".txt": lambda problem: orlib_text(problem).encode(),
    ".lp": lambda problem: lp_text(problem).encode(errors="replace"),
    ".mps": lambda problem: mps_text(problem).encode(errors="replace"),
}
# These state every rule for another solver, and are not read back.
_PROGRAMS = (".lp", ".mps")
_TABLES = (".xlsx", ".csv", ".tsv")


def file_bytes(path: Path, problem: Instance) -> bytes:
    """Return the problem in the form that the path's suffix asks for."""
    form = _FORMS.get(path.suffix.lower())
    if form is None:
        endings = ", ".join(_FORMS)
        raise InputError(tr("{path}: the name must end in {endings}.", path=path, endings=endings))
    return form(problem)


def write_instance(path: str | os.PathLike[str], problem: Instance) -> None:
    """Save a problem in the form that the suffix names, unless that would lose something.

    The forms are a workbook (.xlsx), a table of pairs (.csv, .tsv), JSON, OR-Library text (.txt),
    and an integer program for another solver (.lp, .mps).
    """
    path = Path(path)
    # Programs written against earlier releases save a scenario's pins in tables.
    restated = _with_pins_restated(problem) if path.suffix.lower() in _TABLES else problem
    write_losslessly(path, restated)
    if len(restated.limits) > len(problem.limits):
        note = tr("{path}: the pins were written as limits. JSON keeps them as pins.", path=path)
        warnings.warn(note, stacklevel=2)


def write_losslessly(path: Path, problem: Instance) -> None:
    """Save a problem so that it reads back with the same rules, or raise InputError."""
    data = file_bytes(path, problem)
    if path.suffix.lower() not in _PROGRAMS and (losses := _losses(problem, data)):
        raise InputError(
            tr(
                "{path}: this form would lose {losses}. JSON keeps everything.",
                path=path,
                losses=", ".join(losses),
            )
        )
    write_atomically(path, data)


def holds_only_a_problem(path: Path) -> bool:
    """Tell whether the file is just as `write_instance` writes it, with nothing added."""
    try:
        data = read_bytes(path)
        (reading,) = parse(data)
        again = file_bytes(path, reading.problem)
        return _sheets(data) == _sheets(again) if path.suffix.lower() == ".xlsx" else data == again
    except (ImmunoGapError, ValueError, zipfile.BadZipFile):
        return False


def _with_pins_restated(problem: Instance) -> Instance:
    """Restate a problem's pins for a table, which has no place for them, if no cost is lost so.

    That holds for a scenario's pins, since it has forbidden the task's other pairs already.
    """
    if not problem.pinned:
        return problem
    lowered = lower(problem)
    if differing_fields(problem, lowered.problem) - {"pinned"}:
        return problem
    limits = [limit for limit in lowered.limits.values() if not limit.is_capacity]
    return problem.replace(limits=limits, pinned=())


def _sheets(workbook: bytes) -> dict[str, int]:
    """Return a checksum of each part of a workbook, but for those that say when it was written."""
    with zipfile.ZipFile(io.BytesIO(workbook)) as archive:
        parts = archive.infolist()
    return {part.filename: part.CRC for part in parts if not part.filename.startswith("docProps")}


def _losses(problem: Instance, data: bytes) -> list[str]:
    """Name what differs when the data is read back."""
    try:
        reading, *_ = parse(data)
    except InputError:
        return [tr("the names")]
    again = reading.problem
    known = None if reading.states_sense else recognise(again)
    again = again.replace(sense=known.usual_sense) if known else again
    titles = {
        **dict.fromkeys(("agents", "tasks"), tr("the names")),
        "sense": tr("the sense"),
        **{kind.key: kind(problem).title for kind in RULE_KINDS},
        **dict.fromkeys(("costs", "weights", "capacities"), tr("some digits")),
    }
    # A workbook keeps 16 digits of a float's 17.
    lost = differing_fields(problem, again, tolerance=1e-15) - {"name"}
    if "needs" in lost and problem.needs.max() > 1:  # no table can then be compared
        lost &= {"needs", "sense", *added_rules(problem)}
    elif again.costs.shape != problem.costs.shape:
        return [tr("the names")]
    return sorted({titles.get(field, field) for field in lost})
