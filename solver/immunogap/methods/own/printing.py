"""Where the text that an own method prints goes: to standard error, unless a front end takes it."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar

Printer = Callable[[str], object]


def _to_standard_error(text: str) -> None:
    """Write to standard error, without failing if it lacks a character, is closed or is absent."""
    if sys.stderr is None:
        return
    encoding = getattr(sys.stderr, "encoding", None) or "utf-8"
    with suppress(OSError, ValueError):
        sys.stderr.write(text.encode(encoding, "backslashreplace").decode(encoding))
        sys.stderr.flush()


printer: ContextVar[Printer] = ContextVar("printer", default=_to_standard_error)


@contextmanager
def printing_to(receiver: Printer) -> Iterator[None]:
    """Send to `receiver` all that is ever printed by the runs that are created in this block."""
    token = printer.set(receiver)
    try:
        yield
    finally:
        printer.reset(token)
