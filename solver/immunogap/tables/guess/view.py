"""A block of cells, seen as it stands or turned, so that one piece of code reads both ways."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from immunogap.tables.cells import name_in
from immunogap.tables.sheet import Area, Kind, Sheet

_SAMPLE_ROWS = 20_000


@dataclass(frozen=True)
class View:
    sheet: Sheet
    whole: Area
    turned: bool = False

    @cached_property
    def codes(self) -> np.ndarray:
        codes = self.sheet.codes[self.whole.slices]
        return codes.T if self.turned else codes

    @cached_property
    def kinds(self) -> np.ndarray:
        kinds = self.sheet.kinds[self.whole.slices]
        return kinds.T if self.turned else kinds

    @property
    def height(self) -> int:
        return len(self.codes)

    @property
    def width(self) -> int:
        return int(self.codes.shape[1])

    def other_way(self) -> "View":
        return View(self.sheet, self.whole, not self.turned)

    def area(self, rows: range, columns: range) -> Area:
        rows, columns = (columns, rows) if self.turned else (rows, columns)
        top, left = self.whole.top, self.whole.left
        return Area(
            self.sheet.name,
            top + rows.start,
            left + columns.start,
            top + rows.stop,
            left + columns.stop,
        )

    def text(self, row: int, column: int) -> str:
        return name_in(self.sheet.values[self.codes[row, column]])

    def names(self, rows: range, column: int) -> frozenset[str]:
        """In the form in which names are compared."""
        codes = np.flatnonzero(np.bincount(self.codes[rows.start : rows.stop, column]))
        return frozenset(name_in(self.sheet.values[code]).casefold() for code in codes) - {""}

    def numbers(self, rows: range, columns: range) -> np.ndarray:
        return self.sheet.rough_numbers(
            self.codes[rows.start : rows.stop, columns.start : columns.stop]
        )

    def holds_text(self, first_row: int) -> list[bool]:
        """For each column, whether it has more text than numbers from that row on."""
        kinds = self.kinds[first_row : first_row + _SAMPLE_ROWS]
        return list((kinds == Kind.TEXT).sum(axis=0) > (kinds == Kind.NUMBER).sum(axis=0))

    def repeats(self, rows: range, column: int) -> bool:
        """Whether a name comes more than once."""
        return bool(np.bincount(self.codes[rows.start : rows.stop, column])[1:].max(initial=0) > 1)


def one(index: int) -> range:
    return range(index, index + 1)
