"""Runs and scenarios that were cleared away, kept so that they can be brought back."""

import threading
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import chain
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from immunogap import ImmunoGapError, Instance
from immunogap_app.gui.state.document.document import Document, drops_run, replaces_problem
from immunogap_app.gui.state.jobs.background import Background
from immunogap_app.gui.state.storage.copies import read_first_copy, write_copy
from immunogap_app.gui.state.storage.kept_work import KeptWork, holds_plan, is_named_after
from immunogap_app.gui.state.store import Store

_MOST_KEPT = 10


class EarlierRuns(QObject):
    """Lists the documents that were cleared away.

    Work made by hand also goes to disk at once, so that neither age nor a crash loses it.
    """

    changed = Signal()

    def __init__(
        self, store: Store[Document], not_kept: Callable[[Document, ImmunoGapError], None]
    ) -> None:
        """Follow the store. `not_kept` hears of a failed write, once until a write succeeds."""
        super().__init__()
        self._store, self._not_kept = store, not_kept
        self.works: list[Document] = []
        """The documents that can be brought back, the latest first."""
        self.kept = KeptWork()
        self.writing = Background(self)
        self._unwritten: dict[Path, Document] = {}
        self._turn = threading.Lock()
        self._is_failing = False
        store.changed.connect(self._follow)

    def put(self, work: Document) -> None:
        """Put a document first in the list, and start writing it if it holds work made by hand."""
        every = [work, *self.works]
        # Later runs do not push out a problem's last plan in use.
        planned = {id(each.problem): each for each in every[::-1] if each.plan.own}
        spared = [each for each in every[_MOST_KEPT:] if each in planned.values()]
        self.works = every[:_MOST_KEPT] + spared[:_MOST_KEPT]
        if work.is_handmade:
            self._unwritten[self.kept.path_for(work)] = work
            self.writing.start(self._write, self._tell)
        self.changed.emit()

    def remove(self, work: Document) -> None:
        """Take a document off the list. Its file, if it has one, stays."""
        self.works = [other for other in self.works if other is not work]
        self.changed.emit()

    def with_plans(self, problem: Instance, faults: list[str]) -> Iterator[Document]:
        """Return the work that has a plan, the latest first.

        Files on disk come last, and are read only when they are reached. `faults` is told of each
        damaged one on the way that is named after the problem.
        """
        works = chain(self.works, self._read_kept(problem, faults))
        return (work for work in works if work.plan.own or work.best)

    def keep_for_next_time(self) -> list[tuple[Document, ImmunoGapError]]:
        """Write the open work, or else the latest, and return all that is still not kept."""
        open_now = self._store.value  # its edits alone do not count: closing has asked about them
        last = open_now if open_now.has_work else next(iter(self.works), None)
        if last:
            path = self.kept.path_for(last)
            self._unwritten.pop(path, None)  # it is written last, so that it is found first
            self._unwritten[path] = last
        return self._write()

    def _follow(self, old: Document, new: Document) -> None:
        """Set aside the work that a change clears away, and strike off any that it brings back."""
        if replaces_problem(old, new):
            for work in self.works:
                if _is_same_work(work, new):
                    self.remove(work)
            if old.record or old.changes or old.plan.is_new_work:
                # When something else is opened, edits have been saved, given up or carried along.
                self.put(old if new.opening is old.opening else replace(old, is_edited=False))
        elif drops_run(old, new) and old.record:
            self.put(old)

    def _write(self) -> list[tuple[Document, ImmunoGapError]]:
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

    def _tell(self, failures: list[tuple[Document, ImmunoGapError]]) -> None:
        was_failing, self._is_failing = self._is_failing, bool(failures)
        if failures and not was_failing:
            self._not_kept(*failures[0])

    def _read_kept(self, problem: Instance, faults: list[str]) -> Iterable[Document]:
        """Read the files with a plan in use first, since a mere run may have been closed later."""
        for path in sorted(self.kept.listed(), key=holds_plan, reverse=True):
            found = read_first_copy([path])
            if found.work:
                yield found.work
            elif is_named_after(path, problem):
                faults += found.faults


def _is_same_work(one: Document, other: Document) -> bool:
    parts = "problem", "record", "plan", "changes"
    return all(getattr(one, part) is getattr(other, part) for part in parts)
