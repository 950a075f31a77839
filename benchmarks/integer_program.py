"""The textbook integer program of a model, for the peers.

There is a column x for each allowed pair, and then a column y for each agent whose use matters. A
task that needs k agents has one set of columns that add up to k, so that no peer has to search
through the exchanges of its places.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from immunogap.model.model import Model, unpack_limits
from immunogap.problem.arrays import Indices, Integers


class Row(NamedTuple):
    columns: Integers
    weights: Integers
    least: int | None
    most: int | None


class IntegerProgram:
    def __init__(self, model: Model) -> None:
        self._model, self._needs = model, np.ones(len(model.costs), np.int64)
        if len(model.places):
            firsts, ends = model.places.T
            self._needs = np.where(firsts == np.arange(len(firsts)), ends - firsts, 0)
        pairs = model.allowed & (self._needs > 0)[:, None]
        self._tasks, self._agents = tasks, agents = np.nonzero(pairs)
        optional = np.flatnonzero(model.optional_agents)
        self._x = np.full(pairs.shape, -1)
        self._x[pairs] = np.arange(len(tasks))
        self._y = {agent: len(tasks) + place for place, agent in enumerate(optional.tolist())}
        self.costs = np.append(model.costs[pairs], model.fixed_costs[optional])
        # Only the agent that stands for leaving out can take several places of a task.
        most = np.where(agents == model.real_agents, self._needs[tasks], 1)
        self.upper = np.append(most, np.ones_like(optional))

    def rows(self) -> Iterator[Row]:
        for columns, needs in zip(self._x, self._needs.tolist(), strict=True):
            if needs:
                columns = columns[columns >= 0]
                yield Row(columns, np.ones_like(columns), needs, needs)
        yield from self._limit_rows()
        for agent, y in self._y.items():
            for x in np.flatnonzero(self._agents == agent):
                yield Row(np.array([x, y]), np.array([1, -1]), None, 0)

    def assignment(self, values: np.ndarray) -> Indices:
        """The model's agent for each task, from the value of each column."""
        counts = np.rint(values[: len(self._agents)]).astype(int)
        return np.repeat(self._agents, counts).astype(np.int32)

    def _limit_rows(self) -> Iterator[Row]:
        limits = unpack_limits(self._model.limits)
        # The last limits keep the places of a task apart, which a column's bound of 1 does here.
        for limit in limits[: len(limits) - np.count_nonzero(self._needs > 1)]:
            ends = zip(limit.least.tolist(), limit.most.tolist(), strict=True)
            for agent, (least, most) in enumerate(ends):
                columns = self._x[limit.tasks, agent]
                columns, weights = columns[columns >= 0], limit.weights[columns >= 0, agent]
                if agent not in self._y:
                    yield Row(columns, weights, least or None, most)
                    continue
                with_y = np.append(columns, self._y[agent])
                yield Row(with_y, np.append(weights, -most), None, 0)
                if least and limit.if_used:
                    yield Row(with_y, np.append(weights, -least), 0, None)
                elif least:
                    yield Row(columns, weights, least, None)
