"""One remedy, in words and as a change that can be made."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from immunogap.language import number_text, tr
from immunogap.planning.remedies.limit_changes import LimitChange, rounded_up
from immunogap.problem.exact_sums import EXACT, as_written
from immunogap.problem.instance import Instance
from immunogap.problem.names import names_text
from immunogap.problem.resizing import without_tasks
from immunogap.problem.rules.limits import limits_of
from immunogap.problem.scenario import Scenario


class Combination(NamedTuple):
    """Remedies of several kinds, which give a plan only when they are all made."""

    leave_out: Sequence[int] = ()
    drop_groups: Sequence[str] = ()
    limit_changes: Sequence[LimitChange] = ()
    """The changes to the limits, the capacities included."""


@dataclass(frozen=True)
class Remedy:
    """A sentence that offers a change, and the change itself."""

    text: str
    scenario: Scenario = field(default_factory=Scenario)
    """The change by name, so that it also fits the problem without its pins or cancelled tasks."""
    dropped_groups: Sequence[str] = ()

    def apply(self, problem: Instance) -> Instance:
        """Return the mended problem. The tasks left out go from it, unless none would remain."""
        mended = self.scenario.apply(problem).replace(**dict.fromkeys(self.dropped_groups, ()))
        gone = {str(task) for task in self.scenario.cancelled}
        return without_tasks(mended, gone) if gone and gone < set(mended.tasks) else mended


def adding_capacity(problem: Instance, changes: Sequence[LimitChange]) -> Remedy:
    """Offer to raise some agents' capacities."""
    shown = {problem.agents[change.agent]: rounded_up(change.amount) for change in changes}
    text = tr(
        "Adding {total} of capacity would do: {agents}.",
        total=_amount_text(float(sum(shown.values()))),
        agents=names_text([f"{agent} +{number_text(float(x))}" for agent, x in shown.items()]),
    )
    return Remedy(text, _new_ends(problem, changes))


def changing_limits(problem: Instance, changes: Sequence[LimitChange]) -> Remedy:
    """Offer to move the ends of some limits."""
    parts = [_change_text(problem, change) for change in changes]
    text = tr("Changing the limits would do: {changes}.", changes=names_text(parts, "; "))
    return Remedy(text, _new_ends(problem, changes))


def leaving_out(problem: Instance, places: Sequence[int]) -> Remedy:
    """Offer to cancel the tasks of these places."""
    names = [problem.tasks[place] for place in places]
    text = tr(
        "Leaving out {count} of the tasks would do: {tasks}.",
        count=len(names),
        tasks=names_text(names),
    )
    return Remedy(text, Scenario(cancelled=names))


def dropping_groups(_problem: Instance, kinds: Sequence[str]) -> Remedy:
    """Offer to drop all the groups of these kinds."""
    text = tr(
        "No change to the limits was found to help, but dropping these rules would do: {rules}.",
        rules=_groups_text(kinds),
    )
    return Remedy(text, dropped_groups=kinds)


def combining(problem: Instance, combination: Combination) -> Remedy:
    """Offer several kinds of change that give a plan only together."""
    places, kinds, changes = combination
    names, parts = [problem.tasks[place] for place in places], []
    if names:
        parts.append(tr("leave out these tasks: {tasks}", tasks=names_text(names)))
    if kinds:
        parts.append(tr("drop these rules: {rules}", rules=_groups_text(kinds)))
    parts += [_change_text(problem, change) for change in changes]
    text = tr(
        "These changes would do, if all are made: {changes}.", changes=names_text(parts, "; ")
    )
    return Remedy(text, replace(_new_ends(problem, changes), cancelled=names), kinds)


def _groups_text(kinds: Sequence[str]) -> str:
    rules = {"together": tr("the tasks kept together"), "apart": tr("the tasks kept apart")}
    return ", ".join(rules[kind] for kind in kinds)


def _new_ends(problem: Instance, changes: Sequence[LimitChange]) -> Scenario:
    """Return the scenario that moves each end by the amount that the sentence gives."""
    ends: dict[str, dict[Any, float]] = {"capacities": {}, "most": {}, "least": {}}
    for number, agent, amount in changes:
        limit, name = limits_of(problem)[number], problem.agents[agent]
        step = rounded_up(abs(amount))
        end, sign = ("most", 1) if amount > 0 else ("least", -1)
        exact = EXACT.add(as_written(getattr(limit, end)[agent]), sign * step)
        value = float(exact)
        if as_written(value).compare(exact) == -sign:  # the nearest float falls short
            value = math.nextafter(value, sign * math.inf)
        if not limit.is_capacity:
            ends[end][limit.name, name] = max(value, 0.0)
        else:
            ends["capacities"][name] = value
    return Scenario(capacities=ends["capacities"], most=ends["most"], least=ends["least"])


def _change_text(problem: Instance, change: LimitChange) -> str:
    limit, agent = limits_of(problem)[change.limit], problem.agents[change.agent]
    amount, name = _amount_text(abs(change.amount)), limit.name
    if limit.is_capacity:
        return tr("raise the capacity of {agent} by {amount}", agent=agent, amount=amount)
    if change.amount > 0:
        return tr(
            "raise the most of “{limit}” for {agent} by {amount}",
            limit=name,
            agent=agent,
            amount=amount,
        )
    if float(rounded_up(-change.amount)) >= limit.least[change.agent]:
        return tr("lower the least of “{limit}” for {agent} to 0", limit=name, agent=agent)
    return tr(
        "lower the least of “{limit}” for {agent} by {amount}",
        limit=name,
        agent=agent,
        amount=amount,
    )


def _amount_text(amount: float) -> str:
    return number_text(float(rounded_up(amount)))
