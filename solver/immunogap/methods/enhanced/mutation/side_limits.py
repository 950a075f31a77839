"""The limits beyond the capacity, as further factors in belief propagation.

Each limit of each member that some freed task counts in is a factor. Its messages are multiplied
into the pairs' odds, so the rest of the propagation need not know of it.
"""

from typing import NamedTuple

import numpy as np

from immunogap.methods.compiled.jit import routine
from immunogap.methods.compiled.memory import private_zeros
from immunogap.methods.compiled.plan_state import NONE, PlanState
from immunogap.methods.enhanced.mutation.region import MOST_CHOICES, Region
from immunogap.model.model import Model
from immunogap.problem.arrays import Floats, Indices, Integers


class Factors(NamedTuple):
    """The factors of a region's side limits. An edge joins a factor to a pair of its member."""

    member_starts: Integers
    """A member's factors run from its start up to the next; likewise a factor's edges."""
    edge_starts: Integers
    limits: Integers
    space: Integers
    """Each factor has its limit in `limits`, and here what its most leaves for the freed tasks."""
    edge_pairs: Indices
    edge_weights: Integers
    welcomes: Floats
    factor_of: Integers
    """Working space that maps each limit to the current member's factor, or NONE."""


def new_factors(model: Model) -> Factors:
    """Allocate enough factors and edges for a region that frees every task."""
    (limit_count, agent_count), limits = model.limits.most.shape, model.limits
    edges = (len(limits.numbers) - len(model.costs)) * (MOST_CHOICES + 1)
    factors = min(edges, (limit_count - 1) * agent_count)
    return Factors(
        private_zeros(agent_count + 1, np.int64),
        private_zeros(factors + 2, np.int64),
        private_zeros(factors, np.int64),
        private_zeros(factors, np.int64),
        private_zeros(edges, np.int32),
        private_zeros(edges, np.int64),
        private_zeros(edges, np.float64),
        np.full(limit_count, NONE),
    )


@routine
def list_factors(clone: PlanState, region: Region, member_count: int, factors: Factors) -> None:
    """List each member's factors, in one pass that counts their edges and one that places them."""
    limits, starts, count = clone.limits, factors.edge_starts, 0
    if len(factors.limits) == 0:
        return
    for member in range(member_count):
        agent, first = region.members[member], count
        for placing in range(2):
            for pair in range(region.pair_starts[member], region.pair_starts[member + 1]):
                task = region.tasks[region.pair_tasks[pair]]
                for entry in range(limits.starts[task] + 1, limits.starts[task + 1]):
                    limit, weight = limits.numbers[entry], limits.weights[entry, agent]
                    if weight and factors.factor_of[limit] == NONE:
                        factors.factor_of[limit], factors.limits[count] = count, limit
                        factors.space[count], starts[count + 1] = clone.room[limit, agent], 0
                        count += 1
                    factor = factors.factor_of[limit]
                    if weight and placing:
                        edge = starts[factor + 1]
                        factors.edge_pairs[edge], factors.edge_weights[edge] = pair, weight
                        factors.welcomes[edge] = 1
                        factors.space[factor] += weight * (clone.agents[task] == agent)
                    if weight:
                        starts[factor + 1] += 1
            edge = starts[first]
            for factor in range(first, count):
                if placing:
                    factors.factor_of[factors.limits[factor]] = NONE
                else:  # placing its edges moves this from the factor's start to the next one's
                    edge, starts[factor + 1] = edge + starts[factor + 1], edge
        factors.member_starts[member + 1] = count
