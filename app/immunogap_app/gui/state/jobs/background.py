"""Runs slow work off the GUI thread."""

import contextlib
import threading
from collections.abc import Callable
from functools import partial
from typing import TypeVar

from PySide6.QtCore import QObject, Signal

_Outcome = TypeVar("_Outcome")
Report = Callable[[BaseException], None]
"""Tells the user of an error."""


class Background(QObject):
    """Runs one job at a time, and calls `done` with its outcome on the GUI thread.

    If another job is started meanwhile, the outcome of the first is discarded. A job's error
    goes to `report`, and to whatever else is connected to `failed`.
    """

    THREAD_NAME = "background"

    failed = Signal(object)
    busy_changed = Signal(bool)
    _posted = Signal(object)

    def __init__(self, parent: QObject, report: Report | None = None) -> None:
        super().__init__(parent)
        self.busy = False
        self._ticket = 0
        self._cancel = threading.Event()
        self._posted.connect(self._call)
        if report:
            self.failed.connect(report)

    def start(self, work: Callable[[], _Outcome], done: Callable[[_Outcome], object]) -> None:
        """Run `work` on a new thread, and then give its outcome to `done`."""
        self._ticket += 1
        self._set_busy(True)
        # A daemon, so that a slow file or server never holds up closing the window.
        threading.Thread(
            target=self._work, args=(self._ticket, work, done), name=self.THREAD_NAME, daemon=True
        ).start()

    def start_cancellable(
        self, work: Callable[[threading.Event], _Outcome], done: Callable[[_Outcome], object]
    ) -> None:
        """Interrupt the last job, and start one that is given an event which asks it to end."""
        self.interrupt()
        self._cancel = threading.Event()
        self.start(partial(work, self._cancel), done)

    def interrupt(self) -> None:
        """Ask a cancellable job to end with what it has."""
        self._cancel.set()

    def drop(self) -> None:
        """Ask the job to end, and discard its outcome."""
        self.interrupt()
        self._ticket += 1
        if self.busy:
            self._set_busy(False)

    def post(self, function: Callable[..., object], *arguments: object) -> None:
        """Have a function called on the GUI thread. A job tells of its progress in this way."""
        with contextlib.suppress(RuntimeError):  # the window has gone
            self._posted.emit(partial(function, *arguments))

    def _work(
        self, ticket: int, work: Callable[[], _Outcome], done: Callable[[_Outcome], object]
    ) -> None:
        ending: Callable[[], object]
        try:
            ending = partial(done, work())
        except Exception as error:
            ending = partial(self.failed.emit, error)
        self.post(self._deliver, ticket, ending)

    def _call(self, function: Callable[[], object]) -> None:
        function()

    def _deliver(self, ticket: int, ending: Callable[[], object]) -> None:
        if ticket == self._ticket:
            self._set_busy(False)
            ending()

    def _set_busy(self, busy: bool) -> None:
        self.busy = busy
        self.busy_changed.emit(busy)
