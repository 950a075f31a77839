"""Reads a file as the window does: with the mapping remembered for its headings, if any."""

from dataclasses import dataclass, field, replace
from pathlib import Path

from immunogap import ImmunoGapError, InputError
from immunogap.errors import AmbiguousInput
from immunogap.formats.problems import Reading, open_book, read_file
from immunogap.language import number_text, tr
from immunogap.problem import differing_fields
from immunogap.tables import (
    Mapping,
    Note,
    Role,
    find_delimiter,
    read_delimited,
    read_mapping,
    remembered_path,
    write_mapping,
)
from immunogap_app.gui.state.document.source import Preview, Source, preview

_TABLE_SUFFIXES = (".csv", ".tsv")


@dataclass(frozen=True)
class OpenedFile:
    """A file's problems, or else what stands in the way of reading them."""

    source: Source
    readings: list[Reading] = field(default_factory=list)
    obstacle: InputError | None = None


def file_source(path: Path, place: int = 0) -> Source:
    """Return the source for a file, with the mapping remembered for its headings, if any."""
    return _recalled(Source(path, open_book(path), place))


def table_source(path: Path) -> Source:
    """Return the source for a file. Raise an `InputError` if it is not a table."""
    source = file_source(path)
    if source.book is None:
        cause = _open_file(source).obstacle
        if cause and not isinstance(cause, AmbiguousInput):
            raise cause
        raise InputError(tr("{path} is no spreadsheet and no CSV file. Use Open.", path=path))
    return source


def pasted_source(text: str) -> Source:
    """Return the source for cells that were copied as text."""
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if not text.strip():
        raise InputError(tr("There is no table to paste. Copy cells from a spreadsheet first."))
    # A spreadsheet copies with tabs, and the commas of a single column are decimal marks.
    delimiter = "\t" if "\t" in text else find_delimiter(text) or " "
    return _recalled(Source(None, read_delimited(text, delimiter)))


def open_source(source: Source) -> OpenedFile:
    """Read the source's problems, as a table or in whichever other format fits better."""
    if source.book is None:
        return _open_file(source)
    table = _open_table(source)
    is_text = any(sheet.delimiter for sheet in source.book.values())
    mapping = source.guesses()[0].mapping
    named = table.readings and mapping.of(Role.TASKS) and mapping.of(Role.AGENTS)
    if not is_text or named or source.kept or source.remark or source.path is None:
        return table
    # Text with delimiters may yet be another format, such as the OR-Library's.
    other = _open_file(replace(source, book=None))
    if other.readings:
        return table if _same(table.readings, other.readings) else other
    failed_as_table = table.obstacle and str(other.obstacle).endswith(str(table.obstacle))
    refused = not isinstance(other.obstacle, AmbiguousInput)
    if failed_as_table or (refused and source.path.suffix.lower() in _TABLE_SUFFIXES):
        return OpenedFile(table.source, obstacle=table.obstacle or other.obstacle)
    return other


def read_all(path: Path) -> list[Reading]:
    """Read a file's problems without asking anything. Raise an `InputError` on any doubt."""
    opening = open_source(file_source(path))
    if opening.obstacle is None:
        return [with_recall_note(opening.source, each) for each in opening.readings]
    if opening.source.book is None:
        raise opening.obstacle
    advice = tr("Open the file by itself first, to settle this in the import assistant.")
    raise InputError(f"{path}: {opening.obstacle} {advice}")


def save_mapping(path: Path, source: Source, shown: Preview) -> bool:
    """Write the mapping, and return whether it gives the same problem again.

    It may not, because totals are guessed afresh.
    """
    assert source.book is not None
    write_mapping(path, shown.mapping, source.book)
    try:
        fitted = read_mapping(path, source.book)
    except InputError:
        return False
    if shown.reading is None or set(fitted.ranges) == set(shown.mapping.ranges):
        return True
    again = preview(source.afresh(fitted)).reading
    return again is not None and _same([again], [shown.reading])


def settle(source: Source, shown: Preview, remember: bool) -> OpenedFile:
    """Take what the assistant shows, and keep its mapping for files with the same headings."""
    assert source.book is not None
    assert shown.reading is not None
    path, cause = remembered_path(source.book), ""
    try:
        if remember:
            path.parent.mkdir(parents=True, exist_ok=True)
            if not save_mapping(path, source, shown):
                cause = unfaithful_text()
        if cause or not remember:
            path.unlink(missing_ok=True)
    except (OSError, ImmunoGapError) as error:
        cause = str(error) if remember else ""
    reading = shown.reading
    if cause:
        note = Note(tr("The mapping was not remembered. {cause}", cause=cause))
        reading = replace(reading, notes=[note, *reading.notes])
    return OpenedFile(source.afresh(shown.mapping), [reading])


def unfaithful_text() -> str:
    """Return the explanation of why a saved mapping would give another problem."""
    return tr(
        "Used again, it would not give the same problem: ranges are found by their headings, and "
        "totals are guessed afresh. Rename any row or column that only looks like a total."
    )


def forget(source: Source) -> Source:
    """Delete the mapping remembered for the source's headings, and return the source without it."""
    assert source.book is not None
    try:
        remembered_path(source.book).unlink(missing_ok=True)
    except OSError as error:
        raise InputError(str(error)) from error
    return source.afresh()


def with_recall_note(source: Source, reading: Reading) -> Reading:
    """Return the reading with a note first, if a remembered mapping was used for it."""
    if not (source.remembered and source.kept):
        return reading
    text = tr("Read with the mapping remembered from a file with the same headings.")
    if typed := _typed_values(source.kept):
        text += " " + tr("Not from this file: {values}.", values="; ".join(typed))
    return replace(reading, notes=[Note(text), *reading.notes])


def _typed_values(mapping: Mapping) -> list[str]:
    values = [(each.role.caption, each.value) for each in mapping.ranges]
    values.append((tr("Forbidden value"), mapping.forbidden_value))
    return [f"{title} = {number_text(value)}" for title, value in values if value is not None]


def _recalled(source: Source) -> Source:
    if source.book is None or not (path := remembered_path(source.book)).exists():
        return source
    try:
        return replace(source, kept=read_mapping(path, source.book), remembered=True, place=0)
    except InputError as error:
        cause = str(error).rpartition(f"{path}: ")[2]
        remark = tr("The remembered mapping does not fit, so this is a new guess.")
        return replace(source, remark=f"{remark} {cause}")


def _open_table(source: Source) -> OpenedFile:
    if source.remark:
        return OpenedFile(source, obstacle=InputError(source.remark))
    readings = []
    for place in range(len(source.guesses())):
        one = replace(source, place=place)
        shown = preview(one, alone=False)
        if shown.reading is None:
            return OpenedFile(one, obstacle=shown.obstacle)
        readings.append(shown.reading)
    return OpenedFile(source, readings)


def _open_file(source: Source) -> OpenedFile:
    assert source.path is not None
    try:
        return OpenedFile(source, read_file(source.path, source.answers))
    except InputError as obstacle:
        return OpenedFile(source, obstacle=obstacle)


def _same(ours: list[Reading], theirs: list[Reading]) -> bool:
    return len(ours) == len(theirs) and all(
        differing_fields(one.problem, other.problem) <= {"name"}
        for one, other in zip(ours, theirs, strict=True)
    )
