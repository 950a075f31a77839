"""The look and the read-out that all plots share."""

import html
from dataclasses import dataclass
from typing import Any

import numpy as np
import pyqtgraph as pg
from numpy.typing import ArrayLike
from PySide6.QtCore import QEvent, QPoint, QRectF, QSize, Qt
from PySide6.QtGui import QFontMetrics, QHelpEvent, QMouseEvent, QPainter, QResizeEvent
from PySide6.QtWidgets import QApplication, QSizePolicy, QToolTip

from immunogap.language import number_text
from immunogap_app.gui.state.preferences.theme import Theme
from immunogap_app.gui.widgets.messages import tooltip

_AXIS_WIDTH, _TITLE_HEIGHT = 52, 30
_MARGINS = 20
_SMALLEST_HEADING = 8  # points
_REACH_PIXELS = 30


@dataclass(frozen=True)
class Key:
    """One entry of a plot's legend."""

    mark: str
    colour: str
    text: str


def reading(title: str, value: float, unit: str = "") -> str:
    """Return a line of a read-out. Small values keep three digits, and large ones two decimals."""
    rounded = round(float(value), 2) if abs(value) >= 1 else float(f"{value:.3g}")
    return f"{title}: {number_text(rounded)}{unit}"


class _Axis(pg.AxisItem):  # type: ignore[misc]
    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        return [number_text(round(value, 9)) for value in values]

    def generateDrawSpecs(self, painter: QPainter) -> Any:
        """Leave out each number that would touch one before it. pyqtgraph draws them all."""
        if (specs := super().generateDrawSpecs(painter)) is None:
            return None
        line, ticks, texts = specs
        kept: list[tuple[QRectF, Any, str]] = []
        for text in texts:
            if not any(text[0].adjusted(-4, 0, 4, 0).intersects(other[0]) for other in kept):
                kept.append(text)
        return line, ticks, kept

    def updateAutoSIPrefix(self) -> None:
        """Do nothing: no prefix is used, and pyqtgraph would set the label at each new range."""


class Plot(pg.PlotWidget):  # type: ignore[misc]
    """A plot with its title and legend above it, where they hide no data."""

    def __init__(self, theme: Theme, name: str) -> None:
        sides = "left", "bottom", "right", "top"  # the hidden ones follow the range too
        super().__init__(enableMenu=False, axisItems={side: _Axis(side) for side in sides})
        for side in sides[2:]:
            self.hideAxis(side)
        self.theme, self.plot_name = theme, name
        self._quantity = name
        self.keys: list[Key] = []
        self._heading: object = None
        self.setAccessibleName(name)
        self.setAcceptDrops(False)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setMouseEnabled(x=False, y=False)
        self.hideButtons()
        self.showGrid(x=False, y=True, alpha=0.15)
        grid, title = self.plotItem.layout, self.plotItem.titleLabel
        grid.setContentsMargins(2, 2, 14, 2)
        grid.removeItem(title)
        grid.addItem(title, 0, 0, 1, 2)  # it spans the axis too, since a narrow plot needs the room
        for side in ("left", "bottom"):
            self.getAxis(side).enableAutoSIPrefix(False)
            self.getAxis(side).setStyle(maxTickLevel=1, hideOverlappingLabels=False)
        self._axis_width: float = _AXIS_WIDTH
        self._scale_text()
        theme.text_size.changed.connect(self._scale_text)

    def _scale_text(self) -> None:
        scale, font = self.theme.text_size.scale, QApplication.font()
        self.getAxis("left").setWidth(self._axis_width * scale)
        for side in ("left", "bottom"):
            self.getAxis(side).label.setFont(font)
            self.getAxis(side).setTickFont(font)
        self._fit_heading()

    def apply_theme(self) -> None:
        """Give the background and the axes the theme's colours."""
        colours = self.theme.colours
        self.setBackground(colours.base)
        for side in ("left", "bottom"):
            self.getAxis(side).setPen(colours.muted)
            self.getAxis(side).setTextPen(colours.muted)

    def set_legend(self, keys: list[Key], title: str = "") -> None:
        """Write the heading: the title, which by default is the plot's name, and then the keys."""
        self.keys, self._quantity = keys, title or self.plot_name
        heading = keys, self._quantity, self.theme.colours.text
        if heading != self._heading:
            self._heading = heading
            self._fit_heading()

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        if event:  # this comes first, or the old heading would keep the plot from narrowing
            self._fit_heading()
        super().resizeEvent(event)

    def _fit_heading(self) -> None:
        """Wrap the heading within the plot's upper half, if need be smaller and then cut short."""
        if self._heading is None:
            return
        title, font = self.plotItem.titleLabel, QApplication.font()
        width, least = max(self.width() - _MARGINS, 1), _TITLE_HEIGHT * self.theme.text_size.scale
        size, count = font.pointSize(), len(self.keys)
        font.setBold(True)
        title.item.setTextWidth(width)
        while True:
            text, colour = self._heading_text(count), self.theme.colours.text
            self.setTitle(text, color=colour, size=f"{size}pt", justify="left")
            font.setPointSize(size)
            word = max(map(QFontMetrics(font).horizontalAdvance, self._quantity.split(" ")))
            height = title.item.boundingRect().height()
            is_low = height <= max(least, self.height() / 2)
            if size > _SMALLEST_HEADING and not (is_low and word + 8 <= width):
                size = max(size * 5 // 6, _SMALLEST_HEADING)
            elif count and not is_low:
                count -= 1
            else:
                break
        title.updateMin()
        title.setMaximumHeight(max(least, height))
        self.plotItem.layout.setRowFixedHeight(0, max(least, height))

    def _heading_text(self, count: int) -> str:
        entries = [
            f'<nobr><span style="color:{key.colour}">{key.mark}</span>&nbsp;'
            f"{html.escape(key.text)}</nobr>"
            for key in self.keys[:count]
        ]
        if count < len(self.keys):
            entries.append("…")
        return "&nbsp;&nbsp;&nbsp; ".join([f"<b>{html.escape(self._quantity)}</b>", *entries])

    def fit_values(self, values: ArrayLike) -> None:
        """Scale the vertical axis to these values, ignoring NaN and infinities."""
        numbers = np.asarray(values, dtype=float)
        numbers = numbers[np.isfinite(numbers)]
        low, high = (numbers.min(), numbers.max()) if len(numbers) else (0, 1)
        margin = 0.07 * (high - low) or 0.01 * abs(high) or 1
        self.setYRange(low - margin, high + margin, padding=0)
        digits = len(f"{max(abs(low), abs(high)):.0f}") + (1 if low < 0 else 0)  # for the sign
        width = self.fontMetrics().horizontalAdvance("0" * min(digits, 11)) + 14
        scale = self.theme.text_size.scale
        self._axis_width = max(_AXIS_WIDTH, width / scale)
        self.getAxis("left").setWidth(self._axis_width * scale)

    def add_curve(self) -> Any:
        """Add an empty curve, which breaks wherever a value is not finite, and return it."""
        curve = pg.PlotCurveItem(antialias=True, connect="finite")
        # Separate segments draw many times faster than one wide, smooth path.
        curve.setSegmentedLineMode("on")
        self.addItem(curve)
        return curve

    def add_points(self, symbol: str, size: int) -> Any:
        """Add an empty set of points with one of pyqtgraph's symbols, and return it."""
        points = pg.ScatterPlotItem(symbol=symbol, size=size, pen=None)
        self.addItem(points)
        return points

    def read_out(self, x: float, y: float) -> list[str]:
        """Return the tooltip's lines for a place in the data, by default on the nearest point."""
        kinds = pg.PlotDataItem, pg.PlotCurveItem, pg.ScatterPlotItem
        items = [each for each in self.plotItem.items if isinstance(each, kinds)]
        drawn = [item.getData() for item in items if item.isVisible()]
        pairs = [np.column_stack(xy) for xy in drawn if xy[0] is not None]
        points = np.vstack([np.zeros((0, 2)), *pairs])
        pixels = np.hypot(*((points - (x, y)) / self.getViewBox().viewPixelSize()).T)
        if not (pixels <= _REACH_PIXELS).any():
            return []
        across, up = points[np.nanargmin(pixels)]
        return [reading(self.getAxis("bottom").labelText, across), reading(self._quantity, up)]

    def data_at(self, position: QPoint) -> tuple[float, float]:
        """Return the coordinates in the data of a position in the widget."""
        point = self.getViewBox().mapSceneToView(self.mapToScene(position))
        return point.x(), point.y()

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and self._show_read_out(event.pos()):
            return True
        if isinstance(event, QMouseEvent) and event.type() == QEvent.Type.MouseMove:
            self._show_read_out(event.position().toPoint())
        return bool(super().viewportEvent(event))

    def _show_read_out(self, position: QPoint) -> bool:
        inside = self.getViewBox().sceneBoundingRect().contains(self.mapToScene(position))
        lines = self.read_out(*self.data_at(position)) if inside else []
        QToolTip.showText(self.mapToGlobal(position), tooltip(*lines), self)
        return bool(lines)

    def picture_size(self) -> QSize:
        """Return the size of an exported picture, which is the viewport's."""
        return QSize(self.viewport().size())

    def paint_picture(self, painter: QPainter) -> None:
        """Paint the whole plot for an export."""
        area = QRectF(self.viewport().rect())
        painter.fillRect(area, self.theme.colours.base)
        self.scene().prepareForPaint()
        points = [item for item in self.scene().items() if isinstance(item, pg.ScatterPlotItem)]
        for item in points:
            item.setExportMode(True)  # this paints shapes, not cached pixels
        try:
            self.scene().render(painter, area, self.sceneRect())
        finally:
            for item in points:
                item.setExportMode(False)
