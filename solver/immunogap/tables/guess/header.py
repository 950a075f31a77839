"""Finds which way round a block lies, and whether its first rows are headings."""

import re
from dataclasses import replace

import numpy as np

from immunogap.tables.guess.surroundings import Surroundings
from immunogap.tables.guess.view import View, one
from immunogap.tables.mapping import OF_AGENTS, OF_TASKS
from immunogap.tables.sheet import Kind
from immunogap.tables.vocabulary import meaning_of

OUR_CORNER = "task \\ agent"
"""In the workbooks that ImmunoGAP writes, where any name at all may follow."""

_MOST_HEADINGS = 30
_UNIT = re.compile(r"(?i)(R|US)?[$€£]|USD|EUR|BRL|GBP|un\.?|units?|unidades?|pcs")


def take_upper_header(view: View) -> tuple[View, list[str]]:
    """With a row of headings over the header, such as “Cost” over the agents' names and “Hours”
    over them again: the block without that row, and what stands over each column."""
    if view.height < 3 or (view.kinds[:2] == Kind.NUMBER).any() or units_row(view):
        return view, []
    numeric = (view.kinds[2:1000] == Kind.NUMBER).any(axis=0)
    if 2 * (view.kinds[1, numeric] == Kind.TEXT).sum() <= max(numeric.sum(), 2):
        return view, []
    if len(set(view.codes[0].tolist())) == view.width and view.kinds[0].all():
        return view, []  # a whole header, and then a row with text for numbers
    over: list[str] = []
    for column in range(view.width):
        over.append(view.text(0, column) or (over[-1] if over else ""))
    return View(view.sheet, replace(view.whole, top=view.whole.top + 1)), over


def units_row(view: View) -> list[str]:
    """The second row, if it only gives the units of the headings above it."""
    if view.height < 3 or (view.kinds[:2] == Kind.NUMBER).any():
        return []
    cells = [view.text(1, column).strip("()[] ") for column in range(view.width)]
    units = [cell for cell, kind in zip(cells, view.kinds[1], strict=True) if kind == Kind.TEXT]
    is_unit = (_UNIT.fullmatch(cell) or meaning_of(f"({cell})").unit for cell in units)
    return cells if view.kinds[1, 0] != Kind.TEXT and any(is_unit) else []


def heading_on_own_row(view: View) -> str:
    """The names' heading, such as “Project”, if it has its own row, as in a pandas pivot."""
    is_alone = view.height > 2 and view.kinds[1, 0] == Kind.TEXT and not view.kinds[1, 1:].any()
    return view.text(1, 0) if is_alone and meaning_of(view.text(1, 0)).names_a_kind else ""


def lies_across(view: View, around: Surroundings) -> bool:
    """Whether it is a list with its headings down the side."""
    if view.height == 1:
        return view.width > 1 and bool((view.kinds == Kind.NUMBER).any())
    if around.own_names:
        return around.own_names <= view.other_way().names(range(view.width), 0)
    if view.height > _MOST_HEADINGS or view.text(0, 0) == OUR_CORNER:
        return False
    across = (meaning_of(view.text(0, c)) for c in range(1, min(view.width, _MOST_HEADINGS)))
    if any(meaning.role and meaning.strict for meaning in across):
        return False
    down = [view.text(row, 0) for row in range(view.height)]
    return (
        _are_single_numbers(view, down, around)
        or _are_headings(down[1:], around)
        or (view.height == 2 and _is_names_over_numbers(view, around))
    )


def _are_single_numbers(view: View, labels: list[str], around: Surroundings) -> bool:
    """Such as “Capacity, 40” and “Max tasks, 3”."""
    if view.width != 2 or view.kinds[0, 1] != Kind.NUMBER:
        return False
    are_names = not around.named.isdisjoint(map(str.casefold, labels))
    rules = (m.strict and m.role in (*OF_AGENTS, *OF_TASKS) for m in map(meaning_of, labels))
    return not are_names and any(rules)


def _are_headings(labels: list[str], around: Surroundings) -> bool:
    meanings = [meaning_of(label) for label in labels if label]
    return (
        any(meaning.role for meaning in meanings)
        and all(meaning.is_heading or meaning.names_a_kind for meaning in meanings)
        and around.listed.isdisjoint(map(str.casefold, labels))
    )


def _is_names_over_numbers(view: View, around: Surroundings) -> bool:
    top = view.other_way().names(range(view.width), 0)
    are_names = (view.kinds[0] != Kind.NUMBER).all()
    are_names = are_names or (around.is_titled_as_list and top in around.edges)
    if view.width > 2 and around.caption.role in (*OF_AGENTS, *OF_TASKS):
        return bool(view.kinds[1, 1:].max() == Kind.NUMBER and (are_names or top & around.named))
    has_own_name = view.kinds[1, 0] == Kind.TEXT or meaning_of(view.text(0, 0)).heads_names
    has_numbers = view.width > 1 and (view.kinds[1] == Kind.NUMBER).any()
    return bool(are_names and has_numbers and not has_own_name)


def has_worded_header(view: View) -> bool:
    top = view.kinds[0]
    all_words = not (top == Kind.NUMBER).any()
    if view.height == 1:
        return all_words and view.width > 2
    if view.text(0, 0) == OUR_CORNER or (all_words and meaning_of(view.text(0, 0)).names_a_kind):
        return True
    numeric = ~np.array(view.holds_text(1)) & (view.kinds[1:1000] == Kind.NUMBER).any(axis=0)
    if not numeric.any():
        return all_words
    words = np.flatnonzero(numeric & (top == Kind.TEXT)).tolist()
    return bool(
        len(words) > (top[numeric] == Kind.NUMBER).sum()
        or (all_words and top[0] == Kind.BLANK and top[1:].all())
        or any(meaning_of(view.text(0, column)).is_heading for column in words if column)
    )


def has_numbered_header(view: View, around: Surroundings) -> bool:
    """Numbers along the top are names if the corner allows it, and something backs it."""
    top = view.kinds[0]
    if min(view.height, view.width) < 2 or top[0] == Kind.NUMBER:
        return False
    if not top[1:].all() or not (top[1:] == Kind.NUMBER).any():
        return False
    corner, names_down = view.text(0, 0), view.holds_text(1)[0]
    across, down = range(1, view.width), range(1, view.height)
    names = view.other_way().names(across, 0)
    if corner == OUR_CORNER or (not corner and names_down):
        return True
    if top[0] == Kind.TEXT and not names_down:
        return bool((view.kinds[1:, 0] == Kind.NUMBER).any())
    if corner:
        backed = meaning_of(corner).names_a_kind or around.has_ids(names)
        return backed and corner.casefold() not in around.listed
    steps = np.diff(view.numbers(one(0), across)[0]), np.diff(view.numbers(down, one(0))[:, 0])
    count_up = len(steps[0]) > 1 and all((each == 1).all() for each in steps)
    return count_up or names in around.edges or view.names(down, 0) in around.edges
