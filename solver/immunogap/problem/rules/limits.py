"""On each agent, the load under each limit is from its least to its most. Capacity is one limit."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from decimal import Decimal
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from immunogap.errors import InputError
from immunogap.language import number_text, plain_number, tr
from immunogap.problem.arguments import Shape
from immunogap.problem.arrays import Flags, Floats, Integers
from immunogap.problem.changes import Changes
from immunogap.problem.exact_sums import (
    EXACT,
    as_written,
    exact_sum,
    exact_sums,
    float_sums,
    signs_against,
)
from immunogap.problem.names import names_text
from immunogap.problem.places import task_names
from immunogap.problem.plan import Plan, used_agents
from immunogap.problem.rules.groups import NAMES_IN_A_REASON
from immunogap.problem.rules.limit import Limit, as_capacities, as_limits, limit_title
from immunogap.problem.rules.rule import Arguments, Fault, Rule, entries, has_rules

if TYPE_CHECKING:
    from immunogap.problem.instance import Instance


class Breach(NamedTuple):
    """A load that is outside its limit."""

    limit: int
    """The limit's index in `limits_of`."""
    agent: int
    excess: Decimal
    """The load minus the most or, as a negative number, the load minus the least."""


class LoadLimits(Rule):
    """All the problem's limits. This rule also owns the arguments `weights` and `capacities`."""

    key = "limits"
    is_in_force = True

    @classmethod
    def checked(cls, given: Mapping[str, Any], shape: Shape) -> dict[str, Any]:
        """Check the capacities and the limits.

        Capacities may be absent if another rule is given.
        """
        weights, capacities = given["weights"], given["capacities"]
        if capacities is None:
            others = given.keys() - {"weights", "capacities", "penalties"}
            if weights is not None or all(given[key] is None for key in others):
                raise InputError(tr("The capacities are missing."))
            weights, capacities = np.zeros(len(shape.tasks)), np.zeros(len(shape.agents))
        weights, capacities = as_capacities(weights, capacities, shape)
        limits = as_limits(given[cls.key], shape)
        return {"weights": weights, "capacities": capacities, cls.key: limits}

    @property
    def is_basic(self) -> bool:
        return not self.problem.limits

    def arguments(self, tasks: Integers, agents: Integers) -> Arguments:
        problem = self.problem
        pairs = np.ix_(agents, problem.first_places[tasks])
        limits = [
            replace(x, weights=x.weights[pairs], least=x.least[agents], most=x.most[agents])
            for x in problem.limits
        ]
        capacities = problem.capacities[agents]
        return {"weights": problem.weights[pairs], "capacities": capacities, self.key: limits}

    def apply(self, changes: Changes, arguments: Arguments) -> None:
        """Set the new ends. An agent that is out has no room, and loses its leasts."""
        problem = self.problem
        capacities = problem.capacities.copy()
        capacities[list(changes.capacities)] = list(changes.capacities.values())
        capacities[changes.agents_out] = 0
        limits = [replace(x, least=x.least.copy(), most=x.most.copy()) for x in problem.limits]
        for (number, agent), least in changes.least.items():
            limits[number].least[agent] = least
        for (number, agent), most in changes.most.items():
            limits[number].most[agent] = most
        out = np.isin(np.arange(problem.agent_count), changes.agents_out)
        for limit in limits:
            limit.least[out] = 0
            limit.most[out & np.isfinite(limit.most)] = 0
        arguments |= {"capacities": capacities, self.key: limits}

    def json_members(self, arguments: Arguments) -> dict[str, Any]:
        if not self.problem.limits:
            return {}
        return {self.key: [_limit_members(limit) for limit in arguments[self.key]]}

    def violations(self, rows: np.ndarray) -> np.ndarray:
        """Add up how far each load is outside its limit, in floats."""
        total, agent_count = np.zeros(len(rows)), self.problem.agent_count
        for limit in limits_of(self.problem):
            loads = float_sums(entries(limit.weights, rows, 0), rows, agent_count)
            least = limit.least * used_agents(rows, agent_count) if limit.if_used else limit.least
            total += np.maximum(np.maximum(loads - limit.most, least - loads), 0).sum(axis=1)
        return total

    def is_broken(self, rows: np.ndarray) -> Flags:
        """Compare each exact load with its least and its most."""
        broken = np.zeros(len(rows), bool)
        for limit in limits_of(self.problem):
            broken |= outside(limit, rows).any(axis=1)
        return broken

    def faults(self, agents: np.ndarray) -> Iterator[Fault]:
        limits = limits_of(self.problem)
        for number, agent, excess in _breaches(limits, agents):
            limit, amount = limits[number], number_text(abs(float(excess)))
            told = {"agent": self.problem.agents[agent], "amount": amount, "limit": limit.name}
            if limit.is_capacity:
                text = tr("{agent} is {amount} over capacity.", **told)
                supposed = tr("{agent} would be {amount} over capacity.", **told)
            elif excess > 0:
                text = tr("{agent} is {amount} above the most of “{limit}”.", **told)
                supposed = tr("{agent} would be {amount} above the most of “{limit}”.", **told)
            else:
                text = tr("{agent} is {amount} below the least of “{limit}”.", **told)
                supposed = tr("{agent} would be {amount} below the least of “{limit}”.", **told)
            yield Fault(text, (), (agent,), supposed)

    def reasons(self, fits: Flags, required: Flags) -> Iterator[str]:
        """Name the tasks that fit no agent, and then each limit that their sum cannot meet."""
        problem = self.problem
        if (homeless := required & ~fits.any(axis=0)).any():
            tasks = task_names(problem, np.flatnonzero(homeless))
            reason = tr(
                "No agent is allowed and large enough for these tasks: {names}.",
                names=names_text(tasks, most=NAMES_IN_A_REASON),
            )
            for limit in problem.limits:
                if (~problem.forbidden & (limit.weights > limit.most[:, None]))[:, homeless].any():
                    yield _about(limit, reason)
            yield reason
        for limit in limits_of(problem):
            for reason in _shortages(problem, limit, fits, required):
                yield _about(limit, reason)

    def suspects(self) -> list[str]:
        named = [tr("the limit “{name}”", name=limit.name) for limit in self.problem.limits]
        return [tr("the capacities"), *named] if self.problem.weights.any() else named

    @property
    def title(self) -> str:
        return tr("the limits ({names})", names=", ".join(x.name for x in self.problem.limits))

    def facts(self) -> list[str]:
        names = names_text([limit_title(limit) for limit in limits_of(self.problem)])
        return [tr("limits: {names}", names=names)] if self.problem.limits else []

    def plan_members(self, plan: Plan) -> dict[str, Any]:
        """Give each agent's load under each limit, unless capacity is the only one."""
        problem, loads = self.problem, {}
        if not problem.limits:
            return {}
        for limit, by_agent in limit_loads(problem, plan).items():
            loads[limit.name] = dict(zip(problem.agents, map(plain_number, by_agent), strict=True))
        return {"loads": loads}

    def plan_columns(self, plan: Plan) -> dict[str, list[float | None]]:
        agents = np.array(plan.assignment)
        return {
            f"weight_{limit.name}": entries(limit.weights, agents, None).tolist()
            for limit in self.problem.limits
        }


def limits_of(problem: Instance) -> tuple[Limit, ...]:
    """Return the problem's limits, with the capacity first if it has one.

    Tables of zeros stand for no capacities, but only in a problem that has other rules.
    """
    if problem.has_capacities or not has_rules(problem):
        return problem.all_limits
    return problem.limits


def capacity_of(problem: Instance) -> Limit | None:
    """Return the limit that is the problem's capacity, if it has one."""
    return next((limit for limit in limits_of(problem) if limit.is_capacity), None)


def main_limit(problem: Instance) -> Limit | None:
    """Return the limit that a cut in capacity applies to: the first with a most, or the first."""
    limits = limits_of(problem)
    bounded = (limit for limit in limits if np.isfinite(limit.most).any())
    return next(bounded, limits[0] if limits else None)


def limit_loads(problem: Instance, plan: Plan) -> dict[Limit, list[float]]:
    """Return for each of the problem's limits the exact load of each agent."""
    rows = np.array([plan.assignment])
    return {
        limit: exact_sums(entries(limit.weights, rows, 0), rows, problem.agent_count)[0].tolist()
        for limit in limits_of(problem)
    }


def breaches(problem: Instance, plan: Plan) -> list[Breach]:
    """Return each load of the plan that is outside its limit."""
    return list(_breaches(limits_of(problem), np.array(plan.assignment)))


def outside(limit: Limit, rows: np.ndarray) -> Integers:
    """Return rows × agents: 1 for a load above the most, −1 for one below the least, else 0."""
    weights = entries(limit.weights, rows, 0)
    over = signs_against(weights, rows, limit.most) > 0
    if not limit.least.any():
        return over.astype(np.int64)
    under = signs_against(weights, rows, limit.least) < 0
    if limit.if_used:
        under &= used_agents(rows, len(limit.least))
    return np.where(over, 1, -under.astype(np.int64))


def _breaches(limits: tuple[Limit, ...], agents: np.ndarray) -> Iterator[Breach]:
    for number, limit in enumerate(limits):
        (ways,) = outside(limit, agents[None])
        for agent in np.flatnonzero(ways).tolist():
            load = exact_sum(limit.weights[agent, agents == agent])
            end = as_written((limit.most if ways[agent] > 0 else limit.least)[agent])
            yield Breach(number, agent, EXACT.subtract(load, end))


def _about(limit: Limit, reason: str) -> str:
    if limit.is_capacity:
        return reason
    return tr("Limit “{name}”: {cause}", name=limit.name, cause=reason)


def _shortages(problem: Instance, limit: Limit, fits: Flags, required: Flags) -> Iterator[str]:
    """Give each sum that shows the tasks to be too heavy for the limit, or too light."""
    demand = exact_sum(np.where(fits, limit.weights, np.inf).min(axis=0)[required])
    if np.isfinite(limit.most).all() and demand > (supply := exact_sum(limit.most)):
        yield tr(
            "Even at their lightest the tasks need {demand} in all, "
            "and the capacities add up to only {supply}.",
            demand=number_text(float(demand)),
            supply=number_text(float(supply)),
        )
    if limit.if_used or not limit.least.any():
        return
    weights = np.where(fits, limit.weights, 0)
    for agent, name in enumerate(problem.agents):
        least, reach = limit.least[agent], exact_sum(weights[agent, problem.first_places])
        if least > limit.most[agent]:
            yield tr(
                "The least of agent {agent}, {least}, is above its most, {most}.",
                agent=name,
                least=number_text(least),
                most=number_text(limit.most[agent]),
            )
        if reach < as_written(least):
            yield tr(
                "Agent {agent} must have at least {least}, but its tasks add up to only {reach}.",
                agent=name,
                least=number_text(least),
                reach=number_text(float(reach)),
            )
    if (offered := exact_sum(weights.max(axis=0))) < (wanted := exact_sum(limit.least)):
        yield tr(
            "The agents must have at least {wanted} in all, "
            "but the tasks add up to only {offered}.",
            wanted=number_text(float(wanted)),
            offered=number_text(float(offered)),
        )


def _limit_members(limit: Limit) -> dict[str, Any]:
    members: dict[str, Any] = {"name": limit.name}
    if (limit.weights != 1).any():
        members["weights"] = _shortest(limit.weights)
    has_most = np.isfinite(limit.most).any()
    if limit.least.any() or not has_most:
        members["least"] = _shortest(limit.least)
    if has_most:
        members["most"] = _shortest(limit.most)
    if limit.if_used:
        members["if_used"] = True
    return members


def _shortest(values: Floats) -> Floats:
    """Return one row in place of equal rows, and one number in place of equal numbers."""
    while values.ndim and (values == values[0]).all():
        values = np.asarray(values[0])
    return values
