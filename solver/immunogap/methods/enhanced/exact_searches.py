"""The job that runs beside the clones: the proof, and the exact searches that help the clones."""

import math
from typing import NamedTuple

import numpy as np

from immunogap.methods.enhanced.effort import proof_budget
from immunogap.methods.enhanced.openings import AgentChoice, agents_to_free
from immunogap.methods.enhanced.preparation import Preparation
from immunogap.methods.enhanced.proof.prover import Proof
from immunogap.methods.enhanced.state import SearchState
from immunogap.problem.arrays import Indices

_PROPOSALS = 2  # searches for openings in a generation
_FIRST_ASCENT = 100_000_000


class ExactResults(NamedTuple):
    """The proof after one generation, with the plans and the choices of agents that were found."""

    proof: Proof
    plans: list[Indices]
    openings: list[AgentChoice]


def wanted_plans(
    state: SearchState, size: int, least_moves: int, resolution: int
) -> tuple[float, bool]:
    """Return the highest cost for the exact search to look at, and whether to list all plans."""
    costs = state.memory.costs
    if least_moves == 1 and size > 1:
        return (costs[size - 1] - resolution if len(costs) >= size else math.inf), True
    # Where plans need differ only a little, listing them by cost is the best way to fill a set.
    if least_moves == 2 and state.closed and state.memory.in_set.sum() < size:
        return math.inf, True
    return state.best_cost - resolution, False


def search_exactly(
    prepared: Preparation,
    state: SearchState,
    size: int,
    least_moves: int,
    random: np.random.Generator,
) -> ExactResults:
    """Spend a generation's share of work on the proof, and on searches that help the clones."""
    prover, proof, plans, openings = prepared.prover, state.proof, [], []
    ceiling, all_plans = wanted_plans(state, size, least_moves, prover.resolution)
    budget = proof_budget(state)
    if not (budget and prover.has_work(proof, ceiling)):
        return ExactResults(proof, [], [])
    if state.best_cost == math.inf and prepared.exact_fit.applies:
        agents = prepared.exact_fit.search(random, 2 * state.last_work)
        if agents is not None:
            plans.append(agents[None])
    if prepared.optional.any() and not state.closed:
        if proof.root:
            for _ in range(_PROPOSALS):
                openings += _propose_openings(prepared, state, state.last_work // 2, random)
        # Good openings need good multipliers, so those come first.
        budget = budget // 2 if proof.root_converged else max(state.last_work, _FIRST_ASCENT)
    proof, found = prover.advance(proof, state.best_cost, ceiling, budget, all_plans)
    return ExactResults(proof, [*plans, found], openings)


def _propose_openings(
    prepared: Preparation, state: SearchState, budget: int, random: np.random.Generator
) -> list[AgentChoice]:
    prover, champion, optional = prepared.prover, state.repertoire[0], prepared.optional
    used = np.bincount(champion.agents, minlength=len(optional)) > 0
    # Half of the searches are around a promising opening, in case the champion is a poor guide.
    if state.openings and random.random() < 0.5:
        used = ~np.isin(
            np.arange(len(optional)),
            state.openings[random.integers(min(len(state.openings), 5))].unused,
        )
    free, reach = optional, math.inf if random.random() < 0.2 else 0.002 * 20 ** random.random()
    if state.openings and random.random() < 0.8:
        free = agents_to_free(optional, used, prover.worth_of_agents(state.proof), random)
    decided, ceiling = optional & ~free, state.best_cost - prover.resolution
    found = prover.openings(state.proof, decided & used, decided & ~used, ceiling, reach, budget)
    return [
        AgentChoice(tuple(np.flatnonzero(optional & ~row).tolist()), bound) for row, bound in found
    ]
