"""A MAX–MIN ant system with local search.

    P(task goes to agent) ∝ τ / (1 + r)²        τ ← max((1 − e) × τ + e × laid, τ_min)

r is how much more the pair adds to the penalised cost than the task's best pair does, in usual
steps of cost. e is the evaporation. `laid` is 1 for the pairs of the generation's best ant and 0
for the rest, so no trail τ exceeds 1.

For this family on this problem, see Lourenço and Serra, "Adaptive search heuristics for the
generalized assignment problem", Mathware & Soft Computing.
"""

import math

import numpy as np

from immunogap.methods.compiled.jit import inlined, kernel
from immunogap.methods.compiled.memory import wide
from immunogap.methods.compiled.plan_state import account, load_plan
from immunogap.methods.compiled.streams import draw_below, draw_fraction
from immunogap.methods.rivals.method import Rival
from immunogap.methods.rivals.neighbours import best_move, make_move
from immunogap.methods.rivals.params import AntsParams
from immunogap.methods.rivals.pool import best_row, offer, put
from immunogap.methods.rivals.search import RivalSearch, adapt_prices, halted, penalised_effect
from immunogap.problem.arrays import Floats, Integers

_STRAYS = 20.0
"""The sum of the least trails τ_min over all the pairs."""
_MOST_REGRET = 15.0
"""The cap on r, without which high prices would send every ant the same way."""
_PRICE_STEP = 0.2
_MOST_PASSES = 20


class Ants(Rival):
    """An ant colony whose best ant of each generation lays the trail."""

    params_class = AntsParams

    def population_size(self) -> int:
        return int(self.params.ants)

    def new_memory(self) -> np.ndarray:
        """Return the trails, as tasks × agents, all at their maximum."""
        return np.ones(self.search.allowed.shape)

    def make_generation(self) -> None:
        """Send out the ants, evaporate the trails, and reinforce those of the best ant."""
        trails, evaporation = self.memory, self.params.evaporation
        nothing_tabu = np.zeros(trails.shape, np.int64)
        best = send_ants(self.search, trails, np.zeros(trails.shape[1]), nothing_tabu)
        trails *= 1 - evaporation
        trails[np.arange(len(trails)), self.search.population.agents[best]] += evaporation
        trails.clip(min(_STRAYS / trails.size, 0.5), 1, out=trails)


@kernel
def send_ants(search: RivalSearch, trails: Floats, chances: Floats, nothing_tabu: Integers) -> int:
    """Let each ant build and improve a plan, and return the best's row. `chances` is scratch."""
    plan, task_count = search.plan, len(trails)
    for ant in range(len(search.population.costs)):
        if halted(search):
            break
        load_plan(plan, plan.agents[:0], search.capacities)  # no task has an agent yet
        first = draw_below(search.stream, task_count)
        for step in range(task_count):
            task = (first + step) % task_count
            agent = plan.agents[task] = _draw_by_trail(search, task, trails, chances)
            account(plan, task, agent, wide(1))
        load_plan(plan, plan.agents, search.capacities)
        _descend(search, nothing_tabu)
        put(search.population, ant, plan)
        adapt_prices(search, _PRICE_STEP)
    return best_row(search.population)


@inlined
def _draw_by_trail(search: RivalSearch, task: int, trails: Floats, chances: Floats) -> int:
    least, chosen = math.inf, wide(search.plan.agents[task])
    for agent in range(len(chances)):
        chances[agent] = math.inf
        if search.allowed[task, agent]:
            chances[agent] = penalised_effect(search, task, agent, wide(1))
            least = min(least, chances[agent])
    total = 0.0
    for agent in range(len(chances)):
        regret = min((chances[agent] - least) / search.cost_step, _MOST_REGRET)
        chances[agent] = search.allowed[task, agent] * trails[task, agent] / (1 + regret) ** 2
        total += chances[agent]
    left = draw_fraction(search.stream) * total
    for agent in range(len(chances)):
        if chances[agent] > 0 and left >= 0:
            chosen, left = agent, left - chances[agent]
    return chosen


@inlined
def _descend(search: RivalSearch, nothing_tabu: Integers) -> None:
    """Give each task its best move, until the plan is feasible and no move improves it."""
    offer(search.archive, search.plan)
    for _ in range(_MOST_PASSES):
        moved = False
        for task in range(len(nothing_tabu)):
            if halted(search):
                return
            change, agent, other = best_move(search, task, nothing_tabu, wide(0), wide(0))
            if change < 0:
                make_move(search, task, agent, other)
                offer(search.archive, search.plan)
                moved = True
        if search.plan.violation[0] > 0:
            adapt_prices(search, _PRICE_STEP)
        elif not moved:
            return
