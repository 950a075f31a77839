"""Tells the front ends when this process is waiting for the compiler."""

import threading
from collections.abc import Callable


class Waits:
    """Counts the waits under way, whichever threads they are on."""

    def __init__(self) -> None:
        self.on_start: Callable[[], None] = lambda: None
        """The callback for when a wait begins and no other is under way; it runs on that thread."""
        self._count = 0
        self._lock = threading.Lock()

    @property
    def under_way(self) -> bool:
        return self._count > 0

    def begin(self) -> None:
        """Count one more wait, and call `on_start` if it is the only one."""
        with self._lock:
            self._count += 1
            is_first = self._count == 1
        if is_first:
            self.on_start()

    def end(self) -> None:
        """Count one wait as over."""
        with self._lock:
            self._count -= 1

    def __enter__(self) -> None:
        self.begin()

    def __exit__(self, *_error: object) -> None:
        self.end()


WAITS = Waits()
