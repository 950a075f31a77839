"""What follows when tasks must overflow: the fewest that do, and a bound on what they cost.

Where capacity is short, tasks go to a dear agent that has room for all, or are left out. The linear
relaxation sends 16.1 tasks there, but a plan sends 17. Saying so raises the bound by most of a
penalty, and gives prices that care about the other costs too.
"""

import math

import numpy as np

from immunogap.methods.compiled.jit import kernel
from immunogap.methods.compiled.memory import SharedInt
from immunogap.methods.compiled.plan_state import NONE
from immunogap.methods.enhanced.bound.knapsack import Knapsack, new_knapsack, pack
from immunogap.methods.enhanced.bound.landscape import build_landscape
from immunogap.model.model import Model, ScaledLimit, pack_limits, unpack_limits
from immunogap.problem.arrays import Flags, Floats, Integers


def fewest_overflowing(model: Model, overflow: int, halt: SharedInt) -> int:
    """Return how many tasks every plan must give the overflow agent, by the linear relaxation."""
    if overflow == NONE:
        return 0
    counting = model._replace(costs=_counts(model, overflow), fixed_costs=0 * model.fixed_costs)
    land = build_landscape(counting, halt)
    return min(math.ceil(land.floor - land.doubt), len(model.costs))


def with_least_overflow(model: Model, overflow: int, least: int) -> Model:
    """Return the model with one more limit: the overflow agent takes at least `least` tasks."""
    if least <= 0:
        return model
    counts = _counts(model, overflow)
    limit = ScaledLimit(np.arange(len(counts)), counts, least * counts[0], counts.sum(axis=0))
    return model._replace(limits=pack_limits([*unpack_limits(model.limits), limit]))


def pooled_bound(model: Model, usable: Flags, overflow: int) -> float:
    """Return a lower bound from filling the capacity of all the other agents as one knapsack."""
    inside = usable & (np.arange(usable.shape[1]) != overflow)
    free = usable[:, overflow] & inside.any(axis=1)
    cheapest = np.where(inside, model.costs, np.inf).min(axis=1)
    weights = np.where(inside, model.weights, model.weights.max()).min(axis=1)
    capacity = sum(np.delete(model.limits.roomy.most[0], overflow).tolist())
    room = min(capacity - int(weights[~usable[:, overflow]].sum()), int(weights.sum()))
    costs = np.where(usable[:, overflow], model.costs[:, overflow], cheapest)
    gains, taken = (costs - cheapest)[free], np.empty(free.sum(), np.bool_)
    gain = _most_gain(new_knapsack(len(gains)), gains, weights[free], max(room, 0), taken)
    doubt = 1e-15 * (len(costs) + 64) * (np.abs(gains).sum() + abs(costs.sum()))
    return float(costs.sum() - gain - doubt)


@kernel
def _most_gain(
    scratch: Knapsack, gains: Floats, weights: Integers, room: int, taken: Flags
) -> float:
    return pack(scratch, gains, weights, room, taken).gain


def _counts(model: Model, agent: int) -> Integers:
    counts = np.zeros_like(model.costs)
    counts[:, agent] = 1
    return counts
