"""Repair, Improve and Even out each search for a few plans, of which the user applies one."""

import threading
from enum import Enum, auto
from functools import partial

from PySide6.QtWidgets import QLabel

from immunogap import InputError, Plan
from immunogap.language import number_text, tr
from immunogap.planning import CarriedPlan, Fallback
from immunogap.planning.explaining import busiest_load, even_out
from immunogap.planning.nearby import SearchBudget
from immunogap.planning.replanning import replan_or_explain
from immunogap.problem import PlanInUse, names_text
from immunogap.problem.rules import main_limit
from immunogap_app.gui.plan.in_use.answer_stream import AnswerStream
from immunogap_app.gui.plan.in_use.plan_tool import PlanTool
from immunogap_app.gui.plan.options_plot import OptionsPlot
from immunogap_app.gui.plan.plan_texts import (
    failure_lines,
    host_text,
    move_counts,
    moves_to,
    value_text,
)
from immunogap_app.gui.plan.trade_off_panel import Option, TradeOffPanel
from immunogap_app.gui.state.workspace import Workspace

SEARCH_SECONDS = 2.0
_FEW_MOVES = 5


class Aim(Enum):
    """The purpose of a search that starts from the plan in use."""

    REPAIR = auto()
    IMPROVE = auto()
    EVEN_OUT = auto()

    def step_title(self) -> str:
        """Return the name of the undo step that applies a plan found with this aim."""
        return {
            Aim.REPAIR: tr("repairing"),
            Aim.IMPROVE: tr("improving"),
            Aim.EVEN_OUT: tr("evening out"),
        }[self]


class OptionsPanel(PlanTool):
    """Runs the search for an aim, and sums up the option that is picked."""

    def __init__(self, workspace: Workspace, stream: AnswerStream) -> None:
        super().__init__(workspace, stream)
        self._aim = Aim.REPAIR
        self._picked: Fallback | None = None
        plot = OptionsPlot(workspace.theme, tr("Options for the plan"), tr("now"))
        self.found = TradeOffPanel(plot, tr("Apply"), host_text)
        self.apply, self.most_moves = self.found.accept, self.found.most_moves
        self.most_moves.setMinimum(1)
        self.most_moves.setValue(_FEW_MOVES)
        self.most_moves.setKeyboardTracking(False)
        self._most_label = QLabel(tr("Most moves"))
        self._most_label.setBuddy(self.most_moves)
        for widget in (self._most_label, self.most_moves, self.apply):
            self.top.addWidget(widget)
        self.column.addWidget(self.found, stretch=1)
        self.column.addStretch()
        self.found.picked.connect(self._choose)
        self.found.accepted.connect(self._apply)
        self.most_moves.valueChanged.connect(self._start_again)

    def start(self, aim: Aim, in_use: PlanInUse) -> None:
        """Search for options with this aim, in place of any that are on show."""
        self._aim, self._picked = aim, None
        for widget in (self._most_label, self.most_moves):
            widget.setVisible(aim is Aim.IMPROVE)
        title, question = {
            Aim.REPAIR: (tr("Repair"), partial(_replans, in_use, None)),
            Aim.IMPROVE: (tr("Improve"), partial(_replans, in_use, self.most_moves.value())),
            Aim.EVEN_OUT: (tr("Even out"), partial(_evened, in_use)),
        }[aim]
        self.title.setText(title)
        self.stream.ask(self, lambda cancel: [question(cancel)])

    @property
    def options(self) -> list[Option]:
        """The options that were found. There are none until the search ends."""
        return self.stream.answers[0] if self.asked and self.stream.answers else []

    def show_answers(self, in_use: PlanInUse) -> None:
        """Plot the options, and preview and sum up the one that is picked."""
        problem, option, is_evening = in_use.problem, self._option(), self._aim is Aim.EVEN_OUT
        across = tr("tasks moved")
        if is_evening:
            across = tr("busiest agent's load") if main_limit(problem) else tr("most tasks")
        now = busiest_load(problem, in_use.plan) if is_evening else 0
        answer = option.answer if option else None
        self.found.show_options(problem, self.options, answer, (now, 0), across)
        self.found.show_moves(problem, in_use.plan, answer)
        self.found.setVisible(option is not None)
        moves = moves_to(in_use, answer.plan) if answer else []
        self.apply.setEnabled(bool(moves))
        self.previewed.emit(answer.plan if answer and moves else None)
        if option is None:
            self.note.setText(self.progress())
            return
        moved, placed = move_counts(moves)
        facts = [value_text(problem, option.answer.plan, in_use.plan)]
        facts.append(tr("tasks that move: {count}", count=moved))
        if placed:
            facts.append(tr("new tasks placed: {count}", count=placed))
        if locked := [move.task for move in moves if move.task in in_use.locked]:
            facts.append(tr("locked among them: {tasks}", tasks=names_text(locked)))
        if is_evening:
            facts.append(f"{across}: {number_text(now)} → {number_text(option.across)}")
        self.note.setText("  ·  ".join(facts))

    def _option(self) -> Option | None:
        """Return the user's pick, or else the smallest repair, best improvement or middle way."""
        if not (options := self.options):
            return None
        last = len(options) - 1
        usual = {Aim.REPAIR: 0, Aim.IMPROVE: last, Aim.EVEN_OUT: last // 2}[self._aim]
        return next((each for each in options if each.answer is self._picked), options[usual])

    def _choose(self, answer: Fallback) -> None:
        self._picked = answer
        self.refresh()

    def _start_again(self) -> None:
        if self.asked:
            self.start(self._aim, self.asked)

    def _apply(self, plan: Plan) -> None:
        self.apply_plan(self._aim.step_title, plan)


def _replans(in_use: PlanInUse, most: int | None, cancel: threading.Event) -> list[Option]:
    plan = in_use.plan
    carried = CarriedPlan(in_use.problem, in_use.pins, plan)
    front, replan_failure = replan_or_explain(carried, SearchBudget(SEARCH_SECONDS, cancel), most)
    if replan_failure:
        raise InputError(" ".join(failure_lines(replan_failure, bool(in_use.locked))))
    better = [answer for answer in front if not plan.feasible or answer.extra_cost < 0]
    if not better:
        raise InputError(tr("No better plan was found within these moves."))
    return [Option(len(answer.moves), answer) for answer in better]


def _evened(in_use: PlanInUse, cancel: threading.Event) -> list[Option]:
    options = even_out(in_use, 1.5 * SEARCH_SECONDS, cancel)
    if not options:
        raise InputError(tr("No plan that keeps the rules and the locks was found."))
    return [Option(option.busiest, option.answer) for option in options]
