"""Applies the chosen text size, and keeps sizes that were measured from text in step with it."""

from collections.abc import Callable
from functools import cache

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QApplication, QWidget


@cache
def usual_font() -> QFont:
    """Return the system's font, as it was before any scaling."""
    return QApplication.font()


def scale_text(scale: float) -> None:
    """Set the application's font to this multiple of the system's size."""
    font = QFont(usual_font())
    font.setPointSizeF(font.pointSizeF() * scale)
    if font != QApplication.font():
        QApplication.setFont(font)


def follow_font(widget: QWidget, fit: Callable[[], object]) -> None:
    """Call `fit` now, and whenever the widget's font changes."""
    widget.installEventFilter(_FontWatcher(widget, fit))
    fit()


def keep_lines(widget: QWidget, lines: int, margin: int = 0) -> None:
    """Make the widget as high as so many lines of its text."""
    follow_font(
        widget, lambda: widget.setFixedHeight(lines * widget.fontMetrics().lineSpacing() + margin)
    )


def keep_digits(widget: QWidget, digits: int, margin: int = 0) -> None:
    """Make the widget as wide as so many digits of its text."""
    follow_font(
        widget,
        lambda: widget.setFixedWidth(widget.fontMetrics().horizontalAdvance("0" * digits) + margin),
    )


class _FontWatcher(QObject):
    def __init__(self, widget: QWidget, fit: Callable[[], object]) -> None:
        super().__init__(widget)
        self._fit = fit

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FontChange:
            self._fit()
        return False
