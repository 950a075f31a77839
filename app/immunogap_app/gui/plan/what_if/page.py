"""The What if tab shows a scenario, the plans that still hold, and the replanned options."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton, QVBoxLayout

from immunogap import Plan
from immunogap.language import number_text, tr
from immunogap.planning import Fallback, change_title, objective_change
from immunogap.planning.remedies import Remedy
from immunogap.problem import LEFT_OUT, names_text
from immunogap_app.descriptions import agent_text, difference_text, survivors_sentence
from immunogap_app.gui.plan.options_plot import OptionsPlot
from immunogap_app.gui.plan.plan_texts import failure_lines, preview_caption
from immunogap_app.gui.plan.trade_off_panel import Option, TradeOffPanel
from immunogap_app.gui.plan.what_if.scenario_panel import ScenarioPanel
from immunogap_app.gui.state.planning.what_if_case import WhatIfCase
from immunogap_app.gui.state.search.runner import Playback
from immunogap_app.gui.state.search.selection import PlanDisplay
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.fields import labelled_row, whole_box
from immunogap_app.gui.widgets.messages import plain_label
from immunogap_app.gui.widgets.page import Page
from immunogap_app.gui.widgets.remedy_panel import RemedyPanel

_RANKS_SHOWN = 20


class WhatIfPage(Page):
    """Draws the answers that `Planning` holds, and lets the user ask for more or adopt one."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._planning = planning = workspace.planning
        self.in_use, self.scenario = plain_label(wrap=True), ScenarioPanel(workspace)
        self.plot = OptionsPlot(workspace.theme, tr("Trade-off"), tr("in the set"), tr("new"))
        self.plot.least_range = 0, 5
        self.remedies, self.found = RemedyPanel(), TradeOffPanel(self.plot, tr("Adopt"), agent_text)
        self.adopt, self.max_moves = self.found.accept, self.found.most_moves
        hint = tr("Make this the plan in use, and the scenario the new state of things.")
        self.adopt.setToolTip(hint)
        self.summary, self.holding = plain_label(wrap=True, bold=True), plain_label(wrap=True)
        self.holding.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.max_moves.setSpecialValueText(tr("any"))
        self.seconds, self.replan = whole_box(1, 3600, 2, " s"), QPushButton(tr("Replan"))
        self.export = QPushButton(tr("Export plan…"))
        self.export_workbook = QPushButton(tr("Export workbook…"))

        layout = QVBoxLayout(self)
        for widget in (self.in_use, self.scenario, self.summary, self.holding, self.remedies):
            layout.addWidget(widget)
        limits = (tr("Most moves"), self.max_moves), (tr("Time limit"), self.seconds)
        layout.addLayout(labelled_row(*limits, ("", self.replan)))
        layout.addWidget(self.found, stretch=1)
        buttons = [("", button) for button in (self.adopt, self.export, self.export_workbook)]
        layout.addLayout(labelled_row(*buttons))

        self.replan.clicked.connect(self._replan)
        self.found.picked.connect(planning.pick)
        self.found.accepted.connect(self._adopt)
        self.remedies.apply_wanted.connect(self._apply)
        self.remedies.adopt_wanted.connect(self._adopt_partial)
        planning.changed.connect(self.refresh_if_shown)
        workspace.search.playback_changed.connect(self.refresh_if_shown)
        planning.replanning.busy_changed.connect(self.refresh_if_shown)
        workspace.compiler_wait.changed.connect(self.refresh_if_shown)

    def refresh(self) -> None:
        """Draw the scenario's answers, here and in the bipartite view."""
        planning = self._planning
        case, answer, offer = planning.case, planning.answer, planning.offer
        is_running = self.workspace.search.playback is Playback.RUNNING
        self.replan.setEnabled(case is not None and not is_running)
        self.replan.setText(tr("Stop") if planning.replanning.busy else tr("Replan"))
        for button in (self.export, self.export_workbook):
            button.setEnabled(answer is not None)
        self.adopt.setEnabled(answer is not None and (planning.departed or bool(answer.moves)))
        self._plot_front(case)
        problem = case.changed if case else self.workspace.document.problem
        self.found.show_moves(problem, case.carried.start if case else None, answer)
        self.remedies.show_offer(offer)
        self.in_use.setText(case.in_use_text() if case else "")
        if case is None:
            self.summary.setText(tr("Run first, or open a plan, to have one to test."))
            self.holding.clear()
            self.workspace.selection.set_display(None)
            return
        self.summary.setText(self._headline(case))
        self.holding.setText(self._details(case))
        partial_plan = offer.display() if offer else None
        self.workspace.selection.set_display(partial_plan or self._display(case, answer))

    def _plot_front(self, case: WhatIfCase | None) -> None:
        planning, problem = self._planning, self.workspace.document.problem
        options = [Option(len(answer.moves), answer) for answer in planning.front or []]
        held = case.survivors.best if case and case.changes and case.survivors else None
        in_set = (len(held.moves), objective_change(problem, held.extra_cost)) if held else None
        self.found.show_options(problem, options, planning.picked, in_set, tr("tasks moved"))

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
            if answer.moves or case.carried.before.new_places:
                plans.append(answer.plan)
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
        if failure := planning.replan_failure:
            has_locks = bool(case.kept_locks.pinned or case.kept_locks.forbidden)
            return "\n".join(failure_lines(failure, has_locks, planning.offer is not None))
        if planning.front:
            return tr("Click a point of the plot to see that plan.")
        if not self.workspace.document.changes and case.carried.standing.feasible:
            return tr("Add a change, to see which plans still hold.")
        survivors = case.survivors
        if not (survivors and survivors.holding):
            return tr("Press Replan to search for a new plan.")
        ranks = names_text([str(place + 1) for place in survivors.holding], most=_RANKS_SHOWN)
        return tr("Still good: {ranks}", ranks=ranks)

    def _replan(self) -> None:
        if self._planning.replanning.busy:
            self._planning.replanning.interrupt()
        else:
            self._planning.replan(self.max_moves.value() or None, self.seconds.value())

    def _apply(self, remedy: Remedy) -> None:
        self._planning.apply(remedy)
        self._planning.replan(None, self.seconds.value())

    def _adopt(self, plan: Plan) -> None:
        self._planning.adopt(plan, self.workspace.document.changes)

    def _adopt_partial(self) -> None:
        if (offer := self._planning.offer) and offer.partial:
            self._adopt(offer.partial)
