"""Finds the rows of a table that are no tasks and no agents: totals, headings, repeated headers."""

import numpy as np

from immunogap.tables.guess.findings import Findings
from immunogap.tables.guess.view import View, one
from immunogap.tables.mapping import Range, Role
from immunogap.tables.sheet import Kind
from immunogap.tables.vocabulary import Meaning, is_total, meaning_of

_MOST_SUMMED = 100_000
_MOST_TOTALS = 5000


def skip_totals(
    view: View, rows: range, names: list[int], found: Findings, certain_only: bool
) -> range:
    """Record the rows to skip, and return the others, without those at the end.

    `names` are the columns of names. With `certain_only`, a total must add up.
    """
    roles: dict[int, Role] = dict.fromkeys(_headings(view, rows, names), Role.IGNORED)
    start = rows.start
    for row in _suspects(view, rows, names):
        label = " ".join(view.text(row, column) for column in names).strip() or view.text(row, 0)
        meaning = meaning_of(label)
        if row in roles or found.wants(label):
            continue
        above = np.setdiff1d(np.arange(max(rows.start, row - _MOST_SUMMED), row), list(roles))
        adds_up = any(_sums_up(view, row, part, meaning) for part in (above[above >= start], above))
        is_unpaired = not all(view.kinds[row, names])
        # A total that is out of date, or was never calculated, still is no task.
        is_plain = meaning.strict and len(names) < 2 and row >= rows.stop - 3 and not certain_only
        says_so = meaning.total and meaning.role in (None, Role.COSTS)
        if adds_up or (says_so and (is_unpaired or is_plain)):
            roles[row], start = Role.TOTAL, row + 1
    found.skipped += [
        Range(role, view.area(one(row), range(view.width))) for row, role in sorted(roles.items())
    ]
    stop = rows.stop
    while stop > rows.start + 1 and (stop - 1 in roles or not view.kinds[stop - 1].any()):
        stop -= 1
    return range(rows.start, stop)


def _headings(view: View, rows: range, names: list[int]) -> list[int]:
    """The header again, or a section's title after a blank row."""
    if not rows.start or not names or view.turned:
        return []
    codes, kinds = view.codes[rows.start : rows.stop], view.kinds[rows.start - 1 : rows.stop]
    repeated = (codes == view.codes[rows.start - 1]).all(axis=1) & (
        view.kinds[rows.start - 1] == Kind.TEXT
    ).any()
    filled = np.count_nonzero(kinds, axis=1)
    titles = (filled[1:] == 1) & (kinds[1:, 0] == Kind.TEXT) & (filled[:-1] == 0)
    return (np.flatnonzero(repeated | titles) + rows.start).tolist()


def _suspects(view: View, rows: range, names: list[int]) -> list[int]:
    """Those with a word such as Total in their name, and the last."""
    is_pair = len(names) > 1 and view.kinds[rows.stop - 1, names].all()
    suspects = {rows.stop - 1} if names and not is_pair else set()
    for column in {*names, 0} if names else ():
        codes = view.codes[rows.start : rows.stop, column]
        texts = {
            code: view.sheet.values[code] for code in np.flatnonzero(np.bincount(codes)).tolist()
        }
        totals = [code for code, text in texts.items() if isinstance(text, str) and is_total(text)]
        suspects.update(
            (np.flatnonzero(np.isin(codes, totals))[-_MOST_TOTALS:] + rows.start).tolist()
        )
    return sorted(suspects - {rows.start})


def _sums_up(view: View, row: int, above: np.ndarray, label: Meaning) -> bool:
    """Without a telling name, it takes several sums of several numbers to be sure."""
    numeric = np.flatnonzero(view.kinds[row] == Kind.NUMBER)
    if not len(numeric) or len(above) < (1 if label.total and label.strict else 2):
        return False
    numbers = view.sheet.rough_numbers(view.codes[np.ix_(np.append(above, row), numeric)])
    numbers = np.nan_to_num(numbers, posinf=0, neginf=0)
    parts, last = numbers[:-1], numbers[-1]
    if label.total and label.strict:
        summaries = parts.sum(axis=0), parts.mean(axis=0)
        return any(np.isclose(each, last, rtol=1e-3).mean() >= 0.5 for each in summaries)
    is_sum = np.isclose(parts.sum(axis=0), last).all()
    if label.total:
        return bool(is_sum)
    is_telling = ((parts > 0).sum(axis=0) > 2).all() and (len(last) > 2 or not view.kinds[row, 0])
    return bool(is_sum and is_telling)
