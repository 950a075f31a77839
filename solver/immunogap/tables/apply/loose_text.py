"""Tells the text that may bear on a problem from the titles and headings of its tables."""

import re
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from immunogap.problem.instance import Instance
from immunogap.tables.asides import forbidding_values, is_aside, is_obeyed
from immunogap.tables.blocks import find_blocks
from immunogap.tables.mapping import Role
from immunogap.tables.remarks import Remark, comments_in, remarks_in
from immunogap.tables.sheet import Area, Kind, Sheet
from immunogap.tables.vocabulary import explained_sense, meaning_of

_MOST_WORDS, _LONGEST_NAME, _HEADER_ROWS = 60, 4, 2


class LooseText:
    def __init__(self, problem: Instance, forbidden_value: float | None) -> None:
        self._problem, self._forbidden_value = problem, forbidden_value

    def find(self, sheet: Sheet, unread: np.ndarray, read: list[Area]) -> list[Remark]:
        """`unread` has the kinds of the cells that were neither read nor named in a note."""
        loose = unread == Kind.TEXT
        heads = np.zeros_like(loose)
        for area in _headings(sheet, unread, read):
            heads[area.slices] = loose[area.slices]
        found = [r for r in remarks_in(sheet, sheet.area, heads) if self._says_more(r.text)]
        found += remarks_in(sheet, sheet.area, loose ^ heads)
        return [
            each
            for each in sorted(found, key=lambda each: each.area) + comments_in(sheet)
            if not _only_heads_remarks(each.text)
            and not is_obeyed(each.text, self._forbidden_value)
        ]

    def _says_more(self, title: str) -> bool:
        """Than what the table under it holds."""
        meaning = meaning_of(title)
        if forbidding_values(title) or (is_aside(title) and not explained_sense(title)):
            return True
        if meaning.strict or meaning.limit or meaning.role is Role.COSTS:
            return False
        words = re.findall(r"\w+", title.casefold())[:_MOST_WORDS]
        phrases = (
            " ".join(words[start : start + length])
            for start in range(len(words))
            for length in range(1, min(_LONGEST_NAME + 1, len(words)))
        )
        return any(len(each) > 2 and not each.isdigit() and each in self._names for each in phrases)

    @cached_property
    def _names(self) -> set[str]:
        """An agent is often called by its first name."""
        agents = [name.casefold() for name in self._problem.agents]
        firsts = {name.partition(" ")[0] for name in agents[:1000]}
        firsts = {name for name in firsts if not meaning_of(name).strict}
        return {*agents, *firsts, *map(str.casefold, self._problem.tasks)}


def _only_heads_remarks(text: str) -> bool:
    return " " not in text and meaning_of(text).remarks


def _headings(sheet: Sheet, unread: np.ndarray, read: list[Area]) -> Iterator[Area]:
    """Where titles, headings and the labels of rows stand."""
    blocks = [block.area for block in find_blocks(sheet)]
    for block in blocks:
        inside = [area for area in read if area.overlaps(block)]
        if not inside and unread[block.slices].any():  # it is all remarks
            continue
        yield _titles(sheet, block, blocks)
        for area in inside:
            if area.shape[0] == 1:
                yield Area(sheet.name, area.top, block.left, area.bottom, area.left)
                for names in (other for other in inside if other.shape[0] > other.shape[1] == 1):
                    yield Area(sheet.name, area.top, names.left, area.bottom, names.right)
            if area.shape[0] > 1 or area.top <= block.top + _HEADER_ROWS:
                yield Area(sheet.name, block.top, block.left, area.top, block.right)


def _titles(sheet: Sheet, block: Area, blocks: list[Area]) -> Area:
    """All above a first table. Between two, only the nearest lines: the rest are footnotes."""
    beside = [b for b in blocks if b.top < block.bottom and block.top < b.bottom]
    left = max((b.right for b in beside if b.right <= block.left), default=0)
    above = [b for b in blocks if b.bottom <= block.top and b.left < block.right and left < b.right]
    top = max((b.bottom for b in above), default=0)
    if above:
        used = np.flatnonzero(sheet.kinds[top : block.top, left : block.right].any(axis=1))
        top += int(used[1:][np.diff(used) > 1].max(initial=0))
    return Area(sheet.name, top, left, block.top, block.right)
