"""Sends a job to a worker, which imports the user's script only if the job needs its classes."""

import io
import pickle
import sys
import threading
from multiprocessing import spawn
from pathlib import Path
from typing import Any

from immunogap.errors import InputError
from immunogap.experiments.design.definition import Job
from immunogap.language import tr

_importing, _imported = threading.Event(), threading.Event()


def pack(job: Job) -> dict[str, Any]:
    """Return the request that carries a job to a worker, with the way to find the user's script."""
    try:
        data = pickle.dumps(job, protocol=5)  # protocol 5 keeps an array read-only
    except (pickle.PicklingError, AttributeError, TypeError) as error:
        message = tr("The experiment cannot be sent to a worker process ({cause}).", cause=error)
        raise InputError(message) from None
    return {"job": data, "script": _this_script()}


def unpack(request: dict[str, Any]) -> Job:
    """Rebuild a job in the worker, importing the user's script if the job uses its classes."""
    job: Job = _JobReader(request["job"], request["script"]).load()
    return job


def refuse_while_importing() -> None:
    """Raise an InputError if a script with no main guard is starting its experiment in a worker."""
    if _importing.is_set():
        raise _needs_script()


def _this_script() -> dict[str, Any] | None:
    """Return how multiprocessing would find the main module, or None if it has no file."""
    main = sys.modules["__main__"]
    if spec := getattr(main, "__spec__", None):
        return {"init_main_from_name": spec.name, "sys_argv": sys.argv}
    path = Path(getattr(main, "__file__", ""))
    if path.is_file():
        return {"init_main_from_path": str(path.absolute()), "sys_argv": sys.argv}
    return None


class _JobReader(pickle.Unpickler):
    def __init__(self, data: bytes, script: dict[str, Any] | None) -> None:
        super().__init__(io.BytesIO(data))
        self._script = script

    def find_class(self, module: str, name: str) -> Any:
        if module != "__main__":
            return super().find_class(module, name)
        if self._script and not _imported.is_set():
            _importing.set()
            spawn.prepare(self._script)
            _importing.clear()
            _imported.set()
        try:
            return super().find_class(module, name)
        except AttributeError:
            raise _needs_script() from None


def _needs_script() -> InputError:
    return InputError(
        tr(
            "The experiment uses a class that the script defines, so each worker process must "
            "import the script. Save it as a file, define the class at its top level, and call "
            'run_experiment under if __name__ == "__main__".'
        )
    )
