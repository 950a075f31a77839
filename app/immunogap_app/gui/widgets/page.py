"""A tab that does its work only while it is on show."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from immunogap_app.gui.state.workspace import Workspace


class Page(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace = workspace

    def refresh(self) -> None:
        raise NotImplementedError

    def refresh_if_shown(self) -> None:
        if self.isVisible():
            self.refresh()

    def showEvent(self, event: QShowEvent) -> None:
        self.workspace.selection.set_display(None)
        self.refresh()
