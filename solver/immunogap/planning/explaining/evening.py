"""The trade-off between cost and the busiest agent's load.

It solves with every agent's load capped, and bisects the widest stretch of caps not yet known.
"""

import threading
import time
from dataclasses import dataclass

import numpy as np

from immunogap.planning.moves import Fallback, fallback_from
from immunogap.planning.nearby.budget import SearchBudget
from immunogap.planning.nearby.search import prepare, search_near
from immunogap.problem.checking import evaluate
from immunogap.problem.in_use import PlanInUse
from immunogap.problem.instance import Instance
from immunogap.problem.plan import Plan
from immunogap.problem.rules.limit import Limit
from immunogap.problem.rules.limits import limit_loads, main_limit
from immunogap.problem.scenario import with_most

_MOST_SEARCHES = 24
_NARROWEST = 1e-3  # of the load


@dataclass(frozen=True)
class EvenOption:
    """A plan on offer, with the load of its busiest agent."""

    busiest: float
    answer: Fallback


def busiest_load(problem: Instance, plan: Plan) -> float:
    """Return the highest load in the main limit or, with no limit, the most tasks of an agent."""
    if (limit := main_limit(problem)) is None:
        return float(np.bincount(np.array(plan.assignment) + 1, minlength=2)[1:].max())
    return max(limit_loads(problem, plan)[limit])


def even_out(
    in_use: PlanInUse, time_limit: float = 3.0, cancel: threading.Event | None = None
) -> list[EvenOption]:
    """Find plans from the most even to the cheapest, each cheaper than the last. Locks are kept."""
    prepare()
    problem, deadline = in_use.problem, time.perf_counter() + time_limit
    pinned = in_use.pins.apply(problem)
    budget, limit = SearchBudget(time_limit / 8, cancel), main_limit(problem)
    is_whole = limit is None or not (limit.weights % 1).any()
    step = 1 if is_whole else 0
    found = [in_use.plan] if in_use.plan.feasible else []
    found += search_near(pinned, None, budget).plans
    # Between the two loads of a stretch there may be a plan that is not yet known.
    stretches = [(-float(step), busiest_load(problem, found[-1]))] if found else []
    for _ in range(_MOST_SEARCHES):
        stretches = [(a, b) for a, b in stretches if b - a > max(step, _NARROWEST * b)]
        if not stretches or time.perf_counter() > deadline or budget.is_cancelled:
            break
        low, high = widest = max(stretches, key=lambda stretch: stretch[1] - stretch[0])
        cap = (low + high) // 2 if is_whole else float(f"{(low + high) / 2:.6g}")
        plans = search_near(_capped(pinned, cap), None, budget).plans
        stretches.remove(widest)
        stretches += [(cap, high), *((low, busiest_load(problem, plan)) for plan in plans)]
        found += plans
    return _front(in_use, evaluate(problem, [plan.assignment for plan in found]))


def _capped(problem: Instance, cap: float) -> Instance:
    if (limit := main_limit(problem)) is None:
        return problem.replace(limits=[*problem.limits, Limit("busiest", most=cap)])
    mosts = dict(enumerate(np.minimum(limit.most, cap).tolist()))
    return with_most(problem, limit, mosts).apply(problem)


def _front(in_use: PlanInUse, plans: list[Plan]) -> list[EvenOption]:
    problem = in_use.problem
    options = [
        EvenOption(busiest_load(problem, p), fallback_from(problem, in_use.plan, p)) for p in plans
    ]
    front: list[EvenOption] = []
    for option in sorted(
        options, key=lambda o: (o.busiest, o.answer.extra_cost, len(o.answer.moves))
    ):
        if not front or option.answer.extra_cost < front[-1].answer.extra_cost:
            front.append(option)
    return front
