"""Why a task is where it is, and what more capacity would be worth."""

import threading
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from immunogap.errors import InputError
from immunogap.language import tr
from immunogap.model.scaling import main_limit
from immunogap.planning.fallbacks import Fallback, extra_cost, fallback_from, homes_of
from immunogap.planning.nearby.search import best_plan, near_plans, prepare
from immunogap.problem.checking import evaluate
from immunogap.problem.faults import faults_to_come
from immunogap.problem.feasibility import plain_infeasibility
from immunogap.problem.in_use import PlanInUse, going_with, locks_under
from immunogap.problem.instance import Instance
from immunogap.problem.places import aligned
from immunogap.problem.plan import LEFT_OUT, Plan
from immunogap.problem.scenario import Scenario, lacks_capacities, with_most

MOST_CHAIN_MOVES = 5
"""Beyond the task's own."""

_CHAIN_SECONDS, _WORTH_SECONDS = 0.06, 0.2


@dataclass(frozen=True)
class Alternative:
    """What it would take for a task to go to one agent."""

    agent: int
    own_cost: float | None
    """The pair's cost or profit; None if it is forbidden."""
    obstacles: list[str]
    """The rules that the bare move would break."""
    way: Fallback | None
    """The bare move, or else the cheapest chain found. It ends in a plan that keeps every rule,
    even from one that does not, so that the ways can be compared."""


@dataclass(frozen=True)
class Worth:
    agent: int
    more: float
    """Room for one more task of ordinary weight, in the main limit."""
    saving: float
    is_proved: bool


def alternatives(
    in_use: PlanInUse, place: int, cancel: threading.Event | None = None
) -> Iterator[Alternative]:
    """For every agent but its own, the best own cost first. Locked tasks make no room."""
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
        way = fallback_from(problem, plan, chosen) if chosen else None
        yield Alternative(agent, float(problem.costs[agent, place]), obstacles, way)


def _chain(
    in_use: PlanInUse, place: int, moved: Plan, cancel: threading.Event | None
) -> Plan | None:
    problem, going = in_use.problem, going_with(in_use.problem, place)
    old, new = in_use.plan.assignment[place], moved.assignment[place]
    locks = locks_under(in_use.pins, problem, going)
    leaving = [(place, old)] * (old != LEFT_OUT)
    try:
        pinned = Scenario(
            pinned=[*locks.pinned, (place, new)], forbidden=[*locks.forbidden, *leaving]
        ).apply(problem)
    except InputError:  # a task that goes with it may not go there
        return None
    if plain_infeasibility(pinned):
        return None
    front = near_plans(pinned, homes_of(moved), MOST_CHAIN_MOVES, _CHAIN_SECONDS, cancel)
    chains = [_connected(problem, moved, plan, {old, new}) for plan in front]
    return min(chains, key=lambda plan: problem.sign * plan.objective, default=None)


def _connected(problem: Instance, start: Plan, plan: Plan, touched: set[int]) -> Plan:
    """Without the moves that have nothing to do with these agents, if the plan holds so."""
    before = np.array(start.assignment)
    after = aligned(problem.needs, plan.assignment, before)
    kept, waiting = before.copy(), np.flatnonzero(before != after).tolist()
    while linked := [p for p in waiting if {before[p], after[p]} & touched - {LEFT_OUT}]:
        kept[linked] = after[linked]
        touched = touched.union(before[linked], after[linked])
        waiting = [place for place in waiting if place not in linked]
    shorter, whole = evaluate(problem, [kept, after])
    return shorter if shorter.feasible else whole


def capacity_worth(in_use: PlanInUse, cancel: threading.Event | None = None) -> Iterator[Worth]:
    """For each agent with a capacity: the best plan with more of it, against the best now."""
    problem = in_use.pins.apply(in_use.problem)
    limit = main_limit(problem)
    if limit not in problem.limits and lacks_capacities(problem):
        return
    prepare()
    base = best_plan(problem, 5 * _WORTH_SECONDS, cancel, threads=None)
    known = [plan for plan in (base.best, in_use.plan) if plan and plan.feasible]
    if not known:
        raise InputError(tr("There is no plan to start from."))
    best = min(known, key=lambda plan: problem.sign * plan.objective)
    for agent in np.flatnonzero(np.isfinite(limit.most) & ~problem.forbidden.all(axis=1)).tolist():
        weights = np.sort(limit.weights[agent, ~problem.forbidden[agent]])
        more = float(weights[len(weights) // 2])
        roomier = with_most(
            problem, limit, {agent: float(f"{limit.most[agent] + more:.15g}")}
        ).apply(problem)
        result = best_plan(roomier, _WORTH_SECONDS, cancel, threads=None)
        near = near_plans(roomier, homes_of(best), 2 * MOST_CHAIN_MOVES, _CHAIN_SECONDS, cancel)
        if cancel and cancel.is_set():
            return
        saving = max(
            (-extra_cost(problem, best, plan) for plan in (*result.plans, *near)), default=0
        )
        yield Worth(agent, more, max(saving, 0) + 0.0, base.status == result.status == "optimal")
