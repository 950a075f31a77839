"""TODO"""

from immunogap.planning.explaining.alternatives import (
    Alternative,
    Worth,
    alternatives,
    capacity_worth,
)
from immunogap.planning.explaining.evening import busiest_load, even_out, load_limit

__all__ = [
    "Alternative",
    "Worth",
    "alternatives",
    "busiest_load",
    "capacity_worth",
    "even_out",
    "load_limit",
]
