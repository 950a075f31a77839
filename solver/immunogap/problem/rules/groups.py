"""What the rules about groups of tasks have in common."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

from immunogap.language import tr
from immunogap.problem.arguments import Shape, as_index, as_list, index_by_name
from immunogap.problem.arrays import Integers
from immunogap.problem.changes import Changes
from immunogap.problem.names import names_text
from immunogap.problem.places import places_of, task_names
from immunogap.problem.plan import LEFT_OUT
from immunogap.problem.rules.rule import Arguments, Fault, Rule

if TYPE_CHECKING:
    from immunogap.problem.instance import Instance

Groups = tuple[tuple[int, ...], ...]
"""The sorted indices of the tasks in each group. They count tasks, not places."""

NAMES_IN_A_REASON = 8


class GroupRule(Rule):
    """A rule that is a list of groups. A group of fewer than two tasks says nothing, and goes."""

    @classmethod
    def checked(cls, given: Mapping[str, Any], shape: Shape) -> dict[str, Any]:
        """Take each group's tasks by name or by index."""
        complaint = tr("{argument} must be a list of lists of tasks.", argument=cls.key)
        stated, groups = as_list(given[cls.key], complaint), []
        indices = index_by_name(shape.tasks) if stated else {}
        for group in stated:
            tasks = {as_index(cls.key, "task", each, indices) for each in as_list(group, complaint)}
            if len(tasks) > 1:
                groups.append(tuple(sorted(tasks)))
        return {cls.key: tuple(groups)}

    @property
    def groups(self) -> Groups:
        """The problem's groups of this kind."""
        groups: Groups = getattr(self.problem, self.key)
        return groups

    @property
    def is_in_force(self) -> bool:
        return bool(self.groups)

    def arguments(self, tasks: Integers, agents: Integers) -> Arguments:
        """Take removed tasks out of their groups. A copy of a task joins none."""
        now = new_indices(tasks)
        return {self.key: [[now[task] for task in group if task in now] for group in self.groups]}

    def apply(self, changes: Changes, arguments: Arguments) -> None:
        """Take the cancelled tasks out of their groups."""
        gone, firsts = set(changes.cancelled), self.problem.first_places
        arguments[self.key] = [[t for t in group if firsts[t] not in gone] for group in self.groups]

    def json_members(self, arguments: Arguments) -> dict[str, Any]:
        names = arguments["tasks"]
        return {self.key: [tuple(names[task] for task in group) for group in self.groups]}

    def place_sets(self) -> list[Integers]:
        """Return the places of each group."""
        return [places_of(self.problem, group) for group in self.groups]

    def mates_text(self, task: int) -> str:
        """Name the other tasks that share a group with this one."""
        mates = {mate for group in self.groups if task in group for mate in group} - {task}
        return names_text(task_names(self.problem, self.problem.first_places[sorted(mates)]))


def new_indices(sources: Integers) -> dict[int, int]:
    """Map each old index to where it first stands among the sources, so that copies get none."""
    olds, news = np.unique(sources, return_index=True)
    return dict(zip(olds.tolist(), news.tolist(), strict=True))


def count_clashes(rows: np.ndarray, place_sets: Iterable[Integers]) -> Integers:
    """Count for each row the places too many that one agent has of one set."""
    counts = np.zeros(len(rows), np.int64)
    for places in place_sets:
        agents = np.sort(rows[:, places], axis=1)
        counts += ((agents[:, 1:] == agents[:, :-1]) & (agents[:, 1:] != LEFT_OUT)).sum(axis=1)
    return counts


def clash_faults(
    problem: Instance, agents: np.ndarray, place_sets: Iterable[Integers]
) -> Iterator[Fault]:
    """Describe each agent that has several places of one set."""
    for places in place_sets:
        hosts, counts = np.unique(agents[places], return_counts=True)
        for agent in hosts[(counts > 1) & (hosts != LEFT_OUT)].tolist():
            met = places[agents[places] == agent].tolist()
            tasks = task_names(problem, met)
            told = {"agent": problem.agents[agent], "tasks": names_text(tasks)}
            if len(tasks) > 1:
                text = tr("{agent} has tasks that must be kept apart: {tasks}.", **told)
                supposed = tr("{agent} would have tasks that must be kept apart: {tasks}.", **told)
            else:
                text = tr("{agent} has {tasks} twice.", **told)
                supposed = tr("{agent} would have {tasks} twice.", **told)
            yield Fault(text, tuple(met), (agent,), supposed)
