"""The plan that people are working to. It may break rules, and outlives changes to its problem."""

from collections import Counter
from collections.abc import Container, Iterable
from dataclasses import dataclass, replace
from itertools import compress, product
from typing import NamedTuple

import numpy as np

from immunogap.problem.arrays import Flags
from immunogap.problem.checking import evaluate
from immunogap.problem.instance import Instance
from immunogap.problem.matching import Match, NamedPlan, by_name, match_plan, same_names
from immunogap.problem.places import places_of, task_at, task_names
from immunogap.problem.plan import LEFT_OUT, Plan
from immunogap.problem.rules.forbidden import Forbidden
from immunogap.problem.rules.pinned import Pinned
from immunogap.problem.rules.together import bundles
from immunogap.problem.scenario import Scenario, is_out


class Change(NamedTuple):
    """How one task's agents differ between two plans."""

    task: str
    old_agents: list[str] | None
    """The agents that it had: None for a new task, and none for one that was left out."""
    new_agents: list[str] | None
    """The agents that it has, or None if the task is gone."""


@dataclass(frozen=True, eq=False)
class PlanInUse:
    """A plan with its problem, its locks, and the adopted plans that it came from."""

    problem: Instance
    plan: Plan
    locked: frozenset[str] = frozenset()
    """The tasks that no search may move."""
    adopted: NamedPlan | None = None
    """The plan as it was last adopted."""
    before: NamedPlan | None = None
    """The plan that was adopted before that one."""

    def moved(self, place: int, agent: int) -> "PlanInUse":
        """Move a place to an agent by hand. The tasks that are kept together with it go too."""
        places, agents = going_with(self.problem, place), np.array(self.plan.assignment)
        agents[places] = agent
        still_new = tuple(each for each in self.plan.new_places if each not in places)
        return replace(self, plan=replace(evaluate(self.problem, agents)[0], new_places=still_new))

    def with_locks(self, tasks: Iterable[str], locked: bool) -> "PlanInUse":
        """Lock or unlock these tasks."""
        return replace(
            self, locked=self.locked.union(tasks) if locked else self.locked.difference(tasks)
        )

    def carried_to(self, problem: Instance) -> tuple["PlanInUse", Match]:
        """Carry the plan and its locks to another problem by name, and say what is new or gone."""
        old, agents = self.problem, problem.agents
        known = same_names(agents, old.agents)
        away = same_names(agents, (name for a, name in enumerate(old.agents) if is_out(old, a)))
        match = replace(
            match_plan(problem, by_name(old, self.plan)),
            new_agents=[name for name in agents if name not in known],
            back_agents=[n for a, n in enumerate(agents) if n in away and not is_out(problem, a)],
        )
        kept = same_names(problem.tasks, self.locked)
        return replace(self, problem=problem, plan=match.plan, locked=kept), match

    def with_plan(self, plan: Plan) -> "PlanInUse":
        """Take a search's plan. A lock that had to give way does not follow its task."""
        return replace(self, plan=plan, locked=self.locked.difference(self.broken_locks))

    @property
    def pins(self) -> Scenario:
        """The locks that can be kept. A task that is locked without an agent stays left out."""
        problem, agents = self.problem, np.array(self.plan.assignment)
        held = self._are_locked & ~self._are_barred
        pinned = [(p, int(agents[p])) for p in np.flatnonzero(held & (agents != LEFT_OUT)).tolist()]
        is_left_out = np.logical_and.reduceat(held & (agents == LEFT_OUT), problem.first_places)
        left_out = problem.first_places[is_left_out].tolist()
        return Scenario(pinned=pinned, forbidden=_every_pair(problem, left_out))

    @property
    def broken_locks(self) -> list[str]:
        """The locked tasks that must move: they break a pin or a ban, or lack an agent."""
        return task_names(self.problem, np.flatnonzero(self._are_locked & self._are_barred))

    @property
    def _are_locked(self) -> Flags:
        return np.array([task in self.locked for task in self.problem.tasks])

    @property
    def _are_barred(self) -> Flags:
        problem, agents = self.problem, np.array(self.plan.assignment)
        barred = Forbidden(problem).misplaced(agents)
        for task, _ in compress(problem.pinned, Pinned(problem).unmet(agents[None])[0]):
            barred[places_of(problem, task)] = True
        return barred

    @property
    def changes(self) -> list[Change]:
        """What has changed since the last adopted plan that differs from this one."""
        now = by_name(self.problem, self.plan)
        for earlier in (self.adopted, self.before):
            if earlier is not None and (changes := _changes(earlier, now)):
                return changes
        return []


def adopt(problem: Instance, plan: Plan, earlier: PlanInUse | None = None) -> PlanInUse:
    """Make this the plan in use. Locks stay on the tasks that it leaves where they were."""
    named = by_name(problem, plan)
    if earlier is None:
        return PlanInUse(problem, plan, adopted=named)
    moved = {change.task for change in _changes(by_name(earlier.problem, earlier.plan), named)}
    is_same = earlier.adopted is not None and not _changes(earlier.adopted, named)
    before = earlier.before if is_same else earlier.adopted
    return PlanInUse(problem, plan, earlier.locked - moved, named, before)


def locks_under(locks: Scenario, changed: Instance, freed: Container[int] = ()) -> Scenario:
    """Keep those of `PlanInUse.pins` that a changed problem allows, but none of a freed place."""
    pinned = [(int(place), int(agent)) for place, agent in locks.pinned]
    left_out = dict.fromkeys(int(place) for place, _ in locks.forbidden)
    return Scenario(
        pinned=[(p, a) for p, a in pinned if p not in freed and not changed.forbidden[a, p]],
        forbidden=_every_pair(changed, [place for place in left_out if place not in freed]),
    )


def _every_pair(problem: Instance, places: list[int]) -> list[tuple[int, int]]:
    return list(product(places, range(problem.agent_count)))


def going_with(problem: Instance, place: int) -> list[int]:
    """Return this place, and those of the tasks that are kept together with its task."""
    roots, task = bundles(problem.together, len(problem.needs)), task_at(problem, place)
    mates = np.flatnonzero(roots == roots[task])
    return list(places_of(problem, mates).tolist()) if len(mates) > 1 else [place]


def _changes(old: NamedPlan, new: NamedPlan) -> list[Change]:
    def hosts(plan: NamedPlan, task: str) -> list[str] | None:
        return [agent for agent in plan[task] if agent is not None] if task in plan else None

    both = (Change(task, hosts(old, task), hosts(new, task)) for task in {**new, **old})
    return [
        each
        for each in both
        if None in each[1:] or Counter(each.old_agents) != Counter(each.new_agents)
    ]
