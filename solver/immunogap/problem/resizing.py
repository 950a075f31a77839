"""Adds tasks and agents to a problem, each modelled on one that it has, and removes tasks."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from immunogap.errors import InputError
from immunogap.language import tr
from immunogap.problem.arguments import as_floats, index_by_name
from immunogap.problem.instance import Instance
from immunogap.problem.rules import RULE_KINDS
from immunogap.problem.rules.rule import Arguments

Addition = Mapping[str, Any]
"""A new task or agent. `like` names the one to copy, and other keys replace parts of the copy."""

_TASK_KEYS = ("like", "costs", "weights", "limits", "penalty")
_AGENT_KEYS = ("like", "costs", "capacity", "limits", "fixed_cost")


def arguments_of(
    problem: Instance, tasks: Sequence[int] | None = None, agents: Sequence[int] | None = None
) -> Arguments:
    """Return the arguments that make the problem, with one entry a task and NaN where forbidden.

    With `tasks` or `agents`, the problem is made of just those. An index that recurs is a copy.
    """
    columns = np.arange(len(problem.needs)) if tasks is None else np.array(tasks, np.int64)
    rows = np.arange(problem.agent_count) if agents is None else np.array(agents, np.int64)
    places = problem.first_places[columns]
    arguments = {
        "costs": problem.open_costs[np.ix_(rows, places)],
        "sense": problem.sense,
        "agents": [problem.agents[agent] for agent in rows.tolist()],
        "tasks": [problem.tasks[place] for place in places.tolist()],
        "name": problem.name,
    }
    for kind in RULE_KINDS:
        arguments |= kind(problem).arguments(columns, rows)
    return arguments


def grown(
    problem: Instance, tasks: Mapping[str, Addition], agents: Mapping[str, Addition]
) -> Instance:
    """Add agents and then tasks. They come last, so that every index keeps its meaning."""
    for name, addition in agents.items():
        problem = _with_agent(problem, name, addition)
    for name, addition in tasks.items():
        problem = _with_task(problem, name, addition)
    return problem


def without_tasks(problem: Instance, names: Iterable[str]) -> Instance:
    """Return the problem without these tasks, in its tables or in its rules."""
    gone, firsts = set(names), problem.first_places.tolist()
    kept = [task for task, place in enumerate(firsts) if problem.tasks[place] not in gone]
    return Instance(**arguments_of(problem, kept))


def _with_task(problem: Instance, name: str, addition: Addition) -> Instance:
    names = [problem.tasks[place] for place in problem.first_places]
    model = _model_of(name, addition, names, _TASK_KEYS)
    given = arguments_of(problem, tasks=[*range(len(names)), model])
    given["tasks"][-1] = name
    tables = {"costs": given["costs"][:, -1], "weights": given["weights"][:, -1]}
    _overwrite(name, addition, tables | {"penalty": given["penalties"][-1:]})
    _overwrite_limits(name, addition, {x.name: x.weights[:, -1] for x in given["limits"]})
    return Instance(**given)


def _with_agent(problem: Instance, name: str, addition: Addition) -> Instance:
    model = _model_of(name, addition, problem.agents, _AGENT_KEYS)
    given = arguments_of(problem, agents=[*range(problem.agent_count), model])
    given["agents"][-1] = name
    ends = {"capacity": given["capacities"][-1:], "fixed_cost": given["fixed_costs"][-1:]}
    _overwrite(name, addition, ends | {"costs": given["costs"][-1]})
    _overwrite_limits(name, addition, {x.name: x.most[-1:] for x in given["limits"]})
    return Instance(**given)


def _model_of(name: str, addition: Addition, names: Iterable[str], keys: tuple[str, ...]) -> int:
    places = index_by_name(names)
    if name in places:
        raise InputError(tr("There is already a “{name}”.", name=name))
    if not isinstance(addition, Mapping) or not set(addition) <= set(keys):
        raise InputError(
            tr("“{name}” must be described by: {keys}.", name=name, keys=", ".join(keys))
        )
    if not isinstance(addition.get("like"), str) or addition["like"] not in places:
        raise InputError(tr("“{name}” needs “like”: the name of one that it resembles.", name=name))
    return places[addition["like"]]


def _overwrite_limits(name: str, addition: Addition, targets: dict[str, np.ndarray]) -> None:
    given = addition.get("limits", {})
    if not (isinstance(given, Mapping) and set(given) <= set(targets)):
        raise InputError(tr("“{name}” names a limit that the problem does not have.", name=name))
    _overwrite(name, given, targets)


def _overwrite(name: str, given: Addition, targets: dict[str, np.ndarray]) -> None:
    for key in targets.keys() & given.keys():
        values = as_floats(key, given[key])
        if values.shape not in ((), targets[key].shape):
            raise InputError(
                tr(
                    "“{name}”: {key} must be one number or {count}.",
                    name=name,
                    key=key,
                    count=len(targets[key]),
                )
            )
        targets[key][...] = values
