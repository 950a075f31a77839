"""Compares plans with the plan in use: the tasks that move, and the extra cost."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from immunogap.language import tr
from immunogap.problem.arrays import Integers
from immunogap.problem.checking import evaluate
from immunogap.problem.exact_sums import as_written
from immunogap.problem.instance import Instance
from immunogap.problem.places import aligned, in_order
from immunogap.problem.plan import Plan

NO_HOME = -2


class Move(NamedTuple):
    """One place that changes agent. `task` is its index in `problem.tasks`."""

    task: int
    old_agent: int
    new_agent: int


@dataclass(frozen=True)
class Fallback:
    """A plan, with what it costs and moves to go to it from the plan in use."""

    plan: Plan
    """The plan, valued under the scenario."""
    extra_cost: float
    """How much worse it is than the plan in use was. This is negative if it is better."""
    moves: list[Move]
    """The moves. Dropping a cancelled task is none, and nor is placing a new one."""


def homes_of(plan: Plan) -> np.ndarray:
    """Return each place's agent, from which moves are counted, or `NO_HOME` if it is new."""
    agents = np.array(plan.assignment)
    agents[list(plan.new_places)] = NO_HOME
    return agents


def count_moves(problem: Instance, assignments: ArrayLike, homes: ArrayLike) -> Integers:
    """Count the moves of each assignment. Exchanging the places of a task is no move."""
    rows = np.reshape(assignments, (-1, problem.task_count))
    if problem.needs.max() > 1 and len(rows):
        rows = np.array([aligned(problem.needs, row, homes) for row in rows])
    return np.array(((rows != homes) & (np.asarray(homes) != NO_HOME)).sum(axis=1))


def extra_cost(problem: Instance, in_use: Plan, plan: Plan) -> float:
    """Return how much worse a plan is than the plan in use, without a float's error."""
    difference = as_written(plan.objective) - as_written(in_use.objective)
    return float(problem.sign * difference) + 0.0


def objective_change(problem: Instance, extra: float) -> float:
    """Turn an extra cost into a change of the objective, so that a falling profit is negative."""
    return problem.sign * extra + 0.0


def change_title(problem: Instance) -> str:
    """Return the heading for a change of the objective."""
    return tr("Extra cost") if problem.sense == "min" else tr("Change in profit")


def fallback_from(problem: Instance, in_use: Plan, plan: Plan) -> Fallback:
    """Compare a plan with the plan in use."""
    start = homes_of(in_use)
    agents = aligned(problem.needs, plan.assignment, start)
    moved = np.flatnonzero((start != agents) & (start != NO_HOME)).tolist()
    moves = [Move(task, in_use.assignment[task], int(agents[task])) for task in moved]
    return Fallback(plan, extra_cost(problem, in_use, plan), moves)


def pareto_front(
    problem: Instance, homes: np.ndarray, found: list[np.ndarray], most: int
) -> list[Plan]:
    """Return the feasible plans within `most` moves, each with more moves and a better value."""
    sign, rows = problem.sign, np.array(found, np.int64).reshape(-1, problem.task_count)
    moves = count_moves(problem, rows, homes)
    near = evaluate(problem, in_order(problem.needs, rows[moves <= most]))
    order = np.lexsort((np.array([sign * plan.objective for plan in near]), moves[moves <= most]))
    plans = [near[place] for place in order if near[place].feasible]
    front: list[Plan] = []
    for plan in plans:
        if not front or sign * plan.objective < sign * front[-1].objective:
            front.append(plan)
    return front
