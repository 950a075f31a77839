"""The parent's end of a child process.

It is a plain subprocess because multiprocessing would run the user's script again in the child.
"""

import contextlib
import os
import pickle
import queue
import subprocess
import sys
import threading
from types import ModuleType
from typing import Any

from immunogap.processes import serving

WORKER_FLAG = "--worker"
"""The flag that makes a built executable, which has no Python to start, serve a worker module."""


def command_for(worker: ModuleType) -> list[str]:
    """Return the command line of a child process that serves this worker module."""
    if getattr(sys, "frozen", False):
        return [sys.executable, WORKER_FLAG, worker.__name__]
    return [sys.executable, "-P", serving.__file__, str(worker.__file__)]


class Child:
    """A child process, spoken to through the queues `requests` and `replies`.

    Threads do the reading and writing, since either can block for ever on a hung child. The last
    reply is ("exit", the exit code).
    """

    def __init__(self, command: list[str]) -> None:
        self.requests: queue.SimpleQueue[dict[str, Any] | None] = queue.SimpleQueue()
        self.replies: queue.SimpleQueue[tuple[str, Any]] = queue.SimpleQueue()
        # A fixed hash seed gives sets of names the same order in every run. A built executable
        # ignores these variables, so its spec fixes the seed.
        settings = {"PYTHONPATH": os.pathsep.join(map(str, sys.path)), "PYTHONHASHSEED": "0"}
        self.process = subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=os.environ | settings,
            process_group=0,  # out of reach of Ctrl-C
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        for job in (self._write, self._read):
            threading.Thread(target=job, name="child", daemon=True).start()

    def kill(self) -> None:
        """End the process at once, and with it the threads that serve its pipes."""
        self.process.kill()
        self.requests.put(None)

    def _write(self) -> None:
        assert self.process.stdin
        with contextlib.suppress(OSError), self.process.stdin as pipe:
            while (request := self.requests.get()) is not None:
                pickle.dump(request, pipe, protocol=5)  # protocol 5 keeps an array read-only
                pipe.flush()

    def _read(self) -> None:
        assert self.process.stdout
        with contextlib.suppress(Exception), self.process.stdout as pipe:
            while True:
                self.replies.put(pickle.load(pipe))
        self.replies.put(("exit", self.process.wait()))
