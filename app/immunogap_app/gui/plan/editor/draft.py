"""The problem as it is being edited, with the edits to its tables. It needs no Qt."""

import math
from dataclasses import dataclass, replace
from typing import Any, Literal, get_args

import numpy as np

from immunogap import InputError, Instance, Limit
from immunogap.language import tr
from immunogap.problem import Floats, Integers, Sense, check_size
from immunogap.problem.rules import Rule, capacity_of, rules_of
from immunogap.tables import Pasted
from immunogap_app.gui.plan.editor.parts import EMPTY_MEANS, Axis, Kind, Part, axes_of, kind_of

GroupKind = Literal["together", "apart"]
Group = tuple[int, ...]

_NEW = -1
_EDITED_RULES = {"forbidden", "limits", *get_args(Kind), *get_args(GroupKind)}


@dataclass(frozen=True, eq=False)
class Draft:
    """A problem that may be incomplete. Each edit returns a new draft.

    It has one entry for each task, however many agents the task needs.
    """

    name: str
    sense: Sense
    names: dict[Axis, tuple[str, ...]]
    tables: dict[Part, Floats]
    """Two-dimensional tables with NaN for an empty cell. An absent rule has no table."""
    limits: dict[str, bool]
    """The limits' names, each with whether its least holds only for an agent that is used."""
    groups: dict[GroupKind, tuple[Group, ...]]
    other_rules: tuple[Rule, ...]
    """The rules of the original problem that have no tab. They follow their tasks and agents."""
    origins: dict[Axis, Integers]
    """The index of each task and agent in the original problem, or −1 for a new one."""

    @classmethod
    def of(cls, problem: Instance) -> "Draft":
        """Return the draft of an existing problem."""
        firsts = problem.first_places
        tables: dict[Part, Floats] = {"costs": problem.open_costs[:, firsts]}
        if capacity_of(problem):
            tables["weights"] = problem.weights[:, firsts]
            tables["capacities"] = problem.capacities[:, None]
        tables["penalties"] = problem.penalties[firsts, None]
        if problem.fixed_costs.any():
            tables["fixed_costs"] = problem.fixed_costs[:, None]
        if problem.needs.max() > 1:
            tables["needs"] = problem.needs[:, None].astype(float)
        for limit in problem.limits:
            tables["ends", limit.name] = np.column_stack([limit.least, limit.most])
            weights = limit.weights[:, firsts]
            if (weights != weights[0]).any():
                tables["weights", limit.name] = weights
            elif (weights != 1).any():
                tables["task_weights", limit.name] = weights[:1].T
        return cls(
            problem.name,
            problem.sense,
            {"agents": problem.agents, "tasks": tuple(problem.tasks[first] for first in firsts)},
            tables,
            {limit.name: limit.if_used for limit in problem.limits},
            {"together": problem.together, "apart": problem.apart},
            tuple(rule for rule in rules_of(problem) if rule.key not in _EDITED_RULES),
            {"agents": np.arange(problem.agent_count), "tasks": np.arange(len(firsts))},
        )

    @classmethod
    def blank(cls, agents: int, tasks: int) -> "Draft":
        """Return a draft of this size whose cells are all empty."""
        one = cls.of(Instance([[0]], [[0]], [0], name=tr("New problem")))
        empty = {part: np.full_like(table, math.nan) for part, table in one.tables.items()}
        return replace(one, tables=empty).grown("agents", agents).grown("tasks", tasks)

    def problem(self) -> Instance:
        """Return the problem, or raise InputError if the draft is incomplete or invalid."""

        def column(part: Part) -> Floats | None:
            return self.tables[part][:, 0] if part in self.tables else None

        for part in self.tables:
            if gap := self._first_gap(part):
                in_limit = isinstance(part, tuple)
                raise InputError(
                    tr("Limit “{name}”: {cause}", name=part[1], cause=gap) if in_limit else gap
                )
        limits = []
        for name, if_used in self.limits.items():
            weights = self.tables.get(("weights", name), column(("task_weights", name)))
            least, most = self.tables["ends", name].T
            limits.append(Limit(name, weights, least=least, most=most, if_used=if_used))
        others: dict[str, Any] = {}
        for rule in self.other_rules:
            others |= rule.arguments(self.origins["tasks"], self.origins["agents"])
        return Instance(
            self.tables["costs"],
            self.tables.get("weights"),
            column("capacities"),
            self.sense,
            agents=self.names["agents"],
            tasks=self.names["tasks"],
            penalties=column("penalties"),
            name=self.name,
            limits=limits,
            together=self.groups["together"],
            apart=self.groups["apart"],
            fixed_costs=column("fixed_costs"),
            needs=column("needs"),
            **others,
        )

    def with_cells(self, part: Part, cells: tuple[Any, ...], values: Floats | float) -> "Draft":
        """Set these cells of a table, or raise InputError if it cannot hold the values."""
        kind = kind_of(part)
        if kind not in ("costs", "penalties") and np.less(values, 0).any():
            raise InputError(
                tr("Weights and capacities may not be negative.")
                if kind in ("weights", "task_weights", "capacities")
                else tr("The numbers of this table may not be negative.")
            )
        table = self.tables[part].copy()
        table[cells] = values
        if kind in EMPTY_MEANS:
            table[cells] = np.where(np.isnan(table), EMPTY_MEANS[kind], table)[cells]
        if kind == "needs" and ((table < 1) | (table != np.rint(table))).any():
            raise InputError(tr("A task needs a whole number of agents, 1 or more."))
        return replace(self, tables=self.tables | {part: table})

    def renamed(self, axis: Axis, first: int, new_names: list[str]) -> "Draft":
        """Give new names to the tasks or agents from index `first` on."""
        names = list(self.names[axis])
        names[first : first + len(new_names)] = [" ".join(name.split()) for name in new_names]
        if not all(names) or len(set(names)) < len(names):
            raise InputError(tr("Each task and each agent needs a name of its own."))
        return replace(self, names=self.names | {axis: tuple(names)})

    def grown(self, axis: Axis, size: int) -> "Draft":
        """Add numbered tasks or agents until there are at least `size`."""
        names, taken, number = list(self.names[axis]), set(self.names[axis]), len(self.names[axis])
        check_size(size, len(self.names["tasks" if axis == "agents" else "agents"]))
        sources = [*range(number), *[_NEW] * (size - number)]
        while len(names) < size:
            number += 1
            if str(number) not in taken:
                names.append(str(number))
        return self._rearranged(axis, tuple(names), sources)

    def without(self, axis: Axis, removed: set[int]) -> "Draft":
        """Remove the tasks or agents with these indices."""
        kept = [index for index in range(len(self.names[axis])) if index not in removed]
        if not kept:
            raise InputError(tr("A problem needs at least one agent and one task."))
        return self._rearranged(axis, tuple(self.names[axis][index] for index in kept), kept)

    def with_only(self, axis: Axis, names: list[str]) -> "Draft":
        """Keep or add just these names. One that is there already keeps its numbers and rules."""
        check_size(len(names), len(self.names["tasks" if axis == "agents" else "agents"]))
        sources = self._places(axis, names)
        return self._rearranged(axis, tuple(names), sources).renamed(axis, 0, names)

    def with_named_cells(self, part: Part, block: Pasted) -> "Draft":
        """Put a block's values where its labels say. Every label must be a known name."""
        rows = self._places("agents", block.row_names or [])
        columns = self._places("tasks", block.column_names or [])
        if len(set(rows)) * len(set(columns)) < block.values.size:
            raise InputError(tr("Each task and each agent needs a name of its own."))
        return self.with_cells(part, tuple(np.ix_(rows, columns)), block.values)

    def _places(self, axis: Axis, names: list[str]) -> list[int]:
        places = {name: place for place, name in enumerate(self.names[axis])}
        return [places.get(name, _NEW) for name in names]

    def with_block(self, part: Part, row: int, column: int, block: Pasted) -> "Draft":
        """Paste a block at this cell. The tables grow to hold it."""
        down, across = axes_of(part)
        values, row_names = block.values, block.row_names
        if across is None and column + values.shape[1] > self.tables[part].shape[1]:
            if len(values) > 1:
                raise InputError(tr("Paste one row or one column here."))
            values, row_names = values.T, block.column_names
        draft = self.grown(down, row + len(values))._relabelled(down, row, row_names or [])
        if across:
            draft = draft.grown(across, column + values.shape[1])
            draft = draft._relabelled(across, column, block.column_names or [])
        cells = slice(row, row + len(values)), slice(column, column + values.shape[1])
        return draft.with_cells(part, cells, values)

    def _relabelled(self, axis: Axis, first: int, labels: list[str]) -> "Draft":
        """Take pasted labels as names. A name that moves takes its numbers and rules along."""
        old, names = self.names[axis], self.renamed(axis, first, labels).names[axis]
        indices, staying = {name: index for index, name in enumerate(old)}, set(names)
        sources = [
            indices.get(name, _NEW if old[index] in staying else index)
            for index, name in enumerate(names)
        ]
        return self._rearranged(axis, names, sources)

    def _rearranged(self, axis: Axis, names: tuple[str, ...], sources: list[int]) -> "Draft":
        """Lay an axis out anew. `sources` gives each name's index so far, or `_NEW`."""
        tables, groups = dict(self.tables), self.groups
        for part, table in self.tables.items():
            if axis in axes_of(part):
                along = axes_of(part).index(axis)
                lines = np.moveaxis(table, along, 0)
                # The line for a new entry comes last, where _NEW finds it.
                lines = np.vstack([lines, _new_line(part, lines)])[sources]
                tables[part] = np.moveaxis(lines, 0, along)
        if axis == "tasks":
            now = {source: index for index, source in enumerate(sources)}
            for kind, listed in self.groups.items():
                moved = (tuple(sorted(now[t] for t in group if t in now)) for group in listed)
                groups = groups | {kind: tuple(group for group in moved if len(group) > 1)}
        origins = self.origins | {axis: np.append(self.origins[axis], _NEW)[sources]}
        return replace(
            self, names=self.names | {axis: names}, tables=tables, groups=groups, origins=origins
        )

    def _first_gap(self, part: Part) -> str | None:
        """Return a message about the first cell that has yet to be filled in, if there is one."""
        kind, empty = kind_of(part), np.isnan(self.tables[part])
        if kind == "weights":
            empty &= ~np.isnan(self.tables["costs"])
        if kind in ("costs", "penalties") or not empty.any():
            return None
        row, column = np.argwhere(empty)[0]
        name = self.names[axes_of(part)[0]][row]
        if kind == "weights":
            task = self.names["tasks"][column]
            return tr(
                "Task {task} has a cost on agent {agent}, but no weight.", task=task, agent=name
            )
        return {
            "capacities": tr("Agent {agent} has no capacity.", agent=name),
            "task_weights": tr("Task {task} has no weight.", task=name),
            "fixed_costs": tr("Agent {agent} has no fixed cost. Enter 0 for none.", agent=name),
            "ends": tr(
                "Enter the least and the most of agent {agent}, or clear the cell for none.",
                agent=name,
            ),
        }[kind]


def _new_line(part: Part, lines: Floats) -> Floats:
    """Return a newcomer's cells, which are empty unless all the others share a rule's value."""
    kind = kind_of(part)
    unknown = 1 if kind == "needs" else math.nan
    return np.where((kind in EMPTY_MEANS) & (lines == lines[0]).all(axis=0), lines[0], unknown)
