"""Where compiled kernels are kept.

numba's own cache misses a change to a callee in another file, and writes beside the source. These
folders are named after the source of all that a kernel's module imports (with
`from package.module import name`, the only form used here).
"""

import hashlib
import re
from functools import cache
from pathlib import Path

from immunogap.locations import KERNELS_FOLDER, shipped_kernels_folder, user_cache_folder

SHIPPED_LEVEL = "x86-64-v3"
"""The processors for which a lab build has kernels: those since about 2015. Their code runs within
5% of native code, while that of the level below is 45% slower."""
# AVX2 is part of the level. numba would take no features to mean this processor's.
SHIPPED_FEATURES = "+avx2"
_LEVEL_FEATURES = frozenset(
    "cx16 sahf popcnt sse3 sse4.1 sse4.2 ssse3 avx avx2 bmi bmi2 f16c fma lzcnt movbe xsave".split()  # noqa: SIM905
)
_IMPORT = re.compile(r"^from ([\w.]+) import (\w*)", re.MULTILINE)


def user_kernels() -> Path:
    """Return the folder of the kernels that were compiled on this machine."""
    return user_cache_folder() / KERNELS_FOLDER


def reaches_level(features: str) -> bool:
    """Return whether a processor with features such as "+avx,-fma" can run the shipped kernels.

    A processor's name would not tell: virtual machines and cheap models lack features of their
    family.
    """
    return {name[1:] for name in features.split(",") if name.startswith("+")} >= _LEVEL_FEATURES


def shipped_kernels(features: str) -> Path | None:
    """Return the folder of the shipped kernels, or None if this processor has none to run."""
    folder = shipped_kernels_folder() / SHIPPED_LEVEL
    return folder if reaches_level(features) and folder.is_dir() else None


@cache
def source_digest(module: str, file: Path) -> str:
    """Hash the source of a module and of all that it imports from its package, directly or not."""
    package, *inner = module.split(".")
    root = file.parents[len(inner)]
    sources, pending = dict[Path, bytes](), [file]
    while pending:
        if (path := pending.pop()) not in sources:
            sources[path], imported = _read(path, root / package)
            pending += imported
    return hashlib.sha256(b"".join(sources[path] for path in sorted(sources))).hexdigest()[:16]


@cache
def _read(path: Path, package: Path) -> tuple[bytes, list[Path]]:
    """Return a module's source, and the files of the package that it imports."""
    source, candidates = path.read_bytes(), list[Path]()
    for module, name in _IMPORT.findall(source.decode()):
        if module.split(".")[0] == package.name:
            stem = package.parent.joinpath(*module.split("."))
            candidates += [stem.with_suffix(".py"), stem / f"{name}.py"]
    return source, [candidate for candidate in candidates if candidate.is_file()]
