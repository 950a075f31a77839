"""Antibodies and their evaluation, which is kept up to date move by move."""

from typing import NamedTuple

import numpy as np

from immunogap.methods.compiled.jit import inlined, kernel
from immunogap.methods.compiled.memory import copy_into, index, private_zeros, wide
from immunogap.methods.paper.antigen import Antigen
from immunogap.methods.paper.rules import count_task, fits
from immunogap.problem.arrays import Indices, Integers


class Antibodies(NamedTuple):
    """A repertoire, or the clones of one antibody: one antibody a row."""

    agents: Indices
    """The agent of each task."""
    loads: Integers
    cost: Integers
    """The affinity, always as something to minimise."""
    unfitness: Integers
    """The load above capacity, summed over the agents; with more rules, the total violation."""


def new_antibodies(antigen: Antigen, count: int) -> Antibodies:
    """Allocate `count` antibodies, all zeros and not yet evaluated."""
    task_count, agent_count = antigen.costs.shape
    blocks = len(antigen.limits.most) + 1 if antigen.has_rules else 1
    return Antibodies(
        private_zeros((count, task_count), np.int32),
        private_zeros((count, blocks * agent_count), np.int64),
        private_zeros(count, np.int64),
        private_zeros(count, np.int64),
    )


def antibodies_of(antigen: Antigen, agents: Indices) -> Antibodies:
    """Return evaluated antibodies for these assignments, one a row."""
    group = new_antibodies(antigen, len(agents))
    group.agents[:] = agents
    _evaluate(antigen, group)
    return group


@kernel
def _evaluate(antigen: Antigen, group: Antibodies) -> None:
    for row in range(len(group.cost)):
        clear(antigen, group, row)
        for task in range(len(antigen.costs)):
            place(antigen, group, row, task, group.agents[row, task])


@inlined
def copy_antibody(source: Antibodies, row: int, target: Antibodies, target_row: int) -> None:
    """Copy one antibody, with its loads, cost and unfitness."""
    copy_into(target.agents[target_row], source.agents[row])
    copy_into(target.loads[target_row], source.loads[row])
    target.cost[target_row] = source.cost[row]
    target.unfitness[target_row] = source.unfitness[row]


@inlined
def has_room(antigen: Antigen, group: Antibodies, row: int, task: int, agent: int) -> bool:
    """Return whether the agent can take the task in this antibody without being overloaded."""
    if antigen.has_rules:
        return fits(antigen.limits, group.loads[row], wide(task), wide(agent))
    row, task, agent = index(row), index(task), index(agent)
    return bool(group.loads[row, agent] + antigen.weights[task, agent] <= antigen.capacities[agent])


@inlined
def clear(antigen: Antigen, group: Antibodies, row: int) -> None:
    """Reset an antibody's totals to those of having no task placed."""
    group.loads[row] = 0
    group.cost[row] = 0
    group.unfitness[row] = antigen.empty_unfitness


@inlined
def place(antigen: Antigen, group: Antibodies, row: int, task: int, agent: int) -> None:
    """Give an agent to a task that has none."""
    row, task, agent = index(row), index(task), index(agent)
    group.agents[row, task] = agent
    group.cost[row] += antigen.costs[task, agent]
    group.unfitness[row] += _count(antigen, group, row, task, agent, 1)


@inlined
def move(antigen: Antigen, group: Antibodies, row: int, task: int, agent: int) -> None:
    """Move a task to another agent, updating the loads, the cost and the unfitness."""
    row, task, agent = index(row), index(task), index(agent)
    old_agent = index(group.agents[row, task])
    relief = _count(antigen, group, row, task, old_agent, -1)
    strain = _count(antigen, group, row, task, agent, 1)
    group.agents[row, task] = agent
    group.cost[row] += antigen.costs[task, agent] - antigen.costs[task, old_agent]
    group.unfitness[row] += relief + strain


@inlined
def _count(antigen: Antigen, group: Antibodies, row: int, task: int, agent: int, sign: int) -> int:
    """Add the task to a load (sign 1) or take it off (−1); return the change in unfitness."""
    if antigen.has_rules:
        return count_task(antigen.limits, group.loads[row], wide(task), wide(agent), wide(sign))
    weight = sign * antigen.weights[task, agent]
    excess = group.loads[row, agent] - antigen.capacities[agent]
    group.loads[row, agent] += weight
    return int(max(excess + weight, 0) - max(excess, 0))


@kernel
def feasible_costs(repertoire: Antibodies) -> tuple[float, float, int]:
    """Return the best and the mean cost of the feasible antibodies, and their number."""
    best, total, count = np.inf, 0.0, 0
    for row in range(len(repertoire.cost)):
        if repertoire.unfitness[row] == 0:
            best = min(best, repertoire.cost[row])
            total += repertoire.cost[row]
            count += 1
    return (best, total / count, count) if count else (np.nan, np.nan, 0)
