"""What to do when there is no plan, or when the plan breaks."""

from immunogap.planning.fallbacks import (
    Fallback,
    Move,
    WhatIf,
    change_title,
    fallback_from,
    objective_change,
    result_of,
    with_additions,
    without_cancelled,
)

__all__ = [
    "Fallback",
    "Move",
    "WhatIf",
    "change_title",
    "fallback_from",
    "objective_change",
    "result_of",
    "with_additions",
    "without_cancelled",
]
