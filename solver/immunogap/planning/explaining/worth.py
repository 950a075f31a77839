"""What more capacity would save, agent by agent."""

import threading
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from immunogap.errors import InputError
from immunogap.language import tr
from immunogap.planning.explaining.alternatives import CHAIN_SECONDS, MOST_CHAIN_MOVES
from immunogap.planning.moves import extra_cost
from immunogap.planning.nearby.budget import SearchBudget
from immunogap.planning.nearby.search import SHORT_CHAINS, prepare, search_near
from immunogap.problem.in_use import PlanInUse
from immunogap.problem.rules.limits import main_limit
from immunogap.problem.scenario import with_most

_SECONDS_AN_AGENT = 0.2


@dataclass(frozen=True)
class Worth:
    """What one agent's extra capacity would save."""

    agent: int
    more: float
    """The extra capacity: room for one more task of ordinary weight, in the main limit."""
    saving: float
    is_proved: bool


def capacity_worth(in_use: PlanInUse, cancel: threading.Event | None = None) -> Iterator[Worth]:
    """Compare, for each agent with a capacity, the best plan with more of it and the best now."""
    problem = in_use.pins.apply(in_use.problem)
    if (limit := main_limit(problem)) is None:
        return
    prepare()
    base = search_near(problem, None, SearchBudget(5 * _SECONDS_AN_AGENT, cancel)).result
    known = [plan for plan in (base.best, in_use.plan) if plan and plan.feasible]
    if not known:
        raise InputError(tr("There is no plan to start from."))
    best = min(known, key=lambda plan: problem.sign * plan.objective)
    solving, annealing = (
        SearchBudget(_SECONDS_AN_AGENT, cancel),
        SearchBudget(CHAIN_SECONDS, cancel, threads=1),
    )
    for agent in np.flatnonzero(np.isfinite(limit.most) & ~problem.forbidden.all(axis=1)).tolist():
        weights = np.sort(limit.weights[agent, ~problem.forbidden[agent]])
        more = float(weights[len(weights) // 2])
        most = float(f"{limit.most[agent] + more:.15g}")
        roomier = with_most(problem, limit, {agent: most}).apply(problem)
        result = search_near(roomier, None, solving).result
        near = search_near(roomier, best, annealing, SHORT_CHAINS, max_moves=2 * MOST_CHAIN_MOVES)
        if solving.is_cancelled:
            return
        savings = [-extra_cost(problem, best, plan) for plan in (*result.plans, *near.plans)]
        yield Worth(agent, more, max([0.0, *savings]), base.status == result.status == "optimal")
