"""What to do when a plan breaks, or when there is none.

`what_if.py` carries plans into a scenario, and `moves.py` compares them with the plan in use. Each
folder is one feature, and all of them search through `nearby/`.
"""

from immunogap.planning.moves import Fallback, Move, change_title, fallback_from, objective_change
from immunogap.planning.what_if import CarriedPlan, WhatIf

__all__ = [
    "CarriedPlan",
    "Fallback",
    "Move",
    "WhatIf",
    "change_title",
    "fallback_from",
    "objective_change",
]
