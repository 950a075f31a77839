"""A task goes to no agent that is forbidden for it, and is left out only if it has a penalty."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from immunogap.language import tr
from immunogap.problem.arguments import Shape
from immunogap.problem.arrays import Flags, Integers
from immunogap.problem.changes import Changes
from immunogap.problem.names import names_text
from immunogap.problem.places import places_of, task_at, task_names
from immunogap.problem.plan import LEFT_OUT
from immunogap.problem.rules.rule import Arguments, Fault, Rule, entries


class Forbidden(Rule):
    """The pairs that no plan may use. They travel with the costs, as a cost of NaN."""

    key = "forbidden"
    is_in_force = True  # even with no forbidden pair, a task may not just be left out
    is_basic = True

    @classmethod
    def checked(cls, given: Mapping[str, Any], shape: Shape) -> dict[str, Any]:
        return {cls.key: shape.by_place(shape.forbidden)}

    def arguments(self, tasks: Integers, agents: Integers) -> Arguments:
        return {}

    def apply(self, changes: Changes, arguments: Arguments) -> None:
        """Forbid the scenario's pairs, and all those of absent agents and cancelled tasks."""
        forbidden = arguments[self.key] = self.problem.forbidden.copy()
        forbidden[changes.agents_out] = True
        forbidden[:, changes.cancelled] = True
        for place, agent in changes.forbidden:
            task = task_at(self.problem, place)
            forbidden[agent, places_of(self.problem, task)] = True

    def json_members(self, arguments: Arguments) -> dict[str, Any]:
        return {}

    def misplaced(self, rows: np.ndarray) -> Flags:
        """Mark each place that has a forbidden agent, or lacks an agent that it must have."""
        return entries(self.problem.forbidden, rows, ~self.problem.optional)

    def violations(self, rows: np.ndarray) -> np.ndarray:
        """Count the places that have a forbidden agent, or lack an agent that they must have."""
        return np.array(self.misplaced(rows).sum(axis=1))

    def faults(self, agents: np.ndarray) -> Iterator[Fault]:
        """List the tasks that lack an agent, and then each agent's forbidden tasks."""
        problem, misplaced = self.problem, self.misplaced(agents)
        for agent in np.unique(agents[misplaced]).tolist():
            places = tuple(np.flatnonzero(misplaced & (agents == agent)).tolist())
            tasks = names_text(task_names(problem, places))
            if agent == LEFT_OUT:
                yield Fault(tr("Without an agent: {tasks}.", tasks=tasks), places)
            else:
                text = tr("{agent} cannot take {tasks}.", agent=problem.agents[agent], tasks=tasks)
                yield Fault(text, places, (agent,))

    @property
    def title(self) -> str:
        return tr("the forbidden pairs")

    def facts(self) -> list[str]:
        count = int(self.problem.forbidden[:, self.problem.first_places].sum())
        return [tr("forbidden pairs: {count}", count=count)] if count else []
