"""Hypermutation: free a region of a clone, reassign it, then repair and polish the result."""

from typing import NamedTuple

import numpy as np

from immunogap.methods.compiled.jit import routine
from immunogap.methods.compiled.memory import SharedInt, private_zeros
from immunogap.methods.compiled.plan_state import PlanState, move, new_plan_state
from immunogap.methods.compiled.streams import Stream, new_stream
from immunogap.methods.enhanced.bound.landscape import Landscape
from immunogap.methods.enhanced.mutation.beliefs import Beliefs, new_beliefs, propagate
from immunogap.methods.enhanced.mutation.local_search import improve, repair
from immunogap.methods.enhanced.mutation.region import (
    Mutation,
    Region,
    free_tasks,
    grow_region,
    list_pairs,
    new_region,
)
from immunogap.methods.enhanced.mutation.repacking import Repacking, new_repacking, repack
from immunogap.methods.enhanced.mutation.side_limits import list_factors
from immunogap.model.model import Model
from immunogap.problem.arrays import Indices


class MutationScratch(NamedTuple):
    """One thread's working space."""

    clone: PlanState
    banned: Indices
    """The agent that each task may not have, or NONE."""
    region: Region
    beliefs: Beliefs
    repacking: Repacking
    stream: Stream
    halt: SharedInt


def new_scratch(model: Model, halt: SharedInt) -> MutationScratch:
    """Allocate the working space for maturing one clone at a time."""
    size = task_count, _ = model.costs.shape
    banned = private_zeros(task_count, np.int32)
    return MutationScratch(
        new_plan_state(model),
        banned,
        new_region(*size),
        new_beliefs(model),
        new_repacking(task_count),
        new_stream(),
        halt,
    )


@routine
def hypermutate(
    land: Landscape, scratch: MutationScratch, centre: int, mutation: Mutation, anchor: Indices
) -> int:
    """Mutate `scratch.clone` around the agent `centre`, and return the work done.

    Work is counted in units of about a nanosecond that are the same on any machine.
    """
    clone, banned, region, beliefs, repacking, stream, halt = scratch
    grow_region(land, clone, region, centre, mutation.agent_count, stream)
    if not mutation.reinforcement:
        return (
            2000
            + 15 * len(clone.agents)
            + repack(land, clone, banned, region, repacking, mutation, stream)
        )
    task_count = free_tasks(land, clone, banned, region, mutation, stream)
    list_pairs(land, region, task_count, mutation, anchor, clone.places, stream)
    list_factors(clone, region, mutation.agent_count, beliefs.sides)
    work = 3000 + 15 * len(clone.limits.numbers) + 3 * clone.room.size + 300 * task_count
    work += propagate(region, beliefs, task_count, clone.widths, land.prices, mutation, halt)
    for place in range(task_count):
        task, agent = region.tasks[place], region.members[beliefs.decisions[place]]
        if agent != clone.agents[task]:
            move(clone, task, agent)
    work += repair(land, clone, banned, halt)
    if mutation.pull >= 0:  # polishing would lead straight back to the plan being shunned
        work += improve(land, clone, banned, region.tasks[:task_count])
    return work
