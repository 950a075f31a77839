"""A legend that flows in columns under its plot."""

import math

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetrics, QPainter, QPen
from PySide6.QtWidgets import QApplication, QGraphicsSceneResizeEvent, QGraphicsWidget

from immunogap.language import tr
from immunogap_app.gui.state.preferences.theme import Theme

_MARGIN, _SAMPLE, _INDENT, _GAP = 12, 26, 32, 6
_MOST_ROWS = 8  # with more, a large design would leave no room for the plot


class Legend(QGraphicsWidget):
    """Names each curve beside a sample of its pen, in as many columns as fit."""

    def __init__(self, theme: Theme) -> None:
        super().__init__()
        self._theme = theme
        self.entries: list[tuple[QPen, str]] = []
        self._columns, self._column_width = 1, 0.0
        theme.text_size.changed.connect(self._arrange)

    @property
    def _metrics(self) -> QFontMetrics:
        return QFontMetrics(QApplication.font())

    def set_entries(self, entries: list[tuple[QPen, str]]) -> None:
        """Show these pens and names, and take the height that they need."""
        self.entries = entries
        self._arrange()

    def resizeEvent(self, event: QGraphicsSceneResizeEvent) -> None:
        self._arrange()

    def paint(self, painter: QPainter, *_: object) -> None:
        entries, room = self.entries, self._columns * _MOST_ROWS
        if len(entries) > room:
            rest = tr("and {count} more", count=len(entries) - room + 1)
            entries = [*entries[: room - 1], (QPen(Qt.PenStyle.NoPen), rest)]
        height, width = self._metrics.height(), self._column_width - _INDENT
        painter.setFont(QApplication.font())
        for place, (pen, text) in enumerate(entries):
            row, column = divmod(place, self._columns)
            left, top = _MARGIN + column * self._column_width, _GAP + row * height
            painter.setPen(pen)
            painter.drawLine(QLineF(left, top + height / 2, left + _SAMPLE, top + height / 2))
            painter.setPen(QColor(self._theme.colours.text))
            shown = self._metrics.elidedText(text, Qt.TextElideMode.ElideMiddle, int(width))
            painter.drawText(QRectF(left + _INDENT, top, width, height), shown)

    def _arrange(self) -> None:
        widest = max((self._metrics.horizontalAdvance(text) for _, text in self.entries), default=0)
        room = max(self.size().width() - _MARGIN, 1)
        self._column_width = min(widest + _INDENT + _MARGIN, room)
        self._columns = max(int(room // self._column_width), 1)
        rows = min(math.ceil(len(self.entries) / self._columns), _MOST_ROWS)
        self.setMinimumHeight(height := rows * self._metrics.height() + 2 * _GAP)
        self.setMaximumHeight(height)
        self.update()
