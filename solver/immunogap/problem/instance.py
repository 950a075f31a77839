"""One Generalized Assignment Problem, in the user's own units."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from immunogap.errors import InputError
from immunogap.language import number_text, tr
from immunogap.problem.arrays import Flags, Floats, read_only
from immunogap.validation import require_choice

Sense = Literal["min", "max"]
SENSES: tuple[Sense, ...] = ("min", "max")

MAX_PAIRS = 20_000_000
# Above this a float no longer holds every whole number.
MAX_MAGNITUDE = 1e15


@dataclass(frozen=True, init=False, eq=False, repr=False)
class Instance:
    """Give each task to one agent, within capacities, at least cost or greatest profit.

    Matrices are agents × tasks; `weights` may also be one weight a task. A pair is forbidden where
    `forbidden` is true or its cost is None or NaN. A task whose entry in `penalties` is a number
    may be left out at that price. Agents and tasks without names are numbered from 1.
    """

    costs: Floats
    weights: Floats
    capacities: Floats
    sense: Sense
    agents: tuple[str, ...]
    tasks: tuple[str, ...]
    forbidden: Flags
    penalties: Floats
    name: str

    def __init__(
        self,
        costs: Any,
        weights: Any,
        capacities: Any,
        sense: Sense = "min",
        *,
        agents: Iterable[str] | None = None,
        tasks: Iterable[str] | None = None,
        forbidden: Any = None,
        penalties: Any = None,
        name: str = "",
    ) -> None:
        require_choice("sense", sense, SENSES)
        costs = as_floats("costs", costs)
        if costs.ndim != 2:
            raise InputError(tr("costs must be a table: a row an agent, a column a task."))
        agent_count, task_count = shape = costs.shape
        check_size(agent_count, task_count)
        weights = as_floats("weights", weights)
        if weights.shape == (task_count,):
            weights = np.tile(weights, (agent_count, 1))
        _require_shape("weights", weights, shape)
        barred = np.isnan(costs) | _mask(forbidden, shape)
        costs[barred] = 0
        weights[barred & np.isnan(weights)] = 0
        if penalties is None:
            penalties = np.full(task_count, np.nan)
        self.__dict__.update(
            costs=read_only(costs),
            weights=read_only(weights),
            capacities=_vector("capacities", capacities, agent_count),
            sense=sense,
            agents=_names("agents", agents, agent_count),
            tasks=_names("tasks", tasks, task_count),
            forbidden=read_only(barred),
            penalties=_vector("penalties", penalties, task_count),
            name=str(name),
        )
        self._check_values()

    @property
    def agent_count(self) -> int:
        return len(self.agents)

    @property
    def task_count(self) -> int:
        return len(self.tasks)

    @property
    def sign(self) -> int:
        """An objective times this is a cost to minimise."""
        return 1 if self.sense == "min" else -1

    @property
    def optional(self) -> Flags:
        """For each task, whether it may be left out."""
        return ~np.isnan(self.penalties)

    @property
    def open_costs(self) -> Floats:
        """The costs, with NaN for each forbidden pair."""
        return np.where(self.forbidden, np.nan, self.costs)

    def replace(self, **changes: Any) -> "Instance":
        """A copy with some arguments changed."""
        arguments = {field: getattr(self, field) for field in self.__dataclass_fields__}
        # Keeps a pair forbidden, rather than free of cost, if only the mask is replaced.
        arguments["costs"] = self.open_costs
        return Instance(**(arguments | changes))

    def __repr__(self) -> str:
        size = f"{self.agent_count} agents × {self.task_count} tasks"
        return f"<Instance {self.name!r}: {size}, {self.sense}>"

    def _check_values(self) -> None:
        for agent, task in np.argwhere(~(np.abs(self.costs) <= MAX_MAGNITUDE))[:1]:
            raise InputError(
                tr(
                    "The cost of task {task} on agent {agent} is {value}; "
                    "it must be between -1e15 and 1e15.",
                    task=self.tasks[task],
                    agent=self.agents[agent],
                    value=number_text(self.costs[agent, task]),
                )
            )
        usable = (self.weights >= 0) & (self.weights <= MAX_MAGNITUDE)
        for agent, task in np.argwhere(~usable)[:1]:
            raise InputError(
                tr(
                    "The weight of task {task} on agent {agent} is {value}; "
                    "it must be from 0 to 1e15.",
                    task=self.tasks[task],
                    agent=self.agents[agent],
                    value=number_text(self.weights[agent, task]),
                )
            )
        for agent in np.flatnonzero(~((self.capacities >= 0) & np.isfinite(self.capacities)))[:1]:
            raise InputError(
                tr(
                    "The capacity of agent {agent} is {value}; it must be a number, 0 or more.",
                    agent=self.agents[agent],
                    value=number_text(self.capacities[agent]),
                )
            )
        for task in np.flatnonzero(np.abs(self.penalties) > MAX_MAGNITUDE)[:1]:
            raise InputError(
                tr(
                    "The penalty of task {task} is {value}; it must be between -1e15 and 1e15.",
                    task=self.tasks[task],
                    value=number_text(self.penalties[task]),
                )
            )


def check_size(agent_count: int, task_count: int) -> None:
    """Refuse an empty or oversized problem; readers call this before they allocate."""
    if agent_count < 1 or task_count < 1:
        raise InputError(tr("A problem needs at least one agent and one task."))
    if agent_count * task_count > MAX_PAIRS:
        raise InputError(
            tr(
                "{agents} agents × {tasks} tasks is more than the limit of {limit:,} pairs.",
                agents=agent_count,
                tasks=task_count,
                limit=MAX_PAIRS,
            )
        )


def as_floats(argument: str, values: Any) -> Floats:
    try:
        if isinstance(values, np.ndarray) and values.dtype == np.float32:
            # By way of text, so that a single-precision 0.1 stays 0.1.
            values = values.astype(str)
        return np.array(values, dtype=np.float64, order="C")
    except (TypeError, ValueError, OverflowError) as error:
        raise InputError(
            tr(
                "{argument} must hold only numbers, in rows of equal length ({cause}).",
                argument=argument,
                cause=error,
            )
        ) from None


def _require_shape(argument: str, array: Floats, shape: tuple[int, ...]) -> None:
    if array.shape != shape:
        raise InputError(
            tr(
                "{argument} has size {found}, but the costs call for {expected}.",
                argument=argument,
                found=" × ".join(map(str, array.shape)) or tr("of a single value"),
                expected=" × ".join(map(str, shape)),
            )
        )


def _vector(argument: str, values: Any, length: int) -> Floats:
    array = as_floats(argument, values)
    _require_shape(argument, array, (length,))
    return read_only(array)


def _mask(forbidden: Any, shape: tuple[int, ...]) -> Flags:
    if forbidden is None:
        return np.zeros(shape, dtype=bool)
    mask = as_floats("forbidden", forbidden)
    _require_shape("forbidden", mask, shape)
    if not ((mask == 0) | (mask == 1)).all():
        raise InputError(tr("forbidden must hold only true and false."))
    return mask.astype(bool)


def _names(argument: str, given: Iterable[str] | None, count: int) -> tuple[str, ...]:
    if given is None:
        return tuple(str(number) for number in range(1, count + 1))
    is_list = isinstance(given, Iterable) and not isinstance(given, str)
    names = tuple("" if name is None else str(name) for name in given) if is_list else ()
    if len(names) != count:
        raise InputError(
            tr("{argument} must be a list of {count} names.", argument=argument, count=count)
        )
    for name, uses in Counter(names).items():
        if not name.strip():
            place = names.index(name) + 1
            raise InputError(
                tr("Name {place} of the {argument} is empty.", place=place, argument=argument)
            )
        if uses > 1:
            raise InputError(
                tr("Two of the {argument} are named “{name}”.", argument=argument, name=name)
            )
    return names
