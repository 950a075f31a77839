"""A sheet of cells, whatever file it came from, and ranges of cells on it."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from immunogap.errors import InputError
from immunogap.language import tr
from immunogap.tables.cells import (
    NoValue,
    cell_name,
    column_index,
    is_gap,
    name_in,
    sheet_place,
)
from immunogap.tables.grid import Cell, Scatter, grid_of_rows
from immunogap.tables.written_numbers import quantity, readings

_FAR = 2**30


@dataclass(frozen=True, order=True)
class Area:
    """A rectangle of cells. Indices start at 0, and `bottom` and `right` are just outside it."""

    sheet: str
    top: int
    left: int
    bottom: int
    right: int

    @classmethod
    def of_cell(cls, sheet: str, row: int, column: int) -> "Area":
        return cls(sheet, int(row), int(column), int(row) + 1, int(column) + 1)

    @classmethod
    def of_rows(cls, sheet: str, top: int, bottom: int) -> "Area":
        return cls(sheet, top, 0, bottom, _FAR)

    @classmethod
    def of_columns(cls, sheet: str, left: int, right: int) -> "Area":
        return cls(sheet, 0, left, _FAR, right)

    @classmethod
    def parse(cls, sheet: str, text: str) -> "Area":
        found = re.fullmatch(r"([A-Z]{1,4})([1-9]\d{0,8})(?::([A-Z]{1,4})([1-9]\d{0,8}))?", text)
        if found is None:
            raise InputError(tr("“{text}” is no range of cells, such as B2:D9.", text=text))
        rows = sorted(int(digits) - 1 for digits in (found[2], found[4] or found[2]))
        columns = sorted(map(column_index, (found[1], found[3] or found[1])))
        return cls(sheet, rows[0], columns[0], rows[1] + 1, columns[1] + 1)

    @property
    def shape(self) -> tuple[int, int]:
        return self.bottom - self.top, self.right - self.left

    @property
    def slices(self) -> tuple[slice, slice]:
        return slice(self.top, self.bottom), slice(self.left, self.right)

    @property
    def text(self) -> str:
        first, last = cell_name(self.top, self.left), cell_name(self.bottom - 1, self.right - 1)
        return first if first == last else f"{first}:{last}"

    @property
    def place(self) -> str:
        """For a message."""
        if self.shape == (1, 1):
            return sheet_place(self.sheet, self.top, self.left)
        if self.sheet:
            return tr("sheet “{sheet}”, cells {cells}", sheet=self.sheet, cells=self.text)
        return tr("cells {cells}", cells=self.text)

    def span(self, axis: int) -> range:
        """Its rows (axis 0) or its columns (axis 1)."""
        return range(self.left, self.right) if axis else range(self.top, self.bottom)

    def first_cell(self, wanted: np.ndarray) -> "Area | None":
        """The first cell, row by row, that is true in `wanted`, which has this area's shape."""
        if not wanted.any():
            return None
        row, column = divmod(int(np.argmax(wanted)), wanted.shape[1])
        return Area.of_cell(self.sheet, self.top + row, self.left + column)

    def covers(self, other: "Area", axis: int) -> bool:
        ours, theirs = self.span(axis), other.span(axis)
        return self.sheet == other.sheet and ours.start <= theirs.start and theirs.stop <= ours.stop

    def contains(self, other: "Area") -> bool:
        return self.covers(other, 0) and self.covers(other, 1)

    def overlaps(self, other: "Area") -> bool:
        return (
            self.sheet == other.sheet
            and max(self.top, other.top) < min(self.bottom, other.bottom)
            and max(self.left, other.left) < min(self.right, other.right)
        )


def around(areas: Sequence[Area]) -> Area:
    top, left = min(a.top for a in areas), min(a.left for a in areas)
    return Area(
        areas[0].sheet, top, left, max(a.bottom for a in areas), max(a.right for a in areas)
    )


class CellError(InputError):
    """A fault that the import assistant can point at."""

    def __init__(self, area: Area, message: str) -> None:
        super().__init__(message)
        self.area = area


def fault_at(area: Area, cause: str) -> CellError:
    return CellError(area, f"{area.place}: {cause}")


class Kind(IntEnum):
    BLANK = 0
    GAP = 1
    """Says that there is no value: NA, a dash, x."""
    NUMBER = 2
    TEXT = 3


class Sheet:
    """Each different cell is kept and parsed once, in `values`; the grid holds its code."""

    def __init__(
        self,
        name: str,
        cells: Iterable[Sequence[object]] | Scatter,
        *,
        merged: Iterable[Area] = (),
        hidden: bool = False,
        hidden_lines: Sequence[Area] = (),
        struck: Sequence[Area] = (),
        comments: Sequence[tuple[Cell, str]] = (),
        delimiter: str = "",
        values_only: bool = False,
        has_formulas: bool = False,
    ) -> None:
        self.name, self.hidden, self.hidden_lines = name, hidden, hidden_lines
        self.struck, self.comments, self.delimiter = struck, comments, delimiter
        self.has_formulas = has_formulas
        self.values_only = values_only
        """Whether the file's formats, errors and marks could not be seen."""
        grid = cells.grid(name) if isinstance(cells, Scatter) else grid_of_rows(name, cells)
        self.values, self.codes, self.strays = grid
        self.no_values = {c: v for c, v in enumerate(self.values) if isinstance(v, NoValue)}
        """By code, the errors and the formulas that were not calculated."""
        as_numbers = self._no_values_as_numbers()
        self._merge(merged)
        self.readings = np.array(list(map(readings, self.values)), np.float64)
        """By code, with a decimal point and with a comma; NaN where it is no such number."""
        self.units: dict[int, str] = {}
        """By code, the units of cells such as “3 kg” and “1:30”."""
        self.readings[as_numbers] = 0
        kinds = np.full(len(self.values), Kind.NUMBER)
        for code in np.flatnonzero(np.isnan(self.readings).all(axis=1)).tolist():
            value = self.values[code]
            if is_gap(value):
                kinds[code] = Kind.GAP if name_in(value) else Kind.BLANK
            elif found := quantity(value):
                self.readings[code] = np.array(readings(found[0]), np.float64)
                self.units[code] = found[1]
            else:
                kinds[code] = Kind.TEXT
        self.kind_of_code = kinds.astype(np.uint8)
        self.kinds: np.ndarray = self.kind_of_code[self.codes]

    def _merge(self, merged: Iterable[Area]) -> None:
        allowance = 10 * self.codes.size
        for area in merged:
            covered = self.codes[area.slices]
            covered[...] = covered[:1, :1]
            allowance -= covered.size
            if allowance < 0:
                raise fault_at(area, tr("these merged cells overlap others."))

    def _no_values_as_numbers(self) -> list[int]:
        """The codes that the guess should take for numbers, so that a column of them keeps its
        role and is refused. Where a title or a heading would stand, they count as text."""
        numbers = [code for code, cell in self.no_values.items() if cell.holds_zero]
        others = [code for code, cell in self.no_values.items() if not cell.holds_zero]
        if not others:
            return numbers
        inside = np.isin(self.codes, others) & ~self._heading_places()
        twins = np.zeros(len(self.values), np.int32)
        for code in others:
            twins[code] = len(self.values)
            numbers.append(len(self.values))
            self.no_values[len(self.values)] = self.no_values[code]
            self.values.append(self.values[code])
        self.codes[inside] = twins[self.codes[inside]]
        return numbers

    def _heading_places(self) -> np.ndarray:
        """A title is alone in its row, and not part of a list of numbers. A header has several
        texts, and no more than a title over it."""
        is_text = np.array([isinstance(value, str) for value in self.values])[self.codes]
        filled = np.count_nonzero(self.codes, axis=1)
        texts = np.count_nonzero(is_text & (self.codes > 0), axis=1)
        is_header = (texts > 1) & (np.append(0, filled[:-1]) <= 1)
        lone = np.pad(~is_text & (filled == 1)[:, None], ((1, 1), (0, 0)))
        places: np.ndarray = is_header[:, None] | (lone[1:-1] & ~lone[:-2] & ~lone[2:])
        return places

    @property
    def area(self) -> Area:
        return Area(self.name, 0, 0, *self.codes.shape)

    def text(self, row: int, column: int) -> str:
        """Empty outside the sheet."""
        inside = 0 <= row < len(self.codes) and 0 <= column < self.codes.shape[1]
        return name_in(self.values[self.codes[row, column]]) if inside else ""

    def rough_numbers(self, codes: np.ndarray) -> np.ndarray:
        """Good enough for a guess: whichever decimal mark reads each cell."""
        point, comma = self.readings[codes, 0], self.readings[codes, 1]
        numbers: np.ndarray = np.where(np.isnan(point), comma, point)
        return numbers

    def trimmed(self, area: Area) -> Area | None:
        """Without blank rows and columns around it; None if it is all blank."""
        kinds = self.kinds[area.slices]
        rows, columns = (np.flatnonzero(kinds.any(axis=axis)).tolist() for axis in (1, 0))
        if not rows:
            return None
        top, left = area.top, area.left
        return Area(
            self.name, top + rows[0], left + columns[0], top + rows[-1] + 1, left + columns[-1] + 1
        )


Book = dict[str, Sheet]
"""By name. The one sheet of a text file has an empty name."""
