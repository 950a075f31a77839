"""Warns of what is read as written but looks like a slip."""

import re
from collections.abc import Callable, Sequence
from difflib import get_close_matches

import numpy as np

from immunogap.language import number_text, tr
from immunogap.problem.arrays import Floats
from immunogap.tables.apply.lining_up import Labels, Placed
from immunogap.tables.cells import words_of
from immunogap.tables.mapping import NAMES, Note
from immunogap.tables.sheet import Area, CellError

_MARKER = re.compile(r"-1|-?(9{2,}|10{3,})")
_TIMES_LARGER = 5
_LIKENESS = 0.8
_MOST_SUSPECTS = 50


def marker_notes(
    costs: Floats, cell: Callable[[int, int], Area | None], declared: Sequence[float] = ()
) -> list[Note]:
    """People write −1 or 9999 for a forbidden pair, or a number `declared` in a legend. NaN in
    `costs` is one already."""
    values, notes = costs[~np.isnan(costs)], []
    suspects = [value for value in dict.fromkeys(declared) if value in values]
    for value in dict.fromkeys([values.min(), values.max()]) if values.size else ():
        others = values[values != value]
        if not others.size or value % 1 or not _MARKER.fullmatch(f"{value:.0f}"):
            continue
        only_negative = value < 0 <= others.min() and others.max() > 1
        if only_negative or abs(value) >= _TIMES_LARGER * np.abs(others).max() > 0:
            suspects.append(value)
    for value in dict.fromkeys(suspects):
        area = cell(*np.argwhere(costs == value)[0].tolist())
        text = tr(
            "{value} was read as an ordinary number. If it marks a forbidden pair, give it as "
            "the forbidden value (--forbidden-value={value}).",
            value=number_text(value),
        )
        notes.append(Note(f"{area.place}: {text}" if area else text, area))
    return notes


def spelling_notes(pairs: Placed) -> list[Note]:
    """Two names that are nearly alike, and never share a partner, may be one."""
    tasks, agents = (pairs.labels[side] for side in NAMES)
    return [*_alike(agents, tasks), *_alike(tasks, agents)]


def _alike(labels: Labels, partners: Labels) -> list[Note]:
    def apart(one: int, other: int) -> bool:
        theirs = (partners.indices[labels.indices == index] for index in (one, other))
        return not np.isin(next(theirs), next(theirs)).any()

    def described(first: int, second: int) -> dict[str, str]:
        return {
            "first": labels.names[first],
            "first_place": labels.cell_of(first).place,
            "second": labels.names[second],
            "second_place": labels.cell_of(second).place,
        }

    seen: dict[str, int] = {}
    for index, name in enumerate(labels.names):
        if (first := seen.setdefault(name.casefold(), index)) != index and apart(first, index):
            message = tr(
                "“{first}” ({first_place}) and “{second}” ({second_place}) differ only in "
                "capitals. Spell them alike, or clearly apart.",
                **described(first, index),
            )
            raise CellError(labels.cell_of(index), message)

    uses, notes = np.bincount(labels.indices), []
    plain = [" ".join(words_of(name)) or name for name in labels.names]
    common = {plain[index]: index for index in np.flatnonzero(uses > 1).tolist()}
    for index in np.flatnonzero(uses == 1)[:_MOST_SUSPECTS].tolist():
        # Van 11 is no slip for Van 1.
        digits = re.findall(r"\d+", plain[index])
        rivals = [name for name in common if re.findall(r"\d+", name) == digits]
        for near in get_close_matches(
            plain[index], rivals, 1, _LIKENESS if len(plain[index]) > 4 else 0.74
        ):
            if apart(index, common[near]) and not re.search(r"\b\w$", near):
                text = tr(
                    "“{first}” ({first_place}) has only one pair, and was read as different from "
                    "“{second}” ({second_place}). Is it a slip?",
                    **described(index, common[near]),
                )
                notes.append(Note(text, labels.cell_of(index)))
    return notes
