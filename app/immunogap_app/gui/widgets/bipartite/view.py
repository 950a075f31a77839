"""The task–agent view, with zoom and hover."""

from dataclasses import replace

from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, QSize, Qt, QTimer
from PySide6.QtGui import QHelpEvent, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea, QFrame, QToolTip

from immunogap import Instance, Plan
from immunogap.language import tr
from immunogap.problem import LEFT_OUT, aligned, faults_of
from immunogap_app.gui.state.preferences.theme import Theme
from immunogap_app.gui.widgets.bipartite.bars import gauges_of
from immunogap_app.gui.widgets.bipartite.drawing import MARGIN, Drawing
from immunogap_app.gui.widgets.bipartite.layout import lay_out
from immunogap_app.gui.widgets.bipartite.tooltips import agent_tooltip, task_tooltip
from immunogap_app.gui.widgets.messages import tooltip
from immunogap_app.gui.widgets.task_drag import TaskDrag
from immunogap_app.gui.widgets.text_size import usual_font

ZOOM_STEP = 1.5
_TALLEST_ROW = 36
_REPAINT_DELAY_MILLISECONDS = 45


class BipartiteView(QAbstractScrollArea):
    """Shows one plan or compares two. Its tasks can be dragged to agents, if a tab allows that."""

    def __init__(self, theme: Theme, problem: Instance) -> None:
        super().__init__()
        self._theme = theme
        self._zoom = 1.0
        self._chosen: frozenset[int] = frozenset()
        self._take(problem, [])
        self.drag = TaskDrag(self, self._task_at, self._drop_target)
        self.drag.enabled = False
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setAccessibleName(tr("Tasks and agents"))
        self.verticalScrollBar().setSingleStep(30)
        theme.changed.connect(self.viewport().update)
        theme.text_size.changed.connect(self._fit_scroll_bar)
        # The view is painted just after the plots and the table, so input gets a turn in between.
        self._repaint = QTimer(self, singleShot=True, interval=_REPAINT_DELAY_MILLISECONDS)
        self._repaint.timeout.connect(self.viewport().update)

    def show_plans(self, problem: Instance, plans: list[Plan]) -> None:
        """Draw no plan, one, or one with its differences from a second."""
        if problem is self._problem and plans == self.plans:
            return
        if problem.costs.shape != self._problem.costs.shape:
            self._zoom = 1
        self._take(problem, plans)
        self._fit_scroll_bar()

    def show_chosen(self, places: frozenset[int] | None) -> None:
        """Ring these tasks. With None, tasks cannot be chosen or dragged."""
        self.drag.enabled = places is not None
        if (places or frozenset()) != self._chosen:
            self._chosen = places or frozenset()
            self.viewport().update()

    def zoom_by(self, factor: float, anchor: float | None = None) -> None:
        """Zoom, keeping still what is at the height `anchor` (the middle by default)."""
        bar = self.verticalScrollBar()
        anchor = (self.viewport().height() / 2 if anchor is None else anchor) - self._margin
        row = (bar.value() + anchor) / self._row_height()
        most = max(_TALLEST_ROW * self._scale * self._zoom / self._row_height(), 1)
        self._zoom = min(max(self._zoom * factor, 1), most)
        self._fit_scroll_bar()
        bar.setValue(round(row * self._row_height() - anchor))

    def describe(self, point: QPointF) -> list[str]:
        """Return the tooltip's lines for the task or the agent at a point of the viewport."""
        drawing, point = self.drawing(), point / self._scale
        if (task := drawing.task_at(point)) is not None:
            return task_tooltip(self._problem, task, self._drawn)
        if (agent := drawing.agent_at(point)) is None:
            return []
        gauges = [] if agent == LEFT_OUT else self._gauges[agent]
        return agent_tooltip(self._problem, agent, self._drawn, gauges)

    def drawing(self) -> Drawing:
        """Return the frame at the usual text size. It is magnified whole, so the bars grow too."""
        return Drawing(
            self._problem,
            *self._pair(),
            self._layout,
            self._gauges,
            self._clashing,
            self._theme.colours,
            usual_font(),
            QRectF(QPointF(), self.viewport().size().toSizeF() / self._scale),
            self._row_height() / self._scale,
            self.verticalScrollBar().value() / self._scale,
            self._chosen,
        )

    def picture_size(self) -> QSize:
        """Return the size of an exported picture, which is the viewport's."""
        return self.viewport().size()

    def paint_picture(self, painter: QPainter) -> None:
        """Paint what is in sight, on the screen or for an export."""
        painter.save()
        painter.scale(self._scale, self._scale)
        painter.setFont(usual_font())
        self.drawing().paint(painter)
        painter.restore()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            self.paint_picture(painter)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_scroll_bar()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom_by(ZOOM_STEP ** (event.angleDelta().y() / 120), event.position().y())
        else:
            super().wheelEvent(event)

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent):
            lines = self.describe(QPointF(event.pos()))
            QToolTip.showText(event.globalPos(), tooltip(*lines), self)
            return True
        return super().viewportEvent(event)

    @property
    def _scale(self) -> float:
        return self._theme.text_size.scale

    @property
    def _margin(self) -> float:
        return MARGIN * self._scale

    def _task_at(self, point: QPoint) -> int | None:
        return self.drawing().task_at(QPointF(point) / self._scale)

    def _drop_target(self, point: QPoint) -> int | None:
        """Return the agent under the point, or the agent of the task under it."""
        if (task := self._task_at(point)) is not None and self._drawn:
            return self._drawn[0].assignment[task]
        return self.drawing().agent_at(QPointF(point) / self._scale)

    def _take(self, problem: Instance, plans: list[Plan]) -> None:
        self._problem, self.plans, self._drawn = problem, plans, plans[:1]
        if len(plans) > 1:
            agents = aligned(problem.needs, plans[1].assignment, plans[0].assignment)
            self._drawn.append(replace(plans[1], assignment=tuple(agents.tolist())))
        faults = [fault for plan in self._drawn for fault in faults_of(problem, plan)]
        # These places break a rule that has no bar to show it.
        self._clashing = {place for fault in faults for place in fault.places}
        self._layout = lay_out(problem, *self._pair())
        self._gauges = gauges_of(problem, self._drawn)

    def _pair(self) -> tuple[Plan | None, Plan | None]:
        plan, other, *_ = [*self._drawn, None, None]
        return plan, other

    def _row_height(self) -> float:
        room = max(self.viewport().height() - 2 * self._margin, 1)
        return self._zoom * room / self._layout.height

    def _fit_scroll_bar(self) -> None:
        height = self.viewport().height()
        self.verticalScrollBar().setPageStep(height)
        self.verticalScrollBar().setRange(0, round((self._zoom - 1) * (height - 2 * self._margin)))
        if not self._repaint.isActive():
            self._repaint.start()
