"""Exit codes, notes on standard error, and Ctrl-C."""

import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from enum import IntEnum


class Exit(IntEnum):
    """The exit codes of the commands, on which scripts may rely."""

    DONE = 0
    NO_PLAN = 1
    BAD_INPUT = 2
    INTERNAL_ERROR = 3
    INTERRUPTED = 130


def note(message: str) -> None:
    """Print to standard error, which keeps standard output for the results."""
    print(message, file=sys.stderr, flush=True)


def show_progress(message: str) -> None:
    """Rewrite the terminal's last line; an empty message clears it."""
    if sys.stderr.isatty():
        print(f"\r{message:<78.78}\r", end="", file=sys.stderr, flush=True)


@contextmanager
def on_interrupt(action: Callable[[], None]) -> Iterator[None]:
    """Let Ctrl-C call `action` instead of raising."""
    previous = signal.signal(signal.SIGINT, lambda *_: action())
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, previous)


@contextmanager
def cancellable() -> Iterator[threading.Event]:
    """Yield an event that Ctrl-C sets."""
    cancel = threading.Event()
    with on_interrupt(cancel.set):
        yield cancel
