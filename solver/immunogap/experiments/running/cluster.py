"""Carries out jobs on a Dask cluster. Each job carries its problem, so workers need no files."""

import logging
import threading
import warnings
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import CancelledError, Future
from contextlib import suppress
from itertools import islice
from typing import Any

from immunogap.errors import ImmunoGapError
from immunogap.experiments.design.definition import Job
from immunogap.experiments.running.local import POLL_SECONDS
from immunogap.experiments.running.trial import Trial, carry_out
from immunogap.language import tr

_CONNECT_SECONDS = 4
_WORKER_SECONDS = 10
_SILENCE_SECONDS = 30
# Dask gives each of these a level of its own, and logs there the faults that we explain.
_LOGGERS = "distributed", "distributed.client", "tornado", "tornado.application"


def run_on_cluster(
    jobs: Iterable[Job], address: str, cancel: threading.Event
) -> Generator[Trial, None, None]:
    """Yield each job's trial as it ends, keeping up to four jobs queued for each worker thread."""
    client = _connect(address)
    try:
        _check_workers(client, address)
        waiting, running = iter(jobs), list[Any]()
        while not cancel.is_set():
            # A machine that is unplugged closes no connection, so only its silence tells.
            threads = sum(client.nthreads(callback_timeout=_SILENCE_SECONDS).values())
            room = 4 * max(threads, 1) - len(running)
            running += [
                client.submit(_carry_out_on_worker, job, pure=False)
                for job in islice(waiting, max(room, 0))
            ]
            if not running:
                return
            cancel.wait(POLL_SECONDS / 2)
            for future in [future for future in running if future.done()]:
                running.remove(future)
                yield future.result()
    except Exception as error:
        raise _explained(error, client, address) from None
    finally:
        with suppress(Exception):  # without a scheduler, closing can fail too
            client.close(timeout=_CONNECT_SECONDS)


def _explained(error: Exception, client: Any, address: str) -> Exception:
    """Explain dead workers or a lost scheduler, which Dask reports by many kinds of error."""
    from distributed import KilledWorker

    if isinstance(error, KilledWorker):
        return ImmunoGapError(
            tr(
                "Several workers of the cluster at {address} died on the same run. "
                "The finished runs are saved.",
                address=address,
            )
        )
    if client.status != "running" or isinstance(error, OSError | CancelledError):
        return ImmunoGapError(
            tr(
                "The connection to the Dask scheduler at {address} was lost. The finished runs "
                "are saved, and the experiment can be continued.",
                address=address,
            )
        )
    return error


class _TaskCancelled(threading.Event):
    """An event that is set once Dask cancels the task.

    Dask only marks a task that nobody waits for, so an endless one would hold its worker.
    """

    def __init__(self) -> None:
        from distributed import get_worker

        super().__init__()
        worker = get_worker()
        self._task = worker.state.tasks[worker.get_current_task()]

    def is_set(self) -> bool:
        return bool(self._task.state == "cancelled")


def _carry_out_on_worker(job: Job) -> Trial:
    return carry_out(job, _TaskCancelled())


def _connect(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError:
        raise ImmunoGapError(
            tr('A scheduler needs Dask. Install ImmunoGAP with its extra: pip install ".[cluster]"')
        ) from None
    for name in _LOGGERS:
        logging.getLogger(name).setLevel(logging.CRITICAL + 1)
    client: Future[Any] = Future()

    def connect() -> None:
        try:
            client.set_result(Client(address, timeout=_CONNECT_SECONDS, set_as_default=False))
        except Exception as error:
            client.set_exception(error)

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # Dask's own note on versions; ours is clearer
            # Dask waits for ever on a port that accepts the connection and then says nothing.
            threading.Thread(target=connect, name="dask", daemon=True).start()
            return client.result(3 * _CONNECT_SECONDS)
    except Exception as error:
        cause = str(error) or tr("it does not reply")
        raise ImmunoGapError(
            tr("No Dask scheduler answers at {address} ({cause}).", address=address, cause=cause)
        ) from None


def _version_probe() -> Callable[[], dict[str, str]]:
    """Return a nested function, which travels whole and so runs where ImmunoGAP is missing."""

    def versions() -> dict[str, str]:
        from importlib import metadata

        found = {}
        for package in ("immunogap", "distributed"):
            try:
                found[package] = metadata.version(package)
            except metadata.PackageNotFoundError:
                found[package] = "none"
        return found

    return versions


def _check_workers(client: Any, address: str) -> None:
    try:
        client.wait_for_workers(1, timeout=_WORKER_SECONDS)
    except TimeoutError:
        raise ImmunoGapError(
            tr("The scheduler at {address} has no workers.", address=address)
        ) from None
    # Dask's report comes first: code cannot even be sent to another version of Python.
    report = client.get_versions()
    machines = {address: report["scheduler"], **report["workers"]}
    ours = _basics(report["client"])
    for machine, theirs in machines.items():
        _require_same(machine, ours, _basics(theirs))
    probe = _version_probe()
    for machine, theirs in client.run(probe).items():
        _require_same(machine, probe(), theirs)


def _basics(report: dict[str, Any]) -> dict[str, str]:
    python = ".".join(report["host"]["python"].split(".")[:2])
    return {"Python": python, "distributed": report["packages"]["distributed"]}


def _require_same(machine: str, ours: dict[str, str], theirs: dict[str, str]) -> None:
    for package, version in ours.items():
        if theirs[package] != version:
            raise ImmunoGapError(
                tr(
                    "The version of {package} is {theirs} on {machine} but {ours} here. "
                    "Install the same one everywhere.",
                    package=package,
                    theirs=theirs[package],
                    machine=machine,
                    ours=version,
                )
            )
