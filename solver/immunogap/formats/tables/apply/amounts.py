"""The numbers in ranges: with one decimal mark for each sheet, and one unit for each limit."""

from collections.abc import Sequence

import numpy as np

from immunogap.errors import AmbiguousInput, InputError
from immunogap.formats.tables.apply.lining_up import Placed
from immunogap.formats.tables.cells import words_of
from immunogap.formats.tables.mapping import Note, Range
from immunogap.formats.tables.sheet import Area, CellError, Kind, Sheet, fault_at
from immunogap.formats.tables.units import CLOCK, UNITS, converted, dimension_of
from immunogap.formats.tables.written_numbers import decimal_side, not_a_number
from immunogap.language import tr
from immunogap.problem.arrays import Floats

_ENGLISH = {"task", "agent", "cost", "profit", "weight", "resource", "capacity"}
# Beside percentages, a plain number above this is one too; up to it, 1 means 100%.
_LARGEST_SHARE = 5


class Amounts:
    def __init__(self, placed: dict[Range, Placed], mark: str | None, notes: list[Note]) -> None:
        self._placed, self._notes = placed, notes
        self._sides = {
            sheet.name: _decimal_side(sheet, [p for p in placed.values() if p.sheet is sheet], mark)
            for sheet in {each.sheet for each in placed.values()}
        }

    def in_one_unit(self, ranges: Sequence[Range]) -> dict[Range, Floats]:
        """The numbers of ranges that are added up or compared. A gap is NaN."""
        return self.with_unit(ranges)[0]

    def with_unit(self, ranges: Sequence[Range]) -> tuple[dict[Range, Floats], str]:
        """Also the unit that they are then in, if any."""
        values = {each: self._written(each) for each in ranges}
        units = {each: self._units(each) for each in ranges}
        first_with: dict[str, Range] = {}
        for each in ranges:
            first_with |= {unit: each for unit in units[each] if unit and unit not in first_with}
        if not first_with:
            return values, ""
        _require_one_dimension(first_with)
        stated = [unit for unit in first_with if unit != CLOCK]
        target = min(stated, key=lambda unit: UNITS[unit].size, default="s")
        target = "FTE" if target == "%" else "s" if CLOCK in first_with else target
        for each, numbers in values.items():
            for unit, cells in units[each].items():
                if not unit and not np.isfinite(numbers[cells]).any():
                    continue
                unit = unit or self._assumed_unit(each, numbers[cells], list(first_with), target)
                numbers[cells] = converted(numbers[cells], unit, target)
        if CLOCK in first_with:
            finite = np.concatenate([each[np.isfinite(each)] for each in values.values()])
            # Twenty minutes have no exact value in hours.
            seconds = 3600 if not (finite % 900).any() else 1 if (finite % 15).any() else 60
            target = {3600: "h", 60: "min", 1: "s"}[seconds]
            values = {each: numbers / seconds for each, numbers in values.items()}
        return values, target

    def _written(self, each: Range) -> Floats:
        if each.area is None:
            return np.array([[each.value]], np.float64)
        placed = self._placed[each]
        numbers: Floats = placed.sheet.readings[placed.codes, self._sides[each.area.sheet]]
        return numbers

    def _units(self, each: Range) -> dict[str, np.ndarray | slice]:
        """The cells that have each unit: their own, or else the range's."""
        placed = self._placed.get(each)
        if placed is None or not placed.sheet.units:
            return {each.unit: slice(None)}
        names = ["", *UNITS]
        by_code = np.zeros(len(placed.sheet.values), np.uint8)
        by_code[list(placed.sheet.units)] = [names.index(u) for u in placed.sheet.units.values()]
        by_code[by_code == 0] = names.index(each.unit)
        kinds = by_code[placed.codes]
        return {names[kind]: kinds == kind for kind in np.unique(kinds).tolist()}

    def _assumed_unit(self, each: Range, numbers: Floats, units: list[str], target: str) -> str:
        """Of plain numbers among others that have one."""
        if units == ["%"]:
            unit = "%" if numbers[np.isfinite(numbers)].max() > _LARGEST_SHARE else "FTE"
        elif len(units) == 1 and units != [CLOCK]:
            return units[0]
        else:
            unit = "h" if CLOCK in units else target
        if each.area and unit != "FTE":
            text = tr(
                "The plain numbers in {place} were read in {unit}.",
                place=each.area.place,
                unit=unit,
            )
            self._notes.append(Note(text, each.area))
        return unit


def _require_one_dimension(first_with: dict[str, Range]) -> None:
    (unit, one), *others = first_with.items()
    for other_unit, other in others:
        if dimension_of(other_unit) != dimension_of(unit):
            places = [each.area.place if each.area else each.role.caption for each in (one, other)]
            message = tr(
                "{first} is in {unit} and {second} is in {other}, so they cannot be compared.",
                first=places[0],
                unit=unit,
                second=places[1],
                other=other_unit,
            )
            area = other.area or one.area
            raise CellError(area, message) if area else InputError(message)


def _decimal_side(sheet: Sheet, ranges: list[Placed], mark: str | None) -> int:
    used = np.zeros(len(sheet.values), bool)
    for placed in ranges:
        for flat in np.flatnonzero(sheet.kind_of_code[placed.codes] == Kind.TEXT)[:1]:
            raise fault_at(placed.cell(flat), not_a_number(sheet.values[placed.codes.flat[flat]]))
        used[placed.codes] = True
    codes, asked = np.flatnonzero(used), list[Area]()

    def place(index: int) -> str:
        placed = next(each for each in ranges if (each.codes == codes[index]).any())
        asked.append(placed.cell(int(np.argmax(placed.codes == codes[index]))))
        return asked[-1].place

    headings = (sheet.text(each.area.top - 1, each.area.left) for each in ranges)
    english = any(
        word.removesuffix("s") in _ENGLISH for text in headings for word in words_of(text)
    )
    point_is_usual = sheet.delimiter == "," or (sheet.delimiter != ";" and english)
    try:
        return decimal_side(
            sheet.readings[codes], lambda i: sheet.values[codes[i]], place, mark, point_is_usual
        )
    except AmbiguousInput:
        raise
    except InputError as error:
        raise CellError(asked[-1], str(error)) from None
