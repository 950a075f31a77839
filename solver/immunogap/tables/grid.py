"""Lays a sheet's cells out as a grid of codes, without letting a stray cell make it huge."""

from array import array
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import chain, count, islice
from typing import NamedTuple

import numpy as np

from immunogap.errors import InputError
from immunogap.language import tr
from immunogap.tables.cells import is_blank, name_in, sheet_place

MAX_SHEET_CELLS = 50_000_000
MAX_TEXT_CELLS = 150_000_000

_BATCH_ROWS = 200
# A grid of this size costs little, however few of its cells are filled.
_SMALL_GRID = 20_000
# A larger grid may have this many cells for each that the file spells out, and this many more.
_SPARSEST, _FREE_CELLS = 1000, 2_000_000
# Strays are a few cells that lie beyond at least this many blank rows or columns.
_MOST_STRAYS, _WIDE_GAP = 20, 1000

Cell = tuple[int, int]
"""A row and a column."""


class Grid(NamedTuple):
    values: list[object]
    """Each different cell, by its code. Code 0 is a blank."""
    codes: np.ndarray
    strays: list[tuple[Cell, str]]
    """The cells that were left out for lying far from the rest, with their text."""


class Scatter:
    """Gathers cells by their addresses, so that the blanks between them cost nothing."""

    def __init__(self) -> None:
        self._code_of = _new_codes()
        self._rows, self._columns, self._codes = array("i"), array("i"), array("i")
        self._repeats: list[tuple[range, range, int]] = []

    def put(self, row: int, column: int, value: object) -> None:
        self._rows.append(row)
        self._columns.append(column)
        self._codes.append(self._code_of[value])

    def fill(self, rows: range, columns: range, value: object) -> None:
        if len(rows) == len(columns) == 1:
            self.put(rows.start, columns.start, value)
        elif not is_blank(value):
            self._repeats.append((rows, columns, self._code_of[value]))

    def replace(self, old: object, new: object) -> None:
        """`new` must be in no cell yet, and no more cells may be added."""
        if old in self._code_of:
            self._code_of = {new if v == old else v: code for v, code in self._code_of.items()}

    def grid(self, name: str) -> Grid:
        places = np.array([self._rows, self._columns], np.int32)
        if places.min(initial=0) < 0:
            raise ValueError(tr("a cell lies outside sheet “{sheet}”", sheet=name))
        values, codes = list(self._code_of), np.asarray(self._codes)
        return _laid_out(name, values, places, codes, self._repeats, MAX_SHEET_CELLS)


def grid_of_rows(name: str, rows: Iterable[Sequence[object]]) -> Grid:
    code_of, flat, counts = _new_codes(), array("i"), array("i")
    remaining = iter(rows)
    while batch := list(islice(remaining, _BATCH_ROWS)):
        counts.extend(map(len, batch))
        flat.fromlist(list(map(code_of.__getitem__, chain.from_iterable(batch))))
    values, listed, lengths = list(code_of), np.asarray(flat), np.asarray(counts)
    height, width = max(len(lengths), 1), int(lengths.max(initial=1))
    if height * width > _SMALL_GRID + 4 * np.count_nonzero(listed):
        filled, ends = np.flatnonzero(listed), np.cumsum(lengths)
        row_of = np.searchsorted(ends, filled, side="right")
        places = np.array([row_of, filled - (ends - lengths)[row_of]])
        return _laid_out(name, values, places, listed[filled], [], MAX_TEXT_CELLS)
    check_span(name, (height - 1, width - 1), MAX_TEXT_CELLS)
    codes = np.zeros((height, width), np.int32)
    codes[: len(lengths)][np.arange(width) < lengths[:, None]] = listed
    return Grid(values, codes, [])


def check_span(name: str, corner: Cell, limit: int = MAX_SHEET_CELLS) -> None:
    if (corner[0] + 1) * (corner[1] + 1) > limit:
        raise InputError(
            tr(
                "The cells reach as far as {place}, which is over the limit of {limit:,} cells.",
                place=sheet_place(name, *corner),
                limit=limit,
            )
        )


def _new_codes() -> dict[object, int]:
    return defaultdict(count(1).__next__, {"": 0})


def _laid_out(
    name: str,
    values: list[object],
    places: np.ndarray,
    codes: np.ndarray,
    repeats: list[tuple[range, range, int]],
    limit: int,
) -> Grid:
    """`places` holds the rows and the columns of the single cells."""
    ends = [(rows.stop - 1, columns.stop - 1) for rows, columns, _ in repeats]
    corners = np.array(ends, np.int64).reshape(-1, 2).T
    strays: list[tuple[Cell, str]] = []
    height, width = _shape(places, corners)
    if height * width > _SMALL_GRID + 4 * len(codes):
        filled = ~np.array(list(map(is_blank, values)))[codes]
        places, codes = places[:, filled], codes[filled]
        far = _are_far(places[0], corners[0]) | _are_far(places[1], corners[1])
        for (row, column), code in zip(places.T[far].tolist(), codes[far], strict=True):
            strays.append(((row, column), name_in(values[code])))
        places, codes = places[:, ~far], codes[~far]
        height, width = _shape(places, corners)
    if height * width > _FREE_CELLS + _SPARSEST * (len(codes) + len(repeats)):
        raise _too_spread(name, np.hstack([places, corners]))
    check_span(name, (height - 1, width - 1), limit)
    grid = np.zeros((height, width), np.int32)
    grid[places[0], places[1]] = codes
    for rows, columns, code in repeats:
        grid[rows.start : rows.stop, columns.start : columns.stop] = code
    return Grid(values, grid, strays)


def _shape(places: np.ndarray, corners: np.ndarray) -> tuple[int, int]:
    last_row, last_column = np.maximum(places.max(1, initial=0), corners.max(1, initial=0))
    return int(last_row) + 1, int(last_column) + 1


def _are_far(lines: np.ndarray, repeated_to: np.ndarray) -> np.ndarray:
    """Which cells are strays, going by their rows alone or by their columns alone."""
    reached = int(repeated_to.max(initial=0))
    last = np.sort(np.append(lines[lines > reached], reached))[-_MOST_STRAYS - 1 :]
    gaps = np.flatnonzero(np.diff(last) > _WIDE_GAP)
    far: np.ndarray = lines > last[gaps[0] if len(gaps) else -1]
    return far


def _too_spread(name: str, places: np.ndarray) -> InputError:
    farthest = np.argmax((places[0] + 1.0) * (places[1] + 1.0))
    return InputError(
        tr(
            "There are values as far out as {place}, with little but blanks or repeats on the "
            "way. Delete the cells outside the tables, or move the tables closer together.",
            place=sheet_place(name, *places[:, farthest].tolist()),
        )
    )
