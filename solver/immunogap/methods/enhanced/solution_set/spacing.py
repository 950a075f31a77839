"""Finds a place in the set for fallbacks that are too like the plans already there.

Where capacity is loose, the best fallback is one move from the best plan, and so may not join the
set. A few of the cheapest further shifts part it from the others at little cost.
"""

from dataclasses import dataclass

import numpy as np

from immunogap.methods.compiled.plan_state import NONE
from immunogap.methods.enhanced.bound.landscape import Landscape
from immunogap.methods.enhanced.repertoire import Assessor
from immunogap.methods.enhanced.solution_set.memory_cells import Goals, Memory, remember
from immunogap.problem.arrays import Indices

MOST_SPACING = 6  # greedy shifts do poorly over longer distances
_MOST_DISPLACED = 8

CellCandidate = tuple[int, Indices]
"""A disruption, and a plan that survives it."""


def displaced(before: Memory, after: Memory) -> list[CellCandidate]:
    """Return the cells that a near neighbour pushed out of the set, greatest loss first."""
    if not len(before.costs) or (before.plans[0] != after.plans[0]).any():
        return []
    had = np.flatnonzero(before.cells != NONE)
    losses = after.cell_costs[had] - before.cell_costs[had]
    worst = had[np.argsort(-losses, kind="stable")[: min((losses > 0).sum(), _MOST_DISPLACED)]]
    return [(int(disruption), before.plans[before.cells[disruption]]) for disruption in worst]


@dataclass(frozen=True)
class Spacer:
    """Shifts tasks in a fallback until it is far enough from the other cells to join the set."""

    land: Landscape
    assessor: Assessor
    goals: Goals
    memory: Memory

    def remember(self, fallbacks: list[CellCandidate]) -> Memory:
        """Return the memory, with the fallbacks that beat their cells once they are set apart."""
        memory = self.memory
        plans: list[Indices] = []
        for disruption, fallback in fallbacks:
            if memory.cells[disruption] == 0:  # the best plan survives it
                continue
            others = np.setdiff1d(np.append(memory.cells, 0), [NONE, memory.cells[disruption]])
            plan = self._set_apart(disruption, fallback, np.vstack([memory.plans[others], *plans]))
            if plan is not None:
                plans.append(plan)
        if not plans:
            return memory
        _, costs = self.assessor.values(np.array(plans))
        return remember(self.land.weights, self.goals, memory, np.array(plans), costs)

    def _set_apart(self, disruption: int, fallback: Indices, rivals: Indices) -> Indices | None:
        land, costs, least_moves = self.land, self.assessor.model.costs, self.goals.least_moves
        tasks, plan = np.arange(len(fallback)), fallback.copy()
        capacities = self.goals.disruptions.capacities_under(disruption)
        lost_task = self.goals.disruptions.lost_task(disruption)
        to_beat = self.memory.cell_costs[disruption]
        for _ in range(2 * MOST_SPACING):
            (violation,), (cost,) = self.assessor.values(plan[None], capacities)
            distances = (rivals != plan).sum(axis=1)
            if violation or cost >= to_beat:
                break
            if distances.min() >= least_moves:
                return plan
            room = capacities - np.bincount(plan, land.weights[tasks, plan], len(capacities))
            open_pairs = np.isfinite(land.regrets) & (land.weights <= room)
            open_pairs[plan != rivals[distances.argmin()]] = False
            open_pairs[tasks, rivals[distances <= least_moves]] = False  # never towards a near one
            if lost_task != NONE:
                open_pairs[lost_task] = False
            if not open_pairs.any():
                break
            extra = np.where(open_pairs, costs - costs[tasks, plan][:, None], np.inf)
            task, to = np.unravel_index(extra.argmin(), extra.shape)
            plan[task] = to
        return None
