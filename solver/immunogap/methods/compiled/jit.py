"""The decorators that turn a function into machine code."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
import numba.extending

from immunogap.methods.compiled.cache import PackageCache

_Function = TypeVar("_Function", bound=Callable[..., Any])

# Without numba's runtime (_nrt) a kernel cannot allocate, and passing arrays around costs no
# reference counting, which would otherwise dominate small composed functions.
_OPTIONS = {"nogil": True, "_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}


def kernel(function: _Function) -> _Function:
    """Compile an entry point, which Python can call and which is cached on disk.

    No compiled function holds the GIL or can allocate memory.
    """
    dispatcher = numba.njit(**_OPTIONS)(function)
    dispatcher._cache = PackageCache(function)
    return cast(_Function, dispatcher)


def inlined(function: _Function) -> _Function:
    """Compile a small function by merging it into the kernels that call it.

    The function gets no compiled entry from Python, which halves the time to compile.
    """
    register = numba.extending.register_jitable(forceinline=True, **_OPTIONS)
    return cast(_Function, register(function))


def routine(function: _Function) -> _Function:
    """Compile a larger function that kernels call rather than merge, so it is compiled once."""
    return cast(_Function, numba.extending.register_jitable(**_OPTIONS)(function))


def vectorised(function: _Function) -> _Function:
    """Compile a function whose float sums may be reordered, so that they run on vector units."""
    register = numba.extending.register_jitable(fastmath={"reassoc", "contract"}, **_OPTIONS)
    return cast(_Function, register(function))
