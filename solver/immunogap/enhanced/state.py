"""Where the enhanced method stands after a generation, and the same as plain arrays."""

from dataclasses import dataclass

import numpy as np

from immunogap.enhanced.bound import Ascent, Bound
from immunogap.enhanced.clone import NONE
from immunogap.enhanced.landscape import Landscape
from immunogap.enhanced.memory_cells import Memory
from immunogap.enhanced.repertoire import Antibody, assess
from immunogap.method import State
from immunogap.problem.arrays import Integers
from immunogap.stored_state import compact, require_sound, stored, stored_agents


@dataclass(frozen=True)
class Standing:
    repertoire: list[Antibody]
    """Best first."""
    memory: Memory
    bound: Bound
    feasible_share: float = 0.0
    """Of the last generation's clones."""
    injected: int = 0
    last_work: int = 0
    idle_work: int = 0
    """The work since the record was last beaten."""
    record: tuple[int, ...] = ()

    @property
    def closed(self) -> bool:
        """Whether the bound leaves no room for a better plan."""
        return self.repertoire[0].standing <= (0, self.bound.cost)


def to_arrays(standing: Standing, agent_count: int) -> State:
    memory, repertoire = standing.memory, standing.repertoire
    return {
        "repertoire": compact(np.array([antibody.agents for antibody in repertoire]), agent_count),
        "idle_work": np.array([antibody.idle_work for antibody in repertoire]),
        "memory": compact(memory.plans, agent_count),
        "in_set": memory.in_set,
        "cells": memory.cells,
        **standing.bound.ascent._asdict(),
        "bound": np.array([standing.bound.cost], dtype=float),
        "counters": np.array([standing.last_work, standing.idle_work, *standing.record]),
    }


def from_arrays(state: State, land: Landscape, capacities: Integers) -> Standing:
    usable, (task_count, agent_count) = np.isfinite(land.regrets), land.costs.shape
    rows, plans = (stored_agents(state, name, usable) for name in ("repertoire", "memory"))
    repertoire = [
        assess(land, capacities, agents, idle_work)
        for agents, idle_work in zip(
            rows, stored(state, "idle_work", np.int64, len(rows)).tolist(), strict=True
        )
    ]
    in_set = stored(state, "in_set", np.bool_, len(plans))
    cells = stored(state, "cells", np.int64, task_count + agent_count)
    counters = stored(state, "counters", np.int64, None).tolist()
    require_sound(repertoire and in_set[:1].all() and len(counters) >= 2, "state")
    require_sound(((cells >= NONE) & (cells < len(plans))).all(), "cells")
    lengths = task_count, task_count, agent_count, 3
    ascent = (
        stored(state, name, np.float64, n) for name, n in zip(Ascent._fields, lengths, strict=True)
    )
    return Standing(
        repertoire,
        Memory(plans, land.costs[np.arange(task_count), plans].sum(axis=1), in_set, cells),
        Bound(Ascent(*ascent), float(stored(state, "bound", np.float64, 1)[0])),
        last_work=counters[0],
        idle_work=counters[1],
        record=tuple(counters[2:]),
    )
