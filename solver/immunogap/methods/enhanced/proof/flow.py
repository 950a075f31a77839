"""Solves exactly the problems in which all the tasks of an agent weigh the same.

Each agent then has a least and a most number of tasks, and the problem is a minimum-cost flow.
Tasks are added one at a time along the cheapest chain of moves that ends at an agent with room.
Prices on the agents keep every move's cost from being negative, so that Dijkstra's algorithm finds
that chain (the method of successive shortest paths). An agent below its least pays a huge reward
for a task, so leasts come first. All the arithmetic is in whole numbers.
"""

from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from immunogap.methods.compiled.jit import inlined, kernel
from immunogap.methods.compiled.memory import SharedInt, atomic_read, index, wide
from immunogap.methods.compiled.plan_state import NONE, places_with
from immunogap.model.model import Model, unpack_limits
from immunogap.problem.arrays import Flags, Indices, Integers

_UNUSABLE, _UNREACHED, _REWARD = 2**61, 2**60, 2**56
_MOST_CLOSE_MOVES = 100_000


class Flow(NamedTuple):
    """A minimum-cost flow of tasks to agents, with its solution so far."""

    costs: Integers
    places: Indices
    """The model's `places`, for tasks that need several agents."""
    least: Integers
    most: Integers
    counts: Integers
    """`least`, `most` and `counts` are numbers of tasks, one for each agent."""
    exclusive: Flags
    """True for each agent that may have only one of a task's places: all but leaving a task out."""
    agents: Indices
    first_task: Integers
    next_task: Integers
    prices: Integers
    distances: Integers
    bringer: Integers
    """The task that comes to each agent in the cheapest chain found so far."""
    done: Flags


def flow_of(model: Model) -> Flow | None:
    """Return the problem as a flow, or None if it is not one."""
    allowed, (task_count, agent_count) = model.allowed, model.costs.shape
    least, most = np.zeros(agent_count, np.int64), np.full(agent_count, task_count)
    if model.optional_agents.any() or not _all_equal(model.weights[:2], allowed[:2]):
        return None
    limits = unpack_limits(model.limits)
    with_places = len(np.unique(model.places[np.diff(model.places)[:, 0] > 1, 0]))
    for limit in limits[: len(limits) - with_places]:
        if len(limit.tasks) < task_count or limit.margin or not _all_equal(limit.weights, allowed):
            return None
        each = (limit.weights * allowed).max(axis=0)
        least = np.maximum(least, -(-limit.least // np.maximum(each, 1)))
        most = np.minimum(most, np.where(each > 0, limit.most // np.maximum(each, 1), most))
        most[(each == 0) & (limit.least > 0)] = 0
    return Flow(
        np.where(allowed, model.costs, _UNUSABLE),
        model.places,
        least,
        most,
        np.zeros(agent_count, np.int64),
        np.arange(agent_count) < model.real_agents,
        np.full(task_count, NONE, np.int32),
        np.full(agent_count, NONE),
        np.full(task_count, NONE),
        -_REWARD * (least > 0),
        np.zeros(agent_count, np.int64),
        np.zeros(agent_count, np.int64),
        np.zeros(agent_count, np.bool_),
    )


def _all_equal(weights: Integers, allowed: Flags) -> bool:
    return not ((weights != (weights * allowed).max(axis=0)) & allowed).any()


@kernel
def solve_flow(flow: Flow, halt: SharedInt) -> bool:
    """Fill `flow.agents` with an optimal plan. Return False if there is none, or if halted."""
    for task in range(len(flow.agents)):
        agent, length = _cheapest_chain(flow, task)
        if agent == NONE or atomic_read(halt):
            return False
        for other in range(len(flow.prices)):
            flow.prices[other] += max(length - flow.distances[other], 0)
        flow.counts[agent] += 1
        while agent != NONE:
            agent = _bring(flow, flow.bringer[agent], agent)
    short = False
    for agent in range(len(flow.counts)):
        short |= flow.counts[agent] < flow.least[agent]
    return not short


@inlined
def _cheapest_chain(flow: Flow, task: int) -> tuple[int, int]:
    """Return the agent at which the chain ends, or NONE, and its cost at the present prices."""
    distances, done, last, length = flow.distances, flow.done, NONE, _UNREACHED // 2
    distances[:] = _UNREACHED
    done[:] = False
    _offer(flow, task, 0)
    while True:
        nearest, least = NONE, length
        for agent in range(len(distances)):
            if not done[agent] and distances[agent] < length:
                if flow.counts[agent] < flow.most[agent]:
                    reward = _REWARD * (flow.counts[agent] < flow.least[agent])
                    if distances[agent] - reward - flow.prices[agent] < length:
                        last, length = agent, distances[agent] - reward - flow.prices[agent]
                if distances[agent] < least:
                    nearest, least = agent, distances[agent]
        if nearest == NONE or least >= length:
            return last, length
        done[nearest], held = True, flow.first_task[nearest]
        while held != NONE:
            _offer(flow, held, least - flow.costs[held, nearest] - flow.prices[nearest])
            held = flow.next_task[held]


@inlined
def _offer(flow: Flow, task: int, so_far: int) -> None:
    """Let the task go to each agent, except those that have another of its places."""
    costs, prices, distances, bringer = flow.costs[task], flow.prices, flow.distances, flow.bringer
    first, end = places_with(flow.places, task)
    _bar_places(flow, first, end, _UNUSABLE)
    for agent in range(len(costs)):
        distance = so_far + costs[agent] + prices[agent]
        nearer = distance < distances[agent]
        bringer[agent] = task if nearer else bringer[agent]
        distances[agent] = distance if nearer else distances[agent]
    _bar_places(flow, first, end, -_UNUSABLE)


@inlined
def _bar_places(flow: Flow, first: int, end: int, change: int) -> None:
    for place in range(first, end):
        if flow.agents[place] != NONE and flow.exclusive[flow.agents[place]]:
            flow.prices[flow.agents[place]] += change


@inlined
def _bring(flow: Flow, task: int, agent: int) -> int:
    """Move the task to the agent, and return the agent that it left."""
    old = wide(flow.agents[task])
    if old != NONE and flow.first_task[old] == task:
        flow.first_task[old] = flow.next_task[task]
    elif old != NONE:
        before = flow.first_task[old]
        while flow.next_task[index(before)] != task:
            before = flow.next_task[index(before)]
        flow.next_task[before] = flow.next_task[task]
    flow.agents[task], flow.next_task[task] = agent, flow.first_task[agent]
    flow.first_task[agent] = task
    return old


def is_optimal_unrounded(flow: Flow, unrounded_cost: Callable[[int, int], Fraction]) -> bool:
    """Return whether a solved flow is also optimal for the costs as they were before rounding.

    It is if no cycle of moves saves anything. Rounding changed each move's cost by less than one
    unit a task, so only moves that cost next to nothing at the prices can be in such a cycle.
    Bellman and Ford's algorithm looks for one among them, in exact arithmetic.
    """
    tasks, agent_count = np.arange(len(flow.agents)), len(flow.prices)
    priced = flow.costs + flow.prices
    close = priced - priced[tasks, flow.agents][:, None] <= len(tasks) + agent_count
    for task, (first, end) in enumerate(flow.places.tolist()):
        taken = flow.agents[first:end]
        close[task, taken[flow.exclusive[taken]]] = False
    if close.sum() > _MOST_CLOSE_MOVES:
        return False
    homes, outside = flow.agents.tolist(), agent_count
    now = [unrounded_cost(task, agent) for task, agent in enumerate(homes)]
    arcs = [(homes[t], a, unrounded_cost(t, a) - now[t]) for t, a in np.argwhere(close).tolist()]
    arcs += [(a, outside, Fraction(0)) for a in np.flatnonzero(flow.counts < flow.most).tolist()]
    arcs += [(outside, a, Fraction(0)) for a in np.flatnonzero(flow.counts > flow.least).tolist()]
    labels = [*(Fraction(-price) for price in flow.prices.tolist()), Fraction(0)]
    for _ in range(agent_count + 2):
        settled = True
        for start, end, cost in arcs:
            if labels[start] + cost < labels[end]:
                labels[end], settled = labels[start] + cost, False
        if settled:
            return True
    return False
