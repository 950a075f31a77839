"""Ejection chains of length two: a task changes agent, and may push one of that agent's tasks on.

A repair takes the chain with the least extra cost for each unit of violation that it removes. The
docs of the enhanced method give the sources.
"""

from typing import NamedTuple

import numpy as np

from immunogap.methods.compiled.jit import inlined, routine
from immunogap.methods.compiled.memory import SharedInt, atomic_read, index, wide
from immunogap.methods.compiled.plan_state import NONE, PlanState, account, effect, move
from immunogap.methods.enhanced.bound.landscape import Landscape
from immunogap.problem.arrays import Indices, Integers

_NEAR_AGENTS = 6
# The most tasks of one agent to try pushing, which keeps a chain cheap if it holds thousands.
_PUSHED_TASKS = 100
_FEW_LIMITS = 9  # with more, adding up their prices takes longer than trying the chain
_WORK_A_CHAIN = 6
_MOST_REPAIR_CHAINS = 10_000_000


class Chain(NamedTuple):
    """The move of `task` to `agent`, and of `pushed` onward unless it is NONE. Low scores win."""

    score: float
    task: int
    agent: int
    pushed: int
    pushed_to: int


@routine
def repair(land: Landscape, clone: PlanState, banned: Indices, halt: SharedInt) -> int:
    """Bring each agent back within its limits, as far as chains can, and return the work."""
    work, before = 0, clone.violation[0] + 1
    while 0 < clone.violation[0] < before:  # a chain may pass some violation to an earlier agent
        before = clone.violation[0]
        work = _repair_each_agent(land, clone, banned, halt, work)
    return work * _work_a_chain(clone)


@inlined
def _repair_each_agent(
    land: Landscape, clone: PlanState, banned: Indices, halt: SharedInt, work: int
) -> int:
    for agent in range(len(clone.violations)):
        reach = _NEAR_AGENTS
        while clone.violations[agent] and work < _MOST_REPAIR_CHAINS and not atomic_read(halt):
            best, task, tried = Chain(np.inf, NONE, NONE, NONE, NONE), clone.first_task[agent], 0
            while task != NONE:
                # With many tasks to choose from, plain shifts are nearly always enough.
                pushes = _PUSHED_TASKS if tried < _PUSHED_TASKS else 0
                best, looked = _best_chain(land, clone, banned, task, reach, pushes, True, best)
                task, tried, work = clone.next_task[task], tried + 1, work + looked
            if _falls_short(clone, agent):
                best, work = _best_newcomer(land, clone, banned, agent, best), work + len(banned)
            if best.task != NONE:
                _apply(clone, best)
            elif reach < min(len(clone.violations), 8 * _NEAR_AGENTS):
                reach *= 8
            else:
                break
    return work


@routine
def improve(land: Landscape, clone: PlanState, banned: Indices, tasks: Integers) -> int:
    """From each task, make the best chain that lowers the cost, if any. Return the work."""
    work, nothing = 0, Chain(0.0, NONE, NONE, NONE, NONE)
    for task in tasks:
        best, looked = _best_chain(
            land, clone, banned, task, _NEAR_AGENTS, _PUSHED_TASKS, False, nothing
        )
        work += looked
        if best.task != NONE:
            _apply(clone, best)
    return work * _work_a_chain(clone)


@inlined
def _work_a_chain(clone: PlanState) -> int:
    return _WORK_A_CHAIN + 3 * (len(clone.limits.numbers) // len(clone.agents) - 1)


@inlined
def _apply(clone: PlanState, chain: Chain) -> None:
    move(clone, chain.task, chain.agent)
    if chain.pushed != NONE:
        move(clone, chain.pushed, chain.pushed_to)


@inlined
def _score(cost: int, violation: int, repairing: bool) -> float:
    """Score a chain that adds this cost and this violation; lower is better."""
    if repairing:
        return cost / -violation if violation < 0 else np.inf
    return cost if violation <= 0 else np.inf


@inlined
def _may_go(land: Landscape, banned: Indices, task: int, agent: int) -> bool:
    return bool(land.regrets[index(task), index(agent)] < np.inf and banned[index(task)] != agent)


@inlined
def _falls_short(clone: PlanState, agent: int) -> bool:
    short = False
    for limit in range(len(clone.room)):
        short |= clone.room[limit, agent] > clone.widths[limit, agent]
    return short


@inlined
def _best_newcomer(
    land: Landscape, clone: PlanState, banned: Indices, agent: int, best: Chain
) -> Chain:
    """Return the better of `best` and the best move of a task to an agent that is below a least."""
    for task in range(len(banned)):
        if clone.agents[task] != agent and _may_go(land, banned, task, agent):
            leaving, coming = (
                effect(clone, task, wide(clone.agents[task]), -1),
                effect(clone, task, agent, 1),
            )
            score = _score(leaving[0] + coming[0], leaving[1] + coming[1], True)
            if score < best.score:
                best = Chain(score, task, agent, NONE, NONE)
    return best


@routine
def _best_chain(
    land: Landscape,
    clone: PlanState,
    banned: Indices,
    task: int,
    reach: int,
    pushes: int,
    repairing: bool,
    best: Chain,
) -> tuple[Chain, int]:
    """Return the best of `best` and the chains that start with this task, and the count tried."""
    home, looked = wide(clone.agents[task]), 1
    cost, violation = clone.cost[0], clone.violation[0]
    filters = not repairing and len(clone.room) <= _FEW_LIMITS
    for rank in range(min(land.choice_counts[task], reach)):
        agent = wide(land.ranked[task, rank])
        if agent == home or agent == banned[task]:
            continue
        # Only added regret that the two agents' unused capacity could repay is worth following.
        regret = land.regrets[task, agent] - land.regrets[task, home]
        if filters and regret >= waste(land, clone, home) + waste(land, clone, agent):
            continue
        account(clone, task, home, -1)
        account(clone, task, agent, 1)
        score = _score(clone.cost[0] - cost, clone.violation[0] - violation, repairing)
        if score < best.score:
            best = Chain(score, task, agent, NONE, NONE)
        pushed = clone.first_task[agent]
        for _ in range(pushes if clone.violations[agent] or clone.violations[home] else 0):
            if pushed == NONE:
                break
            saved, relieved = effect(clone, pushed, agent, -1)
            cost_so_far = clone.cost[0] + saved - cost
            violation_so_far = clone.violation[0] + relieved - violation
            # Putting the pushed task somewhere can help only an agent that is below a least.
            options = min(land.choice_counts[index(pushed)], _NEAR_AGENTS)
            options = options if violation_so_far + repairing <= 0 else 0
            first = -1 if options or clone.violations[home] else 0
            for option in range(first, options):
                onward = home if option < 0 else wide(land.ranked[index(pushed), option])
                hopeful = (
                    repairing
                    or cost_so_far + clone.costs[index(pushed), index(onward)] < best.score
                )
                if hopeful and onward != agent and _may_go(land, banned, pushed, onward):
                    extra, added = effect(clone, pushed, onward, 1)
                    score = _score(cost_so_far + extra, violation_so_far + added, repairing)
                    if score < best.score:
                        best = Chain(score, task, agent, pushed, onward)
            pushed, looked = clone.next_task[index(pushed)], looked + 1 + options
        account(clone, task, agent, -1)
        account(clone, task, home, 1)
    return best, looked


@inlined
def waste(land: Landscape, clone: PlanState, agent: int) -> float:
    """Return the price of the agent's distance from those ends of its windows that bind."""
    total = 0.0
    for limit in range(len(clone.room)):
        price, room = land.prices[limit, index(agent)], clone.room[limit, index(agent)]
        total += price * (room if price >= 0 else room - clone.widths[limit, index(agent)])
    return total
