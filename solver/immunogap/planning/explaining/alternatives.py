"""Explains why a task is where it is, by what it would take to put it elsewhere."""

import threading
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from immunogap.errors import InputError
from immunogap.planning.moves import Fallback, fallback_from
from immunogap.planning.nearby.budget import SearchBudget
from immunogap.planning.nearby.search import SHORT_CHAINS, prepare, search_near
from immunogap.problem.checking import evaluate, faults_of, faults_to_come
from immunogap.problem.feasibility import plain_infeasibility
from immunogap.problem.in_use import PlanInUse, going_with, locks_under
from immunogap.problem.instance import Instance
from immunogap.problem.places import aligned
from immunogap.problem.plan import LEFT_OUT, Plan
from immunogap.problem.scenario import Scenario

MOST_CHAIN_MOVES = 5
"""The most moves that may make room for a task, beyond its own."""

CHAIN_SECONDS = 0.06


@dataclass(frozen=True)
class Alternative:
    """What it would take for a task to go to one agent."""

    agent: int
    own_cost: float | None
    """The pair's cost or profit, or None if it is forbidden."""
    obstacles: list[str]
    """The rules that the bare move would break."""
    way: Fallback | None
    """The bare move, or else the cheapest chain found. It ends in a plan that keeps every rule,
    even from one that does not, so that the ways can be compared."""


def alternatives(
    in_use: PlanInUse, place: int, cancel: threading.Event | None = None
) -> Iterator[Alternative]:
    """Try the place on every agent but its own, the cheapest first. Locked tasks make no room."""
    problem, plan = in_use.problem, in_use.plan
    prepare()
    for agent in np.argsort(problem.sign * problem.open_costs[:, place], kind="stable").tolist():
        if cancel and cancel.is_set():
            return
        if agent == plan.assignment[place]:
            continue
        moved = in_use.moved(place, agent).plan
        obstacles = faults_to_come(problem, plan, moved)
        if problem.forbidden[agent, place]:
            yield Alternative(agent, None, obstacles, None)
            continue
        chosen = moved if moved.feasible else _chain(in_use, place, moved, cancel)
        if not (chosen or obstacles):  # what is in the way is broken already, such as a pin
            obstacles = [fault.text for fault in faults_of(problem, moved) if place in fault.places]
        way = fallback_from(problem, plan, chosen) if chosen else None
        yield Alternative(agent, float(problem.costs[agent, place]), obstacles, way)


def _chain(
    in_use: PlanInUse, place: int, moved: Plan, cancel: threading.Event | None
) -> Plan | None:
    problem, going = in_use.problem, going_with(in_use.problem, place)
    old, new = in_use.plan.assignment[place], moved.assignment[place]
    locks = locks_under(in_use.pins, problem, going)
    leaving = [] if old == LEFT_OUT else [(place, old)]
    try:
        pinned = Scenario(
            pinned=[*locks.pinned, (place, new)], forbidden=[*locks.forbidden, *leaving]
        ).apply(problem)
    except InputError:  # a task that goes with it may not go there
        return None
    if plain_infeasibility(pinned):
        return None
    budget = SearchBudget(CHAIN_SECONDS, cancel, threads=1)
    front = search_near(pinned, moved, budget, SHORT_CHAINS, max_moves=MOST_CHAIN_MOVES).plans
    chains = [_connected(problem, moved, plan, {old, new}) for plan in front]
    return min(chains, key=lambda plan: problem.sign * plan.objective, default=None)


def _connected(problem: Instance, start: Plan, plan: Plan, touched: set[int]) -> Plan:
    """Undo the moves that have nothing to do with these agents, if the plan holds without them."""
    before = np.array(start.assignment)
    after = aligned(problem.needs, plan.assignment, before)
    kept, waiting = before.copy(), np.flatnonzero(before != after).tolist()
    while linked := [p for p in waiting if {before[p], after[p]} & touched - {LEFT_OUT}]:
        kept[linked] = after[linked]
        touched = touched.union(before[linked], after[linked])
        waiting = [place for place in waiting if place not in linked]
    shorter, whole = evaluate(problem, [kept, after])
    return shorter if shorter.feasible else whole
