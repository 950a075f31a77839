"""Runs HiGHS in a child process, which may crash, hang or be killed without harm to this one."""

import atexit
import contextlib
import math
import os
import queue
import threading
import time
from dataclasses import dataclass

from immunogap.errors import ImmunoGapError
from immunogap.language import tr
from immunogap.model.program import Program
from immunogap.planning.exact import worker
from immunogap.problem.arrays import Indices
from immunogap.processes.child import Child, command_for

_POLL_SECONDS = 0.02
_GRACE_SECONDS = 1.0  # past its time limit, which HiGHS does not look at in parts of a large solve
_MOST_PAIRS_TO_REUSE = 100_000  # after a larger program, the child would sit on its memory


class ExactSolverFailed(ImmunoGapError):
    """HiGHS crashed, or gave an answer that cannot be used."""

    def __init__(self, cause: object) -> None:
        super().__init__(
            tr(
                "The exact solver HiGHS failed ({cause}), so it proved nothing. "
                "The plans are unchanged.",
                cause=cause,
            )
        )


@dataclass
class Answer:
    """What HiGHS has found out about a program."""

    agents: Indices | None = None
    """The best solution that HiGHS found."""
    bound: float = -math.inf
    """No solution costs less, up to HiGHS's tolerances. It is infinite if there is none."""
    finished: bool = False
    """False if time ran out or the user cancelled."""


def run_highs(
    program: Program,
    seconds: float,
    cancel: threading.Event | None = None,
    start: Indices | None = None,
    nodes: int | None = None,
) -> Answer:
    """Solve until HiGHS ends, its time or nodes are used up, or `cancel` is set."""
    answer, deadline = Answer(), time.monotonic() + seconds + _GRACE_SECONDS
    values = None if start is None else program.values_of(start)
    child, reusable = _take_child(), False
    try:
        limits = {"time_limit": float(seconds)} | ({"mip_max_nodes": nodes} if nodes else {})
        child.requests.put(program.arrays() | {"limits": limits, "start": values})
        while time.monotonic() < deadline and not (cancel and cancel.is_set()):
            try:
                kind, value = child.replies.get(timeout=_POLL_SECONDS)
            except queue.Empty:
                continue
            if kind == "solution":
                answer.agents = program.agents_of(value)
            elif kind == "bound" and math.isfinite(value):
                answer.bound = value
            elif kind == "status":
                reusable = program.open_pairs.size <= _MOST_PAIRS_TO_REUSE
                return _concluded(answer, value)
            elif kind == "exit":
                raise ExactSolverFailed(tr("its process ended with code {code}", code=str(value)))
        return answer
    finally:
        if reusable:
            _idle.append(child)
        else:
            child.kill()


def _concluded(answer: Answer, status: str) -> Answer:
    if status == "kInfeasible":
        return Answer(None, math.inf, finished=True)
    if status == "kOptimal" and answer.agents is not None:
        return Answer(answer.agents, answer.bound, finished=True)
    if status in ("kTimeLimit", "kSolutionLimit"):  # the second stands for the nodes too
        return answer
    raise ExactSolverFailed(status)


def worker_command() -> list[str]:
    """Return the command that starts a child process for HiGHS."""
    return command_for(worker)


# Starting a child takes a fifth of a second, and one check may need many solves.
_idle: list[Child] = []


def _take_child() -> Child:
    with contextlib.suppress(IndexError):
        while (child := _idle.pop()).process.poll() is not None:
            child.kill()
        return child
    try:
        return Child(worker_command())
    except OSError as error:
        raise ExactSolverFailed(error.strerror) from None


@atexit.register
def end_idle_children() -> None:
    """End the child processes that were kept for another solve."""
    while _idle:
        child = _idle.pop()
        child.kill()
        child.process.wait()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_idle.clear)
