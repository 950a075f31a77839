"""The tree that lists each agent with its tasks, loads and cost."""

from functools import cache

import numpy as np
from PySide6.QtCore import QItemSelection, QItemSelectionModel, QPoint, Qt, Signal
from PySide6.QtGui import QColor, QIcon, QPixmap
from PySide6.QtWidgets import (
    QHeaderView,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTreeWidget,
    QTreeWidgetItem,
)

from immunogap.formats.reports import value_title
from immunogap.language import number_text, tr
from immunogap.problem import LEFT_OUT, PlanInUse, is_out
from immunogap.problem.rules import Fault, limits_of
from immunogap_app.gui.plan.plan_texts import host_text
from immunogap_app.gui.state.preferences.theme import Theme
from immunogap_app.gui.widgets.bipartite.bars import Gauge, gauges_of
from immunogap_app.gui.widgets.messages import tooltip
from immunogap_app.gui.widgets.table_model import Index
from immunogap_app.gui.widgets.task_drag import TaskDrag
from immunogap_app.gui.widgets.theme import tinted_icon

_NUMBER = Qt.ItemDataRole.UserRole
"""The role in which an agent's row holds its index, and a task's row its place."""
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_Select = QItemSelectionModel.SelectionFlag


class _Aligner(QStyledItemDelegate):
    """Aligns the cells on show, which is quicker than setting it on thousands of rows."""

    def initStyleOption(self, option: QStyleOptionViewItem, index: Index) -> None:
        super().initStyleOption(option, index)
        if index.column():
            is_last = index.column() == index.model().columnCount() - 1
            option.displayAlignment = Qt.AlignmentFlag.AlignCenter if is_last else _RIGHT


class PlanTree(QTreeWidget):
    """Has a row for each agent, with its tasks under it. Tasks can be chosen and dragged."""

    picked = Signal()
    """Tells that the user has chosen other tasks."""

    def __init__(self, theme: Theme) -> None:
        super().__init__()
        self._theme, self._wanted = theme, ""
        self.drawn: PlanInUse | None = None
        """The plan that the rows stand for. It lags behind the document while the tab is hidden."""
        self.agent_rows: dict[int, QTreeWidgetItem] = {}
        self.task_rows: dict[int, QTreeWidgetItem] = {}
        self.drag = TaskDrag(self, self._task_at, self._agent_at)
        self.setAccessibleName(tr("The plan in use"))
        self.setItemDelegate(_Aligner(self))
        self.setUniformRowHeights(True)
        self.setAllColumnsShowFocus(True)
        self.setSelectionMode(QTreeWidget.SelectionMode.ExtendedSelection)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.header().setStretchLastSection(False)
        self.header().setSectionsMovable(False)
        self.itemSelectionChanged.connect(self.picked)

    @property
    def places(self) -> list[int]:
        """The places of the chosen tasks. An agent's row stands for its tasks on show."""
        found: set[int] = set()
        for row in self.selectedItems():
            rows = [row] if row.parent() else _children(row)
            found.update(each.data(0, _NUMBER) for each in rows if not each.isHidden())
        return sorted(found)

    def show_plan(self, in_use: PlanInUse, faults: list[Fault]) -> None:
        """Draw a plan. Within one problem, the choice, folds and scroll position are kept."""
        same = self.drawn is not None and self.drawn.problem is in_use.problem
        places = self.places if same else []
        folded = {agent for agent, row in self.agent_rows.items() if same and not row.isExpanded()}
        scroll = self.verticalScrollBar().value() if same else 0
        self.drawn = in_use
        self.blockSignals(True)
        self.clear()
        self._fill(in_use, faults)
        self.expandAll()
        for agent in folded & set(self.agent_rows):
            self.agent_rows[agent].setExpanded(False)
        if self._wanted:
            self.find_text(self._wanted)
        self.setAutoScroll(False)
        self._select(places)
        self.setAutoScroll(True)
        self.doItemsLayout()
        self.verticalScrollBar().setValue(scroll)
        self.blockSignals(False)

    def choose(self, place: int) -> None:
        """Select only the task in this place, and scroll to it."""
        self._select([place])
        self.scrollToItem(self.task_rows[place])

    def find_text(self, wanted: str) -> None:
        """Show the tasks that match with their agents, and the agents that match with all tasks."""
        self._wanted = wanted = wanted.strip().casefold()
        for row in self.agent_rows.values():
            shown = whole = wanted in row.text(0).casefold()
            for task in _children(row):
                matches = whole or wanted in task.text(0).casefold()
                if task.isHidden() == matches:
                    task.setHidden(not matches)
                shown = shown or matches
            if wanted:
                row.setExpanded(shown)
            row.setHidden(not shown)

    def _select(self, places: list[int]) -> None:
        indices, chosen = [self.indexFromItem(self.task_rows[p]) for p in places], QItemSelection()
        for index in indices:
            chosen.select(index, index.siblingAtColumn(self.columnCount() - 1))
        if indices:
            self.selectionModel().setCurrentIndex(indices[0], _Select.NoUpdate)
            self.selectionModel().select(chosen, _Select.ClearAndSelect)

    def _fill(self, in_use: PlanInUse, faults: list[Fault]) -> None:
        problem, plan = in_use.problem, in_use.plan
        gauges, limits = gauges_of(problem, [plan]), limits_of(problem)
        loads = [gauge.title for gauge in gauges[0]] if problem.limits else [tr("Load")]
        titles = [tr("Agent and tasks"), *loads[: len(limits)], value_title(problem), tr("Was on")]
        self.setColumnCount(len(titles))
        self.setHeaderLabels(titles)
        hosts, places = np.array(plan.assignment), np.arange(problem.task_count)
        penalties = problem.sign * problem.penalties
        values = np.where(hosts == LEFT_OUT, penalties, problem.costs[hosts, places])
        values[(hosts != LEFT_OUT) & problem.forbidden[hosts, places]] = np.nan
        agents = list(range(problem.agent_count))
        if LEFT_OUT in hosts:
            agents.insert(0, LEFT_OUT)
        self.agent_rows, self.task_rows = {}, {}
        for agent in agents:
            own = values[hosts == agent]
            figures = [""] * len(limits) + [_figure(np.nansum(own) or np.nan)]
            if agent != LEFT_OUT:
                fixed = problem.sign * problem.fixed_costs[agent] if len(own) else 0
                total = _figure(np.nansum(own) + fixed)
                figures = [*(gauge.figures for gauge in gauges[agent]), total]
            name = f"{host_text(problem, agent)}  ({len(own)})"
            if is_out(problem, agent) and not len(own):
                name, figures = f"{problem.agents[agent]}  ({tr('out')})", []
            row = self.agent_rows[agent] = self._row(agent, [name, *figures])
            self._dress_agent(row, agent, [] if agent == LEFT_OUT else gauges[agent])
        was = {change.task: _former(change.old_agents) for change in in_use.changes}
        lock = tinted_icon(self._theme, "lock")
        weights = [np.where(hosts == LEFT_OUT, np.nan, e.weights[hosts, places]) for e in limits]
        numbers, figure = np.column_stack([*weights, values]).tolist(), cache(_figure)
        for place, (task, agent) in enumerate(zip(problem.tasks, plan.assignment, strict=True)):
            texts = [task, *map(figure, numbers[place]), was.get(task, "")]
            row = self.task_rows[place] = self._row(place, texts)
            if task in in_use.locked:
                row.setIcon(0, lock)
                row.setToolTip(0, tooltip(tr("Locked: no search moves it.")))
            self.agent_rows[agent].addChild(row)
        self._mark(faults)
        self.addTopLevelItems(list(self.agent_rows.values()))
        self._fit_columns(max(was.values(), key=len, default=""))

    def _row(self, number: int, texts: list[str]) -> QTreeWidgetItem:
        row = QTreeWidgetItem([" ".join(texts[0].splitlines()), *texts[1:]])
        row.setData(0, _NUMBER, number)
        return row

    def _dress_agent(self, row: QTreeWidgetItem, agent: int, gauges: list[Gauge]) -> None:
        colours, font, swatch = self._theme.colours, self.font(), QPixmap(10, 10)
        font.setBold(True)
        swatch.fill(colours.agent(agent))
        row.setIcon(0, QIcon(swatch))
        row.setFont(0, font)
        for column in range(self.columnCount()):
            row.setBackground(column, QColor(colours.window))
        for column, gauge in enumerate(gauges, start=1):
            if gauge.broken:
                row.setForeground(column, QColor(colours.danger))
                row.setText(column, "! " + row.text(column))

    def _mark(self, faults: list[Fault]) -> None:
        for fault in faults:
            rows = [self.task_rows[place] for place in fault.places]
            for row in rows + [self.agent_rows[agent] for agent in fault.agents]:
                row.setForeground(0, QColor(self._theme.colours.danger))
                row.setToolTip(0, tooltip(fault.text))

    def _fit_columns(self, longest_former: str) -> None:
        """Size the columns from the agents' rows alone, which are the widest and few."""
        header, last = self.header(), self.columnCount() - 1
        width_of = self.fontMetrics().horizontalAdvance
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        for column in range(1, last + 1):
            texts = [row.text(column) for row in (self.headerItem(), *self.agent_rows.values())]
            if column == last:
                texts.append(longest_former)
            header.resizeSection(column, min(max(map(width_of, texts)) + 16, 120))
            header.setSectionHidden(column, column == last and not longest_former)
            alignment = _RIGHT if column < last else Qt.AlignmentFlag.AlignCenter
            self.headerItem().setTextAlignment(column, alignment)

    def _task_at(self, point: QPoint) -> int | None:
        row = self.itemAt(point)
        return row.data(0, _NUMBER) if row and row.parent() else None

    def _agent_at(self, point: QPoint) -> int | None:
        row = self.itemAt(point)
        return (row.parent() or row).data(0, _NUMBER) if row else None


def _children(row: QTreeWidgetItem) -> list[QTreeWidgetItem]:
    return [child for index in range(row.childCount()) if (child := row.child(index))]


def _figure(value: float) -> str:
    return "" if np.isnan(value) else number_text(round(float(value), 9))


def _former(agents: list[str] | None) -> str:
    return tr("new") if agents is None else ", ".join(agents) or tr("no agent")
