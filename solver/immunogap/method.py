"""What a run asks of a solution method."""

import math
from typing import NamedTuple, Protocol

from immunogap.problem.arrays import Indices


class Census(NamedTuple):
    """One generation in figures, in the model's units. Costs are NaN if nothing is feasible."""

    best_cost: float
    mean_cost: float
    diversity: float
    feasible_share: float
    injected: int
    bound: float = math.nan
    """Infinite if it is proved that there is no plan."""
    settled: bool = False
    """Whether more generations are unlikely to help."""


class Method(Protocol):
    def advance(self, generation: int) -> Census | None:
        """Make this generation, 0 being the first repertoire.

        If the workers are halted meanwhile, return None and stay at the generation before, so
        that a run always ends in a state that a generation limit reproduces.
        """

    def solutions(self) -> Indices:
        """The feasible solutions on offer, one a row; repeats are allowed."""

    def infeasible_antibodies(self) -> Indices:
        """The antibodies that overload an agent, least overload first."""
