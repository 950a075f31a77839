"""Lets a task be dragged to an agent, in any view that can say what is under the mouse."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, QPoint, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QAbstractScrollArea, QApplication

Finder = Callable[[QPoint], int | None]

_EDGE, _SCROLL_MILLISECONDS = 16, 40


class TaskDrag(QObject):
    """Follows the mouse in a view, and scrolls it near its edges. Escape gives up the drag."""

    pressed = Signal(int)
    hovered = Signal(object)
    """Gives the agent under the mouse, or None if there is none or the drag has ended."""
    dropped = Signal(int)

    def __init__(self, view: QAbstractScrollArea, task_at: Finder, agent_at: Finder) -> None:
        super().__init__(view)
        self._view, self._task_at, self._agent_at = view, task_at, agent_at
        self.enabled = True
        self._start: QPoint | None = None
        self._point = QPoint()
        self._agent: int | None = None
        self._dragging = QTimer(self, interval=_SCROLL_MILLISECONDS)
        self._dragging.timeout.connect(self._scroll)
        view.viewport().installEventFilter(self)
        view.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent):
            if self._dragging.isActive() and event.key() == Qt.Key.Key_Escape:
                self._end()
                return True
            return False
        if not (isinstance(event, QMouseEvent) and self.enabled) or watched is self._view:
            return False
        self._point = point = event.position().toPoint()
        if event.type() == QEvent.Type.MouseButtonPress:
            self._end()
            task = self._task_at(point)
            if task is not None and event.button() == Qt.MouseButton.LeftButton:
                self._start = point
                self.pressed.emit(task)
        elif event.type() == QEvent.Type.MouseMove and self._start is not None:
            if (point - self._start).manhattanLength() >= QApplication.startDragDistance():
                self._begin()
            return True
        elif event.type() == QEvent.Type.MouseButtonRelease:
            was_dragging = self._dragging.isActive()
            self._end()
            if was_dragging and (agent := self._target()) is not None:
                self.dropped.emit(agent)
            return was_dragging
        return False

    def _begin(self) -> None:
        if not self._dragging.isActive():
            self._dragging.start()
            self._view.viewport().setCursor(Qt.CursorShape.ClosedHandCursor)
        self._hover(self._target())

    def _end(self) -> None:
        self._start = None
        self._dragging.stop()
        self._view.viewport().unsetCursor()
        self._hover(None)

    def _target(self) -> int | None:
        inside = self._view.viewport().rect().contains(self._point)
        return self._agent_at(self._point) if inside else None

    def _hover(self, agent: int | None) -> None:
        if agent != self._agent:
            self._agent = agent
            self.hovered.emit(agent)

    def _scroll(self) -> None:
        bar, y = self._view.verticalScrollBar(), self._point.y()
        at_top, at_bottom = y < _EDGE, y > self._view.viewport().height() - _EDGE
        if at_top != at_bottom:
            bar.setValue(bar.value() + (bar.singleStep() if at_bottom else -bar.singleStep()))
            self._hover(self._target())
