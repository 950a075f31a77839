"""The search methods, what a run asks of one, and the registry that declares each.

Start at protocol.py and registry.py. paper/ is the simplest method, and enhanced/ the default.
"""

from immunogap.methods.parameters import TIME_LIMIT, Parameter, Params
from immunogap.methods.registry import (
    DEFAULT_SECONDS,
    METHODS,
    MethodEntry,
    entry_of,
    find_method,
    load_method,
)

__all__ = [
    "DEFAULT_SECONDS",
    "METHODS",
    "TIME_LIMIT",
    "MethodEntry",
    "Parameter",
    "Params",
    "entry_of",
    "find_method",
    "load_method",
]
