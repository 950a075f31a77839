"""Holds an immutable value with its undo history, and tells the views when it is replaced."""

from collections import deque
from collections.abc import Callable
from typing import Any, Generic, TypeVar, cast

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

_Value = TypeVar("_Value")


class Store(QObject, Generic[_Value]):
    """The one place where a value is kept. It changes by `do`, `update`, `reset` and undoing.

    `restore(present, other)` gives the value to go to when a step is undone or redone, where
    `other` is the value on the step's far side. By default that is `other` itself.
    """

    changed = Signal(object, object)
    """Gives the old value and the new one. The history is up to date by then."""

    def __init__(
        self,
        value: _Value,
        most_steps: int,
        restore: Callable[[_Value, _Value], _Value] = lambda _present, other: other,
    ) -> None:
        super().__init__()
        self._value, self._restore = value, restore
        self._unannounced: deque[tuple[_Value, _Value]] = deque()
        self.history = QUndoStack(self)
        self.history.setUndoLimit(most_steps)

    @property
    def value(self) -> _Value:
        """The present value."""
        return self._value

    @property
    def step_to_undo(self) -> "UndoStep[_Value] | None":
        """The step that `undo` would take back, if there is one."""
        return self._step_at(self.history.index() - 1)

    @property
    def step_to_redo(self) -> "UndoStep[_Value] | None":
        """The step that `redo` would take again, if there is one."""
        return self._step_at(self.history.index())

    def do(self, title: Callable[[], str], new: _Value) -> None:
        """Go to a new value as a step that can be undone. The present value makes no step."""
        if new is not self._value:
            self.history.push(UndoStep(title, self._value))
            self.update(new)

    def update(self, new: _Value) -> None:
        """Go to a new value, and leave the history as it is.

        If a listener changes the value in turn, everyone hears of the first change first.
        """
        self._unannounced.append((self._value, new))
        self._value = new
        if len(self._unannounced) == 1:
            while self._unannounced:
                self.changed.emit(*self._unannounced[0])
                self._unannounced.popleft()

    def reset(self, new: _Value) -> None:
        """Go to a value that has nothing to do with the history, and forget the history."""
        self.history.clear()
        self.update(new)

    def undo(self) -> None:
        """Take back the last step, if there is one."""
        if step := self.step_to_undo:
            self.history.undo()
            self._cross(step)

    def redo(self) -> None:
        """Take again the step that was last undone, if there is one."""
        if step := self.step_to_redo:
            self.history.redo()
            self._cross(step)

    def watch(self, slot: Callable[[], object], *fields: str) -> None:
        """Call a QObject's method whenever one of these fields becomes another object.

        The calls end when that QObject is destroyed.
        """
        self.changed.connect(_FieldWatcher(slot, fields).compare)

    def _cross(self, step: "UndoStep[_Value]") -> None:
        other, step.other = step.other, self._value
        self.update(self._restore(self._value, other))

    def _step_at(self, place: int) -> "UndoStep[_Value] | None":
        return cast("UndoStep[_Value] | None", self.history.command(place))


class UndoStep(QUndoCommand, Generic[_Value]):
    """An entry of the history. The store crosses it by swapping its value with the step's."""

    def __init__(self, title: Callable[[], str], other: _Value) -> None:
        super().__init__()
        self.title = title
        """Gives the step's name when it is shown, since the language may have changed."""
        self.other = other
        """The value before the step or, once it has been undone, the value after it."""


class _FieldWatcher(QObject):
    """A child of the slot's owner, so that Qt disconnects it when the owner is destroyed."""

    def __init__(self, slot: Any, fields: tuple[str, ...]) -> None:
        super().__init__(slot.__self__)
        self._slot, self._fields = slot, fields

    def compare(self, old: object, new: object) -> None:
        if any(getattr(old, name) is not getattr(new, name) for name in self._fields):
            self._slot()
