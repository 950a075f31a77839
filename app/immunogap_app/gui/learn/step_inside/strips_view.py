"""Draws antibodies as rows, with a cell for each task in its agent's colour."""

import numpy as np
from PySide6.QtCore import QEvent, QRectF, QSize, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontMetrics,
    QHelpEvent,
    QImage,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
)
from PySide6.QtWidgets import QToolTip, QWidget

from immunogap import Instance
from immunogap.language import number_text, tr
from immunogap.problem import aligned, names_text
from immunogap_app.descriptions import agent_text
from immunogap_app.gui.learn.step_inside.slides import Strip, unfitness
from immunogap_app.gui.state.preferences.theme import Theme
from immunogap_app.gui.widgets.messages import tooltip
from immunogap_app.gui.widgets.text_size import follow_font

_MARGIN = 6
_LOWEST_ROW, _TALLEST_ROW = 0.9, 1.8  # in lines of text
_ROWS_KEPT_LEGIBLE = 11  # an antibody and the paper's ten clones
_SMALLEST_DIGIT, _SMALLEST_LABEL = 8, 12
_MOST_FRAMES = 300
_NARROWEST_NAME = 40
_CENTRE = Qt.AlignmentFlag.AlignCenter
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter


def moves_text(problem: Instance, strip: Strip) -> str:
    """Return a sentence that names the tasks which moved in this row, or nothing if none did."""
    agents = np.array(strip.plan.assignment)
    before = _before(problem, strip)
    moves = [
        f"{problem.tasks[task]} ({agent_text(problem, before[task])} → "
        f"{agent_text(problem, agents[task])})"
        for task in np.flatnonzero(agents != before).tolist()
    ]
    return tr("Moves in the shaded row: {moves}", moves=names_text(moves)) if moves else ""


def _fitted(painter: QPainter, name: str, width: float) -> str:
    return painter.fontMetrics().elidedText(name, Qt.TextElideMode.ElideRight, int(width) - 2)


def _before(problem: Instance, strip: Strip) -> np.ndarray:
    earlier = (strip.earlier or strip.plan).assignment
    return aligned(problem.needs, earlier, np.array(strip.plan.assignment))


class StripsView(QWidget):
    """Draws a slide's rows with their affinity and unfitness, and lets the user pick one."""

    picked = Signal(int)

    def __init__(self, theme: Theme, problem: Instance) -> None:
        super().__init__()
        self._theme, self._problem = theme, problem
        self.strips: list[Strip] = []
        self._current = 0
        self._cells = QRectF()
        """The area over which the tasks' columns were last painted."""
        self.setAccessibleName(tr("Clones"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        follow_font(self, self._claim_height)

    def show_strips(self, problem: Instance, strips: list[Strip], current: int) -> None:
        """Draw these rows, and shade the one at the place `current`."""
        self._problem, self.strips, self._current = problem, strips, current
        self._claim_height()
        self.update()

    def _claim_height(self) -> None:
        rows = min(len(self.strips), _ROWS_KEPT_LEGIBLE) * _LOWEST_ROW
        self.setMinimumHeight(self._top() + 2 + round(rows * self.fontMetrics().height()))

    def picture_size(self) -> QSize:
        """Return the size of an exported picture, which is the widget's."""
        return self.size()

    def paint_picture(self, painter: QPainter) -> None:
        """Paint the headings and the rows, on the screen or for an export."""
        colours = self._theme.colours
        painter.fillRect(self.rect(), QColor(colours.base))
        if not self.strips:
            return
        titles = tr("Affinity"), tr("Unfitness")
        font, left, figure_width = self._beside_cells(titles)
        right, height = self.width() - 2 * figure_width, self._row_height()
        painter.setFont(font)
        text_size = font.pixelSize()
        painter.setPen(QColor(colours.muted))
        heading = QRectF(left, 0, right - left, self._top())
        self._cells, tasks = heading, self._problem.tasks
        width = heading.width() / len(tasks)
        if width >= self._narrowest_name():
            for place, task in enumerate(tasks):
                box = QRectF(left + place * width, 0, width, self._top())
                painter.drawText(box, _CENTRE, _fitted(painter, task, width))
        else:
            self._paint_caption(painter, heading)
        for place, title in enumerate(titles):
            box = QRectF(right + place * figure_width, 0, figure_width, self._top())
            painter.drawText(box, _CENTRE, title)
        for row, strip in enumerate(self.strips):
            band = QRectF(0, self._top() + row * height, self.width(), height)
            if row == self._current:
                painter.fillRect(band, QColor(colours.faint))
            gap = max(height // 12, 1)
            cells = QRectF(left, band.top() + gap, right - left, height - 2 * gap)
            self._paint_cells(painter, strip, cells)
            font = self.font()
            font.setBold(strip.lit)
            font.setPixelSize(int(min(text_size, max(height - 2, 6))))
            painter.setFont(font)
            painter.setPen(QColor(colours.text))
            painter.drawText(band.adjusted(_MARGIN, 0, 0, 0), _LEFT, strip.label)
            figures = strip.plan.objective, unfitness(self._problem, strip.plan)
            for place, figure in enumerate(figures):
                painter.setPen(QColor(colours.danger if place and figure else colours.text))
                box = QRectF(right + place * figure_width, band.top(), figure_width, height)
                painter.drawText(box, _CENTRE, number_text(figure))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            self.paint_picture(painter)

    def event(self, event: QEvent) -> bool:
        if not isinstance(event, QHelpEvent):
            return super().event(event)
        problem, text = self._problem, ""
        row = int((event.y() - self._top()) // self._row_height())
        across = (event.x() - self._cells.left()) / max(self._cells.width(), 1)
        if 0 <= row < len(self.strips) and 0 <= across < 1:
            task = int(across * len(problem.tasks))
            agent = agent_text(problem, self.strips[row].plan.assignment[task])
            text = tooltip(f"{problem.tasks[task]} → {agent}")
        QToolTip.showText(event.globalPos(), text, self)
        return True

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pick(int((event.position().y() - self._top()) // self._row_height()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if shift := {int(Qt.Key.Key_Up): -1, int(Qt.Key.Key_Down): 1}.get(event.key()):
            self._pick(self._current + shift)
        else:
            event.ignore()

    def _pick(self, row: int) -> None:
        if 0 <= row < len(self.strips):
            self.picked.emit(row)

    def _narrowest_name(self) -> float:
        return _NARROWEST_NAME * self._theme.text_size.scale

    def _top(self) -> int:
        return self.fontMetrics().height() + _MARGIN

    def _row_height(self) -> float:
        share = (self.height() - self._top() - 2) / max(len(self.strips), 1)
        return min(share, _TALLEST_ROW * self.fontMetrics().height())

    def _beside_cells(self, titles: tuple[str, str]) -> tuple[QFont, int, int]:
        """Return a font, the labels' width and a figure's, which leave the cells half the row."""
        font, size = self.font(), self.fontInfo().pixelSize()
        while True:
            font.setPixelSize(size)
            font.setBold(True)
            labels = max(QFontMetrics(font).horizontalAdvance(strip.label) for strip in self.strips)
            font.setBold(False)
            left = labels + 2 * _MARGIN
            figure = max(map(QFontMetrics(font).horizontalAdvance, titles)) + 10
            if size <= _SMALLEST_LABEL or left + 2 * figure <= self.width() / 2:
                return font, left, figure
            size -= 1

    def _paint_caption(self, painter: QPainter, box: QRectF) -> None:
        """Write the caption above the cells or, failing that, from the left and in fewer words."""
        text = tr("one cell a task; a frame marks a change")
        advance = painter.fontMetrics().horizontalAdvance
        if advance(text) + 2 > box.width():
            box = QRectF(0, 0, box.right(), box.height())
        if advance(text) + 2 > box.width():
            text = tr("a frame marks a change")
        painter.drawText(box, _CENTRE, _fitted(painter, text, box.width()))

    def _paint_cells(self, painter: QPainter, strip: Strip, box: QRectF) -> None:
        colours, agents = self._theme.colours, np.array(strip.plan.assignment)
        pixels = colours.agent_pixels(agents[None])
        painter.drawImage(box, QImage(pixels.data, len(agents), 1, QImage.Format.Format_RGBA8888))
        width = box.width() / len(agents)

        def cell(task: int) -> QRectF:
            return QRectF(box.left() + task * width, box.top(), width, box.height())

        # Not everyone can tell the colours apart, so the agent is written in wherever it fits.
        across = 1.4 * width / len(str(self._problem.agent_count))  # a digit is narrower than high
        size = int(min(across, box.height() - 1, self.fontInfo().pixelSize()))
        if size >= _SMALLEST_DIGIT:
            font = self.font()
            font.setPixelSize(size)
            painter.setFont(font)
            for task, agent in enumerate(agents.tolist()):
                is_dark = colours.agent(agent).lightness() < 105
                painter.setPen(QColor("white" if is_dark else "black"))
                text = str(agent + 1) if agent >= 0 else "–"
                if agent >= 0 and width >= self._narrowest_name():
                    text = _fitted(painter, self._problem.agents[agent], width)
                painter.drawText(cell(task), _CENTRE, text)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        changed = np.flatnonzero(agents != _before(self._problem, strip))
        for task in changed[:_MOST_FRAMES].tolist():
            # A frame in two colours stands out on any hue.
            for colour, thickness in ((colours.base, 4), (colours.text, 2)):
                painter.setPen(QPen(QColor(colour), min(thickness, width)))
                painter.drawRect(cell(task))
