"""Runs kernels on several threads, and halts them on request or at a deadline."""

import math
import os
import threading
import time
from collections.abc import Callable, Iterable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from typing import TypeVar

import numpy as np

from immunogap.validation import require_whole

_Item = TypeVar("_Item")
_Outcome = TypeVar("_Outcome")

_MAX_THREADS = 1024
# Waking this often keeps Ctrl-C responsive on Windows, where a wait cannot be interrupted.
POLL_SECONDS = 0.05


def available_cores() -> int:
    """Return the number of cores that this process may use."""
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


class Workers:
    """A thread pool for kernels that release the GIL; numba's own may abort if two runs overlap.

    The threads end when the pool is garbage-collected.
    """

    def __init__(self, threads: int | None, cancel: threading.Event | None = None) -> None:
        self.cancel = cancel or threading.Event()
        self.threads = available_cores() if threads is None else threads
        require_whole("threads", self.threads, 1, _MAX_THREADS)
        self.halt_flag = np.zeros(1, dtype=np.int64)
        self.deadline = math.inf
        self._pool = ThreadPoolExecutor(self.threads, thread_name_prefix="immunogap")

    @property
    def halted(self) -> bool:
        return bool(self.halt_flag[0])

    def halt(self) -> None:
        """Set the flag that kernels poll, so that they return early."""
        self.halt_flag[0] = 1

    def map(self, job: Callable[[_Item], _Outcome], items: Iterable[_Item]) -> list[_Outcome]:
        """Return the job's result for each item, in order. Discard them if `halted` is then set."""
        futures = [self._pool.submit(job, item) for item in items]
        try:
            while wait(futures, timeout=self._patience()).not_done:
                if time.perf_counter() >= self.deadline or self.cancel.is_set():
                    self.halt()
        except BaseException:
            self.halt()
            raise
        return [future.result() for future in futures]

    def start(self, job: Callable[[_Item], None], item: _Item) -> Future[None]:
        """Submit one job without waiting for it."""
        return self._pool.submit(job, item)

    def _patience(self) -> float:
        remaining = self.deadline - time.perf_counter()
        return POLL_SECONDS if self.halted else min(max(remaining, 0), POLL_SECONDS)
