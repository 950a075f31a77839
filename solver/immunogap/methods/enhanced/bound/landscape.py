"""The problem as the operators see it: with a price on each limit of each agent."""

import math
from typing import NamedTuple

import numpy as np

from immunogap.methods.compiled.memory import SharedInt
from immunogap.methods.compiled.plan_state import NONE
from immunogap.methods.enhanced.bound.prices import best_prices
from immunogap.model.model import Limits, Model
from immunogap.problem.arrays import Flags, Floats, Indices, Integers

_FLOAT_ERROR = 2.3e-16


class Landscape(NamedTuple):
    """The problem under the prices of its linear relaxation. Tables are tasks × agents.

    A plan's cost is a constant, plus the regret of each pair, plus the price of unused capacity.
    """

    weights: Integers
    prices: Floats
    """The prices (limits × agents): positive where the most binds, negative for the least."""
    regrets: Floats
    """Each pair's cost + price × weight, above its task's least; infinite if it cannot be used."""
    ranked: Indices
    """Each task's agents, least regret first. The first `choice_counts[task]` can be used."""
    choice_counts: Indices
    floor: float
    """The constant in a plan's cost, which is also the bound of the linear relaxation."""
    doubt: float
    """An upper limit on the floating-point error in that bound, or in one like it."""
    cost_step: int
    """The costs of any two plans differ by a multiple of this."""
    typical_regret: float
    """The median regret of a task's second choice, but at least one cost step."""
    overflow: int
    """The agent that `overflow_agent` finds, or NONE."""


def usable_pairs(model: Model) -> Flags:
    """Return, as tasks × agents, the pairs that are allowed and break no most by themselves."""
    limits = model.limits.roomy
    fits = limits.weights <= limits.most[limits.numbers if len(limits.most) > 1 else 0]
    if len(limits.most) > 1:
        fits = np.logical_and.reduceat(fits, limits.starts[:-1])
    usable = model.allowed & fits
    # A task that fits nowhere makes the problem infeasible, but still needs somewhere to go.
    return np.array(usable | model.allowed & ~usable.any(axis=1, keepdims=True))


def overflow_agent(model: Model, usable: Flags) -> int:
    """Return the dearest agent with room for every task, such as leaving a task out; or NONE."""
    limits, present = model.limits, usable.any(axis=0)
    totals = model.weights.sum(axis=0, keepdims=True)
    if len(limits.most) > 1:
        totals = np.zeros_like(limits.most)
        np.add.at(totals, limits.numbers, limits.weights)
    unlimited = (limits.most >= totals).all(axis=0) & present & ~model.optional_agents
    if (unlimited == present).all() or not unlimited.any():
        return NONE
    mean_costs = (model.costs * usable).sum(axis=0) / np.maximum(usable.sum(axis=0), 1)
    return int(np.where(unlimited, mean_costs, -np.inf).argmax())


def excess_costs(model: Model, usable: Flags) -> tuple[Floats, int]:
    """Return each pair's cost above its task's cheapest (or inf), and the sum of the cheapest."""
    costs = np.where(usable, model.costs, np.inf)
    least = costs.min(axis=1)
    costs -= least[:, None]
    return costs, int(least.sum())


def build_landscape(model: Model, halt: SharedInt, rough: bool = False) -> Landscape:
    """Price the limits, ignoring fixed costs and the leasts of agents that need not be used."""
    usable, limits = usable_pairs(model), model.limits.roomy
    limits = limits._replace(least=limits.least * ~limits.if_used[:, None])
    costs, base = excess_costs(model, usable)
    differences = np.append(costs[usable].astype(np.int64), model.fixed_costs)
    cost_step = max(int(np.gcd.reduce(differences[:200])), 0)
    cost_step = 1 if cost_step == 1 else max(int(np.gcd.reduce(differences)), 1)
    prices = best_prices(costs, limits, cost_step, halt, rough)
    regrets = costs + charges(limits, prices)
    least = regrets.min(axis=1)
    regrets -= least[:, None]
    worth = prices * np.where(prices > 0, limits.most, limits.least)
    magnitude = np.abs(least).sum() + np.abs(worth).sum() + abs(base) / len(least)
    magnitude += model.fixed_costs.sum()
    # Ties are broken differently for each task, or all would favour the same few agents.
    tie_breaks = _tie_breaks(*regrets.shape) * (1e-2 * cost_step + 1e-9 * magnitude)
    ranked = np.argsort(regrets + tie_breaks).astype(np.int32)
    seconds = np.sort(second_regrets(regrets, ranked))
    seconds = seconds[: np.searchsorted(seconds, np.inf)]
    return Landscape(
        model.weights,
        prices,
        regrets,
        ranked,
        usable.sum(axis=1, dtype=np.int32),
        float(base + (least.sum() - worth.sum())),
        float(_FLOAT_ERROR * (sum(regrets.shape) + len(prices) + 64) * magnitude),
        cost_step,
        float(max(seconds[len(seconds) // 2] if len(seconds) else 0, cost_step)),
        overflow_agent(model, usable),
    )


def charges(limits: Limits, prices: Floats) -> Floats:
    """Return what each pair's weights cost at these prices, as tasks × agents."""
    if len(prices) == 1:
        return np.array(prices * limits.weights)
    return np.add.reduceat(prices[limits.numbers] * limits.weights, limits.starts[:-1])


def second_regrets(regrets: Floats, ranked: Indices) -> Floats:
    """Return the regret of each task's second-best agent."""
    return regrets[np.arange(len(ranked)), ranked[:, min(1, ranked.shape[1] - 1)]]


def _tie_breaks(task_count: int, agent_count: int) -> Floats:
    """Return numbers from 0 to 1 that put the agents in another order for each task."""
    strides = np.arange(1, task_count + 1) * math.sqrt(2) % 1
    return np.array(np.outer(strides, np.arange(1, agent_count + 1) + math.pi) % 1)
