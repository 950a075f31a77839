"""Settles who the tasks and the agents are. The costs decide; lists of names fill in."""

from dataclasses import replace

import numpy as np

from immunogap.errors import InputError
from immunogap.language import tr
from immunogap.problem.arguments import check_size
from immunogap.tables.apply.filling import sides_of
from immunogap.tables.apply.lining_up import Labels, Liner, Placed
from immunogap.tables.apply.roster import Roster
from immunogap.tables.apply.slips import spelling_notes
from immunogap.tables.cells import name_in
from immunogap.tables.mapping import NAMES, NUMERIC, Mapping, Note, Role
from immunogap.tables.sheet import Kind

_ORDER = (Role.COSTS, Role.CHOICES, Role.WEIGHTS, Role.MOST)


def make_rosters(
    mapping: Mapping, liner: Liner, placed: list[Placed], notes: list[Note]
) -> dict[Role, Roster]:
    placed = sorted(placed, key=lambda each: (*_ORDER, each.source.role).index(each.source.role))
    rosters = {side: _roster(side, mapping, liner, placed) for side in NAMES}
    if pairs := next((p for p in placed if p.source.role is Role.COSTS and p.holds_pairs), None):
        notes += spelling_notes(pairs)
        notes += _add_idle_agents(rosters[Role.AGENTS], placed)
    for cell in liner.unmatched(placed[0]) if placed else ():
        name = placed[0].sheet.text(cell.top, cell.left)
        if all(roster.find(name) is None for roster in rosters.values()):
            text = tr(
                "“{name}” ({place}) has no costs, and was not read.", name=name, place=cell.place
            )
            notes.append(Note(text, cell))
            break
    check_size(rosters[Role.AGENTS].size, rosters[Role.TASKS].size)
    for each in placed:  # so that costs without names get those of the weights or capacities
        for side, labels in each.labels.items():
            rosters[side].places(labels)
    return rosters


def _roster(side: Role, mapping: Mapping, liner: Liner, placed: list[Placed]) -> Roster:
    for first in placed:
        if side in first.labels:
            roster = Roster(first.labels[side].area)
            for each in placed:
                if (
                    each.source.role is first.source.role
                    and side in each.labels
                    and (each is first or each.source.role is Role.COSTS)
                ):
                    roster.add(each.labels[side])
            return roster
        if first.source.role in NUMERIC:
            axis = sides_of(first, mapping.agents_as, {}).get(side)
            if axis is not None:
                return Roster(first.area, first.codes.shape[axis])
    for area in mapping.areas(side)[:1]:
        roster = Roster(area)
        roster.add(liner.listed(area))
        return roster
    choices = [each for each in placed if each.source.role is Role.CHOICES]
    if choices and side is Role.AGENTS:
        return _chosen_agents(choices)
    if placed and all(
        each.codes.size == 1
        for each in placed
        if side is Role.TASKS or each.source.role is Role.MOST
    ):
        return Roster(placed[0].area, 1)
    raise InputError(
        tr("No agents were found.") if side is Role.AGENTS else tr("No tasks were found.")
    )


def _chosen_agents(choices: list[Placed]) -> Roster:
    """With no list of agents, they are all those that were chosen."""
    roster = Roster(choices[0].area)
    for each in choices:
        for column, codes in zip(each.columns.tolist(), each.codes.T, strict=True):
            filled = each.sheet.kind_of_code[codes] > Kind.GAP
            places: dict[str, int] = {}
            names = (name_in(each.sheet.values[code]) for code in codes[filled])
            indices = np.array([places.setdefault(name, len(places)) for name in names], np.int64)
            area = replace(each.area, left=column, right=column + 1)
            roster.add(Labels(area, 0, each.rows[filled], list(places), indices))
    return roster


def _add_idle_agents(agents: Roster, placed: list[Placed]) -> list[Note]:
    """A table of pairs may leave out an agent that has a capacity."""
    lists = [
        each.labels[Role.AGENTS] for each in placed if each.source.role is Role.MOST and each.labels
    ]
    return [
        Note(
            tr(
                "Agent “{name}” ({place}) is in no pair, so it can take no task.",
                name=agents.name(place),
                place=agents.cell(place).place,
            ),
            agents.cell(place),
        )
        for labels in lists
        for place in agents.add(labels)
    ]
