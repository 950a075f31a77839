"""The What if tab: a scenario, the plans that still hold, and replanning."""

from operator import itemgetter

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout

from immunogap.language import number_text, tr
from immunogap.planning import Fallback, Move, change_title
from immunogap.planning.remedies import Remedy
from immunogap.problem import LEFT_OUT
from immunogap_app.descriptions import (
    agent_text,
    difference_text,
    no_plan_sentences,
    replan_failure_sentences,
    survivors_sentence,
)
from immunogap_app.gui.plan.plan_texts import preview_caption
from immunogap_app.gui.plan.what_if.scenario_panel import ScenarioPanel
from immunogap_app.gui.plan.what_if.trade_off_plot import TradeOffPlot
from immunogap_app.gui.state.planning.what_if_case import WhatIfCase
from immunogap_app.gui.state.search.runner import Playback
from immunogap_app.gui.state.search.selection import PlanDisplay
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.fields import labelled_row, whole_box
from immunogap_app.gui.widgets.messages import plain_label
from immunogap_app.gui.widgets.page import Page
from immunogap_app.gui.widgets.remedy_panel import RemedyPanel
from immunogap_app.gui.widgets.row_table import RowTable
from immunogap_app.gui.widgets.table_model import Column

_RANKS_SHOWN = 20
_NEW = -2  # in place of the agent that a task comes from


class WhatIfPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._planning = planning = workspace.planning
        self._names = workspace.document.problem
        self.in_use, self.scenario = plain_label(wrap=True), ScenarioPanel(workspace)
        self.remedies, self.adopt = RemedyPanel(), QPushButton(tr("Adopt"))
        self.adopt.setToolTip(
            tr("Make this the plan in use, and the scenario the new state of things.")
        )
        self.summary, self.holding = plain_label(wrap=True, bold=True), plain_label(wrap=True)
        self.holding.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.max_moves, self.seconds = whole_box(0, 100_000, 0), whole_box(1, 3600, 2, " s")
        self.max_moves.setSpecialValueText(tr("any"))
        self.replan = QPushButton(tr("Replan"))
        self.export = QPushButton(tr("Export plan…"))
        self.export_workbook = QPushButton(tr("Export workbook…"))
        self.plot = TradeOffPlot(workspace)
        self.moves = RowTable(tr("Moves"), self._columns(), wraps=True)

        below = QHBoxLayout()
        below.addWidget(self.plot, stretch=1)
        below.addWidget(self.moves, stretch=1)
        layout = QVBoxLayout(self)
        for widget in (self.in_use, self.scenario, self.summary, self.holding, self.remedies):
            layout.addWidget(widget)
        limits = (tr("Most moves"), self.max_moves), (tr("Time limit"), self.seconds)
        layout.addLayout(labelled_row(*limits, ("", self.replan)))
        layout.addLayout(below, stretch=1)
        layout.addLayout(
            labelled_row(("", self.adopt), ("", self.export), ("", self.export_workbook))
        )

        self.replan.clicked.connect(self._replan)
        self.adopt.clicked.connect(self._adopt)
        self.remedies.apply_wanted.connect(self._apply)
        self.remedies.adopt_wanted.connect(self._adopt)
        planning.changed.connect(self.refresh_if_shown)
        workspace.search.playback_changed.connect(self.refresh_if_shown)
        planning.replanning.busy_changed.connect(self.refresh_if_shown)
        workspace.compiler_wait.changed.connect(self.refresh_if_shown)

    def refresh(self) -> None:
        planning = self._planning
        case, answer, offer = planning.case, planning.answer, planning.offer
        self.replan.setEnabled(
            case is not None and self.workspace.search.playback is not Playback.RUNNING
        )
        self.replan.setText(tr("Stop") if planning.replanning.busy else tr("Replan"))
        for button in (self.export, self.export_workbook):
            button.setEnabled(answer is not None)
        self.adopt.setEnabled(answer is not None and (planning.departed or bool(answer.moves)))
        self._names = case.changed if case else self.workspace.document.problem
        self.moves.rows_model.set_rows(_rows(case, answer) if case and answer else [])
        self.plot.redraw()
        self.remedies.show_offer(offer)
        self.in_use.setText(case.in_use_text() if case else "")
        if case is None:
            self.summary.setText(tr("Run first, or open a plan, to have one to test."))
            self.holding.clear()
            self.workspace.selection.set_display(None)
            return
        self.summary.setText(self._headline(case))
        self.holding.setText(self._details(case))
        self.workspace.selection.set_display(
            (offer and offer.display()) or self._display(case, answer)
        )

    def _display(self, case: WhatIfCase, answer: Fallback | None) -> PlanDisplay:
        planning, plans = self._planning, [case.carried.standing]
        if answer is None or not (planning.departed or answer.moves):
            title = tr("The plan in use")
            caption = tr("As it stands under the scenario.") if planning.departed else ""
        else:
            value = number_text(answer.plan.objective)
            extra = difference_text(case.problem, answer.extra_cost)
            title = tr("Plan in use → {value} ({extra})", value=value, extra=extra)
            placed = sum(
                answer.plan.assignment[p] != LEFT_OUT for p in case.carried.before.new_places
            )
            caption = preview_caption(len(answer.moves), placed)
            plans += [answer.plan] if _rows(case, answer) else []
        return PlanDisplay(case.changed, plans, title, caption, planning.plan_report)

    def _headline(self, case: WhatIfCase) -> str:
        if picked := self._planning.picked:
            return tr(
                "Replanned, at {value} ({change} {extra}; tasks moved: {moves}).",
                value=number_text(picked.plan.objective),
                change=change_title(case.problem).lower(),
                extra=difference_text(case.problem, picked.extra_cost),
                moves=len(picked.moves),
            )
        if case.carried.standing.feasible:
            value = number_text(case.carried.standing.objective)
            return tr("The plan in use holds, at {value}.", value=value)
        finding = tr("The plan in use does not hold.")
        if case.survivors:
            return f"{finding} {survivors_sentence(case.survivors, len(case.plans))}"
        return finding

    def _details(self, case: WhatIfCase) -> str:
        planning = self._planning
        if planning.replanning.busy:
            return self.workspace.compiler_wait.text_or(tr("Replanning…"))
        if replan_failure := planning.replan_failure:
            lines = replan_failure_sentences(replan_failure)
            lines = no_plan_sentences(replan_failure.nearest, None) if planning.offer else lines
            if case.kept_locks.pinned or case.kept_locks.forbidden:
                lines.append(tr("That is with the locks kept. Taking some off may be enough."))
            return "\n".join(lines)
        if planning.front:
            return tr("Click a point of the plot to see that plan.")
        if not self.workspace.document.changes and case.carried.standing.feasible:
            return tr("Add a change, to see which plans still hold.")
        survivors = case.survivors
        if not (survivors and survivors.holding):
            return tr("Press Replan to search for a new plan.")
        ranks = ", ".join(str(place + 1) for place in survivors.holding[:_RANKS_SHOWN])
        return tr(
            "Still good: {ranks}", ranks=ranks + ", …" * (len(survivors.holding) > _RANKS_SHOWN)
        )

    def _replan(self) -> None:
        if self._planning.replanning.busy:
            self._planning.replanning.interrupt()
        else:
            self._planning.replan(self.max_moves.value() or None, self.seconds.value())

    def _apply(self, remedy: Remedy) -> None:
        self._planning.apply(remedy)
        self._planning.replan(None, self.seconds.value())

    def _adopt(self) -> None:
        """The plan on show."""
        planning, answer = self._planning, self._planning.answer
        if plan := planning.offer.partial if planning.offer else answer and answer.plan:
            planning.adopt(plan, self.workspace.document.changes)

    def _columns(self) -> list[Column[Move]]:
        def origin(move: Move) -> str:
            is_new = move.old_agent == _NEW
            return tr("new") if is_new else agent_text(self._names, move.old_agent)

        texts = {
            tr("Task"): lambda move: self._names.tasks[move.task],
            tr("From"): origin,
            tr("To"): lambda move: agent_text(self._names, move.new_agent),
        }
        return [
            Column(title, title, text, itemgetter(place))
            for place, (title, text) in enumerate(texts.items())
        ]


def _rows(case: WhatIfCase, answer: Fallback) -> list[Move]:
    """Placing a new task is no move, but people need to be told where it goes."""
    agents = answer.plan.assignment
    return [
        *(Move(place, _NEW, agents[place]) for place in case.carried.before.new_places),
        *answer.moves,
    ]
