"""One execution of an own method, in a child process: the only place that starts a user's code."""

import queue
import weakref
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from immunogap.errors import ImmunoGapError
from immunogap.language import number_text, tr
from immunogap.methods.own import worker
from immunogap.methods.own.params import OwnParams
from immunogap.methods.own.printing import Printer
from immunogap.problem.arrays import Indices
from immunogap.problem.instance import Instance
from immunogap.problem.plan import LEFT_OUT
from immunogap.processes.child import Child, command_for

_POLL_SECONDS = 0.02


class Yielded(NamedTuple):
    """A population that the user's generator yielded, with one plan a row."""

    plans: Indices
    checksum: int
    """The CRC of all that the generator has yielded so far."""


class Execution:
    """A child process that runs one own method on one problem, from one seed."""

    def __init__(self, problem: Instance, params: OwnParams, seed: int, printer: Printer) -> None:
        self._problem, self._source, self._printer = problem, params.method_source, printer
        self._source.require_allowed()
        self.generations = 0
        """The number of populations yielded so far."""
        self.ended = False
        """True once `search` has returned."""
        try:
            self._child = Child(command_for(worker))
        except OSError as error:
            cause = tr("Its process could not be started ({cause}).", cause=error.strerror)
            raise ImmunoGapError(f"{self._source.name}: {cause}") from None
        self.kill = weakref.finalize(self, self._child.kill)
        keywords = {name: value for name, value in vars(params).items() if name != "generations"}
        file = {"name": self._source.name, "text": self._source.text}
        self._child.requests.put(file | {"problem": problem, "seed": seed, "keywords": keywords})

    def wait_until_ready(self, give_up: Callable[[], bool]) -> bool:
        """Wait for the process to start, and return False if `give_up` says to stop first."""
        return self._reply(give_up) is not None

    def advance(self, count: int, give_up: Callable[[], bool], quietly: bool) -> Yielded | None:
        """Run `count` generations and return the last; None if given up on, or if it has ended."""
        self._child.requests.put({"count": count, "quietly": quietly})
        match self._reply(give_up):
            case "population", (array, type_name, line, checksum):
                self.generations += count
                if fault := _fault(self._problem, array, type_name):
                    raise self._source.error(line, fault)
                return Yielded(np.atleast_2d(array).astype(np.int32), checksum)
            case "error", (line, cause):
                raise self._source.error(line, cause)
            case "end", _:
                self.ended = True
        return None

    def _reply(self, give_up: Callable[[], bool]) -> tuple[str, Any] | None:
        while not give_up():
            try:
                kind, value = self._child.replies.get(timeout=_POLL_SECONDS)
            except queue.Empty:
                continue
            if kind == "print":
                self._printer(value)
            elif kind == "flood":
                self._printer("\n" + tr("[The rest of this generation's output is cut.]") + "\n")
            elif kind == "exit":
                cause = tr("Its process ended with code {code}.", code=str(value))
                raise self._source.error(None, cause)
            else:
                return kind, value
        return None


def _fault(problem: Instance, array: np.ndarray | None, type_name: str) -> str | None:
    """Say why a yielded value is no population, or return None. One plan alone counts as one."""
    tasks, last = str(problem.task_count), problem.agent_count - 1
    if array is None:
        return tr(
            "It yielded a {kind} that is no table of whole numbers with the shape "
            "(plans, {tasks}).",
            kind=type_name,
            tasks=tasks,
        )
    if array.ndim > 2 or array.shape[-1:] != (problem.task_count,) or not len(array):
        return tr(
            "It yielded the shape {shape}, not (plans, {tasks}): a row for each plan, with an "
            "agent for each task.",
            shape=str(array.shape),
            tasks=tasks,
        )
    unknown = array[(array < LEFT_OUT) | (array > last) | (array != np.round(array))]
    if len(unknown):
        return tr(
            "It yielded the agent {value}. Agents are whole numbers from 0 to {last}, and -1 "
            "leaves a task out.",
            value=number_text(unknown[0]),
            last=str(last),
        )
    return None
