"""A clone being worked on: a plan, the conditions that it must meet, and each agent's tasks."""

from typing import NamedTuple

import numpy as np

from immunogap.compiled.jit import inlined, routine
from immunogap.compiled.memory import index, private_zeros, wide
from immunogap.enhanced.landscape import Landscape
from immunogap.problem.arrays import Indices, Integers

NONE = -1


class Clone(NamedTuple):
    agents: Indices
    room: Integers
    """Capacity minus load; negative for an overloaded agent."""
    banned: Indices
    """For each task, an agent that it may not have, or NONE."""
    first_task: Integers
    next_task: Integers
    """With `first_task`, a linked list of each agent's tasks."""


def new_clone(task_count: int, agent_count: int) -> Clone:
    return Clone(
        private_zeros(task_count, np.int32),
        private_zeros(agent_count, np.int64),
        private_zeros(task_count, np.int32),
        private_zeros(agent_count, np.int64),
        private_zeros(task_count, np.int64),
    )


@routine
def load_plan(land: Landscape, clone: Clone, agents: Indices, capacities: Integers) -> None:
    for agent in range(len(capacities)):
        clone.room[agent], clone.first_task[agent] = capacities[agent], NONE
    for task in range(len(agents)):
        _attach(land, clone, task, wide(agents[task]))


@inlined
def _attach(land: Landscape, clone: Clone, task: int, agent: int) -> None:
    clone.agents[task] = agent
    clone.room[agent] -= land.weights[task, agent]
    clone.next_task[task], clone.first_task[agent] = clone.first_task[agent], task


@routine
def move(land: Landscape, clone: Clone, task: int, agent: int) -> None:
    old = clone.agents[task]
    clone.room[old] += land.weights[task, old]
    if clone.first_task[old] == task:
        clone.first_task[old] = clone.next_task[task]
    else:
        before = clone.first_task[old]
        while clone.next_task[before] != task:
            before = clone.next_task[before]
        clone.next_task[before] = clone.next_task[task]
    _attach(land, clone, task, agent)


@inlined
def may_take(land: Landscape, clone: Clone, task: int, agent: int) -> bool:
    task, column = index(task), index(agent)
    return bool(land.regrets[task, column] < np.inf and clone.banned[task] != agent)


@inlined
def overload(clone: Clone) -> int:
    total = 0
    for room in clone.room:
        total += max(-room, 0)
    return total


@inlined
def total_cost(land: Landscape, clone: Clone) -> int:
    total = 0
    for task in range(len(clone.agents)):
        total += land.costs[task, index(clone.agents[task])]
    return total


@inlined
def moves_between(agents: Indices, others: Indices) -> int:
    count = 0
    for task in range(len(agents)):
        count += agents[task] != others[task]
    return count
