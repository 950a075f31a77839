"""The problem, the settings and the run under way."""

import gc
import math
from enum import Enum, auto
from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal

from immunogap import EnhancedParams, Instance, PaperParams, Result, Run
from immunogap.problem.catalogue import KnownProblem, KnownValue, recognise
from immunogap.run import Params, load_method
from immunogap_app.gui.background import Background
from immunogap_app.gui.frame import Frame, frame_of
from immunogap_app.gui.messages import error_text
from immunogap_app.gui.solver_thread import SolverThread

PACES = (1, 2, 5, 10, 25, 50, 100, 250, 1000, math.inf)
_DRAWING_MILLISECONDS = 50


class Phase(Enum):
    READY = auto()
    RUNNING = auto()
    PAUSED = auto()
    FINISHED = auto()


class Search(QObject):
    problem_changed = Signal()
    phase_changed = Signal()
    frame_changed = Signal()
    pace_changed = Signal()
    settings_changed = Signal()
    failed = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.problem = Instance([[0]], [[0]], [0])
        self.recognised: KnownProblem | None = None
        self.params: Params = PaperParams()
        self.seed = 1
        self.time_limit: float | None = None
        # The paper's method is there to be watched; the enhanced one, to deliver.
        self._paces = {PaperParams.method: 25.0, EnhancedParams.method: math.inf}
        self.phase = Phase.READY
        self.frame: Frame | None = None
        # Those of the run on show, which the settings may have moved on from.
        self.run_params: Params = self.params
        self.run_time_limit: float | None = None
        self.compiling = Background(self)
        self.compiling.failed.connect(lambda error: self.failed.emit(error_text(error)))
        self._thread: SolverThread | None = None
        self._live_threads: list[SolverThread] = []

    @property
    def known(self) -> KnownValue | None:
        return self.recognised.values.get(self.problem.sense) if self.recognised else None

    @property
    def result(self) -> Result | None:
        return self.frame.result if self.frame else None

    @property
    def active(self) -> bool:
        return self.phase in (Phase.RUNNING, Phase.PAUSED)

    @property
    def pace(self) -> float:
        return self._paces[self.params.method]

    @property
    def shown_params(self) -> Params:
        return self.run_params if self.frame else self.params

    def configure(self, params: Params, seed: int, time_limit: float | None) -> None:
        """Set up the next run."""
        other_method = params.method != self.params.method
        self.params, self.seed, self.time_limit = params, seed, time_limit
        if other_method:
            self.warm_up()
            self.pace_changed.emit()
        self.settings_changed.emit()

    def warm_up(self) -> None:
        """Compile the chosen method, or read it from the cache, before Run is pressed."""
        self.compiling.start(partial(load_method, self.params.method), _settle_memory)

    def set_problem(self, problem: Instance) -> None:
        self.reset()
        self.problem, self.recognised = problem, recognise(problem)
        self.problem_changed.emit()

    def set_pace(self, pace: float) -> None:
        self._paces[self.params.method] = pace
        if self._thread:
            self._thread.set_pace(pace)
        self.pace_changed.emit()

    def run_or_pause(self) -> None:
        playing = self.phase is not Phase.RUNNING
        self._current_thread().set_playing(playing)
        self._set_phase(Phase.RUNNING if playing else Phase.PAUSED)

    def step(self) -> None:
        self._current_thread().step()
        self._set_phase(Phase.PAUSED)

    def stop(self) -> None:
        if self._thread and self.frame:
            self._thread.stop()
        elif self.active:
            self.reset()  # nothing to keep, and the solver may still be compiling

    def reset(self) -> None:
        if self._thread:
            self._thread.stop()
        self._thread = self.frame = None
        self._set_phase(Phase.READY)
        self.frame_changed.emit()

    def amend(self, result: Result) -> None:
        """Replace the finished run's result with one that knows more."""
        rows = self.frame.rows if self.frame else []
        self.frame = frame_of(result, [row.plan for row in rows if row.rank is None])
        self.frame_changed.emit()

    def shut_down(self, wait_seconds: float) -> bool:
        """Stop, and tell whether all work has ended."""
        self.reset()
        ended = all(thread.wait(int(1000 * wait_seconds)) for thread in self._live_threads)
        return ended and not self.compiling.busy

    def _current_thread(self) -> SolverThread:
        if self._thread is None:
            self.reset()
            self.run_params, self.run_time_limit = self.params, self.time_limit
            run = partial(
                Run, self.problem, self.params, seed=self.seed, time_limit=self.time_limit
            )
            thread = SolverThread(run, self.pace)
            thread.frame_ready.connect(self._take_frame)
            thread.failed.connect(self._take_failure)
            # Qt aborts if a running thread is collected, so each is held until it ends.
            self._live_threads = [*filter(SolverThread.isRunning, self._live_threads), thread]
            self._thread = thread
            thread.start()
        return self._thread

    def _take_frame(self, thread: SolverThread, frame: Frame) -> None:
        if thread is not self._thread:
            return
        self.frame = frame
        if frame.result.stopped_by:
            self._thread = None
            self._set_phase(Phase.FINISHED)
        self.frame_changed.emit()
        QTimer.singleShot(_DRAWING_MILLISECONDS, self, self._ask_for_frame)

    def _ask_for_frame(self) -> None:
        if self._thread:
            self._thread.frame_shown()

    def _take_failure(self, thread: SolverThread, message: str) -> None:
        if thread is self._thread:
            self._thread = None
            self._set_phase(Phase.FINISHED if self.frame else Phase.READY)
            self.failed.emit(message)

    def _set_phase(self, phase: Phase) -> None:
        self.phase = phase
        self.phase_changed.emit()


def _settle_memory(_method: object) -> None:
    # numba leaves so many lasting objects that each full collection would stall the window.
    gc.freeze()
