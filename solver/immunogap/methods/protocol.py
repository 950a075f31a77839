"""What a run asks of a solution method."""

import math
from typing import Any, NamedTuple, Protocol, runtime_checkable

import numpy as np

from immunogap.problem.arrays import Indices

State = dict[str, np.ndarray]


class GenerationSummary(NamedTuple):
    """One generation in figures, in the model's units. Costs are NaN if nothing is feasible."""

    best_cost: float
    mean_cost: float
    diversity: float
    feasible_share: float
    injected: int
    bound: float = math.nan
    """A lower bound on the cost; infinite if it is proved that there is no plan."""
    settled: bool = False
    """True if more generations are unlikely to help."""
    exhausted: bool = False
    """True if the bound is as near to the best plan as the precision of the numbers allows."""
    optimal_unrounded: bool = False
    """True if the best plan is proved optimal although the model's costs were rounded."""


class Method(Protocol):
    """A search that a `Run` advances, built from (scaled problem, params, seed, workers)."""

    def advance(self, generation: int) -> GenerationSummary | None:
        """Make this generation, 0 being the first repertoire.

        If the workers are halted meanwhile, return None and stay at the generation before, so
        that a run always ends in a state that a generation limit reproduces.
        """

    def summary(self) -> GenerationSummary:
        """Return the figures of the present state.

        After `restore`, only the costs, the bound and `settled` need be right, since the rest are
        already in the history.
        """

    def solutions(self) -> Indices:
        """Return the feasible solutions on offer, one a row; repeats are allowed."""

    def infeasible_antibodies(self) -> Indices:
        """Return the antibodies that overload an agent, least overload first."""

    def state(self) -> State:
        """Return all that the next generation needs, in arrays that later steps leave alone."""

    def restore(self, state: State) -> None:
        """Go to a state that a method for the same problem and parameters had."""

    def configure(self, params: Any) -> None:
        """Use these parameters from the next generation on."""


@runtime_checkable
class OutOfProcess(Protocol):
    """The extra duties of a method that runs in its own process, where it may never answer."""

    ended: bool
    """True if `advance` returned None because the method has no more generations."""

    def prepare(self, generation: int, seconds: float) -> None:
        """Start the process and bring it up to this generation, which is not timed as search."""

    def close(self) -> None:
        """End the process."""
