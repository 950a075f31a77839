"""Simulated annealing over shifts and swaps.

    P(take a move) = min(1, exp(−Δ / T))        T ← (1 − cooling) × T after each generation

Δ is the change in penalised cost. At a tenth of its start, T goes back to the start.

For annealing on this problem, see Osman, "Heuristics for the generalised assignment problem:
simulated annealing and tabu search approaches", OR Spektrum 17 (1995), 211–225.
"""

import math

import numpy as np

from immunogap.methods.compiled.jit import inlined, kernel
from immunogap.methods.compiled.memory import wide
from immunogap.methods.compiled.plan_state import NONE, account, draw_task_of
from immunogap.methods.compiled.streams import draw_below, draw_fraction
from immunogap.methods.rivals.method import Rival
from immunogap.methods.rivals.neighbours import make_move
from immunogap.methods.rivals.params import AnnealingParams
from immunogap.methods.rivals.pool import offer, put
from immunogap.methods.rivals.search import (
    RivalSearch,
    adapt_prices,
    draw_agent,
    halted,
    penalised_effect,
    try_out,
)

_SWEEPS_A_STOP = 40
_SWAP_SHARE = 0.7
_PRICE_STEP = 0.01
_COLDEST = 0.1


class Annealing(Rival):
    """Simulated annealing that cools once a generation, and is reheated when cold."""

    params_class = AnnealingParams

    def new_memory(self) -> np.ndarray:
        """Return the share of the starting temperature that is left, which is all of it."""
        return np.ones(1)

    def make_generation(self) -> None:
        """Walk at the present temperature, and then cool."""
        heat = float(self.memory[0])
        anneal(self.search, heat * float(self.params.temperature) * self.search.cost_step)
        heat *= 1 - self.params.cooling
        self.memory[0] = heat if heat >= _COLDEST else 1


@kernel
def anneal(search: RivalSearch, temperature: float) -> None:
    """Try random shifts and swaps at one temperature, noting each stop in the population."""
    plan, stream = search.plan, search.stream
    for stop in range(len(search.population.costs)):
        for _ in range(_SWEEPS_A_STOP):
            if halted(search):
                return
            for _ in range(len(plan.agents)):
                task = draw_below(stream, len(plan.agents))
                agent, other = draw_agent(search, task), wide(NONE)
                if plan.task_counts[agent] > 0 and draw_fraction(stream) < _SWAP_SHARE:
                    other = draw_task_of(plan, agent, stream)
                change = _change(search, task, agent, other)
                if change <= 0 or draw_fraction(stream) < math.exp(-change / temperature):
                    make_move(search, task, agent, other)
                    offer(search.archive, plan)
            adapt_prices(search, _PRICE_STEP)
        put(search.population, stop, plan)


@inlined
def _change(search: RivalSearch, task: int, agent: int, other: int) -> float:
    """Return Δ if the task goes to the agent and `other` takes its place; infinite if it cannot."""
    old, out, into = wide(search.plan.agents[task]), wide(-1), wide(1)
    if agent == old or (other != NONE and not search.allowed[other, old]):
        return math.inf
    if other == NONE:
        return penalised_effect(search, task, old, out) + penalised_effect(
            search, task, agent, into
        )
    change = try_out(search, task, old, out) + try_out(search, other, agent, out)
    change += penalised_effect(search, task, agent, into)
    change += penalised_effect(search, other, old, into)
    account(search.plan, task, old, into)
    account(search.plan, other, agent, into)
    return change
