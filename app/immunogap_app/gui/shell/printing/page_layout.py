"""Breaks paragraphs and tables into pages, and paints them.

Qt's rich text takes minutes over a table of thousands of rows, so these are laid out here.
All sizes are pixels on a page that is `WIDTH` wide.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontMetricsF,
    QGuiApplication,
    QPainter,
    QTextLayout,
    QTextOption,
)

WIDTH = 680

_LINE_SPACING = 1.2
_CELL_PADDING = 3
_RULE_COLOUR = "#cccccc"


@dataclass(frozen=True)
class TextStyle:
    """The type, the colours and the spacing of a row."""

    pixels: int = 13
    bold: bool = False
    colour: str = "black"
    background: str = ""
    above: int = 0
    below: int = 0
    is_ruled: bool = False
    keeps_with_next: bool = False


TITLE = TextStyle(22, bold=True, below=14, keeps_with_next=True)
HEADING = TextStyle(15, bold=True, above=18, below=10, keeps_with_next=True)
WARNING = TextStyle(bold=True, colour="#a01818", below=5)
PLAIN = TextStyle(above=8)
HEAD = TextStyle(bold=True, background="#dde8f2", above=3, below=3, keeps_with_next=True)
CELLS = TextStyle(above=3, below=4, is_ruled=True)


class PageColumn(NamedTuple):
    """A column's share of the page's width, and the alignment of its text."""

    share: float
    alignment: Qt.AlignmentFlag = Qt.AlignmentFlag.AlignLeft


class PageRow(NamedTuple):
    """A row of a table, or a paragraph, which is a row with one cell."""

    style: TextStyle
    cells: Sequence[str]
    columns: Sequence[PageColumn] = (PageColumn(1),)
    head: "PageRow | None" = None
    """The head of the row's table, which is repeated if this row begins a page."""


class Box(NamedTuple):
    """A row with each of its cells broken into lines."""

    row: PageRow
    lines: list[list[str]]

    @property
    def height(self) -> float:
        style = self.row.style
        return style.above + max(map(len, self.lines)) * _line_height(style) + style.below


Page = list[Box]


def font_of(style: TextStyle) -> QFont:
    """Return a style's font, without hinting, so that it measures the same at any scale."""
    font = QFont(QGuiApplication.font().family())
    font.setPixelSize(style.pixels)
    font.setBold(style.bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font


class PageLayout:
    """Fills pages of a given height with rows, and paints them."""

    def __init__(self, height: float) -> None:
        self._height = height
        styles = TITLE, HEADING, WARNING, PLAIN, HEAD, CELLS
        self._fonts = {style: font_of(style) for style in styles}
        self._metrics = {style: QFontMetricsF(font) for style, font in self._fonts.items()}

    def pages(self, rows: Iterable[PageRow]) -> Iterator[Page]:
        """Break rows into pages. A table that goes on to another page has its head repeated."""
        page: Page = []
        used = 0.0
        for box in (box for row in rows for box in self._boxes(row)):
            if used + box.height > self._height:
                full, page = _without_last_headings(page)
                yield full
                if box.row.head and not page:
                    page = self._boxes(box.row.head)[:1]
                used = sum(each.height for each in page)
            page.append(box)
            used += box.height
        yield page

    def paint(self, painter: QPainter, page: Page) -> None:
        """Paint one page, from the painter's origin down."""
        top = 0.0
        for box in page:
            style, bottom = box.row.style, top + box.height
            if style.background:
                painter.fillRect(QRectF(0, top, WIDTH, box.height), QColor(style.background))
            painter.setFont(self._fonts[style])
            painter.setPen(QColor(style.colour))  # the window's theme must not reach the paper
            _paint_cells(painter, box, top + style.above)
            if style.is_ruled:
                painter.setPen(QColor(_RULE_COLOUR))
                painter.drawLine(QLineF(0, bottom, WIDTH, bottom))
            top = bottom

    def _boxes(self, row: PageRow) -> list[Box]:
        """Break a row's cells into lines, and cut a row higher than a third of a page in parts."""
        cells = zip(row.cells, _spans(row), strict=True)
        lines = [self._wrapped(text, row.style, width) for text, (_, width) in cells]
        most = max(int(self._height / 3 / _line_height(row.style)), 1)
        starts = range(0, max(map(len, lines)), most)
        return [Box(row, [cell[start : start + most] for cell in lines]) for start in starts]

    def _wrapped(self, text: str, style: TextStyle, width: float) -> list[str]:
        text = " ".join(text.split())
        if self._metrics[style].horizontalAdvance(text) <= width:
            return [text]
        layout, option = QTextLayout(text, self._fonts[style]), QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        option.setUseDesignMetrics(True)
        layout.setTextOption(option)
        layout.beginLayout()
        units, lines = text.encode("utf-16-le", "replace"), []  # Qt counts in these units
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width)
            start, end = line.textStart(), line.textStart() + line.textLength()
            lines.append(units[2 * start : 2 * end].decode("utf-16-le", "replace").strip())
        layout.endLayout()
        return lines


def _without_last_headings(page: Page) -> tuple[Page, Page]:
    """Split off a page's last heading and table head, which go with what they announce."""
    end = len(page)
    while end > max(len(page) - 2, 1) and page[end - 1].row.style.keeps_with_next:
        end -= 1
    return page[:end], page[end:]


def _line_height(style: TextStyle) -> float:
    return style.pixels * _LINE_SPACING


def _spans(row: PageRow) -> Iterator[tuple[float, float]]:
    """Yield where the text of each cell begins, and how wide it may be."""
    left, padding = 0.0, _CELL_PADDING if len(row.columns) > 1 else 0
    for column in row.columns:
        yield left + padding, max(column.share * WIDTH - 2 * padding, 1)
        left += column.share * WIDTH


def _paint_cells(painter: QPainter, box: Box, top: float) -> None:
    step = _line_height(box.row.style)
    cells = zip(box.lines, box.row.columns, _spans(box.row), strict=True)
    for lines, column, (left, width) in cells:
        flags = int(column.alignment) | int(Qt.TextFlag.TextDontClip)
        for number, line in enumerate(lines):
            painter.drawText(QRectF(left, top + number * step, width, step), flags, line)
