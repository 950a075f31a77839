"""One limit, as the user states it, and the checks of its arguments."""

from dataclasses import KW_ONLY, dataclass
from typing import Any, ClassVar

import numpy as np

from immunogap.errors import InputError
from immunogap.language import number_text, tr
from immunogap.problem.arguments import (
    MAX_MAGNITUDE,
    Shape,
    as_amounts,
    as_floats,
    as_list,
    as_vector,
    require_shape,
)
from immunogap.problem.arrays import Floats

_MOST_LIMITS = 2000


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
    is_capacity: ClassVar[bool] = False


class Capacity(Limit):
    """The limit that a problem's `weights` and `capacities` make. Only its wording is special."""

    is_capacity = True


def limit_title(limit: Limit) -> str:
    """Return the limit's name as it is shown."""
    return tr("capacity") if limit.is_capacity else limit.name


def as_limits(given: Any, shape: Shape) -> tuple[Limit, ...]:
    """Return the limits with full tables, in which no least is 0 and no most is infinity."""
    complaint = tr("limits must be a list of Limit.")
    limits = [given] if isinstance(given, Limit) else as_list(given, complaint)
    names: set[str] = set()
    for limit in limits:
        if not isinstance(limit, Limit):
            raise InputError(complaint)
        if not isinstance(limit.name, str) or not limit.name.strip():
            raise InputError(tr("Each limit needs a name."))
        if limit.name in names:
            raise InputError(tr("Two of the limits are named “{name}”.", name=limit.name))
        names.add(limit.name)
    if len(limits) > _MOST_LIMITS:
        raise InputError(
            tr(
                "The problem has {count} limits, and may have at most {most}. One limit already "
                "holds for every agent, each with its own least and most.",
                count=len(limits),
                most=_MOST_LIMITS,
            )
        )
    return tuple(_with_tables(limit, shape) for limit in limits)


def as_capacities(weights: Any, capacities: Any, shape: Shape) -> tuple[Floats, Floats]:
    """Return the weights by place and the capacities by agent, or raise InputError."""
    table = _as_weights(weights, shape, may_be_one_number=weights is None)
    most = as_vector("capacities", capacities, len(shape.agents))
    if (wrong := ~((most >= 0) & np.isfinite(most))).any():
        raise InputError(
            tr(
                "The capacity of agent {agent} is {value}; it must be a number, 0 or more.",
                agent=shape.agents[wrong.argmax()],
                value=number_text(most[wrong.argmax()]),
            )
        )
    return table, most


def _with_tables(limit: Limit, shape: Shape) -> Limit:
    try:
        if limit.least is None and limit.most is None:
            raise InputError(tr("it needs a least or a most."))
        if not isinstance(limit.if_used, bool | np.bool_):
            raise InputError(tr("if_used must be true or false."))
        weights = _as_weights(limit.weights, shape, may_be_one_number=True)
        least = as_amounts("least", limit.least, shape.agents, 0, MAX_MAGNITUDE)
        most = as_amounts("most", limit.most, shape.agents, np.inf, np.inf)
    except InputError as error:
        raise InputError(tr("Limit “{name}”: {cause}", name=limit.name, cause=error)) from None
    return Limit(limit.name, weights, least=least, most=most, if_used=bool(limit.if_used))


def _as_weights(given: Any, shape: Shape, may_be_one_number: bool) -> Floats:
    weights, size = as_floats("weights", 1 if given is None else given), shape.forbidden.shape
    if weights.shape == (len(shape.tasks),) or (may_be_one_number and weights.ndim == 0):
        weights = np.broadcast_to(weights, size).copy()
    require_shape("weights", weights, size)
    weights[shape.forbidden & np.isnan(weights)] = 0
    if (wrong := ~((weights >= 0) & (weights <= MAX_MAGNITUDE))).any():
        agent, task = np.argwhere(wrong)[0]
        raise InputError(
            tr(
                "The weight of task {task} on agent {agent} is {value}; it must be from 0 to 1e15.",
                task=shape.tasks[task],
                agent=shape.agents[agent],
                value=number_text(weights[agent, task]),
            )
        )
    return shape.by_place(weights)
