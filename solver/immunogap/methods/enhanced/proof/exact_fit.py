"""Looks for any plan where the tasks must fill the agents almost exactly (bin completion).

With next to no capacity to spare, plans are too rare for moves and beliefs to come upon one. So the
agents are filled one at a time, each with a subset of the remaining tasks that wastes no more than
can be spared. Those subsets are found by meeting in the middle: the sums of one half of the tasks
are sorted, and looked up for each sum of the other half.
"""

from collections.abc import Iterator

import numpy as np

from immunogap.problem.arrays import Flags, Indices, Integers

# All the subsets of this many tasks are tried; the other tasks are decided by lot.
_MOST_UNDECIDED = 26
# The search applies if each agent has at most this share of a typical weight to spare.
_MOST_SPARE = 0.02
_WORK_A_FILLING, _WORK_A_SUM = 60_000, 40


class ExactFit:
    """A depth-first search that fills the agents one at a time, smallest capacity first."""

    def __init__(self, weights: Integers, capacities: Integers, usable: Flags) -> None:
        self._weights, self._capacities, self._usable = weights, capacities, usable
        self._lightest = np.where(usable, weights, weights.max()).min(axis=1)
        self._spare = sum(capacities.tolist()) - int(self._lightest.sum())
        self._work_left = 0

    @property
    def applies(self) -> bool:
        """True if so little capacity is spare that this search is worth trying."""
        return bool(0 <= self._spare <= _MOST_SPARE * self._lightest.mean() * len(self._capacities))

    def search(self, random: np.random.Generator, budget: int) -> Indices | None:
        """Make one random attempt, and return a plan or None. Only the capacities are kept."""
        self._work_left, agents = budget, np.zeros(len(self._weights), np.int32)
        order = np.argsort(self._capacities, kind="stable").tolist()
        tasks = np.arange(len(agents))
        stack = [self._fillings(order[0], tasks, self._spare, random)]
        while stack and self._work_left > 0:
            if (filling := next(stack[-1], None)) is None:
                stack.pop()
                continue
            taken, rest, spare = filling
            agents[taken] = order[len(stack) - 1]
            if not len(rest):
                return agents
            if len(stack) < len(order):
                stack.append(self._fillings(order[len(stack)], rest, spare, random))
        return None

    def _fillings(
        self, agent: int, tasks: Integers, spare: int, random: np.random.Generator
    ) -> Iterator[tuple[Integers, Integers, int]]:
        """Yield each way to fill the agent: its tasks, the tasks left, and what is still spare."""
        weights, capacity = self._weights[:, agent], int(self._capacities[agent])
        fitting = self._usable[tasks, agent] & (weights[tasks] - self._lightest[tasks] <= spare)
        candidates = random.permutation(tasks[fitting])
        undecided, others = candidates[:_MOST_UNDECIDED], candidates[_MOST_UNDECIDED:]
        # Heavy tasks go first, since light ones fit in more ways later.
        others = others[np.argsort(-weights[others], kind="stable")]
        drawn = others[np.cumsum(weights[others]) <= capacity - weights[undecided].sum() // 3]
        room, halves = capacity - int(weights[drawn].sum()), (undecided[::2], undecided[1::2])
        left, right = (_subset_sums(weights[half]) for half in halves)
        self._work_left -= _WORK_A_FILLING + _WORK_A_SUM * (len(left) + len(right))
        order = np.argsort(right, kind="stable")
        starts = np.searchsorted(right[order], room - spare - left)
        ends = np.searchsorted(right[order], room - left, side="right")
        for one in random.permutation(np.flatnonzero(ends > starts)):
            for other in order[starts[one] : ends[one]][::-1]:
                taken = np.concatenate([drawn, _subset(halves[0], one), _subset(halves[1], other)])
                wasted = capacity - int(self._lightest[taken].sum())
                self._work_left -= _WORK_A_FILLING // 2
                if wasted <= spare:
                    yield taken, np.setdiff1d(tasks, taken, assume_unique=True), spare - wasted
                if self._work_left <= 0:
                    return


def _subset_sums(weights: Integers) -> Integers:
    """Return an array whose entry i is the sum of the weights whose bits are set in i."""
    sums = np.zeros(1 << len(weights), np.int64)
    for bit, weight in enumerate(weights.tolist()):
        np.add(sums[: 1 << bit], weight, out=sums[1 << bit : 2 << bit])
    return sums


def _subset(tasks: Integers, bits: int) -> Integers:
    return tasks[np.flatnonzero(bits >> np.arange(len(tasks)) & 1)]
