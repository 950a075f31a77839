"""All the state behind one window."""

from PySide6.QtCore import QObject, QSettings, Signal

from immunogap_app.gui.library import Library
from immunogap_app.gui.search import Search
from immunogap_app.gui.selection import Selection
from immunogap_app.gui.theme import Theme


class Workspace(QObject):
    failed = Signal(str)
    noted = Signal(str)

    def __init__(self, settings: QSettings) -> None:
        super().__init__()
        self.settings = settings
        self.theme = Theme(settings)
        self.library = Library(settings)
        self.search = Search()
        self.selection = Selection(self.search)
        self.library.opened.connect(self.search.set_problem)
        self.library.noted.connect(self.noted)
        self.library.failed.connect(self.failed)
        self.search.failed.connect(self.failed)
