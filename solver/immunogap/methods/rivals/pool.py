"""Plans with their values: a population, or the archive of the best different plans."""

from typing import NamedTuple

import numpy as np

from immunogap.methods.compiled.jit import inlined, routine
from immunogap.methods.compiled.memory import copy_into
from immunogap.methods.compiled.plan_state import NO_COST, PlanState, moves_between
from immunogap.problem.arrays import Indices, Integers


class Pool(NamedTuple):
    """One plan a row, ranked by violation and then cost. Empty rows are last, and the worst."""

    agents: Indices
    violations: Integers
    costs: Integers
    worst: Integers
    """The row that `replace_worst` will overwrite, in an array of one number."""


def new_pool(size: int, task_count: int) -> Pool:
    """Return a pool whose rows are all empty."""
    violations, costs = np.full((2, size), NO_COST, np.int64)
    return Pool(np.zeros((size, task_count), np.int32), violations, costs, np.zeros(1, np.int64))


@inlined
def beats(pool: Pool, row: int, violation: int, cost: int) -> bool:
    """Return whether a plan with these values is better than the one in the row."""
    if violation != pool.violations[row]:
        return bool(violation < pool.violations[row])
    return bool(cost < pool.costs[row])


@inlined
def put(pool: Pool, row: int, plan: PlanState) -> None:
    """Overwrite a row with the plan, leaving `pool.worst` as it is."""
    copy_into(pool.agents[row], plan.agents)
    pool.violations[row], pool.costs[row] = plan.violation[0], plan.cost[0]


@inlined
def offer(pool: Pool, plan: PlanState) -> None:
    """Add the plan to the pool if it is new and beats the worst there."""
    if beats(pool, pool.worst[0], plan.violation[0], plan.cost[0]):
        replace_worst(pool, plan)


@routine
def replace_worst(pool: Pool, plan: PlanState) -> None:
    """Overwrite the worst row with the plan, unless the pool has this plan already."""
    for row in range(len(pool.costs)):
        alike = pool.costs[row] == plan.cost[0] and pool.violations[row] == plan.violation[0]
        if alike and moves_between(pool.agents[row], plan.agents, plan.places) == 0:
            return
    put(pool, pool.worst[0], plan)
    find_worst(pool)


@routine
def find_worst(pool: Pool) -> None:
    """Set `pool.worst` to the row that the next plan should overwrite."""
    worst = 0
    for row in range(1, len(pool.costs)):
        if beats(pool, row, pool.violations[worst], pool.costs[worst]):
            worst = row
    pool.worst[0] = worst


@routine
def best_row(pool: Pool) -> int:
    """Return the first row with the least violation and, among those, the least cost."""
    best = 0
    for row in range(1, len(pool.costs)):
        if beats(pool, best, pool.violations[row], pool.costs[row]):
            best = row
    return best
