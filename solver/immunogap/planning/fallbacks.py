"""Which plans of a set still hold under a scenario, without any search."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from immunogap.errors import InputError
from immunogap.language import tr
from immunogap.methods.enhanced.params import EnhancedParams
from immunogap.problem.arrays import Flags, Integers
from immunogap.problem.checking import are_feasible, evaluate, objectives
from immunogap.problem.exact_sums import as_written
from immunogap.problem.instance import Instance
from immunogap.problem.places import aligned, in_order, task_of_place
from immunogap.problem.plan import LEFT_OUT, Plan, assignment_matrix
from immunogap.problem.scenario import Changes, Scenario, resolve
from immunogap.runs.result import Result
from immunogap.runs.saving import unstarted

NO_HOME = -2


class Move(NamedTuple):
    task: int
    old_agent: int
    new_agent: int


@dataclass(frozen=True)
class Fallback:
    plan: Plan
    """As it stands under the scenario."""
    extra_cost: float
    """How much worse it is than the plan in use was; negative if it is better."""
    moves: list[Move]
    """From the plan in use. Dropping a cancelled task is not a move, nor is placing a new one."""


@dataclass(frozen=True)
class WhatIf:
    problem: Instance
    """Under the scenario."""
    holding: list[int]
    """The places in the result of the plans that still hold, best first."""
    best: Fallback | None
    """The first of those; among equals, the one with the fewest moves."""


def what_if(result: Result, scenario: Scenario, in_use: Plan | None = None) -> WhatIf:
    """The plan in use is the best, unless another is given."""
    old, in_use = result.problem.task_count, plan_in_use(result, in_use)
    # The set is only lengthened here, since valuing each plan twice would take most of the time.
    bare, scenario, in_use = with_additions(replace(result, plans=[]), scenario, in_use)
    changed, changes = scenario.apply(bare.problem), resolve(scenario, bare.problem)
    rows = np.full((len(result.plans), changed.task_count), LEFT_OUT)
    rows[:, :old] = assignment_matrix(result.plans).reshape(-1, old)
    rows[:, changes.cancelled] = LEFT_OUT
    holding = np.flatnonzero(are_feasible(changed, rows)).tolist()
    if not holding:
        return WhatIf(changed, [], None)
    costs = dict(zip(holding, changed.sign * objectives(changed, rows[holding]), strict=True))
    moves = count_moves(changed, rows, homes_of(in_use, changes))
    holding.sort(key=costs.__getitem__)
    first = min(holding, key=lambda place: (costs[place], moves[place]))
    best = fallback_from(changed, in_use, evaluate(changed, rows[first])[0], changes)
    return WhatIf(changed, [first, *(place for place in holding if place != first)], best)


def with_additions(
    result: Result, scenario: Scenario, in_use: Plan | None
) -> tuple[Result, Scenario, Plan]:
    """The result and the plan in use for the problem with the scenario's new tasks and agents, and
    the rest of the scenario. A plan of the set then lacks the new tasks."""
    in_use = plan_in_use(result, in_use)
    problem, rest = scenario.grow(result.problem)
    if rest is scenario:
        return result, scenario, in_use
    added = tuple(range(result.problem.task_count, problem.task_count))
    rows = [plan.assignment + (LEFT_OUT,) * len(added) for plan in (in_use, *result.plans)]
    longer, *plans = evaluate(problem, rows)
    longer = replace(longer, objective=in_use.objective, new_places=in_use.new_places + added)
    return replace(result, problem=problem, plans=plans), rest, longer


def result_of(problem: Instance, plan: Plan | None = None) -> Result:
    """For planning from a plan that no run gave. It claims nothing."""
    plans = [plan] if plan and plan.feasible else []
    bare = unstarted(problem, EnhancedParams(), 0, None, []).result
    return replace(bare, plans=plans, status="feasible" if plans else "none_found")


def plan_in_use(result: Result, in_use: Plan | None) -> Plan:
    in_use = in_use or result.best
    if in_use is None:
        raise InputError(tr("There is no plan to start from."))
    if len(in_use.assignment) != result.problem.task_count:
        raise InputError(tr("The plan in use belongs to another problem."))
    return in_use


def without_cancelled(plan: Plan, changes: Changes) -> np.ndarray:
    agents = np.array(plan.assignment)
    agents[changes.cancelled] = LEFT_OUT
    return agents


def homes_of(plan: Plan, changes: Changes | None = None) -> np.ndarray:
    """Where each place is now, from which moves are counted; `NO_HOME` for a new one."""
    agents = np.array(plan.assignment)
    agents[list(plan.new_places)] = NO_HOME
    agents[changes.cancelled if changes else []] = LEFT_OUT
    return agents


def count_moves(problem: Instance, assignments: ArrayLike, homes: ArrayLike) -> Integers:
    """For each assignment. Exchanging the places of a task is no move."""
    rows = np.reshape(assignments, (-1, problem.task_count))
    if problem.needs.max() > 1 and len(rows):
        rows = np.array([aligned(problem.needs, row, homes) for row in rows])
    return np.array(((rows != homes) & (np.asarray(homes) != NO_HOME)).sum(axis=1))


def move_charges(problem: Instance, homes: np.ndarray) -> tuple[Flags, Flags]:
    """The pairs that are a move, as agents × places; and the places whose leaving out is one.

    A task's places must be alike, so if some were empty already, emptying more counts nothing.
    """
    owners = task_of_place(problem.needs)
    at_home = np.zeros((problem.agent_count + 1, len(problem.needs)), bool)
    at_home[np.maximum(homes, LEFT_OUT), owners] = True  # a place left out marks the spare row
    at_home[:, np.setdiff1d(owners, owners[homes != NO_HOME])] = True
    return ~at_home[:-1, owners], ~at_home[-1, owners]


def extra_cost(problem: Instance, in_use: Plan, plan: Plan) -> float:
    difference = as_written(plan.objective) - as_written(in_use.objective)
    return float(problem.sign * difference) + 0.0


def objective_change(problem: Instance, extra: float) -> float:
    """An extra cost as people read it beside the objective: a profit that falls is negative."""
    return problem.sign * extra + 0.0


def change_title(problem: Instance) -> str:
    return tr("Extra cost") if problem.sense == "min" else tr("Change in profit")


def fallback_from(
    problem: Instance, in_use: Plan, plan: Plan, changes: Changes | None = None
) -> Fallback:
    start = homes_of(in_use, changes)
    agents = aligned(problem.needs, plan.assignment, start)
    moved = np.flatnonzero((start != agents) & (start != NO_HOME)).tolist()
    moves = [Move(task, in_use.assignment[task], int(agents[task])) for task in moved]
    return Fallback(plan, extra_cost(problem, in_use, plan), moves)


def pareto_front(
    problem: Instance, homes: np.ndarray, found: list[np.ndarray], most: int
) -> list[Plan]:
    """The feasible ones with at most so many moves, each with more moves and a better value."""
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
