"""Cuts a sheet into its separate tables, each with the captions that stand above it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from weakref import WeakKeyDictionary

import numpy as np

from immunogap.tables.asides import is_aside
from immunogap.tables.sheet import Area, Kind, Sheet
from immunogap.tables.vocabulary import meaning_of

_MOST_BLOCKS = 200


@dataclass(frozen=True)
class Block:
    area: Area
    captions: tuple[str, ...]
    """The nearest first."""


_found: WeakKeyDictionary[Sheet, list[Block]] = WeakKeyDictionary()


def find_blocks(sheet: Sheet) -> list[Block]:
    if sheet not in _found:
        titles: list[Area] = []
        areas = list(_cut(sheet, sheet.area, titles, _MOST_BLOCKS))
        _found[sheet] = [Block(area, _captions(sheet, area, areas, titles)) for area in areas]
    return _found[sheet]


def _cut(sheet: Sheet, whole: Area, titles: list[Area], allowance: int) -> Iterator[Area]:
    area = sheet.trimmed(whole)
    if area is None:
        return
    rows = _Rows(sheet, area)
    # A list of names has one text a row too, but no gaps and many rows.
    lead = int(np.argmin(rows.lone)) if not rows.lone.all() else len(rows.lone)
    if lead == len(rows.lone) > 3 and area.shape[1] == 1 and not rows.after_blank.any():
        yield area
        return
    if lead:
        for row in rows.used[:lead].tolist():
            column = area.left + int(
                np.argmax(sheet.kinds[area.top + row, area.left : area.right] > 0)
            )
            titles.append(Area.of_cell(area.sheet, area.top + row, column))
        yield from _cut(
            sheet, replace(area, top=area.top + int(rows.used[lead - 1]) + 1), titles, allowance
        )
        return
    parts = _side_by_side(sheet, area)
    if len(parts) == 1:
        starts = [area.top + start for start in rows.starts()]
        parts = [replace(area, top=a, bottom=b) for a, b in pairwise([*starts, area.bottom])]
    if len(parts) == 1 or len(parts) > allowance:
        yield area
        return
    for part in parts:
        yield from _cut(sheet, part, titles, allowance // 2)


class _Rows:
    """The rows of an area that are not blank."""

    def __init__(self, sheet: Sheet, area: Area) -> None:
        self.sheet, self.area = sheet, area
        kinds = sheet.kinds[area.slices]
        self.used = np.flatnonzero(kinds.any(axis=1))
        self.kinds = kinds[self.used]
        self.after_blank = np.diff(self.used, prepend=-1) > 1
        self.wordy = (self.kinds == Kind.TEXT).any(axis=1) & ~(self.kinds == Kind.NUMBER).any(
            axis=1
        )
        self.lone = self.wordy.copy()
        """It holds one text, which may be merged across several cells."""
        codes = np.where(self.kinds[self.wordy], sheet.codes[area.slices][self.used[self.wordy]], 0)
        self.lone[self.wordy] = (
            (codes == 0) | (codes == codes.max(axis=1, initial=0)[:, None])
        ).all(axis=1)

    def starts(self) -> list[int]:
        """The rows at which a new table, or its title, begins."""
        starts, header = [0], 0
        numbered = self.after_blank & (self.kinds[:, 0] != Kind.NUMBER) & (len(self.used) < 5000)
        for row in np.flatnonzero(self.wordy | numbered)[1 if self.wordy[0] else 0 :].tolist():
            if row <= header:
                continue
            following = row
            while following < len(self.used) and self.lone[following]:
                following += 1
            if self._begins(row, following, header):
                starts.append(int(self.used[row]))
                header = following
        return starts

    def _begins(self, row: int, first: int, header: int) -> bool:
        """`first` is the next row, from this one on, that is more than a title."""
        gap = bool(self.after_blank[row])
        title = self.sheet.text(
            self.area.top + self.used[row], self.area.left + int(np.argmax(self.kinds[row] > 0))
        )
        if first == len(self.used):
            return gap or is_aside(title)
        ours, theirs = self._codes(first), self._codes(header)
        same_heads = (
            len(ours) > 2
            and (ours[1:] == theirs[1:]).all()
            and (self.wordy[first] or self.kinds[header, 0] != Kind.NUMBER)
        )
        meaning = meaning_of(title)
        if first > row and meaning.role and (meaning.strict or gap):
            return True
        filled = self.kinds[row][self.kinds[row] > 0].tolist()
        if gap and filled == [Kind.TEXT, Kind.NUMBER] and meaning.role:  # a single number, by name
            return bool(np.diff(np.flatnonzero(self.kinds[row]))[0] == 1)
        if same_heads:  # a header that is merely repeated begins nothing
            return bool(ours[0] != theirs[0]) or (
                first > row and len(set(self.kinds[header + 1, :2].tolist())) > 1
            )
        heads = self.wordy[first] and (
            (self.kinds[first, 1:] == Kind.TEXT).any() or meaning.heads_names
        )
        if heads and self.wordy[header:row][1:].all() and row > header + 1:
            # In a table of text, a row that names what others name is one of them.
            above = self.sheet.codes[self.area.slices][self.used[header + 1 : row], 1:]
            return (gap or first > row) and not np.isin(ours[1:][ours[1:] > 0], above).any()
        shifted = gap and np.argmax(self.kinds[first] > 0) != np.argmax(self.kinds[row - 1] > 0)
        counting = self.sheet.rough_numbers(ours[self.kinds[first] == Kind.NUMBER])
        numbered = len(counting) > 1 and (counting == np.arange(1, len(counting) + 1)).all()
        return bool((heads and (gap or first > row)) or (shifted and numbered))

    def _codes(self, row: int) -> np.ndarray:
        return self.sheet.codes[self.area.slices][int(self.used[row]), :]


def _side_by_side(sheet: Sheet, area: Area) -> list[Area]:
    filled = np.flatnonzero(sheet.kinds[area.slices].any(axis=0)) + area.left
    runs = np.split(filled, np.flatnonzero(np.diff(filled) > 1) + 1)
    parts: list[Area] = []
    for run in runs:
        part = replace(area, left=int(run[0]), right=int(run[-1]) + 1)
        if parts and _continues(sheet, parts[-1], part):
            part = replace(part, left=parts.pop().left)
        parts.append(part)
    return parts


def _continues(sheet: Sheet, left: Area, right: Area) -> bool:
    """Whether the blank column between them is only a spacer."""
    ours, theirs = sheet.trimmed(left), sheet.trimmed(right)
    if ours is None or theirs is None or theirs.top != ours.top or theirs.bottom > ours.bottom:
        return False
    kinds, left_kinds = sheet.kinds[theirs.slices], sheet.kinds[ours.slices]
    heads, left_heads = sheet.codes[theirs.slices][0], sheet.codes[ours.slices][0]
    if np.isin(heads[kinds[0] == Kind.TEXT], left_heads).any() or _Rows(sheet, theirs).starts()[1:]:
        return False
    if len(kinds) > 1 and (kinds[1] == Kind.TEXT).sum() > 1 and not (kinds[1] == Kind.NUMBER).any():
        return False  # the first row is a title
    if not (kinds[1:] == Kind.TEXT).any():
        return True
    names = sheet.codes[ours.slices][:, 0]
    repeats = np.bincount(names)[1:].max(initial=0) > 1
    return theirs.bottom == ours.bottom and bool(repeats or not (left_kinds == Kind.NUMBER).any())


def _captions(sheet: Sheet, area: Area, blocks: list[Area], titles: list[Area]) -> tuple[str, ...]:
    above = [
        b.bottom
        for b in blocks
        if b.bottom <= area.top and b.left < area.right and area.left < b.right
    ]
    beside = max(
        (
            b.right
            for b in blocks
            if b.right <= area.left and b.top < area.bottom and area.top < b.bottom
        ),
        default=0,
    )
    ours = [
        t
        for t in titles
        if max(above, default=0) <= t.top <= area.top and beside <= t.left < area.right
    ]
    return tuple(sheet.text(t.top, t.left) for t in sorted(ours, reverse=True))
