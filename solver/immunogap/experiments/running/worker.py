"""Carries out an experiment's jobs, in a child process.

Each request is a job. It is answered by any number of "print", and then by "trial" or "error".
"""

import pickle
import sys
import traceback
from collections.abc import Callable
from functools import partial
from typing import Any

from immunogap.errors import ImmunoGapError
from immunogap.experiments.running.script import unpack
from immunogap.experiments.running.trial import carry_out
from immunogap.methods.compiled import compiler
from immunogap.methods.own.printing import printing_to

Send = Callable[[str, object], None]


def start() -> Callable[[dict[str, Any], Send], None]:
    """Return the function that answers the parent's requests; see `processes/serving.py`."""
    if sys.platform == "win32":
        compiler.start()  # numba's libraries must be loaded before the input is listened to
    return _answer


def _answer(request: dict[str, Any], send: Send) -> None:
    try:
        with printing_to(partial(send, "print")):
            trial = carry_out(unpack(request))
    except Exception as error:
        send("error", _portable(error))
    else:
        send("trial", trial)


def _portable(error: Exception) -> Exception:
    """Return the error in a form that survives pickling, which would drop its traceback."""
    details = "".join(traceback.format_exception(error))
    try:
        copy: Exception = pickle.loads(pickle.dumps(error))
    except Exception:
        return RuntimeError(details)
    if not isinstance(copy, ImmunoGapError):
        copy.add_note(details)
    return copy
