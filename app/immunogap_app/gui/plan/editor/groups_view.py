"""The groups of tasks that are kept together or apart, and the dialog that picks their tasks."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from immunogap.language import tr
from immunogap_app.gui.plan.editor.draft import Group, GroupKind
from immunogap_app.gui.plan.editor.draft_store import DraftStore
from immunogap_app.gui.plan.editor.rule_edits import with_group
from immunogap_app.gui.widgets.fields import labelled_row
from immunogap_app.gui.widgets.form_dialog import FormDialog

_TICKED, _UNTICKED = Qt.CheckState.Checked, Qt.CheckState.Unchecked


def group_title(kind: GroupKind) -> str:
    """Return the title for groups of this kind."""
    return tr("Together") if kind == "together" else tr("Apart")


class GroupsView(QWidget):
    """Lists the draft's groups of one kind, with buttons to add, change and remove them."""

    def __init__(self, store: DraftStore, kind: GroupKind) -> None:
        super().__init__()
        self._store, self.kind = store, kind
        self.groups = QListWidget()
        self.groups.setWordWrap(True)
        self.groups.setAlternatingRowColors(True)
        self.groups.setAccessibleName(group_title(kind))
        self.add, self.change = QPushButton(tr("Add…")), QPushButton(tr("Change…"))
        self.remove = QPushButton(tr("Remove"))
        layout = QVBoxLayout(self)
        layout.addWidget(self.groups)
        layout.addLayout(labelled_row(("", self.add), ("", self.change), ("", self.remove)))

        self.add.clicked.connect(lambda: GroupDialog(self.window(), store, kind).open())
        self.change.clicked.connect(self._change)
        self.groups.itemActivated.connect(self._change)
        self.remove.clicked.connect(self._remove)
        store.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        draft, row = self._store.value, self.groups.currentRow()
        names = draft.names["tasks"]
        self.groups.clear()
        self.groups.addItems([", ".join(names[t] for t in g) for g in draft.groups[self.kind]])
        self.groups.setCurrentRow(min(max(row, 0), self.groups.count() - 1))

    def _change(self) -> None:
        GroupDialog(self.window(), self._store, self.kind, self.groups.currentRow()).open()

    def _remove(self) -> None:
        row = self.groups.currentRow()
        self._store.edit(lambda draft: with_group(draft, self.kind, row, ()))


class GroupDialog(FormDialog):
    """Lets the user tick the tasks of the group at an index, or of a new one if there is none."""

    def __init__(
        self, parent: QWidget, store: DraftStore, kind: GroupKind, index: int | None = None
    ) -> None:
        super().__init__(parent, group_title(kind), tr("Add") if index is None else tr("Change"))
        groups = store.value.groups[kind]
        self._store, self._kind = store, kind
        self._index = len(groups) if index is None else index
        self.filter = QLineEdit(placeholderText=tr("Find a task"))
        self.tasks = QListWidget()
        self.tasks.setAccessibleName(tr("Task"))
        self._items = [QListWidgetItem(name, self.tasks) for name in store.value.names["tasks"]]
        for task, item in enumerate(self._items):
            item.setCheckState(_UNTICKED if index is None or task not in groups[index] else _TICKED)
        self.form.addRow(self.filter)
        self.form.addRow(self.tasks)

        self.filter.textChanged.connect(self._narrow)
        self.tasks.itemChanged.connect(self._allow)
        self._allow()

    def accept(self) -> None:
        self._store.edit(lambda draft: with_group(draft, self._kind, self._index, self._ticked))
        super().accept()

    @property
    def _ticked(self) -> Group:
        return tuple(task for task, item in enumerate(self._items) if item.checkState() == _TICKED)

    def _allow(self) -> None:
        self.accept_button.setEnabled(len(self._ticked) > 1)

    def _narrow(self, text: str) -> None:
        for item in self._items:
            item.setHidden(text.casefold() not in item.text().casefold())
