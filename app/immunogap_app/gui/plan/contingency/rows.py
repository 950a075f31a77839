"""The rows of the Contingency tab, which fill in where they stand."""

import math

from PySide6.QtCore import QEvent
from PySide6.QtGui import QColor

from immunogap import Instance
from immunogap.language import tr
from immunogap.planning import change_title, objective_change
from immunogap.planning.contingency import Contingency
from immunogap_app.descriptions import difference_text
from immunogap_app.gui.state.planning.table_search import Table
from immunogap_app.gui.state.preferences.theme import Theme
from immunogap_app.gui.widgets.row_table import RowTable
from immunogap_app.gui.widgets.table_model import Column


def badness(entry: Contingency) -> float:
    """Return a key that sorts by extra cost, in which having no fallback is the worst."""
    return _last_if_none(entry.extra_cost)


class ContingencyRows(RowTable[Contingency]):
    """Sorts its rows again only when the search has ended and the pointer is elsewhere."""

    def __init__(self, theme: Theme, problem: Instance) -> None:
        super().__init__(tr("Contingency"), _columns(problem, None), self._colour, wraps=True)
        self._theme = theme
        self._table: Table | None = None
        self._is_searching = False
        self.setSelectionMode(self.SelectionMode.SingleSelection)

    def show_table(self, problem: Instance, table: Table | None, is_searching: bool) -> None:
        """Show another table afresh, or update the rows of the same one where they stand."""
        model, self._is_searching = self.rows_model, is_searching
        if table is not self._table or table is None:
            self._table = table
            self.clearSelection()
            columns = _columns(problem, table)
            model.set_columns(columns)
            model.set_rows(table.rows if table else [])
            widths = self.fontMetrics().horizontalAdvance
            for place, column in enumerate(columns[1:], start=1):
                self.setColumnWidth(place, widths(column.title) + 14)
            self.setColumnWidth(1, max(self.columnWidth(1), widths(tr("not searched")) + 10))
            return
        latest = {id(row.scenario): row for row in table.rows}
        model.rows[:] = [latest[id(row.scenario)] for row in model.rows]
        self.viewport().update()
        if not self.underMouse():
            self._settle()

    def leaveEvent(self, event: QEvent) -> None:
        super().leaveEvent(event)
        self._settle()

    def _settle(self) -> None:
        model, chosen = self.rows_model, self.current_row()
        if self._table and not self._is_searching:
            model.set_rows(sorted(self._table.rows, key=badness, reverse=True))
            if chosen and chosen is not self.current_row():
                self.selectRow(model.rows.index(chosen))

    def _colour(self, entry: Contingency) -> QColor | None:
        lacking = entry.is_searched and entry.plan is None
        return QColor(self._theme.colours.danger) if lacking else None


def _last_if_none(value: float | None) -> float:
    return math.inf if value is None else value


def _columns(problem: Instance, table: Table | None) -> list[Column[Contingency]]:
    ranks = list(table.plan_report.ranked) if table else []

    def extra(entry: Contingency) -> str:
        if entry.extra_cost is not None:
            text = difference_text(problem, entry.extra_cost)
            # Until the row is searched, the figure is only that of the set's fallback.
            return text if entry.is_searched else f"{'≤' if problem.sense == 'min' else '≥'} {text}"
        if not entry.is_searched:
            return tr("not searched")
        return tr("none exists") if entry.is_proved else tr("none found")

    def fewest(entry: Contingency) -> str:
        if entry.nearest is None:
            return ""
        return f"{len(entry.nearest.moves)} ({difference_text(problem, entry.nearest.extra_cost)})"

    return [
        Column(
            tr("Disruption"),
            tr("A pair of the plan lost, an agent's capacity cut, or an agent out."),
            lambda entry: entry.description,
            lambda entry: entry.description,
            numeric=False,
        ),
        Column(
            change_title(problem),
            tr("The best fallback's total, less that of the plan in use."),
            extra,
            lambda entry: objective_change(problem, badness(entry)),
        ),
        Column(
            tr("Moves"),
            tr("How many tasks change agent."),
            lambda entry: "" if entry.moves is None else str(entry.moves),
            lambda entry: _last_if_none(entry.moves),
        ),
        Column(
            tr("Proved"),
            tr("That no fallback is better, or that there is none."),
            lambda entry: "✓" if entry.is_proved else "",
            lambda entry: entry.is_proved,
        ),
        Column(
            tr("Fewest moves"),
            tr("The fewest moves found to do, and what that fallback changes in the total."),
            fewest,
            lambda entry: len(entry.nearest.moves) if entry.nearest else math.inf,
        ),
        Column(
            tr("In the set"),
            tr("The rank of the best plan in the set that survives it."),
            lambda entry: "–" if entry.fallback is None else str(ranks[entry.fallback]),
            lambda entry: math.inf if entry.fallback is None else ranks[entry.fallback],
        ),
    ]
