"""The captions over the tabs, which group them by who uses them."""

from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import QEvent, QObject, QPoint, QRect, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QTabWidget, QWidget

_INSET = 6


class TabGroups(QWidget):
    """A strip that paints each group's caption above that group's tabs."""

    def __init__(self, tabs: QTabWidget) -> None:
        super().__init__()
        self._tabs = tabs
        self.places: dict[str, range] = {}
        """The tabs of each group, by its caption."""
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        tabs.tabBar().installEventFilter(self)

    @contextmanager
    def group(self, caption: str) -> Iterator[None]:
        """Put the tabs that are added meanwhile under this caption."""
        first = self._tabs.count()
        yield
        self.places[caption] = range(first, self._tabs.count())

    def sizeHint(self) -> QSize:
        return QSize(0, self.fontMetrics().height() + 4)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Paint:  # nothing else shows that the tabs have scrolled
            self.update()
        return False

    def paintEvent(self, event: QPaintEvent) -> None:
        bar, palette = self._tabs.tabBar(), self.palette()
        shift = self.mapFromGlobal(bar.mapToGlobal(QPoint())).x()
        with QPainter(self) as painter:
            for caption, places in self.places.items():
                span = bar.tabRect(places[0]).united(bar.tabRect(places[-1]))
                box = QRect(span.x() + shift + _INSET, 4, span.width() - 2 * _INSET, 0)
                box.setBottom(self.rect().bottom())
                painter.setPen(palette.placeholderText().color())
                text = painter.drawText(box, Qt.AlignmentFlag.AlignLeft, caption)
                painter.setPen(palette.mid().color())
                if (start := text.right() + _INSET) < box.right():
                    painter.drawLine(start, box.center().y() + 1, box.right(), box.center().y() + 1)
