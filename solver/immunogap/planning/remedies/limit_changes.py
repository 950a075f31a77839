"""The changes to the ends of the limits that would make a given assignment a plan."""

from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from typing import NamedTuple

import numpy as np

from immunogap.problem.exact_sums import EXACT, as_written
from immunogap.problem.instance import Instance
from immunogap.problem.plan import Plan
from immunogap.problem.rules.limits import LoadLimits, breaches, limits_of
from immunogap.problem.rules.rule import rules_of

_UP, _DOWN = (Context(prec=12, rounding=way) for way in (ROUND_CEILING, ROUND_FLOOR))


class LimitChange(NamedTuple):
    """A change to one end of one agent's limit."""

    limit: int
    """The limit's index in `problem.all_limits`."""
    agent: int
    amount: float
    """What to add to the most or, as a negative number, to the least."""


def limit_changes(problem: Instance, plan: Plan) -> list[LimitChange] | None:
    """Return the changes that make the plan feasible, or None if it breaks another kind of rule.

    Amounts are rounded outwards twice, so that each, and the end that it gives, is enough.
    """
    rows = np.array([plan.assignment])
    if any(rule.is_broken(rows)[0] for rule in rules_of(problem) if rule.key != LoadLimits.key):
        return None
    changes = []
    for number, agent, excess in breaches(problem, plan):
        limit = limits_of(problem)[number]
        least, most = as_written(limit.least[agent]), as_written(limit.most[agent])
        load = EXACT.add(most if excess > 0 else least, excess)
        if load > most:
            changes.append(LimitChange(number, agent, float(_UP.subtract(_UP.plus(load), most))))
        if load < least:  # both at once, where the least is above the most
            amount = max(_DOWN.subtract(_DOWN.plus(load), least), -least)
            changes.append(LimitChange(number, agent, float(amount)))
    return changes


def size_of(problem: Instance, changes: list[LimitChange]) -> float:
    """Measure changes in each limit's largest weight, so that different units compare."""
    limits = limits_of(problem)
    units = {k: float(limits[k].weights.max()) or 1.0 for k in {change.limit for change in changes}}
    return sum(abs(change.amount) / units[change.limit] for change in changes)


def rounded_up(amount: float) -> Decimal:
    """Round up to four digits, or to a whole number if that has more."""
    value = as_written(amount)
    return Context(prec=max(4, value.adjusted() + 1), rounding=ROUND_CEILING).plus(value)


def is_last_digit(problem: Instance, change: LimitChange) -> bool:
    """Tell whether a change only makes up for the rounding of weights such as thirds."""
    limit = limits_of(problem)[change.limit]
    end = (limit.most if change.amount > 0 else limit.least)[change.agent]
    return bool(abs(change.amount) <= 1e-9 * end and (limit.weights[change.agent] % 1).any())
