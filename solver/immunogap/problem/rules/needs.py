"""A task goes to as many different agents as it needs. It has one place for each."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from immunogap.errors import InputError
from immunogap.language import number_text, tr
from immunogap.problem.arguments import Shape, as_floats, require_shape
from immunogap.problem.arrays import Flags, Integers, read_only
from immunogap.problem.names import names_text
from immunogap.problem.places import places_of
from immunogap.problem.plan import Plan
from immunogap.problem.rules.groups import clash_faults, count_clashes
from immunogap.problem.rules.rule import Arguments, Fault, Rule

_MOST_NEEDS = 10_000
# A few places too many make a problem without a plan, which is explained. Far more are a slip.
_SPARE_PLACES, _SPARE_PLACES_A_TASK = 200, 10


class Needs(Rule):
    """The number of agents that each task needs."""

    key = "needs"

    @classmethod
    def checked(cls, given: Mapping[str, Any], shape: Shape) -> dict[str, Any]:
        return {cls.key: shape.needs}  # `as_needs` checked them first, since they shape the tables

    @property
    def is_in_force(self) -> bool:
        return len(self.problem.needs) < self.problem.task_count

    def arguments(self, tasks: Integers, agents: Integers) -> Arguments:
        return {self.key: self.problem.needs[tasks]}

    def place_sets(self) -> list[Integers]:
        """Return the places of each task that needs several agents."""
        return [places_of(self.problem, task) for task in np.flatnonzero(self.problem.needs > 1)]

    def violations(self, rows: np.ndarray) -> np.ndarray:
        """Count the places that repeat an agent of the same task."""
        return count_clashes(rows, self.place_sets())

    def faults(self, agents: np.ndarray) -> Iterator[Fault]:
        return clash_faults(self.problem, agents, self.place_sets())

    def reasons(self, fits: Flags, required: Flags) -> Iterator[str]:
        """Name each required task that too few agents can take."""
        problem, firsts = self.problem, self.problem.first_places
        counts = fits[:, firsts].sum(axis=0)
        for task in np.flatnonzero(required[firsts] & (counts < problem.needs)):
            yield tr(
                "Task {task} needs {needs} different agents, but only {count} can take it.",
                task=problem.tasks[firsts[task]],
                needs=int(problem.needs[task]),
                count=int(counts[task]),
            )

    def suspects(self) -> list[str]:
        return [tr("the different agents that tasks need")]

    @property
    def title(self) -> str:
        return tr("the number of agents that each task needs")

    def facts(self) -> list[str]:
        count = int((self.problem.needs > 1).sum())
        return [tr("tasks that need several agents: {count}", count=count)]

    def task_notes(self, task: int, plans: Sequence[Plan]) -> list[str]:
        """Say how many agents the task needs, and which it has in each plan."""
        places, teams = places_of(self.problem, task), []
        if len(places) == 1:
            return []
        for plan in plans:
            names = plan.agent_names(self.problem)
            teams.append(names_text([names[place] or tr("left out") for place in places]))
        needs = tr("needs {count} different agents", count=len(places))
        return [f"{needs}: {' → '.join(dict.fromkeys(teams))}" if teams else needs]


def as_needs(given: Any, tasks: tuple[str, ...], agent_count: int) -> Integers:
    """Return the number of agents that each task needs, or raise InputError."""
    values = as_floats("needs", 1 if given is None else given)
    values = np.full(len(tasks), values) if values.ndim == 0 else values
    require_shape("needs", values, (len(tasks),))
    if (wrong := (values != np.rint(values)) | (values < 1) | (values > _MOST_NEEDS)).any():
        raise InputError(
            tr(
                "Task {task} needs {value} agents; that must be a whole number from 1 to {most}.",
                task=tasks[wrong.argmax()],
                value=number_text(values[wrong.argmax()]),
                most=_MOST_NEEDS,
            )
        )
    spare_places = np.maximum(values - agent_count, 0).sum()
    if spare_places > max(_SPARE_PLACES, _SPARE_PLACES_A_TASK * len(tasks)):
        raise InputError(
            tr(
                "Task {task} needs {value} different agents, but the problem has only {count}. "
                "If that number is an amount of work, give it as the task's weight.",
                task=tasks[values.argmax()],
                value=number_text(values.max()),
                count=agent_count,
            )
        )
    return read_only(values.astype(np.int64))
