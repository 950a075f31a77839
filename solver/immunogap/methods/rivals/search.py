"""What every rival works on, and the penalty that lets it pass through infeasible plans.

    penalised cost = cost + Σ over agents of price × violation

The violation covers every rule, since the model states them all as limits.
"""

from typing import NamedTuple

import numpy as np

from immunogap.methods.compiled.jit import inlined, kernel, routine
from immunogap.methods.compiled.memory import SharedInt, atomic_read
from immunogap.methods.compiled.plan_state import (
    PlanState,
    account,
    effect,
    load_plan,
    new_plan_state,
)
from immunogap.methods.compiled.streams import Stream, draw_below, new_stream, open_stream
from immunogap.methods.rivals.pool import Pool, find_worst, new_pool, offer, put
from immunogap.model.model import Model, typical_weights
from immunogap.problem.arrays import Flags, Floats, Integers

# Prices stay in this range, so that they can always come back. The top outweighs any cost.
_LEAST_PRICE, _MOST_PRICE = 1e-18, 1e18


class RivalSearch(NamedTuple):
    """The arrays that a rival's kernels work on: the current plan, the prices and two pools."""

    plan: PlanState
    allowed: Flags
    capacities: Integers
    cost_step: float
    """The usual difference in cost between a task's two best agents."""
    prices: Floats
    """The cost of a unit of violation on each agent."""
    population: Pool
    """The plans of the latest generation or, for a single walk, its stops along the way."""
    archive: Pool
    stream: Stream
    halt: SharedInt


def new_search(model: Model, population: int, plans: int, halt: SharedInt) -> RivalSearch:
    """Allocate a search with `population` rows, and an archive of the best `plans` plans."""
    (task_count, agent_count), step = model.costs.shape, _cost_step(model)
    weight = (typical_weights(model.limits).mean(axis=1) * model.limits.severities).max()
    return RivalSearch(
        new_plan_state(model),
        model.allowed,
        model.capacities,
        step,
        np.full(agent_count, 3 * step / weight),
        new_pool(population, task_count),
        new_pool(plans, task_count),
        new_stream(),
        halt,
    )


def _cost_step(model: Model) -> float:
    costs = np.where(model.allowed, model.costs, np.inf)
    regrets = costs - costs.min(axis=1, keepdims=True)
    steps = np.where(regrets > 0, regrets, np.inf).min(axis=1)
    steps = steps[np.isfinite(steps)]
    # A few prohibitive costs must not set the scale.
    usual = steps.clip(max=10 * np.median(steps)).mean() if len(steps) else 1.0
    return float(usual + model.fixed_costs.sum() / len(costs))


@kernel
def open_generation(search: RivalSearch, seed: int, generation: int) -> None:
    """Rebuild all that a state does not store. In generation 0, draw the random population."""
    open_stream(search.stream, seed, generation, 0)
    plan, population = search.plan, search.population
    if generation == 0:
        for row in range(len(population.costs)):
            agents = population.agents[row]
            for task in range(len(agents)):
                agents[task] = draw_agent(search, task)
            load_plan(plan, agents, search.capacities)
            put(population, row, plan)
            offer(search.archive, plan)
    find_worst(population)
    find_worst(search.archive)
    load_plan(plan, population.agents[-1], search.capacities)  # where a walk left off


@inlined
def halted(search: RivalSearch) -> bool:
    """Return whether the run has asked the search to stop."""
    return bool(atomic_read(search.halt))


@inlined
def draw_agent(search: RivalSearch, task: int) -> int:
    """Draw one of the agents that the task is allowed to have."""
    while True:
        agent = draw_below(search.stream, len(search.prices))
        if search.allowed[task, agent]:
            return agent


@inlined
def penalised_effect(search: RivalSearch, task: int, agent: int, sign: int) -> float:
    """Return the change in penalised cost if the task joined the agent (1) or left it (−1)."""
    cost, violation = effect(search.plan, task, agent, sign)
    return float(cost + search.prices[agent] * violation)


@inlined
def try_out(search: RivalSearch, task: int, agent: int, sign: int) -> float:
    """Count the task in or out, to be taken back later; return the change in penalised cost."""
    plan = search.plan
    cost, violation = plan.cost[0], plan.violation[0]
    account(plan, task, agent, sign)
    return float(plan.cost[0] - cost + search.prices[agent] * (plan.violation[0] - violation))


@routine
def adapt_prices(search: RivalSearch, step: float) -> None:
    """Raise the price of each agent that breaks a rule. If none does, lower them all."""
    plan, prices = search.plan, search.prices
    for agent in range(len(prices)):
        if plan.violation[0] == 0:
            prices[agent] = max(prices[agent] / (1 + step), _LEAST_PRICE)
        elif plan.violations[agent] > 0:
            prices[agent] = min(prices[agent] * (1 + step), _MOST_PRICE)
