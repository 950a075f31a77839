"""Builds the problem that a mapping describes, and says what was left unread."""

from dataclasses import replace
from typing import Any

import numpy as np

from immunogap.errors import InputError
from immunogap.language import tr
from immunogap.problem.arrays import Flags, Floats
from immunogap.problem.instance import Instance
from immunogap.problem.rules.limit import Limit
from immunogap.tables.apply.accounting import unread_notes
from immunogap.tables.apply.amounts import Amounts
from immunogap.tables.apply.calculation import check_calculated
from immunogap.tables.apply.filling import Filled, Filler
from immunogap.tables.apply.groups import choice_costs, groups_in
from immunogap.tables.apply.lining_up import Liner
from immunogap.tables.apply.naming import make_rosters
from immunogap.tables.apply.rates import Weights, multiplied
from immunogap.tables.apply.slips import marker_notes
from immunogap.tables.apply.unseen import unseen_notes
from immunogap.tables.mapping import (
    BOUNDS,
    GROUPS,
    NAMES,
    NUMERIC,
    OF_LIMITS,
    SKIPPED,
    Mapping,
    Note,
    Range,
    Role,
)
from immunogap.tables.sheet import Book, fault_at


def apply_mapping(book: Book, mapping: Mapping) -> tuple[Instance, list[Note]]:
    """A fault that has a place is a `CellError`."""
    _check_ranges(book, mapping)
    doubtful = check_calculated(book, mapping)
    require_parts(mapping)
    builder = _Builder(book, mapping)
    problem = builder.build()
    unread, markers = unread_notes(book, mapping, problem)
    written = builder.written_costs
    slips = marker_notes(written.values, written.cell, markers) if written else []
    return problem, [*doubtful, *builder.notes, *slips, *unseen_notes(book, mapping), *unread]


def _check_ranges(book: Book, mapping: Mapping) -> None:
    for each in mapping.ranges:
        area = each.area
        if area and area.sheet not in book:
            raise InputError(tr("The file has no sheet “{sheet}”.", sheet=area.sheet))
        if area and not book[area.sheet].area.contains(area):
            raise InputError(tr("The table ends before {place}.", place=area.place))
        if area and each.role in NAMES and min(area.shape) > 1:
            raise fault_at(area, tr("names must be in one row or one column."))


def require_parts(mapping: Mapping) -> None:
    if not mapping.of(Role.COSTS, Role.CHOICES):
        raise InputError(tr("No costs were found: no profits, ranks or choices either."))
    if not mapping.of(*BOUNDS, *GROUPS, Role.NEEDS, Role.FIXED_COSTS):
        raise InputError(tr("No capacities were found: nothing says how much an agent can take."))


class _Builder:
    def __init__(self, book: Book, mapping: Mapping) -> None:
        self.mapping, self.notes = mapping, list[Note]()
        self.written_costs: Filled | None = None
        self.weights: list[Weights] = []
        liner = Liner(book, mapping)
        self.placed = {
            each: liner.place(each, each.area)
            for each in mapping.ranges
            if each.area and each.role not in (*NAMES, *SKIPPED)
        }
        numeric = {each: placed for each, placed in self.placed.items() if each.role in NUMERIC}
        self.amounts = Amounts(numeric, mapping.decimal_mark, self.notes)
        rosters = make_rosters(mapping, liner, list(self.placed.values()), self.notes)
        self.tasks, self.agents = rosters[Role.TASKS], rosters[Role.AGENTS]
        self.shape = self.agents.size, self.tasks.size
        self.filler = Filler(self.placed, rosters, mapping.agents_as)

    def build(self) -> Instance:
        mapping = self.mapping
        money = self.amounts.in_one_unit(mapping.of(Role.COSTS, Role.PENALTIES, Role.FIXED_COSTS))
        costs = self._costs(money)
        arguments: dict[str, Any] = {"limits": []}
        for name in dict.fromkeys(each.limit for each in mapping.of(*OF_LIMITS)):
            limit = self._limit(name, ~np.isnan(costs))
            if not name and limit.least is None and np.isfinite(limit.most).all():
                arguments |= {"weights": limit.weights, "capacities": limit.most}
            else:
                arguments["limits"].append(replace(limit, name=name or tr("load")))
        if rates := mapping.of(Role.COSTS):
            costs = multiplied(costs, rates, self.weights, self.notes)
        needs = self._filled(self.amounts.in_one_unit(mapping.of(Role.NEEDS)), Role.NEEDS)
        self._refuse(
            needs,
            (needs.values < 1) | (needs.values % 1 > 0),
            tr("expected a whole number, 1 or more."),
        )
        fixed = self._filled(money, Role.FIXED_COSTS, negative=False)
        for role in GROUPS:
            ranges = [self.placed[each] for each in mapping.of(role)]
            arguments[role.value] = groups = groups_in(ranges, self.tasks)
            if groups and all(len(set(group)) < 2 for group in groups):
                area = ranges[0].area
                text = tr("No two tasks share a group in {place}.", place=area.place)
                self.notes.append(Note(text, area))
        return Instance(
            costs,
            sense=mapping.sense,
            penalties=self._by_task(self._filled(money, Role.PENALTIES)),
            needs=np.nan_to_num(self._by_task(needs), nan=1),
            fixed_costs=self._by_agent(fixed),
            agents=self.agents.names or None,
            tasks=self.tasks.names or None,
            **arguments,
        )

    def _costs(self, money: dict[Range, Floats]) -> Floats:
        if choices := [self.placed[each] for each in self.mapping.of(Role.CHOICES)]:
            if self.mapping.of(Role.COSTS):
                raise fault_at(choices[0].area, tr("there cannot be both choices and costs."))
            return choice_costs(choices, self.tasks, self.agents)
        filled = self._filled(money, Role.COSTS)
        costs = np.broadcast_to(filled.values, self.shape).copy()
        costs[np.isinf(costs) | (costs == self.mapping.forbidden_value)] = np.nan
        self.written_costs = replace(filled, values=costs)
        return costs

    def _limit(self, name: str, allowed: Flags) -> Limit:
        ranges = [each for each in self.mapping.of(*OF_LIMITS) if each.limit == name]
        roles = {each.role for each in ranges}
        place = next((each.area for each in ranges if each.area), self.agents.source)
        if not roles & set(BOUNDS):
            raise fault_at(place, tr("these weights have no capacity and no least."))
        if {Role.LEAST, Role.LEAST_IF_USED} <= roles:
            raise fault_at(place, tr("a limit can have only one kind of least."))
        numbers, unit = self.amounts.with_unit(ranges)
        weights = None
        if Role.WEIGHTS in roles:
            filled = self._filled(numbers, Role.WEIGHTS, negative=True)
            weights = np.broadcast_to(filled.values, self.shape).copy()
            unusable = ~(np.isfinite(weights) & (weights >= 0))
            self._refuse(filled, allowed & np.isnan(weights), tr("the weight is missing."))
            self._refuse(filled, allowed & unusable, tr("expected a number, 0 or more."))
            weights[unusable] = 0
            source = next(each for each in ranges if each.role is Role.WEIGHTS)
            self.weights.append(Weights(source, weights, unit))
        most = self._filled(numbers, Role.MOST, negative=False)
        if not name and Role.MOST in roles:
            for agent in np.flatnonzero(np.isnan(self._by_agent(most)))[:1].tolist():
                cause = tr(
                    "the capacity of agent {agent} is missing.", agent=self.agents.name(agent)
                )
                raise self.filler.missing(most, agent, 0, cause)
        elif most.sources:
            self._require_all_agents(most)
        least = next((role for role in BOUNDS[1:] if role in roles), None)
        return Limit(
            name,
            weights,
            least=least and self._by_agent(self._filled(numbers, least, negative=False)),
            most=self._by_agent(most),
            if_used=least is Role.LEAST_IF_USED,
        )

    def _require_all_agents(self, most: Filled) -> None:
        """A blank cell sets no end, but an agent that is not even listed is a slip."""
        for agent in range(self.agents.size):
            if np.isnan(self._by_agent(most)[agent]) and most.cell(agent, 0) is None:
                raise self.filler.missing(most, agent, 0, "")

    def _filled(self, numbers: dict[Range, Floats], role: Role, negative: bool = True) -> Filled:
        filled = self.filler.fill({r: values for r, values in numbers.items() if r.role is role})
        if not negative:
            self._refuse(filled, filled.values < 0, tr("this may not be negative."))
        return filled

    def _refuse(self, filled: Filled, wrong: Flags, cause: str) -> None:
        for agent, task in np.argwhere(wrong)[:1].tolist():
            if not filled.sources:
                raise InputError(tr("A number that was typed in: {cause}", cause=cause))
            raise self.filler.missing(filled, agent, task, cause)

    def _by_agent(self, filled: Filled) -> Floats:
        return np.broadcast_to(filled.values[:, 0], self.agents.size)

    def _by_task(self, filled: Filled) -> Floats:
        return np.broadcast_to(filled.values[0], self.tasks.size)
