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
    Shape,
    as_floats,
    as_mask,
    as_names,
    check_size,
)
from immunogap.problem.arrays import Flags, Floats, Integers, read_only
from immunogap.problem.rules import RULE_KINDS
from immunogap.problem.rules.groups import Groups
from immunogap.problem.rules.limit import Capacity, Limit
from immunogap.problem.rules.needs import as_needs
from immunogap.problem.rules.rule import Rule, rules_of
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
    """The capacities. They and the weights are all 0 in a problem that has only other rules."""
    sense: Sense
    agents: tuple[str, ...]
    tasks: tuple[str, ...]
    forbidden: Flags
    penalties: Floats
    name: str
    limits: tuple[Limit, ...]
    """The limits, with weights as agents × places, and a least and a most for every agent."""
    together: Groups
    apart: Groups
    fixed_costs: Floats
    needs: Integers
    """The number of agents for each task. Here, and in groups and pins, indices count tasks."""
    pinned: tuple[tuple[int, int], ...]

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
        pinned: Iterable[tuple[str | int, str | int]] | None = None,
    ) -> None:
        require_choice("sense", sense, SENSES)
        costs = as_floats("costs", costs)
        shape = _shape_of(costs, agents, tasks, forbidden, needs)
        costs[shape.forbidden] = 0
        _check_costs(costs, shape)
        self.__dict__.update(
            costs=shape.by_place(costs),
            sense=sense,
            agents=shape.agents,
            tasks=tuple(shape.by_place(np.array(shape.tasks, object))),
            name=str(name),
        )
        given = {
            "weights": weights,
            "capacities": capacities,
            "penalties": penalties,
            "limits": limits,
            "together": together,
            "apart": apart,
            "fixed_costs": fixed_costs,
            "needs": needs,
            "pinned": pinned,
        }
        for kind in RULE_KINDS:
            self.__dict__.update(kind.checked(given, shape))
        for rule in rules_of(self):
            rule.check_against_others()

    @property
    def agent_count(self) -> int:
        """The number of agents."""
        return len(self.agents)

    @property
    def task_count(self) -> int:
        """The number of places, which is the length of a plan."""
        return len(self.tasks)

    @property
    def sign(self) -> int:
        """The factor, 1 or −1, that turns an objective into a cost to minimise."""
        return 1 if self.sense == "min" else -1

    @property
    def optional(self) -> Flags:
        """For each place, whether it may be left out."""
        return ~np.isnan(self.penalties)

    @property
    def open_costs(self) -> Floats:
        """The costs, with NaN for each forbidden pair."""
        return np.where(self.forbidden, np.nan, self.costs)

    @cached_property
    def has_capacities(self) -> bool:
        """Whether any weight or capacity is above 0."""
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
        return (Capacity("capacity", self.weights, least=least, most=self.capacities), *self.limits)

    @cached_property
    def _kinds_in_force(self) -> list[type[Rule]]:
        # Keeping the rules themselves would make a cycle, and so hold large tables in memory.
        return [kind for kind in RULE_KINDS if kind(self).is_in_force]

    def replace(self, **changes: Any) -> "Instance":
        """Return a copy with some arguments changed. Tables may be by task or by place."""
        arguments = {field.name: getattr(self, field.name) for field in fields(self)}
        # Keeps a pair forbidden, rather than free of cost, if only the mask is replaced.
        arguments |= {"costs": self.open_costs} | changes
        return Instance(**{key: self._by_task(key, value) for key, value in arguments.items()})

    def __repr__(self) -> str:
        size = f"{self.agent_count} agents × {len(self.needs)} tasks"
        return f"<Instance {self.name!r}: {size}, {self.sense}>"

    def _by_task(self, argument: str, value: Any) -> Any:
        """Cut an argument that has an entry for each place down to one entry for each task."""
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


def _shape_of(costs: Floats, agents: Any, tasks: Any, forbidden: Any, needs: Any) -> Shape:
    if costs.ndim != 2:
        raise InputError(tr("costs must be a table: a row an agent, a column a task."))
    agent_count, task_count = costs.shape
    check_size(agent_count, task_count)
    agents, tasks = as_names("agents", agents, agent_count), as_names("tasks", tasks, task_count)
    needs = as_needs(needs, tasks, agent_count)
    check_size(agent_count, int(needs.sum()))
    return Shape(agents, tasks, np.isnan(costs) | as_mask(forbidden, costs.shape), needs)


def _check_costs(costs: Floats, shape: Shape) -> None:
    if (wrong := np.abs(costs) > MAX_MAGNITUDE).any():
        agent, task = np.argwhere(wrong)[0]
        raise InputError(
            tr(
                "The cost of task {task} on agent {agent} is {value}; "
                "it must be between -1e15 and 1e15.",
                task=shape.tasks[task],
                agent=shape.agents[agent],
                value=number_text(costs[agent, task]),
            )
        )
