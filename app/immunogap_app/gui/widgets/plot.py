"""The look and the read-out that all plots share."""

import html
from dataclasses import dataclass
from typing import Any

import numpy as np
import pyqtgraph as pg
from numpy.typing import ArrayLike
from PySide6.QtCore import QEvent, QPoint, QRectF, QSize, Qt
from PySide6.QtGui import QHelpEvent, QMouseEvent, QPainter, QResizeEvent
from PySide6.QtWidgets import QApplication, QSizePolicy, QToolTip

from immunogap.language import number_text
from immunogap_app.gui.models.theme import Theme
from immunogap_app.gui.widgets.messages import tooltip

DASHED, DOTTED = Qt.PenStyle.DashLine, Qt.PenStyle.DotLine
_AXIS_WIDTH, _TITLE_HEIGHT = 52, 30
_MARGINS = 20
_REACH_PIXELS = 30


@dataclass(frozen=True)
class Key:
    """One entry of a plot's legend."""

    mark: str
    colour: str
    text: str


def reading(title: str, value: float, unit: str = "") -> str:
    """A line of a read-out. Small values keep three digits, and large ones two decimals."""
    rounded = round(float(value), 2) if abs(value) >= 1 else float(f"{value:.3g}")
    return f"{title}: {number_text(rounded)}{unit}"


class _Axis(pg.AxisItem):  # type: ignore[misc]
    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        return [number_text(round(value, 9)) for value in values]

    def updateAutoSIPrefix(self) -> None:
        """No prefix is used, and pyqtgraph would set the label again at every change of range."""


class Plot(pg.PlotWidget):  # type: ignore[misc]
    """A plot with its title and legend above it, where they hide no data."""

    def __init__(self, theme: Theme, name: str) -> None:
        sides = "left", "bottom", "right", "top"  # the hidden ones follow the range too
        super().__init__(enableMenu=False, axisItems={side: _Axis(side) for side in sides})
        for side in sides[2:]:
            self.hideAxis(side)
        self.theme, self.plot_name = theme, name
        self._heading, self._quantity = "", name
        self.setAccessibleName(name)
        self.setAcceptDrops(False)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setMouseEnabled(x=False, y=False)
        self.hideButtons()
        self.showGrid(x=False, y=True, alpha=0.15)
        self.plotItem.layout.setContentsMargins(2, 2, 14, 2)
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
        if (title := self.plotItem.titleLabel).isVisible():
            self._show_heading(title.text)

    def apply_theme(self) -> None:
        colours = self.theme.colours
        self.setBackground(colours.base)
        for side in ("left", "bottom"):
            self.getAxis(side).setPen(colours.muted)
            self.getAxis(side).setTextPen(colours.muted)

    def set_legend(self, keys: list[Key], title: str = "") -> None:
        self._quantity = title or self.plot_name
        entries = [
            f'<nobr><span style="color:{key.colour}">{key.mark}</span>&nbsp;'
            f"{html.escape(key.text)}</nobr>"
            for key in keys
        ]
        heading = "&nbsp;&nbsp;&nbsp; ".join(
            [f"<b>{html.escape(title or self.plot_name)}</b>", *entries]
        )
        colour = self.theme.colours.text
        if colour + heading != self._heading:
            self._heading = colour + heading
            self._show_heading(heading)

    def _show_heading(self, heading: str) -> None:
        size = f"{QApplication.font().pointSize()}pt"
        self.setTitle(heading, color=self.theme.colours.text, size=size, justify="left")
        self._wrap_heading()

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        if event:  # first, or the old heading would keep the plot from narrowing
            self._wrap_heading()
        super().resizeEvent(event)

    def _wrap_heading(self) -> None:
        """Give a legend that is wider than the plot more lines."""
        title, scale = self.plotItem.titleLabel, self.theme.text_size.scale
        if not title.isVisible():
            return
        title.item.setTextWidth(max(self.width() - self._axis_width * scale - _MARGINS, 1))
        height = max(_TITLE_HEIGHT * scale, title.item.boundingRect().height())
        height = min(height, max(_TITLE_HEIGHT * scale, self.height() / 2))
        title.updateMin()
        title.setMaximumHeight(height)
        self.plotItem.layout.setRowFixedHeight(0, height)

    def fit_values(self, values: ArrayLike) -> None:
        """Scale the vertical axis to these values, ignoring NaN and infinities."""
        numbers = np.asarray(values, dtype=float)
        numbers = numbers[np.isfinite(numbers)]
        low, high = (numbers.min(), numbers.max()) if len(numbers) else (0, 1)
        margin = 0.07 * (high - low) or 0.01 * abs(high) or 1
        self.setYRange(low - margin, high + margin, padding=0)
        digits = len(f"{max(abs(low), abs(high)):.0f}") + (low < 0)
        width = self.fontMetrics().horizontalAdvance("0" * min(digits, 11)) + 14
        scale, before = self.theme.text_size.scale, self._axis_width
        self._axis_width = max(_AXIS_WIDTH, width / scale)
        self.getAxis("left").setWidth(self._axis_width * scale)
        if self._axis_width != before:
            self._wrap_heading()

    def add_curve(self) -> Any:
        curve = pg.PlotCurveItem(antialias=True, connect="finite")
        # Separate segments draw many times faster than one wide, smooth path.
        curve.setSegmentedLineMode("on")
        self.addItem(curve)
        return curve

    def add_level(self) -> Any:
        line = pg.InfiniteLine(angle=0)
        self.addItem(line, ignoreBounds=True)
        return line

    def add_points(self, symbol: str, size: int) -> Any:
        points = pg.ScatterPlotItem(symbol=symbol, size=size, pen=None)
        self.addItem(points)
        return points

    def read_out(self, x: float, y: float) -> list[str]:
        """What to say about a place in the data. By default, the nearest point that is drawn."""
        kinds = pg.PlotDataItem, pg.PlotCurveItem, pg.ScatterPlotItem
        drawn = [
            item.getData()
            for item in self.plotItem.items
            if isinstance(item, kinds) and item.isVisible()
        ]
        points = np.vstack(
            [np.zeros((0, 2)), *(np.column_stack(xy) for xy in drawn if xy[0] is not None)]
        )
        pixels = np.hypot(*((points - (x, y)) / self.getViewBox().viewPixelSize()).T)
        if not (pixels <= _REACH_PIXELS).any():
            return []
        across, up = points[np.nanargmin(pixels)]
        return [reading(self.getAxis("bottom").labelText, across), reading(self._quantity, up)]

    def data_at(self, position: QPoint) -> tuple[float, float]:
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
        QToolTip.showText(self.mapToGlobal(position), tooltip(*lines) if lines else "", self)
        return bool(lines)

    def picture_size(self) -> QSize:
        return QSize(self.viewport().size())

    def paint_picture(self, painter: QPainter) -> None:
        area = QRectF(self.viewport().rect())
        painter.fillRect(area, self.theme.colours.base)
        self.scene().prepareForPaint()
        points = [item for item in self.scene().items() if isinstance(item, pg.ScatterPlotItem)]
        for item in points:
            item.setExportMode(True)  # as shapes, not cached pixels
        try:
            self.scene().render(painter, area, self.sceneRect())
        finally:
            for item in points:
                item.setExportMode(False)
