"""Gives the window its commands, answers its dialogs, and waits for it."""

import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QEventLoop, QSettings, QTimer
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QFileDialog, QLineEdit, QMessageBox, QWidget

from immunogap import Instance, Result
from immunogap_app.gui.shell.window_owner import WindowOwner
from immunogap_app.gui.state.search.runner import Playback

_Widget = TypeVar("_Widget", bound=QWidget)
_Found = TypeVar("_Found")

_PATIENCE_SECONDS = 300  # a slow machine may have to compile


class User:
    """Opens a window in one language, with its settings and files in a folder of its own."""

    def __init__(self, language: str, folder: Path) -> None:
        self.language, self.folder = language, folder
        settings = QSettings(str(folder / "window.ini"), QSettings.Format.IniFormat)
        settings.setValue("language", language)
        self._owner = WindowOwner(settings)
        self.window = window = self._owner.window
        self.workspace, self.search = window.workspace, window.workspace.search
        self.commands, self.view = window.commands, window.main_view
        self.workspace.library.may_discard = lambda: True
        self._troubles: list[object] = []
        self.workspace.failed.connect(self._troubles.append)
        self.workspace.went_wrong.connect(self._troubles.append)
        sys.excepthook = lambda _kind, error, _trace: self._troubles.append(error)

    def leave(self) -> None:
        """Close the window, and wait for its search to end."""
        self.window.close()
        self.search.shut_down(wait_seconds=_PATIENCE_SECONDS)

    def wait(self, find: Callable[[], _Found | None]) -> _Found:
        """Let the window work until `find` gives something true. Any error ends the wait."""
        deadline = time.monotonic() + _PATIENCE_SECONDS
        while True:
            pause = QEventLoop()
            QTimer.singleShot(10, pause.quit)
            pause.exec()
            require(not self._troubles, "; ".join(map(repr, self._troubles)))
            if found := find():
                return found
            require(time.monotonic() < deadline, "it took too long")

    def dialog(self, kind: type[_Widget]) -> _Widget:
        """Wait for a visible widget of this kind, and return it."""
        return self.wait(lambda: next(iter(self._shown(kind)), None))

    def show(self, page: QWidget) -> None:
        """Go to a page's tab, and wait until the page is visible."""
        self.view.tabs.setCurrentWidget(page)
        self.wait(page.isVisible)

    def run_to_end(self) -> Result:
        """Press Run, and return the result once the run has ended."""
        self.commands.run.trigger()
        self.wait(lambda: self.search.playback is Playback.FINISHED)
        return self.wait(lambda: self.search.result)

    def open(self, path: Path) -> Instance:
        """Open a file with the Open command, and return its problem."""
        self.with_file(self.commands.open, path)
        return self.loaded()

    def loaded(self) -> Instance:
        """Wait until nothing is being read, and return the open problem."""
        jobs = self.workspace.library.loading, self.workspace.library.recalling
        self.wait(lambda: not any(job.busy for job in jobs))
        return self.workspace.document.problem

    def save(self, command: QAction | Callable[[], None], name: str, content: bytes) -> Path:
        """Write a file with the command, and see that the content is in it."""
        self.with_file(command, path := self.folder / name)
        said = "".join(f" ({box.text()})" for box in self._shown(QMessageBox))
        require(path.exists() and content in path.read_bytes(), f"{name} was not written{said}")
        return path

    def with_file(self, command: QAction | Callable[[], None], path: Path) -> None:
        """Give a command, and type the path into the file dialog that it opens."""

        def answer() -> None:
            dialog = QApplication.activeModalWidget()
            if isinstance(dialog, QFileDialog) and (field := dialog.findChild(QLineEdit)):
                field.setText(str(path))
                dialog.accept()

        typist = QTimer(interval=10)
        typist.timeout.connect(answer)
        typist.start()
        (command.trigger if isinstance(command, QAction) else command)()
        typist.stop()

    def _shown(self, kind: type[_Widget]) -> list[_Widget]:
        return [child for child in self.window.findChildren(kind) if child.isVisible()]


def require(condition: object, complaint: str) -> None:
    """Fail the step with the complaint, unless the condition holds."""
    if not condition:
        raise RuntimeError(complaint)


def require_equal(found: object, expected: object, what: str) -> None:
    """Fail the step unless the two are equal. `what` names the value in the complaint."""
    require(found == expected, f"{what} is {found!r}, not {expected!r}")
