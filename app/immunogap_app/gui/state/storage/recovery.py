"""Keeps a copy of the work under way, so that it can be restored after a crash."""

import contextlib
import secrets
from functools import partial
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer

from immunogap.locations import user_data_folder
from immunogap.runs import SUFFIX
from immunogap_app.gui.state.document.document import Document
from immunogap_app.gui.state.jobs.background import Background, Report
from immunogap_app.gui.state.storage.copies import latest_first, remove_copy, write_copy
from immunogap_app.gui.state.store import Store

_INTERVAL_MILLISECONDS = 5000
_COPIED_FIELDS = "problem", "is_edited", "latest", "run_name", "run_notes", "plan", "changes"


class Recovery(QObject):
    """Writes the document a few seconds after it changes.

    Each window locks its own copy, so a copy that nobody holds was left by a crash.
    """

    def __init__(self, store: Store[Document], report: Report) -> None:
        super().__init__()
        self._store = store
        self._folder = user_data_folder() / "recovery"
        self._choose_path()
        self._is_closed = self._is_needless = False
        self.writing = Background(self, report)
        self._timer = QTimer(self, singleShot=True, interval=_INTERVAL_MILLISECONDS)
        self._timer.timeout.connect(self.write)
        store.watch(self.touch, *_COPIED_FIELDS)

    def touch(self) -> None:
        """Note that the work has changed, so that a copy is written within a few seconds."""
        if not self._timer.isActive() and not self._is_closed:
            self._timer.start()

    def write(self) -> None:
        """Write the copy in the background. With no work open, the last copy stays as it is."""
        work = self._store.value
        if self.writing.busy:
            self.touch()
        elif work.has_work or work.is_edited:
            self._hold()
            self._is_needless = False
            self.writing.start(partial(self._write, work), lambda _: None)

    def leave_copy(self) -> None:
        """Go on in another file, so that the present copy is offered at the next start."""
        self._lock.unlock()
        self._choose_path()

    def discard(self) -> None:
        """Delete the copy, because its work is safely written elsewhere."""
        self._timer.stop()
        self._is_needless = True
        remove_copy(self.path)

    def close(self) -> None:
        """Let go of the copy. Unless it has been discarded, it is offered at the next start."""
        self._timer.stop()
        self._is_closed = True
        self._lock.unlock()

    def abandoned(self) -> list[Path]:
        """Return the copies that no running window holds, the latest first."""
        found = []
        with contextlib.suppress(OSError):
            for path in latest_first(self._folder.glob(f"*{SUFFIX}")):
                if (lock := _lock_of(path)).tryLock(0):
                    lock.unlock()
                    found.append(path)
        return found

    def _choose_path(self) -> None:
        self.path = self._folder / f"{secrets.token_hex(8)}{SUFFIX}"
        self._lock = _lock_of(self.path)

    def _hold(self) -> None:
        with contextlib.suppress(OSError):  # then the write fails too, and says why
            self._folder.mkdir(parents=True, exist_ok=True)
        if not self._lock.isLocked():
            self._lock.tryLock(0)

    def _write(self, work: Document) -> None:
        write_copy(self.path, work)
        if self._is_needless:
            remove_copy(self.path)


def _lock_of(path: Path) -> QLockFile:
    lock = QLockFile(str(path.with_suffix(".lock")))
    lock.setStaleLockTime(0)  # stale only once its process has gone, however old it is
    return lock
