"""Holds the answers to the document's scenario: replans, remedies and contingency tables."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from PySide6.QtCore import QObject, Signal

from immunogap import InputError, Plan, Scenario
from immunogap.formats.reports import PlanReport, under_scenario
from immunogap.language import tr
from immunogap.planning import Fallback
from immunogap.planning.nearby import SearchBudget
from immunogap.planning.remedies import Remedy
from immunogap.planning.replanning import ReplanFailure, replan_or_explain
from immunogap.problem import USUAL_CUT, adopt_under
from immunogap_app.gui.state.document import step_titles
from immunogap_app.gui.state.document.commands import set_scenario
from immunogap_app.gui.state.document.document import Document
from immunogap_app.gui.state.document.plan_commands import adopt_plan, change_problem
from immunogap_app.gui.state.document.scenario_changes import by_names, combined
from immunogap_app.gui.state.jobs.background import Background, Report
from immunogap_app.gui.state.planning.remedy_offer import RemedyOffer
from immunogap_app.gui.state.planning.table_search import Table, TableSearch
from immunogap_app.gui.state.planning.what_if_case import WhatIfCase
from immunogap_app.gui.state.search.runner import SearchRunner
from immunogap_app.gui.state.store import Store

_REPLANS_KEPT = 10


@dataclass
class _Replan:
    case: WhatIfCase
    front: list[Fallback]
    picked: Fallback


class Planning(QObject):
    """Holds the answers to the present what-if case, and starts over when the case changes."""

    changed = Signal()
    replanned = Signal()

    def __init__(self, store: Store[Document], search: SearchRunner, report: Report) -> None:
        super().__init__()
        self._store, self._search, self._report = store, search, report
        self.cut = USUAL_CUT
        self.case: WhatIfCase | None = None
        """The case that the answers are about, or None if there is no plan to start from."""
        self.front: list[Fallback] | None = None
        """The replanned options, from the fewest moves to the least cost."""
        self.picked: Fallback | None = None
        self.replan_failure: ReplanFailure | None = None
        self.offer: RemedyOffer | None = None
        self.replans: list[_Replan] = []
        """The last replans, latest first. They are kept because a timed search may not repeat."""
        self.replanning, self.tables = Background(self, report), TableSearch(self, report)
        search.moment_changed.connect(self.start_over)
        store.watch(self.start_over, "plan", "changes")

    @property
    def answer(self) -> Fallback | None:
        """The replanned option that was picked, or else the plan that holds."""
        return self.picked or (self.case.holding if self.case else None)

    @property
    def departed(self) -> bool:
        """True if a scenario or a replan has taken the place of the plan in use."""
        return bool(self._store.value.changes or self.picked)

    def plan_report(self, *, with_scenario: bool = True) -> PlanReport:
        """Return what the exports write, with the contingency table as far as it was searched."""
        table = self.tables.find(self._table_key(with_scenario))
        return table.exported if table else self._plan_report(with_scenario)

    def table(self, *, with_scenario: bool) -> Table:
        """Return the contingency table of the scenario's plan, or of the plan in use."""
        key = self._table_key(with_scenario)
        if table := self.tables.find(key):
            return table
        now, case = self._plan_report(with_scenario), self._asked()
        locks = case.kept_locks if with_scenario and self.departed else case.locks
        return self.tables.add(Table(key, now, locks, now.contingencies(self.cut)))

    def set_changes(self, changes: Sequence[Scenario]) -> None:
        """Replace the scenario, or tell the user why these changes cannot be made together."""
        try:
            self._store.update(set_scenario(self._store.value, changes))
        except InputError as error:
            self._report(error)

    def set_cut(self, share: float) -> None:
        """Set the share of an agent's capacity that a contingency takes away."""
        self.cut = share
        self.changed.emit()

    def replan(self, max_moves: int | None, seconds: float) -> None:
        """Search for plans under the scenario, from the fewest moves to the least cost."""
        if case := self.case:
            self.replanning.start_cancellable(
                lambda cancel: replan_or_explain(
                    case.locked, SearchBudget(seconds, cancel), max_moves, case.plans
                ),
                lambda found: self._take_front(case, *found),
            )
            self.changed.emit()

    def pick(self, option: Fallback | None) -> None:
        """Show this replanned option, or with None the plan that holds."""
        self.picked = option
        for replan in self.replans:
            if option and replan.front is self.front:
                replan.picked = option
        self.changed.emit()

    def adopt(self, plan: Plan, changes: Sequence[Scenario]) -> None:
        """Make the changes the state of things, and count moves from this plan."""
        try:
            adopted = adopt_plan(self._store.value, plan, combined(changes))
        except InputError as error:
            self._report(error)
        else:
            self._store.do(step_titles.adopting, replace(adopted, changes=()))

    def apply(self, remedy: Remedy) -> None:
        """Make the scenario, so mended, the state of things, except where it rules out pairs.

        Those changes stay a scenario, since a plan that has a forbidden pair has no true cost from
        which to count the extra.
        """
        case = self._asked()
        named = by_names(case.problem, case.scenario)
        lasting = replace(named, agents_out=(), forbidden=(), pinned=())
        mended = remedy.apply(adopt_under(case.problem, lasting, case.carried.before, None).problem)
        self._store.do(step_titles.changing_problem, change_problem(self._store.value, mended))
        changes = [Scenario(agents_out=[agent]) for agent in named.agents_out]
        changes += [Scenario(forbidden=[ban]) for ban in named.forbidden if ban[0] in mended.tasks]
        changes += [Scenario(pinned=[pin]) for pin in named.pinned if pin[0] in mended.tasks]
        self.set_changes(changes)

    def start_over(self) -> None:
        """Drop the answers and the jobs for the last case, and show any that this one has had."""
        self.front = self.picked = self.replan_failure = self.offer = None
        self.case = WhatIfCase.of(self._store.value, self._search.result)
        self.replanning.drop()
        self.tables.stop()
        earlier = next((each for each in self.replans if each.case == self.case), None)
        self.front = earlier.front if earlier else None
        self.pick(earlier.picked if earlier else None)

    def _asked(self) -> WhatIfCase:
        if self.case is None:
            raise InputError(tr("There is no plan to start from."))
        return self.case

    def _plan_report(self, with_scenario: bool) -> PlanReport:
        case, answer = self._asked(), self.answer
        if not (with_scenario and self.departed):
            return case.plan_report()
        if answer is None:
            raise InputError(tr("No plan holds under this scenario. Replan, or ease it."))
        return under_scenario(case.plan_report(), case.scenario, answer, self.front or [])

    def _table_key(self, with_scenario: bool) -> object:
        if with_scenario and self.departed:
            return self._asked(), self.answer, self.cut
        return replace(self._asked(), changes=()), self.cut

    def _take_front(
        self, case: WhatIfCase, front: list[Fallback], replan_failure: ReplanFailure | None
    ) -> None:
        self.front, self.replan_failure = front, replan_failure
        remedies = replan_failure.remedies if replan_failure else None
        has_choices = remedies and remedies.choices(case.changed)
        self.offer = RemedyOffer(case.changed, remedies) if remedies and has_choices else None
        if front:
            self.replans = [_Replan(case, front, front[-1]), *self.replans][:_REPLANS_KEPT]
        self.pick(front[-1] if front else None)
        if front:
            self.replanned.emit()
