"""A sheet of cells, whatever file it came from, and ranges of cells on it."""

import math
import re
from array import array
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import IntEnum
from itertools import chain, count, islice

import numpy as np

from immunogap.errors import InputError
from immunogap.formats.tables.cells import cell_name, column_index, is_gap, name_in, sheet_place
from immunogap.formats.tables.written_numbers import quantity, readings
from immunogap.language import tr

MAX_SHEET_CELLS = 150_000_000
_BATCH_ROWS = 200

Cell = tuple[int, int]
"""A row and a column."""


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
        rows: Iterable[Sequence[object]],
        *,
        merged: Iterable[Area] = (),
        hidden: bool = False,
        hidden_lines: Sequence[Area] = (),
        struck: Sequence[Cell] = (),
        comments: Sequence[tuple[Cell, str]] = (),
        delimiter: str = "",
    ) -> None:
        self.name, self.hidden, self.hidden_lines = name, hidden, hidden_lines
        self.struck, self.comments, self.delimiter = struck, comments, delimiter
        self.values, self.codes = _coded(name, rows)
        for area in merged:
            covered = self.codes[area.slices]
            covered[...] = covered[:1, :1]
        self.readings = np.array(list(map(readings, self.values)), np.float64)
        """By code, with a decimal point and with a comma; NaN where it is no such number."""
        self.units: dict[int, str] = {}
        """By code, the units of cells such as “3 kg” and “1:30”."""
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


def check_cells(name: str, cells: int, limit: int) -> None:
    if cells > limit:
        raise InputError(
            tr(
                "Sheet “{sheet}” spans more than the limit of {limit:,} cells.",
                sheet=name,
                limit=limit,
            )
        )


def _coded(name: str, rows: Iterable[Sequence[object]]) -> tuple[list[object], np.ndarray]:
    known: dict[object, int] = defaultdict(count().__next__)
    code_of, flat, lengths = known.__getitem__, array("i"), array("i")
    code_of("")
    remaining = iter(rows)
    while batch := list(islice(remaining, _BATCH_ROWS)):
        lengths.extend(map(len, batch))
        flat.fromlist(list(map(code_of, chain.from_iterable(batch))))
    shape = max(len(lengths), 1), max(max(lengths, default=1), 1)
    check_cells(name, math.prod(shape), MAX_SHEET_CELLS)
    codes = np.zeros(shape, np.int32)
    codes[: len(lengths)][np.arange(shape[1]) < np.asarray(lengths)[:, None]] = flat
    return list(known), codes
