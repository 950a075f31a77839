"""Names everything in a file that a mapping leaves unread, and what was read though hidden."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from immunogap.formats.tables.blocks import find_blocks
from immunogap.formats.tables.cells import cell_name
from immunogap.formats.tables.mapping import SKIPPED, Mapping, Note, Role
from immunogap.formats.tables.sheet import Area, Book, Kind, Sheet
from immunogap.formats.tables.vocabulary import SIGNS, meaning_of
from immunogap.language import tr
from immunogap.problem.matching import some

_MOST_LISTED = 12


def unread_notes(book: Book, mapping: Mapping) -> list[Note]:
    notes = [
        Note(
            tr(
                "“{name}” ({place}) was taken for a total, and not read.",
                name=_first_text(book[area.sheet], area),
                place=area.place,
            ),
            area,
        )
        for area in mapping.areas(Role.TOTAL)
    ]
    for sheet in book.values():
        areas = [area for area in mapping.areas(*Role) if area.sheet == sheet.name]
        if areas:
            notes += _unread_parts(sheet, areas)
            notes += _hidden_lines(sheet, mapping)
        elif sheet.name not in mapping.other_sheets and _holds_data(sheet):
            text = (
                tr("Sheet “{sheet}” is hidden, and was not read.", sheet=sheet.name)
                if sheet.hidden
                else tr("Sheet “{sheet}” was not read.", sheet=sheet.name)
            )
            notes.append(Note(text, sheet.trimmed(sheet.area)))
    return notes


def _holds_data(sheet: Sheet) -> bool:
    if (sheet.kinds == Kind.NUMBER).any():
        return True
    return bool(sheet.kinds.any()) and not meaning_of(sheet.name).remarks


def _unread_parts(sheet: Sheet, areas: list[Area]) -> Iterator[Note]:
    unread = sheet.kinds.copy()
    for area in areas:
        unread[area.slices] = Kind.BLANK
    for block in find_blocks(sheet):
        area = block.area
        if not any(area.overlaps(other) for other in areas):
            name = next(iter(block.captions), "") or _first_text(sheet, area)
            if (unread[area.slices] == Kind.NUMBER).any() or not meaning_of(name).remarks:
                yield _unread(name, area)
            continue
        inside = [other for other in areas if area.overlaps(other)]
        for names, part in _joined(_unread_lines(sheet, unread, area, inside)):
            yield _unread(some([name for name in names if name], "”, “"), part)


def _joined(lines: Iterable[tuple[str, Area]]) -> list[tuple[list[str], Area]]:
    """Neighbouring columns, or rows, make one note. So do all past the first dozen."""
    runs: list[tuple[list[str], Area]] = []
    for name, area in lines:
        last = runs[-1][1] if runs else None
        if last and (
            last.right == area.left or last.bottom == area.top or len(runs) > _MOST_LISTED
        ):
            runs[-1][0].append(name)
            runs[-1] = runs[-1][0], _around([last, area])
        else:
            runs.append(([name], area))
    return runs


def _unread_lines(
    sheet: Sheet, unread: np.ndarray, block: Area, read: list[Area]
) -> Iterator[tuple[str, Area]]:
    """Whole columns first; then the rows of what is left."""
    kinds = unread[block.slices].copy()
    for offset in np.flatnonzero(kinds[1:].any(axis=0)).tolist():
        column = replace(block, left=block.left + offset, right=block.left + offset + 1)
        if not any(column.overlaps(other) and other.shape[0] > 1 for other in read):
            name, cells = sheet.text(block.top, column.left), kinds[1:, offset]
            texts = {sheet.values[code] for code in np.unique(sheet.codes[column.slices][1:])}
            # Text that is the same all the way down, or that labels a row, says nothing more.
            telling = (cells == Kind.TEXT).any() and len(texts) > 1 and texts.isdisjoint(SIGNS)
            labels = offset == 0 and all(other.shape[0] == 1 for other in read)
            if (cells == Kind.NUMBER).any() or (
                telling and not labels and not meaning_of(name).remarks
            ):
                yield name, column
            kinds[:, offset] = Kind.BLANK
    for offset in np.flatnonzero((kinds == Kind.NUMBER).any(axis=1)).tolist():
        row = replace(block, top=block.top + offset, bottom=block.top + offset + 1)
        yield _first_text(sheet, row), row


def _unread(name: str, area: Area) -> Note:
    if not name:
        return Note(tr("Not read: {place}.", place=area.place), area)
    return Note(tr("Not read: “{name}” ({place}).", name=name[:500], place=area.place), area)


def _hidden_lines(sheet: Sheet, mapping: Mapping) -> Iterator[Note]:
    read = [r.area for r in mapping.ranges if r.area and r.role not in SKIPPED]
    hidden = [area for area in sheet.hidden_lines if any(map(area.overlaps, read))]
    rows = [area for area in hidden if area.shape[0] < area.shape[1]]
    columns = [area for area in hidden if area.shape[0] > area.shape[1]]
    if rows:
        text = tr(
            "Sheet “{sheet}” has hidden rows ({lines}). They were read like the others.",
            sheet=sheet.name,
            lines=some([str(area.top + 1) for area in rows]),
        )
        yield Note(text, sheet.trimmed(_around(rows)))
    if columns:
        text = tr(
            "Sheet “{sheet}” has hidden columns ({lines}). They were read like the others.",
            sheet=sheet.name,
            lines=some([cell_name(0, area.left)[:-1] for area in columns]),
        )
        yield Note(text, sheet.trimmed(_around(columns)))


def _around(areas: list[Area]) -> Area:
    top, left = min(a.top for a in areas), min(a.left for a in areas)
    return Area(
        areas[0].sheet, top, left, max(a.bottom for a in areas), max(a.right for a in areas)
    )


def _first_text(sheet: Sheet, area: Area) -> str:
    for row, column in np.argwhere(sheet.kinds[area.slices][:3] == Kind.TEXT)[:1].tolist():
        return sheet.text(area.top + row, area.left + column)
    return ""
