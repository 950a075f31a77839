"""The paper's local search for own methods, on all the plans at once."""

import numpy as np
from numpy.typing import ArrayLike

from immunogap.methods.own.helpers import as_rows, cost, loads_of, overload, with_left_out
from immunogap.problem.arrays import Flags, Integers
from immunogap.problem.instance import Instance
from immunogap.problem.plan import LEFT_OUT
from immunogap.problem.rules.limits import LoadLimits
from immunogap.problem.rules.rule import rules_of


def local_search(problem: Instance, plans: ArrayLike, rng: np.random.Generator) -> Integers:
    """Return new plans, after one pass of each of two phases. No plan's overload grows.

    Each overloaded agent hands one random task to the next agent that has room for it. Then each
    task moves to the cheapest agent that has room.
    """
    search = _Plans(problem, as_rows(problem, plans))
    for agent in range(problem.agent_count):
        search.relieve(agent, rng)
    for task in range(problem.task_count):
        search.improve(task)
    return search.plans.reshape(np.shape(plans))


class _Plans:
    """Plans with their loads. The last agent of each table stands for leaving a task out."""

    def __init__(self, problem: Instance, plans: Integers) -> None:
        self.plans, self._problem, limits = plans, problem, problem.all_limits
        self._costs = with_left_out(problem.sign * problem.costs, np.nan_to_num(problem.penalties))
        self._allowed = with_left_out(~problem.forbidden, problem.optional)
        self._weights = np.array([with_left_out(limit.weights, 0) for limit in limits])
        self._most = np.array([with_left_out(limit.most, np.inf) for limit in limits])[:, None]
        self._loads = np.array([loads_of(weights, plans) for weights in self._weights])
        """The loads, as limits × plans × agents."""
        # With other rules, or sums that round, room alone does not tell that a move is sound.
        self._room_is_enough = not (
            any(rule.key != LoadLimits.key and not rule.is_basic for rule in rules_of(problem))
            or any(limit.least.any() for limit in limits)
            or (self._weights % 1).any()
        )

    def relieve(self, agent: int, rng: np.random.Generator) -> None:
        rows = np.flatnonzero((self._loads[..., agent] > self._most[..., agent]).any(axis=0))
        held = self.plans[rows] == agent
        tasks = np.where(held, rng.random(held.shape), -1).argmax(axis=1)
        count = self._problem.agent_count
        order = np.append((agent + np.arange(1, count)) % count, LEFT_OUT)
        room = self._room(rows, tasks)[:, order]
        found = room.any(axis=1)
        self._move(rows[found], tasks[found], order[room[found].argmax(axis=1)], to_save=False)

    def improve(self, task: int) -> None:
        rows, tasks = np.arange(len(self.plans)), np.full(len(self.plans), task)
        offers = np.where(self._room(rows, tasks), self._costs[:, task], np.inf)
        cheaper = offers.min(axis=1) < self._costs[self.plans[:, task], task]
        agents = offers[cheaper].argmin(axis=1)
        agents[agents == self._problem.agent_count] = LEFT_OUT
        self._move(rows[cheaper], tasks[cheaper], agents, to_save=True)

    def _room(self, rows: Integers, tasks: Integers) -> Flags:
        """Return, as rows × agents, whether each agent can take that row's task."""
        after = self._loads[:, rows] + self._weights[:, :, tasks].transpose(0, 2, 1)
        return np.asarray((after <= self._most).all(axis=0) & self._allowed[:, tasks].T)

    def _move(self, rows: Integers, tasks: Integers, agents: Integers, to_save: bool) -> None:
        if not len(rows):
            return
        if not self._room_is_enough:
            before, after = self.plans[rows], self.plans[rows]
            after[np.arange(len(rows)), tasks] = agents
            sound = overload(self._problem, after) <= overload(self._problem, before)
            if to_save:
                sound &= cost(self._problem, after) < cost(self._problem, before)
            rows, tasks, agents = rows[sound], tasks[sound], agents[sound]
        old = self.plans[rows, tasks]
        self._loads[:, rows, old] -= self._weights[:, old, tasks]
        self._loads[:, rows, agents] += self._weights[:, agents, tasks]
        self.plans[rows, tasks] = agents
