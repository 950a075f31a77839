"""The problem, the settings and the run under way."""

import gc
import math
from collections import deque
from collections.abc import Callable
from dataclasses import replace
from enum import Enum, auto
from functools import cache, partial
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal

from immunogap import ImmunoGapError, Instance, PaperParams, Result, Run, read_method
from immunogap.compiling import compile_in_background
from immunogap.methods import DEFAULT_SECONDS, METHODS, Params, entry_of, load_method
from immunogap.methods.own import printing_to, source_of, with_latest_text
from immunogap.problem import KnownProblem, KnownValue, recognise
from immunogap.runs import Replay, SavedRun, StopReason
from immunogap_app.gui.state.background import Background
from immunogap_app.gui.state.moment import RunMoment, moment_of
from immunogap_app.gui.state.solver_thread import Goal, SolverThread

PACES = (1, 2, 5, 10, 25, 50, 100, 250, 1000, math.inf)
"""In generations a second."""
_WATCHING_PACE = 25.0
_DRAWING_MILLISECONDS = 50
_MOST_PRINTS_WAITING = 1000


class Playback(Enum):
    READY = auto()
    RUNNING = auto()
    PAUSED = auto()
    FINISHED = auto()


class Search(QObject):
    problem_changed = Signal()
    settings_changed = Signal()
    settings_loaded = Signal()
    pace_changed = Signal()
    playback_changed = Signal()
    latest_changed = Signal()
    moment_changed = Signal()
    clearing = Signal(bool)
    """The run is about to be cleared. The argument says whether the problem is replaced too."""
    superseded = Signal(object)
    """The record of a run that is being cleared away."""
    failed = Signal(object)
    consent_wanted = Signal(object, object)
    """Stored code that the user has not allowed, and what to call if they do."""

    def __init__(self) -> None:
        super().__init__()
        self.problem = Instance([[0]], [[0]], [0])
        self.recognised: KnownProblem | None = None
        self.params: Params = PaperParams()
        self.seed = 1
        self.time_limit: float | None = None
        self.playback = Playback.READY
        self.latest: RunMoment | None = None
        self.moment: RunMoment | None = None
        """What is on show: the latest, or an earlier generation."""
        self.reopened = False
        """Whether the run was opened from a saved one, and the settings are still its own."""
        self.replay = Replay()
        self.printed: deque[str] = deque(maxlen=_MOST_PRINTS_WAITING)
        """What an own method has printed, until the pane takes it."""
        self.compiling = Background(self)
        self.compiling.failed.connect(self.failed)
        self._paces = {
            name: _WATCHING_PACE if entry.watched else math.inf for name, entry in METHODS.items()
        }
        self._thread: SolverThread | None = None
        self._live_threads: list[SolverThread] = []

    @property
    def known(self) -> KnownValue | None:
        return self.recognised.values.get(self.problem.sense) if self.recognised else None

    @property
    def result(self) -> Result | None:
        return self.moment.result if self.moment else None

    @property
    def active(self) -> bool:
        return self.playback in (Playback.RUNNING, Playback.PAUSED)

    @property
    def pace(self) -> float:
        return self._paces.get(self.params.method, math.inf)

    @property
    def looking_back(self) -> bool:
        return self.moment is not self.latest

    @property
    def method_edited(self) -> bool:
        """Whether no run is under way, and the own method's file has another text by now."""
        source = source_of(self.params)
        if self._thread or not (source and source.path and source.path.exists()):
            return False
        try:
            return type(with_latest_text(self.params)) is not type(self.params)
        except ImmunoGapError:
            return True  # Run will say what is wrong with it

    @property
    def shown_generation(self) -> int:
        """The generation whose parameters are shown.

        At the end of the timeline it is the next one, which the user may have given new values.
        """
        return self.moment.record.generations + (not self.looking_back) if self.moment else 0

    @property
    def shown_params(self) -> Params:
        """The parameters of the run on show. `params` may differ: it is for the next run."""
        return self.moment.record.params_at(self.shown_generation) if self.moment else self.params

    def configure(self, params: Params, seed: int, time_limit: float | None) -> None:
        """Set up the next run. A paused run also takes the new values of its live parameters."""
        self.reopened &= (params, seed, time_limit) == (self.params, self.seed, self.time_limit)
        other_method = params.method != self.params.method
        self.params, self.seed, self.time_limit = params, seed, time_limit
        live = [name for name, parameter in params.parameters().items() if parameter.live]
        if self.playback is Playback.PAUSED and live:
            self._current_thread().change({name: getattr(params, name) for name in live})
        if other_method:
            self.warm_up()
            self.pace_changed.emit()
        self.settings_changed.emit()

    def open_method(self, path: Path) -> None:
        """Choose the own method in this file."""
        try:
            params = read_method(path)()
        except ImmunoGapError as error:
            self.failed.emit(error)
            return
        self.reset()
        self.configure(params, self.seed, DEFAULT_SECONDS)
        self.settings_loaded.emit()

    def may_run(self, params: Params, retry: Callable[[], object]) -> bool:
        """If not, the user is shown the method's code and asked."""
        source = source_of(params)
        if source and not source.allowed:
            self.consent_wanted.emit(source, retry)
            return False
        return True

    def warm_up(self) -> None:
        """Load the chosen method before Run is pressed, and compile all that is missing."""
        self.compiling.start(partial(_load, self.params.method), _freeze_loaded_objects)

    def set_problem(self, problem: Instance) -> None:
        self.reset(with_problem=True)
        self.problem, self.recognised = problem, recognise(problem)
        self.problem_changed.emit()

    def load(self, saved: SavedRun) -> None:
        record, result = saved.record, saved.result
        self.set_problem(record.problem)
        params = record.params_at(record.generations + 1)
        if len(record.history):
            # The saved run keeps its revision of the method; the next run uses the present one.
            params = entry_of(type(params)).params(**vars(params))
        self.configure(params, record.seed, record.time_limit)
        self.settings_loaded.emit()
        if len(record.history):
            self.reopened = True
            interrupted = result.stopped_by in (None, StopReason.REQUEST)
            self._set_playback(Playback.PAUSED if interrupted else Playback.FINISHED)
            result = replace(result, stopped_by=None) if interrupted else result
            self._set_latest(moment_of(result, record, []))

    def set_pace(self, pace: float) -> None:
        self._paces[self.params.method] = pace
        if self._thread:
            self._thread.set_pace(pace)
        self.pace_changed.emit()

    def run_or_pause(self) -> None:
        if not self._prepare(self.run_or_pause):
            return
        playing = self.playback is not Playback.RUNNING
        self._current_thread().set_playing(playing)
        self._set_playback(Playback.RUNNING if playing else Playback.PAUSED)

    def run_until(self, goal: Goal) -> None:
        if not self._prepare(partial(self.run_until, goal)):
            return
        self._current_thread().set_playing(True, goal)
        self._set_playback(Playback.RUNNING)

    def extend(self, generations: int) -> None:
        """Take the run that has ended on to this many generations."""
        retry = partial(self.extend, generations)
        if self.latest and not self._thread and self.may_run(self.latest.record.params, retry):
            self._start(partial(_resumed, self.latest, generations)).set_playing(
                True, lambda _: False
            )
            self._set_playback(Playback.RUNNING)

    def step(self) -> None:
        if not self._prepare(self.step):
            return
        self._current_thread().step()
        self._set_playback(Playback.PAUSED)

    def stop(self) -> None:
        if self.active and self.latest and not (self._thread or _is_allowed(self.latest)):
            self.amend(replace(self.latest.result, stopped_by=StopReason.REQUEST))
            self._set_playback(Playback.FINISHED)
        elif self.active and self.latest:
            self._current_thread().stop()
        elif self.active:
            self.reset()  # nothing to keep, and the solver may still be compiling

    def reset(self, *, with_problem: bool = False) -> None:
        self.clearing.emit(with_problem)
        if self._thread:
            self._thread.stop()
        if self.latest and self.latest.result.generations:
            self.superseded.emit(self.latest.record)
        self._thread, self.replay, self.reopened = None, Replay(), False
        self.printed = deque(maxlen=_MOST_PRINTS_WAITING)
        self.latest = self.moment = None
        self._set_playback(Playback.READY)
        self._set_latest(None)

    def show_past(self, moment: RunMoment | None) -> None:
        """Show an earlier generation, or the latest again."""
        if (moment or self.latest) is not self.moment:
            self.moment = moment or self.latest
            self.moment_changed.emit()

    def amend(self, result: Result) -> None:
        """Replace the finished run's result, as after the exact check has improved it."""
        if latest := self.latest:
            infeasible = [row.plan for row in latest.rows if row.rank is None]
            self._set_latest(moment_of(result, latest.record, infeasible))

    def shut_down(self, wait_seconds: float) -> bool:
        """Stop, and tell whether all work has ended."""
        self.reset()
        ended = all(thread.wait(int(1000 * wait_seconds)) for thread in self._live_threads)
        return ended and not self.compiling.busy

    def _prepare(self, retry: Callable[[], object]) -> bool:
        """Whether the run can go on, or begin. One that begins takes its method's latest text."""
        if self._thread:
            return True
        if self.playback is Playback.PAUSED and self.latest and not self.method_edited:
            return self.may_run(self.latest.record.params, retry)
        try:
            params = with_latest_text(self.params)
        except ImmunoGapError as error:
            self.failed.emit(error)
            return False
        if type(params) is not type(self.params):
            self.reset()
            self.configure(params, self.seed, self.time_limit)
            self.settings_loaded.emit()
        return self.may_run(params, retry)

    def _current_thread(self) -> SolverThread:
        if self._thread:
            return self._thread
        if self.playback is Playback.PAUSED and self.latest:
            return self._start(partial(_resumed, self.latest, None))
        self.reset()
        limit = self.time_limit
        return self._start(
            partial(Run, self.problem, self.params, seed=self.seed, time_limit=limit)
        )

    def _start(self, make_run: Callable[[], Run]) -> SolverThread:
        make_run = partial(_printing_to, self.printed, make_run)
        self._thread = thread = SolverThread(make_run, self.replay, self.pace)
        thread.moment_ready.connect(self._take_moment)
        thread.failed.connect(self._take_failure)
        thread.arrived.connect(self._take_arrival)
        # Qt aborts if a running thread is collected, so each is held until it ends.
        self._live_threads = [*filter(SolverThread.isRunning, self._live_threads), thread]
        thread.start()
        return thread

    def _take_moment(self, thread: SolverThread, moment: RunMoment) -> None:
        if thread is not self._thread:
            return
        if moment.result.stopped_by:
            self._thread = None
            self.latest = self.moment = moment
            self._set_playback(Playback.FINISHED)
        self._set_latest(moment)
        QTimer.singleShot(_DRAWING_MILLISECONDS, self, self._ask_for_moment)

    def _ask_for_moment(self) -> None:
        if self._thread:
            self._thread.moment_shown()

    def _take_arrival(self, thread: SolverThread) -> None:
        if thread is self._thread:
            self._set_playback(Playback.PAUSED)

    def _take_failure(self, thread: SolverThread, error: Exception) -> None:
        if thread is self._thread:
            self._thread = None
            self._set_playback(Playback.FINISHED if self.latest else Playback.READY)
            self.failed.emit(error)

    def _set_latest(self, moment: RunMoment | None) -> None:
        self.latest = self.moment = moment
        self.latest_changed.emit()
        self.moment_changed.emit()

    def _set_playback(self, playback: Playback) -> None:
        self.playback = playback
        self.playback_changed.emit()


def _is_allowed(moment: RunMoment) -> bool:
    source = source_of(moment.record.params)
    return source is None or source.allowed


def _printing_to(printed: deque[str], make_run: Callable[[], Run]) -> Run:
    with printing_to(printed.append):
        return make_run()


def _resumed(moment: RunMoment, generations: int | None) -> Run:
    return SavedRun(moment.record, moment.result, []).resume(generations=generations)


def _load(method: str) -> str:
    compile_in_background(method)
    load_method(method)
    return method


@cache  # once a method, since what is frozen can never be collected
def _freeze_loaded_objects(_method: str) -> None:
    # numba leaves so many lasting objects that each full collection would stall the window.
    gc.freeze()
