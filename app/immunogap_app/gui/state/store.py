"""Holds an immutable value with its undo history, and tells the views when it is replaced."""

import weakref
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
        self.history.indexChanged.connect(self._announce)
        self._is_announcing = False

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
            self.history.push(UndoStep(self, title, new))

    def update(self, new: _Value) -> None:
        """Go to a new value, and leave the history as it is."""
        self._set(new)
        self._announce()

    def reset(self, new: _Value) -> None:
        """Go to a value that has nothing to do with the history, and forget the history."""
        self.history.clear()
        self.update(new)

    def undo(self) -> None:
        """Take back the last step, if there is one."""
        self.history.undo()

    def redo(self) -> None:
        """Take again the step that was last undone, if there is one."""
        self.history.redo()

    def watch(self, slot: Callable[[], object], *fields: str) -> None:
        """Call a QObject's method whenever one of these fields becomes another object.

        The calls end when that QObject is destroyed.
        """
        self.changed.connect(_FieldWatcher(slot, fields).compare)

    def _set(self, new: _Value) -> None:
        self._unannounced.append((self._value, new))
        self._value = new

    def _announce(self) -> None:
        """Tell of each change in turn, even if a listener makes another meanwhile."""
        if not self._is_announcing:
            self._is_announcing = True
            while self._unannounced:
                self.changed.emit(*self._unannounced.popleft())
            self._is_announcing = False

    def _step_at(self, place: int) -> "UndoStep[_Value] | None":
        return cast("UndoStep[_Value] | None", self.history.command(place))


class UndoStep(QUndoCommand, Generic[_Value]):
    """A command that swaps the store's value with the one on the step's other side."""

    def __init__(self, store: Store[_Value], title: Callable[[], str], new: _Value) -> None:
        super().__init__()
        self.title = title
        """Gives the step's name when it is shown, since the language may have changed."""
        self.other = new
        """The value before the step or, while the step is not taken, the value after it."""
        # The store owns the step, so a strong reference back would keep both for ever.
        self._store, self._is_new = weakref.proxy(store), True

    def redo(self) -> None:
        store, present = self._store, self._store.value
        store._set(self.other if self._is_new else store._restore(present, self.other))
        self.other, self._is_new = present, False

    def undo(self) -> None:
        self.redo()


class _FieldWatcher(QObject):
    """A child of the slot's owner, so that Qt disconnects it when the owner is destroyed."""

    def __init__(self, slot: Any, fields: tuple[str, ...]) -> None:
        super().__init__(slot.__self__)
        self._slot, self._fields = slot, fields

    def compare(self, old: object, new: object) -> None:
        if any(getattr(old, name) is not getattr(new, name) for name in self._fields):
            self._slot()
