"""Holds the one window, and replaces it when the language changes."""

from pathlib import Path

import shiboken6
from pyqtgraph.util.garbage_collector import GarbageCollector
from PySide6.QtCore import QObject, QSettings, Qt, QTimer

from immunogap_app.gui.shell.keeping import offer_recovery
from immunogap_app.gui.shell.main_window import MainWindow
from immunogap_app.gui.state.preferences.localisation import chosen_language, use_language
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.theme import follow_theme

_COLLECTING_SECONDS = 0.2


class WindowOwner(QObject):
    """Owns the workspace, which lasts, and the window that draws it, which may be replaced."""

    def __init__(self, settings: QSettings, file: Path | None = None) -> None:
        super().__init__()
        # Python collects on any thread, and Qt crashes if a search thread destroys its objects.
        self.collector = GarbageCollector(_COLLECTING_SECONDS)
        use_language(chosen_language(settings))
        self.workspace = workspace = Workspace(settings)
        follow_theme(workspace.theme)
        self.window = MainWindow(workspace)
        workspace.language_changed.connect(self._rebuild, Qt.ConnectionType.QueuedConnection)
        workspace.library.open_at_start(file)
        self.window.show()
        QTimer.singleShot(0, self, self._finish_starting)

    def _finish_starting(self) -> None:
        self.workspace.search.warm_up()
        offer_recovery(self.window, self.workspace)

    def _rebuild(self) -> None:
        """Draw the workspace in a new window, since widgets are translated only when made."""
        old, workspace = self.window, self.workspace
        old.remember_layout()
        use_language(chosen_language(workspace.settings))
        workspace.retranslate()
        self.window = MainWindow(workspace)
        self.window.main_view.tabs.setCurrentIndex(old.main_view.tabs.currentIndex())
        self.window.show()
        for draft in old.commands.editors.stores:
            self.window.commands.editors.show(draft)
        old.hide()
        shiboken6.delete(old)  # deleting it later would let its widgets hear more signals
