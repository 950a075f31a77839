"""The panel that lists the library's problems as a tree."""

from pathlib import Path

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QMenu,
    QSizePolicy,
    QToolButton,
    QTreeWidget,
    QTreeWidgetItem,
    QTreeWidgetItemIterator,
    QVBoxLayout,
    QWidget,
)

from immunogap.language import tr
from immunogap_app.gui.state.opening.examples import described, title_of
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.messages import plain_label, tooltip

_PATH, _PLACE = Qt.ItemDataRole.UserRole, Qt.ItemDataRole.UserRole + 1


class LibraryPanel(QWidget):
    """Opens a problem at a click, and has a button under the tree for each given action."""

    def __init__(self, workspace: Workspace, actions: list[QAction]) -> None:
        super().__init__()
        self._store, self._library = workspace.store, workspace.library
        self._contents: dict[Path, list[str]] = {}
        self._seen_groups: set[str] = set()
        self.tree = QTreeWidget()
        self.tree.setHeaderHidden(True)
        self.tree.setIndentation(14)
        self.tree.setAccessibleName(tr("Problems"))
        self.tree.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 4)
        layout.setSpacing(4)
        layout.addWidget(plain_label(tr("Problems"), bold=True))
        layout.addWidget(self.tree)
        for action in actions:
            layout.addWidget(_button(action))

        self.tree.itemClicked.connect(self._open)
        self.tree.itemActivated.connect(self._open)
        self.tree.customContextMenuRequested.connect(self._offer_removal)
        self._library.changed.connect(self._rebuild)
        self._store.watch(self._take_file, "opening")
        self._rebuild()
        self._take_file()

    def _rebuild(self) -> None:
        groups = [item for item in self._items() if item.parent() is None]
        unfolded = {group.data(0, _PATH) for group in groups if group.isExpanded()}
        self.tree.clear()
        for title, folder, paths in self._library.groups():
            if not paths and folder not in self._library.folders:
                continue
            group, key = QTreeWidgetItem(self.tree, [title]), str(folder)
            group.setFlags(Qt.ItemFlag.ItemIsEnabled)
            group.setData(0, _PATH, key)
            for path in paths:
                item = _entry(group, path.name if folder is None else title_of(path), path, 0)
                self._list_problems(item)
            is_new = bool(groups) and key not in self._seen_groups
            group.setExpanded(key in unfolded or is_new)
            self._seen_groups.add(key)
        self._mark_current()

    def _list_problems(self, item: QTreeWidgetItem) -> None:
        path = Path(item.data(0, _PATH))
        names = self._contents.get(path, [])
        names = names if len(names) > 1 else []
        if names != [child.text(0) for i in range(item.childCount()) if (child := item.child(i))]:
            item.takeChildren()
            for place, name in enumerate(names):
                _entry(item, name, path, place)

    def _take_file(self) -> None:
        path, names = self._store.value.opening.path, self._store.value.opening.names
        if path:
            self._contents[path] = list(names)
        for item in self._items():
            group = item.parent()
            if group and group.parent() is None and item.data(0, _PATH) == str(path):
                self._list_problems(item)
        self._mark_current()

    def _mark_current(self) -> None:
        path, place = self._store.value.opening.path, self._store.value.opening.place
        matches = [
            item
            for item in self._items()
            if (item.data(0, _PATH), item.data(0, _PLACE)) == (str(path), place)
            and not item.childCount()
        ]
        clicked = self.tree.currentItem()
        near_click = [item for item in matches if clicked in (item, item.parent())]
        self.tree.clearSelection()
        if matches:
            item = near_click[0] if near_click else matches[0]
            self.tree.setCurrentItem(item)
            item.setSelected(True)
            self.tree.scrollToItem(item)

    def _items(self) -> list[QTreeWidgetItem]:
        walk, items = QTreeWidgetItemIterator(self.tree), []
        while item := walk.value():
            items.append(item)
            walk += 1
        return items

    def _open(self, item: QTreeWidgetItem) -> None:
        if item.parent() is None:
            item.setExpanded(not item.isExpanded())
        else:
            self._library.open(Path(item.data(0, _PATH)), item.data(0, _PLACE), remember=False)

    def _offer_removal(self, point: QPoint) -> None:
        item = self.tree.itemAt(point)
        if item and (folder := Path(item.data(0, _PATH))) in self._library.folders:
            menu = QMenu(self)
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            menu.addAction(
                tr("Remove from the library"), lambda: self._library.remove_folder(folder)
            )
            menu.popup(self.tree.viewport().mapToGlobal(point))


def _entry(parent: QTreeWidgetItem, text: str, path: Path, place: int) -> QTreeWidgetItem:
    item = QTreeWidgetItem(parent, [text])
    item.setData(0, _PATH, str(path))
    item.setData(0, _PLACE, place)
    item.setToolTip(0, tooltip(*described(path) or [str(path)]))
    return item


def _button(action: QAction) -> QToolButton:
    button = QToolButton()
    button.setDefaultAction(action)
    button.setText(action.text().replace("&", ""))
    button.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    return button
