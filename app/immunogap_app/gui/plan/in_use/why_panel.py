"""The panel that explains why a task is where it is."""

from functools import partial

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QHeaderView, QTableView

from immunogap.formats.reports import value_title
from immunogap.language import number_text, tr
from immunogap.planning.explaining import Alternative, alternatives
from immunogap.problem import PlanInUse
from immunogap_app.descriptions import difference_text
from immunogap_app.gui.plan.in_use.answer_stream import AnswerStream
from immunogap_app.gui.plan.in_use.plan_tool import PlanTool
from immunogap_app.gui.plan.plan_texts import MoveText, move_counts, moves_to
from immunogap_app.gui.state.document import step_titles
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.fields import make_action
from immunogap_app.gui.widgets.row_table import RowTable
from immunogap_app.gui.widgets.table_model import Column

APPLY_COLUMN = 4


class WhyPanel(PlanTool):
    """Lists what giving a task to each other agent would take, and applies the row's moves."""

    def __init__(self, workspace: Workspace, stream: AnswerStream) -> None:
        super().__init__(workspace, stream)
        self._theme = workspace.theme
        self._task = ""
        self.table = table = RowTable(tr("Why?"), self._columns(), self._colour)
        table.setSortingEnabled(False)  # rows must stay under the mouse while more arrive
        table.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        table.rows_model.link_column = APPLY_COLUMN
        header = table.horizontalHeader()
        for column in (0, 1, 2, APPLY_COLUMN):
            header.setSectionResizeMode(column, QHeaderView.ResizeMode.ResizeToContents)
        header.setResizeContentsPrecision(0)  # measure only the rows in sight
        for keys in ("Return", "Enter"):
            action = make_action(table, tr("Apply"), self._apply, keys)
            action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
            table.addAction(action)
        self.column.insertWidget(1, table, stretch=1)
        table.clicked.connect(self._click)
        table.selectionModel().selectionChanged.connect(self._show_choice)

    def explain(self, in_use: PlanInUse, place: int | None) -> None:
        """Start explaining the task in this place, or with None ask the user to choose one."""
        self.table.clearSelection()
        self.table.rows_model.set_columns(self._columns())
        self.table.setEnabled(place is not None)
        if place is None:
            self.title.setText(tr("Why?"))
            self.note.setText(tr("Click a task, to see what giving it to another agent takes."))
            return
        self._task = task = in_use.problem.tasks[place]
        if (host := in_use.plan.agent_names(in_use.problem)[place]) is None:
            self.title.setText(tr("Why? {task} has no agent", task=task))
        elif task in in_use.locked:
            self.title.setText(tr("Why? {task} is locked with {agent}", task=task, agent=host))
        else:
            self.title.setText(tr("Why? {task} is with {agent}", task=task, agent=host))
        self.stream.ask(self, partial(alternatives, in_use, place))

    def show_answers(self, in_use: PlanInUse) -> None:
        """List the agents that have been tried so far, with a hint until a row is chosen."""
        self.table.rows_model.set_rows(self.stream.answers)
        if self.table.current_row() is None:
            hint = tr("Click a row to see its moves. A chain is the best found in a short search.")
            if not in_use.plan.feasible:
                hint = tr(
                    "The plan breaks rules, so each row also repairs it. "
                    "To see the cost of this move alone, press Repair first."
                )
            self.note.setText(self.progress() or hint)

    def _show_choice(self) -> None:
        row, in_use = self.table.current_row(), self.asked
        if row is None or in_use is None:
            return
        moves = moves_to(in_use, row.way.plan) if row.way else []
        chain = "; ".join(map(_link_text, moves))
        if row.way is None and row.own_cost is not None:
            chain = tr("No chain of moves that makes room was found.")
            if not in_use.plan.feasible:
                chain = tr(
                    "No chain of moves that also repairs the plan was found. Repair it first."
                )
        self.note.setText(" ".join([*row.obstacles, chain]))
        self.previewed.emit(row.way.plan if row.way else None)

    def _click(self, index: QModelIndex) -> None:
        if index.column() == APPLY_COLUMN:
            self._apply()

    def _apply(self) -> None:
        row, task = self.table.current_row(), self._task
        if row and row.way:
            self.apply_plan(step_titles.moving([task]), row.way.plan)

    def _colour(self, row: Alternative) -> QColor | None:
        return None if row.way else QColor(self._theme.colours.muted)

    def _columns(self) -> list[Column[Alternative]]:
        problem, in_use = self.store.value.problem, self.store.value.plan.in_use

        def own(row: Alternative) -> str:
            return "–" if row.own_cost is None else number_text(row.own_cost)

        def change(row: Alternative) -> str:
            return difference_text(problem, row.way.extra_cost) if row.way else "–"

        def obstacle(row: Alternative) -> str:
            return " ".join(row.obstacles) or tr("it fits")

        def action(row: Alternative) -> str:
            if not (row.way and in_use):
                return ""
            count, placed = move_counts(moves_to(in_use, row.way.plan))
            if placed and count:
                return tr("Place {placed}, move {count}", placed=placed, count=count)
            if placed:
                return tr("Place {placed}", placed=placed)
            if count > 1:
                return tr("Apply {count} moves", count=count)
            return tr("Move") if count else ""

        whole = tr("The change to the whole plan, with the moves that make room")
        return [
            Column(tr("To"), tr("Agent"), lambda row: problem.agents[row.agent], id, False),
            Column(value_title(problem), tr("Of this task alone, with that agent"), own, id),
            Column(tr("In all"), whole, change, id),
            Column(tr("In the way"), tr("The rules that the move breaks"), obstacle, id, False),
            Column("", tr("Apply"), action, id),
        ]


def _link_text(move: MoveText) -> str:
    task = f"{move.task} ({move.old})" if move.is_placing else move.task
    return f"{task} → {move.new}"
