"""Quotes text that was not read, since it may say that the problem is another one."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from immunogap.language import tr
from immunogap.tables.cells import name_in, singular, words_of
from immunogap.tables.mapping import Note
from immunogap.tables.sheet import Area, Kind, Sheet, around
from immunogap.tables.words import CONTACT

_MOST_QUOTED, _MOST_LOOKED_AT, _LONGEST = 5, 200, 120


@dataclass(frozen=True)
class Remark:
    text: str
    area: Area
    is_comment: bool = False


def remarks_in(sheet: Sheet, area: Area, wanted: np.ndarray | None = None) -> list[Remark]:
    """Each different text at its first cell. Past a few hundred, the last stands for the rest."""
    rows, columns = np.nonzero(sheet.kinds[area.slices] == Kind.TEXT if wanted is None else wanted)
    rows, columns = rows + area.top, columns + area.left
    firsts = np.sort(np.unique(sheet.codes[rows, columns], return_index=True)[1]).tolist()
    return [
        Remark(sheet.text(rows[at], columns[at]), Area.of_cell(sheet.name, rows[at], columns[at]))
        for at in firsts[:_MOST_LOOKED_AT] + firsts[_MOST_LOOKED_AT:][-1:]
    ]


def comments_in(sheet: Sheet) -> list[Remark]:
    return [
        Remark(name_in(text), Area.of_cell(sheet.name, *cell), is_comment=True)
        for cell, text in sheet.comments
        if text.strip()
    ]


def is_contact(heading: str) -> bool:
    return not CONTACT.isdisjoint(map(singular, words_of(heading)))


def remark_notes(remarks: Sequence[Remark]) -> list[Note]:
    """Of one sheet."""
    notes = [Note(_quoted(each), each.area) for each in remarks[:_MOST_QUOTED]]
    if rest := [each.area for each in remarks[_MOST_QUOTED:]]:
        area = around(rest)
        notes.append(Note(tr("More text was not read, in {place}.", place=area.place), area))
    return notes


def shortened(text: str) -> str:
    return text if len(text) <= _LONGEST else text[: _LONGEST - 1].rstrip() + "…"


def _quoted(remark: Remark) -> str:
    name, place = shortened(remark.text), remark.area.place
    if remark.is_comment:
        return tr("Not read: the comment “{name}” ({place}).", name=name, place=place)
    return tr("Not read: “{name}” ({place}).", name=name, place=place)
