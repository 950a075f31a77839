"""The antigen is the problem, with the look-up tables that the operators need."""

from typing import NamedTuple

import numpy as np

from immunogap.model.model import Limits
from immunogap.model.scaling import ScaledProblem
from immunogap.problem.arrays import Flags, Floats, Indices, Integers


class Antigen(NamedTuple):
    """Tables are tasks × agents. An agent past `real_agents` stands for leaving the task out."""

    costs: Integers
    weights: Integers
    capacities: Integers
    allowed: Flags
    real_agents: int
    choice_counts: Indices
    """How many agents each task may go to; they come first in the next two tables."""
    cheapest_first: Indices
    lightest_first: Indices
    """Leaving a task out weighs nothing, but comes after the real agents here."""
    cheaper_counts: Indices
    """For each pair, how many agents would do the task for less."""
    wheel: Floats
    """Each agent's slice of the roulette."""
    movable_tasks: Indices
    has_rules: bool
    """Whether there is more to keep than the capacities. Only then are the next two used."""
    limits: Limits
    empty_unfitness: int
    """Of an antibody that has no task yet: the leasts."""


def build_antigen(scaled: ScaledProblem) -> Antigen:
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
    """With one of the user's units counting the same in every limit, as far as the sum can hold."""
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
