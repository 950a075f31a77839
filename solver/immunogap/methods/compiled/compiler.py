"""What a child process does to fill the cache: it calls one warm-up after another."""

import ctypes
import hashlib
import os
import pkgutil
import sys
from collections.abc import Callable
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from immunogap.methods.compiled.folders import shipped_kernels, source_digest, user_kernels

_IDLE_PRIORITY_CLASS = 0x40


def is_compiled(warm_up: str) -> bool:
    """Return whether a warm-up's kernels are shipped or in the user's cache."""
    return is_shipped() or _mark_of(warm_up).exists()


def is_shipped() -> bool:
    """Return whether this build has precompiled kernels that this processor can run."""
    return shipped_kernels(_context().codegen().magic_tuple()[-1]) is not None


def start() -> Callable[[dict[str, Any], Callable[[str, object], None]], None]:
    """Return the function that answers the parent's requests; see `processes/serving.py`."""
    _context().refresh()  # this loads numba's libraries
    return _answer


def _answer(request: dict[str, Any], send: Callable[[str, object], None]) -> None:
    if not request["urgent"]:
        _give_way()
    pkgutil.resolve_name(request["warm_up"])()
    _mark_of(request["warm_up"]).touch()
    send("compiled", None)


def _mark_of(warm_up: str) -> Path:
    """Return the path of an empty file whose presence shows that the warm-up is in the cache."""
    import numba

    spec = find_spec(module := warm_up.partition(":")[0])
    assert spec and spec.origin
    source = source_digest(module, Path(spec.origin))
    key = warm_up, source, numba.__version__, sys.version, _context().codegen().magic_tuple()
    return user_kernels() / f"{hashlib.sha256(repr(key).encode()).hexdigest()[:16]}.compiled"


def _context() -> Any:
    # numba is too slow to import with the library. Importing a submodule first would deadlock with
    # another thread that is importing numba.
    import numba

    return numba.core.registry.cpu_target.target_context


def _give_way() -> None:
    """Drop to the lowest priority, so that a timed search loses next to nothing."""
    if sys.platform == "win32":
        this_process = ctypes.c_void_p(-1)
        ctypes.windll.kernel32.SetPriorityClass(this_process, _IDLE_PRIORITY_CLASS)
    else:
        os.nice(19)
