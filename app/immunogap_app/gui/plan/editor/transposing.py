"""Makes a draft's agents its tasks, and its tasks its agents. It needs no Qt."""

import math
from dataclasses import replace

import numpy as np

from immunogap_app.gui.plan.editor.draft import Draft, GroupKind
from immunogap_app.gui.plan.editor.parts import EMPTY_MEANS, Part, axes_of, kind_of


def transposed(draft: Draft) -> tuple[Draft, list[Part], list[GroupKind]]:
    """Return the turned draft, and the tables and groups cleared for being about one side alone."""
    names = {"agents": draft.names["tasks"], "tasks": draft.names["agents"]}
    tables, cleared = {}, []
    for part, table in draft.tables.items():
        down, across = axes_of(part)
        if across:
            tables[part] = table.T
            continue
        # A rule is asked for again rather than dropped. Only the needs have a neutral value.
        unknown = 1.0 if kind_of(part) == "needs" else math.nan
        tables[part] = np.full((len(names[down]), table.shape[1]), unknown)
        if not (np.isnan(table) | (table == EMPTY_MEANS.get(kind_of(part), math.nan))).all():
            cleared.append(part)
    turned = replace(
        draft,
        names={axis: names[axis] for axis in draft.names},
        tables=tables,
        groups=dict.fromkeys(draft.groups, ()),
        other_rules=(),
        origins={"agents": draft.origins["tasks"], "tasks": draft.origins["agents"]},
    )
    return turned, cleared, [kind for kind, groups in draft.groups.items() if groups]
