"""The commands that lead to the import assistant."""

from PySide6.QtCore import QObject
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

from immunogap.language import tr
from immunogap_app.gui.plan.importing.assistant_dialog import AssistantDialog
from immunogap_app.gui.state.document.source import Source
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets import file_dialogs
from immunogap_app.gui.widgets.fields import make_action


class ImportActions(QObject):
    """Holds the menu's actions, and opens the assistant when the library asks for it."""

    def __init__(self, window: QWidget, workspace: Workspace) -> None:
        super().__init__(window)
        self._window, self._workspace, self._library = window, workspace, workspace.library
        self.from_file = make_action(self, tr("&Import a spreadsheet…"), self._choose, "Ctrl+I")
        self.paste = make_action(self, tr("Paste a &table…"), self._paste, "Ctrl+V")
        self.review = make_action(self, tr("&Change how it was read…"), self._library.review)
        self._library.assistant_wanted.connect(self._assist)
        workspace.store.watch(self._refresh, "source")
        self._refresh()

    def _refresh(self) -> None:
        self.review.setEnabled(self._workspace.document.is_from_table)

    def _choose(self) -> None:
        if path := file_dialogs.ask_file_to_open(self._window, self._workspace.settings):
            self._library.import_table(path)

    def _paste(self) -> None:
        self._library.paste(QGuiApplication.clipboard().text())

    def _assist(self, source: Source) -> None:
        AssistantDialog(self._window, self._workspace, source).open()
