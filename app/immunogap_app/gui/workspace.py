"""All the state behind one window."""

from PySide6.QtCore import QObject, QSettings, Signal

from immunogap_app.gui.library import Library
from immunogap_app.gui.messages import error_text
from immunogap_app.gui.planning import Planning
from immunogap_app.gui.search import Search
from immunogap_app.gui.selection import Selection
from immunogap_app.gui.theme import Theme
from immunogap_app.gui.verdict import Verdict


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
        self.verdict, self.planning = Verdict(self.search), Planning(self.search)
        for job in (self.verdict.mending, self.verdict.checking, self.planning.replanning):
            job.failed.connect(lambda error: self.failed.emit(error_text(error)))
        self.planning.failed.connect(self.failed)
        self.library.opened.connect(self.search.set_problem)
        self.library.noted.connect(self.noted)
        self.library.failed.connect(self.failed)
        self.search.failed.connect(self.failed)
