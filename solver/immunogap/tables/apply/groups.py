"""Reads the cells that hold names rather than numbers: groups of tasks, and choices of agents."""

import re

import numpy as np

from immunogap.language import tr
from immunogap.problem.arrays import Floats
from immunogap.tables.apply.lining_up import Placed
from immunogap.tables.apply.roster import Roster, unmatched
from immunogap.tables.cells import name_in
from immunogap.tables.mapping import Role
from immunogap.tables.sheet import Kind, fault_at

_NO = {"no", "nao", "não", "false", "falso", "0", "none", "nenhum", "nenhuma"}


def groups_in(ranges: list[Placed], tasks: Roster) -> list[list[int]]:
    """Beside task names, cells name other tasks or give labels that a group shares. Without task
    names beside it, each row lists a group."""
    groups: list[list[int]] = []
    for placed in ranges:
        entries = _entries(placed, tasks)
        members: dict[object, list[int]] = {}
        labels = placed.labels.get(Role.TASKS)
        if labels is None:
            for flat, name in entries:
                row = flat // len(placed.columns)
                members.setdefault(row, []).append(_known(tasks, name, placed, flat))
            groups += members.values()
            continue
        owners = tasks.places(labels)
        owned = [
            (int(owners[divmod(flat, len(placed.columns))[labels.axis]]), flat, name)
            for flat, name in entries
        ]
        names = {
            name
            for _, name in entries
            if name.casefold() not in _NO or tasks.find(name) is not None
        }
        known = [name for name in names if tasks.find(name) is not None]
        # Numbers are far more often labels than tasks' names.
        if 2 * len(known) > len(names) and not all(map(str.isdigit, known)):
            pairs = (
                (task, _known(tasks, name, placed, flat))
                for task, flat, name in owned
                if name in names
            )
            groups += map(list, dict.fromkeys(tuple(sorted(pair)) for pair in pairs))
        else:
            for task, _, name in owned:
                members.setdefault(name.casefold(), []).append(task)
            groups += [
                members[label] for label in sorted({n.casefold() for n in names}, key=_natural)
            ]
    return groups


def choice_costs(ranges: list[Placed], tasks: Roster, agents: Roster) -> Floats:
    """The cost of an agent is its place in the task's list. The others are forbidden."""
    costs, before = np.full((agents.size, tasks.size), np.nan), 0
    for placed in ranges:
        labels = placed.labels.get(Role.TASKS)
        if labels is None:
            raise fault_at(placed.area, tr("these choices have no task names beside them."))
        owners, last, within = tasks.places(labels), -1, 0
        for flat, name in _entries(placed, agents):
            position = divmod(flat, len(placed.columns))
            within, last = within + 1 if flat == last else 0, flat
            pair = _known(agents, name, placed, flat), owners[position[labels.axis]]
            costs[pair] = np.fmin(costs[pair], before + position[1 - labels.axis] + within + 1)
        before += placed.codes.shape[1 - labels.axis]
    return costs


def _entries(placed: Placed, roster: Roster) -> list[tuple[int, str]]:
    """Each name with its cell. A cell that is not itself a known name may list several."""
    sheet, pieces = placed.sheet, {}
    for code in np.unique(placed.codes).tolist():
        text = name_in(sheet.values[code])
        if roster.find(text) is not None:
            pieces[code] = [text]
        elif sheet.kind_of_code[code] > Kind.GAP or text.lower() == "x":
            parts = [part.strip() for part in re.split(";" if ";" in text else ",", text)]
            is_list = ";" in text or any(roster.find(part) is not None for part in parts)
            pieces[code] = [name_in(part) for part in parts if part] if is_list else [text]
    flat = placed.codes.ravel()
    filled = np.flatnonzero(np.isin(flat, list(pieces))).tolist()
    return [(index, name) for index in filled for name in pieces[flat[index]]]


def _known(roster: Roster, name: str, placed: Placed, flat: int) -> int:
    place = roster.find(name) if roster.names else None
    if not roster.names and name.isdecimal() and 1 <= int(name) <= roster.size:
        return int(name) - 1
    if place is None:
        raise unmatched(name, placed.cell(flat), roster.source)
    return place


def _natural(label: str) -> tuple[int, str]:
    return len(label), label
