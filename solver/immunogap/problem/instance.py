"""One Generalized Assignment Problem, in the user's own units."""

from collections.abc import Iterable
from dataclasses import dataclass, fields
from dataclasses import replace as replace_fields
from functools import cached_property
from typing import Any, Literal

import numpy as np

from immunogap.errors import InputError
from immunogap.language import number_text, tr
from immunogap.problem.arguments import (
    MAX_MAGNITUDE,
    as_floats,
    as_mask,
    as_names,
    as_vector,
    check_size,
    require_shape,
)
from immunogap.problem.arrays import Flags, Floats, Integers, read_only
from immunogap.problem.rules import (
    CAPACITY,
    Groups,
    Limit,
    as_fixed_costs,
    as_groups,
    as_limits,
    as_needs,
    check_groups,
)
from immunogap.validation import require_choice

Sense = Literal["min", "max"]
SENSES: tuple[Sense, ...] = ("min", "max")


@dataclass(frozen=True, init=False, eq=False, repr=False)
class Instance:
    """Give each task to one agent, within capacities, at least cost or greatest profit.

    Matrices are agents × tasks; `weights` may also be one weight a task, and without it each task
    counts 1. A pair is forbidden where `forbidden` is true or its cost is None or NaN. A task whose
    entry in `penalties` is a number may be left out at that price. Agents and tasks without names
    are numbered from 1.

    A task that `needs` k agents becomes k consecutive *places*, which share its name and numbers.
    `tasks` and every table of the finished problem have an entry for each place.
    """

    costs: Floats
    weights: Floats
    capacities: Floats
    """Both are all 0 in a problem that has other rules and no capacities."""
    sense: Sense
    agents: tuple[str, ...]
    tasks: tuple[str, ...]
    forbidden: Flags
    penalties: Floats
    name: str
    limits: tuple[Limit, ...]
    """With their weights as agents × places, and a least and a most for every agent."""
    together: Groups
    apart: Groups
    fixed_costs: Floats
    needs: Integers
    """This and the indices in the groups count tasks, not places."""

    def __init__(
        self,
        costs: Any,
        weights: Any = None,
        capacities: Any = None,
        sense: Sense = "min",
        *,
        agents: Iterable[str] | None = None,
        tasks: Iterable[str] | None = None,
        forbidden: Any = None,
        penalties: Any = None,
        name: str = "",
        limits: Iterable[Limit] | None = None,
        together: Iterable[Iterable[str | int]] | None = None,
        apart: Iterable[Iterable[str | int]] | None = None,
        fixed_costs: Any = None,
        needs: Any = None,
    ) -> None:
        require_choice("sense", sense, SENSES)
        costs = as_floats("costs", costs)
        if costs.ndim != 2:
            raise InputError(tr("costs must be a table: a row an agent, a column a task."))
        agent_count, task_count = shape = costs.shape
        check_size(agent_count, task_count)
        agent_names, task_names = (
            as_names("agents", agents, agent_count),
            as_names("tasks", tasks, task_count),
        )
        counts = as_needs(needs, task_names, agent_count)
        check_size(agent_count, int(counts.sum()))
        barred = np.isnan(costs) | as_mask(forbidden, shape)
        costs[barred] = 0
        rules = limits, together, apart, fixed_costs, needs
        weights, capacities = _capacity_tables(weights, capacities, barred, rules)
        if penalties is None:
            penalties = np.full(task_count, np.nan)

        def by_place(table: Any) -> Any:
            return read_only(np.repeat(table, counts, axis=-1) if counts.max() > 1 else table)

        self.__dict__.update(
            costs=by_place(costs),
            weights=by_place(weights),
            capacities=capacities,
            sense=sense,
            agents=agent_names,
            tasks=tuple(task for task, k in zip(task_names, counts, strict=True) for _ in range(k)),
            forbidden=by_place(barred),
            penalties=by_place(as_vector("penalties", penalties, task_count)),
            name=str(name),
            limits=tuple(
                replace_fields(limit, weights=by_place(limit.weights))
                for limit in as_limits(limits, barred, agent_names, task_names)
            ),
            together=as_groups("together", together, task_names),
            apart=as_groups("apart", apart, task_names),
            fixed_costs=as_fixed_costs(fixed_costs, agent_names),
            needs=counts,
        )
        check_groups(self.together, self.apart, counts, task_names)
        self._check_values()

    @property
    def agent_count(self) -> int:
        return len(self.agents)

    @property
    def task_count(self) -> int:
        """The length of a plan: one for each place."""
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

    @property
    def has_capacities(self) -> bool:
        return bool(self.capacities.any() or self.weights.any())

    @cached_property
    def first_places(self) -> Integers:
        """For each task, the index of its first place."""
        return read_only(np.cumsum(self.needs) - self.needs)

    @cached_property
    def all_limits(self) -> tuple[Limit, ...]:
        """The capacities as a limit, unless the problem has none, and then the other limits."""
        if self.limits and not self.has_capacities:
            return self.limits
        least = read_only(np.zeros(self.agent_count))
        return (Limit(CAPACITY, self.weights, least=least, most=self.capacities), *self.limits)

    def replace(self, **changes: Any) -> "Instance":
        """A copy with some arguments changed. Tables may be by task or, as here, by place."""
        arguments = {field.name: getattr(self, field.name) for field in fields(self)}
        # Keeps a pair forbidden, rather than free of cost, if only the mask is replaced.
        arguments |= {"costs": self.open_costs} | changes
        return Instance(**{key: self._by_task(key, value) for key, value in arguments.items()})

    def __repr__(self) -> str:
        size = f"{self.agent_count} agents × {len(self.needs)} tasks"
        return f"<Instance {self.name!r}: {size}, {self.sense}>"

    def _by_task(self, argument: str, value: Any) -> Any:
        """An argument that has an entry for each place, with only the first place of each task."""
        if len(self.needs) == self.task_count or value is None:
            return value
        if argument == "limits":
            return [
                replace_fields(each, weights=self._by_task("weights", each.weights))
                if isinstance(each, Limit)
                else each
                for each in value
            ]
        if argument not in ("costs", "weights", "forbidden", "penalties", "tasks"):
            return value
        table = np.array(list(value), object) if argument == "tasks" else as_floats(argument, value)
        if table.shape[-1:] != (self.task_count,):
            return table
        firsts = table[..., self.first_places]
        if not np.array_equal(np.repeat(firsts, self.needs, -1), table, argument != "tasks"):
            raise InputError(
                tr("{argument} must be the same for all the places of a task.", argument=argument)
            )
        return firsts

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


def _capacity_tables(
    weights: Any, capacities: Any, barred: Flags, rules: tuple[Any, ...]
) -> tuple[Floats, Floats]:
    agent_count, task_count = barred.shape
    if capacities is None:
        if weights is not None or all(rule is None for rule in rules):
            raise InputError(tr("The capacities are missing."))
        weights, capacities = np.zeros(barred.shape), np.zeros(agent_count)
    table = np.ones(barred.shape) if weights is None else as_floats("weights", weights)
    if table.shape == (task_count,):
        table = np.tile(table, (agent_count, 1))
    require_shape("weights", table, barred.shape)
    table[barred & np.isnan(table)] = 0
    return table, as_vector("capacities", capacities, agent_count)
