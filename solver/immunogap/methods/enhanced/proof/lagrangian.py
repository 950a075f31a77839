"""The Lagrangian bound: each task offers a reward, and each agent packs its knapsack alone.

Relaxing "each task goes to one agent" with a multiplier (reward) u_t for each task gives

    cost of any plan ≥ Σ_t u_t − Σ_a max { Σ_{t in S} (u_t − c_ta) : S fits on a }.

A knapsack keeps the capacity. The other limits, and every least, are relaxed too, with a price for
each agent. An agent that need not be used stays empty if it cannot gain its fixed cost, unless
the tasks need its capacity: which agents to spare is one more knapsack. The subgradient method
raises the bound.
"""

from typing import NamedTuple

import numpy as np

from immunogap.methods.compiled.jit import inlined, routine
from immunogap.methods.compiled.memory import SharedInt, atomic_read, copy_into, index
from immunogap.methods.compiled.plan_state import NONE
from immunogap.methods.enhanced.bound.knapsack import Knapsack, new_knapsack, pack
from immunogap.methods.enhanced.proof.node import Node, Tables
from immunogap.problem.arrays import Flags, Floats, Integers

BEST, STRIDE, STALLED = range(3)
"""The indices into `Ascent.progress`."""

_FLOAT_ERROR = 2.3e-16


class Ascent(NamedTuple):
    """The subgradient method's state. Vectors hold the rewards, then the prices limit by limit."""

    multipliers: Floats
    best_multipliers: Floats
    heading: Floats
    progress: Floats
    """The best bound, a step's length as a share of Polyak's, and the steps since that best."""


class Schedule(NamedTuple):
    """The settings of a subgradient ascent, which ends when its stride is below `least_stride`."""

    momentum: float
    patience: int
    """The number of steps without progress after which the stride shrinks."""
    shrinkage: float
    least_stride: float


class Relaxed(NamedTuple):
    """The relaxation's solution at the latest multipliers."""

    gains: Floats
    taken: Flags
    mean_taken: Floats
    """The first three arrays have an entry for each of the node's pairs. The mean is recent."""
    outlays: Floats
    values: Floats
    linear_values: Floats
    ratios: Floats
    """These four arrays describe each agent if it is used: what it pays whatever it packs; that
    less its knapsack's gain; the same with the knapsack's linear relaxation; and that relaxation's
    price.
    """
    spared: Flags
    savings: Floats
    capacities: Integers
    """These three arrays say whether each agent stays empty, what that would save, and the
    capacity that would be lost.
    """
    mean_used: Floats
    slope: Floats
    knapsack: Knapsack


def new_relaxed(tables: Tables, pair_count: int) -> Relaxed:
    """Allocate a relaxation for a node of up to `pair_count` open pairs."""
    task_count, agent_count = tables.costs.shape
    outlays, values, linear_values, ratios, savings, mean_used = np.zeros((6, agent_count))
    return Relaxed(
        np.empty(pair_count),
        np.empty(pair_count, np.bool_),
        np.zeros(pair_count),
        outlays,
        values,
        linear_values,
        ratios,
        np.zeros(agent_count, np.bool_),
        savings,
        np.zeros(agent_count, np.int64),
        mean_used,
        np.zeros(task_count + tables.typical.size),
        new_knapsack(task_count + agent_count),
    )


@routine
def ascend(
    tables: Tables,
    node: Node,
    relaxed: Relaxed,
    ascent: Ascent,
    schedule: Schedule,
    enough: float,
    goal: float,
    budget: int,
    halt: SharedInt,
) -> int:
    """Raise the reward of each task that nobody takes, and lower it where several do.

    The steps aim at `goal`, and end once the bound is above `enough`. Return the work.
    """
    multipliers, heading, progress, slope = (
        ascent.multipliers,
        ascent.heading,
        ascent.progress,
        relaxed.slope,
    )
    task_count, typical = len(node.agents), tables.typical
    size, work, steps = len(slope) if tables.priced_limits else task_count, 0, 0
    while work < budget and progress[STRIDE] >= schedule.least_stride and not atomic_read(halt):
        bound, spent = solve_relaxation(tables, node, multipliers, relaxed)
        work, steps = work + spent, steps + 1
        _update_means(node, relaxed, max(1 / steps, 0.1))
        notable = bound > progress[BEST] + 1e-4 * abs(goal - bound)
        progress[STALLED] = 0 if notable else progress[STALLED] + 1
        if bound > progress[BEST]:
            progress[BEST] = bound
            copy_into(ascent.best_multipliers, multipliers)
        if progress[STALLED] >= schedule.patience:
            progress[STRIDE], progress[STALLED] = schedule.shrinkage * progress[STRIDE], 0
        squares, still = 1.0, True
        for place in range(size):
            heading[place] = schedule.momentum * heading[place] + slope[place]
            squares, still = squares + heading[place] ** 2, still and slope[place] == 0
        if still:  # the relaxation's solution is a plan, so no multipliers do better
            progress[STRIDE] = 0
        if still or progress[BEST] > enough:
            break
        # Polyak's step, aimed from the best bound so that a bad step cannot feed on itself.
        step = progress[STRIDE] * (goal - progress[BEST]) / squares
        for task in range(task_count):
            multipliers[task] += step * heading[task]
        for row in range(size - task_count):
            limit, agent = divmod(row, len(node.used))
            price, way = multipliers[task_count + row], slope[task_count + row]
            moved = price + step * heading[task_count + row] / typical[limit, agent]
            keeps_sign = moved * (price if price else way) > 0
            multipliers[task_count + row] = moved if keeps_sign else 0.0
            heading[task_count + row] *= keeps_sign
    return work


@inlined
def _update_means(node: Node, relaxed: Relaxed, weight: float) -> None:
    for pair in range(node.starts[len(node.used)]):
        relaxed.mean_taken[pair] = (1 - weight) * relaxed.mean_taken[pair] + weight * relaxed.taken[
            pair
        ]
    for agent in range(len(node.used)):
        used = not relaxed.spared[agent]
        relaxed.mean_used[agent] = (1 - weight) * relaxed.mean_used[agent] + weight * used


@routine
def solve_relaxation(
    tables: Tables, node: Node, multipliers: Floats, relaxed: Relaxed
) -> tuple[float, int]:
    """Fill in `relaxed`; return the bound, lowered by more than floats can err, and the work."""
    slope, bound, magnitude = relaxed.slope, node.cost[0], node.cost[0]
    work = 100 + 4 * len(node.agents)
    for task in range(len(node.agents)):
        slope[task] = node.agents[task] == NONE
        bound += slope[task] * multipliers[task]
        magnitude += slope[task] * abs(multipliers[task])
    for agent in range(len(node.used)):
        first, end = node.starts[agent], node.starts[agent + 1]
        tasks, gains, taken = (
            node.tasks[first:end],
            relaxed.gains[first:end],
            relaxed.taken[first:end],
        )
        costs, outlay = node.costs[first:end], tables.fixed_costs[agent]
        for pair in range(len(tasks)):
            gains[pair] = multipliers[index(tasks[pair])] - costs[pair]
        if tables.priced_limits:
            charged, size = _charge_prices(tables, node, multipliers, agent, tasks, gains)
            outlay, magnitude = outlay + charged, magnitude + size
            work += 10 * len(node.loads) + 6 * len(tasks) * len(tables.limits.numbers) // len(
                node.agents
            )
        room = tables.limits.most[0, agent] - node.loads[0, agent]
        packing = pack(relaxed.knapsack, gains, node.weights[first:end], room, taken)
        relaxed.outlays[agent], relaxed.values[agent] = outlay, outlay - packing.gain
        relaxed.linear_values[agent] = outlay - packing.linear_gain
        relaxed.ratios[agent] = packing.price
        magnitude += tables.fixed_costs[agent] + packing.linear_gain
        work += packing.work + 4 * len(tasks)
        if not node.used[agent] and first == end:
            relaxed.values[agent] = 0
        bound += relaxed.values[agent]
    bound -= _spare_agents(tables, node, relaxed)
    for agent in range(len(node.used)):
        first, end, used = node.starts[agent], node.starts[agent + 1], not relaxed.spared[agent]
        tasks, taken = node.tasks[first:end], relaxed.taken[first:end]
        for pair in range(len(tasks)):
            taken[pair] &= used
            slope[index(tasks[pair])] -= taken[pair]
        if tables.priced_limits:
            used = used and (node.used[agent] or first < end)
            _slope_of_prices(tables, node, multipliers, agent, used, tasks, taken, slope)
    terms = len(node.agents) + len(node.used) + len(node.loads) + 64
    return bound - _FLOAT_ERROR * terms * magnitude, work


@inlined
def _spare_agents(tables: Tables, node: Node, relaxed: Relaxed) -> float:
    """Choose the agents that stay empty, and return an upper bound on what that saves."""
    for agent in range(len(node.used)):
        relaxed.savings[agent] = 0.0 if node.used[agent] else relaxed.values[agent]
        capacity = min(tables.limits.most[0, agent], node.reachable[0, agent])
        relaxed.capacities[agent] = capacity if tables.demand else 0
    room = spare_capacity(tables, relaxed)
    if room < 0:
        return -np.inf
    return pack(relaxed.knapsack, relaxed.savings, relaxed.capacities, room, relaxed.spared).gain


@inlined
def spare_capacity(tables: Tables, relaxed: Relaxed) -> int:
    """Return the capacity that all the agents together have beyond the tasks' least demand."""
    room = -tables.demand
    for capacity in relaxed.capacities:
        room += capacity
    return room


@inlined
def _charge_prices(
    tables: Tables, node: Node, multipliers: Floats, agent: int, tasks: np.ndarray, gains: Floats
) -> tuple[float, float]:
    """Take the priced weights off the gains.

    Return what the agent pays whatever it packs, and the magnitude of the numbers involved.
    """
    limits, agent_count, outlay, size = tables.limits, len(node.used), 0.0, 0.0
    prices = multipliers[len(node.agents) + agent :]
    for limit in range(len(node.loads)):
        price = prices[limit * agent_count]
        end = limits.most[limit, agent] if price > 0 else limits.least[limit, agent]
        outlay += price * (node.loads[limit, agent] - end)
        size += abs(price) * node.reachable[limit, agent] + abs(price) * end
    for pair in range(len(tasks)):
        for entry in range(limits.starts[tasks[pair]], limits.starts[tasks[pair] + 1]):
            price = prices[index(limits.numbers[index(entry)] * agent_count)]
            gains[pair] -= price * limits.weights[index(entry), index(agent)]
    return outlay, size


@inlined
def _slope_of_prices(
    tables: Tables,
    node: Node,
    multipliers: Floats,
    agent: int,
    used: bool,
    tasks: np.ndarray,
    taken: Flags,
    slope: Floats,
) -> None:
    """Write to `slope` how far the agent's packing is past each end that is priced or broken."""
    limits, agent_count, first = tables.limits, len(node.used), len(node.agents) + agent
    prices, own = multipliers[first:], slope[first:]
    for limit in range(len(node.loads)):
        own[limit * agent_count] = node.loads[limit, agent]
    for pair in range(len(tasks)):
        if taken[pair]:
            for entry in range(limits.starts[tasks[pair]], limits.starts[tasks[pair] + 1]):
                own[limits.numbers[entry] * agent_count] += limits.weights[entry, agent]
    for limit in range(len(node.loads)):
        price, load = prices[limit * agent_count], own[limit * agent_count]
        over, under = load - limits.most[limit, agent], load - limits.least[limit, agent]
        way = over if price > 0 else under if price < 0 else max(over, 0.0) + min(under, 0.0)
        own[limit * agent_count] = used * way / tables.typical[limit, agent]
