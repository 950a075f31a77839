"""The base of the tabs' pages."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from immunogap_app.gui.state.workspace import Workspace


class Page(QWidget):
    """A tab that does its work only while it is on show, and catches up when it is shown."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace = workspace

    def refresh(self) -> None:
        """Draw the workspace as it is now."""
        raise NotImplementedError

    def refresh_if_shown(self) -> None:
        """Refresh the page, unless it is hidden."""
        if self.isVisible():
            self.refresh()

    def showEvent(self, event: QShowEvent) -> None:
        self.workspace.selection.set_display(None)
        self.refresh()
