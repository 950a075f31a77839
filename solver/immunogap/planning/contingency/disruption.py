"""One row of a contingency table."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from immunogap.planning.moves import Fallback
from immunogap.problem.plan import Plan
from immunogap.problem.scenario import Scenario

Kind = Literal["pair", "cut", "out"]


@dataclass(frozen=True)
class Contingency:
    """One disruption of the plan in use, with the best answer known to it."""

    kind: Kind
    description: str
    scenario: Scenario
    fallback: int | None
    """The index in the set of the best plan that survives, or None if none does."""
    extra_cost: float | None
    moves: int | None
    plan: Plan | None = field(default=None, repr=False)
    """The cheapest fallback known, which the extra cost and the moves are about."""
    nearest: Fallback | None = field(default=None, repr=False)
    """The fallback with the fewest moves. Only a complete table sets this and what follows."""
    is_searched: bool = False
    is_proved: bool = False
    """Whether it is proved that the plan is the cheapest, or that there is none."""
    reason: str | None = None
    remedies: Sequence[str] = ()


def worst_first(entries: Iterable[Contingency]) -> list[Contingency]:
    """Sort by falling extra cost, after the disruptions that have no fallback."""
    return sorted(entries, key=lambda e: -math.inf if e.extra_cost is None else -e.extra_cost)
