"""Compiles every kernel into the lab build, so that no student waits for that."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from numba.core.codegen import get_host_cpu_features

from immunogap.locations import KERNELS_FOLDER
from immunogap.methods.compiled.folders import SHIPPED_FEATURES, SHIPPED_LEVEL, reaches_level

# It fails if a child did, which would otherwise only show as a wait in the lab.
_PROGRAM = "from immunogap.compiling import *; raise SystemExit(not compile_everything())"


def ship_kernels(cache: Path, data: Path) -> None:
    """Compiling a kernel runs it, so this processor must be of the level too."""
    if not reaches_level(get_host_cpu_features()):
        print(f"No kernels are shipped: this processor is not {SHIPPED_LEVEL}.", file=sys.stderr)
        return
    print(f"Compiling the kernels for {SHIPPED_LEVEL} ...", file=sys.stderr)
    shutil.rmtree(cache, ignore_errors=True)
    settings = {
        "NUMBA_CPU_NAME": SHIPPED_LEVEL,
        "NUMBA_CPU_FEATURES": SHIPPED_FEATURES,
        "IMMUNOGAP_CACHE_DIR": str(cache),
    }
    if subprocess.call([sys.executable, "-c", _PROGRAM], env=os.environ | settings):
        raise SystemExit("The kernels could not be compiled. Run the tests to see why.")
    shutil.copytree(
        cache / KERNELS_FOLDER,
        data / KERNELS_FOLDER / SHIPPED_LEVEL,
        ignore=shutil.ignore_patterns("*.lock", "*.compiled"),
    )
