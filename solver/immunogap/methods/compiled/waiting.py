"""Tells the front ends when this process is waiting for the compiler."""

import threading
from collections.abc import Callable


class Waits:
    """Counts the waits under way, whichever threads they are on."""

    def __init__(self) -> None:
        self.on_start: Callable[[], None] = lambda: None
        """Called on the waiting thread, when there was no wait before."""
        self._count = 0
        self._lock = threading.Lock()

    @property
    def under_way(self) -> bool:
        return self._count > 0

    def begin(self) -> None:
        with self._lock:
            self._count += 1
            is_first = self._count == 1
        if is_first:
            self.on_start()

    def end(self) -> None:
        with self._lock:
            self._count -= 1

    def __enter__(self) -> None:
        self.begin()

    def __exit__(self, *_error: object) -> None:
        self.end()


WAITS = Waits()
