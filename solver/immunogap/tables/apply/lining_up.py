"""Finds the task and the agent of each cell of a range: the names that are in line with it."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import product

import numpy as np

from immunogap.language import tr
from immunogap.problem.arrays import Integers
from immunogap.tables.cells import name_in, without_affix
from immunogap.tables.mapping import (
    NAMES,
    SKIPPED,
    Mapping,
    Range,
    Role,
    sides_for,
)
from immunogap.tables.sheet import Area, Book, CellError, Kind, Sheet, fault_at

_Found = dict[Role, tuple[tuple[Area, ...], int]]
"""For each side, the ranges that make up its names, and the axis along which they run."""


@dataclass(frozen=True, eq=False)
class Labels:
    """The names of a range's rows (axis 0) or columns (axis 1)."""

    area: Area
    axis: int
    lines: Integers
    names: list[str]
    """The different ones, in order of appearance."""
    indices: Integers
    """For each line, its place among the names."""

    def cell(self, position: int) -> Area:
        line, area = self.lines[position], self.area
        return Area.of_cell(area.sheet, *((area.top, line) if self.axis else (line, area.left)))

    def cell_of(self, index: int) -> Area:
        return self.cell(int(np.argmax(self.indices == index)))


@dataclass(frozen=True, eq=False)
class Placed:
    """A range without its skipped and empty lines, and with its names."""

    source: Range
    area: Area
    sheet: Sheet
    rows: Integers
    columns: Integers
    labels: dict[Role, Labels] = field(default_factory=dict)

    @cached_property
    def codes(self) -> np.ndarray:
        return self.sheet.codes[:, self.columns][self.rows]

    @property
    def holds_pairs(self) -> bool:
        return len(self.labels) == 2 and len({each.axis for each in self.labels.values()}) == 1

    def cell(self, flat: int) -> Area:
        row, column = divmod(int(flat), len(self.columns))
        return Area.of_cell(self.area.sheet, self.rows[row], self.columns[column])


class Liner:
    def __init__(self, book: Book, mapping: Mapping) -> None:
        self._book, self._mapping = book, mapping
        self._skipped = mapping.areas(*SKIPPED)
        self._affixes = {each.area: each.affix for each in mapping.of(*NAMES)}
        self._read: dict[tuple[object, ...], Labels] = {}

    def place(self, source: Range, area: Area) -> Placed:
        area = self._clipped(area)
        sheet, found = self._book[area.sheet], self._names_for(area)
        pairs = self._are_pairs(found, area)
        found = {side: names for side, names in found.items() if side in sides_for(source.role)}
        if len(found) == 2 and not pairs and found[Role.TASKS][1] == found[Role.AGENTS][1]:
            del found[Role.AGENTS]
        lines = [self._kept(area, axis) for axis in (0, 1)]
        filled = sheet.kinds[:, lines[1]][lines[0]] != Kind.BLANK
        for axis in (0, 1):
            used = filled.any(axis=1 - axis)
            beside = [part for parts, along in found.values() if along == axis for part in parts]
            for part in beside:
                kinds = sheet.kinds[part.top] if axis else sheet.kinds[:, part.left]
                used = used | (kinds[lines[axis]] != Kind.BLANK)
            if beside or min(area.shape) > 1:
                lines[axis] = lines[axis][used]
        labels = {
            role: self._labels(parts, axis, lines[axis], pairs)
            for role, (parts, axis) in found.items()
        }
        return Placed(source, area, sheet, lines[0], lines[1], labels)

    def listed(self, area: Area) -> Labels:
        """The names of a range of names."""
        axis = int(area.shape[0] == 1 and area.shape[1] > 1)
        lines, kinds = self._kept(area, axis), self._book[area.sheet].kinds[area.slices].ravel()
        lines = lines[kinds[lines - area.span(axis).start] != Kind.BLANK]
        return self._labels((area,), axis, lines, True)

    def unmatched(self, placed: Placed) -> list[Area]:
        """The names in line with a range that lie beyond its ends."""
        cells = []
        for labels in placed.labels.values():
            lines, span = self._kept(labels.area, labels.axis), placed.area.span(labels.axis)
            lines = lines[(lines < span.start) | (lines >= span.stop)]
            beyond = replace(labels, lines=lines)
            cells += [beyond.cell(position) for position in range(len(lines))]
        return [cell for cell in cells if placed.sheet.kinds[cell.slices].any()]

    def _clipped(self, area: Area) -> Area:
        """Without skipped lines at its ends, or blank cells that stick out beyond its names."""
        rows, columns = (self._kept(area, axis).tolist() for axis in (0, 1))
        if rows and columns:
            area = Area(area.sheet, rows[0], columns[0], rows[-1] + 1, columns[-1] + 1)
        filled = self._book[area.sheet].trimmed(area) or area
        for names in self._mapping.areas(*NAMES):
            if _in_line(names, filled, 0):
                area = replace(
                    area, top=max(area.top, names.top), bottom=min(area.bottom, names.bottom)
                )
            if _in_line(names, filled, 1):
                area = replace(
                    area, left=max(area.left, names.left), right=min(area.right, names.right)
                )
        return area

    def _kept(self, area: Area, axis: int) -> Integers:
        span = area.span(axis)
        kept = np.ones(len(span), bool)
        for skipped in self._skipped:
            if skipped.covers(area, 1 - axis) and not skipped.covers(area, axis):
                cut = skipped.span(axis)
                kept[max(cut.start - span.start, 0) : max(cut.stop - span.start, 0)] = False
        return np.flatnonzero(kept) + span.start

    def _names_for(self, area: Area) -> _Found:
        """The nearest of each side."""
        found = {}
        for side in NAMES:
            options = [
                (_distance(names, area, axis), names, axis)
                for names in self._mapping.areas(side)
                for axis in (0, 1)
                if _in_line(names, area, axis)
            ]
            if options:
                _, nearest, axis = min(options)
                parts = [
                    n for _, n, along in options if along == axis and self._joins(n, nearest, axis)
                ]
                found[side] = tuple(sorted(parts)), axis
            else:
                self._refuse_short_names(side, area)
        return found

    def _refuse_short_names(self, side: Role, area: Area) -> None:
        for names, axis in product(self._mapping.areas(side), (0, 1)):
            is_parallel = names.shape[1 - axis] == 1 < names.shape[axis] < area.shape[axis]
            if is_parallel and area.covers(names, axis) and not self._parted(names, area, axis):
                cause = tr("the names in {names} do not reach all of these.", names=names.place)
                raise fault_at(area, cause)

    def _joins(self, names: Area, nearest: Area, axis: int) -> bool:
        """Two columns of one table make one name, such as a course and its section."""
        if names == nearest or axis or names.span(0) != nearest.span(0):
            return names == nearest
        return not self._parted(names, nearest, axis)

    def _parted(self, one: Area, other: Area, axis: int) -> bool:
        """Whether a blank line runs between two parallel ranges."""
        low, high = sorted(area.span(1 - axis).start for area in (one, other))
        kinds, span = self._book[one.sheet].kinds, one.span(axis)
        between = (kinds.T if axis else kinds)[max(span.start - 1, 0) : span.stop, low:high]
        return not between.any(axis=0).all()

    def _are_pairs(self, found: _Found, values: Area) -> bool:
        """Rather than a grid, or a list of tasks that happens to stand beside a list of agents."""
        if len(found) < 2:
            return False
        ((tasks, *_), axis), ((agents, *_), other_axis) = found.values()
        if axis != other_axis or values.shape[1 - axis] > 1:
            return False
        codes = (self._book[area.sheet].codes[area.slices] for area in (tasks, agents))
        return not self._parted(tasks, agents, axis) or any(
            np.bincount(each.ravel())[1:].max(initial=0) > 1 for each in codes
        )

    def _labels(self, parts: tuple[Area, ...], axis: int, lines: Integers, repeats: bool) -> Labels:
        key = parts, axis, len(lines), int(lines.sum())
        if key not in self._read:
            self._read[key] = _read_labels(self._book[parts[0].sheet], parts, axis, lines)
            if affix := self._affixes.get(parts[0]):
                names = [without_affix(name, affix) for name in self._read[key].names]
                self._read[key] = replace(self._read[key], names=names)
            if repeats:
                self._read[key] = _filled_down(self._read[key])
        labels = self._read[key]
        if "" in labels.names:
            raise fault_at(labels.cell_of(labels.names.index("")), tr("a name is missing."))
        if not repeats and len(labels.names) < len(lines):
            second = int(np.argmax(labels.indices != np.arange(len(lines))))
            index = labels.indices[second]
            message = tr(
                "“{name}” is in both {first} and {second}.",
                name=labels.names[index],
                first=labels.cell_of(index).place,
                second=labels.cell(second).place,
            )
            raise CellError(labels.cell(second), message)
        return labels


def _in_line(names: Area, values: Area, axis: int) -> bool:
    if names.shape[1 - axis] != 1 or not names.covers(values, axis) or names.overlaps(values):
        return False
    # A margin of a grid lies across the names that it is not in line with.
    return values.shape[axis] > 1 or names.shape[axis] == 1


def _distance(names: Area, values: Area, axis: int) -> tuple[bool, int]:
    """Names stand before their values more often than after them."""
    steps = values.span(1 - axis).start - names.span(1 - axis).start
    return steps < 0, abs(steps)


def _read_labels(sheet: Sheet, parts: tuple[Area, ...], axis: int, lines: Integers) -> Labels:
    names: list[str] = [""]
    indices = np.zeros(len(lines), np.int64)
    for part in parts:
        codes = sheet.codes[part.top, lines] if axis else sheet.codes[lines, part.left]
        keys = indices * len(sheet.values) + codes
        distinct, firsts, inverse = np.unique(keys, return_index=True, return_inverse=True)
        places: dict[str, int] = {}
        place_of = np.empty(len(distinct), np.int64)
        for which in np.argsort(firsts).tolist():
            before, code = divmod(int(distinct[which]), len(sheet.values))
            name = f"{names[before]} {name_in(sheet.values[code])}".strip()
            place_of[which] = places.setdefault(name, len(places))
        names, indices = list(places), place_of[inverse]
    return Labels(parts[0], axis, lines, names, indices)


def _filled_down(labels: Labels) -> Labels:
    """Where each name stands only once, on the first row of its group, it holds for them all."""
    if "" not in labels.names[1:]:
        return labels
    named = labels.indices != labels.names.index("")
    if named.sum() >= len(labels.names) or 3 * (~named).sum() < len(named):
        return labels
    return replace(
        labels, names=[name for name in labels.names if name], indices=named.cumsum() - 1
    )
