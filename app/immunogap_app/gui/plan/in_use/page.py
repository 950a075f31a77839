"""The Plan tab shows the plan in use, to be read, changed by hand and asked about."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QSplitter,
    QStackedLayout,
    QStackedWidget,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from immunogap import Plan
from immunogap.language import tr
from immunogap.problem import PlanInUse, faults_of
from immunogap_app.gui.plan.in_use.answer_stream import AnswerStream
from immunogap_app.gui.plan.in_use.hand_moves import HandMoves
from immunogap_app.gui.plan.in_use.no_plan_panel import NoPlanPanel
from immunogap_app.gui.plan.in_use.options_panel import Aim, OptionsPanel
from immunogap_app.gui.plan.in_use.plan_notices import PlanNotices
from immunogap_app.gui.plan.in_use.plan_tool import PlanTool
from immunogap_app.gui.plan.in_use.plan_tree import PlanTree
from immunogap_app.gui.plan.in_use.why_panel import WhyPanel
from immunogap_app.gui.plan.in_use.worth_panel import WorthPanel
from immunogap_app.gui.plan.plan_texts import move_counts, moves_to, preview_caption, value_text
from immunogap_app.gui.state.search.runner import Playback
from immunogap_app.gui.state.search.selection import PlanDisplay
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.fields import make_action
from immunogap_app.gui.widgets.history_actions import HistoryActions
from immunogap_app.gui.widgets.messages import tooltip
from immunogap_app.gui.widgets.page import Page
from immunogap_app.gui.widgets.task_drag import TaskDrag


class PlanPage(Page):
    """Keeps the notices, the tree, the panels and the bipartite view in step with the plan."""

    def __init__(self, workspace: Workspace, history: HistoryActions) -> None:
        super().__init__(workspace)
        self.stream = stream = AnswerStream(self, workspace.report)
        self._is_stale = True
        self._preview: Plan | None = None
        self.no_plan, self.notices = NoPlanPanel(workspace), PlanNotices(workspace)
        self.tree, self.history = PlanTree(workspace.theme), history
        self.hand = HandMoves(workspace.store, self.tree)
        self.search_box = QLineEdit(placeholderText=tr("Find a task or an agent"))
        self.search_box.setClearButtonEnabled(True)
        self.addAction(make_action(self, tr("Find"), self.search_box.setFocus, "Ctrl+F"))
        self.why, self.options = WhyPanel(workspace, stream), OptionsPanel(workspace, stream)
        self.worth, self.tools = WorthPanel(workspace, stream), QStackedWidget()
        for tool in (self.why, self.options, self.worth):
            self.tools.addWidget(tool)
            tool.previewed.connect(self._show_preview)
        self.repair = _button(tr("Repair"), tr("Keep every rule again, with few moves"))
        self.improve = _button(tr("Improve"), tr("Find a better plan within a few moves"))
        self.even_out = _button(tr("Even out"), tr("Lighten the busiest agent, at a price"))
        self.capacity = _button(tr("More capacity"), tr("What more room would gain, by agent"))
        self._pages = QStackedLayout(self)
        self._pages.addWidget(self.no_plan)
        self._pages.addWidget(self._lay_out())

        self.repair.clicked.connect(partial(self._search_for, Aim.REPAIR))
        self.improve.clicked.connect(partial(self._search_for, Aim.IMPROVE))
        self.even_out.clicked.connect(partial(self._search_for, Aim.EVEN_OUT))
        self.capacity.clicked.connect(self._weigh_capacity)
        self.search_box.textChanged.connect(self.tree.find_text)
        self.search_box.returnPressed.connect(self._choose_first_found)
        self.tree.picked.connect(self._explain)
        workspace.store.watch(self.search_box.clear, "problem", "opening")
        workspace.store.watch(self._follow_plan, "plan", "opening")
        workspace.theme.changed.connect(self._follow_plan)
        workspace.search.playback_changed.connect(self._follow_run)
        workspace.checks.changed.connect(self._follow_run)

    @property
    def _shown(self) -> PlanInUse | None:
        """The plan that the tree has drawn, or None if it must be drawn again."""
        return None if self._is_stale else self.tree.drawn

    def refresh(self) -> None:
        """Draw the plan in use. The tree is filled again only if it is out of date."""
        in_use = self.workspace.document.plan.in_use
        self._pages.setCurrentIndex(0 if in_use is None else 1)
        if in_use is None:
            self.no_plan.refresh()
            self.workspace.selection.set_display(None)
            return
        if in_use is self._shown and self.workspace.search.playback is Playback.RUNNING:
            return
        faults = faults_of(in_use.problem, in_use.plan)
        self.notices.show_plan(in_use, faults)
        self.repair.setEnabled(bool(faults))
        for button in (self.improve, self.capacity):
            button.setEnabled(not faults)
        if in_use is not self._shown:
            self._is_stale = False
            self.tree.show_plan(in_use, faults)
            self._explain()
        self._draw()

    def follow(self, drag: TaskDrag) -> None:
        """Let tasks be chosen and dragged in another view too."""
        drag.pressed.connect(self.tree.choose)
        self.hand.follow(drag)

    def hideEvent(self, event: QHideEvent) -> None:
        if self.stream.busy and not event.spontaneous():
            self._forget()

    def _lay_out(self) -> QWidget:
        finding, asking = QHBoxLayout(), QHBoxLayout()
        finding.addWidget(self.search_box, stretch=1)
        for action in (self.hand.move, self.hand.lock, self.history.undo, self.history.redo):
            tool_button = QToolButton()
            tool_button.setDefaultAction(action)
            finding.addWidget(tool_button)
        for button in (self.repair, self.improve, self.even_out, self.capacity):
            asking.addWidget(button)
        lower, body = QWidget(), QWidget()
        column = QVBoxLayout(lower)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(asking)
        column.addWidget(self.tools, stretch=1)
        halves = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        halves.setObjectName("plan")
        halves.addWidget(self.tree)
        halves.addWidget(lower)
        halves.setSizes([500, 440])
        column = QVBoxLayout(body)
        column.addWidget(self.notices)
        column.addLayout(finding)
        column.addWidget(halves, stretch=1)
        return body

    def _follow_run(self) -> None:
        """Redraw, unless the plan has changed too: `_follow_plan` is then about to be called."""
        if self._shown is self.workspace.document.plan.in_use:
            self.refresh_if_shown()

    def _follow_plan(self) -> None:
        self._forget()
        self.refresh_if_shown()

    def _forget(self) -> None:
        self._is_stale = True
        self._turn_to(self.why)

    def _turn_to(self, tool: PlanTool) -> None:
        self._preview = None
        self.stream.drop()
        self.why.table.rows_model.set_rows([])
        self.worth.table.rows_model.set_rows([])
        self.tools.setCurrentWidget(tool)

    def _explain(self) -> None:
        if in_use := self._shown:
            places = self.tree.places
            self.hand.refresh()
            self._turn_to(self.why)
            self.why.explain(in_use, places[0] if len(places) == 1 else None)
            self._draw()

    def _search_for(self, aim: Aim) -> None:
        if in_use := self._shown:
            self._turn_to(self.options)
            self.options.start(aim, in_use)

    def _weigh_capacity(self) -> None:
        if in_use := self._shown:
            self._turn_to(self.worth)
            self.worth.start(in_use)
            self._draw()

    def _choose_first_found(self) -> None:
        rows = self.tree.task_rows
        if found := [place for place, row in rows.items() if not row.isHidden()]:
            self.tree.choose(found[0])
            self.tree.setFocus()

    def _show_preview(self, plan: Plan | None) -> None:
        self._preview = plan
        self._draw()

    def _draw(self) -> None:
        if (in_use := self._shown) is None or not self.isVisible():
            return
        problem, plans = in_use.problem, [in_use.plan]
        title, caption = tr("The plan in use"), tr("Drag a task to another agent.")
        if preview := self._preview:
            plans.append(preview)
            title += " → " + value_text(problem, preview, in_use.plan)
            caption = preview_caption(*move_counts(moves_to(in_use, preview)))
        chosen = frozenset(self.tree.places)
        self.workspace.selection.set_display(
            PlanDisplay(problem, plans, title, caption, self.workspace.in_use_report, chosen)
        )


def _button(text: str, explanation: str) -> QPushButton:
    button = QPushButton(text)
    button.setToolTip(tooltip(explanation, tr("Locked tasks stay where they are.")))
    return button
