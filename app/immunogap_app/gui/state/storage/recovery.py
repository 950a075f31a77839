"""Keeps a copy of the work under way, so that it can be restored after a crash."""

import contextlib
import secrets
from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer

from immunogap.locations import user_data_folder
from immunogap.runs import SUFFIX
from immunogap_app.gui.state.background import Background
from immunogap_app.gui.state.storage.work import (
    Work,
    latest_first,
    move_copy,
    remove_copy,
    write_copy,
)

_INTERVAL_MILLISECONDS = 5000


class Recovery(QObject):
    """Each window locks its own copy; a copy that nobody holds was left by a crash."""

    def __init__(self, open_work: Callable[[], Work | None]) -> None:
        super().__init__()
        self._open_work = open_work
        self._folder = user_data_folder() / "recovery"
        self._choose_path()
        self._is_closed = self._is_needless = False
        self.writing = Background(self)
        self._timer = QTimer(self, singleShot=True, interval=_INTERVAL_MILLISECONDS)
        self._timer.timeout.connect(self.write)

    def touch(self) -> None:
        """Note that the work has changed, so that a copy is written within a few seconds."""
        if not self._timer.isActive() and not self._is_closed:
            self._timer.start()

    def write(self) -> None:
        """With no work open, the last copy stays as it is."""
        if self.writing.busy:
            self.touch()
        elif work := self._open_work():
            self._hold()
            self._is_needless = False
            self.writing.start(partial(self._write, work), lambda _: None)

    def adopt(self, path: Path) -> None:
        """Take over another window's copy, whose work is now open here."""
        self._hold()
        move_copy(path, self.path)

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
        """A copy that has not been discarded is offered at the next start."""
        self._timer.stop()
        self._is_closed = True
        self._lock.unlock()

    def abandoned(self) -> list[Path]:
        """The copies that no running window holds, the latest first."""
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

    def _write(self, work: Work) -> None:
        write_copy(self.path, work)
        if self._is_needless:
            remove_copy(self.path)


def _lock_of(path: Path) -> QLockFile:
    lock = QLockFile(str(path.with_suffix(".lock")))
    lock.setStaleLockTime(0)  # stale only once its process has gone, however old it is
    return lock
