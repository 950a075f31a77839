"""Finds the grids in a block: columns headed by names, and the margins around them."""

import re
from collections import Counter
from dataclasses import dataclass, replace
from functools import partial
from itertools import groupby

import numpy as np

from immunogap.tables.cells import without_affix
from immunogap.tables.guess.edges import Edges
from immunogap.tables.guess.findings import Axis, Findings, Series
from immunogap.tables.guess.totals import skip_totals
from immunogap.tables.guess.view import one
from immunogap.tables.mapping import OF_AGENTS, Range, Role
from immunogap.tables.remarks import is_contact, remark_notes, remarks_in
from immunogap.tables.sheet import Kind
from immunogap.tables.vocabulary import meaning_of

_FULL = (Role.MOST, Role.WEIGHTS)
"""Margins that have a value for every name."""
_MOST_MARGINS = 5
_WORD = re.compile(r"[^\W_]+")


@dataclass(frozen=True)
class GridRun:
    """The columns of one grid."""

    columns: list[int]
    title: str = ""
    """A heading of its own, over the names or in each of them."""
    affix: str = ""


def find_runs(edges: Edges) -> list[GridRun]:
    """None if the block is a list."""
    if edges.around.is_titled_as_list:
        return []
    numeric = [c for c in edges.filled if c != edges.name_column and not edges.is_text[c]]
    if not edges.has_header:
        return [GridRun(numeric)] if len(numeric) > 1 and edges.view.height > 1 else []
    if runs := _runs_by_affix(edges, numeric):
        return runs
    columns = _without_margins(edges, _named_columns(edges, numeric))
    by_title = groupby(columns, partial(_title_over, edges))
    return [GridRun(list(columns), title) for title, columns in by_title]


def _without_margins(edges: Edges, columns: list[int]) -> list[int]:
    """An outer column under an unknown heading is no name if the margin rows leave it blank, or
    speak of it, or if it has a role and a known heading parts it from the names."""
    rows = (
        [r for r in margin_rows(edges, edges.rows) if meaning_of(edges.label(r)).role in _FULL]
        if columns
        else []
    )
    spoken = frozenset().union(*(meaning_of(edges.label(row)).subject for row in rows))
    filled = np.array(edges.view.kinds[rows].any(axis=0))
    has_weights = any(m.role is Role.WEIGHTS and m.is_heading for m in edges.meanings)

    def is_margin(column: int, inner: int) -> bool:
        meaning = edges.meanings[column]
        if edges.is_ours or edges.headings[column].casefold() in edges.around.listed:
            return False
        if (
            meaning.role
            and abs(column - inner) > 1
            and edges.meanings[(column + inner) // 2].is_heading
        ):
            return True
        is_bare = not filled[column] and filled[columns].sum() > 1
        return is_bare and bool(meaning.role or meaning.subject & spoken or not has_weights)

    kept = list(columns)
    for end, inner in ((-1, -2), (0, 1)):
        while len(kept) > 2 and is_margin(kept[end], kept[inner]):
            kept.pop(end)
    return kept


def _title_over(edges: Edges, column: int) -> str:
    """Headings over the names that say nothing of the numbers, such as regions, part no grids."""
    title = edges.over[column] if edges.over else ""
    repeats = len(set(edges.headings)) < len(edges.headings) - 1
    return title if repeats or meaning_of(title).role else ""


def _runs_by_affix(edges: Edges, numeric: list[int]) -> list[GridRun]:
    """Headings such as “Cost Ana”, “Cost Bob”, “Hours Ana” and “Hours Bob”."""

    def affix_of(column: int) -> str:
        heading = edges.headings[column]
        if asked := re.fullmatch(r"(.+?) ?\[.+\]", heading):  # as a form heads a question's rows
            return asked[1] if not edges.meanings[column].unit else ""
        words = _WORD.findall(heading)
        if (
            len(words) < 2
            or heading.casefold() in edges.around.named
            or edges.meanings[column].role in OF_AGENTS
        ):
            return ""
        telling = (
            w for w in (words[0], words[-1]) if meaning_of(w).role in (Role.COSTS, Role.WEIGHTS)
        )
        return next(telling, "")

    runs = [GridRun(list(cs), affix, affix) for affix, cs in groupby(numeric, affix_of) if affix]
    names = [
        frozenset(without_affix(edges.headings[c], run.affix).casefold() for c in run.columns)
        for run in runs
    ]
    uses = Counter(names)
    return [
        run
        for run, each in zip(runs, names, strict=True)
        if len(each) > 1 and (uses[each] > 1 or each <= edges.around.listed)
    ]


def _named_columns(edges: Edges, numeric: list[int]) -> list[int]:
    around, caption = edges.around, edges.around.caption.role
    heads = {c: edges.headings[c].casefold() for c in edges.filled if c != edges.name_column}
    certain = around.named if edges.is_ours else around.listed
    listed = [column for column, head in heads.items() if head in certain]
    unknown = [c for c in numeric if heads[c] and not edges.meanings[c].is_heading]
    if caption is not Role.COSTS:
        unknown = [column for column in unknown if heads[column] not in around.shared]
    columns = sorted({*listed, *unknown})
    if edges.is_ours:
        return columns
    if not (edges.view.kinds[1:, columns] == Kind.NUMBER).any():
        return []
    if listed or any(heads[column] in around.named for column in unknown):
        return columns
    # Beside a list's own columns, a few unknown ones are just more about its tasks or agents.
    roles = {edges.meanings[column].role for column in numeric} - {None}
    costs_elsewhere = around.has_costs and caption not in (Role.COSTS, Role.WEIGHTS)
    is_list = (costs_elsewhere and roles) or (Role.COSTS in roles and len(unknown) < 3)
    return [] if is_list or caption in OF_AGENTS or len(unknown) < 2 else columns


def margin_rows(edges: Edges, rows: range) -> list[int]:
    """Rows such as “Max hours”, before or after a grid's own."""
    view, around = edges.view, edges.around
    if edges.name_column is None:
        return []

    full = [
        c for c in edges.filled if edges.meanings[c].role in _FULL and edges.meanings[c].is_heading
    ]
    has_weights = any(edges.meanings[c].role is Role.WEIGHTS for c in full)
    is_filled = np.array(view.kinds[:, full].any(axis=1))

    def is_margin(row: int) -> bool:
        label = edges.label(row)
        meaning, is_named = meaning_of(label), label.casefold() in around.named
        if label.casefold() in around.listed or (is_named and edges.is_ours):
            return False
        if meaning.is_heading:
            return meaning.role is not None or meaning.derived or meaning.total
        # A row without the capacity that the others have is no agent.
        is_bare = not is_filled[row] and is_filled[rows.start : rows.stop].sum() > 1
        if is_bare and not is_named and not (has_weights and meaning.role is None and label):
            return True
        # “Max crates” is a margin where “Crates” is a heading, and “Max Planck” is not.
        return meaning.role in OF_AGENTS and not is_named and around.mentions(meaning.subject)

    filled, margins = [row for row in rows if view.kinds[row].any()], list[int]()
    # What follows the capacities, such as “Already booked”, is no task either.
    for place in range(max(len(filled) - _MOST_MARGINS, 2), len(filled) - 1):
        row, *after = filled[place:]
        is_last = meaning_of(edges.label(row)).role is Role.MOST and is_margin(row)
        are_names = any(is_filled[r] or edges.label(r).casefold() in around.named for r in after)
        if is_last and not are_names and not edges.is_ours:
            filled, margins = filled[:place], filled[place:]
            break
    for end in (0, -1):
        while len(filled) > 1 and is_margin(filled[end]):
            margins.append(filled.pop(end))
    return sorted(margins)


def add_grid(
    edges: Edges, run: GridRun, rows: range, down: Axis, margins: list[int], found: Findings
) -> set[int]:
    """Returns the columns that it took."""
    view = edges.view
    whole = across = range(run.columns[0], run.columns[-1] + 1)
    if edges.has_header:
        with_margins = range(whole.start, min(whole.stop + 2, view.width))
        kept = skip_totals(view.other_way(), with_margins, [0], found, edges.is_ours)
        across = range(whole.start, min(whole.stop, kept.stop))
    between = set(across).difference(run.columns)
    strays = {c for c in between if edges.meanings[c].remarks or edges.meanings[c].is_heading}
    found.skipped += [Range(Role.IGNORED, view.area(range(view.height), one(c))) for c in strays]
    found.strays += [view.area(rows, one(c)) for c in strays if not edges.is_text[c]]
    for column in strays:
        if edges.is_text[column] and not is_contact(edges.headings[column]):
            area = view.area(rows, one(column))
            found.remarks[area] = remark_notes(remarks_in(view.sheet, area))

    axis = edges.column_axis(across, run.affix)
    label, meaning = (
        (run.title, meaning_of(run.title)) if run.title else edges.around.of_grid(edges.corner)
    )
    numbers = view.numbers(rows, across)
    grid = Series(
        view.area(rows, across), label, meaning, (axis, down) if view.turned else (down, axis)
    )
    blank_or_zero = np.nan_to_num(numbers) == 0
    is_empty = (blank_or_zero | ((numbers == 1) & (meaning.role is None))).all()
    is_empty = bool(is_empty) and not (meaning.plain or meaning.limit)
    found.series.append(replace(grid, ranks=_are_ranks(numbers), empty=is_empty))
    found.series += filter(None, (_margin(edges, row, across, axis, down.size) for row in margins))
    return set(whole) - strays


def _margin(edges: Edges, row: int, across: range, axis: Axis, row_count: int) -> Series | None:
    view = edges.view
    label = edges.label(row)
    meaning, axes = edges.meaning_of(label), [axis]
    filled = view.kinds[row, across.start : across.stop] > Kind.BLANK
    count = int(filled.sum())
    if not count or not label or (meaning.total and meaning.role is None):
        return None
    # After a blank row, a shorter row of capacities has one for each row, or one for all.
    stands_apart = meaning.role is Role.MOST and not view.kinds[row - 1].any()
    if stands_apart and filled[:count].all() and count in {1, row_count} - {len(across)}:
        across, axes = across[:count], [Axis(count)] * (count > 1)
    total = float(np.nansum(view.numbers(one(row), across)))
    return Series(view.area(one(row), across), label, meaning, tuple(axes), total=total)


def _are_ranks(numbers: np.ndarray) -> bool:
    def in_rows(table: np.ndarray) -> bool:
        ordered = np.sort(table, axis=1)
        return bool(((ordered == np.arange(1, table.shape[1] + 1)) | np.isnan(ordered)).all())

    return bool((numbers > 1).any()) and (in_rows(numbers) or in_rows(numbers.T))
