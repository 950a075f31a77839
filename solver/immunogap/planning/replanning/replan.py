"""Searches again under a scenario, for the trade-off between cost and the number of tasks moved."""

import math
import threading
import time

import numpy as np

from immunogap.methods.compiled.workers import Workers
from immunogap.methods.enhanced.params import EnhancedParams
from immunogap.planning.fallbacks import (
    Fallback,
    fallback_from,
    homes_of,
    move_charges,
    pareto_front,
    what_if,
    with_additions,
    without_cancelled,
)
from immunogap.planning.nearby.search import prepare
from immunogap.problem.arguments import MAX_MAGNITUDE, MAX_PAIRS
from immunogap.problem.feasibility import plain_infeasibility
from immunogap.problem.instance import Instance
from immunogap.problem.plan import Plan
from immunogap.problem.scenario import Scenario, resolve
from immunogap.runs.result import Result
from immunogap.runs.run import Run
from immunogap.validation import MAX_SEED, require_positive, require_whole

# What a move is charged in each of the enhanced method's runs, in typical regrets.
_MOVE_CHARGES = (0.01, 0.25, 1.0, 6.0)
_ENHANCED_SHARE = 0.5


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
    """Plans from the fewest moves to the most, each better than the one before."""
    from immunogap.planning.nearby.front_search import FrontSearch  # imports numba

    require_positive("time_limit", time_limit)
    require_whole("seed", seed, 0, MAX_SEED)
    result, scenario, in_use = with_additions(result, scenario, in_use)
    answer = what_if(result, scenario, in_use)
    changed, changes = answer.problem, resolve(scenario, result.problem)
    most_moves = changed.task_count if max_moves is None else max_moves
    require_whole("max_moves", most_moves, 0, MAX_PAIRS)
    if plain_infeasibility(changed):
        return []
    prepare()

    deadline, workers = time.perf_counter() + time_limit, Workers(threads, cancel)
    homes = homes_of(in_use, changes)
    search = FrontSearch(changed, homes, workers)
    found = [without_cancelled(result.plans[place], changes) for place in answer.holding]
    for charge in _MOVE_CHARGES:
        run = Run(
            _charging_moves(changed, homes, charge * search.typical_regret),
            EnhancedParams(plans=1),
            seed=seed,
            threads=threads,
            time_limit=_ENHANCED_SHARE * time_limit / len(_MOVE_CHARGES),
            cancel=cancel,
        )
        found += [np.array(plan.assignment) for plan in run.finish().plans]
    starts = [
        np.array(plan.assignment) for plan in pareto_front(changed, homes, found, most_moves + 3)
    ]
    workers.deadline = max(deadline, time.perf_counter() + time_limit / 10)
    found += search.run(starts, min(most_moves, changed.task_count), seed)
    front = pareto_front(changed, homes, found, most_moves)
    return [fallback_from(changed, in_use, plan, changes) for plan in front]


def _charging_moves(problem: Instance, homes: np.ndarray, charge: float) -> Instance:
    """The problem in which every agent but a task's present one costs a little more."""
    charge = float(f"{charge:.1g}")  # few digits, so that the costs stay exact
    away, dropped = move_charges(problem, homes)
    tables = {
        "costs": problem.open_costs + away * (problem.sign * charge),
        "penalties": problem.penalties + dropped * charge,
        "fixed_costs": problem.fixed_costs,
    }
    # Only the plans are wanted, so a larger unit may keep the charged costs within what is allowed.
    peak = max(np.abs(np.nan_to_num(table)).max() for table in tables.values())
    reach = peak * (problem.task_count + problem.agent_count) / MAX_MAGNITUDE
    unit = 10.0 ** math.ceil(math.log10(max(reach, 1)))
    digits = 6 - math.floor(math.log10(charge / unit))
    return problem.replace(**{name: (table / unit).round(digits) for name, table in tables.items()})
