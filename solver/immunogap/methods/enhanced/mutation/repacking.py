"""A small, quick mutation: a few agents are emptied, and filled again one by one as knapsacks.

Belief propagation cannot tell agents apart when a task costs and weighs the same on each. Exact
knapsacks can still fill them to the brim, which is what counts when tasks overflow.
"""

from typing import NamedTuple

import numpy as np

from immunogap.methods.compiled.jit import inlined, routine
from immunogap.methods.compiled.memory import private_zeros
from immunogap.methods.compiled.plan_state import NONE, PlanState, move
from immunogap.methods.compiled.streams import Stream, draw_fraction
from immunogap.methods.enhanced.bound.knapsack import Knapsack, new_knapsack, pack
from immunogap.methods.enhanced.bound.landscape import Landscape
from immunogap.methods.enhanced.mutation.region import Mutation, Region
from immunogap.problem.arrays import Flags, Floats, Indices, Integers

# The gain, in temperatures, from taking a task that no later agent may have.
_NOWHERE_ELSE = 1e6


class Repacking(NamedTuple):
    """The working space of `repack`."""

    gains: Floats
    weights: Integers
    taken: Flags
    knapsack: Knapsack


def new_repacking(task_count: int) -> Repacking:
    """Allocate space to repack up to `task_count` tasks."""
    return Repacking(
        private_zeros(task_count, np.float64),
        private_zeros(task_count, np.int64),
        private_zeros(task_count, np.bool_),
        new_knapsack(task_count),
    )


@routine
def repack(
    land: Landscape,
    clone: PlanState,
    banned: Indices,
    region: Region,
    scratch: Repacking,
    mutation: Mutation,
    stream: Stream,
) -> int:
    """Refill the region's members in turn, the last with what is left, and return the work."""
    members, tasks, count, work = region.members[: mutation.agent_count], region.tasks, 0, 0
    for member in range(len(members)):
        region.space[member], task = (
            clone.room[0, members[member]],
            clone.first_task[members[member]],
        )
        while task != NONE:
            region.space[member] += land.weights[task, members[member]]
            tasks[count], count, task = task, count + 1, clone.next_task[task]
    urgency = draw_fraction(stream) ** 3
    for member in range(len(members)):
        agent, later = members[member], members[member + 1 :]
        gains, weights, taken = (
            scratch.gains[:count],
            scratch.weights[:count],
            scratch.taken[:count],
        )
        for place in range(count):
            task = tasks[place]
            gains[place], weights[place] = 0.0, land.weights[task, agent]
            taken[place] = land.regrets[task, agent] < np.inf and banned[task] != agent
            if taken[place] and len(later):
                gains[place] = _gain(land, clone, task, agent, later, urgency, mutation.temperature)
                gains[place] += (
                    mutation.noise * mutation.temperature * (draw_fraction(stream) - 0.5)
                )
        if len(later):
            work += pack(scratch.knapsack, gains, weights, region.space[member], taken).work
        work, left = work + 40 * count, 0
        for place in range(count):
            task = tasks[place]
            if not taken[place]:
                tasks[left], left = task, left + 1
            elif clone.agents[task] != agent:
                move(clone, task, agent)
        count = left
    return work


@inlined
def _gain(
    land: Landscape,
    clone: PlanState,
    task: int,
    agent: int,
    later: Integers,
    urgency: float,
    temperature: float,
) -> float:
    """Return what the task would cost on the best later agent, at its price, less its cost here.

    `urgency` is the share of its cost of overflowing that counts already, so that the tasks which
    can least afford to overflow are placed early.
    """
    elsewhere = np.inf
    for other in later:
        elsewhere = min(elsewhere, land.regrets[task, other])
    if elsewhere == np.inf:
        return _NOWHERE_ELSE * temperature
    if later[0] == land.overflow:
        return float(clone.costs[task, land.overflow] - clone.costs[task, agent])
    gain = elsewhere - land.regrets[task, agent] + land.prices[0, agent] * land.weights[task, agent]
    if land.overflow != NONE and land.regrets[task, land.overflow] < np.inf:
        gain += urgency * (land.regrets[task, land.overflow] - elsewhere)
    return float(gain)
