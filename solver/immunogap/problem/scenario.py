"""A scenario is a change of circumstances, such as an agent that is out or a task that is new."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from numbers import Integral

from immunogap.errors import InputError
from immunogap.language import number_text, tr
from immunogap.problem.changes import Changes
from immunogap.problem.exact_sums import as_written
from immunogap.problem.instance import Instance
from immunogap.problem.places import places_of, task_at, task_names
from immunogap.problem.resizing import Addition, grown
from immunogap.problem.rules import RULE_KINDS
from immunogap.problem.rules.limit import Limit
from immunogap.problem.rules.limits import capacity_of
from immunogap.problem.rules.pinned import pin_text
from immunogap.problem.rules.rule import Arguments
from immunogap.validation import require_finite

Named = str | int

USUAL_CUT = 0.2
"""The share of an agent's capacity whose loss counts as one disruption, unless another is given."""


@dataclass(frozen=True, kw_only=True)
class Scenario:
    """A set of changes to a problem. A pair is (task, agent).

    Tasks, agents and limits are given by name, or by index from 0. A task's index is that of any of
    its places in `problem.tasks`.
    """

    agents_out: Sequence[Named] = ()
    capacities: Mapping[Named, float] = field(default_factory=dict)
    """The new capacity of each agent listed."""
    forbidden: Sequence[tuple[Named, Named]] = ()
    pinned: Sequence[tuple[Named, Named]] = ()
    cancelled: Sequence[Named] = ()
    most: Mapping[tuple[Named, Named], float] = field(default_factory=dict)
    least: Mapping[tuple[Named, Named], float] = field(default_factory=dict)
    """The new end for each (limit, agent) listed."""
    new_tasks: Mapping[str, Addition] = field(default_factory=dict)
    new_agents: Mapping[str, Addition] = field(default_factory=dict)
    """The additions by name, such as {"Van 6": {"like": "Van 1", "capacity": 30}}."""

    def grow(self, problem: Instance) -> tuple[Instance, "Scenario"]:
        """Return the problem with the new tasks and agents, and the rest of the scenario."""
        if not (self.new_tasks or self.new_agents):
            return problem, self
        rest = replace(self, new_tasks={}, new_agents={})
        return grown(problem, self.new_tasks, self.new_agents), rest

    def apply(self, problem: Instance) -> Instance:
        """Return the problem under this scenario.

        A cancelled task stays in it, left out at no cost, but leaves its groups and pins. An agent
        that is out loses its leasts.
        """
        problem, rest = self.grow(problem)
        return with_changes(problem, resolve(rest, problem))


def with_changes(problem: Instance, changes: Changes) -> Instance:
    """Return the problem under a scenario whose names have been resolved already."""
    arguments: Arguments = {}
    for kind in RULE_KINDS:
        kind(problem).apply(changes, arguments)
    return problem.replace(**arguments)


def resolve(scenario: Scenario, problem: Instance) -> Changes:
    """Turn a scenario's names into indices, or raise InputError for one that is unknown."""
    problem, scenario = scenario.grow(problem)

    def agent(named: Named) -> int:
        return _index(named, problem.agents, lambda: tr("There is no agent “{name}”.", name=named))

    def places(named: Named) -> list[int]:
        place = _index(named, problem.tasks, lambda: tr("There is no task “{name}”.", name=named))
        return list(places_of(problem, task_at(problem, place)).tolist())

    def limit(named: Named) -> int:
        names = tuple(each.name for each in problem.limits)
        return _index(named, names, lambda: tr("There is no limit “{name}”.", name=named))

    def listed(names: Sequence[Named]) -> Sequence[Named]:
        return [names] if isinstance(names, str) else names

    def ends(end: str, given: Mapping[tuple[Named, Named], float]) -> dict[tuple[int, int], float]:
        if not isinstance(given, Mapping) or not all(
            isinstance(key, tuple) and len(key) == 2 for key in given
        ):
            raise InputError(tr("{argument} must map (limit, agent) to a number.", argument=end))
        return {(limit(k), agent(a)): require_finite(end, value) for (k, a), value in given.items()}

    if scenario.capacities and not capacity_of(problem):
        raise InputError(
            tr("This problem has no capacities to change. Change the most of a limit instead.")
        )
    return Changes(
        [agent(named) for named in listed(scenario.agents_out)],
        {agent(a): require_finite("capacity", value) for a, value in scenario.capacities.items()},
        [(places(t)[0], agent(a)) for t, a in scenario.forbidden],
        [(places(t)[0], agent(a)) for t, a in scenario.pinned],
        sorted({place for named in listed(scenario.cancelled) for place in places(named)}),
        ends("most", scenario.most),
        ends("least", scenario.least),
    )


def is_out(problem: Instance, agent: int) -> bool:
    """Tell whether the agent may take no task at all."""
    return agent >= 0 and bool(problem.forbidden[agent].all())


def describe(problem: Instance, scenario: Scenario) -> str:
    """Say in one line what the scenario changes."""
    parts = [tr("Task {task} is new", task=name) for name in scenario.new_tasks]
    parts += [tr("Agent {agent} is new", agent=name) for name in scenario.new_agents]
    problem, scenario = scenario.grow(problem)
    changes, agents, tasks = resolve(scenario, problem), problem.agents, problem.tasks
    parts += [tr("Agent {agent} is out", agent=agents[agent]) for agent in changes.agents_out]
    parts += [
        tr(
            "Agent {agent} has capacity {new}, not {old}",
            agent=agents[agent],
            new=number_text(capacity),
            old=number_text(problem.capacities[agent]),
        )
        for agent, capacity in changes.capacities.items()
    ]
    parts += [
        tr(
            "Agent {agent} has at most {new} of “{limit}”",
            agent=agents[agent],
            new=number_text(value),
            limit=problem.limits[number].name,
        )
        for (number, agent), value in changes.most.items()
    ]
    parts += [
        tr(
            "Agent {agent} must have at least {new} of “{limit}”",
            agent=agents[agent],
            new=number_text(value),
            limit=problem.limits[number].name,
        )
        for (number, agent), value in changes.least.items()
    ]
    parts += [
        tr("Task {task} cannot go to {agent}", task=tasks[task], agent=agents[agent])
        for task, agent in changes.forbidden
    ]
    parts += [pin_text(problem, task, agent) for task, agent in changes.pinned]
    cancelled = task_names(problem, changes.cancelled)
    parts += [tr("Task {task} is cancelled", task=name) for name in cancelled]
    return "; ".join(parts)


def with_most(problem: Instance, limit: Limit, mosts: Mapping[int, float]) -> Scenario:
    """Return the scenario that gives these agents a new most in the limit."""
    if not limit.is_capacity:
        return Scenario(most={(limit.name, agent): most for agent, most in mosts.items()})
    return Scenario(capacities=dict(mosts.items()))


def cut_capacity(capacity: float, share: float) -> float:
    """Return what is left after losing this share, without a float's error: 20% off 35 is 28."""
    return float(as_written(capacity) * (1 - as_written(share)))


def _index(named: Named, names: tuple[str, ...], complaint: Callable[[], str]) -> int:
    if isinstance(named, str) and named in names:
        return names.index(named)
    if isinstance(named, Integral) and 0 <= int(named) < len(names):
        return int(named)
    raise InputError(complaint())
