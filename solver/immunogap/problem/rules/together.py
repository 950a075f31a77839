"""The tasks of a group share one agent."""

from collections.abc import Iterator, Sequence

import numpy as np

from immunogap.errors import InputError
from immunogap.language import tr
from immunogap.problem.arrays import Flags, Integers
from immunogap.problem.exact_sums import as_written, exact_sum
from immunogap.problem.names import names_text
from immunogap.problem.places import task_names
from immunogap.problem.plan import Plan
from immunogap.problem.rules.groups import NAMES_IN_A_REASON, GroupRule
from immunogap.problem.rules.limits import limits_of
from immunogap.problem.rules.rule import Fault


class Together(GroupRule):
    """The groups of tasks that are kept together. Groups that overlap act as one bundle."""

    key = "together"

    def check_against_others(self) -> None:
        """Refuse a task that needs several agents, since a group has only one."""
        problem = self.problem
        several = [task for group in self.groups for task in group if problem.needs[task] > 1]
        if several:
            raise InputError(
                tr(
                    "Task {task} needs {count} different agents, so it cannot also be kept "
                    "together with others on one agent.",
                    task=problem.tasks[problem.first_places[min(several)]],
                    count=int(problem.needs[min(several)]),
                )
            )

    def violations(self, rows: np.ndarray) -> np.ndarray:
        """Count the tasks that are not with the first of their group."""
        counts = np.zeros(len(rows), np.int64)
        for places in self.place_sets():
            counts += (rows[:, places] != rows[:, places[:1]]).sum(axis=1)
        return counts

    def faults(self, agents: np.ndarray) -> Iterator[Fault]:
        for places in self.place_sets():
            if (agents[places] != agents[places[0]]).any():
                tasks = names_text(task_names(self.problem, places))
                text = tr("These must stay together: {tasks}.", tasks=tasks)
                yield Fault(text, tuple(places.tolist()))

    def reasons(self, fits: Flags, required: Flags) -> Iterator[str]:
        """Name each bundle that is too much for any one agent."""
        problem = self.problem
        roots = bundles(self.groups, len(problem.needs))
        for root in sorted({roots[group[0]] for group in self.groups}):
            places = problem.first_places[roots == root]
            hosts = np.flatnonzero(fits[:, places].all(axis=1)).tolist()
            if required[places].any() and not any(self._holds(agent, places) for agent in hosts):
                yield tr(
                    "These tasks are kept together, but no agent can take them all: {names}.",
                    names=names_text(task_names(problem, places), most=NAMES_IN_A_REASON),
                )

    def _holds(self, agent: int, places: Integers) -> bool:
        return all(
            exact_sum(limit.weights[agent, places]) <= as_written(limit.most[agent])
            for limit in limits_of(self.problem)
        )

    def suspects(self) -> list[str]:
        return [tr("the tasks kept together")]

    @property
    def title(self) -> str:
        return tr("the groups kept together")

    def facts(self) -> list[str]:
        return [tr("groups kept together: {count}", count=len(self.groups))]

    def task_notes(self, task: int, plans: Sequence[Plan]) -> list[str]:
        names = self.mates_text(task)
        return [tr("kept together with: {names}", names=names)] if names else []


def bundles(together: Sequence[Sequence[int]], task_count: int) -> Integers:
    """Return for each task the first task that it must stay with, even through other groups."""
    parents = list(range(task_count))

    def root(task: int) -> int:
        while parents[task] != task:
            parents[task] = parents[parents[task]]
            task = parents[task]
        return task

    for group in together:
        joined = {root(task) for task in group}
        first = min(joined)
        for task in joined:
            parents[task] = first
    return np.array([root(task) for task in range(task_count)], np.int64)
