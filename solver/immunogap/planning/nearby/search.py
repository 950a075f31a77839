"""The one search that planning uses: it takes a problem, a plan and a budget.

It runs the enhanced method with a charge on each move from the plan, and then anneals around what
that found. An `SearchAim` says which charges to try, and how to share the time.
"""

import math
import time
from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from typing import Literal, NamedTuple

import numpy as np

from immunogap.methods.compiled.ahead import COMPILERS
from immunogap.methods.compiled.workers import Workers
from immunogap.methods.enhanced.params import EnhancedParams
from immunogap.methods.registry import load_method, warm_ups_of
from immunogap.planning.moves import count_moves, homes_of, pareto_front
from immunogap.planning.nearby.budget import SearchBudget
from immunogap.planning.nearby.move_costs import charging_moves, counting_moves
from immunogap.problem.feasibility import plain_infeasibility
from immunogap.problem.instance import Instance
from immunogap.problem.plan import Plan
from immunogap.problem.rules.rule import folded
from immunogap.runs.result import Result
from immunogap.runs.run import Run

PLANNING_WARM_UPS = (
    *warm_ups_of(EnhancedParams.method),
    "immunogap.planning.nearby.front_search:compile_annealing",
)
_SPARE_MOVES = 3


class SearchAim(NamedTuple):
    """Which part of the trade-off between cost and moves a search is after."""

    move_charges: tuple[float, ...]
    """The price of a move in each run, in typical regrets. With infinity, only moves count."""
    solving_share: float
    """The share of the time that those runs may take together."""
    annealing_share: float
    """The share that annealing gets at least. It also takes what the runs leave."""
    longest_annealing: float = math.inf
    anneals_around: Literal["all", "cheapest", "nearest"] = "all"


TRADE_OFF = SearchAim((0.01, 0.25, 1.0, 6.0), 0.5, 0.1)
LEAST_COST = SearchAim((0,), 0.8, 0.2, 0.01, "cheapest")
FEWEST_MOVES = SearchAim((math.inf,), 0.5, 0.5, 0.1, "nearest")
SHORT_CHAINS = SearchAim((), 0, 1)


class NearbyPlans(NamedTuple):
    """The plans that `search_near` found, with the last run that it made."""

    plans: list[Plan]
    """The plans from the fewest moves to the most, each better than the one before."""
    last_run: tuple[Run, Result] | None = None

    @property
    def result(self) -> Result:
        """The result of the aim's last run. Its costs and its proof include the charge on moves."""
        assert self.last_run is not None
        return self.last_run[1]

    def near_misses(self, count: int) -> list[Plan]:
        """Return the assignments of that run that come closest to keeping the limits, but fail."""
        return self.last_run[0].infeasible_antibodies(count) if self.last_run else []


def prepare() -> None:
    """Compile or load the kernels, so that no search spends its budget on that."""
    from immunogap.planning.nearby.front_search import compile_annealing  # imports numba

    COMPILERS.wait_for(PLANNING_WARM_UPS)
    load_method(EnhancedParams.method)
    compile_annealing()


def search_near(
    problem: Instance,
    plan: Plan | None,
    budget: SearchBudget,
    aim: SearchAim = TRADE_OFF,
    *,
    max_moves: int | None = None,
    known: Iterable[np.ndarray] = (),
    target: float | None = None,
) -> NearbyPlans:
    """Search for plans of the problem, counting moves from `plan`, which need not keep the rules.

    `known` are assignments to start from. With no plan there are no moves to count, so one run
    seeks the cheapest plan, and ends early at a proof or at the `target`.
    """
    if plan is None:
        run = _new_run(problem, budget, target)
        result = run.finish()
        return NearbyPlans(result.plans, (run, result))

    from immunogap.planning.nearby.front_search import FrontSearch  # imports numba

    deadline, workers = time.perf_counter() + budget.seconds, Workers(budget.threads, budget.cancel)
    homes, found, last = homes_of(plan), list(known), NearbyPlans([])
    most = problem.task_count if max_moves is None else min(max_moves, problem.task_count)
    narrowed = folded(problem)  # once, since each run would otherwise do it again
    annealer = cache(lambda: FrontSearch(narrowed, homes, workers))  # wasted if there is no plan
    for charge in aim.move_charges:
        if charge == 0:
            charged = narrowed
        elif math.isinf(charge):
            charged = counting_moves(narrowed, homes)
        else:
            charged = charging_moves(narrowed, homes, charge * annealer().typical_regret)
        seconds = aim.solving_share * budget.seconds / len(aim.move_charges)
        last = search_near(charged, None, replace(budget, seconds=seconds))
        if last.result.status == "infeasible":
            # Only the problem as it was stated can name a pin as the reason.
            return search_near(problem, None, budget) if plain_infeasibility(problem) else last
        found += [np.array(each.assignment) for each in last.plans]

    front = pareto_front(problem, homes, found, most + _SPARE_MOVES)
    starts, reach = [np.array(each.assignment) for each in front], most
    if starts and aim.anneals_around == "nearest":
        reach = int(count_moves(problem, starts[0], homes)[0])
    elif starts and aim.anneals_around == "cheapest":
        reach = int(count_moves(problem, starts[-1], homes)[0]) + _SPARE_MOVES
    anneal, now = annealer().run, time.perf_counter()
    seconds = max(deadline - now, aim.annealing_share * budget.seconds)
    workers.deadline = now + min(seconds, aim.longest_annealing)
    annealed = anneal(starts, min(reach, most), budget.seed)
    return last._replace(plans=pareto_front(problem, homes, starts + annealed, most))


def _new_run(problem: Instance, budget: SearchBudget, target: float | None = None) -> Run:
    params, seconds = EnhancedParams(plans=1), budget.seconds
    if budget.is_counted:
        params, seconds = replace(params, generations=budget.generations), budget.safety_seconds
    return Run(
        problem,
        params,
        seed=budget.seed,
        threads=budget.threads,
        time_limit=seconds,
        target=target,
        cancel=budget.cancel,
    )
