"""A solution, and the distance between solutions."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from immunogap.problem.arrays import Flags, Floats, Indices, Integers
from immunogap.problem.places import aligned, in_order
from immunogap.problem.set_analysis import distance_matrix

if TYPE_CHECKING:
    from immunogap.problem.instance import Instance

LEFT_OUT = -1


@dataclass(frozen=True)
class Plan:
    """An agent index for each task (-1 for a task left out), valued in the user's units."""

    objective: float
    assignment: tuple[int, ...]
    loads: tuple[float, ...] = field(repr=False)
    feasible: bool = True
    found_by: str | None = field(default=None, compare=False)
    """The solver that found the plan, if it is not the run's own method."""
    _needs: tuple[int, ...] = field(default=(), compare=False, repr=False)
    """The problem's needs, if some task needs several agents."""
    new_places: tuple[int, ...] = field(default=(), repr=False)
    """The places of tasks that came after the plan was made. Filling them is no move."""

    def agent_names(self, problem: Instance) -> list[str | None]:
        """Return the name of each task's agent, or None for a task that is left out."""
        return [None if agent == LEFT_OUT else problem.agents[agent] for agent in self.assignment]

    def distance(self, other: Plan) -> float:
        """Return the share of tasks that the two plans give to different agents."""
        agents = aligned(self._needs, other.assignment, self.assignment)
        return float(np.mean(agents != self.assignment))


def assignment_matrix(plans: Sequence[Plan]) -> Indices:
    """Return the plans' assignments as a table with one plan a row."""
    # NumPy would hold the GIL for the whole set, and takes twice as long over tuples.
    rows = (struct.pack(f"={len(plan.assignment)}i", *plan.assignment) for plan in plans)
    return np.array([np.frombuffer(row, np.int32) for row in rows], dtype=np.int32)


def used_agents(rows: np.ndarray, agent_count: int) -> Flags:
    """Return rows × agents: whether the agent has a task in that assignment."""
    used = np.zeros((len(rows), agent_count + 1), bool)
    used[np.arange(len(rows))[:, None], rows] = True  # a task left out marks the spare column
    return used[:, :agent_count]


def mean_distance(plans: Sequence[Plan]) -> float | None:
    """Return the mean distance over all pairs of plans, or None with fewer than two."""
    return mean_row_distance(assignment_matrix(plans), plans[0]._needs) if len(plans) > 1 else None


def mean_row_distance(assignments: Indices, needs: Sequence[int]) -> float:
    """Return the mean distance over all pairs of two or more assignments."""
    pairs = _pair_numbers(assignments, needs)
    _, sharers = np.unique(pairs, return_counts=True)
    agreements = (sharers * (sharers - 1)).sum()
    return float(1 - agreements / (pairs.size * (len(pairs) - 1)))


def plan_distances(plans: Sequence[Plan]) -> Floats:
    """Return the table of the distances between each two plans."""
    if not plans or not plans[0]._needs:
        return distance_matrix(assignment_matrix(plans))
    pairs = _pair_numbers(assignment_matrix(plans), plans[0]._needs)
    return np.array([np.isin(pairs, row, invert=True).mean(axis=1) for row in pairs])


def _pair_numbers(assignments: Indices, needs: Sequence[int]) -> Integers:
    """Give each pair of a task and an agent a number, and return those of each plan."""
    rows = assignments.astype(np.int64) - LEFT_OUT
    owners = np.arange(rows.shape[1])
    if needs:  # an agent agrees in whichever of the task's places it stands
        firsts = np.repeat(np.cumsum(needs) - needs, needs)
        rows = in_order(needs, rows)
        owners = np.where(rows == 0, owners, firsts)
    return np.array(rows * rows.shape[1] + owners)


def relative_gap(objective: float, reference: float) -> float | None:
    """Return the objective's distance from a reference as a share of it, or None if that is 0."""
    if objective == reference:
        return 0.0
    return abs(objective - reference) / abs(reference) if reference else None
