"""Holds one editor's draft and undo history, and passes on what its views tell the user."""

from collections.abc import Callable

from PySide6.QtCore import Signal

from immunogap import InputError, Instance
from immunogap_app.gui.plan.editor.draft import Draft
from immunogap_app.gui.state.store import Store

_UNDO_CELLS = 50_000_000


class DraftStore(Store[Draft]):
    """A draft may be invalid and is not yet the open problem, so it has steps of its own."""

    refused = Signal(str)
    noticed = Signal(str)
    """Says what the last edit did that may not be plain to see."""
    unclear = Signal(str, str)
    """Gives a pasted table that could not be read, and why."""

    def __init__(self, draft: Draft, source: Instance | None = None) -> None:
        super().__init__(draft, min(max(_UNDO_CELLS // draft.tables["costs"].size, 5), 500))
        self.source = source
        """The problem that the draft began as, if any."""

    def edit(self, change: Callable[[Draft], Draft]) -> bool:
        """Make a change as a step, and return whether it was allowed."""
        try:
            changed = change(self.value)
        except InputError as error:
            self.refused.emit(str(error))
            return False
        self.do(lambda: "", changed)  # the editor's buttons do not name their steps
        return True
