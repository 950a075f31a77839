"""Warns where it may matter that an xls or xlsb file gives only its cells' values."""

from collections.abc import Iterator

import numpy as np

from immunogap.formats.tables.apply.percentages import LARGEST_TEAM, sizes_of
from immunogap.formats.tables.mapping import BOUNDS, NAMES, SKIPPED, Mapping, Note, Role
from immunogap.formats.tables.sheet import Area, Book, Kind
from immunogap.language import tr


def unseen_notes(book: Book, mapping: Mapping) -> Iterator[Note]:
    if not any(sheet.values_only for sheet in book.values()):
        return
    if blank := next(_blanks(book, mapping), None):
        text = tr(
            "In xls and xlsb, a formula's error cannot be told from a blank, such as {place}. "
            "If the file may have errors, save it as xlsx.",
            place=blank.place,
        )
        yield Note(text, blank)
    for weights in mapping.of(Role.WEIGHTS):
        bounds = [each for each in mapping.of(*BOUNDS) if each.limit == weights.limit]
        if weights.area and not any(each.unit for each in (weights, *bounds)):
            largest = max((_largest(book, each.area) for each in bounds if each.area), default=0)
            if 0 < _largest(book, weights.area) < 1 and largest > LARGEST_TEAM:
                text = tr(
                    "In xls and xlsb, a cell that shows 60% is read as 0.6. If there are "
                    "percentages in {place}, save the file as xlsx.",
                    place=weights.area.place,
                )
                yield Note(text, weights.area)


def _blanks(book: Book, mapping: Mapping) -> Iterator[Area]:
    """The first blank of each range, where it forbids a pair or lifts a rule."""
    for each in mapping.ranges:
        if (area := each.area) and each.role not in (*NAMES, *SKIPPED, Role.WEIGHTS):
            blank = book[area.sheet].kinds[area.slices] == Kind.BLANK
            if blank.any():
                row, column = divmod(int(np.argmax(blank)), blank.shape[1])
                yield Area.of_cell(area.sheet, area.top + row, area.left + column)


def _largest(book: Book, area: Area) -> float:
    sheet = book[area.sheet]
    return float(sizes_of(sheet.rough_numbers(sheet.codes[area.slices])).max(initial=0))
