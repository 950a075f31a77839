"""A scenario as a list of small ones, so that the user can remove any of them."""

from collections.abc import Mapping, Sequence
from dataclasses import fields, replace
from typing import Any

from immunogap import InputError, Instance, Scenario
from immunogap.language import tr
from immunogap.problem import describe, resolve, task_names


def combined(changes: Sequence[Scenario]) -> Scenario:
    """Return the one scenario that makes all these changes."""
    merged: dict[str, Any] = {}
    for name, entry in (each for change in changes for each in _entries(change)):
        if isinstance(entry, dict):
            merged.setdefault(name, {}).update(entry)
        else:
            merged.setdefault(name, []).extend(entry)
    return Scenario(**merged)


def applicable(
    problem: Instance, changes: Sequence[Scenario]
) -> tuple[list[Scenario], list[Scenario]]:
    """Return the changes that can be made together, and those that conflict with earlier ones."""
    kept: list[Scenario] = []
    left_out: list[Scenario] = []

    def fits(change: Scenario) -> bool:
        try:
            combined([*kept, change]).apply(problem)
        except InputError:
            return False
        return True

    for scenario in changes:
        if fits(scenario) and not has_additions(scenario):
            kept.append(scenario)
            continue
        scenario = by_names(problem, scenario) if has_additions(scenario) else scenario
        for change in (Scenario(**{name: entry}) for name, entry in _entries(scenario)):
            (kept if fits(change) else left_out).append(change)
    return kept, left_out


def has_additions(scenario: Scenario) -> bool:
    """Return whether the scenario adds a task or an agent."""
    return bool(scenario.new_tasks or scenario.new_agents)


def change_text(grown: Instance, change: Scenario) -> str:
    """Describe one change. `grown` is the problem with all the scenario's additions."""
    parts = [tr("Task {task} is new", task=name) for name in change.new_tasks]
    parts += [tr("Agent {agent} is new", agent=name) for name in change.new_agents]
    rest = describe(grown, replace(change, new_tasks={}, new_agents={}))
    return "; ".join([*parts, rest] if rest else parts)


def by_names(problem: Instance, scenario: Scenario) -> Scenario:
    """Return the scenario with names for indices, so that it survives taking an addition back."""
    grown, changes = scenario.grow(problem)[0], resolve(scenario, problem)
    tasks, agents, limits = grown.tasks, grown.agents, grown.limits
    return replace(
        scenario,
        agents_out=[agents[agent] for agent in changes.agents_out],
        capacities={agents[agent]: value for agent, value in changes.capacities.items()},
        forbidden=[(tasks[task], agents[agent]) for task, agent in changes.forbidden],
        pinned=[(tasks[task], agents[agent]) for task, agent in changes.pinned],
        cancelled=task_names(grown, changes.cancelled),
        most={(limits[k].name, agents[a]): value for (k, a), value in changes.most.items()},
        least={(limits[k].name, agents[a]): value for (k, a), value in changes.least.items()},
    )


def following_agents(
    problem: Instance, old: Sequence[Scenario], new: Sequence[Scenario]
) -> list[Scenario]:
    """Return the new changes, in which each task added earlier has a number for every agent.

    An agent that was added since takes the number of the one it is like.
    """
    were, added = [*problem.agents, *combined(old).new_agents], combined(new).new_agents
    if were == [*problem.agents, *added]:
        return list(new)
    models = (name if name in were else added[name]["like"] for name in (*problem.agents, *added))
    places, earlier = [were.index(model) for model in models if model in were], set(map(id, old))

    def follow(value: Any) -> Any:
        if isinstance(value, Mapping):
            return {key: follow(each) for key, each in value.items()}
        is_by_agent = isinstance(value, list) and len(value) == len(were)
        return [value[place] for place in places] if is_by_agent else value

    return [
        replace(change, new_tasks=follow(change.new_tasks)) if id(change) in earlier else change
        for change in new
    ]


def _entries(scenario: Scenario) -> list[tuple[str, Any]]:
    """Return each change as a field's name and a value of one entry."""
    entries: list[tuple[str, Any]] = []
    # Additions come first, since the rest may name them. In a conflict, the pin is left out.
    order = {"new_agents": -2, "new_tasks": -1, "pinned": 1}
    for name in sorted((field.name for field in fields(Scenario)), key=lambda n: order.get(n, 0)):
        value = getattr(scenario, name)
        if isinstance(value, Mapping):
            entries += [(name, {key: each}) for key, each in value.items()]
        else:
            entries += [(name, [each]) for each in ([value] if isinstance(value, str) else value)]
    return entries
