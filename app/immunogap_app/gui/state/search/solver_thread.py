"""The thread that drives one run at the pace that the user asks for."""

import contextlib
import math
import os
import sys
import threading
import time
from collections.abc import Callable

from PySide6.QtCore import QThread, Signal

from immunogap import Run
from immunogap.runs import HistoryRows, Replay
from immunogap_app.gui.state.document.moment import capture

_REDRAW_SECONDS = 1 / 20
# What Python gives its own threads on macOS, where Qt's get 512 KB: too little to compile in.
_STACK_BYTES = 16 * 2**20

Goal = Callable[[HistoryRows], bool]


class SolverThread(QThread):
    """Drives one run. Apart from `run`, its public methods are called from the GUI thread.

    It sends a `RunMoment` only once the last has been drawn, so a slow window skips generations
    instead of falling behind.
    """

    # Each names its thread, so that late signals from an abandoned run can be ignored.
    moment_ready = Signal(object, object)
    failed = Signal(object, object)
    arrived = Signal(object)

    def __init__(self, make_run: Callable[[], Run], replay: Replay, pace: float) -> None:
        super().__init__()
        self.setStackSize(_STACK_BYTES)
        self._make_run, self._replay = make_run, replay
        self._goal: Goal | None = None
        self._changes: dict[str, float] = {}
        self._run: Run | None = None
        self._command = threading.Condition()
        self._pace = pace
        self._playing = self._stopping = False
        self._single_steps = 0
        self._moment_wanted = True

    def set_playing(self, playing: bool, goal: Goal | None = None) -> None:
        """Play or pause. With a goal, play at full speed until the history meets it."""
        with self._command:
            self._playing, self._goal = playing, goal
            self._command.notify()

    def change(self, values: dict[str, float]) -> None:
        """Give parameters new values from the next generation on."""
        with self._command:
            self._changes = values
            self._command.notify()

    def step(self) -> None:
        """Pause, and advance one generation."""
        with self._command:
            self._playing, self._goal = False, None
            self._single_steps += 1
            self._command.notify()

    def set_pace(self, generations_a_second: float) -> None:
        """Set the most generations that are played in a second."""
        with self._command:
            self._pace = generations_a_second
            self._command.notify()

    def stop(self) -> None:
        """End the run as soon as it can end, with a last moment."""
        with self._command:
            self._stopping = True
            if self._run:
                self._run.stop()
            self._command.notify()

    def moment_shown(self) -> None:
        """Say that the last moment has been drawn, so that another may be sent."""
        self._moment_wanted = True

    def run(self) -> None:
        """Make the run and drive it to its end. Qt calls this on the new thread."""
        _lower_priority()
        try:
            run = self._make_run()
            with self._command:
                self._run = run
                if self._stopping:
                    run.stop()
            self._drive(run)
        except Exception as error:
            self.failed.emit(self, error)
        finally:
            self._run = None

    def _drive(self, run: Run) -> None:
        stepped_at, moment_due, unshown = -math.inf, 0.0, False
        if run.finished:  # a resumed run may be at its limit already
            self.moment_ready.emit(self, capture(run))
        while not run.finished:
            step_due = self._await_turn(stepped_at, unshown)
            with self._command:
                changes, self._changes = self._changes, {}
            if changes:
                run.change(**changes)
            if step_due:
                # Keeps to the pace on average, without a burst after a pause.
                stepped_at = max(stepped_at + 1 / self._pace, time.perf_counter() - _REDRAW_SECONDS)
                stepped_at = min(stepped_at, time.perf_counter())
                was_proved = _is_proved(run.history)
                self._step(run)
                unshown = True
                due = self._moment_wanted and time.perf_counter() >= moment_due
                # A proof is never skipped, since the next generation may be a long one.
                if not (due or run.finished or _is_proved(run.history) != was_proved):
                    continue
            started = time.perf_counter()
            self._moment_wanted = unshown = False
            self.moment_ready.emit(self, capture(run))
            # A large problem's moments take long to check, and must not starve the search.
            moment_due = started + min(max(_REDRAW_SECONDS, 5 * (time.perf_counter() - started)), 1)

    def _step(self, run: Run) -> None:
        run.step()
        self._replay.note(run)
        with self._command:
            if self._goal and not run.finished and self._goal(run.history):
                self._playing, self._goal = False, None
                self.arrived.emit(self)

    def _await_turn(self, stepped_at: float, unshown: bool) -> bool:
        """Wait until a step is due (True), or until the last one should be shown (False)."""
        with self._command:
            while not self._stopping:
                if self._single_steps:
                    self._single_steps -= 1
                    break
                delay = stepped_at + 1 / self._pace - time.perf_counter() if self._playing else None
                if delay is not None and (delay <= 0 or self._goal):
                    break
                if self._changes or (unshown and (delay is None or delay > 2 * _REDRAW_SECONDS)):
                    return False
                self._command.wait(delay)
            return True


def _is_proved(history: HistoryRows) -> bool:
    return bool(len(history) and history["best"][-1] == history["bound"][-1])


def _lower_priority() -> None:
    """Keep the window responsive while the search fills every core. Only Linux needs this."""
    if sys.platform == "linux":
        with contextlib.suppress(OSError):
            os.nice(10)  # on Linux this affects only this thread and those that it starts
