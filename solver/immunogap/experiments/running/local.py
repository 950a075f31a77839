"""Carries out jobs on this machine, one process a core."""

import queue
import signal
import threading
from collections.abc import Generator, Iterable
from typing import Any

from immunogap.errors import ImmunoGapError
from immunogap.experiments.design.definition import Job
from immunogap.experiments.running import worker
from immunogap.experiments.running.script import pack
from immunogap.experiments.running.trial import Trial
from immunogap.language import tr
from immunogap.methods.own.printing import printer
from immunogap.processes.child import Child, command_for

POLL_SECONDS = 0.1

_Replies = queue.SimpleQueue[tuple[Child, str, Any]]


def run_locally(
    jobs: Iterable[Job], workers: int, cancel: threading.Event
) -> Generator[Trial, None, None]:
    """Yield each job's trial as it ends, from `workers` processes that are killed at the end."""
    waiting, replies = map(pack, jobs), _Replies()
    children: list[Child] = []
    try:
        while len(children) < workers and not cancel.is_set() and (job := next(waiting, None)):
            children.append(_start(replies))
            children[-1].requests.put(job)
        busy = len(children)
        while busy and not cancel.is_set():
            try:
                child, kind, value = replies.get(timeout=POLL_SECONDS)
            except queue.Empty:
                continue
            if kind == "print":
                printer.get()(value)
            elif kind == "error":
                raise value
            elif kind == "exit":
                raise _death(value)
            else:
                if job := next(waiting, None):
                    child.requests.put(job)
                else:
                    busy -= 1
                yield value
    finally:
        for child in children:
            child.kill()
        for child in children:
            child.process.wait()


def _start(replies: _Replies) -> Child:
    """Start a worker whose replies join those of the others."""
    try:
        child = Child(command_for(worker))
    except OSError as error:
        raise ImmunoGapError(
            tr("A worker process could not be started ({cause}).", cause=error.strerror)
        ) from None

    def forward() -> None:
        kind = ""
        while kind != "exit":
            kind, value = child.replies.get()
            replies.put((child, kind, value))

    threading.Thread(target=forward, name="worker", daemon=True).start()
    return child


def _death(code: int) -> ImmunoGapError:
    """Explain a worker's exit code. A negative one is the signal that ended the process."""
    if code >= 0:
        # Windows reports a crash by a large code, which is known by its hexadecimal form.
        cause = tr("exit code {code}", code=f"{code:#x}" if code > 255 else str(code))
    elif code == -signal.SIGKILL:
        cause = tr("it was killed, by someone or by the system for lack of memory")
    else:
        cause = signal.strsignal(-code) or str(code)
    return ImmunoGapError(
        tr("A worker process died ({cause}). The finished runs are saved.", cause=cause)
    )
