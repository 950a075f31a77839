"""The program of a child process. It imports nothing of the library, to start fast.

It reads pickled requests from standard input, and hands each to a *worker*: a module whose
`start()` returns the function that answers them with pickled (kind, value) messages.
"""

import importlib.util
import io
import os
import pickle
import queue
import signal
import sys
import threading
from types import ModuleType
from typing import Any


def serve(worker: ModuleType) -> None:
    """Answer the parent's requests with the worker, until the parent closes the input."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    requests: queue.SimpleQueue[Any] = queue.SimpleQueue()
    source, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    for stream in (0, 1):  # whatever the worker reads or prints must not touch the messages
        os.dup2(os.open(os.devnull, os.O_RDWR), stream)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # its code page may lack what is printed

    def send(kind: str, value: object) -> None:
        replies.write(pickle.dumps((kind, value)))
        replies.flush()

    def listen() -> None:
        """Queue the requests. When the parent dies the input closes, which ends a hung worker."""
        try:
            while True:
                requests.put(pickle.load(source))
        finally:
            os._exit(0)

    # On Windows, loading a library can hang while another thread waits on standard input.
    answer = worker.start()
    threading.Thread(target=listen, daemon=True).start()
    while True:
        answer(requests.get(), send)


def _from_file(path: str) -> ModuleType:
    """Load a module from its file, since importing it by name would import the whole library."""
    spec = importlib.util.spec_from_file_location("immunogap_worker", path)
    assert spec and spec.loader
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


if __name__ == "__main__":
    serve(_from_file(sys.argv[1]))
