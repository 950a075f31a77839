"""What the enhanced method works out once for a problem, and once for each regime of it."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from immunogap.methods.compiled.memory import SharedInt
from immunogap.methods.compiled.plan_state import NONE
from immunogap.methods.enhanced.bound.implied import (
    fewest_overflowing,
    pooled_bound,
    with_least_overflow,
)
from immunogap.methods.enhanced.bound.landscape import (
    Landscape,
    build_landscape,
    overflow_agent,
    usable_pairs,
)
from immunogap.methods.enhanced.proof.exact_fit import ExactFit
from immunogap.methods.enhanced.proof.prover import Proof, Prover
from immunogap.model.model import Model
from immunogap.problem.arrays import Flags, Indices

# The landscapes of the latest regimes are kept, up to about this many pairs in all.
_KEPT_PAIRS = 3_000_000


class Regime(NamedTuple):
    """The broad choices of a plan, which decide what the right prices are.

    A clone takes them as given, and searches the landscape of the problem with these choices made.
    """

    overflowing: int
    """The least number of tasks on the overflow agent."""
    unused: tuple[int, ...] | None
    """The optional agents that have no task; the others pay their fixed cost and keep their leasts.
    None leaves that open."""


class Setting(NamedTuple):
    """The model with a regime's choices made, and its landscape."""

    model: Model
    land: Landscape
    agent_count: int
    """The number of agents that the regime lets a plan use."""


class Preparation:
    """A problem's landscape and exact searches, with a cache of each recent regime's `setting`."""

    def __init__(self, model: Model, halt: SharedInt) -> None:
        self._model, self._halt, self._usable = model, halt, usable_pairs(model)
        self.optional: Flags = model.optional_agents
        self._overflow = overflow_agent(model, self._usable)
        self.setting = lru_cache(4 + _KEPT_PAIRS // max(model.costs.size, 30_000))(self._setting)
        self.widest = Regime(fewest_overflowing(model, self._overflow, halt), None)
        """The regime that excludes no plan."""
        implied, self.land, _ = self.setting(self.widest)
        self.prover = Prover(implied, self.land, halt)
        self.exact_fit = ExactFit(model.weights, model.capacities, self._usable)

    def first_proof(self) -> Proof:
        """Return the proof that the first bounds give, before any search."""
        bound = self.land.floor - self.land.doubt
        if self._overflow != NONE:
            bound = max(bound, pooled_bound(self._model, self._usable, self._overflow))
        return self.prover.proof_of(bound)

    def regime_of(self, agents: Indices) -> Regime:
        """Return a plan's regime: how many tasks overflow, and which agents it leaves unused."""
        overflowing = max(int((agents == self._overflow).sum()), self.widest.overflowing)
        if not self.optional.any():
            return Regime(overflowing, None)
        unused = self.optional & (np.bincount(agents, minlength=len(self.optional)) == 0)
        return Regime(overflowing, tuple(np.flatnonzero(unused).tolist()))

    def _setting(self, regime: Regime) -> Setting:
        model = with_least_overflow(self._model, self._overflow, regime.overflowing)
        used = np.ones(len(self.optional), bool)
        if regime.unused is None:
            rough = bool(self.optional.any())
            return Setting(model, build_landscape(model, self._halt, rough=rough), len(used))
        used[list(regime.unused)] = False
        model = model._replace(allowed=self._usable & used)
        firm = model.limits._replace(
            least=model.limits.least * used, if_used=model.limits.if_used & False
        )
        land = build_landscape(model._replace(limits=firm), self._halt, rough=True)
        floor = land.floor + float(model.fixed_costs @ used)
        return Setting(model, land._replace(floor=floor), int(used.sum()))
