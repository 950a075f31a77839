"""The one conversion from the user's problem to what the kernels want.

Tied places are merged into one task, and each exclusive set becomes a limit in which its places
count 1 and the most is 1. So the kernels know only limits and the costs of using agents.
"""

import zlib
from dataclasses import dataclass
from fractions import Fraction

import numpy as np
from numpy.typing import ArrayLike

from immunogap.language import tr
from immunogap.model.lowering import Lowered, lower
from immunogap.model.model import Model, ScaledLimit, pack_limits
from immunogap.model.whole_numbers import decimal_places, whole, whole_window
from immunogap.problem.arrays import Floats, Indices, Integers
from immunogap.problem.exact_sums import exact_sum
from immunogap.problem.instance import Instance
from immunogap.problem.places import in_order, task_of_place
from immunogap.problem.plan import LEFT_OUT
from immunogap.problem.rules.limit import Limit
from immunogap.problem.rules.limits import main_limit
from immunogap.problem.rules.together import bundles

# Costs are also summed as floats, so their totals stay where floats hold whole numbers.
_COST_BUDGET = 2.0**52
_WEIGHT_BUDGET = 2.0**60


@dataclass(frozen=True)
class ScaledProblem:
    """A model and the way back from its units."""

    problem: Instance
    model: Model
    model_tasks: Integers
    """For each place of the problem, the model's task that it is part of."""
    cost_factor: float
    """A user's cost times this is the model's. It is negative when maximising."""
    costs_exact: bool
    """False if costs had too many digits and were rounded down."""
    limit_factors: Floats
    """For each limit of the model, about how many of its units make one of the user's."""

    def objective(self, cost: float) -> float:
        """Turn a cost of the model into the user's objective."""
        return cost / self.cost_factor + 0.0  # adding 0.0 turns -0.0 into 0.0

    def assignments(self, rows: Indices) -> Indices:
        """Turn the model's assignments into the problem's."""
        agents = np.where(rows == self.model.real_agents, np.int32(LEFT_OUT), rows)
        return in_order(self.problem.needs, agents[..., self.model_tasks])

    def model_agents(self, assignment: ArrayLike) -> Indices:
        """Turn one of the problem's assignments into the model's."""
        agents = np.zeros(len(self.model.costs), np.int32)
        agents[self.model_tasks] = assignment
        return np.where(agents == LEFT_OUT, np.int32(self.model.real_agents), agents)

    def unrounded_cost(self, task: int, agent: int) -> Fraction:
        """Return the exact cost of a pair of the model, in the model's units."""
        problem, places = self.problem, self.model_tasks == task
        left_out = agent == self.model.real_agents
        costs = problem.sign * problem.penalties if left_out else problem.costs[agent]
        return Fraction(exact_sum(costs[places])) * Fraction(self.cost_factor)


def scale(problem: Instance, fractions: bool = True) -> ScaledProblem:
    """Make the kernels' model of a problem.

    `fractions` is off only for runs begun by version 0.1.0, which rounded weights such as thirds
    up.
    """
    lowered = lower(problem)
    original, problem, tables = problem, lowered.problem, _Tables(lowered)
    allowed = tables.merged(tables.by_place(~problem.forbidden, problem.optional), np.logical_and)
    costs = tables.by_place(problem.sign * problem.costs, np.nan_to_num(problem.penalties))
    fixed_costs = tables.by_agent(lowered.agent_costs)
    cost_places, costs_exact = decimal_places(
        [costs, fixed_costs[:, None]], _COST_BUDGET, tr("costs")
    )
    # The kernels need a capacity, so a problem with no limit at all gets its tables of zeros.
    given = list(lowered.limits.values()) or problem.all_limits
    main = main_limit(problem) or given[0]
    stated_limits = _joined([main, *(each for each in given if each is not main)])
    limits = _windows(tables, stated_limits, fractions)
    factors = [_factor(problem, *pair) for pair in zip(stated_limits, limits, strict=True)]
    weights, capacities = limits[0].weights, limits[0].most
    limits += [tables.at_most_one(places) for places in (*lowered.exclusive, *lowered.alike)]

    # Kernels need an agent for every task. One that has none gets an agent that it cannot fit.
    homeless = ~allowed.any(axis=1)
    allowed[homeless, np.argmin(capacities[: problem.agent_count])] = True
    weights[homeless, : problem.agent_count] = capacities[: problem.agent_count] + 1

    stated = np.where(np.isfinite(main.most), main.most, main.weights.sum(axis=1))
    model = Model(
        tables.merged(whole(costs, cost_places, costs_exact, direction=-1), np.add),
        weights,
        capacities,
        np.ascontiguousarray(allowed),
        problem.agent_count,
        tables.by_agent(stated),
        pack_limits(limits),
        whole(fixed_costs, cost_places, costs_exact, direction=-1),
        tables.place_ranges(),
    )
    factor = problem.sign * 10.0**cost_places
    factors += [1.0] * (len(limits) - len(factors))
    return ScaledProblem(
        original, model, tables.model_tasks, factor, costs_exact, np.array(factors)
    )


def _factor(problem: Instance, stated: Limit, scaled: ScaledLimit) -> float:
    total = float(stated.weights.sum(where=~problem.forbidden))
    return float(scaled.weights.sum(dtype=float)) / total if total else 1.0


def _windows(tables: "_Tables", limits: list[Limit], fractions: bool) -> list[ScaledLimit]:
    problem, scaled = tables.problem, []
    for limit in limits:
        weights = tables.by_place(np.where(problem.forbidden, 0, limit.weights), 0.0)
        ends = tables.by_agent(limit.least), tables.by_agent(limit.most)
        window = whole_window(weights, *ends, _WEIGHT_BUDGET / len(limits), fractions)
        margin = 0 if window.exact else problem.task_count  # a rounded weight gains up to a unit
        least = window.least + margin * (window.least > 0)
        weights = tables.merged(window.weights, np.add)
        tasks = np.arange(len(weights))
        scaled.append(ScaledLimit(tasks, weights, least, window.most, limit.if_used, margin))
    return scaled


def _joined(limits: list[Limit]) -> list[Limit]:
    """Join a least and a most on the same sum, since one window is searched far better than two."""
    if len(limits) == 1:
        return limits
    joined: list[Limit] = []
    places_by_checksum: dict[int, list[int]] = {}
    for limit in limits:
        checksum = zlib.crc32(np.ascontiguousarray(limit.weights + 0.0).data)  # -0.0 is 0.0
        places = places_by_checksum.setdefault(checksum, [])
        for place in places:
            other = joined[place]
            one_least = not (limit.least.any() and other.least.any())
            if one_least and np.array_equal(limit.weights, other.weights):
                with_least, most = (
                    limit if limit.least.any() else other,
                    np.minimum(limit.most, other.most),
                )
                joined[place] = Limit(
                    other.name,
                    other.weights,
                    least=with_least.least,
                    most=most,
                    if_used=with_least.if_used,
                )
                break
        else:
            places.append(len(joined))
            joined.append(limit)
    return joined


class _Tables:
    """Lays out a problem's tables as the model's: tasks × agents, with an agent for leaving out."""

    def __init__(self, lowered: Lowered) -> None:
        self.problem, self._has_ties = lowered.problem, bool(lowered.tied)
        self._may_leave = bool(self.problem.optional.any())
        leaders = bundles([tuple(places) for places in lowered.tied], self.problem.task_count)
        self.model_tasks: Integers = np.cumsum(leaders == np.arange(len(leaders)))[leaders] - 1

    def by_place(self, table: np.ndarray, if_left_out: ArrayLike) -> np.ndarray:
        if not self._may_leave:
            return table.T
        return np.column_stack([table.T, np.broadcast_to(if_left_out, table.shape[1])])

    def by_agent(self, values: np.ndarray) -> np.ndarray:
        return np.append(values, 0.0) if self._may_leave else values.copy()

    def merged(self, table: np.ndarray, combine: np.ufunc) -> np.ndarray:
        if not self._has_ties:
            return table
        order = np.argsort(self.model_tasks, kind="stable")
        starts = np.flatnonzero(np.diff(self.model_tasks[order], prepend=-1))
        return np.ascontiguousarray(combine.reduceat(table[order], starts))

    def at_most_one(self, places: Integers) -> ScaledLimit:
        ones = self.by_agent(np.ones(self.problem.agent_count)).astype(np.int64)
        return ScaledLimit(
            self.model_tasks[places], np.tile(ones, (len(places), 1)), 0 * ones, ones
        )

    def place_ranges(self) -> Indices:
        problem = self.problem
        if problem.needs.max() == 1:
            return np.zeros((0, 2), np.int32)
        owners = task_of_place(problem.needs)
        firsts = self.model_tasks[problem.first_places[owners]]
        ranges = np.zeros((self.model_tasks.max() + 1, 2), np.int32)
        ranges[self.model_tasks] = np.column_stack([firsts, firsts + problem.needs[owners]])
        return ranges
