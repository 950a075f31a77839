"""Runs the user's file, in the child process.

The first request brings the text and the problem, and is answered by "ready". Each later one asks
for a number of generations. It is answered by any number of "print", and then by "population" for
the last of them, "error" or "end".
"""

import io
import random
import sys
import traceback
import zlib
from collections.abc import Callable, Iterator
from types import GeneratorType, ModuleType
from typing import Any, NoReturn

import numpy as np

from immunogap.language import tr
from immunogap.problem.instance import Instance

Send = Callable[[str, object], None]

_MOST_PRINTED = 100_000  # bytes in one generation, so that a loop cannot flood the parent


class _Output(io.BufferedIOBase):
    def __init__(self, send: Send) -> None:
        self._send, self.room = send, 0

    def writable(self) -> bool:
        return True

    def write(self, data: Any) -> int:
        if self.room > 0:
            self._send("print", bytes(data[: self.room]).decode(errors="replace"))
            self.room -= len(data)
            if self.room <= 0:
                self._send("flood", None)
        return len(data)


class _NoInput(io.StringIO):
    def readline(self, size: int | None = -1, /) -> NoReturn:
        raise EOFError(tr("A method has no input to read. Give search a keyword argument instead."))


class _Search:
    def __init__(self, request: dict[str, Any], send: Send) -> None:
        self._request, self._send, self._checksum = request, send, 0
        self._generator: Iterator[Any] | None = None
        self._output = _Output(send)
        self._text = io.TextIOWrapper(self._output, "utf-8", "replace", "\n", line_buffering=True)  # type: ignore[type-var]
        sys.stdout = sys.stderr = self._text
        sys.stdin = _NoInput()

    def advance(self, count: int, quietly: bool) -> None:
        self._output.room = 0 if quietly else _MOST_PRINTED
        reply: tuple[str, object]
        try:
            if self._generator is None:
                self._generator = self._begin()
            for _ in range(count):
                plans = _as_numbers(value := next(self._generator))
                if plans is not None:
                    self._checksum = zlib.crc32(plans.tobytes(), self._checksum)
            reply = "population", (plans, type(value).__name__, self._line(), self._checksum)
        except StopIteration:
            reply = "end", None
        except BaseException as error:
            reply = "error", self._describe(error)
        if not self._text.closed:
            self._text.flush()
        self._send(*reply)

    def _begin(self) -> Iterator[Any]:
        request = self._request
        # Code that draws from the global generators, rather than from rng, replays too.
        random.seed(request["seed"])
        np.random.seed(request["seed"] % 2**32)
        module = sys.modules["own_method"] = ModuleType("own_method")
        exec(compile(request["text"], request["name"], "exec"), vars(module))
        rng = np.random.default_rng(request["seed"])
        problem: Instance = request["problem"]
        made = module.search(problem, rng, **request["keywords"])
        return made if isinstance(made, Iterator) else iter(())

    def _line(self) -> int | None:
        """Return the user's line that yielded last, which may be inside a `yield from`."""
        generator, line = self._generator, None
        while isinstance(generator, GeneratorType) and generator.gi_frame:
            if generator.gi_code.co_filename == self._request["name"]:
                line = generator.gi_frame.f_lineno
            generator = generator.gi_yieldfrom
        return line

    def _describe(self, error: BaseException) -> tuple[int | None, str]:
        """Return the innermost line of the user's file in the traceback, and Python's message."""
        name, frames = self._request["name"], traceback.walk_tb(error.__traceback__)
        lines = [line for frame, line in frames if frame.f_code.co_filename == name]
        line = lines[-1] if lines else getattr(error, "lineno", None)
        return line, f"{type(error).__name__}: {error}"[:2000].removesuffix(": ")


def _as_numbers(value: object) -> np.ndarray | None:
    try:
        array = np.asarray(value)
    except ValueError:  # rows of different lengths
        return None
    return array if array.dtype.kind in "iuf" else None


def start() -> Callable[[dict[str, Any], Send], None]:
    """Return the function that answers the parent's requests; see `processes/serving.py`."""
    search: _Search | None = None

    def answer(request: dict[str, Any], send: Send) -> None:
        nonlocal search
        if search is None:
            search = _Search(request, send)
            send("ready", None)
        else:
            search.advance(**request)

    return answer
