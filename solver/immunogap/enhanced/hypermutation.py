"""Hypermutation: free a region of a clone, reassign it, then repair and polish the result."""

from typing import NamedTuple

from immunogap.compiled.jit import routine
from immunogap.compiled.memory import Cell
from immunogap.compiled.streams import Stream, new_stream
from immunogap.enhanced.beliefs import Beliefs, new_beliefs, propagate
from immunogap.enhanced.clone import Clone, move, new_clone
from immunogap.enhanced.landscape import Landscape
from immunogap.enhanced.local_search import improve, repair
from immunogap.enhanced.region import (
    Mutation,
    Region,
    free_tasks,
    grow_region,
    list_pairs,
    new_region,
)
from immunogap.problem.arrays import Indices


class Bench(NamedTuple):
    """One thread's working space."""

    clone: Clone
    region: Region
    beliefs: Beliefs
    stream: Stream
    halt: Cell


def new_bench(task_count: int, agent_count: int, halt: Cell) -> Bench:
    size = task_count, agent_count
    return Bench(new_clone(*size), new_region(*size), new_beliefs(*size), new_stream(), halt)


@routine
def hypermutate(
    land: Landscape, bench: Bench, centre: int, mutation: Mutation, anchor: Indices
) -> int:
    """Returns the work done, in units of about a nanosecond that are the same on any machine."""
    clone, region, beliefs, stream, halt = bench
    grow_region(land, clone, region, centre, mutation.agent_count, stream)
    task_count = free_tasks(land, clone, region, mutation, stream)
    list_pairs(land, region, task_count, mutation, anchor, stream)
    work = 3000 + 15 * len(clone.agents) + 300 * task_count
    work += propagate(region, beliefs, task_count, land.prices, mutation, halt)
    for place in range(task_count):
        task, agent = region.tasks[place], region.members[beliefs.decisions[place]]
        if agent != clone.agents[task]:
            move(land, clone, task, agent)
    work += repair(land, clone, halt)
    if mutation.pull >= 0:  # polishing would lead straight back to the plan being shunned
        for task in region.tasks[:task_count]:
            work += improve(land, clone, task)
    return work
