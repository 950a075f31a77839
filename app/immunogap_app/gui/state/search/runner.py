"""Plays, pauses and stops the search, and writes its frames into the document."""

import gc
import math
from collections import deque
from collections.abc import Callable
from dataclasses import replace
from enum import Enum, auto
from functools import cache, partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from immunogap import ImmunoGapError, Result, Run, read_method
from immunogap.compiling import compile_in_background
from immunogap.methods import DEFAULT_SECONDS, METHODS, Params, load_method
from immunogap.methods.own import printing_to, source_of, with_latest_text
from immunogap.runs import Replay, SavedRun, StopReason
from immunogap_app.gui.state.document.commands import amend_result, clear_run, take_moment
from immunogap_app.gui.state.document.document import Document, drops_run
from immunogap_app.gui.state.document.moment import RunMoment
from immunogap_app.gui.state.jobs.background import Background
from immunogap_app.gui.state.search.solver_thread import Goal, SolverThread
from immunogap_app.gui.state.store import Store

PACES = (1, 2, 5, 10, 25, 50, 100, 250, 1000, math.inf)
"""The speeds on offer, in generations a second."""
_WATCHING_PACE = 25.0
_DRAWING_MILLISECONDS = 50
_MOST_PRINTS_WAITING = 1000


class Playback(Enum):
    """Whether the run has begun, is under way, is waiting to go on, or has ended."""

    READY = auto()
    RUNNING = auto()
    PAUSED = auto()
    FINISHED = auto()


class SearchRunner(QObject):
    """Drives the solver's thread for the document's run, and knows which generation is on show."""

    playback_changed = Signal()
    moment_changed = Signal()
    """Another generation is on show, or the run has been cleared."""
    failed = Signal(object)
    consent_wanted = Signal(object, object)
    """Gives stored code that the user has not allowed, and what to call if they do."""

    def __init__(self, store: Store[Document]) -> None:
        super().__init__()
        self._store = store
        self.playback = Playback.READY
        self.reopened = False
        """Whether the run was opened from a saved one, and the settings are still its own."""
        self.replay = Replay()
        self.printed: deque[str] = deque(maxlen=_MOST_PRINTS_WAITING)
        """What an own method has printed, until the pane takes it. Each run has a new one."""
        self.compiling = Background(self, self.failed.emit)
        self._past: RunMoment | None = None
        self._paces = {
            name: _WATCHING_PACE if entry.watched else math.inf for name, entry in METHODS.items()
        }
        self._thread: SolverThread | None = None
        self._live_threads: list[SolverThread] = []
        store.changed.connect(self._follow)

    @property
    def moment(self) -> RunMoment | None:
        """The generation on show: an earlier one, or else the document's latest."""
        return self._past or self._latest

    @property
    def result(self) -> Result | None:
        """The result at the generation on show."""
        return self.moment.result if self.moment else None

    @property
    def active(self) -> bool:
        """Whether a run has begun and not ended."""
        return self.playback in (Playback.RUNNING, Playback.PAUSED)

    @property
    def pace(self) -> float:
        """The speed chosen for the present method, in generations a second."""
        return self._paces.get(self._params.method, math.inf)

    @property
    def looking_back(self) -> bool:
        """Whether an earlier generation than the latest is on show."""
        return self._past is not None

    @property
    def method_edited(self) -> bool:
        """Whether no run is under way, and the own method's file has another text by now."""
        source = source_of(self._params)
        if self._thread or not (source and source.path and source.path.exists()):
            return False
        try:
            return type(with_latest_text(self._params)) is not type(self._params)
        except ImmunoGapError:
            return True  # Run will say what is wrong with it

    @property
    def shown_generation(self) -> int:
        """The generation whose parameters are shown.

        At the end of the timeline it is the next one, which the user may have given new values.
        """
        if self.moment is None:
            return 0
        generation = self.moment.record.generations
        return generation if self.looking_back else generation + 1

    @property
    def shown_params(self) -> Params:
        """The parameters of the run on show. The document's settings are for the next run."""
        return self.moment.record.params_at(self.shown_generation) if self.moment else self._params

    def open_method(self, path: Path) -> None:
        """Choose the own method in this file."""
        try:
            params = read_method(path)()
        except ImmunoGapError as error:
            self.failed.emit(error)
            return
        self.reset()
        self._change_settings(params=params, time_limit=DEFAULT_SECONDS)

    def may_run(self, params: Params, retry: Callable[[], object]) -> bool:
        """Return whether the method's code is allowed. If not, ask, and `retry` on a yes."""
        source = source_of(params)
        if source and not source.allowed:
            self.consent_wanted.emit(source, retry)
            return False
        return True

    def warm_up(self) -> None:
        """Load the chosen method before Run is pressed, and compile all that is missing."""
        self.compiling.start(partial(_load, self._params.method), _freeze_loaded_objects)

    def set_pace(self, pace: float) -> None:
        """Set the present method's speed, in generations a second."""
        self._paces[self._params.method] = pace
        if self._thread:
            self._thread.set_pace(pace)

    def run_or_pause(self) -> None:
        """Pause a run that is under way. Otherwise go on with it, or begin a new one."""
        if not self._prepare(self.run_or_pause):
            return
        playing = self.playback is not Playback.RUNNING
        self._current_thread().set_playing(playing)
        self._set_playback(Playback.RUNNING if playing else Playback.PAUSED)

    def run_until(self, goal: Goal) -> None:
        """Run at full speed, and pause once the history meets the goal."""
        if not self._prepare(partial(self.run_until, goal)):
            return
        self._current_thread().set_playing(True, goal)
        self._set_playback(Playback.RUNNING)

    def extend(self, generations: int) -> None:
        """Take the run that has ended on to this many generations."""
        retry = partial(self.extend, generations)
        if self._latest and not self._thread and self.may_run(self._latest.record.params, retry):
            thread = self._start(partial(_resumed, self._latest, generations))
            thread.set_playing(True, lambda _: False)
            self._set_playback(Playback.RUNNING)

    def step(self) -> None:
        """Advance one generation, and pause."""
        if not self._prepare(self.step):
            return
        self._current_thread().step()
        self._set_playback(Playback.PAUSED)

    def stop(self) -> None:
        """End the run, and keep what it has found."""
        if self.active and self._latest and not (self._thread or _is_allowed(self._latest)):
            stopped = replace(self._latest.result, stopped_by=StopReason.REQUEST)
            self._store.update(amend_result(self._store.value, stopped))
        elif self.active and self._latest:
            self._current_thread().stop()
        elif self.active:
            self.reset()  # nothing to keep, and the solver may still be compiling

    def reset(self) -> None:
        """Clear the run, which goes to the earlier runs."""
        if self._latest is None:  # a thread may be starting, of which the document knows nothing
            self._take_up(None)
        self._store.update(clear_run(self._store.value))

    def show_past(self, moment: RunMoment | None) -> None:
        """Show an earlier generation, or with None the latest again."""
        if moment is not self._past:
            self._past = moment
            self.moment_changed.emit()

    def shut_down(self, wait_seconds: float) -> bool:
        """Stop, and return whether all work has ended."""
        self._abandon_thread()
        ended = all(thread.wait(int(1000 * wait_seconds)) for thread in self._live_threads)
        return ended and not self.compiling.busy

    @property
    def _latest(self) -> RunMoment | None:
        return self._store.value.latest

    @property
    def _params(self) -> Params:
        return self._store.value.settings.params

    def _change_settings(self, **values: Any) -> None:
        document = self._store.value
        self._store.update(replace(document, settings=replace(document.settings, **values)))

    def _follow(self, old: Document, new: Document) -> None:
        if drops_run(old, new):
            self._take_up(new.latest)
        elif new.latest and new.latest is not old.latest:
            self._show_frame(new.latest)
        elif new.settings is not old.settings:
            self.reopened = self.reopened and new.settings == old.settings
            self._pass_on_live_values(new.settings.params)
        if new.settings.params.method != old.settings.params.method:
            self.warm_up()

    def _take_up(self, latest: RunMoment | None) -> None:
        """Leave the run that was under way, for one that has arrived whole or for none."""
        self._abandon_thread()
        self._past, self.replay, self.reopened = None, Replay(), latest is not None
        self.printed = deque(maxlen=_MOST_PRINTS_WAITING)
        if latest is None:
            self.playback = Playback.READY
        else:
            self.playback = Playback.FINISHED if latest.result.stopped_by else Playback.PAUSED
        self.moment_changed.emit()
        self.playback_changed.emit()

    def _show_frame(self, latest: RunMoment) -> None:
        has_ended = self.active and latest.result.stopped_by is not None
        self._past = None
        if has_ended:
            self._thread, self.playback = None, Playback.FINISHED
        self.moment_changed.emit()
        if has_ended:
            self.playback_changed.emit()

    def _pass_on_live_values(self, params: Params) -> None:
        """Give a paused run the new values of those parameters that may change midway."""
        live = [name for name, parameter in params.parameters().items() if parameter.live]
        if self.playback is Playback.PAUSED and live:
            self._current_thread().change({name: getattr(params, name) for name in live})

    def _abandon_thread(self) -> None:
        if self._thread:
            self._thread.stop()
        self._thread = None

    def _prepare(self, retry: Callable[[], object]) -> bool:
        """Return whether the run can go on or begin. A new one takes its method's latest text."""
        if self._thread:
            return True
        if self.playback is Playback.PAUSED and self._latest and not self.method_edited:
            return self.may_run(self._latest.record.params, retry)
        try:
            params = with_latest_text(self._params)
        except ImmunoGapError as error:
            self.failed.emit(error)
            return False
        if type(params) is not type(self._params):
            self.reset()
            self._change_settings(params=params)
        return self.may_run(params, retry)

    def _current_thread(self) -> SolverThread:
        if self._thread:
            return self._thread
        if self.playback is Playback.PAUSED and self._latest:
            return self._start(partial(_resumed, self._latest, None))
        self.reset()
        problem, settings = self._store.value.problem, self._store.value.settings
        seed, limit = settings.seed, settings.time_limit
        return self._start(partial(Run, problem, settings.params, seed=seed, time_limit=limit))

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
        if thread is self._thread:
            self._store.update(take_moment(self._store.value, moment))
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
            self._set_playback(Playback.FINISHED if self._latest else Playback.READY)
            self.failed.emit(error)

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
