"""The rules that a problem may have beyond its capacities, and the checks of their arguments."""

from collections.abc import Iterable
from dataclasses import KW_ONLY, dataclass, replace
from numbers import Integral
from typing import Any

import numpy as np

from immunogap.errors import InputError
from immunogap.language import number_text, tr
from immunogap.problem.arguments import MAX_MAGNITUDE, as_floats, require_shape
from immunogap.problem.arrays import Flags, Floats, Integers, read_only

CAPACITY = "capacity"
"""The name under which the capacities stand among the limits."""

Groups = tuple[tuple[int, ...], ...]

_MOST_NEEDS = 10_000
_MOST_LIMITS = 2000
# A few places too many make a problem without a plan, which is explained. Far more are a slip.
_SPARE_PLACES, _SPARE_PLACES_A_TASK = 200, 10


@dataclass(frozen=True, eq=False)
class Limit:
    """On each agent, the weights of its tasks must add up to between `least` and `most`.

    `weights` is a number, one a task, or agents × tasks; without it each task counts 1. `least` and
    `most` are a number or one an agent, and None sets no end. With `if_used`, an agent that has no
    task is excused from the least.
    """

    name: str
    weights: Any = None
    _: KW_ONLY
    least: Any = None
    most: Any = None
    if_used: bool = False


class Pin(Limit):
    """A scenario's demand that an agent hold one of a task's places. It is no limit of the user's:
    it is not shown among them, and no remedy changes it."""


def as_limits(
    given: Any, barred: Flags, agents: tuple[str, ...], tasks: tuple[str, ...]
) -> list[Limit]:
    """Each with full tables: 0 for no least, and infinity for no most."""
    limits = [given] if isinstance(given, Limit) else _listed("limits", given)
    names: set[str] = set()
    for limit in limits:
        if not isinstance(limit, Limit):
            raise InputError(tr("limits must be a list of Limit."))
        if not isinstance(limit.name, str) or not limit.name.strip():
            raise InputError(tr("Each limit needs a name."))
        if limit.name in names:
            raise InputError(tr("Two of the limits are named “{name}”.", name=limit.name))
        names.add(limit.name)
    if (count := sum(not isinstance(limit, Pin) for limit in limits)) > _MOST_LIMITS:
        raise InputError(
            tr(
                "The problem has {count} limits, and may have at most {most}. One limit already "
                "holds for every agent, each with its own least and most.",
                count=count,
                most=_MOST_LIMITS,
            )
        )
    return [_with_tables(limit, barred, agents, tasks) for limit in limits]


def _with_tables(
    limit: Limit, barred: Flags, agents: tuple[str, ...], tasks: tuple[str, ...]
) -> Limit:
    try:
        if limit.least is None and limit.most is None:
            raise InputError(tr("it needs a least or a most."))
        if not isinstance(limit.if_used, bool | np.bool_):
            raise InputError(tr("if_used must be true or false."))
        weights = as_floats("weights", 1 if limit.weights is None else limit.weights)
        if weights.shape in ((), (len(tasks),)):
            weights = np.broadcast_to(weights, barred.shape).copy()
        require_shape("weights", weights, barred.shape)
        weights[barred & np.isnan(weights)] = 0
        for agent, task in np.argwhere(~((weights >= 0) & (weights <= MAX_MAGNITUDE)))[:1]:
            raise InputError(
                tr(
                    "The weight of task {task} on agent {agent} is {value}; "
                    "it must be from 0 to 1e15.",
                    task=tasks[task],
                    agent=agents[agent],
                    value=number_text(weights[agent, task]),
                )
            )
        least = _by_agent("least", limit.least, agents, 0, MAX_MAGNITUDE)
        most = _by_agent("most", limit.most, agents, np.inf, np.inf)
    except InputError as error:
        raise InputError(tr("Limit “{name}”: {cause}", name=limit.name, cause=error)) from None
    return replace(limit, weights=weights, least=least, most=most, if_used=bool(limit.if_used))


def as_fixed_costs(given: Any, agents: tuple[str, ...]) -> Floats:
    return _by_agent("fixed_costs", given, agents, 0, MAX_MAGNITUDE)


def _by_agent(
    argument: str, given: Any, agents: tuple[str, ...], if_absent: float, largest: float
) -> Floats:
    values = as_floats(argument, given)
    values = np.full(len(agents), values) if values.ndim == 0 else values
    require_shape(argument, values, (len(agents),))
    values[np.isnan(values)] = if_absent
    for agent in np.flatnonzero((values < 0) | (values > largest))[:1]:
        raise InputError(
            tr(
                "{argument} is {value} for agent {agent}; it must be from 0 to 1e15.",
                argument=argument,
                value=number_text(values[agent]),
                agent=agents[agent],
            )
        )
    return read_only(values)


def as_needs(given: Any, tasks: tuple[str, ...], agent_count: int) -> Integers:
    values = as_floats("needs", 1 if given is None else given)
    values = np.full(len(tasks), values) if values.ndim == 0 else values
    require_shape("needs", values, (len(tasks),))
    for task in np.flatnonzero((values != np.rint(values)) | (values < 1) | (values > _MOST_NEEDS))[
        :1
    ]:
        raise InputError(
            tr(
                "Task {task} needs {value} agents; that must be a whole number from 1 to {most}.",
                task=tasks[task],
                value=number_text(values[task]),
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


def as_groups(argument: str, given: Any, tasks: tuple[str, ...]) -> Groups:
    """Sorted task indices. A group of fewer than two tasks says nothing, and is left out."""
    groups = _listed(argument, given)
    by_name = {name: index for index, name in enumerate(tasks)} if groups else {}

    def index_of(task: Any) -> int:
        if isinstance(task, str) and task in by_name:
            return by_name[task]
        if (
            isinstance(task, Integral)
            and not isinstance(task, bool)
            and 0 <= int(task) < len(tasks)
        ):
            return int(task)
        raise InputError(tr("{argument}: there is no task “{name}”.", argument=argument, name=task))

    members = (sorted({index_of(task) for task in _listed(argument, group)}) for group in groups)
    return tuple(tuple(group) for group in members if len(group) > 1)


def _listed(argument: str, given: Any) -> list[Any]:
    if given is not None and (isinstance(given, str | dict) or not isinstance(given, Iterable)):
        if argument == "limits":
            raise InputError(tr("limits must be a list of Limit."))
        raise InputError(tr("{argument} must be a list of lists of tasks.", argument=argument))
    return [] if given is None else list(given)


def bundles(together: Groups, task_count: int) -> Integers:
    """For each task, the first task that it must stay with. Groups that overlap are one bundle."""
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


def check_groups(together: Groups, apart: Groups, needs: Integers, tasks: tuple[str, ...]) -> None:
    """Refuse the rules that contradict each other whatever the numbers are."""
    for task in sorted({task for group in together for task in group if needs[task] > 1})[:1]:
        raise InputError(
            tr(
                "Task {task} needs {count} different agents, so it cannot also be kept together "
                "with others on one agent.",
                task=tasks[task],
                count=int(needs[task]),
            )
        )
    roots = bundles(together, len(tasks))
    for group in apart if together else ():
        seen: dict[int, int] = {}
        for task in group:
            if (other := seen.setdefault(roots[task], task)) != task:
                raise InputError(
                    tr(
                        "Tasks {one} and {other} are to be kept both together and apart.",
                        one=tasks[other],
                        other=tasks[task],
                    )
                )
