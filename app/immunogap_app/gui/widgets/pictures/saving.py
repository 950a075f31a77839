"""Saves a view as PNG or SVG, under a title."""

from pathlib import Path
from typing import Protocol

from PySide6.QtCore import QBuffer, QIODevice, QRect, QSize, Qt
from PySide6.QtGui import QColor, QGuiApplication, QImage, QPainter
from PySide6.QtSvg import QSvgGenerator

from immunogap.formats.files import write_atomically
from immunogap_app.gui.state.preferences.theme import LIGHT
from immunogap_app.gui.widgets.pictures.flat_device import FlatDevice

_PNG_SCALE = 2
TITLE_HEIGHT = 26
_TITLE_INDENT = 8


class Picture(Protocol):
    """A view that can paint itself with any painter, over an area of the size that it gives."""

    def picture_size(self) -> QSize:
        """Return the size of the area that is painted."""

    def paint_picture(self, painter: QPainter) -> None:
        """Paint the view from the painter's origin."""


def save_picture(picture: Picture, path: Path, title: str) -> None:
    """Write the picture as SVG if the path's suffix says so, and otherwise as PNG."""
    buffer, size = QBuffer(), picture.picture_size() + QSize(0, TITLE_HEIGHT)
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    if path.suffix.lower() == ".svg":
        # pyqtgraph's own SVG exporter fails on a plain plot.
        drawing = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)  # the first version that clips
        drawing.setOutputDevice(buffer)
        drawing.setSize(size)
        drawing.setViewBox(QRect(0, 0, size.width(), size.height()))
        drawing.setResolution(96)
        with QPainter(drawing) as target:
            device = FlatDevice(target)
            with QPainter(device) as painter:
                _paint(painter, picture, title)
    else:
        image = QImage(size * _PNG_SCALE, QImage.Format.Format_RGB32)
        image.setDevicePixelRatio(_PNG_SCALE)
        with QPainter(image) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            _paint(painter, picture, title)
        image.save(buffer, "PNG")  # type: ignore[call-overload]
    write_atomically(path, bytes(buffer.data().data()))


def _paint(painter: QPainter, picture: Picture, title: str) -> None:
    painter.save()
    painter.translate(0, TITLE_HEIGHT)
    picture.paint_picture(painter)
    painter.restore()
    band, font = QRect(0, 0, picture.picture_size().width(), TITLE_HEIGHT), QGuiApplication.font()
    painter.fillRect(band, QColor(LIGHT.base))
    font.setBold(True)
    painter.setFont(font)
    painter.setPen(QColor(LIGHT.text))
    band.adjust(_TITLE_INDENT, 0, -_TITLE_INDENT, 0)
    title = painter.fontMetrics().elidedText(title, Qt.TextElideMode.ElideMiddle, band.width())
    painter.drawText(band, Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter, title)
