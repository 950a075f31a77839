"""No agent has two tasks of a group."""

from collections.abc import Iterator, Sequence

import numpy as np

from immunogap.errors import InputError
from immunogap.language import tr
from immunogap.problem.arrays import Flags
from immunogap.problem.names import names_text
from immunogap.problem.places import task_names
from immunogap.problem.plan import Plan
from immunogap.problem.rules.groups import NAMES_IN_A_REASON, GroupRule, clash_faults, count_clashes
from immunogap.problem.rules.rule import Fault
from immunogap.problem.rules.together import bundles


class Apart(GroupRule):
    """The groups of tasks that are kept apart. Any number of a group may be left out."""

    key = "apart"

    def check_against_others(self) -> None:
        """Refuse two tasks that are also kept together, even through a chain of groups."""
        problem = self.problem
        if not problem.together:
            return
        roots = bundles(problem.together, len(problem.needs))
        for group in self.groups:
            seen: dict[int, int] = {}
            for task in group:
                if (other := seen.setdefault(roots[task], task)) != task:
                    raise InputError(
                        tr(
                            "Tasks {one} and {other} are to be kept both together and apart.",
                            one=problem.tasks[problem.first_places[other]],
                            other=problem.tasks[problem.first_places[task]],
                        )
                    )

    def violations(self, rows: np.ndarray) -> np.ndarray:
        """Count the tasks too many that an agent has of one group."""
        return count_clashes(rows, self.place_sets())

    def faults(self, agents: np.ndarray) -> Iterator[Fault]:
        return clash_faults(self.problem, agents, self.place_sets())

    def reasons(self, fits: Flags, required: Flags) -> Iterator[str]:
        """Name each group that has more required tasks than agents who can take them."""
        for group in self.place_sets():
            places = group[required[group]]
            if (count := int(fits[:, places].any(axis=1).sum())) < len(places):
                yield tr(
                    "These tasks are kept apart and so need {needs} agents, but only {count} can "
                    "take them: {names}.",
                    needs=len(places),
                    count=count,
                    names=names_text(task_names(self.problem, places), most=NAMES_IN_A_REASON),
                )

    def suspects(self) -> list[str]:
        return [tr("the tasks kept apart")]

    @property
    def title(self) -> str:
        return tr("the groups kept apart")

    def facts(self) -> list[str]:
        return [tr("groups kept apart: {count}", count=len(self.groups))]

    def task_notes(self, task: int, plans: Sequence[Plan]) -> list[str]:
        names = self.mates_text(task)
        return [tr("kept apart from: {names}", names=names)] if names else []
