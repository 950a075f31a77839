"""The edits that add a rule to a draft, change it or remove it. They need no Qt."""

import math
from dataclasses import replace
from typing import Literal

import numpy as np

from immunogap import InputError
from immunogap.language import tr
from immunogap.problem import Floats
from immunogap_app.gui.plan.editor.draft import Draft, Group, GroupKind
from immunogap_app.gui.plan.editor.parts import EMPTY_MEANS, Kind, Part, axes_of, kind_of

Weighing = Literal["count", "task_weights", "weights"]


def with_table(draft: Draft, kind: Kind) -> Draft:
    """Add blank tables for capacities, fixed costs or needs."""
    parts: list[Part] = ["weights", kind] if kind == "capacities" else [kind]
    return replace(draft, tables=draft.tables | {part: _blank(draft, part) for part in parts})


def without_rule(draft: Draft, part: Part) -> Draft:
    """Remove the rule that this table belongs to."""
    if isinstance(part, tuple):
        gone = _parts_of(draft, part[1])
    else:
        gone = ["weights", "capacities"] if part in ("weights", "capacities") else [part]
    tables = {other: table for other, table in draft.tables.items() if other not in gone}
    limits = {name: if_used for name, if_used in draft.limits.items() if ("ends", name) in tables}
    return replace(draft, tables=tables, limits=limits)


def weighing_of(draft: Draft, limit: str) -> Weighing:
    """Return how the limit with this name weighs tasks."""
    if ("weights", limit) in draft.tables:
        return "weights"
    return "task_weights" if ("task_weights", limit) in draft.tables else "count"


def with_limit(
    draft: Draft, old: str | None, name: str, weighing: Weighing, if_used: bool
) -> Draft:
    """Add a limit, or put it in place of the one named `old`."""
    name = " ".join(name.split())
    if not name:
        raise InputError(tr("Each limit needs a name."))
    if name != old and name in draft.limits:
        raise InputError(tr("Two of the limits are named “{name}”.", name=name))
    own: dict[Part, Floats] = {
        ("ends", name): _blank(draft, "ends") if old is None else draft.tables["ends", old]
    }
    if weighing != "count":
        own[weighing, name] = (
            _blank(draft, weighing) if old is None else _weights_as(draft, old, weighing)
        )
    limits = {name if key == old else key: value for key, value in draft.limits.items()}
    others = draft.tables if old is None else without_rule(draft, ("ends", old)).tables
    return replace(draft, tables=others | own, limits=limits | {name: if_used})


def with_group(draft: Draft, kind: GroupKind, index: int, tasks: Group) -> Draft:
    """Make these tasks the group at this index, which may be new. An empty group is removed."""
    groups = list(draft.groups[kind])
    groups[index : index + 1] = [tasks] if tasks else []
    return replace(draft, groups=draft.groups | {kind: tuple(groups)})


def tables_in_order(draft: Draft) -> list[Part]:
    """Return the draft's tables in the order of their tabs."""
    usual: list[Part] = ["costs", "weights", "capacities", "penalties", "fixed_costs", "needs"]
    of_limits = (part for name in draft.limits for part in _parts_of(draft, name))
    return [*(part for part in usual if part in draft.tables), *of_limits]


def _parts_of(draft: Draft, limit: str) -> list[Part]:
    return [part for part in draft.tables if isinstance(part, tuple) and part[1] == limit]


def _blank(draft: Draft, part: Part) -> Floats:
    down, across = axes_of(part)
    line = EMPTY_MEANS.get(kind_of(part), [math.nan] * (len(draft.names[across]) if across else 1))
    return np.tile(np.array(line, float), (len(draft.names[down]), 1))


def _weights_as(draft: Draft, limit: str, weighing: Weighing) -> Floats:
    by_task = draft.tables.get(("task_weights", limit), np.ones((1, 1)))
    shape = draft.tables["costs"].shape
    pairs = draft.tables.get(("weights", limit), np.broadcast_to(by_task.T, shape))
    if weighing == "weights":
        return pairs
    if not np.array_equal(pairs, np.broadcast_to(pairs[0], shape), equal_nan=True):
        raise InputError(tr("The weights of “{name}” differ from agent to agent.", name=limit))
    return pairs[:1].T
