"""numba's cache of one kernel: the lab build's code if it fits, or else the user's own.

numba adds its version and the processor to each entry's key.
"""

import contextlib
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from filelock import FileLock
from numba.core import caching, event
from numba.core.runtime import rtsys

from immunogap.locations import probe_folder
from immunogap.methods.compiled.folders import (
    SHIPPED_FEATURES,
    SHIPPED_LEVEL,
    shipped_kernels,
    source_digest,
    user_kernels,
)
from immunogap.methods.compiled.waiting import WAITS

_LONGEST_COMPILATION_SECONDS = 300


class _PackageLocator(caching._CacheLocator):  # type: ignore[misc]
    def __init__(self, function: Callable[..., Any]) -> None:
        self._module, self._py_file = function.__module__, function.__code__.co_filename

    def get_cache_path(self) -> str:
        name = self._module.rpartition(".")[2]
        return str(user_kernels() / f"{name}-{self.get_source_stamp()}")

    def ensure_cache_path(self) -> None:
        """Make the folder. numba's version uses tempfile, which can hang; see `probe_folder`."""
        (folder := Path(self.get_cache_path())).mkdir(parents=True, exist_ok=True)
        probe_folder(folder)

    def get_source_stamp(self) -> str:
        # A built executable's code has no true file name, but its modules do.
        return source_digest(self._module, Path(sys.modules[self._module].__file__ or ""))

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
        """Return the cached code, or None after taking the lock under which it is compiled."""
        # numba's own load first imports its whole compiler, which is half of a short command's
        # time. Finished code needs only the runtime's symbols.
        rtsys.initialize(context)
        if found := self._load_shipped(signature, context) or self._load(signature, context):
            return found
        # If another process is compiling this kernel, wait for its result instead.
        with WAITS, contextlib.suppress(OSError, NotImplementedError):
            self._impl.locator.ensure_cache_path()
            self._turn.acquire(timeout=_LONGEST_COMPILATION_SECONDS)
        if found := self._load(signature, context):
            self._turn.release(force=True)
        return found

    def save_overload(self, signature: Any, compiled: Any) -> None:
        """Store newly compiled code if possible, and release the lock that the load took."""
        with contextlib.suppress(OSError):
            super().save_overload(signature, compiled)
        self._turn.release(force=True)

    def _load(self, signature: Any, context: Any) -> Any:
        try:
            return self._load_overload(signature, context)
        except Exception:
            with contextlib.suppress(OSError):
                self.flush()
            return None

    def _load_shipped(self, signature: Any, context: Any) -> Any:
        _, (system, _processor, features), code = self._index_key(signature, context.codegen())
        if not (shipped := shipped_kernels(features)):
            return None
        index = caching.IndexDataCacheFile(
            shipped / Path(self.cache_path).name,
            self._impl.filename_base,
            self._impl.locator.get_source_stamp(),
        )
        with contextlib.suppress(Exception):
            if stored := index.load((signature, (system, SHIPPED_LEVEL, SHIPPED_FEATURES), code)):
                return self._impl.rebuild(context, stored)
        return None


class _CompilerListener(event.Listener):  # type: ignore[misc]
    def on_start(self, _event: Any) -> None:
        WAITS.begin()

    def on_end(self, _event: Any) -> None:
        WAITS.end()


event.register("numba:compile", _CompilerListener())
