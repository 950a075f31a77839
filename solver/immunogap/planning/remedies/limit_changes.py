"""The changes to the ends of the limits that would make a given assignment a plan."""

from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from typing import NamedTuple

import numpy as np

from immunogap.problem.checking import breaches, broken_groups
from immunogap.problem.exact_sums import EXACT, as_written
from immunogap.problem.instance import Instance
from immunogap.problem.plan import LEFT_OUT, Plan
from immunogap.problem.rules import Pin

_UP, _DOWN = (Context(prec=12, rounding=way) for way in (ROUND_CEILING, ROUND_FLOOR))


class LimitChange(NamedTuple):
    limit: int
    """Its place in `all_limits`."""
    agent: int
    amount: float
    """What to add to the most or, as a negative number, to the least."""


def limit_changes(problem: Instance, plan: Plan) -> list[LimitChange] | None:
    """None if the plan breaks a rule that is no limit.

    Amounts are rounded outwards twice, so that each, and the end that it gives, is enough.
    """
    agents, places = np.array(plan.assignment), np.arange(problem.task_count)
    barred = np.where(agents == LEFT_OUT, ~problem.optional, problem.forbidden[agents, places])
    if barred.any() or any(broken_groups(problem, plan)):
        return None
    changes = []
    for number, agent, excess in breaches(problem, plan):
        limit = problem.all_limits[number]
        if isinstance(limit, Pin):
            return None
        least, most = as_written(limit.least[agent]), as_written(limit.most[agent])
        load = EXACT.add(most if excess > 0 else least, excess)
        if load > most:
            changes.append(LimitChange(number, agent, float(_UP.subtract(_UP.plus(load), most))))
        if load < least:  # both at once, where the least is above the most
            amount = max(_DOWN.subtract(_DOWN.plus(load), least), -least)
            changes.append(LimitChange(number, agent, float(amount)))
    return changes


def size_of(problem: Instance, changes: list[LimitChange]) -> float:
    """In each limit's largest weights, so that different units compare."""
    limits = problem.all_limits
    units = {k: float(limits[k].weights.max()) or 1.0 for k in {change.limit for change in changes}}
    return sum(abs(change.amount) / units[change.limit] for change in changes)


def rounded_up(amount: float) -> Decimal:
    """To four digits, or to a whole number if that has more."""
    value = as_written(amount)
    return Context(prec=max(4, value.adjusted() + 1), rounding=ROUND_CEILING).plus(value)


def is_last_digit(problem: Instance, change: LimitChange) -> bool:
    """Whether it only makes up for weights that are rounded fractions, such as thirds."""
    limit = problem.all_limits[change.limit]
    end = (limit.most if change.amount > 0 else limit.least)[change.agent]
    return bool(abs(change.amount) <= 1e-9 * end and (limit.weights[change.agent] % 1).any())
