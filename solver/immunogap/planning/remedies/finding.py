"""Finds what would give a plan to a problem that has none."""

import threading
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from immunogap.language import tr
from immunogap.planning.exact.overload import least_overload
from immunogap.planning.nearby.budget import SearchBudget
from immunogap.planning.nearby.search import search_near
from immunogap.planning.remedies.limit_changes import (
    LimitChange,
    is_last_digit,
    limit_changes,
    size_of,
)
from immunogap.planning.remedies.partial_plan import best_partial, plans_found, without_costs
from immunogap.planning.remedies.remedy import (
    Combination,
    Remedy,
    adding_capacity,
    changing_limits,
    combining,
    dropping_groups,
    leaving_out,
)
from immunogap.problem.checking import evaluate
from immunogap.problem.instance import Instance
from immunogap.problem.plan import Plan
from immunogap.problem.rules.limits import limits_of, main_limit
from immunogap.problem.rules.rule import folded
from immunogap.problem.scenario import Scenario
from immunogap.validation import require_positive

_LARGEST_CHARGE = 1e6


@dataclass(frozen=True)
class Remedies:
    """The remedies found, of which any one gives a plan. They are not proved to be the least."""

    extra_capacity: dict[int, float] | None
    """The capacity to add, by agent. None if none would do; empty if there is a plan after all."""
    leave_out: list[int] | None
    """The tasks to cancel, as indices in `problem.tasks`, or None if none were found."""
    limit_changes: Sequence[LimitChange] = ()
    """Changes to make together. There are none unless they involve more than the capacities."""
    drop_groups: Sequence[str] = ()
    """The rules to drop, “together” or “apart”, if no change to the limits was found."""
    partial: Plan | None = field(default=None, repr=False)
    """The cheapest plan found without the tasks of `leave_out`, valued with those cancelled."""
    combined: Sequence[Combination] = ()
    """Remedies with several parts, which are looked for only if no other was found."""

    def sentences(self, problem: Instance) -> list[str]:
        """Put the remarks and the remedies into words."""
        return [*self.remarks(problem), *(remedy.text for remedy in self.choices(problem))]

    def remarks(self, problem: Instance) -> list[str]:
        """Return what is worth saying, but cannot be applied."""
        if self.extra_capacity == {} or self.leave_out == []:
            return [tr("A plan does exist: use the enhanced method, with enough time.")]
        options = self._capacity_changes, self.limit_changes
        if any(each and all(is_last_digit(problem, c) for c in each) for each in options):
            return [
                tr(
                    "Only the rounding of the weights' last digit is in the way. "
                    "Use whole units, such as minutes instead of hours."
                )
            ]
        return []

    def choices(self, problem: Instance) -> list[Remedy]:
        """Return the remedies that can be applied."""
        makers: list[tuple[Callable[[Instance, Any], Remedy], Any]] = [
            (adding_capacity, self._capacity_changes),
            (changing_limits, self.limit_changes),
            (leaving_out, self.leave_out),
            (dropping_groups, self.drop_groups),
        ]
        makers += [(combining, each) for each in self.combined]
        return [make(problem, found) for make, found in makers if found]

    @property
    def _capacity_changes(self) -> list[LimitChange]:
        return [LimitChange(0, *each) for each in (self.extra_capacity or {}).items()]


def find_remedies(
    problem: Instance,
    *,
    time_limit: float = 2.0,
    threads: int | None = None,
    cancel: threading.Event | None = None,
) -> Remedies:
    """Look for more capacity, wider limits, or tasks or groups to drop, that would give a plan.

    `time_limit` sets an amount of work, which is counted, so the advice is always the same.
    """
    require_positive("time_limit", time_limit)
    budget = SearchBudget(time_limit, cancel, threads, is_counted=True)
    problem = folded(problem)  # so that a pinned task can be left out, as any other can
    found = _single_remedies(problem, budget)
    if found != Remedies(None, None) or budget.is_cancelled:
        return found
    return replace(found, combined=tuple(_combinations(without_costs(problem), budget)))


def _single_remedies(problem: Instance, budget: SearchBudget) -> Remedies:
    partial = best_partial(problem, budget)
    if partial and not partial.left_out:
        return Remedies({}, [])
    found = Remedies(None, partial.left_out if partial else None)
    found = replace(found, partial=partial.plan if partial else None)
    if budget.is_cancelled or (problem.forbidden.all(axis=0) & ~problem.optional).any():
        return found
    free = without_costs(problem)

    def only_capacities(changes: list[LimitChange]) -> bool:
        return all(limits_of(free)[change.limit].is_capacity for change in changes)

    if not (options := _changes_to_limits(free, budget)):
        return replace(found, drop_groups=_groups_to_drop(free, budget))
    extras = ({c.agent: c.amount for c in each} for each in options if only_capacities(each))
    changes = () if only_capacities(options[0]) else tuple(options[0])
    return replace(found, extra_capacity=next(extras, None), limit_changes=changes)


def _combinations(free: Instance, budget: SearchBudget) -> Iterator[Combination]:
    """First leave out or drop what no limit could make up for, and then change the limits."""
    starts = []
    if partial := best_partial(_unlimited(free), budget):
        starts.append(Combination(leave_out=partial.left_out))
    if kinds := _groups_to_drop(_unlimited(free), budget):
        starts.append(Combination(drop_groups=kinds))
    for start in starts:
        eased = Scenario(cancelled=start.leave_out).apply(free)
        eased = eased.replace(**dict.fromkeys(start.drop_groups, ()))
        options = _changes_to_limits(eased, budget)
        if options and (found := start._replace(limit_changes=tuple(options[0]))) != Combination():
            yield found


def _changes_to_limits(free: Instance, budget: SearchBudget) -> list[list[LimitChange]]:
    """Return lists of changes that are each enough to give a plan, the smallest first."""

    def mended(plans: Iterator[Plan] | list[Plan]) -> list[list[LimitChange]]:
        return [found for plan in plans if (found := limit_changes(free, plan)) is not None]

    options = mended(_near_misses(free, budget))
    options = options or mended(plans_found(_unlimited(free), budget, target=0))
    return sorted(options, key=lambda changes: size_of(free, changes))


def _unlimited(problem: Instance) -> Instance:
    return problem.replace(weights=None, capacities=None, limits=())


def _near_misses(free: Instance, budget: SearchBudget) -> Iterator[Plan]:
    """Give assignments that are only a little outside the limits."""
    # Charging for weight steers the search towards light loads, and so towards little overload.
    charges = np.zeros(free.costs.shape)
    if main := main_limit(free):
        charges = main.weights * np.isfinite(main.most)[:, None]
    if charges.max() > _LARGEST_CHARGE:
        charges = np.rint(charges * (_LARGEST_CHARGE / charges.max()))
    light = search_near(free.replace(costs=free.open_costs + charges), None, budget, target=0)
    yield from light.plans + light.near_misses(3)
    if not budget.suits_highs(free):
        return
    choices = [limits_of(free)]
    if free.has_capacities and len(choices[0]) > 1:
        choices.append(choices[0][:1])
    for soft in choices:
        if (agents := least_overload(free, soft, budget)) is not None:
            yield from evaluate(free, agents)


def _groups_to_drop(free: Instance, budget: SearchBudget) -> tuple[str, ...]:
    for kinds in (("apart",), ("together",), ("together", "apart")):
        if all(getattr(free, kind) for kind in kinds):
            freer = free.replace(**dict.fromkeys(kinds, ()))
            if plans_found(freer, budget, target=0):
                return kinds
    return ()
