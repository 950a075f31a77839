"""Draws a plan as tasks joined to agents, and finds what is under the mouse."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen

from immunogap import Instance, Plan
from immunogap.language import number_text, tr
from immunogap.problem import LEFT_OUT, Floats, is_out
from immunogap_app.gui.state.document.limits import may_stay_unused
from immunogap_app.gui.state.preferences.theme import Colours
from immunogap_app.gui.widgets.bipartite.bars import Gauge
from immunogap_app.gui.widgets.bipartite.layout import Layout

MARGIN = 10
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_SMALLEST_TEXT, _LEAST_BAR = 9, 20
_CAPTION, _TALLEST_LINE = 16, 14


@dataclass(frozen=True)
class Drawing:
    """One frame of the view, with all that is needed to paint it and to find things in it."""

    problem: Instance
    plan: Plan | None
    other: Plan | None
    """A second plan, of which the differences are drawn."""
    layout: Layout
    gauges: list[list[Gauge]]
    """Each agent's gauges."""
    clashing: set[int]
    """The places that break a group's rule or a pin."""
    colours: Colours
    font: QFont
    area: QRectF
    row_height: float
    scroll: float
    chosen: frozenset[int] = frozenset()

    def paint(self, painter: QPainter) -> None:
        """Paint the edges, the tasks and the agents that are in sight."""
        painter.fillRect(self.area, QColor(self.colours.base))
        # Thousands of smooth lines take too long, and merge into bands anyway.
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, self.row_height >= 2)
        if self.plan:
            self._paint_edges(painter, self.plan)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._paint_tasks(painter)
        for agent, row in self.layout.agent_rows.items():
            if -self._reach - 30 < self._y(row) < self.area.height() + self._reach + 30:
                self._paint_agent(painter, agent, self._y(row))

    def task_at(self, point: QPointF) -> int | None:
        """Return the task whose label, dot or edge is at this point, if any."""
        if point.x() > self._agent_x - 8:
            return None
        heights = self._task_y
        if self.plan and point.x() > self._task_x:
            along = (point.x() - self._task_x) / (self._agent_x - self._task_x)
            ends = np.array([self._y(self.layout.agent_rows[a]) for a in self.plan.assignment])
            heights = heights + along * (ends - heights)
        nearest = int(np.abs(heights - point.y()).argmin())
        return nearest if abs(heights[nearest] - point.y()) <= 8 else None

    def agent_at(self, point: QPointF) -> int | None:
        """Return the agent whose dot, caption or bars are at this point, if any."""
        rows = self.layout.agent_rows
        nearest = min(rows, key=lambda agent: abs(self._y(rows[agent]) - point.y()))
        near = abs(self._y(rows[nearest]) - point.y()) <= self._reach
        return nearest if near and point.x() > self._agent_x - 8 else None

    def _y(self, row: float) -> float:
        return MARGIN + row * self.row_height - self.scroll

    @cached_property
    def _task_y(self) -> Floats:
        return MARGIN + self.layout.task_rows * self.row_height - self.scroll

    @cached_property
    def _label_columns(self) -> int:
        """The number of columns of labels. Short ones take two if the rows are too low for one."""
        if self.row_height >= 12:
            return 1
        if self.row_height >= 5.5 and max(map(len, self.problem.tasks)) <= 6:
            return 2
        return 1 if self.row_height >= _SMALLEST_TEXT - 1 else 0

    @cached_property
    def _task_font(self) -> QFont:
        return self._font_within(self.row_height * max(self._label_columns, 1))

    @cached_property
    def _label_width(self) -> float:
        longest = sorted(self.problem.tasks, key=len)[-20:]
        widest = max(map(QFontMetricsF(self._task_font).horizontalAdvance, longest))
        return min(widest + 6, 0.3 * self.area.width())

    @cached_property
    def _task_x(self) -> float:
        return MARGIN + self._label_columns * self._label_width + 8

    @cached_property
    def _agent_x(self) -> float:
        share, most = (0.52, 280) if self.problem.limits else (0.42, 230)
        return self.area.width() - min(share * self.area.width(), most)

    @cached_property
    def _line_height(self) -> float:
        """The height of each limit's line of name, bar and figures, or 0 if the limits get none."""
        if not (self.problem.limits and self.gauges[0]):
            return 0
        height = min((self._agent_room - _CAPTION - 4) / len(self.gauges[0]), _TALLEST_LINE)
        return height if height >= _SMALLEST_TEXT else 0

    @cached_property
    def _line_columns(self) -> tuple[float, float]:
        """The widths of the limits' names and of their figures."""
        width_of = QFontMetricsF(self._font_within(self._line_height - 1)).horizontalAdvance
        figures = max(width_of(gauge.figures) for gauges in self.gauges for gauge in gauges)
        return max(width_of(gauge.title) for gauge in self.gauges[0]) + 5, figures + 2

    @cached_property
    def _reach(self) -> float:
        """The distance that an agent's caption and bars reach above and below it."""
        return max(18, (_CAPTION + self._line_height * len(self.gauges[0])) / 2)

    @cached_property
    def _unused(self) -> set[int]:
        """The agents with no task in any plan on show, in a problem where that matters."""
        if not self.plan:
            return set()
        used = {*self.plan.assignment, *(self.other or self.plan).assignment}
        idle = set(range(self.problem.agent_count)) - used
        return idle if may_stay_unused(self.problem) else idle & self._out

    @cached_property
    def _out(self) -> set[int]:
        return {agent for agent in range(self.problem.agent_count) if is_out(self.problem, agent)}

    @cached_property
    def _agent_room(self) -> float:
        rows = list(self.layout.agent_rows.values())
        return float(np.diff(rows).min(initial=self.layout.height)) * self.row_height

    def _font_within(self, height: float) -> QFont:
        font = QFont(self.font)
        usual = round(QFontMetricsF(font).ascent())
        font.setPixelSize(int(max(_SMALLEST_TEXT, min(usual, height - 1))))
        return font

    def _changed(self, task: int) -> bool:
        plan, other = self.plan, self.other
        return bool(plan and other and plan.assignment[task] != other.assignment[task])

    def _paint_edges(self, painter: QPainter, plan: Plan) -> None:
        # The keys are (layer, agent). Layers 0 to 2 hold unchanged, changed and the other's edges.
        groups: dict[tuple[int, int], list[QLineF]] = {}
        drawn: set[tuple[int, int]] = set()
        for task, start in enumerate(self._task_y.tolist()):
            spot = int(start), plan.assignment[task]  # one edge a pixel is enough
            edges = [] if spot in drawn else [(0, plan.assignment[task])]
            drawn.add(spot)
            if self.other and self._changed(task):
                edges = [(1, plan.assignment[task]), (2, self.other.assignment[task])]
            for layer, agent in edges:
                end = self._y(self.layout.agent_rows[agent])
                # Long edges that merely pass through a zoomed view would hide everything in it.
                if 0 <= start <= self.area.height() or 0 <= end <= self.area.height():
                    line = QLineF(self._task_x, start, self._agent_x, end)
                    groups.setdefault((layer, agent), []).append(line)
        roomy = self.row_height >= 5 and sum(map(len, groups.values())) <= 250
        for (layer, agent), lines in sorted(groups.items()):
            colour = self.colours.agent(agent)
            if self.other and layer == 0:
                colour = QColor(self.colours.faint)
            pen = QPen(colour, (2 if layer else 1.4) if roomy else 0)
            pen.setStyle(Qt.PenStyle.DashLine if layer == 2 else Qt.PenStyle.SolidLine)
            painter.setPen(pen)
            painter.drawLines(lines)

    def _paint_tasks(self, painter: QPainter) -> None:
        if self.row_height < 2:
            return
        radius = min(max(0.32 * self.row_height, 1), 6)
        metrics = QFontMetricsF(self._task_font)
        painter.setFont(self._task_font)
        for place, task in enumerate(self.layout.task_order.tolist()):
            y = self._task_y[task]
            if not -10 < y < self.area.height() + 10:
                continue
            dimmed = self.other is not None and not self._changed(task)
            agent = self.plan.assignment[task] if self.plan else LEFT_OUT
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(self.colours.faint) if dimmed else self.colours.agent(agent))
            painter.drawEllipse(QPointF(self._task_x, y), radius, radius)
            if task in self.clashing or task in self.chosen:
                ring = self.colours.danger if task in self.clashing else self.colours.text
                painter.setPen(QPen(QColor(ring), 2))
                painter.setBrush(Qt.BrushStyle.NoBrush)
                painter.drawEllipse(QPointF(self._task_x, y), radius + 2, radius + 2)
            if self._label_columns:
                left = MARGIN + place % self._label_columns * self._label_width
                painter.setPen(QColor(self.colours.muted if dimmed else self.colours.text))
                text = _elided(metrics, self.problem.tasks[task], self._label_width)
                painter.drawText(QRectF(left - 2, y - 10, self._label_width, 20), _RIGHT, text)

    def _paint_agent(self, painter: QPainter, agent: int, y: float) -> None:
        room = self._agent_room
        radius = min(max(room / 2 - 1, 1), 8)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(self.colours.agent(agent))
        if agent in self._unused:
            painter.setPen(QPen(self.colours.agent(agent), 1.5))
            painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawEllipse(QPointF(self._agent_x, y), radius, radius)
        left = self._agent_x + 14
        width = self.area.width() - left - MARGIN
        has_no_bars = agent == LEFT_OUT or agent in self._out & self._unused
        gauges = [] if has_no_bars else self.gauges[agent]
        if gauges and (line := self._line_height):
            top = y - (_CAPTION + line * len(gauges)) / 2
            self._paint_caption(painter, agent, QRectF(left, top, width, _CAPTION), _CAPTION)
            for place, gauge in enumerate(gauges):
                box = QRectF(left, top + _CAPTION + place * line - 1, width, line)
                self._paint_line(painter, agent, gauge, box)
            return
        if room >= 24:
            self._paint_caption(painter, agent, QRectF(left, y - 15, width, 16), room - 11)
            bars = QRectF(left, y + 2, width, min(room - 17, max(11, 6 * len(gauges))))
        else:
            if room >= _SMALLEST_TEXT:
                self._paint_caption(painter, agent, QRectF(left, y - 8, 0.6 * width, 16), room)
                left, width = left + 0.62 * width, 0.38 * width
            height = min(max(room - 2, 1), 11)
            bars = QRectF(left, y - height / 2, width, height)
        for place, gauge in enumerate(gauges):
            step = bars.height() / len(gauges)
            height = 0.8 * step if len(gauges) > 1 else step
            bar = QRectF(left, bars.top() + place * step, width, height)
            gauge.paint(painter, bar, self.colours, self.colours.agent(agent))

    def _paint_line(self, painter: QPainter, agent: int, gauge: Gauge, box: QRectF) -> None:
        font = self._font_within(box.height() - 1)
        title, figures = self._line_columns
        # The name and the bar give way to the figures, since a figure that is cut short misleads.
        figures = min(figures, box.width())
        title = max(min(title, 0.3 * box.width(), box.width() - figures - _LEAST_BAR), 0)
        painter.setFont(font)
        painter.setPen(QColor(self.colours.danger if gauge.broken else self.colours.muted))
        text_box, metrics = box.adjusted(0, -3, 0, 3), QFontMetricsF(font)
        painter.drawText(text_box, _LEFT, _elided(metrics, gauge.title, title - 3))
        painter.drawText(text_box, _RIGHT, _elided(metrics, gauge.figures, figures))
        bar = box.adjusted(title, 2, -figures, -2)
        if bar.width() >= _LEAST_BAR / 2:
            gauge.paint(painter, bar, self.colours, self.colours.agent(agent))

    def _paint_caption(self, painter: QPainter, agent: int, box: QRectF, height: float) -> None:
        font = self._font_within(height)
        name = tr("left out") if self.problem.optional.any() else tr("no agent")
        figures, broken = "", False
        if agent != LEFT_OUT:
            name, figures = self.problem.agents[agent], self._figures(agent, box.width() > 140)
            broken = any(gauge.broken for gauge in self.gauges[agent])
        font.setBold(broken)
        metrics = QFontMetricsF(font)
        painter.setFont(font)
        painter.setPen(QColor(self.colours.danger if broken else self.colours.muted))
        spare = box.width() - metrics.horizontalAdvance(figures) - 6
        roomy = self._agent_room >= 48 and not self.problem.limits
        if spare < metrics.horizontalAdvance(name) and roomy:
            painter.drawText(box.translated(0, 30), _LEFT, figures)  # this is under the bar
            figures = ""
        elif spare < min(metrics.horizontalAdvance(name), 0.45 * box.width()):
            figures = ""
        painter.drawText(box, _RIGHT, figures)
        if broken or agent not in self._unused:
            painter.setPen(QColor(self.colours.danger if broken else self.colours.text))
        free = box.width() - metrics.horizontalAdvance(figures) - 4
        painter.drawText(box, _LEFT, _elided(metrics, name, free))

    def _figures(self, agent: int, wide: bool) -> str:
        """Return the text that goes beside an agent's name."""
        gauges, fixed = self.gauges[agent], self.problem.fixed_costs[agent]
        if agent in self._unused:
            return tr("out") if agent in self._out else tr("unused")
        if self._line_height or not gauges:
            return tr("fixed {value}", value=number_text(fixed)) if fixed else ""
        gauge = max(gauges, key=lambda each: (each.broken, max(each.loads) / (each.most or 1)))
        figures = f"{gauge.title} {gauge.figures}" if len(gauges) > 1 else gauge.figures
        if not (gauge.broken and wide) or self.other:
            return figures
        if gauge.over:
            return tr("{figures} over!", figures=figures)
        return tr("{figures} short!", figures=figures)


def _elided(metrics: QFontMetricsF, text: str, width: float) -> str:
    return metrics.elidedText(" ".join(text.split()), Qt.TextElideMode.ElideRight, width)
