"""The menu that adds, changes and removes a problem's rules."""

from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QMenu, QToolButton

from immunogap.language import tr
from immunogap_app.gui.plan.editor.draft import GroupKind
from immunogap_app.gui.plan.editor.draft_store import DraftStore
from immunogap_app.gui.plan.editor.groups_view import GroupDialog, GroupsView
from immunogap_app.gui.plan.editor.limit_dialog import LimitDialog
from immunogap_app.gui.plan.editor.parts import Kind, Part
from immunogap_app.gui.plan.editor.rule_edits import with_table, without_rule
from immunogap_app.gui.plan.editor.tabs import EditorTabs
from immunogap_app.gui.widgets.fields import make_action


class RulesButton(QToolButton):
    """Opens the menu of rules. Changing and removing apply to the tab on show."""

    def __init__(self, store: DraftStore, tabs: EditorTabs) -> None:
        super().__init__(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        self._store, self._tabs = store, tabs
        self.setText(tr("&Rules") + " ")
        action = partial(make_action, self)
        titles: dict[Kind, str] = {
            "capacities": tr("Add capacities"),
            "fixed_costs": tr("Add fixed costs"),
            "needs": tr("Let tasks need several agents"),
        }
        self.add_limit = action(tr("Add a limit…"), lambda: self._ask_limit(None))
        self.add_table = {k: action(text, partial(self._add, k)) for k, text in titles.items()}
        together = action(tr("Keep tasks together…"), partial(self._ask_group, "together"))
        self.add_apart = action(tr("Keep tasks apart…"), partial(self._ask_group, "apart"))
        self.change_limit = action(tr("Change this limit…"), lambda: self._ask_limit(self._limit))
        self.remove = action(tr("Remove this rule"), self._remove)
        menu = QMenu(self)
        menu.addActions([self.add_limit, *self.add_table.values(), together, self.add_apart])
        menu.addSeparator()
        menu.addActions([self.change_limit, self.remove])
        self.setMenu(menu)

    def refresh(self) -> None:
        """Offer only the actions that suit the draft and the tab on show."""
        for kind, action in self.add_table.items():
            action.setVisible(kind not in self._store.value.tables)
        self.change_limit.setEnabled(self._limit is not None)
        self.remove.setEnabled(self._part not in ("costs", "penalties"))

    @property
    def _part(self) -> Part | None:
        return self._tabs.table.part if self._tabs.table else None

    @property
    def _limit(self) -> str | None:
        return self._part[1] if isinstance(self._part, tuple) else None

    def _ask_limit(self, limit: str | None) -> None:
        LimitDialog(self.window(), self._store, limit).open()

    def _ask_group(self, kind: GroupKind) -> None:
        GroupDialog(self.window(), self._store, kind).open()

    def _add(self, kind: Kind) -> None:
        self._store.edit(lambda draft: with_table(draft, kind))

    def _remove(self) -> None:
        if part := self._part:
            self._store.edit(lambda draft: without_rule(draft, part))
        elif isinstance(page := self._tabs.currentWidget(), GroupsView):
            self._store.edit(lambda draft: replace(draft, groups=draft.groups | {page.kind: ()}))
