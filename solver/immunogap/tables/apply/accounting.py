"""Names everything in a file that a mapping leaves unread, and what was read though set aside."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from immunogap.language import tr
from immunogap.problem.instance import Instance
from immunogap.problem.names import names_text
from immunogap.tables.apply.loose_text import LooseText
from immunogap.tables.asides import forbidding_values
from immunogap.tables.blocks import find_blocks
from immunogap.tables.cells import cell_name, sheet_place
from immunogap.tables.mapping import SKIPPED, Mapping, Note, Role
from immunogap.tables.remarks import Remark, is_contact, remark_notes, remarks_in, shortened
from immunogap.tables.sheet import Area, Book, Kind, Sheet, around
from immunogap.tables.vocabulary import SIGNS, meaning_of

_MOST_LISTED = 12


def unread_notes(book: Book, mapping: Mapping, problem: Instance) -> tuple[list[Note], list[float]]:
    """Also the numbers that a legend gives to forbidden pairs."""
    loose, markers = LooseText(problem, mapping.forbidden_value), list[float]()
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
        remarks: list[Remark] = []
        if areas:
            unread = sheet.kinds.copy()
            notes += _unread_parts(sheet, unread, areas)
            notes += [*_hidden_lines(sheet, mapping), *_struck_cells(sheet, mapping)]
            remarks = loose.find(sheet, unread, areas)
        elif sheet.name in mapping.other_sheets:
            continue
        elif not _holds_data(sheet):
            remarks = loose.find(sheet, sheet.kinds, [])
        else:
            text = (
                tr("Sheet “{sheet}” is hidden, and was not read.", sheet=sheet.name)
                if sheet.hidden
                else tr("Sheet “{sheet}” was not read.", sheet=sheet.name)
            )
            notes.append(Note(text, sheet.trimmed(sheet.area)))
        notes += [*remark_notes(remarks), *_stray_cells(sheet)]
        markers += [value for each in remarks for value in forbidding_values(each.text)]
    return notes, markers


def _holds_data(sheet: Sheet) -> bool:
    if (sheet.kinds == Kind.NUMBER).any():
        return True
    return bool(sheet.kinds.any()) and not meaning_of(sheet.name).remarks


def _unread_parts(sheet: Sheet, unread: np.ndarray, areas: list[Area]) -> Iterator[Note]:
    """Blanks in `unread` all that it accounts for. What is left is loose text."""
    for area in areas:
        unread[area.slices] = Kind.BLANK
    for block in find_blocks(sheet):
        area = block.area
        if not any(area.overlaps(other) for other in areas):
            name = next(iter(block.captions), "") or _first_text(sheet, area)
            if (unread[area.slices] == Kind.NUMBER).any() or not meaning_of(name).remarks:
                yield _unread(name, area)
                unread[area.slices] = Kind.BLANK
            continue
        inside = [other for other in areas if area.overlaps(other)]
        for names, part in _joined(_unread_lines(sheet, unread, area, inside)):
            note = _unread(names_text([name for name in names if name], "”, “"), part)
            yield replace(note, text=note.text + _exception(sheet, part))


def _exception(sheet: Sheet, column: Area) -> str:
    """The rarest text in a column such as Status, which is the likeliest to matter."""
    body = replace(column, top=column.top + 1)
    if column.shape[1] > 1 or (sheet.kinds[body.slices] == Kind.NUMBER).any():
        return ""
    uses = np.bincount(sheet.codes[body.slices].ravel())
    remarks = remarks_in(sheet, body)
    if not remarks or len(remarks) == body.shape[0]:
        return ""
    rarest = min(remarks, key=lambda each: uses[sheet.codes[each.area.top, each.area.left]])
    return " " + tr("{cell} says “{text}”.", cell=rarest.area.text, text=shortened(rarest.text))


def _joined(lines: Iterable[tuple[str, Area]]) -> list[tuple[list[str], Area]]:
    """Neighbouring columns, or rows, make one note. So do all past the first dozen."""
    runs: list[tuple[list[str], Area]] = []
    for name, area in lines:
        last = runs[-1][1] if runs else None
        if last and (
            last.right == area.left or last.bottom == area.top or len(runs) > _MOST_LISTED
        ):
            runs[-1][0].append(name)
            runs[-1] = runs[-1][0], around([last, area])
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
            is_loose = meaning_of(name).remarks and not is_contact(name)
            if not is_loose or (cells == Kind.NUMBER).any():
                unread[column.slices] = Kind.BLANK
            kinds[:, offset] = Kind.BLANK
    for offset in np.flatnonzero((kinds == Kind.NUMBER).any(axis=1)).tolist():
        row = replace(block, top=block.top + offset, bottom=block.top + offset + 1)
        yield _first_text(sheet, row), row
        unread[row.slices] = Kind.BLANK


def _unread(name: str, area: Area) -> Note:
    if not name:
        return Note(tr("Not read: {place}.", place=area.place), area)
    return Note(tr("Not read: “{name}” ({place}).", name=name[:500], place=area.place), area)


def _stray_cells(sheet: Sheet) -> Iterator[Note]:
    """The note has no area, since these cells are outside the sheet as it was read."""
    if sheet.strays:
        cell, text = sheet.strays[0]
        place, name = sheet_place(sheet.name, *cell), shortened(text)
        note = tr("Not read: “{name}” ({place}), far from the other cells.", name=name, place=place)
        if others := [cell_name(*cell) for cell, _ in sheet.strays[1:]]:
            note += " " + tr("Nor were {cells}.", cells=names_text(others))
        yield Note(note)


def _hidden_lines(sheet: Sheet, mapping: Mapping) -> Iterator[Note]:
    read = [r.area for r in mapping.ranges if r.area and r.role not in SKIPPED]
    hidden = [area for area in sheet.hidden_lines if any(map(area.overlaps, read))]
    rows = [area for area in hidden if area.shape[0] < area.shape[1]]
    columns = [area for area in hidden if area.shape[0] > area.shape[1]]
    if rows:
        text = tr(
            "Sheet “{sheet}” has hidden rows ({lines}). They were read like the others.",
            sheet=sheet.name,
            lines=names_text([str(row + 1) for row in _lines(rows, read, 0)]),
        )
        yield Note(text, sheet.trimmed(around(rows)))
    if columns:
        text = tr(
            "Sheet “{sheet}” has hidden columns ({lines}). They were read like the others.",
            sheet=sheet.name,
            lines=names_text([cell_name(0, column)[:-1] for column in _lines(columns, read, 1)]),
        )
        yield Note(text, sheet.trimmed(around(columns)))


def _lines(hidden: list[Area], read: list[Area], axis: int) -> list[int]:
    """The rows or the columns of hidden runs, as far as the cells that were read reach."""
    reach = around([area for area in read if area.sheet == hidden[0].sheet]).span(axis)
    spans = (area.span(axis) for area in hidden)
    return [
        line
        for span in spans
        for line in range(max(span.start, reach.start), min(span.stop, reach.stop))
    ]


def _struck_cells(sheet: Sheet, mapping: Mapping) -> Iterator[Note]:
    if not sheet.struck:
        return
    struck, read = np.zeros((2, *sheet.kinds.shape), bool)
    for area in sheet.struck:
        struck[area.slices] = True
    for each in sorted(mapping.ranges, key=lambda each: each.role in SKIPPED):
        if each.area and each.area.sheet == sheet.name:
            read[each.area.slices] = each.role not in SKIPPED
    struck &= read & (sheet.kinds > Kind.GAP)
    rows = np.flatnonzero(struck.any(axis=1))
    runs = []
    for run in np.split(rows, np.flatnonzero(np.diff(rows) > 1) + 1) if len(rows) else ():
        top, bottom = int(run[0]), int(run[-1]) + 1
        columns = np.flatnonzero(struck[top:bottom].any(axis=0)).tolist()
        runs.append(Area(sheet.name, top, columns[0], bottom, columns[-1] + 1))
    if runs:
        text = tr(
            "Sheet “{sheet}” has struck-through cells ({cells}). They were read like the others.",
            sheet=sheet.name,
            cells=names_text([area.text for area in runs]),
        )
        yield Note(text, around(runs))


def _first_text(sheet: Sheet, area: Area) -> str:
    for row, column in np.argwhere(sheet.kinds[area.slices][:3] == Kind.TEXT)[:1].tolist():
        return sheet.text(area.top + row, area.left + column)
    return ""
