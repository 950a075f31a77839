"""The scenario being explored, and the answers to it."""

from dataclasses import dataclass, replace
from functools import partial

from PySide6.QtCore import QObject, Signal

from immunogap import InputError, Instance, Plan, Scenario
from immunogap.formats.reports import PlanReport, as_solved, under_scenario
from immunogap.language import tr
from immunogap.planning import Fallback
from immunogap.planning.remedies import Remedy
from immunogap.planning.replanning import ReplanFailure, replan_or_explain
from immunogap.problem import USUAL_CUT, adopt_under
from immunogap_app.gui.state.advice import Advice
from immunogap_app.gui.state.background import Background
from immunogap_app.gui.state.plan_in_use import PlanKeeper
from immunogap_app.gui.state.question import Question
from immunogap_app.gui.state.scenario_changes import (
    applicable,
    by_names,
    change_text,
    combined,
    following_agents,
    has_additions,
)
from immunogap_app.gui.state.search import Search
from immunogap_app.gui.state.table_search import Table, TableSearch

_REPLANS_KEPT = 10


@dataclass
class _Replan:
    question: Question
    front: list[Fallback]
    picked: Fallback


class Planning(QObject):
    changed = Signal()
    replanned = Signal()
    scenario_changed = Signal()
    failed = Signal(str)

    def __init__(self, search: Search, plan_in_use: PlanKeeper) -> None:
        super().__init__()
        self._search, self._plan_in_use = search, plan_in_use
        self.changes: list[Scenario] = []
        """The scenario, as a list of small ones, so that the user can remove any of them."""
        self.cut = USUAL_CUT
        self.question: Question | None = None
        """None if there is no plan to start from."""
        self.front: list[Fallback] | None = None
        """The replanned options, from the fewest moves to the least cost."""
        self.picked: Fallback | None = None
        self.replan_failure: ReplanFailure | None = None
        self.advice: Advice | None = None
        self.replans: list[_Replan] = []
        """The last replans, latest first. They are kept because a timed search may not repeat."""
        self.replanning, self.tables = Background(self), TableSearch(self)
        search.problem_changed.connect(lambda: self.set_changes([]))
        search.moment_changed.connect(self._forget_answers)
        plan_in_use.changed.connect(self._forget_answers)

    @property
    def problem(self) -> Instance:
        return self._search.problem

    @property
    def grown(self) -> Instance:
        """The problem with the scenario's new tasks and agents."""
        return combined(self.changes).grow(self.problem)[0]

    @property
    def saved_changes(self) -> list[Scenario]:
        """Each saved scenario must stand alone, and a change may name what another adds."""
        whole = combined(self.changes)
        return [whole] if has_additions(whole) else self.changes

    @property
    def answer(self) -> Fallback | None:
        """The replanned option that was picked, or else the plan that holds."""
        return self.picked or (self.question.holding if self.question else None)

    @property
    def departed(self) -> bool:
        """Whether a scenario or a replan has taken the place of the plan in use."""
        return bool(self.changes or self.picked)

    def plan_report(self, *, with_scenario: bool = True) -> PlanReport:
        """With its complete contingency table, as far as that has been searched."""
        table = self.tables.find(self._table_question(with_scenario))
        return table.exported if table else self._plan_report(with_scenario)

    def table(self, *, with_scenario: bool) -> Table:
        key = self._table_question(with_scenario)
        if table := self.tables.find(key):
            return table
        now, question = self._plan_report(with_scenario), self._asked()
        locks = question.kept_locks if with_scenario and self.departed else question.locks
        return self.tables.add(Table(key, now, locks, now.contingencies(self.cut)))

    def change(self, changes: list[Scenario]) -> None:
        """Raises an `InputError` if they cannot be made together."""
        changes = following_agents(self.problem, self.changes, changes)
        combined(changes).apply(self.problem)
        self.changes = changes
        self._forget_answers()
        self.scenario_changed.emit()

    def set_changes(self, changes: list[Scenario]) -> None:
        try:
            self.change(changes)
        except InputError as error:
            self.failed.emit(str(error))

    def restore_changes(self, saved: list[Scenario]) -> None:
        """Merge a saved run's scenarios. A change that conflicts with earlier ones is left out."""
        kept, left_out = applicable(self.problem, saved)
        self.set_changes(kept)
        if left_out:
            heading = tr("These saved changes conflict with the others, and were left out:")
            grown = self.grown
            self.failed.emit("\n".join([heading, *(change_text(grown, c) for c in left_out)]))

    def set_cut(self, share: float) -> None:
        self.cut = share
        self.changed.emit()

    def replan(self, max_moves: int | None, seconds: float) -> None:
        if question := self.question:
            search = partial(
                replan_or_explain,
                question.result,
                question.with_locks,
                question.in_use,
                max_moves=max_moves,
                time_limit=seconds,
            )
            self.replanning.start_cancellable(
                lambda cancel: search(cancel=cancel),
                lambda found: self._take_front(question, *found),
            )
            self.changed.emit()

    def pick(self, option: Fallback | None) -> None:
        self.picked = option
        for replan in self.replans:
            if option and replan.front is self.front:
                replan.picked = option
        self.changed.emit()

    def adopt(self, plan: Plan, changes: list[Scenario]) -> None:
        """The changes become the state of things, and moves are then counted from this plan."""
        earlier = self._plan_in_use.current
        self._plan_in_use.adopt(plan, combined(changes))
        if self._plan_in_use.current is not earlier:
            self.set_changes([])

    def apply(self, remedy: Remedy) -> None:
        """Make the scenario, so mended, the state of things. Its pins stay a scenario."""
        question = self._asked()
        pins = by_names(self.problem, question.scenario).pinned
        state = adopt_under(self.problem, question.scenario, question.before, None).problem
        self._plan_in_use.apply_problem(mended := remedy.apply(state))
        self.set_changes([Scenario(pinned=[pin]) for pin in pins if pin[0] in mended.tasks])

    def _asked(self) -> Question:
        if self.question is None:
            raise InputError(tr("There is no plan to start from."))
        return self.question

    def _plan_report(self, with_scenario: bool) -> PlanReport:
        question, answer = self._asked(), self.answer
        if not (with_scenario and self.departed):
            return as_solved(question.result, question.in_use)
        if answer is None:
            raise InputError(tr("No plan holds under this scenario. Replan, or ease it."))
        return under_scenario(
            question.result, question.scenario, question.in_use, answer, self.front or []
        )

    def _table_question(self, with_scenario: bool) -> object:
        if with_scenario and self.departed:
            return self._asked(), self.answer, self.cut
        return replace(self._asked(), changes=[]), self.cut

    def _take_front(
        self, question: Question, front: list[Fallback], replan_failure: ReplanFailure | None
    ) -> None:
        self.front, self.replan_failure = front, replan_failure
        remedies = replan_failure.remedies if replan_failure else None
        has_advice = remedies and remedies.choices(question.changed)
        self.advice = Advice(question.changed, remedies) if remedies and has_advice else None
        if front:
            self.replans = [_Replan(question, front, front[-1]), *self.replans][:_REPLANS_KEPT]
        self.pick(front[-1] if front else None)
        if front:
            self.replanned.emit()

    def _forget_answers(self) -> None:
        self.front = self.picked = self.replan_failure = self.advice = None
        self.question = Question.of(self._search, self._plan_in_use.current, self.changes)
        self.replanning.drop()
        self.tables.stop()
        earlier = next((each for each in self.replans if each.question == self.question), None)
        self.front = earlier.front if earlier else None
        self.pick(earlier.picked if earlier else None)
