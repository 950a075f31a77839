"""The plan in use and its history, through runs, edits and changes of problem."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import partial

from PySide6.QtCore import QObject, Signal

from immunogap import InputError, Instance, Plan, Scenario
from immunogap.formats.reports import PlanReport, as_in_use
from immunogap.language import tr
from immunogap.problem import Match, PlanInUse, adopt, adopt_under
from immunogap.runs import SavedRun
from immunogap_app.descriptions import names_text
from immunogap_app.gui.state.background import Background
from immunogap_app.gui.state.kinship import are_related, has_names, is_same
from immunogap_app.gui.state.library import Library
from immunogap_app.gui.state.search import Playback, Search
from immunogap_app.gui.state.storage.earlier_runs import EarlierRuns
from immunogap_app.gui.state.storage.work import Work

Title = Callable[[], str]
"""A step's name, worked out when it is shown, because the language may have changed."""

_STEPS_KEPT = 200
_NO_CHANGE = Scenario()


@dataclass(frozen=True)
class _State:
    in_use: PlanInUse | None = None
    is_own: bool = False
    match: Match | None = None
    origin: str = ""


@dataclass(frozen=True)
class UndoStep:
    title: Title
    state: _State
    """The one to go to."""
    work: Work | None = None
    """The problem, run and scenario to go to, if the step replaced them."""


class PlanKeeper(QObject):
    changed = Signal()
    failed = Signal(object)

    def __init__(self, search: Search, library: Library, earlier_runs: EarlierRuns) -> None:
        super().__init__()
        self._search, self._library, self._earlier_runs = search, library, earlier_runs
        self._state = _State()
        self._arriving: _State | None = None
        """The state that goes with the problem that is being put in place."""
        self._recalled_state: _State | None = None
        self._is_stepping = False
        self.leaving: Work | None = None
        """What was open before the last change of problem."""
        self.done: list[UndoStep] = []
        self.undone: list[UndoStep] = []
        self.recalling = Background(self)
        search.problem_changed.connect(self._follow_problem)
        search.latest_changed.connect(self._follow_run)

    @property
    def current(self) -> PlanInUse | None:
        """Always one for the open problem."""
        return self._state.in_use

    @property
    def own(self) -> PlanInUse | None:
        """The plan, once the user has adopted or changed it. Until then it follows the runs."""
        return self.current if self._state.is_own else None

    @property
    def is_new_work(self) -> bool:
        """A plan that was only recalled is kept already, and must not bury a later one."""
        return self.own is not None and self._state is not self._recalled_state

    @property
    def has_history(self) -> bool:
        """Also while a step is being taken."""
        return bool(self.done or self.undone or self._is_stepping)

    @property
    def news(self) -> list[str]:
        """What was new or gone when the plan met this problem."""
        match, origin = self._state.match, self._state.origin
        kept = [tr("The plan was kept from “{name}”.", name=origin)] * bool(origin)
        if match and self.current:
            tasks, plan = self.current.problem.tasks, self.current.plan
            waiting = list(dict.fromkeys(tasks[place] for place in plan.new_places))
            return kept + replace(match, new_tasks=waiting).sentences()
        return kept

    @property
    def offer(self) -> Plan | None:
        """The run's best plan, if it is better than the one in use."""
        latest, own = self._search.latest, self.own
        if not (latest and own) or self._search.playback is Playback.RUNNING:
            return None
        best, sign = latest.result.best, own.problem.sign
        if best and own.plan.feasible and sign * best.objective >= sign * own.plan.objective:
            return None
        return best

    def plan_report(self) -> PlanReport:
        if self.current is None:
            raise InputError(tr("There is no plan to start from."))
        return as_in_use(self.current, self._search.result)

    def adopt(
        self, plan: Plan, scenario: Scenario = _NO_CHANGE, title: Title | None = None
    ) -> None:
        """The plan is one for the problem under the scenario, which then becomes the problem."""
        try:
            adopted = adopt_under(self._search.problem, scenario, plan, self.current)
        except InputError as error:
            self.failed.emit(error)
            return
        self._go(title or (lambda: tr("adopting a plan")), _State(adopted, True), adopted.problem)

    def take(self, match: Match, locked: Iterable[str] = ()) -> None:
        """A plan that was read from a file, and the file's locks."""
        problem = self._search.problem
        in_use = adopt(problem, match.plan, self.current).with_locks(locked, True)
        self._go(lambda: tr("opening a plan"), _State(in_use, True, match), problem)

    def apply_problem(self, problem: Instance) -> None:
        self._go(lambda: tr("changing the problem"), _carried(self._state, problem), problem)

    def change(self, title: Title, in_use: PlanInUse) -> None:
        """Change the plan or its locks, without adopting it."""
        self._go(title, replace(self._state, in_use=in_use, is_own=True), in_use.problem)

    def move(self, places: list[int], agent: int) -> None:
        if (in_use := self.current) and (moved := with_moves(in_use, places, agent)) is not in_use:
            names = names_text([in_use.problem.tasks[place] for place in places])
            self.change(lambda: tr("moving {tasks}", tasks=names), moved)

    def lock(self, tasks: list[str], locked: bool) -> None:
        def title() -> str:
            if locked:
                return tr("locking {tasks}", tasks=names_text(tasks))
            return tr("unlocking {tasks}", tasks=names_text(tasks))

        if self.current and tasks:
            self.change(title, self.current.with_locks(tasks, locked))

    def undo(self) -> None:
        self._travel(self.done, self.undone)

    def redo(self) -> None:
        self._travel(self.undone, self.done)

    def load(self, saved: SavedRun) -> None:
        """Open a saved run with its plan. Another run of the open problem leaves the plan alone."""
        if self._arriving is None:
            if saved.record.problem is self._search.problem:
                self._arriving = self._state
            else:
                self._arriving = _State(saved.in_use, saved.in_use is not None)
                self.done, self.undone = [], []
        self._search.load(saved)
        self._follow_best()

    def take_over(self, other: "PlanKeeper") -> None:
        """From the window that this one replaces."""
        self.done, self.undone = other.done, other.undone
        self._show(other._state)

    def _go(self, title: Title, state: _State, problem: Instance) -> None:
        before, work = self._state, None
        if problem is not self._search.problem:
            work = self._switch(state, partial(self._library.take_edited, problem, saved=False))
        self._record(UndoStep(title, before, work))
        self._show(state)

    def _record(self, step: UndoStep) -> None:
        self.done, self.undone = [*self.done, step][-_STEPS_KEPT:], []

    def _travel(self, source: list[UndoStep], target: list[UndoStep]) -> None:
        if not source:
            return
        step, before, work = source.pop(), self._state, None
        if step.work:
            self._earlier_runs.remove(step.work)
            work = self._switch(step.state, partial(self._library.take_work, step.work))
        target.append(UndoStep(step.title, before, work))
        self._show(step.state)

    def _switch(self, state: _State, open_problem: Callable[[], None]) -> Work | None:
        """Returns what was open."""
        was_edited, self._arriving, self._is_stepping = self._library.unsaved, state, True
        self._library.loading.drop()
        open_problem()
        self._is_stepping = False
        return self.leaving and replace(self.leaving, edited=was_edited)

    def _show(self, state: _State) -> None:
        self.recalling.drop()
        self._state = state
        self.changed.emit()

    def _follow_problem(self) -> None:
        """The workspace announces this change, once its other parts have followed too."""
        problem, before = self._search.problem, self._state
        self.recalling.drop()
        if self._arriving is not None:
            self._state, self._arriving = self._arriving, None
        elif before.in_use and are_related(before.in_use.problem, problem):
            self._state = _carried(before, problem)
            self._record(UndoStep(lambda: tr("changing the problem"), before, self.leaving))
        else:
            self._state, self.done, self.undone = _State(), [], []
            if has_names(problem):
                faults: list[str] = []
                recall = partial(_recalled, self._earlier_runs.with_plans(problem, faults), problem)
                self.recalling.start(recall, partial(self._take_recalled, faults))

    def _take_recalled(self, faults: list[str], state: _State | None) -> None:
        if state:
            self._recalled_state = state
            self._go(lambda: tr("keeping the earlier plan"), state, self._search.problem)
        if faults:
            heading = tr("Work that was kept for this problem could not be read:")
            self.failed.emit(InputError("\n\n".join([heading, *faults])))

    def _follow_run(self) -> None:
        if self._search.playback is Playback.FINISHED:
            self._follow_best()

    def _follow_best(self) -> None:
        latest = self._search.latest
        if latest and latest.result.best and not self._state.is_own:
            self._show(_State(adopt(self._search.problem, latest.result.best)))


def with_moves(in_use: PlanInUse, places: list[int], agent: int) -> PlanInUse:
    for place in places:
        if in_use.plan.assignment[place] != agent:
            in_use = in_use.moved(place, agent)
    return in_use


def _carried(state: _State, problem: Instance) -> _State:
    """A named plan that has met a change is the user's: people may be working to it."""
    if state.in_use is None:
        return state
    in_use, old = state.in_use, state.in_use.problem
    if old.name != problem.name:  # another day's changes count from how the last one ended
        in_use = adopt(old, in_use.plan, in_use)
    in_use, match = in_use.carried_to(problem)
    has_moved_on = has_names(problem) and old.sense == problem.sense and not is_same(old, problem)
    is_own = state.is_own or has_moved_on
    return _State(in_use, is_own, match, old.name * (old.name != problem.name))


def _recalled(earlier: Iterable[SavedRun], problem: Instance) -> _State | None:
    for saved in earlier:
        old, best = saved.record.problem, saved.result.best
        if are_related(old, problem):
            in_use = saved.in_use or (adopt(old, best) if best else None)
            state = _carried(_State(in_use, saved.in_use is not None), problem)
            return replace(state, origin=old.name) if state.is_own else None
    return None
