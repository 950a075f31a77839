"""The one integer program, for the exact check, for remedies, and for the LP and MPS files.

These uses differ only in the numbers that they give to the two ends of each limit.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from immunogap.model.lowering import Lowered
from immunogap.problem.arrays import Flags, Floats, Indices, Integers
from immunogap.problem.rules.limit import Limit


class Row(NamedTuple):
    """A constraint: the sum of the values times their columns is from `least` to `most`."""

    name: str
    columns: Integers
    values: Floats
    least: float
    most: float


class LimitEnd(NamedTuple):
    """One end of a limit for one agent, in the numbers that the program is to have."""

    agent: int
    end: Literal["least", "most"]
    weights: np.ndarray
    bound: float
    price: float | None = None
    """If the end may be passed, the cost of each unit beyond it."""


class Program:
    """A minimisation with a column for each open pair, and a row that fills each task's places.

    `open_pairs` and `costs` are places × agents; an agent after the `real_agents` takes what is
    left out. `firsts` gives for each place the first of its task. A task's places share their
    columns, so that no two solutions are the same plan. Names count tasks and agents from 1.
    """

    def __init__(
        self,
        open_pairs: Flags,
        costs: np.ndarray,
        firsts: Integers,
        real_agents: int,
        agent_costs: Mapping[int, float],
    ) -> None:
        self.needs = np.bincount(firsts, minlength=len(firsts))
        """The number of places of each task at its first place, and 0 at its others."""
        self.task_numbers = np.cumsum(self.needs > 0)
        self.real_agents = real_agents
        self.open_pairs: Flags = open_pairs & (self.needs > 0)[:, None]
        """The pairs that have a column, marked only at the first place of each task."""
        self.column_of: Integers = (np.cumsum(self.open_pairs).reshape(costs.shape) - 1)[firsts]
        self.costs = costs[self.open_pairs].astype(float)
        self.use_columns: dict[int, int] = {}
        """For some agents, the 0–1 column that is 1 if the agent has a task."""
        self.rows: list[Row] = []
        self._pair_count = len(self.costs)
        tasks, agents = np.nonzero(self.open_pairs)
        # How many of several places are left out is whole once the other columns are.
        self._binary = (agents < real_agents) | (self.needs[tasks] == 1)
        for task in np.flatnonzero(self.needs):
            columns, needs = self.column_of[task, self.open_pairs[task]], self.needs[task]
            self._add_row(f"task_{self.task_numbers[task]}", columns, 1, needs, needs)
        for agent, cost in agent_costs.items():
            self._use_column(agent, cost)

    def add_groups(self, exclusive: list[Integers], tied: list[Integers]) -> None:
        """Let each agent have at most one of each exclusive set, and all or none of a tied one."""
        for agent in range(self.real_agents):
            is_open, columns = self.open_pairs[:, agent], self.column_of[:, agent]
            for number, places in enumerate(exclusive, start=1):
                firsts = places[self.needs[places] > 0]
                name = f"apart_{number}_{agent + 1}"
                self._add_row(name, columns[firsts], is_open[firsts], most=1)
            for number, (first, *others) in enumerate(tied, start=1):
                for other in others:
                    name = f"together_{number}_{agent + 1}_{self.task_numbers[other]}"
                    pair = [first, other]
                    self._add_row(name, columns[pair], is_open[pair] * [1, -1], least=0, most=0)

    def open_weights(self, places: Integers, weights: np.ndarray) -> np.ndarray:
        """Turn weights of these places × agents into real agents × places, with 0 if not open."""
        return np.array(
            (weights * self.open_pairs[places, : weights.shape[1]]).T[: self.real_agents]
        )

    def add_limit(
        self, name: str, places: Integers, ends: Iterable[LimitEnd], if_used: bool
    ) -> None:
        """Add a row for each end. Its weights are those of these places, and 0 if not open."""
        for agent, end, values, bound, price in ends:
            columns, row = self.column_of[places, agent], f"{name.format(end=end)}_{agent + 1}"
            if price is not None:
                columns = np.append(columns, self._add_column(price, binary=False))
                values = np.append(values, 1 if end == "least" else -1)
            if end == "most":
                self._add_row(row, columns, values, most=bound)
            elif if_used:
                columns = np.append(columns, self._use_column(agent))
                self._add_row(row, columns, np.append(values, -bound), least=0)
            else:
                self._add_row(row, columns, values, least=bound)

    def exclude(self, held: Flags, lacking: Flags) -> None:
        """Rule out every solution that has all the `held` pairs and none of the `lacking`."""
        held = held & (self.needs > 0)[:, None]
        if self.open_pairs[held].all():
            pairs = held | lacking & self.open_pairs
            signs = np.where(held[pairs], 1, -1)
            self._add_row("excluded", self.column_of[pairs], signs, most=held.sum() - 1)

    def pairs_of(self, agents: Indices) -> Flags:
        """Return places × agents: whether the assignment gives that agent a place of that task."""
        held = np.zeros(self.open_pairs.shape, bool)
        held[np.repeat(np.arange(len(agents)), self.needs), agents] = True
        return np.repeat(held, self.needs, axis=0)

    def values_of(self, agents: Indices) -> Floats:
        """Return the value of each column for an assignment."""
        columns = self.column_of[np.arange(len(agents)), agents]
        values = np.bincount(columns, minlength=len(self.costs)).astype(float)
        values[list(self.use_columns.values())] = np.isin(list(self.use_columns), agents)
        return values

    def agents_of(self, values: ArrayLike) -> Indices:
        """Return the assignment that a solution's columns stand for."""
        table = np.full(self.open_pairs.shape, -1.0)
        table[self.open_pairs] = np.asarray(values)[: self._pair_count]
        agents = np.array(table.argmax(axis=1), np.int32)
        for task in np.flatnonzero(self.needs > 1):
            needs, hosts = self.needs[task], np.flatnonzero(table[task, : self.real_agents] > 0.5)
            agents[task : task + needs] = np.append(hosts, [self.real_agents] * needs)[:needs]
        return agents

    def arrays(self) -> dict[str, Any]:
        """Return the program as HiGHS's worker reads it, with its matrix in compressed rows."""
        _, columns, values, lower, upper = zip(*self.rows, strict=True)
        return {
            "costs": self.costs,
            "binary": self._binary,
            "row_lower": np.array(lower, float),
            "row_upper": np.array(upper, float),
            "row_starts": np.cumsum([0, *map(len, columns)]),
            "columns": np.concatenate(columns),
            "values": np.concatenate(values),
        }

    def _add_column(self, cost: float, *, binary: bool) -> int:
        self.costs, self._binary = np.append(self.costs, cost), np.append(self._binary, binary)
        return len(self.costs) - 1

    def _add_row(
        self,
        name: str,
        columns: Integers,
        values: ArrayLike,
        least: float = -math.inf,
        most: float = math.inf,
    ) -> None:
        numbers = np.broadcast_to(np.asarray(values, float), columns.shape)
        self.rows.append(Row(name, columns[numbers != 0], numbers[numbers != 0], least, most))

    def _use_column(self, agent: int, cost: float = 0) -> int:
        if agent not in self.use_columns:
            self.use_columns[agent] = used = self._add_column(cost, binary=True)
            # A row for each pair gives a far better bound than one row for their sum.
            tasks, values = np.flatnonzero(self.open_pairs[:, agent]), np.array([1.0, -1.0])
            pairs = np.column_stack([self.column_of[tasks, agent], np.full(len(tasks), used)])
            for number, columns in zip(self.task_numbers[tasks].tolist(), pairs, strict=True):
                self.rows.append(Row(f"uses_{agent + 1}_{number}", columns, values, -math.inf, 0))
        return self.use_columns[agent]


def stated_ends(limit: Limit, weights: Floats) -> Iterator[LimitEnd]:
    """Give a limit's ends in the user's own numbers."""
    for agent, (least, most) in enumerate(zip(limit.least, limit.most, strict=True)):
        if math.isfinite(most):
            yield LimitEnd(agent, "most", weights[agent], most)
        if least:
            yield LimitEnd(agent, "least", weights[agent], least)


def program_of(
    lowered: Lowered, ends_of: Callable[[Limit, Floats], Iterable[LimitEnd]] = stated_ends
) -> Program:
    """Build the program of a problem. `ends_of` gets each limit with its open pairs' weights."""
    problem = lowered.problem
    open_pairs, costs = ~problem.forbidden.T, problem.sign * problem.costs.T
    if problem.optional.any():
        open_pairs = np.column_stack([open_pairs, problem.optional])
        costs = np.column_stack([costs, problem.penalties])
    firsts, places = np.repeat(problem.first_places, problem.needs), np.arange(problem.task_count)
    agent_costs = {agent: cost for agent, cost in enumerate(lowered.agent_costs.tolist()) if cost}
    program = Program(open_pairs, costs, firsts, problem.agent_count, agent_costs)
    program.add_groups(lowered.exclusive, lowered.tied)
    for name, limit in lowered.limits.items():
        ends = ends_of(limit, program.open_weights(places, limit.weights.T))
        program.add_limit(name, places, ends, limit.if_used)
    return program
