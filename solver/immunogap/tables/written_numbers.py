"""Reads numbers as people write them, with one decimal mark for a whole file."""

import math
import re
from collections.abc import Callable, Sequence
from datetime import time, timedelta

import numpy as np

from immunogap.errors import AmbiguousInput, InputError
from immunogap.language import tr
from immunogap.problem.arrays import Floats
from immunogap.tables.cells import Formatted, is_gap
from immunogap.tables.units import BY_SPELLING, CLOCK

DECIMAL_MARKS = ("point", "comma")

_CURRENCY = re.compile(r"\s*(R\$|US\$|[$€£])\s*")
_INFINITY = re.compile(
    r"(?i)([-+]?)(inf|infinity|infinito|∞|unlimited|no limit|ilimitad[oa]|sem limite)"
)
_CLOCK = re.compile(r"([0-9]{1,6}) ?[:h] ?([0-5][0-9])(?::([0-5][0-9])| ?min|m)?")
_WITH_UNIT = re.compile(r"([-+0-9.,][0-9.,' ]{0,30}?) ?(%|[^\W\d]+3?)\.?")
_PLAIN = re.compile(r"-?[0-9]+(\.[0-9]{1,2})?")


def _pattern(decimal: str, thousands: str) -> re.Pattern[str]:
    grouped = rf"[1-9][0-9]{{0,2}}([{thousands}'’ \u00a0\u202f\u2009][0-9]{{3}})+"
    digits = rf"({grouped}|[0-9]+)([{decimal}][0-9]*)?|[{decimal}][0-9]+"
    return re.compile(rf"[-+]?({digits})([eE][-+]?[0-9]+)?")


_WITH_POINT, _WITH_COMMA = _pattern(".", ","), _pattern(",", ".")
_FROM_POINT = str.maketrans("", "", ",'’ \u00a0\u202f\u2009")
_FROM_COMMA = str.maketrans(",", ".", ".'’ \u00a0\u202f\u2009")


def readings(cell: object) -> tuple[float | None, float | None]:
    """The cell's value if the decimal mark is a point, and if it is a comma. A gap is NaN."""
    if type(cell) is float:
        return cell, cell
    if isinstance(cell, str):
        if _PLAIN.fullmatch(cell):
            value = float(cell)
            return value, None if "." in cell else value
        if is_gap(cell):
            return math.nan, math.nan
        text = _CURRENCY.sub("", cell).strip().replace("\u2212", "-")
        if endless := _INFINITY.fullmatch(text):
            return float(f"{endless[1]}inf"), float(f"{endless[1]}inf")
        if text.startswith("(") and text.endswith(")"):
            text = "-" + text[1:-1]  # as accountants write a negative
        return (
            float(text.translate(_FROM_POINT)) if _WITH_POINT.fullmatch(text) else None,
            float(text.translate(_FROM_COMMA)) if _WITH_COMMA.fullmatch(text) else None,
        )
    if isinstance(cell, Formatted) and not cell.unit:
        return cell.number, cell.number
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        return float(cell), float(cell)
    return None, None


def quantity(cell: object) -> tuple[object, str] | None:
    """The numeral and the unit of a cell such as “3 kg”, “60%” or “1:30”."""
    if isinstance(cell, Formatted):
        return (cell.number, cell.unit) if cell.unit else None
    if isinstance(cell, time):
        cell = timedelta(0, cell.second, cell.microsecond, 0, cell.minute, cell.hour)
    if isinstance(cell, timedelta):
        return round(cell.total_seconds(), 2), CLOCK
    text = " ".join(cell.replace("³", "3").split()) if isinstance(cell, str) else ""
    if clock := _CLOCK.fullmatch(text):
        return int(clock[1]) * 3600 + int(clock[2]) * 60 + int(clock[3] or 0), CLOCK
    found = _WITH_UNIT.fullmatch(text)
    # 10L and 7G are more often the names of classes than amounts.
    if not found or (len(found[2]) == 1 and found[2].isupper() and " " not in text):
        return None
    unit = BY_SPELLING.get(found[2].lower())
    return (found[1], unit) if unit and is_number(found[1]) else None


def is_number(cell: object) -> bool:
    """Or a gap where a number could be."""
    return readings(cell) != (None, None)


def read_numbers(
    cells: Sequence[object], place: Callable[[int], str], mark: str | None, point_is_usual: bool
) -> Floats:
    """The cells' values, with NaN for gaps."""
    both = [readings(cell) for cell in cells]
    if (None, None) in both:
        index = both.index((None, None))
        raise InputError(f"{place(index)}: {not_a_number(cells[index])}")
    values = np.array(both, dtype=np.float64).reshape(-1, 2)
    return values[:, decimal_side(values, cells.__getitem__, place, mark, point_is_usual)]


def decimal_side(
    both: Floats,
    cell: Callable[[int], object],
    place: Callable[[int], str],
    mark: str | None,
    point_is_usual: bool,
) -> int:
    """Which of the two readings of the cells holds: 0 with a point, 1 with a comma.

    Without a stated `mark` the cells must show it, except that 1.234 may count as a decimal where
    `point_is_usual`.
    """
    unread = np.isnan(both)
    showing = [
        np.flatnonzero(unread[:, 1 - side] & ~unread[:, side])[:1].tolist() for side in (0, 1)
    ]
    if mark is None and all(showing):
        (point,), (comma,) = showing
        raise InputError(
            tr(
                "“{point}” ({first}) has a decimal point, but “{comma}” ({second}) has a decimal "
                "comma. Use one of them throughout.",
                point=cell(point),
                first=place(point),
                comma=cell(comma),
                second=place(comma),
            )
        )
    if mark is None and not any(showing):
        for index in np.flatnonzero(np.abs(both[:, 0]) > np.abs(both[:, 1]))[:1].tolist():
            raise _ambiguous(place(index), cell(index))
        for index in np.flatnonzero(np.abs(both[:, 0]) < np.abs(both[:, 1]))[:1].tolist():
            if not point_is_usual:
                raise _ambiguous(place(index), cell(index))
    side = DECIMAL_MARKS.index(mark) if mark else int(bool(showing[1]))
    for index in showing[1 - side]:
        raise InputError(f"{place(index)}: {not_a_number(cell(index))}")
    return side


def not_a_number(cell: object) -> str:
    return tr("expected a number, found “{text}”.", text=str(cell)[:60])


def _ambiguous(place: str, cell: object) -> AmbiguousInput:
    return AmbiguousInput(
        tr(
            "{place}: the mark in “{text}” could separate decimals or thousands.",
            place=place,
            text=cell,
        ),
        "decimal_mark",
        {tr("Decimal mark"): {"point": tr("Point: 1,234.5"), "comma": tr("Comma: 1.234,5")}},
    )
