"""Replans, and when that finds nothing, finds out why."""

import contextlib
import math
import threading
from dataclasses import dataclass

import numpy as np

from immunogap.errors import ImmunoGapError
from immunogap.methods.enhanced.params import EnhancedParams
from immunogap.planning.exact.certificate import certify
from immunogap.planning.fallbacks import (
    Fallback,
    fallback_from,
    homes_of,
    move_charges,
    with_additions,
)
from immunogap.planning.remedies.finding import Remedies, find_remedies
from immunogap.planning.replanning.replan import replan
from immunogap.problem.checking import evaluate
from immunogap.problem.instance import Instance
from immunogap.problem.plan import Plan
from immunogap.problem.scenario import Scenario, resolve
from immunogap.runs.result import Result
from immunogap.runs.run import Run

_LEAST_SECONDS = 2.0


@dataclass(frozen=True)
class ReplanFailure:
    nearest: Result
    """The search for the fewest moves under the scenario: its objective counts them."""
    max_moves: int | None
    remedies: Remedies | None
    moves: int | None
    """Those of the nearest plan found, which are more than were allowed."""

    @property
    def cap_proved_too_low(self) -> bool:
        bound, cap = self.nearest.bound, self.max_moves
        return self.moves is not None and bound is not None and cap is not None and bound > cap


def replan_or_explain(
    result: Result,
    scenario: Scenario,
    in_use: Plan,
    *,
    max_moves: int | None,
    time_limit: float,
    cancel: threading.Event,
    seed: int = 1,
    threads: int | None = None,
) -> tuple[list[Fallback], ReplanFailure | None]:
    """What `replan` gives, and the impasse if that is nothing."""
    result, scenario, in_use = with_additions(result, scenario, in_use)
    front = replan(
        result,
        scenario,
        in_use,
        max_moves=max_moves,
        time_limit=time_limit,
        seed=seed,
        threads=threads,
        cancel=cancel,
    )
    if front:
        return front, None
    changed, changes = scenario.apply(result.problem), resolve(scenario, result.problem)
    counting = counting_moves(changed, homes_of(in_use, changes))
    cap, seconds = math.inf if max_moves is None else max_moves, max(time_limit, _LEAST_SECONDS)
    params, remedies = EnhancedParams(plans=1), None
    run = Run(counting, params, seed=seed, threads=threads, time_limit=seconds, cancel=cancel)
    nearest = run.finish()

    def answer() -> Fallback | None:
        plans = evaluate(changed, [plan.assignment for plan in nearest.plans])
        options = (fallback_from(changed, in_use, plan, changes) for plan in plans)
        return min(options, key=lambda option: len(option.moves), default=None)

    # If HiGHS fails, less is known, but what the search has shown still stands.
    with contextlib.suppress(ImmunoGapError):
        if not (((option := answer()) and len(option.moves) <= cap) or cancel.is_set()):
            nearest = certify(nearest, time_limit=seconds, cancel=cancel)
    if (option := answer()) and len(option.moves) <= cap:
        return [option], None
    with contextlib.suppress(ImmunoGapError):
        if not (nearest.plans or cancel.is_set()):
            remedies = find_remedies(changed, threads=threads, cancel=cancel)
    return [], ReplanFailure(nearest, max_moves, remedies, len(option.moves) if option else None)


def counting_moves(problem: Instance, homes: np.ndarray) -> Instance:
    """The same rules, with a cost of 1 for each task that moves."""
    away, dropped = move_charges(problem, homes)
    return problem.replace(
        costs=np.where(problem.forbidden, np.nan, away),
        penalties=np.where(problem.optional, dropped, np.nan),
        fixed_costs=0,
        sense="min",
    )
