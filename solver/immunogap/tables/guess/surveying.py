"""Goes through the blocks of a file, tells what kind of table each is, and gathers their series."""

from immunogap.tables.blocks import find_blocks
from immunogap.tables.guess.columns import column_series
from immunogap.tables.guess.edges import Edges
from immunogap.tables.guess.findings import Findings, Series
from immunogap.tables.guess.grids import add_grid, find_runs, margin_rows
from immunogap.tables.guess.pairs import name_columns, pair_axes
from immunogap.tables.guess.surroundings import Glance, Surroundings
from immunogap.tables.guess.totals import skip_totals
from immunogap.tables.guess.view import View, one
from immunogap.tables.mapping import GROUPS, Range, Role
from immunogap.tables.sheet import CellError, Sheet
from immunogap.tables.vocabulary import meaning_of

# Blocks are compared in pairs. Any beyond these are named as unread.
_MOST_BLOCKS = 300


def survey_sheets(sheets: list[Sheet], use: tuple[str, ...]) -> Findings:
    found = Findings(use)
    blocks = [(sheet, block) for sheet in sheets for block in find_blocks(sheet)][:_MOST_BLOCKS]
    glances = [Glance(sheet, block, len(find_blocks(sheet)) == 1) for sheet, block in blocks]
    for glance in glances:
        around = Surroundings(glance, glances)
        try:
            if around.caption.role not in GROUPS or not _add_groups(glance.view, around, found):
                _add_table(Edges(glance.view, around), found)
        except CellError as fault:
            found.faults.append(fault)
    found.skipped[:] = dict.fromkeys(found.skipped)
    return found


def _add_table(edges: Edges, found: Findings) -> None:
    view = edges.view
    if pair := name_columns(edges, found):
        rows = skip_totals(view, edges.rows, list(pair), found, certain_only=False)
        rest = [column for column in edges.filled if column not in pair]
        found.series += column_series(
            edges, rows, pair_axes(edges, rows, pair, found), rest, found, True
        )
        return

    names = [] if edges.name_column is None else [edges.name_column]
    rows, runs = skip_totals(view, edges.rows, names, found, edges.is_ours), find_runs(edges)
    margins = margin_rows(edges, rows) if runs else []
    if margins:  # a total may stand between the grid and its margins
        body = [row for row in rows if row not in margins and view.kinds[row].any()]
        rows = skip_totals(view, range(body[0], body[-1] + 1), names, found, edges.is_ours)
    axis, taken = edges.row_axis(rows), set(names)
    for run in runs:
        taken |= add_grid(edges, run, rows, axis, margins, found)
    rest = [column for column in edges.filled if column not in taken]
    series = column_series(edges, rows, (axis,), rest, found, titled=not runs)
    found.series += series
    if axis.areas and not (series or runs):
        found.lists.append(axis)


def _add_groups(view: View, around: Surroundings, found: Findings) -> bool:
    """Whether it has a group of task names on each row, perhaps after the group's own name."""
    corner = view.text(0, 0)
    has_header = meaning_of(corner).strict and corner.casefold() not in around.named
    rows = range(int(has_header), view.height)
    names = [view.names(rows, column) for column in range(view.width)]
    are_tasks = [2 * len(each & around.named) >= len(each) for each in names]
    columns = range(0 if are_tasks[0] else 1, view.width)
    if not rows or len(columns) < 2 or not all(are_tasks[1:]):
        return False
    found.series.append(Series(view.area(rows, columns), around.title, around.caption, ()))
    if columns.start:
        found.skipped.append(Range(Role.IGNORED, view.area(rows, one(0))))
    return True
