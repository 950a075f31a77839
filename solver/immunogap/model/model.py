"""The problem as the kernels see it: a minimisation in whole numbers."""

from typing import NamedTuple

import numpy as np

from immunogap.problem.arrays import Flags, Floats, Indices, Integers


class Limits(NamedTuple):
    """Windows on sums: on each agent, the weights of its tasks must add up to within each limit.

    A task has an entry for each limit in which it counts. Limit 0 is the capacity, and is the first
    entry of every task.
    """

    starts: Integers
    """The entries of task t run from `starts[t]` up to `starts[t + 1]`."""
    numbers: Indices
    """The limit of each entry."""
    weights: Integers
    """The weights, as entries × agents."""
    least: Integers
    most: Integers
    """Like `least`, the ends as limits × agents."""
    if_used: Flags
    """For each limit, whether an agent with no task is excused from the least."""
    severities: Integers
    """For each limit, how much one unit outside it counts, so that different units compare."""
    margins: Integers
    """For each limit, how far its window was narrowed because its weights had to be rounded."""

    @property
    def roomy(self) -> "Limits":
        """The limits widened by their margins, so that a bound excludes no plan of the user's."""
        margins = self.margins[:, None]
        return self._replace(least=np.maximum(self.least - margins, 0), most=self.most + margins)


class ScaledLimit(NamedTuple):
    """One limit in whole numbers, before it is packed into `Limits`."""

    tasks: Integers
    weights: Integers
    """The weights, as those tasks × agents."""
    least: Integers
    most: Integers
    if_used: bool = False
    margin: int = 0


class Model(NamedTuple):
    """A minimisation in whole numbers, whose tables are tasks × agents.

    If tasks may be left out, an extra last agent takes them, with no weight and the penalty as its
    cost.
    """

    costs: Integers
    weights: Integers
    capacities: Integers
    """The most of limit 0, whose weights are `weights`."""
    allowed: Flags
    real_agents: int
    stated_capacities: Floats
    """The capacities in the user's units, not cut down to what an agent could use."""
    limits: Limits
    fixed_costs: Integers
    """What each agent costs if it has a task."""
    places: Indices
    """For each place, the first and the end of its task's places; empty unless some task needs
    several agents. Those tasks' limits, of one place an agent, are the last."""

    @property
    def optional_agents(self) -> Flags:
        """The agents that gain by having no task, through a fixed cost or an excused least."""
        limits = self.limits
        return np.array((self.fixed_costs > 0) | limits.least[limits.if_used].any(axis=0))


def pack_limits(limits: list[ScaledLimit]) -> Limits:
    """Merge limits into one table, with an entry for each task in each limit that counts it."""
    tasks = np.concatenate([limit.tasks for limit in limits])
    order, sizes = np.argsort(tasks, kind="stable"), [len(limit.tasks) for limit in limits]
    weights, severities = limits[0].weights, np.ones(1, np.int64)
    if len(limits) > 1:
        weights = np.concatenate([limit.weights for limit in limits])[order]
        typical = np.array([_typical_weight(limit.weights) for limit in limits])
        # The total violation must not overflow.
        reach = [
            each.weights.max(axis=1).sum(dtype=float) + each.least.sum(dtype=float)
            for each in limits
        ]
        largest = 2.0**61 / len(limits) / np.maximum(reach, 1)
        severities = np.rint(np.minimum(typical.max() / typical, largest)).clip(1).astype(np.int64)
    return Limits(
        np.append(0, np.cumsum(np.bincount(tasks))),
        np.repeat(np.arange(len(limits), dtype=np.int32), sizes)[order],
        weights,
        np.array([limit.least for limit in limits], np.int64),
        np.array([limit.most for limit in limits], np.int64),
        np.array([limit.if_used for limit in limits], np.bool_),
        severities,
        np.array([limit.margin for limit in limits], np.int64),
    )


def unpack_limits(limits: Limits) -> list[ScaledLimit]:
    """Split packed limits into single ones again."""
    entries: list[Integers] | list[slice] = [slice(None)]
    if len(limits.most) > 1:
        ends = np.cumsum(np.bincount(limits.numbers, minlength=len(limits.most)))
        entries = np.split(np.argsort(limits.numbers, kind="stable"), ends[:-1])
    tasks = np.repeat(np.arange(len(limits.starts) - 1), np.diff(limits.starts))
    figures = zip(limits.least, limits.most, limits.if_used, limits.margins, strict=True)
    return [
        ScaledLimit(tasks[entries[number]], limits.weights[entries[number]], *rest)
        for number, rest in enumerate(figures)
    ]


def typical_weights(limits: Limits) -> Floats:
    """Return limits × agents: the mean of the weights that are not 0, and at least 1."""
    if len(limits.most) == 1:
        totals = limits.weights.sum(axis=0, dtype=float, keepdims=True)
        counts = np.count_nonzero(limits.weights, axis=0, keepdims=True)
    else:
        totals, counts = np.zeros(limits.most.shape), np.zeros(limits.most.shape, np.int64)
        np.add.at(totals, limits.numbers, limits.weights)
        np.add.at(counts, limits.numbers, limits.weights > 0)
    return np.array(np.maximum(totals / np.maximum(counts, 1), 1))


def _typical_weight(weights: Integers) -> float:
    return max(float(weights.sum(dtype=float)) / max(int(np.count_nonzero(weights)), 1), 1.0)
