"""A pinned pair is in every plan: the agent holds one of the task's places."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import compress
from typing import TYPE_CHECKING, Any

import numpy as np

from immunogap.errors import InputError
from immunogap.language import tr
from immunogap.problem.arguments import Shape, as_index, as_list, index_by_name
from immunogap.problem.arrays import Flags, Floats, Integers
from immunogap.problem.changes import Changes
from immunogap.problem.places import places_of, task_at
from immunogap.problem.plan import Plan
from immunogap.problem.rules.forbidden import Forbidden
from immunogap.problem.rules.groups import new_indices
from immunogap.problem.rules.rule import Arguments, Fault, Rule

if TYPE_CHECKING:
    from immunogap.problem.instance import Instance


class Pinned(Rule):
    """The pairs that are already decided. Locks and a scenario's pins come to the same rule."""

    key = "pinned"

    @classmethod
    def checked(cls, given: Mapping[str, Any], shape: Shape) -> dict[str, Any]:
        """Take pairs of a task and an agent, each by name or by index."""
        complaint = tr("pinned must be a list of pairs, each a task and then its agent.")
        stated = [as_list(pair, complaint) for pair in as_list(given[cls.key], complaint)]
        if not stated:
            return {cls.key: ()}
        if any(len(pair) != 2 for pair in stated):
            raise InputError(complaint)
        tasks, agents = index_by_name(shape.tasks), index_by_name(shape.agents)
        pairs = dict.fromkeys(
            (as_index(cls.key, "task", task, tasks), as_index(cls.key, "agent", agent, agents))
            for task, agent in stated
        )
        for task, count in Counter(task for task, _ in pairs).items():
            if count > shape.needs[task]:
                raise InputError(
                    tr(
                        "Task {task} is pinned to {count} agents, but needs only {needs}.",
                        task=shape.tasks[task],
                        count=count,
                        needs=int(shape.needs[task]),
                    )
                )
        return {cls.key: tuple(pairs)}

    @property
    def is_in_force(self) -> bool:
        return bool(self.problem.pinned)

    def arguments(self, tasks: Integers, agents: Integers) -> Arguments:
        """Drop the pins of removed tasks and agents. A copy is not pinned."""
        task_now, agent_now = new_indices(tasks), new_indices(agents)
        kept = [(t, a) for t, a in self.problem.pinned if t in task_now and a in agent_now]
        return {self.key: [(task_now[task], agent_now[agent]) for task, agent in kept]}

    def apply(self, changes: Changes, arguments: Arguments) -> None:
        """Add the scenario's pins. Only cancelling its task takes a pin away."""
        problem, gone = self.problem, set(changes.cancelled)
        pairs = dict.fromkeys(p for p in problem.pinned if problem.first_places[p[0]] not in gone)
        counts = Counter(task for task, _ in pairs)
        for place, agent in changes.pinned:
            task = task_at(problem, place)
            if (task, agent) not in pairs:
                pairs[task, agent] = None
                counts[task] += 1
            if arguments["forbidden"][agent, place] or counts[task] > problem.needs[task]:
                raise InputError(
                    tr(
                        "Task {task} cannot be pinned to agent {agent}: that pair is forbidden, or "
                        "another pin or change rules it out.",
                        task=problem.tasks[place],
                        agent=problem.agents[agent],
                    )
                )
            # Programs written against earlier releases look for a scenario's pins in these tables.
            if problem.needs[task] == 1:
                _shut_out_others(arguments["forbidden"], arguments["penalties"], place, agent)
        arguments[self.key] = list(pairs)

    def json_members(self, arguments: Arguments) -> dict[str, Any]:
        tasks, agents = arguments["tasks"], arguments["agents"]
        return {self.key: [(tasks[task], agents[agent]) for task, agent in self.problem.pinned]}

    def unmet(self, rows: np.ndarray) -> Flags:
        """Return rows × pins: whether the agent has none of the task's places."""
        tasks, agents = np.array(self.problem.pinned, np.int64).reshape(-1, 2).T
        firsts, needs = self.problem.first_places[tasks], self.problem.needs[tasks]
        unmet = np.ones((len(rows), len(tasks)), bool)
        for offset in range(needs.max(initial=0)):
            unmet &= rows[:, firsts + np.minimum(offset, needs - 1)] != agents
        return unmet

    def _untold(self, rows: np.ndarray) -> Flags:
        """Return rows × pins: those that are unmet, unless a forbidden pair accounts for that."""
        tasks = [task for task, _ in self.problem.pinned]
        misplaced = Forbidden(self.problem).misplaced(rows)[:, self.problem.first_places[tasks]]
        return np.array(self.unmet(rows) & ~(misplaced & (self.problem.needs[tasks] == 1)))

    def violations(self, rows: np.ndarray) -> np.ndarray:
        """Count the pinned pairs that each row lacks."""
        return np.array(self._untold(rows).sum(axis=1))

    def is_broken(self, rows: np.ndarray) -> Flags:
        return np.array(self.unmet(rows).any(axis=1))

    def faults(self, agents: np.ndarray) -> Iterator[Fault]:
        for task, agent in compress(self.problem.pinned, self._untold(agents[None])[0]):
            places = places_of(self.problem, task).tolist()
            yield Fault(f"{pin_text(self.problem, places[0], agent)}.", tuple(places), (agent,))

    def folded(self, problem: Instance) -> Instance:
        """Fold the pins of the tasks with one place. Several places must all stay alike."""
        forbidden, penalties, kept = problem.forbidden.copy(), problem.penalties.copy(), []
        for task, agent in problem.pinned:
            if problem.needs[task] == 1:
                _shut_out_others(forbidden, penalties, problem.first_places[task], agent)
            else:
                kept.append((task, agent))
        if len(kept) == len(problem.pinned):
            return problem
        return problem.replace(forbidden=forbidden, penalties=penalties, pinned=kept)

    def reasons(self, fits: Flags, required: Flags) -> Iterator[str]:
        """Name each pinned pair that is forbidden, or that breaks a most by itself."""
        problem = self.problem
        for task, agent in problem.pinned:
            place = problem.first_places[task]
            told = {"task": problem.tasks[place], "agent": problem.agents[agent]}
            if problem.forbidden[agent, place]:
                yield tr("Task {task} is pinned to {agent}, but that pair is forbidden.", **told)
            elif not fits[agent, place]:
                yield tr("Task {task} is pinned to {agent}, but is too large for it.", **told)

    def suspects(self) -> list[str]:
        return [self.title]

    @property
    def title(self) -> str:
        return tr("the pinned tasks")

    def facts(self) -> list[str]:
        return [tr("pinned pairs: {count}", count=len(self.problem.pinned))]

    def task_notes(self, task: int, plans: Sequence[Plan]) -> list[str]:
        agents = [self.problem.agents[agent] for each, agent in self.problem.pinned if each == task]
        return [tr("pinned to: {names}", names=", ".join(agents))] if agents else []


def pin_text(problem: Instance, place: int, agent: int) -> str:
    """Say that the task of this place must go to the agent."""
    task, name = problem.tasks[place], problem.agents[agent]
    return tr("Task {task} must go to {agent}", task=task, agent=name)


def _shut_out_others(forbidden: Flags, penalties: Floats, place: int, agent: int) -> None:
    forbidden[np.arange(len(forbidden)) != agent, place] = True
    penalties[place] = np.nan
