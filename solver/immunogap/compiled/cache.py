"""Where compiled kernels are kept.

numba's own cache misses a change to a callee in another file, and writes beside the source. This
one is in the user's cache folder, named after all the source that a kernel can depend on.
numba adds its version and the processor to each entry's key.
"""

import contextlib
import hashlib
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

from filelock import FileLock
from numba.core import caching
from numba.core.runtime import rtsys

from immunogap.locations import user_cache_folder

_LIBRARY = Path(__file__).parent.parent
_LONGEST_COMPILATION_SECONDS = 120


@cache
def _source_digest(package: str) -> str:
    sources = [
        *sorted((_LIBRARY / package).glob("*.py")),
        *sorted((_LIBRARY / "compiled").glob("*.py")),
        _LIBRARY / "problem" / "scaling.py",
    ]
    return hashlib.sha256(b"".join(path.read_bytes() for path in sources)).hexdigest()[:16]


class _PackageLocator(caching._CacheLocator):  # type: ignore[misc]
    def __init__(self, function: Callable[..., Any]) -> None:
        self._package = function.__module__.split(".")[1]
        self._py_file = function.__code__.co_filename

    def get_cache_path(self) -> str:
        return str(user_cache_folder() / "kernels" / f"{self._package}-{self.get_source_stamp()}")

    def get_source_stamp(self) -> str:
        return _source_digest(self._package)

    def get_disambiguator(self) -> str:
        return "0"

    @classmethod
    def from_function(cls, function: Callable[..., Any], _file: str) -> "_PackageLocator":
        return cls(function)


class _PackageCacheImpl(caching.CompileResultCacheImpl):  # type: ignore[misc]
    _locator_classes = (_PackageLocator,)


class PackageCache(caching.FunctionCache):  # type: ignore[misc]
    """A cache that is damaged or cannot be written costs a compilation, never the run."""

    _impl_class = _PackageCacheImpl

    def __init__(self, function: Callable[..., Any]) -> None:
        super().__init__(function)
        self._turn = FileLock(Path(self.cache_path, f"{self._impl.filename_base}.lock"))

    def load_overload(self, signature: Any, context: Any) -> Any:
        if (found := self._load(signature, context)) is not None:
            return found
        # If another process is compiling this kernel, wait for its result instead.
        with contextlib.suppress(OSError, NotImplementedError):
            self._impl.locator.ensure_cache_path()
            self._turn.acquire(timeout=_LONGEST_COMPILATION_SECONDS)
        if (found := self._load(signature, context)) is not None:
            self._turn.release(force=True)
        return found

    def save_overload(self, signature: Any, compiled: Any) -> None:
        with contextlib.suppress(OSError):
            super().save_overload(signature, compiled)
        self._turn.release(force=True)

    def _load(self, signature: Any, context: Any) -> Any:
        # numba's own load first imports its whole compiler, which is half of a short command's
        # time. Finished code needs only the runtime's symbols.
        rtsys.initialize(context)
        try:
            return self._load_overload(signature, context)
        except Exception:
            with contextlib.suppress(OSError):
                self.flush()
            return None
