"""The bar that shows one agent's load under one limit."""

import math
from dataclasses import dataclass

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPen

from immunogap import Instance, Plan
from immunogap.language import localised
from immunogap.problem.rules import limit_loads, limit_title, limits_of
from immunogap_app.gui.state.preferences.theme import Colours

_MOST_MARK = 0.85  # where on its bar an agent is full; the rest shows overload


@dataclass(frozen=True)
class Gauge:
    """One agent's loads under one limit, with that limit's ends."""

    title: str
    least: float
    most: float
    span: float
    """The load that fills the bar, which is the limit's most if it has one."""
    loads: list[float]
    """The load in each plan on show."""
    short: list[bool]
    """For each load, whether it falls short of a least that applies."""

    @property
    def over(self) -> bool:
        return max(self.loads) > self.most

    @property
    def broken(self) -> bool:
        return self.over or any(self.short)

    @property
    def figures(self) -> str:
        """The loads and the limit's ends as text, such as “7 → 9 / 2–8”."""
        loads = " → ".join(f"{load:.6g}" for load in self.loads)
        if math.isinf(self.most):
            ends = f" / ≥{self.least:.6g}" if self.least else ""
        else:
            ends = f" / {self.least:.6g}–{self.most:.6g}" if self.least else f" / {self.most:.6g}"
        return localised(loads + ends)

    def paint(self, painter: QPainter, box: QRectF, colours: Colours, colour: QColor) -> None:
        """Paint a bar for each load, with stripes where it is over the most or under the least."""
        height, full = box.height() / len(self.loads), _MOST_MARK * box.width()

        def x_of(load: float) -> float:
            share = load / self.span if self.span else math.inf if load else 0
            return min(share * full, box.width())

        for place, (load, short) in enumerate(zip(self.loads, self.short, strict=True)):
            bar = QRectF(box.left(), box.top() + place * (height + 1), full, height)
            filled = bar.adjusted(0, 0, x_of(load) - full, 0)
            painter.fillRect(bar, QColor(colours.faint))
            if load > self.most:
                _stripe(painter, filled.united(bar.adjusted(0, 0, 4, 0)), colours)
            else:
                painter.fillRect(filled, colour)
            if short:
                missing = max(x_of(self.least) - filled.width(), 3)
                _stripe(painter, QRectF(filled.right(), bar.top(), missing, height), colours)
            painter.setPen(QPen(QColor(colours.text), 1))
            if math.isfinite(self.most):
                painter.drawLine(QLineF(bar.right(), bar.top() - 1, bar.right(), bar.bottom() + 1))
        if self.least:
            x, y, size = box.left() + x_of(self.least), bar.bottom() + 1, min(box.height(), 6)
            painter.setPen(QPen(QColor(colours.base), 0.7))
            painter.setBrush(QColor(colours.text))
            corners = (x, y - size - 1), (x - 0.7 * size, y), (x + 0.7 * size, y)
            painter.drawPolygon([QPointF(*corner) for corner in corners])


def gauges_of(problem: Instance, plans: list[Plan]) -> list[list[Gauge]]:
    """Return, for each agent, a gauge for each limit."""
    tables = [[*limit_loads(problem, p).values()] if problem.limits else [p.loads] for p in plans]
    used = [set(plan.assignment) for plan in plans]
    gauges: list[list[Gauge]] = [[] for _ in problem.agents]
    for number, limit in enumerate(limits_of(problem)):
        title = limit_title(limit)
        largest = max([limit.least.max(), *(max(table[number]) for table in tables)])
        for agent, (least, most) in enumerate(zip(limit.least, limit.most, strict=True)):
            loads = [table[number][agent] for table in tables]
            short = [
                bool(load < least) and (agent in agents or not limit.if_used)
                for load, agents in zip(loads, used, strict=True)
            ]
            ends = float(least), float(most), float(most if math.isfinite(most) else largest)
            gauges[agent].append(Gauge(title, *ends, loads or [0], short or [False]))
    return gauges


def _stripe(painter: QPainter, box: QRectF, colours: Colours) -> None:
    painter.fillRect(box, QColor(colours.danger))
    painter.fillRect(box, QBrush(QColor(colours.base), Qt.BrushStyle.BDiagPattern))
