"""Side panels that fold away, by the user's choice or for lack of room."""

from PySide6.QtCore import QRect, QSettings, Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QToolButton, QWidget

from immunogap_app.gui.widgets.fields import make_action
from immunogap_app.gui.widgets.text_size import follow_font

_MIDDLE_WIDTH = 570
_PANEL_WIDTH = 280


class Fold(QToolButton):
    """The handle at the window's edge that folds a panel, and the menu's action for the same."""

    chosen = Signal()

    def __init__(
        self, panel: QWidget, settings: QSettings, title: str, shortcut: str, *, on_left: bool
    ) -> None:
        super().__init__(autoRaise=True)
        self._panel, self._settings, self._on_left = panel, settings, on_left
        self._key = "panels/left" if on_left else "panels/right"
        self.action = make_action(self, title, self.toggle_panel, shortcut, title)
        self.action.setCheckable(True)
        self._open = True
        self.setAccessibleName(title)
        self.setToolTip(self.action.toolTip())
        follow_font(self, lambda: self.setFixedWidth(self.fontMetrics().height() + 2))
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Expanding)
        self.clicked.connect(self.toggle_panel)

    @property
    def choice(self) -> bool | None:
        """True if the user wants the panel open, False if folded, and None until they have said."""
        return {"open": True, "folded": False}.get(str(self._settings.value(self._key)))

    def toggle_panel(self) -> None:
        """Remember that the user wants the panel the other way, and signal that choice."""
        self._settings.setValue(self._key, "folded" if self._open else "open")
        self.chosen.emit()

    def unfold(self) -> None:
        """Open the panel as if the user had asked, unless it is open."""
        if not self._open:
            self.toggle_panel()

    def set_open(self, is_open: bool) -> None:
        """Show or hide the panel, without taking that as the user's choice."""
        self._open = is_open
        self.action.setChecked(is_open)
        arrows = Qt.ArrowType
        self.setArrowType(arrows.LeftArrow if is_open == self._on_left else arrows.RightArrow)
        self._panel.setVisible(is_open and self.isEnabled())

    def set_useful(self, useful: bool) -> None:
        """Keep the panel away from a tab that has no use for it, whatever was chosen."""
        self.setEnabled(useful)
        self.action.setEnabled(useful)
        self.set_open(self._open)

    def paintEvent(self, event: QPaintEvent) -> None:
        """Write a folded panel's name on the handle, so that a newcomer finds it."""
        super().paintEvent(event)
        if self.isEnabled() and not self._open:
            with QPainter(self) as painter:
                painter.rotate(-90)
                above_arrow = QRect(-self.height() // 2, 0, self.height() // 2, self.width())
                painter.drawText(above_arrow, Qt.AlignmentFlag.AlignCenter, self.action.text())


def share_width(folds: list[Fold], width: float) -> None:
    """Open the panels that the user wants, and then the undecided ones in order, while they fit."""
    room = width - _MIDDLE_WIDTH - _PANEL_WIDTH * sum(fold.choice is True for fold in folds)
    for fold in folds:
        if fold.choice is None:
            room -= _PANEL_WIDTH
        fold.set_open(room >= 0 if fold.choice is None else fold.choice)
