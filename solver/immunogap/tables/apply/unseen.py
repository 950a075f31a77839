"""Warns where a cell may show something other than what was read from it."""

import re
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from immunogap.language import tr
from immunogap.problem.names import names_text
from immunogap.tables.apply.percentages import LARGEST_TEAM, sizes_of
from immunogap.tables.cells import Formatted
from immunogap.tables.currencies import IN_FORMAT, currency_in
from immunogap.tables.mapping import BOUNDS, NAMES, NUMERIC, SKIPPED, Mapping, Note, Role
from immunogap.tables.sheet import Area, Book, Kind

_WORDED = re.compile(r"[^\W\d_]|:")


def unseen_notes(book: Book, mapping: Mapping) -> Iterator[Note]:
    yield from _unknown_formats(book, mapping)
    yield from _mixed_currencies(book, mapping)
    if any(sheet.values_only for sheet in book.values()):
        yield from _binary_notes(book, mapping)


def _unknown_formats(book: Book, mapping: Mapping) -> Iterator[Note]:
    """A format such as `0" weeks"` or `0.0"k"` may put its numbers on another scale."""
    for area in mapping.areas(*NUMERIC):
        sheet = book[area.sheet]
        cells = (sheet.values[code] for code in np.unique(sheet.codes[area.slices]).tolist())
        shown = {cell.other_text for cell in cells if isinstance(cell, Formatted)}
        texts = {text for text in shown if _WORDED.search(IN_FORMAT.sub("", text))}
        if texts:
            text = tr(
                "The format in {place} shows “{text}”, which is no known unit. The numbers were "
                "read without it.",
                place=area.place,
                text=names_text(sorted(texts)),
            )
            yield Note(text, area)


def _mixed_currencies(book: Book, mapping: Mapping) -> Iterator[Note]:
    """Costs, penalties and fixed costs are added up, whatever they or their headings show."""
    first_with: dict[str, Area] = {}
    for area in mapping.areas(Role.COSTS, Role.PENALTIES, Role.FIXED_COSTS):
        sheet, with_heading = book[area.sheet], replace(area, top=max(area.top - 1, 0))
        codes = sheet.codes[with_heading.slices]
        for code in np.flatnonzero(np.bincount(codes.ravel())).tolist():
            currency = _currency_of(sheet.values[code])
            is_new = currency and currency not in first_with
            if is_new and (cell := with_heading.first_cell(codes == code)):
                first_with[currency] = cell
    if len(first_with) > 1:
        (one, first), (other, second), *_ = first_with.items()
        text = tr(
            "Amounts in {one} ({first}) and in {other} ({second}) were added up as written. If "
            "the currencies do differ, convert them in the sheet.",
            one=one,
            first=first.place,
            other=other,
            second=second.place,
        )
        yield Note(text, second)


def _currency_of(cell: object) -> str:
    if isinstance(cell, Formatted):
        return currency_in(cell.other_text, is_format=True)
    return currency_in(cell) if isinstance(cell, str) else ""


def _binary_notes(book: Book, mapping: Mapping) -> Iterator[Note]:
    """An xls or xlsb file gives only its cells' values."""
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
            if cell := area.first_cell(blank):
                yield cell


def _largest(book: Book, area: Area) -> float:
    sheet = book[area.sheet]
    return float(sizes_of(sheet.rough_numbers(sheet.codes[area.slices])).max(initial=0))
