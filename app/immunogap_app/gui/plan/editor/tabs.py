"""The editor has a tab for each table of the draft, and for each kind of group in it."""

from PySide6.QtWidgets import QTabWidget, QWidget

from immunogap_app.gui.plan.editor.draft import GroupKind
from immunogap_app.gui.plan.editor.draft_store import DraftStore
from immunogap_app.gui.plan.editor.groups_view import GroupsView, group_title
from immunogap_app.gui.plan.editor.part_view import PartView
from immunogap_app.gui.plan.editor.parts import Part, part_title
from immunogap_app.gui.plan.editor.rule_edits import tables_in_order
from immunogap_app.gui.state.preferences.theme import Theme


class EditorTabs(QTabWidget):
    """Adds and removes tabs as the draft changes, and turns to a tab that is new."""

    def __init__(self, store: DraftStore, theme: Theme) -> None:
        super().__init__()
        self._store, self._theme = store, theme
        self.pages: dict[Part | GroupKind, QWidget] = {}
        store.changed.connect(self._follow)
        self._follow()

    @property
    def table(self) -> PartView | None:
        """The table on show, or None if a list of groups is."""
        page = self.currentWidget()
        return page if isinstance(page, PartView) else None

    def _follow(self) -> None:
        draft = self._store.value
        titles: dict[Part | GroupKind, str] = {
            part: part_title(part, draft.sense) for part in tables_in_order(draft)
        }
        titles |= {kind: group_title(kind) for kind, groups in draft.groups.items() if groups}
        for key in self.pages.keys() - titles.keys():
            page = self.pages.pop(key)
            self.removeTab(self.indexOf(page))
            page.deleteLater()
        added = [key for key in titles if key not in self.pages]
        for index, (key, title) in enumerate(titles.items()):
            if key in added:
                self.pages[key] = self._new_page(key)
                self.insertTab(index, self.pages[key], "")
            self.setTabText(index, title.replace("&", "&&"))
            self.pages[key].setAccessibleName(title)
        if added:
            self.setCurrentWidget(self.pages[added[0]])

    def _new_page(self, key: Part | GroupKind) -> QWidget:
        if key == "together" or key == "apart":
            return GroupsView(self._store, key)
        return PartView(self._store, key, self._theme)
