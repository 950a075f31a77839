"""The actions that undo and redo changes to the plan in use."""

from PySide6.QtCore import QObject
from PySide6.QtGui import QKeySequence

from immunogap.language import tr
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.fields import make_action
from immunogap_app.gui.widgets.messages import tooltip
from immunogap_app.gui.widgets.theme import ThemedIcon

_LONGEST_TEXT = 60


class HistoryActions(QObject):
    """Holds Undo and Redo, and keeps them named after the steps that they would take."""

    def __init__(self, parent: QObject, workspace: Workspace) -> None:
        super().__init__(parent)
        self._store = workspace.store
        self.undo = make_action(self, "", self._store.undo)
        self.redo = make_action(self, "", self._store.redo)
        self.redo.setShortcuts([QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")])
        self._store.watch(self._refresh, "problem", "plan")
        ThemedIcon(self.undo, workspace.theme, "undo")
        ThemedIcon(self.redo, workspace.theme, "redo")
        self._refresh()

    def _refresh(self) -> None:
        done, undone = self._store.step_to_undo, self._store.step_to_redo
        undo = tr("Undo {step}", step=done.title()) if done else tr("Undo")
        redo = tr("Redo {step}", step=undone.title()) if undone else tr("Redo")
        for action, text, step in ((self.undo, undo, done), (self.redo, redo, undone)):
            short = " ".join(text[:_LONGEST_TEXT].split()).replace("&", "&&")
            action.setText(f"{short}…" if len(text) > _LONGEST_TEXT else short)
            action.setToolTip(tooltip(text))
            action.setEnabled(step is not None)
        # With nothing to undo, the keys bring back the last run.
        self.undo.setShortcut(QKeySequence("Ctrl+Z" if done else ""))
