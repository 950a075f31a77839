"""Repair, Improve and Even out: each searches for a few plans, of which the user applies one."""

import threading
from collections.abc import Iterator
from enum import Enum, auto
from functools import partial
from operator import itemgetter
from typing import NamedTuple

from PySide6.QtWidgets import QHBoxLayout, QLabel, QPushButton, QWidget

from immunogap import InputError
from immunogap.language import number_text, tr
from immunogap.planning import CarriedPlan, Fallback, change_title, objective_change
from immunogap.planning.explaining import busiest_load, even_out
from immunogap.planning.nearby import SearchBudget
from immunogap.planning.replanning import replan_or_explain
from immunogap.problem import PlanInUse, names_text
from immunogap.problem.rules import main_limit
from immunogap_app.descriptions import replan_failure_sentences
from immunogap_app.gui.plan.in_use.answer_stream import AnswerStream
from immunogap_app.gui.plan.in_use.plan_tool import PlanTool
from immunogap_app.gui.plan.options_plot import OptionsPlot
from immunogap_app.gui.plan.plan_texts import MoveText, move_counts, moves_to, value_text
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.fields import whole_box
from immunogap_app.gui.widgets.row_table import RowTable
from immunogap_app.gui.widgets.table_model import Column

SEARCH_SECONDS = 2.0
_FEW_MOVES = 5


class Aim(Enum):
    REPAIR = auto()
    IMPROVE = auto()
    EVEN_OUT = auto()

    def step_title(self) -> str:
        return {
            Aim.REPAIR: tr("repairing"),
            Aim.IMPROVE: tr("improving"),
            Aim.EVEN_OUT: tr("evening out"),
        }[self]


class Option(NamedTuple):
    across: float
    """Its moves, or its busiest agent's load."""
    answer: Fallback


class OptionsPanel(PlanTool):
    def __init__(self, workspace: Workspace, stream: AnswerStream) -> None:
        super().__init__(workspace, stream)
        self._aim = Aim.REPAIR
        self._picked: int | None = None
        self.most_moves = whole_box(1, 100_000, _FEW_MOVES)
        self.most_moves.setKeyboardTracking(False)
        self._most_label = QLabel(tr("Most moves"))
        self._most_label.setBuddy(self.most_moves)
        self.apply, self.plot = QPushButton(tr("Apply")), OptionsPlot(workspace.theme)
        columns: list[Column[MoveText]] = [
            Column(title, title, itemgetter(place), itemgetter(place))
            for place, title in enumerate((tr("Task"), tr("From"), tr("To")))
        ]
        self.moves = RowTable(tr("Moves"), columns, wraps=True)
        for widget in (self._most_label, self.most_moves, self.apply):
            self.top.addWidget(widget)
        self._found = QWidget()
        below = QHBoxLayout(self._found)
        below.setContentsMargins(0, 0, 0, 0)
        below.addWidget(self.plot, stretch=1)
        below.addWidget(self.moves, stretch=1)
        self.column.addWidget(self._found, stretch=1)
        self.column.addStretch()
        self.plot.picked.connect(self._choose)
        self.apply.clicked.connect(self._apply)
        self.most_moves.valueChanged.connect(self._start_again)

    def start(self, aim: Aim, in_use: PlanInUse) -> None:
        self._aim, self._picked = aim, None
        for widget in (self._most_label, self.most_moves):
            widget.setVisible(aim is Aim.IMPROVE)
        title, question = {
            Aim.REPAIR: (tr("Repair"), partial(_replans, in_use, None)),
            Aim.IMPROVE: (tr("Improve"), partial(_replans, in_use, self.most_moves.value())),
            Aim.EVEN_OUT: (tr("Even out"), partial(_evened, in_use)),
        }[aim]
        self.title.setText(title)
        self.ask(in_use, lambda cancel: [list(question(cancel))])

    @property
    def options(self) -> list[Option]:
        return self.stream.answers[0] if self.asked and self.stream.answers else []

    @property
    def _pick(self) -> int:
        """At first the fewest moves for a repair, the best for an improvement, else the middle."""
        last = max(len(self.options) - 1, 0)
        usual = {Aim.REPAIR: 0, Aim.IMPROVE: last, Aim.EVEN_OUT: last // 2}[self._aim]
        return usual if self._picked is None else self._picked

    def show_answers(self, in_use: PlanInUse) -> None:
        problem, options, is_evening = in_use.problem, self.options, self._aim is Aim.EVEN_OUT
        across = tr("tasks moved")
        if is_evening:
            across = tr("busiest agent's load") if main_limit(problem) else tr("most tasks")
        now = busiest_load(problem, in_use.plan) if is_evening else 0
        points = [(x, objective_change(problem, answer.extra_cost)) for x, answer in options]
        pick = self._pick
        self.plot.show_options(points, pick, (now, 0), (across, change_title(problem)))
        plan = options[pick].answer.plan if options else None
        moves = moves_to(in_use, plan) if plan else []
        self.moves.rows_model.set_rows(moves)
        self._found.setVisible(bool(options))
        self.apply.setEnabled(bool(moves))
        self.previewed.emit(plan if moves else None)
        if plan is None:
            self.note.setText(self.progress())
            return
        moved, placed = move_counts(moves)
        facts = [
            value_text(problem, plan, in_use.plan),
            tr("tasks that move: {count}", count=moved),
            *[tr("new tasks placed: {count}", count=placed)] * bool(placed),
        ]
        if locked := [move.task for move in moves if move.task in in_use.locked]:
            facts.append(tr("locked among them: {tasks}", tasks=names_text(locked)))
        if is_evening:
            facts.append(f"{across}: {number_text(now)} → {number_text(options[pick].across)}")
        self.note.setText("  ·  ".join(facts))

    def _choose(self, pick: int) -> None:
        self._picked = pick
        if self.asked:
            self.show_answers(self.asked)

    def _start_again(self) -> None:
        if self.asked:
            self.start(self._aim, self.asked)

    def _apply(self) -> None:
        if self.options:
            self.apply_plan(self._aim.step_title, self.options[self._pick].answer.plan)


def _replans(in_use: PlanInUse, most: int | None, cancel: threading.Event) -> Iterator[Option]:
    plan = in_use.plan
    carried = CarriedPlan(in_use.problem, in_use.pins, plan)
    front, replan_failure = replan_or_explain(carried, SearchBudget(SEARCH_SECONDS, cancel), most)
    if replan_failure:
        locks = [tr("The locks were kept: unlocking tasks may help.")] * bool(in_use.locked)
        raise InputError(" ".join(locks + replan_failure_sentences(replan_failure)))
    better = [answer for answer in front if not plan.feasible or answer.extra_cost < 0]
    if not better:
        raise InputError(tr("No better plan was found within these moves."))
    return (Option(len(answer.moves), answer) for answer in better)


def _evened(in_use: PlanInUse, cancel: threading.Event) -> Iterator[Option]:
    options = even_out(in_use, 1.5 * SEARCH_SECONDS, cancel)
    if not options:
        raise InputError(tr("No plan that keeps the rules and the locks was found."))
    return (Option(option.busiest, option.answer) for option in options)
