"""Makes a series of each column of a list, of a table of pairs, or beside a grid."""

from dataclasses import replace

import numpy as np

from immunogap.tables.guess.edges import Edges
from immunogap.tables.guess.findings import Axis, Findings, Series
from immunogap.tables.guess.pairs import sole_determinant
from immunogap.tables.guess.surroundings import mostly_among
from immunogap.tables.guess.view import one
from immunogap.tables.mapping import GROUPS, NUMERIC, Role
from immunogap.tables.vocabulary import SIGNS, Meaning, meaning_of, under_caption


def column_series(
    edges: Edges,
    rows: range,
    axes: tuple[Axis, ...],
    columns: list[int],
    found: Findings,
    titled: bool,
) -> list[Series]:
    """`titled` says whether the block's title is about these columns, and not about a grid."""
    view, around = edges.view, edges.around
    totals = [each.area for each in found.skipped if each.role is Role.TOTAL and each.area]
    areas = {column: view.area(rows, one(column)) for column in columns}
    columns = [c for c in columns if not any(total.contains(areas[c]) for total in totals)]
    is_sole = sum(not edges.is_text[column] for column in columns) == 1
    is_single = len(rows) == 1 and not axes[0].areas
    result = []
    for column in columns:
        label, meaning = edges.headings[column], edges.meanings[column]
        if edges.is_text[column] or meaning.timetable:
            meaning = _of_text(edges, rows, column, axes, has_grid=not titled)
            if meaning.role is None:
                continue
        elif column and (sign := view.text(rows.start, column - 1)) in SIGNS:
            meaning = under_caption(meaning_of(sign), meaning)
        elif meaning.role is Role.CHOICES and around.named:  # numbers, which must name agents
            meaning = meaning if view.names(rows, column) <= around.named else Meaning()
        elif len(axes) == 1 and meaning.role is Role.WEIGHTS and around.caption.role is Role.COSTS:
            pass  # each task's hours are weights, even on a sheet named Costs
        elif titled and (is_sole or meaning.role is around.caption.role):
            meaning = under_caption(around.caption, meaning)
            if not label or (meaning.subject and edges.meanings[column].plain):
                label = around.title
        series = Series(areas[column], label, meaning, () if is_single else axes)
        if len(axes) == 2:
            decider = sole_determinant(view, rows, column, axes)
            result.append(replace(series, in_pairs=True, depends_on=decider))
        else:
            result.append(replace(series, total=float(np.nansum(view.numbers(rows, one(column))))))
    return result


def _of_text(
    edges: Edges, rows: range, column: int, axes: tuple[Axis, ...], has_grid: bool
) -> Meaning:
    """Text may be groups or choices. Under a heading such as “cost”, it is a fault."""
    meaning, around = edges.meanings[column], edges.around
    if meaning.role in (*GROUPS, Role.CHOICES) or (meaning.role in NUMERIC and meaning.plain):
        return meaning
    if meaning.remarks:
        return Meaning()
    if around.caption.role in GROUPS and around.caption.strict:
        return around.caption
    names = edges.view.names(rows, column)
    if meaning.timetable and len(names) < axes[0].size:
        return replace(meaning, role=Role.APART)
    is_preference = meaning.role is Role.COSTS and not meaning.sense
    is_wish = meaning.role is Role.COSTS or around.caption.role in (Role.COSTS, Role.CHOICES)
    are_agents = mostly_among(names, around.listed) and (is_wish or not around.has_costs)
    # A few agents' names, as under “Must be done by”, are not everyone's choices.
    filled = int(np.count_nonzero(edges.view.kinds[rows.start : rows.stop, column]))
    are_agents = are_agents and (
        2 * filled > len(rows) or meaning.role is Role.COSTS or not has_grid
    )
    if len(axes) == 1 and (is_preference or are_agents):
        return replace(meaning, role=Role.CHOICES)
    return Meaning()
