"""Holds the one window, and replaces it when the language changes."""

from pathlib import Path

from pyqtgraph.util.garbage_collector import GarbageCollector
from PySide6.QtCore import QObject, QSettings, Qt, QTimer

from immunogap_app.gui.shell.keeping import offer_recovery
from immunogap_app.gui.shell.main_window import MainWindow
from immunogap_app.gui.state.localisation import chosen_language, use_language
from immunogap_app.gui.state.workspace import Workspace

_COLLECTING_SECONDS = 0.2


class WindowOwner(QObject):
    def __init__(self, settings: QSettings, file: Path | None = None) -> None:
        super().__init__()
        # Python collects on any thread, and Qt crashes if a search thread destroys its objects.
        self.collector = GarbageCollector(_COLLECTING_SECONDS)
        self._settings = settings
        self.retired: list[MainWindow] = []
        """Replaced windows. They are kept because their threads may still be ending."""
        self.window = self._new_window()
        self.workspace.library.open_at_start(file)
        self.window.show()
        QTimer.singleShot(0, self, self._finish_starting)

    @property
    def workspace(self) -> Workspace:
        return self.window.workspace

    def _new_window(self) -> MainWindow:
        use_language(chosen_language(self._settings))
        workspace = Workspace(self._settings)
        workspace.language_changed.connect(self._rebuild, Qt.ConnectionType.QueuedConnection)
        return MainWindow(workspace)

    def _finish_starting(self) -> None:
        self.workspace.search.warm_up()
        offer_recovery(self.window, self.workspace)

    def _rebuild(self) -> None:
        """Move the work to a new window, since widgets are translated only when they are made."""
        old, before = self.window, self.workspace
        work, unsaved = before.saved_run(), before.library.unsaved
        old.remember_layout()
        self.window = self._new_window()
        self.workspace.planning.replans = before.planning.replans
        self.workspace.restore(work)
        self.workspace.run_label.set_file(before.run_label.file)
        self.workspace.search.reopened = before.search.reopened
        self.workspace.timeline.changed.emit()
        self.workspace.plan_in_use.take_over(before.plan_in_use)
        self.workspace.library.unsaved = unsaved
        self.workspace.library.notes.show(before.library.notes.source, before.library.notes.notes)
        self.workspace.earlier_runs.take_over(before.earlier_runs)
        self.workspace.recovery.adopt(before.recovery.path)
        self.workspace.experiments.take_over(before.experiments)
        self.window.main_view.tabs.setCurrentIndex(old.main_view.tabs.currentIndex())
        self.window.show()
        self.window.commands.editors.take_over(old.commands.editors)
        before.recovery.discard()  # a write that is under way must leave no second copy
        before.close()
        old.close()
        before.search.reset()
        self.retired.append(old)
