"""Runs and scenarios that were cleared away, kept so that they can be brought back."""

import threading
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from immunogap import ImmunoGapError, Instance
from immunogap.runs import SavedRun
from immunogap_app.gui.state.background import Background
from immunogap_app.gui.state.storage.kept_work import KeptWork, holds_plan, is_named_after
from immunogap_app.gui.state.storage.work import Work, read_first_copy, write_copy

_MOST_KEPT = 10


class EarlierRuns(QObject):
    """Work made by hand also goes to disk at once, so that neither age nor a crash loses it."""

    changed = Signal()
    not_kept = Signal(object, object)
    """Gives the work that could not be written, and the error, once until a write succeeds."""

    def __init__(self) -> None:
        super().__init__()
        self.works: list[Work] = []
        """The latest first."""
        self.kept = KeptWork()
        self.writing = Background(self)
        self._unwritten: dict[Path, Work] = {}
        self._turn = threading.Lock()
        self._is_failing = False

    def put(self, work: Work) -> None:
        every = [work, *self.works]
        # Later runs do not push out a problem's last plan in use.
        planned = {id(each.saved.record.problem): each for each in every[::-1] if each.saved.in_use}
        spared = [each for each in every[_MOST_KEPT:] if each in planned.values()]
        self.works = every[:_MOST_KEPT] + spared[:_MOST_KEPT]
        if work.is_handmade:
            self._unwritten[self.kept.path_for(work)] = work
            self.writing.start(self._write, self._tell)
        self.changed.emit()

    def remove(self, work: Work) -> None:
        self.works = [other for other in self.works if other.saved is not work.saved]
        self.changed.emit()

    def take_over(self, other: "EarlierRuns") -> None:
        """Go on with the list and the files of the window that this one replaces."""
        self.works, self.kept = other.works, other.kept
        self._unwritten, self._turn = other._unwritten, other._turn
        self.changed.emit()

    def with_plans(self, problem: Instance, faults: list[str]) -> Iterator[SavedRun]:
        """The latest come first. Those on disk follow, and are read only when they are reached.

        `faults` is told of each damaged file on the way that is named after the problem.
        """
        runs = chain([work.saved for work in self.works], self._read_kept(problem, faults))
        return (saved for saved in runs if saved.in_use or saved.result.plans)

    def keep_for_next_time(self, open_now: Work | None) -> list[tuple[Work, ImmunoGapError]]:
        """Write the open work, or else the latest. Returns all the work that is still not kept."""
        last = open_now or (self.works[0] if self.works else None)
        if last:
            path = self.kept.path_for(last)
            self._unwritten.pop(path, None)  # it is written last, so that it is found first
            self._unwritten[path] = last
        return self._write()

    def _write(self) -> list[tuple[Work, ImmunoGapError]]:
        failures = []
        with self._turn:
            for path in list(self._unwritten):
                if (work := self._unwritten.pop(path, None)) is None:
                    continue
                try:
                    write_copy(path, work)
                except ImmunoGapError as error:
                    failures.append((self._unwritten.setdefault(path, work), error))
        return failures

    def _tell(self, failures: list[tuple[Work, ImmunoGapError]]) -> None:
        was_failing, self._is_failing = self._is_failing, bool(failures)
        if failures and not was_failing:
            self.not_kept.emit(*failures[0])

    def _read_kept(self, problem: Instance, faults: list[str]) -> Iterable[SavedRun]:
        """A plan in use comes before a mere run, which another window may have closed later."""
        for path in sorted(self.kept.listed(), key=holds_plan, reverse=True):
            found = read_first_copy([path])
            if found.work:
                yield found.work.saved
            elif is_named_after(path, problem):
                faults += found.faults
