"""The set on offer: the best plan, a memory cell for each disruption, and good plans far apart.

A disruption's memory cell is the cheapest plan found that survives it.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from immunogap.methods.compiled.jit import inlined, kernel, routine
from immunogap.methods.compiled.plan_state import NONE, moves_between, places_with, times_in
from immunogap.methods.enhanced.solution_set.disruptions import Disruptions, cut_of, loss_of_pair
from immunogap.problem.arrays import Flags, Floats, Indices, Integers
from immunogap.problem.places import in_order

_RESERVES_A_PLAN = 2
_LEAST_RESERVES = 100


class Goals(NamedTuple):
    """The set that is wanted: its size, its spacing and the disruptions that it should survive."""

    size: int
    least_moves: int
    """The least number of moves between two plans. With 1, the set is simply the cheapest plans."""
    disruptions: Disruptions
    move_worth: float
    """The cost that one more move of mean distance from the others is worth."""
    places: Indices
    """The model's `places`, for tasks that need several agents."""


@dataclass(frozen=True)
class Memory:
    """The feasible plans that are remembered, and which of them form the set."""

    plans: Indices
    """The set and the reserves that may suit it later, cheapest first."""
    costs: Integers
    in_set: Flags
    cells: Integers
    """The row of each disruption's memory cell, or NONE."""
    mean_distance: float = 0.0

    @property
    def cell_costs(self) -> Floats:
        """The cost of each disruption's memory cell; infinite where it has none."""
        return np.append(self.costs, np.inf)[self.cells]  # NONE indexes the last

    @property
    def solutions(self) -> Indices:
        """The plans of the set, cheapest first."""
        return self.plans[np.flatnonzero(self.in_set)]


def empty_memory(disruptions: Disruptions) -> Memory:
    """Return a memory with no plan, and so no cell filled."""
    return Memory(
        np.zeros((0, disruptions.task_count), np.int32),
        np.zeros(0, np.int64),
        np.zeros(0, np.bool_),
        np.full(disruptions.total, NONE),
    )


def remember(
    weights: Integers, goals: Goals, memory: Memory, plans: Indices, costs: Integers
) -> Memory:
    """Choose the set anew, from what is remembered and these solutions."""
    plans, costs = np.concatenate([memory.plans, plans]), np.append(memory.costs, costs)
    if not len(costs):
        return memory
    if len(goals.places):
        plans = in_order(np.unique(goals.places[:, 0], return_counts=True)[1], plans)
    # The sort is stable, so the best plan keeps its place, and its cells, against an equal one.
    order = np.argsort(costs, kind="stable").tolist()
    firsts: dict[bytes, int] = {}
    for row in order:
        firsts.setdefault(plans[row].tobytes(), row)
    distinct = np.array(list(firsts.values()))
    plans, costs, count = plans[distinct], costs[distinct], len(distinct)
    choice = _Choice(
        np.zeros(count, np.bool_),
        np.zeros(count, np.bool_),
        np.zeros(count),
        np.full(len(memory.cells), NONE),
        np.zeros((count, len(goals.disruptions.cut_capacities)), np.int64),
    )
    _choose(weights, goals, plans, costs, choice)

    size = int(choice.in_set.sum())
    merit = costs - goals.move_worth * choice.moves_to_set / size
    reserves = max(_RESERVES_A_PLAN * goals.size, _LEAST_RESERVES)
    if plans.shape[1] > 1000:
        reserves //= 4  # comparing long plans is slow, and few come
    kept = np.sort(np.lexsort((merit, ~choice.in_set))[: size + reserves])
    cells = np.where(choice.cells == NONE, NONE, np.searchsorted(kept, choice.cells))
    pairs = size * (size - 1) * plans.shape[1]
    distance = float(choice.moves_to_set[choice.in_set].sum() / pairs) if pairs else 0.0
    return Memory(plans[kept], costs[kept], choice.in_set[kept], cells, distance)


class _Choice(NamedTuple):
    in_set: Flags
    too_near: Flags
    moves_to_set: Floats
    cells: Integers
    loads: Integers


@kernel
def _choose(
    weights: Integers, goals: Goals, plans: Indices, costs: Integers, choice: _Choice
) -> None:
    task_count, cuts = plans.shape[1], goals.disruptions.cut_capacities
    for row in range(len(plans)):
        for task in range(task_count):
            choice.loads[row, plans[row, task]] += weights[task, plans[row, task]]
    # A plan that survives a cut is dearer than most, so some places are held for those.
    held = min(len(cuts), goals.size // 3)
    size = 0
    for row in range(len(plans)):
        if size == goals.size or choice.too_near[row]:
            continue
        new_pairs, new_cuts = _open_cells(goals, plans, row, choice, NONE)
        if (
            row == 0
            or goals.least_moves == 1
            or new_cuts
            or (new_pairs and size + held < goals.size)
        ):
            _admit(goals, plans, row, choice)
            size, held = size + 1, max(held - new_cuts, 0)
    while size < goals.size:
        best, best_merit = NONE, np.inf
        for row in range(len(plans)):
            merit = costs[row] - goals.move_worth * choice.moves_to_set[row] / size
            if not choice.too_near[row] and merit < best_merit:
                best, best_merit = row, merit
        if best == NONE:
            break
        _admit(goals, plans, best, choice)
        size += 1


@routine
def _open_cells(
    goals: Goals, plans: Indices, row: int, choice: _Choice, fill: int
) -> tuple[int, int]:
    """Count the empty cells of each kind that this plan could fill, and set them to `fill`."""
    task_count, pairs, cuts = plans.shape[1], 0, 0
    for task in range(task_count):
        cell = loss_of_pair(task)
        first, end = places_with(goals.places, task)
        if choice.cells[cell] == NONE and not times_in(plans[row], plans[0, task], first, end):
            choice.cells[cell], pairs = fill, pairs + 1
    for agent in range(len(goals.disruptions.cut_capacities)):
        cell = cut_of(goals.disruptions, agent)
        if (
            choice.cells[cell] == NONE
            and choice.loads[row, agent] <= goals.disruptions.cut_capacities[agent]
        ):
            choice.cells[cell], cuts = fill, cuts + 1
    return pairs, cuts


@inlined
def _admit(goals: Goals, plans: Indices, row: int, choice: _Choice) -> None:
    choice.in_set[row] = True
    _open_cells(goals, plans, row, choice, row)
    for other in range(len(plans)):
        moves = moves_between(plans[row], plans[other], goals.places)
        choice.moves_to_set[other] += moves
        choice.too_near[other] |= moves < goals.least_moves
