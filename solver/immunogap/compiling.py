"""Lets the front ends compile the kernels on every core, and report when they wait for that."""

from immunogap.methods.compiled.ahead import COMPILERS
from immunogap.methods.compiled.compiler import is_compiled
from immunogap.methods.compiled.waiting import WAITS
from immunogap.methods.registry import METHODS, warm_ups_of
from immunogap.planning.nearby.search import PLANNING_WARM_UPS

__all__ = ["COMPILERS", "WAITS", "compile_everything", "compile_in_background", "prepare_tracing"]

_TRACING_WARM_UP = "immunogap.methods.paper.trace:compile_trace"


def compile_in_background(chosen: str) -> None:
    """Start compiling every kernel that the cache lacks, those of the chosen method first."""
    COMPILERS.enabled = True
    COMPILERS.hurry(warm_ups_of(chosen))
    COMPILERS.start(_all_warm_ups())


def compile_everything() -> bool:
    """Wait for every kernel, and return whether they are all in the cache."""
    COMPILERS.enabled = True
    COMPILERS.finish(_all_warm_ups())
    return all(map(is_compiled, _all_warm_ups()))


def prepare_tracing() -> None:
    """Wait until the kernels that trace a generation of the paper's method are compiled."""
    COMPILERS.wait_for([_TRACING_WARM_UP])


def _all_warm_ups() -> list[str]:
    of_methods = [each for name in METHODS for each in warm_ups_of(name)]
    return [*PLANNING_WARM_UPS, *of_methods, _TRACING_WARM_UP]
