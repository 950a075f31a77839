"""The antigen is the problem, with the look-up tables that the operators need."""

from typing import NamedTuple

import numpy as np

from immunogap.model.model import Limits
from immunogap.model.scaling import ScaledProblem
from immunogap.problem.arrays import Flags, Floats, Indices, Integers


class Antigen(NamedTuple):
    """The problem's tables, as tasks × agents. An agent past `real_agents` leaves a task out."""

    costs: Integers
    weights: Integers
    capacities: Integers
    allowed: Flags
    real_agents: int
    choice_counts: Indices
    """The number of agents that each task may go to; they come first in the next two tables."""
    cheapest_first: Indices
    lightest_first: Indices
    """Each task's agents by weight. Leaving a task out weighs nothing, but comes last."""
    cheaper_counts: Indices
    """The number of agents that would do each pair's task for less."""
    wheel: Floats
    """Each agent's slice of the roulette."""
    movable_tasks: Indices
    has_rules: bool
    """True if there is more to keep than the capacities. Only then are the next two fields used."""
    limits: Limits
    empty_unfitness: int
    """The unfitness of an antibody that has no task yet, which comes from the leasts."""


def build_antigen(scaled: ScaledProblem) -> Antigen:
    """Rank each task's agents by cost and by weight, and lay out the roulette wheel."""
    model, limits = scaled.model, _in_users_units(scaled)
    last = np.iinfo(np.int64).max
    weights = model.weights.copy()
    weights[:, model.real_agents :] = last - 1
    wheel = model.stated_capacities.copy()
    wheel[model.real_agents :] = wheel[: model.real_agents].mean()
    counts = model.allowed.sum(axis=1, dtype=np.int32)

    def ranking(values: Integers) -> Indices:
        return np.argsort(np.where(model.allowed, values, last), kind="stable").astype(np.int32)

    cheapest_first = ranking(model.costs)
    return Antigen(
        model.costs,
        model.weights,
        model.capacities,
        model.allowed,
        model.real_agents,
        counts,
        cheapest_first,
        ranking(weights),
        _cheaper_counts(model.costs, cheapest_first),
        wheel,
        np.flatnonzero(counts > 1).astype(np.int32),
        len(limits.most) > 1 or bool(limits.least.any()),
        limits,
        int(((limits.severities * ~limits.if_used) @ limits.least).sum()),
    )


def _in_users_units(scaled: ScaledProblem) -> Limits:
    """Weight the limits so that a user's unit counts the same in each, short of overflow."""
    limits, factors = scaled.model.limits, scaled.limit_factors
    reach = np.bincount(limits.numbers, limits.weights.max(axis=1), len(factors))
    largest = 2.0**61 / len(factors) / np.maximum(reach + limits.least.sum(axis=1, dtype=float), 1)
    severities = np.rint(np.minimum(factors.max() / factors, largest)).clip(1)
    return limits._replace(severities=severities.astype(np.int64))


def _cheaper_counts(costs: Integers, cheapest_first: Indices) -> Indices:
    ordered = np.take_along_axis(costs, cheapest_first, axis=1)
    rises = np.diff(ordered, axis=1, prepend=ordered[:, :1]) > 0
    first_of_equals = np.maximum.accumulate(rises * np.arange(costs.shape[1]), axis=1)
    counts = np.empty_like(cheapest_first)
    np.put_along_axis(counts, cheapest_first, first_of_equals, axis=1)
    return counts
