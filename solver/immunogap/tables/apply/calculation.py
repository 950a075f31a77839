"""Refuses the cells in use that hold an error, or a formula that nothing has calculated."""

from collections.abc import Iterator

import numpy as np

from immunogap.language import tr
from immunogap.tables.cells import NoValue, Why
from immunogap.tables.mapping import SKIPPED, Mapping, Note, Role
from immunogap.tables.sheet import Area, Book, CellError, Sheet, fault_at

# Nobody means all of these to be 0.
_NEVER_ALL_ZERO = (Role.COSTS, Role.WEIGHTS, Role.MOST, Role.TASKS, Role.AGENTS)


def check_calculated(book: Book, mapping: Mapping) -> list[Note]:
    """A 0 that may be a formula's true result is read, with a note."""
    notes = list(_all_zero_notes(book, mapping))
    for role, sheet, area, used in _ranges_at_risk(book, mapping):
        codes = np.where(used, sheet.codes[area.slices], 0)
        if cell := area.first_cell(np.isin(codes, _surely_without_value(sheet))):
            raise _fault(sheet, cell)
        if cell := area.first_cell(np.isin(codes, list(sheet.no_values))):
            others = set(np.unique(codes).tolist()) - {0, *sheet.no_values}
            if not others and role in _NEVER_ALL_ZERO:
                raise _fault(sheet, cell)
            text = tr(
                "The formula in {place} was read as 0, but may never have been calculated.",
                place=cell.place,
            )
            notes.append(Note(f"{text} {_advice()}", cell))
    return notes


def likely_cause(book: Book, mapping: Mapping, anywhere: bool) -> list[CellError]:
    """The cell without a value, if any, that may be why a layout could not be guessed."""
    try:
        check_calculated(book, mapping)
    except CellError as fault:
        return [fault]
    for sheet in book.values():
        if anywhere and sheet.no_values and not sheet.hidden:
            wanted = np.isin(sheet.codes, _surely_without_value(sheet))
            for total in mapping.areas(*SKIPPED):
                if total.sheet == sheet.name:
                    wanted[total.slices] = False
            if cell := sheet.area.first_cell(wanted):
                return [_fault(sheet, cell)]
    return []


def _all_zero_notes(book: Book, mapping: Mapping) -> Iterator[Note]:
    """LibreOffice can save a library's zeros again without calculating, and without their mark."""
    for area in mapping.areas(Role.COSTS, Role.WEIGHTS):
        sheet = book[area.sheet]
        if (sheet.has_formulas or sheet.values_only) and area.shape != (1, 1):
            numbers = sheet.rough_numbers(sheet.codes[area.slices])
            if (numbers == 0).any() and not np.nan_to_num(numbers).any():
                text = tr(
                    "Every number in {place} is 0. If they are formulas, they may never have been "
                    "calculated.",
                    place=area.place,
                )
                yield Note(f"{text} {_advice()}", area)


def _ranges_at_risk(book: Book, mapping: Mapping) -> Iterator[tuple[Role, Sheet, Area, np.ndarray]]:
    """Each comes with the cells of it that are used: all but its skipped lines."""
    for each in mapping.ranges:
        area = each.area
        if area and each.role not in SKIPPED and book[area.sheet].no_values:
            sheet = book[area.sheet]
            used = np.ones(sheet.codes.shape, bool)
            for skipped in mapping.areas(*SKIPPED):
                if skipped.covers(area, 0) and not skipped.covers(area, 1):
                    used[:, skipped.left : skipped.right] = False
                elif skipped.covers(area, 1) and not skipped.covers(area, 0):
                    used[skipped.top : skipped.bottom] = False
            yield each.role, sheet, area, used[area.slices]


def _surely_without_value(sheet: Sheet) -> list[int]:
    return [code for code, cell in sheet.no_values.items() if cell.why is not Why.DOUBTFUL_ZERO]


def _fault(sheet: Sheet, cell: Area) -> CellError:
    return fault_at(cell, _cause(sheet.no_values[sheet.codes[cell.top, cell.left]]))


def _cause(cell: NoValue) -> str:
    if cell.why is Why.ERROR:
        return tr("it holds the error “{text}”. Correct it, or clear the cell.", text=cell.text)
    if cell.why is Why.UNCALCULATED:
        return f"{tr('this formula was never calculated, so it has no value.')} {_advice()}"
    return f"{tr('this formula holds 0, and looks as if it was never calculated.')} {_advice()}"


def _advice() -> str:
    return tr(
        "Open the file in a spreadsheet, recalculate it (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in "
        "LibreOffice), and save it."
    )
