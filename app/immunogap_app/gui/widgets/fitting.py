"""Keeps windows and panels within a small screen."""

from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QDialog, QFrame, QLabel, QLayout, QScrollArea, QVBoxLayout, QWidget

_FRAME = QSize(16, 40)
_BARS = QSize(20, 20)


def _room(window: QWidget) -> QSize:
    return window.screen().availableGeometry().size() - _FRAME


def resize_within_screen(window: QWidget, width: int, height: int) -> None:
    """Give a window this size, or as much of it as the screen has room for."""
    window.resize(QSize(width, height).boundedTo(_room(window)))


def bound_minimum(window: QWidget) -> None:
    """Let the content set the window's least size, but never beyond the screen."""
    window.setMinimumSize(window.minimumSizeHint().boundedTo(_room(window)))


class ElidedLabel(QLabel):
    """One line of plain text, which ends in an ellipsis rather than ask for more room."""

    def __init__(self, text: str = "") -> None:
        super().__init__(text, textFormat=Qt.TextFormat.PlainText)
        self.setMinimumWidth(1)

    def paintEvent(self, event: QPaintEvent) -> None:
        box, text = self.contentsRect(), self.text()
        if self.fontMetrics().horizontalAdvance(text) > box.width():
            text = self.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, box.width())
        with QPainter(self) as painter:
            painter.drawText(box, self.alignment(), text)


class FittingDialog(QDialog):
    """A dialog that stays within the screen, if need be by scrolling above its row of buttons."""

    def setVisible(self, visible: bool) -> None:
        if visible and not self.isVisible():
            self._fit()
        super().setVisible(visible)

    def _fit(self) -> None:
        room, least, layout = _room(self), self.minimumSizeHint(), self.layout()
        is_sized = self.testAttribute(Qt.WidgetAttribute.WA_Resized)
        wanted = self.size().expandedTo(least) if is_sized else self.sizeHint()
        if layout and least.boundedTo(room) != least:
            self._scroll(layout, room)
        if wanted.boundedTo(room) != wanted:
            self.resize((wanted + _BARS).boundedTo(room))

    def _scroll(self, layout: QLayout, room: QSize) -> None:
        content, last = QWidget(), layout.itemAt(layout.count() - 1)
        content.setLayout(layout)
        layout.setContentsMargins(0, 0, 0, 0)
        column = QVBoxLayout(self)
        column.addWidget(Scrolled(content, sideways=True))
        if last and last.minimumSize().width() < (room - _BARS).width():
            if buttons := last.widget():
                column.addWidget(buttons)
            elif row := last.layout():
                layout.removeItem(row)
                column.addLayout(row)
        self.setMinimumSize(0, 0)


class Scrolled(QScrollArea):
    """Scrolls its content where that would otherwise push the window past the screen."""

    def __init__(self, content: QWidget, *, sideways: bool) -> None:
        super().__init__(widgetResizable=True)
        self._content, self._sideways = content, sideways
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setWidget(content)
        self.verticalScrollBar().rangeChanged.connect(self.updateGeometry)

    def minimumSizeHint(self) -> QSize:
        least, bar = super().minimumSizeHint(), self.verticalScrollBar()
        if not self._sideways:
            bar_width = bar.sizeHint().width() if bar.maximum() else 0
            least.setWidth(self._content.minimumSizeHint().width() + bar_width)
        return least

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.LayoutRequest:
            self.updateGeometry()
        return super().event(event)
