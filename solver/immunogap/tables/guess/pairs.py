"""Recognises a table with one row a pair, by its two columns of names."""

from itertools import combinations

import numpy as np

from immunogap.language import tr
from immunogap.tables.guess.edges import Edges
from immunogap.tables.guess.findings import Axis, Findings
from immunogap.tables.guess.view import View, one
from immunogap.tables.mapping import NAMES, Role
from immunogap.tables.sheet import Area, Kind, fault_at

_MOST_NAME_COLUMNS = 8
_SAMPLE_ROWS = 20_000
_DISTINCT_SHARE = 0.7


def name_columns(edges: Edges, found: Findings) -> tuple[int, int] | None:
    view, meanings = edges.view, edges.meanings
    roles = {meanings[c].role for c in edges.filled if not edges.is_text[c] or meanings[c].plain}
    if edges.is_ours or not roles - {Role.CHOICES}:
        return None
    rows = range(edges.rows.start, min(view.height, _SAMPLE_ROWS))
    options = [column for column in edges.filled if _may_name(edges, column)][:_MOST_NAME_COLUMNS]
    if len(options) == 1 and view.repeats(rows, options[0]):
        options = sorted(options + _id_column(edges, rows, options[0], found))

    def merit(pair: tuple[int, int]) -> tuple[bool, bool, bool, float, int]:
        """First, three reasons to take it for pairs."""
        first, second = (meanings[column] for column in pair)
        opposed = {first.side, second.side} == set(NAMES)
        distinct = len(np.unique(_keys(view, rows, pair))) / len(rows)
        crossed = all(view.repeats(rows, column) for column in pair) and distinct > _DISTINCT_SHARE
        literal = opposed and first.literal and second.literal
        is_count = second.plural and not edges.is_text[pair[1]]
        headed = opposed and Role.COSTS in roles and (literal or not is_count)
        one_word = sum(len(edges.headings[column].split()) == 1 for column in pair)
        return literal and (headed or crossed), headed, crossed, distinct, one_word

    best = max(combinations(options, 2), key=merit, default=None)
    is_whole = {Role.COSTS, Role.MOST} <= roles and not edges.around.has_costs
    return best if best and (any(merit(best)[:3]) or is_whole) else None


def _may_name(edges: Edges, column: int) -> bool:
    meaning = edges.meanings[column]
    has_other_use = meaning.role or meaning.remarks or meaning.timetable
    return not has_other_use and (edges.is_text[column] or meaning.names_a_kind)


def pair_axes(
    edges: Edges, rows: range, columns: tuple[int, int], found: Findings
) -> tuple[Axis, Axis]:
    view = edges.view
    _refuse_overlong_rows(edges)
    parts = [[column] for column in columns]
    if (extra := _distinguishing_column(edges, rows, columns)) is not None:
        owner = next((k for k in (0, 1) if edges.meanings[columns[k]].side is Role.TASKS), 0)
        heading, names = edges.headings[extra], edges.headings[columns[owner]]
        question = tr("Some rows name the same pair, and differ in “{column}”.", column=heading)
        readings = {
            heading: tr(
                "different tasks, named by “{column}” and “{names}”", column=heading, names=names
            ),
            names: tr("the same task, named by “{names}” alone", names=names),
        }
        if found.ask(question, readings) == 0:
            parts[owner].append(extra)
    first, second = (
        Axis(
            len(folded := view.names(rows, part[0])),
            tuple(view.area(rows, one(column)) for column in part),
            folded,
            edges.headings[part[0]],
        )
        for part in parts
    )
    return first, second


def sole_determinant(view: View, rows: range, column: int, axes: tuple[Axis, ...]) -> Axis | None:
    """The axis whose name alone decides the column's value."""
    sample = slice(rows.start, min(rows.stop, _SAMPLE_ROWS))
    values = view.codes[sample, column].copy()
    # A number is the same with a currency's sign and without.
    is_number = view.kinds[sample, column] == Kind.NUMBER
    codes = values[is_number]
    _, first, same = np.unique(
        view.sheet.rough_numbers(codes), return_index=True, return_inverse=True
    )
    values[is_number] = codes[first][same]
    deciding = []
    for axis in axes:
        names = view.sheet.codes[axis.areas[0].slices].ravel()[: len(values)][values > 0]
        keys = names.astype(np.int64) * len(view.sheet.values) + values[values > 0]
        if len(np.unique(keys)) == len(np.unique(names)):
            deciding.append(axis)
    return deciding[0] if len(deciding) == 1 else None


def _id_column(edges: Edges, rows: range, names: int, found: Findings) -> list[int]:
    """Whole numbers under an unknown heading, which tell apart the rows of each name."""
    view = edges.view
    options = [
        column
        for column in edges.filled
        if edges.meanings[column].role is None
        and all(map(str.isdigit, view.names(rows, column)))
        and view.repeats(rows, column)
        and len(np.unique(_keys(view, rows, (names, column)))) == len(rows)
    ]
    if len(options) < 2:
        return options
    readings = {edges.headings[column]: f"“{edges.headings[column]}”" for column in options}
    return [options[found.ask(tr("Which column holds names?"), readings)]]


def _keys(view: View, rows: range, columns: tuple[int, ...]) -> np.ndarray:
    first, second = (view.codes[rows.start : rows.stop, c].astype(np.int64) for c in columns)
    return first * len(view.sheet.values) + second


def _distinguishing_column(edges: Edges, rows: range, columns: tuple[int, int]) -> int | None:
    """A column without a role in which two rows of the same pair differ."""
    view, meanings = edges.view, edges.meanings
    spare = [
        c
        for c in edges.filled
        if c not in columns and meanings[c].role is None and not meanings[c].remarks
    ]
    if not spare:
        return None
    named = np.flatnonzero(view.kinds[rows.start : rows.stop, list(columns)].all(axis=1))
    keys = _keys(view, rows, columns)[named]
    order = np.argsort(keys, kind="stable")
    again = np.flatnonzero(np.diff(keys[order]) == 0)
    earlier, later = (named[order[again + step]] + rows.start for step in (0, 1))
    differing = [c for c in spare if (view.codes[earlier, c] != view.codes[later, c]).any()]
    return min(differing, key=lambda column: not edges.is_text[column], default=None)


def _refuse_overlong_rows(edges: Edges) -> None:
    view = edges.view
    if not edges.has_header or not view.sheet.delimiter or view.turned or view.kinds[0, -1]:
        return
    width = int(np.flatnonzero(view.kinds[0])[-1]) + 1
    beyond = view.kinds[1:, width] == Kind.NUMBER
    if beyond.any() and not beyond.all():
        row = view.whole.top + 1 + int(np.argmax(beyond))
        raise fault_at(
            Area.of_cell(view.sheet.name, row, view.whole.left + width),
            tr(
                "the row has more cells than the header. A name or number that holds the delimiter "
                "must be in quotation marks."
            ),
        )
