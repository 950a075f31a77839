"""The best move of one task: a shift to another agent, or a swap with a task of that agent."""

import math

from immunogap.methods.compiled.jit import routine
from immunogap.methods.compiled.memory import wide
from immunogap.methods.compiled.plan_state import NONE, account, effect, move
from immunogap.methods.rivals.search import RivalSearch, try_out
from immunogap.problem.arrays import Integers


@routine
def best_move(
    search: RivalSearch, task: int, free_from: Integers, now: int, record: int
) -> tuple[float, int, int]:
    """Return the change in penalised cost, the task's new agent, and its swap partner or NONE.

    A pair that is not free by `now` is used only for a feasible plan below `record`.
    """
    plan, prices, old = search.plan, search.prices, wide(search.plan.agents[task])
    best, must_leave = (math.inf, wide(NONE), wide(NONE)), plan.violations[old] > 0
    leaving = try_out(search, task, old, wide(-1))
    for agent in range(len(prices)):
        if agent == old or not search.allowed[task, agent]:
            continue
        shift = leaving + try_out(search, task, agent, wide(1))
        free = free_from[task, agent] <= now
        if shift < best[0] and (free or (plan.violation[0] == 0 and plan.cost[0] < record)):
            best = shift, agent, wide(NONE)
        # A swap that helps has a task that gains or must leave, so it is tried from that side.
        gains = must_leave or plan.costs[task, agent] <= plan.costs[task, old]
        other = plan.first_task[agent] if gains else NONE
        while other != NONE:
            if search.allowed[other, old]:
                cost_out, out = effect(plan, other, agent, wide(-1))
                cost_in, into = effect(plan, other, old, wide(1))
                cost = cost_out + cost_in
                swap = shift + cost + prices[agent] * out + prices[old] * into
                if swap < best[0] and (
                    (free and free_from[other, old] <= now)
                    or (plan.violation[0] + out + into == 0 and plan.cost[0] + cost < record)
                ):
                    best = swap, agent, other
            other = plan.next_task[other]
        account(plan, task, agent, wide(-1))
    account(plan, task, old, wide(1))
    return best


@routine
def make_move(search: RivalSearch, task: int, agent: int, other: int) -> None:
    """Move the task to the agent, and `other`, unless it is NONE, to the task's old agent."""
    if other != NONE:
        move(search.plan, other, wide(search.plan.agents[task]))
    move(search.plan, task, agent)
