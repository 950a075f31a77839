"""Replans, and when that finds nothing, finds out why."""

import contextlib
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from immunogap.errors import ImmunoGapError
from immunogap.planning.exact.certificate import certify
from immunogap.planning.moves import Fallback, fallback_from, homes_of
from immunogap.planning.nearby.budget import SearchBudget
from immunogap.planning.nearby.move_costs import counting_moves
from immunogap.planning.nearby.search import search_near
from immunogap.planning.remedies.finding import Remedies, find_remedies
from immunogap.planning.replanning.replan import trade_off
from immunogap.planning.what_if import CarriedPlan
from immunogap.problem.checking import evaluate
from immunogap.problem.plan import Plan
from immunogap.runs.result import Result

_LEAST_SECONDS = 2.0


@dataclass(frozen=True)
class ReplanFailure:
    """What is known about why replanning found no plan."""

    nearest: Result
    """The result of a search for the fewest moves. Its objective counts them."""
    max_moves: int | None
    remedies: Remedies | None
    moves: int | None
    """The moves of the nearest plan found, which are more than were allowed."""

    @property
    def cap_proved_too_low(self) -> bool:
        """Whether a plan exists, and it is proved that none is within the moves allowed."""
        bound, cap = self.nearest.bound, self.max_moves
        return self.moves is not None and bound is not None and cap is not None and bound > cap


def replan_or_explain(
    carried: CarriedPlan, budget: SearchBudget, max_moves: int | None, earlier: Sequence[Plan] = ()
) -> tuple[list[Fallback], ReplanFailure | None]:
    """Return the trade-off between cost and moves or, if that is empty, the reason why."""
    if front := trade_off(carried, budget, max_moves, earlier):
        return front, None
    problem, start = carried.problem, carried.start
    cap = math.inf if max_moves is None else max_moves
    budget = replace(budget, seconds=max(budget.seconds, _LEAST_SECONDS))
    nearest = search_near(counting_moves(problem, homes_of(start)), None, budget).result

    def answer() -> Fallback | None:
        plans = evaluate(problem, [plan.assignment for plan in nearest.plans])
        options = (fallback_from(problem, start, plan) for plan in plans)
        return min(options, key=lambda option: len(option.moves), default=None)

    option, remedies = answer(), None
    # If HiGHS fails, less is known, but what the search has shown still stands.
    with contextlib.suppress(ImmunoGapError):
        if (option is None or len(option.moves) > cap) and not budget.is_cancelled:
            nearest = certify(nearest, time_limit=budget.seconds, cancel=budget.cancel)
            option = answer()
    if option and len(option.moves) <= cap:
        return [option], None
    with contextlib.suppress(ImmunoGapError):
        if not (nearest.plans or budget.is_cancelled):
            remedies = find_remedies(problem, threads=budget.threads, cancel=budget.cancel)
    return [], ReplanFailure(nearest, max_moves, remedies, len(option.moves) if option else None)
