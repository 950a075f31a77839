"""The table of the solution set."""

import math

from PySide6.QtCore import QItemSelection, QItemSelectionModel, Qt
from PySide6.QtGui import QColor, QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QHeaderView

from immunogap.language import number_text, tr
from immunogap.problem import relative_gap
from immunogap.problem.rules import has_rules, limit_title
from immunogap_app.descriptions import percent_text
from immunogap_app.gui.state.document.moment import SolutionRow
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.row_table import RowTable
from immunogap_app.gui.widgets.table_model import Column
from immunogap_app.gui.widgets.text_size import follow_font


class SolutionTable(RowTable[SolutionRow]):
    """Lists the plans of the generation on show, and keeps its selection as the workspace's."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(tr("Solution set"), self._columns(), self._colour)
        self._workspace, self._search = workspace, workspace.search
        self._syncing = False
        self.sortByColumn(0, Qt.SortOrder.AscendingOrder)

        self.selectionModel().selectionChanged.connect(self._publish_selection)
        self.setTextElideMode(Qt.TextElideMode.ElideMiddle)  # a share after a long name stays
        self.horizontalHeader().sortIndicatorChanged.connect(self._refresh)
        workspace.selection.changed.connect(self._refresh)
        workspace.store.watch(self._fit_columns, "problem")
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.setHorizontalScrollMode(self.ScrollMode.ScrollPerPixel)
        follow_font(self, self._fit_columns)
        self._refresh()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._workspace.selection.choose([])
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_columns()

    def _fit_columns(self) -> None:
        """Give each column its heading's width and an equal share of any room that is left."""
        header, metrics = self.horizontalHeader(), self.fontMetrics()
        widths = [
            max(map(metrics.horizontalAdvance, (column.title, "000.00%"))) + metrics.height()
            for column in self._columns()
        ]
        spare = max(self.viewport().width() - sum(widths), 0)
        if self._workspace.document.problem.limits:  # a limit's name needs more than an equal share
            more = min(spare, 20 * metrics.averageCharWidth())
            widths[-1], spare = widths[-1] + more, spare - more
        for place, width in enumerate(widths):
            header.resizeSection(place, width + (spare + place) // len(widths))

    def _refresh(self) -> None:
        if self._syncing:
            return
        self._syncing = True
        model, moment = self.rows_model, self._search.moment
        model.set_rows(moment.rows if moment else [])
        chosen, selection = set(self._workspace.selection.plans), QItemSelection()
        for place, row in enumerate(model.rows):
            if chosen and row.plan in chosen:
                selection.select(model.index(place, 0), model.index(place, model.columnCount() - 1))
        self.selectionModel().select(selection, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        self._syncing = False

    def _publish_selection(self) -> None:
        if self._syncing:
            return
        self._syncing = True
        indexes = self.selectionModel().selectedRows()
        self._workspace.selection.choose([self.rows_model.rows[i.row()].plan for i in indexes])
        self._syncing = False

    def _colour(self, row: SolutionRow) -> QColor | None:
        return None if row.rank else QColor(self._workspace.theme.colours.danger)

    def _gap(self, row: SolutionRow) -> float | None:
        moment, known = self._search.moment, self._workspace.document.known
        if moment is None or moment.result.best is None or row.rank is None:
            return None
        reference = known.value if known else moment.result.best.objective
        return relative_gap(row.plan.objective, reference)

    def _tightest(self, row: SolutionRow) -> str:
        problem = self._workspace.document.problem
        agent = problem.agents[row.tightest_agent]
        fullness = "∞" if math.isinf(row.fullness) else percent_text(row.fullness, 0)
        limit = limit_title(problem.all_limits[row.tightest_limit])
        if row.short:
            return tr("{agent} (short of {limit})", agent=agent, limit=limit)
        if not row.fullness and has_rules(problem):
            return "–"
        return f"{agent} ({limit} {fullness})" if problem.limits else f"{agent} ({fullness})"

    def _columns(self) -> list[Column[SolutionRow]]:
        return [
            Column(
                tr("Rank"),
                tr("Best first. The least infeasible antibodies follow, and are not solutions."),
                _rank_text,
                lambda row: row.rank or math.inf,
            ),
            Column(
                tr("Objective"),
                tr("The total cost or profit, which the paper calls affinity."),
                lambda row: number_text(row.plan.objective),
                lambda row: row.plan.objective,
            ),
            Column(
                tr("Gap"),
                tr("How far from the known optimum; without one, from the best of this set."),
                lambda row: percent_text(self._gap(row)),
                lambda row: math.inf if (gap := self._gap(row)) is None else gap,
            ),
            Column(
                tr("Distance"),
                tr("The share of tasks that go to another agent than in the best solution."),
                lambda row: percent_text(row.distance, 0),
                lambda row: row.distance,
            ),
            Column(
                tr("Tightest agent"),
                tr(
                    "The agent that uses the greatest share of a capacity or limit, and that share."
                ),
                self._tightest,
                lambda row: row.fullness,
            ),
        ]


def _rank_text(row: SolutionRow) -> str:
    if row.rank is None:
        return tr("infeasible")
    return f"{row.rank} ({row.plan.found_by})" if row.plan.found_by else str(row.rank)
