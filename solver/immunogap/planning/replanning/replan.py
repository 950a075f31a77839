"""Searches again under a scenario, for the trade-off between cost and the number of tasks moved."""

import threading
from collections.abc import Sequence

from immunogap.planning.moves import Fallback, fallback_from
from immunogap.planning.nearby.budget import SearchBudget
from immunogap.planning.nearby.search import prepare, search_near
from immunogap.planning.what_if import CarriedPlan, plan_in_use
from immunogap.problem.arguments import MAX_PAIRS
from immunogap.problem.checking import are_feasible
from immunogap.problem.feasibility import plain_infeasibility
from immunogap.problem.plan import Plan
from immunogap.problem.scenario import Scenario
from immunogap.runs.result import Result
from immunogap.validation import MAX_SEED, require_positive, require_whole


def replan(
    result: Result,
    scenario: Scenario,
    in_use: Plan | None = None,
    *,
    max_moves: int | None = None,
    time_limit: float = 1.0,
    seed: int = 1,
    threads: int | None = None,
    cancel: threading.Event | None = None,
) -> list[Fallback]:
    """Return new plans, from the fewest moves to the most, each better than the last."""
    require_positive("time_limit", time_limit)
    require_whole("seed", seed, 0, MAX_SEED)
    carried = CarriedPlan(result.problem, scenario, plan_in_use(result, in_use))
    return trade_off(
        carried, SearchBudget(time_limit, cancel, threads, seed), max_moves, result.plans
    )


def trade_off(
    carried: CarriedPlan, budget: SearchBudget, max_moves: int | None, earlier: Sequence[Plan]
) -> list[Fallback]:
    """Replan from a carried plan. Those of the earlier plans that still hold are starts too."""
    problem, start, rows = carried.problem, carried.start, carried.rows_of(earlier)
    if max_moves is not None:
        require_whole("max_moves", max_moves, 0, MAX_PAIRS)
    if plain_infeasibility(problem):
        return []
    prepare()
    known = rows[are_feasible(problem, rows)]
    found = search_near(problem, start, budget, max_moves=max_moves, known=known)
    return [fallback_from(problem, start, plan) for plan in found.plans]
