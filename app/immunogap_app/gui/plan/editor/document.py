"""The draft with its undo history."""

from collections.abc import Callable

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from immunogap import InputError, Instance
from immunogap_app.gui.plan.editor.draft import Draft

_UNDO_CELLS = 50_000_000


class Document(QObject):
    changed = Signal()
    refused = Signal(str)
    noticed = Signal(str)
    """What the last edit did that may not be plain to see."""
    unclear = Signal(str, str)
    """A pasted table that could not be read, and why."""

    def __init__(self, draft: Draft, source: Instance | None = None) -> None:
        super().__init__()
        self.draft, self.source = draft, source
        self.history = QUndoStack(self)
        self.history.setUndoLimit(min(max(_UNDO_CELLS // draft.tables["costs"].size, 5), 500))

    def edit(self, change: Callable[[Draft], Draft]) -> bool:
        try:
            self.history.push(_Step(self, change(self.draft)))
        except InputError as error:
            self.refused.emit(str(error))
            return False
        return True


class _Step(QUndoCommand):
    def __init__(self, document: Document, after: Draft) -> None:
        super().__init__()
        self._document, self._other = document, after

    def redo(self) -> None:
        self._document.draft, self._other = self._other, self._document.draft
        self._document.changed.emit()

    def undo(self) -> None:
        self.redo()
