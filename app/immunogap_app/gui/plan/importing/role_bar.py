"""Gives the selected cells a role: by button, by the context menu or by a digit."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QMenu, QToolButton, QToolTip, QWidget

from immunogap.language import tr
from immunogap.tables import Area, Role
from immunogap_app.gui.plan.importing.assistant import Assistant
from immunogap_app.gui.plan.importing.role_marks import (
    COMMON,
    ROLES,
    role_hint,
    role_icon,
    role_key,
)
from immunogap_app.gui.plan.importing.sheet_view import SheetView
from immunogap_app.gui.state.preferences.theme import Colours
from immunogap_app.gui.widgets.fields import make_action


class RoleBar(QWidget):
    def __init__(self, assistant: Assistant, sheet: SheetView, colours: Colours) -> None:
        super().__init__()
        self._sheet = sheet
        self.roles: dict[Role, QAction] = {}
        for role in ROLES:
            assign = partial(self._apply, partial(assistant.assign, role))
            action = make_action(self, role.caption, assign, role_key(role), role_hint(role))
            action.setIcon(role_icon(role, colours))
            self.roles[role] = action
        hint = tr("Take the role from the selected cells")
        self.clear = make_action(
            self, tr("No role"), partial(self._apply, assistant.clear), "Del", hint
        )
        for action in (*self.roles.values(), self.clear):
            action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
            sheet.addAction(action)
        sheet.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)

        others = QToolButton()
        others.setText(tr("Other"))
        menu = QMenu(others)
        menu.addActions([self.roles[role] for role in ROLES if role not in COMMON])
        others.setMenu(menu)
        others.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        others.setMinimumWidth(others.sizeHint().width() + 16)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for role in COMMON:
            row.addWidget(action_button(self.roles[role]))
        row.addWidget(others)
        row.addWidget(action_button(self.clear))
        row.addStretch()

    def _apply(self, change: Callable[[list[Area]], None]) -> None:
        if areas := self._sheet.selected_areas():
            change(areas)
            self._sheet.clearSelection()  # its colour would hide the new one
        else:
            where = self._sheet.mapToGlobal(self._sheet.rect().topLeft())
            QToolTip.showText(where, tr("First select the cells on the sheet."), self._sheet)
        self._sheet.setFocus()


def action_button(action: QAction) -> QToolButton:
    button = QToolButton(toolButtonStyle=Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    button.setDefaultAction(action)
    if action.icon().isNull():
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextOnly)
    return button
