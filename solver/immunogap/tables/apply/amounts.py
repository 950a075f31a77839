"""The numbers in ranges: with one decimal mark for each sheet, and one unit for each limit."""

from collections.abc import Sequence

import numpy as np

from immunogap.errors import AmbiguousInput, InputError
from immunogap.language import number_text, tr
from immunogap.problem.arrays import Floats
from immunogap.tables.apply.lining_up import Placed
from immunogap.tables.apply.percentages import (
    LARGEST_SHARE,
    LARGEST_TEAM,
    Headed,
    headed_notes,
    sizes_of,
    whole_note,
)
from immunogap.tables.cells import SHARE, words_of
from immunogap.tables.mapping import OF_LIMITS, Note, Range, Role
from immunogap.tables.sheet import Area, CellError, Kind, Sheet, fault_at
from immunogap.tables.units import CLOCK, UNITS, converted, dimension_of
from immunogap.tables.written_numbers import decimal_side, not_a_number

_ENGLISH = {"task", "agent", "cost", "profit", "weight", "resource", "capacity"}

_Cells = dict[str, np.ndarray | slice]
"""The cells of a range by the unit that they give themselves, which is empty for a plain number."""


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
        units = {each: self._own_units(each) for each in ranges}
        first_with: dict[str, Range] = {}
        for each in ranges:
            for own in units[each]:
                if unit := _named_unit(own, each.unit):
                    first_with.setdefault(unit, each)
        if not first_with:
            return values, ""
        _require_one_dimension(first_with)
        stated = [unit for unit in first_with if unit != CLOCK]
        target = min(stated, key=lambda unit: UNITS[unit].size, default="s")
        target = "FTE" if target == "%" else "s" if CLOCK in first_with else target
        plain = {each: values[each][units[each][""]] for each in ranges if "" in units[each]}
        of_plain = {
            each: each.unit or self._assumed_unit(each, numbers, units, list(first_with), target)
            for each, numbers in plain.items()
            if np.isfinite(numbers).any()
        }
        self._check_percent_headings(plain, of_plain)
        for each, numbers in values.items():
            self._note_times(each, numbers, units[each])
            for own, cells in units[each].items():
                if unit := "FTE" if own == SHARE else own or of_plain.get(each, ""):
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

    def _own_units(self, each: Range) -> _Cells:
        placed = self._placed.get(each)
        if placed is None or not placed.sheet.units:
            return {"": slice(None)}
        names = ["", SHARE, *UNITS]
        by_code = np.zeros(len(placed.sheet.values), np.uint8)
        by_code[list(placed.sheet.units)] = [names.index(u) for u in placed.sheet.units.values()]
        kinds = by_code[placed.codes]
        return {names[kind]: kinds == kind for kind in np.unique(kinds).tolist()}

    def _check_percent_headings(self, plain: dict[Range, Floats], units: dict[Range, str]) -> None:
        beside_fractions = any(
            unit == "FTE" and each.role in OF_LIMITS and sizes_of(plain[each]).size
            for each, unit in units.items()
        )
        for each, numbers in plain.items():
            if each.area and each.unit == "%":
                headed = Headed(each.area, numbers, self._placed[each].sheet.values_only)
                self._notes += headed_notes(headed, beside_fractions)

    def _note_times(self, each: Range, numbers: Floats, own: _Cells) -> None:
        """Under a heading in minutes, 1:30 may have been meant as a minute and a half."""
        if CLOCK in own and each.unit in ("min", "s"):
            placed, is_time = self._placed[each], np.zeros(numbers.shape, bool)
            is_time[own[CLOCK]] = True
            flat = int(np.argmax(np.where(is_time, np.abs(numbers), -1)))
            cell = placed.cell(flat)
            text = tr(
                "“{text}” ({place}) was read as {amount} {unit}, and the other times likewise.",
                text=placed.sheet.text(cell.top, cell.left),
                place=cell.place,
                amount=number_text(numbers.flat[flat] / float(UNITS[each.unit].size)),
                unit=each.unit,
            )
            self._notes.append(Note(text, cell))

    def _assumed_share(self, each: Range, numbers: Floats, own: dict[Range, _Cells]) -> str:
        """The unit of plain numbers among percentages."""
        largest = sizes_of(numbers).max(initial=0)
        is_mixed = len(own[each]) > 1
        is_said = any(other.unit == "%" or "%" in cells for other, cells in own.items())
        if is_said or is_mixed or each.role is Role.WEIGHTS:
            is_percent = largest > LARGEST_SHARE
        else:  # a format elsewhere does not make a penalty or a fixed cost a percentage
            is_percent = each.role in OF_LIMITS and largest > LARGEST_TEAM
        if is_percent:
            return "%"
        if each.area and largest > (0 if is_mixed else LARGEST_SHARE):
            self._notes.append(whole_note(each.area, numbers))
        return "FTE"

    def _assumed_unit(
        self, each: Range, numbers: Floats, own: dict[Range, _Cells], units: list[str], target: str
    ) -> str:
        """Of plain numbers among others that have one."""
        if units == ["%"]:
            unit = self._assumed_share(each, numbers, own)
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


def _named_unit(own: str, heading: str) -> str:
    """A cell's own unit comes before its heading's, and only one of them is applied."""
    if own == SHARE:
        return "FTE" if heading == "FTE" else "%"
    return own or heading


def _require_one_dimension(first_with: dict[str, Range]) -> None:
    (unit, one), *others = first_with.items()
    for other_unit, other in others:
        if dimension_of(other_unit) != dimension_of(unit):
            if other is one and one.area:
                cause = tr("{unit} and {other} cannot be compared.", unit=unit, other=other_unit)
                raise fault_at(one.area, cause)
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
