"""Keeps the open editors, which are not modal and so hold their problems whatever is opened."""

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from immunogap import Instance
from immunogap_app.gui.plan.editor.dialog import EditorDialog
from immunogap_app.gui.plan.editor.draft import Draft
from immunogap_app.gui.plan.editor.draft_store import DraftStore
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.file_saver import FileSaver


class Editors(QObject):
    """Opens editors, and keeps track of them until they close."""

    def __init__(self, window: QWidget, workspace: Workspace, saver: FileSaver) -> None:
        super().__init__(window)
        self._window, self._workspace, self._saver = window, workspace, saver
        self._open: list[EditorDialog] = []

    @property
    def stores(self) -> list[DraftStore]:
        """The drafts of the open editors."""
        return [editor.store for editor in self._open]

    def edit_open_problem(self) -> None:
        """Bring forward the editor of the open problem, or open one."""
        problem = self._workspace.document.problem
        for editor in self._open:
            if editor.store.source is problem:
                _bring_forward(editor)
                return
        self.start_from(problem)

    def start_from(self, problem: Instance) -> None:
        """Open an editor on a copy of this problem."""
        self.show(DraftStore(Draft.of(problem), problem))

    def start_blank(self, agents: int, tasks: int) -> None:
        """Open an editor on empty tables of this size."""
        self.show(DraftStore(Draft.blank(agents, tasks)))

    def close_all(self) -> bool:
        """Close every editor, and return False if the user keeps one open."""
        for editor in list(self._open):
            _bring_forward(editor)
            editor.reject()
            if editor in self._open:
                return False
        return True

    def show(self, store: DraftStore) -> None:
        """Open an editor on a draft, which may have edits and an undo history already."""
        editor = EditorDialog(self._window, self._workspace, self._saver, store)
        self._open.append(editor)
        editor.finished.connect(lambda: self._open.remove(editor))
        editor.show()


def _bring_forward(editor: EditorDialog) -> None:
    if editor.isMinimized():
        editor.showNormal()
    editor.raise_()
    editor.activateWindow()
