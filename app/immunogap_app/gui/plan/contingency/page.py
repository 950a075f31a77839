"""The Contingency tab lists the fallback for every single disruption, worst first."""

from functools import partial

from PySide6.QtCore import QTimer, Signal
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QFrame,
    QPlainTextEdit,
    QProgressBar,
    QPushButton,
    QVBoxLayout,
)

from immunogap import Scenario
from immunogap.language import number_text, tr
from immunogap.planning import Fallback, fallback_from
from immunogap.planning.contingency import Contingency
from immunogap_app.descriptions import agent_text, difference_text
from immunogap_app.gui.plan.contingency.chart import ContingencyChart
from immunogap_app.gui.plan.contingency.rows import ContingencyRows
from immunogap_app.gui.plan.plan_texts import preview_caption
from immunogap_app.gui.state.planning.table_search import Table
from immunogap_app.gui.state.search.runner import Playback
from immunogap_app.gui.state.search.selection import PlanDisplay
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.fields import choice_box, labelled_row, whole_box
from immunogap_app.gui.widgets.messages import plain_label
from immunogap_app.gui.widgets.page import Page
from immunogap_app.gui.widgets.text_size import keep_lines

_DRAWING_MILLISECONDS = 100


class ContingencyPage(Page):
    """Has the table searched while it is on show, and details the chosen row's fallback."""

    replan_wanted = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._planning = planning = workspace.planning
        self._table: Table | None = None
        self._explored: tuple[Scenario, ...] = ()
        self.with_scenario = QCheckBox(tr("For the plan of What if"))
        self.with_scenario.setChecked(True)
        self.cut = whole_box(1, 100, round(100 * planning.cut), "%")
        self.progress, self.stop = QProgressBar(textVisible=False), QPushButton()
        self.which = choice_box({"best": tr("Best total"), "nearest": tr("Fewest moves")})
        self.which.setAccessibleName(tr("Fallback"))
        self.adopt = QPushButton(tr("Adopt"))
        self.adopt.setToolTip(tr("This has happened: make its fallback the plan in use."))
        self.explore = QPushButton(tr("Explore in What if"))
        self.export = QPushButton(tr("Export workbook…"))
        self.summary, self.coverage = plain_label(wrap=True, bold=True), plain_label(wrap=True)
        self.chart = ContingencyChart(workspace.theme)
        self.table = ContingencyRows(workspace.theme, workspace.document.problem)
        self.details = QPlainTextEdit(readOnly=True)
        self.details.setFrameShape(QFrame.Shape.NoFrame)
        self.details.setAccessibleName(tr("Fallback"))
        # The details have a fixed height, so that choosing a row does not shift the rows.
        keep_lines(self.details, 4, 10)
        top = labelled_row((tr("Capacity cut"), self.cut), ("", self.with_scenario))
        self.progress.setMinimumWidth(40)
        top.addWidget(self.progress)
        top.addWidget(self.stop)
        for widget in (self.progress, self.stop):
            policy = widget.sizePolicy()
            policy.setRetainSizeWhenHidden(True)
            widget.setSizePolicy(policy)
        layout = QVBoxLayout(self)
        layout.addLayout(top)
        layout.addWidget(self.summary)
        layout.addWidget(self.coverage)
        layout.addWidget(self.chart, stretch=2)
        layout.addWidget(self.table, stretch=3)
        layout.addWidget(self.details)
        buttons = [("", button) for button in (self.adopt, self.explore, self.export)]
        layout.addLayout(labelled_row(("", self.which), *buttons))

        self._redraw = QTimer(self, singleShot=True, interval=_DRAWING_MILLISECONDS)
        self._redraw.timeout.connect(self.refresh_if_shown)
        self.cut.valueChanged.connect(lambda percentage: planning.set_cut(percentage / 100))
        self.table.selectionModel().selectionChanged.connect(self._show_chosen)
        self.table.horizontalHeader().sortIndicatorChanged.connect(self._show_chosen)
        self.which.currentIndexChanged.connect(self._show_chosen)
        self.table.activated.connect(self._explore)
        self.explore.clicked.connect(self._explore)
        self.adopt.clicked.connect(self._adopt)
        self.stop.clicked.connect(self._stop_or_go_on)
        self.with_scenario.toggled.connect(self.refresh_if_shown)
        workspace.store.watch(self._turn_to_what_if, "changes")
        planning.replanned.connect(self._turn_to_what_if)
        planning.changed.connect(self.refresh_if_shown)
        planning.tables.changed.connect(self._redraw_soon)
        workspace.search.playback_changed.connect(self.refresh_if_shown)
        workspace.theme.recoloured.connect(self.refresh_if_shown)

    @property
    def _follows_what_if(self) -> bool:
        return self._planning.departed and self.with_scenario.isChecked()

    def hideEvent(self, event: QHideEvent) -> None:
        """Stop the search, since it fills every core and would slow other tabs and any run."""
        if not event.spontaneous():  # minimising the window is a spontaneous event
            self._planning.tables.stop()

    def refresh(self) -> None:
        """Draw the table that suits the plan, and search it unless it is done or cancelled."""
        planning, tables, obstacle = self._planning, self._planning.tables, self._obstacle()
        table = None if obstacle else planning.table(with_scenario=self._follows_what_if)
        self._table = table
        if not tables.is_searching(table):
            tables.stop()
            if table and not (table.is_finished or table.is_cancelled):
                tables.start(table)
        is_searching, rows = tables.is_searching(table), table.rows if table else []
        self.with_scenario.setVisible(planning.departed)
        self.table.show_table(self.workspace.document.problem, table, is_searching)
        # A row is first searched, and then worked on until it is proved or the time is up.
        self.progress.setRange(0, max(2 * len(rows), 1))
        self.progress.setValue(sum(row.is_searched + row.is_proved for row in rows))
        self.progress.setVisible(is_searching)
        self.stop.setVisible(table is not None and not table.is_finished)
        self.stop.setText(tr("Cancel") if is_searching else tr("Continue"))
        self.summary.setText(_summary(table) if table else obstacle)
        self.coverage.setText(self._coverage(table) if table else "")
        self._show_chosen()

    def _turn_to_what_if(self) -> None:
        self.with_scenario.setChecked(True)

    def _redraw_soon(self) -> None:
        if not self._redraw.isActive():
            self._redraw.start()

    def _obstacle(self) -> str:
        planning = self._planning
        if planning.case is None or self.workspace.search.playback is Playback.RUNNING:
            return tr("This table needs a plan in use, or a finished or paused run.")
        if self._follows_what_if:
            text = tr("No plan holds under this scenario. Replan, or ease it.")
            return "" if planning.answer else text
        text = tr("The plan in use breaks a rule. Repair it first.")
        return "" if planning.case.in_use.feasible else text

    def _coverage(self, table: Table) -> str:
        case, departure, parts = self._planning.case, table.plan_report.departure, []
        if departure and departure.description:
            parts.append(f"{departure.description}.")
        if case and case.run:
            covered = sum(entry.fallback is not None for entry in table.rows)
            text = tr(
                "The set alone has a fallback for {covered} of {count}.",
                covered=covered,
                count=len(table.rows),
            )
            parts.append(text)
        if any((entry.extra_cost or 0) < 0 for entry in table.rows):
            parts.append(tr("This plan is not the best, so some fallbacks improve on it."))
        if table.pins != Scenario():
            parts.append(tr("The search keeps the locks, wherever the disruption allows."))
        return " ".join(parts)

    def _fallback(self) -> Fallback | None:
        entry, table = self.table.current_row(), self._table
        if table is None or entry is None or entry.plan is None or entry not in table.rows:
            return None
        if entry.nearest and self.which.currentData() == "nearest":
            return entry.nearest
        return fallback_from(table.plan_report.problem, table.plan_report.plan, entry.plan)

    def _show_chosen(self) -> None:
        entry, table, fallback = self.table.current_row(), self._table, self._fallback()
        self.explore.setEnabled(entry is not None)
        self.export.setEnabled(table is not None)
        # Until a row is searched its fallback is the set's, which knows nothing of locks.
        keeps_locks = bool(entry and table and (entry.is_searched or table.pins == Scenario()))
        self.adopt.setEnabled(fallback is not None and keeps_locks)
        self.chart.draw(self.workspace.document.problem, table.rows if table else [], entry)
        source = partial(self._planning.plan_report, with_scenario=self._follows_what_if)
        display, lines = None, []
        if table:
            problem, plans = table.plan_report.problem, [table.plan_report.plan]
            name = tr("The plan of What if") if self._follows_what_if else tr("The plan in use")
            title = f"{name} ({number_text(plans[0].objective)})"
            caption = tr("Select a disruption to see its fallback.")
            lines = [caption]
            if entry and entry in table.rows:  # the chosen row may be on its way out
                problem, title, caption = entry.scenario.apply(problem), entry.description, ""
                lines = _fallback_lines(table, fallback) if fallback else _lack_lines(entry)
                if fallback and fallback.moves and entry.nearest and not entry.nearest.moves:
                    lines.insert(0, tr("The plan still holds, so no task needs to move."))
                if fallback:
                    plans.append(fallback.plan)
                    caption = preview_caption(len(fallback.moves), placed=0)
            display = PlanDisplay(problem, plans, title, caption, source)
        elif self._planning.case and self._follows_what_if:
            problem = self._planning.case.problem
            display = PlanDisplay(problem, [], tr("Tasks and agents"), "", source)
        if (text := "\n".join(lines)) != self.details.toPlainText():
            self.details.setPlainText(text)
        if self.isVisible():
            self.workspace.selection.set_display(display)

    def _stop_or_go_on(self) -> None:
        if self._planning.tables.is_searching(self._table):
            self._planning.tables.cancel()
        elif self._table:
            self._planning.tables.start(self._table)
        self.refresh()

    def _adopt(self) -> None:
        if (entry := self.table.current_row()) and (fallback := self._fallback()):
            earlier = self.workspace.document.changes if self._follows_what_if else ()
            self._planning.adopt(fallback.plan, [*earlier, entry.scenario])

    def _explore(self) -> None:
        entry, planning, follows = self.table.current_row(), self._planning, self._follows_what_if
        if entry is None:
            return
        if follows:
            planning.set_changes([*self.workspace.document.changes, entry.scenario])
        else:
            if self.workspace.document.changes not in ((), self._explored):
                # The user's own scenario is about to be replaced.
                self.workspace.earlier_runs.put(self.workspace.document)
            self._explored = (entry.scenario,)
            planning.set_changes(self._explored)
            self.with_scenario.setChecked(False)  # the user can then come back to this table
        self.replan_wanted.emit()


def _summary(table: Table) -> str:
    return tr(
        "{answered} of {count} single disruptions have a fallback.",
        answered=sum(entry.plan is not None for entry in table.rows),
        count=len(table.rows),
    )


def _fallback_lines(table: Table, fallback: Fallback) -> list[str]:
    problem = table.plan_report.problem
    total = number_text(fallback.plan.objective)
    extra = difference_text(problem, fallback.extra_cost)
    moves = [
        f"{problem.tasks[task]}: {agent_text(problem, old)} → {agent_text(problem, new)}"
        for task, old, new in fallback.moves
    ]
    heading = tr("The fallback comes to {value} ({extra}).", value=total, extra=extra)
    return [heading, ";  ".join(moves) or tr("No task moves.")]


def _lack_lines(entry: Contingency) -> list[str]:
    if not entry.is_searched:
        return [tr("The set holds no fallback, and this row has not been searched yet.")]
    if entry.is_proved:
        return [tr("No plan exists. {reason}", reason=entry.reason or ""), *entry.remedies]
    return [tr("No plan was found, which does not prove that none exists."), *entry.remedies]
