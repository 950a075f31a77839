"""Tabu search over shifts and swaps.

    move = argmin Δ over the candidates' moves that are not tabu, or that give a new best plan

Δ is the change in penalised cost. A task that leaves an agent may not return for t to 2t moves,
where t is the tenure. The prices adapt after each move, so the search swings across the border
between feasible and infeasible plans.

An adapting penalty is the idea of Díaz and Fernández's tabu search for this problem, European
Journal of Operational Research 132 (2001), 22–38. The rule in `adapt_prices` is not theirs.
"""

import math

import numpy as np

from immunogap.methods.compiled.jit import inlined, kernel
from immunogap.methods.compiled.memory import wide
from immunogap.methods.compiled.plan_state import NO_COST, NONE
from immunogap.methods.compiled.streams import draw_below
from immunogap.methods.rivals.method import Rival
from immunogap.methods.rivals.neighbours import best_move, make_move
from immunogap.methods.rivals.params import TabuParams
from immunogap.methods.rivals.pool import best_row, offer, put
from immunogap.methods.rivals.search import RivalSearch, adapt_prices, halted
from immunogap.problem.arrays import Integers

_MOVES_A_STOP = 10
_PRICE_STEP = 0.05


class Tabu(Rival):
    """Tabu search in which a generation is a fixed number of moves."""

    params_class = TabuParams

    def new_memory(self) -> np.ndarray:
        """Return, as tasks × agents, the move of the next generation at which a pair is freed."""
        return np.zeros(self.search.allowed.shape, np.int64)

    def make_generation(self) -> None:
        """Walk, and then count the tabu times from the start of the next generation."""
        moves = walk(self.search, self.memory, int(self.params.tenure), int(self.params.candidates))
        np.maximum(self.memory - moves, 0, out=self.memory)


@kernel
def walk(search: RivalSearch, free_from: Integers, tenure: int, candidates: int) -> int:
    """Make one generation's moves, and return their number."""
    plan, moves = search.plan, len(search.population.costs) * _MOVES_A_STOP
    for now in range(moves):
        task, agent, other = _choose(search, free_from, now, candidates)
        if halted(search):
            break
        if agent != NONE:
            until = now + 1 + tenure + draw_below(search.stream, tenure + 1)
            free_from[task, plan.agents[task]] = until
            if other != NONE:
                free_from[other, agent] = until
            make_move(search, task, agent, other)
            offer(search.archive, plan)
        adapt_prices(search, _PRICE_STEP)
        put(search.population, now // _MOVES_A_STOP, plan)
    return moves


@inlined
def _choose(
    search: RivalSearch, free_from: Integers, now: int, candidates: int
) -> tuple[int, int, int]:
    """Return the best move among `candidates` consecutive tasks, from a random one on."""
    archive, task_count = search.archive, len(search.plan.agents)
    row = best_row(archive)
    record = archive.costs[row] if archive.violations[row] == 0 else NO_COST
    least, chosen = math.inf, (wide(NONE), wide(NONE), wide(NONE))
    first = draw_below(search.stream, task_count)
    for step in range(min(candidates, task_count)):
        if halted(search):
            break
        task = (first + step) % task_count
        change, agent, other = best_move(search, task, free_from, now, record)
        if change < least:
            least, chosen = change, (task, agent, other)
    return chosen
