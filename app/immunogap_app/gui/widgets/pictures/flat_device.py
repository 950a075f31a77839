"""A paint device that passes shapes on to a painter, in page coordinates.

Plots draw in data coordinates with pens that do not scale. Written to SVG as they are, those lose
digits, and many viewers scale the pens after all.
"""

from collections.abc import Iterable

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import (
    QBrush,
    QPaintDevice,
    QPaintEngine,
    QPaintEngineState,
    QPainter,
    QPainterPath,
    QPixmap,
    QPolygonF,
    QTextItem,
    QTransform,
)


class FlatDevice(QPaintDevice):
    """Passes on to `target` all that is painted on it, with the lines in page coordinates."""

    def __init__(self, target: QPainter) -> None:
        super().__init__()
        self._device, self._engine = target.device(), _Engine(target)

    def paintEngine(self) -> QPaintEngine:
        return self._engine

    def metric(self, metric: QPaintDevice.PaintDeviceMetric) -> int:
        return self._device.metric(metric)


class _Engine(QPaintEngine):
    def __init__(self, target: QPainter) -> None:
        super().__init__(QPaintEngine.PaintEngineFeature.AllFeatures)
        self._target = target

    def begin(self, device: QPaintDevice) -> bool:
        return True

    def end(self) -> bool:
        return True

    def type(self) -> QPaintEngine.Type:
        return QPaintEngine.Type.User

    def updateState(self, state: QPaintEngineState) -> None:
        """Do nothing, since the state is read from the painter at each stroke."""

    def drawPath(self, path: QPainterPath) -> None:
        self._draw(path, self.painter().brush())

    def drawLines(self, lines: Iterable[QLineF]) -> None:
        path = QPainterPath()
        for line in map(QLineF, lines):
            if not path.elementCount() or path.currentPosition() != line.p1():
                path.moveTo(line.p1())
            path.lineTo(line.p2())
        self._draw(path, QBrush())

    def drawPolygon(self, points: Iterable[QPointF], mode: QPaintEngine.PolygonDrawMode) -> None:
        path = QPainterPath()
        path.addPolygon(QPolygonF(list(points)))
        if mode is QPaintEngine.PolygonDrawMode.PolylineMode:
            self._draw(path, QBrush())
        else:
            path.closeSubpath()
            self.drawPath(path)

    def drawPixmap(self, area: QRectF, pixmap: QPixmap, part: QRectF) -> None:  # type: ignore[override]
        # The image is enlarged here, since a viewer would blur the cells of a heat map.
        target, cells = self._prepared(flat=False), pixmap.copy(part.toRect())
        size = (target.transform().mapRect(area).size() * 3).toSize().expandedTo(cells.size())
        sharp = cells.scaled(size)
        target.drawPixmap(area, sharp, QRectF(sharp.rect()))

    def drawTextItem(self, place: QPointF, item: QTextItem) -> None:  # type: ignore[override]
        target = self._prepared(flat=False)
        target.setFont(item.font())
        target.drawText(place, item.text())

    def _draw(self, path: QPainterPath, brush: QBrush) -> None:
        pen = self.painter().pen()
        flat = pen.isCosmetic() or pen.style() is Qt.PenStyle.NoPen
        target = self._prepared(flat)
        if flat:
            path = self.painter().transform().map(path)
            pen.setCosmetic(False)
            pen.setWidthF(pen.widthF() or 1)
            target.setPen(pen)
        target.setBrush(brush)
        target.drawPath(path)

    def _prepared(self, flat: bool) -> QPainter:
        source, target = self.painter(), self._target
        target.resetTransform()
        if source.hasClipping():
            target.setClipRect(source.transform().mapRect(source.clipBoundingRect()))
        else:
            target.setClipping(False)
        target.setTransform(QTransform() if flat else source.transform())
        target.setOpacity(source.opacity())
        target.setPen(source.pen())
        return target
