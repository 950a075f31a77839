"""Compiles kernels ahead of their use, in child processes.

numba compiles one kernel at a time and holds the GIL for most of it, so threads would neither use
a second core nor leave a window responsive. The unit of work is a *warm-up*: a function, named as
"module:name", that calls some kernels once. Children only fill the cache. If one fails, its
kernels are compiled when they are first called.
"""

import contextlib
import threading
from collections.abc import Sequence

from immunogap.locations import probe_folder
from immunogap.methods.compiled import compiler
from immunogap.methods.compiled.folders import user_kernels
from immunogap.methods.compiled.waiting import WAITS
from immunogap.methods.compiled.workers import POLL_SECONDS, available_cores
from immunogap.processes.child import Child, command_for

_MOST_CHILDREN = 4  # each takes several hundred MB


class Compilers:
    """A queue of warm-ups, and the child processes that compile them."""

    def __init__(self) -> None:
        self.enabled = False
        """Only the front ends set this, so a program using the library gets no process unasked."""
        self._size = min(available_cores(), _MOST_CHILDREN)
        self._changed = threading.Condition()
        self._all_urgent = False
        self._seen: set[str] = set()
        self._queued: list[str] = []
        self._running: set[str] = set()

    def start(self, warm_ups: Sequence[str]) -> None:
        """Queue these warm-ups, to be compiled in turn as cores fall free."""
        with self._changed:
            self._enqueue(warm_ups)
            while self._queued and len(self._running) < self._size:
                self._start_child(self._queued[0], self._all_urgent)

    def hurry(self, warm_ups: Sequence[str]) -> None:
        """Start compiling these warm-ups at once, even if no core is free."""
        with self._changed:
            self._enqueue(warm_ups)
            for warm_up in warm_ups:
                if warm_up in self._queued:
                    self._start_child(warm_up, urgent=True)

    def wait_for(self, warm_ups: Sequence[str], cancel: threading.Event | None = None) -> None:
        """Hurry these warm-ups, and block until they are compiled or `cancel` is set."""
        with self._changed:
            self.hurry(warm_ups)
            if self._running.isdisjoint(warm_ups):
                return
            with WAITS:
                while not (self._running.isdisjoint(warm_ups) or (cancel and cancel.is_set())):
                    self._changed.wait(POLL_SECONDS)

    def finish(self, warm_ups: Sequence[str]) -> None:
        """Compile these warm-ups at full priority, and block until the queue is empty."""
        with self._changed:
            self._all_urgent = True
            self.start(warm_ups)
            while self._running:
                self._changed.wait(POLL_SECONDS)

    def _enqueue(self, warm_ups: Sequence[str]) -> None:
        for warm_up in warm_ups:
            if self.enabled and warm_up not in self._seen:
                self._seen.add(warm_up)
                if _is_missing(warm_up):
                    self._queued.append(warm_up)

    def _start_child(self, warm_up: str, urgent: bool) -> None:
        self._take(warm_up)
        threading.Thread(
            target=self._keep_busy, args=(warm_up, urgent), name="compiler", daemon=True
        ).start()

    def _take(self, warm_up: str) -> str:
        self._queued.remove(warm_up)
        self._running.add(warm_up)
        return warm_up

    def _keep_busy(self, first: str, urgent: bool) -> None:
        """Feed one child the queued warm-ups in turn, since starting a child costs seconds."""
        warm_up: str | None = first
        child = None
        while warm_up:
            with contextlib.suppress(OSError):
                child = child or Child(command_for(compiler))
                child.requests.put({"warm_up": warm_up, "urgent": urgent})
                if child.replies.get()[0] == "exit":
                    child.kill()
                    child = None
            with self._changed:
                self._running.remove(warm_up)
                has_core = len(self._running) < self._size
                warm_up = self._take(self._queued[0]) if self._queued and has_core else None
                self._changed.notify_all()
            urgent = self._all_urgent
        if child:
            child.kill()


def _is_missing(warm_up: str) -> bool:
    """Return whether a warm-up needs compiling and the cache can be written to keep the result."""
    try:
        if compiler.is_compiled(warm_up):
            return False
        user_kernels().mkdir(parents=True, exist_ok=True)
        probe_folder(user_kernels())
    except OSError:
        return False
    return True


COMPILERS = Compilers()
