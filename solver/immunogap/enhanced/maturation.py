"""Matures one clone: hypermutates it again and again, keeping each change that is no worse."""

import math
from typing import NamedTuple

import numpy as np

from immunogap.compiled.jit import inlined, kernel, routine
from immunogap.compiled.memory import atomic_read, copy_into, wide
from immunogap.compiled.streams import Stream, draw_below, draw_fraction, open_stream
from immunogap.enhanced.clone import (
    NONE,
    Clone,
    load_plan,
    move,
    moves_between,
    overload,
    total_cost,
)
from immunogap.enhanced.hypermutation import Bench, hypermutate
from immunogap.enhanced.landscape import Landscape
from immunogap.enhanced.region import MOST_CHOICES, Mutation
from immunogap.problem.arrays import Indices, Integers

NO_COST = 2**62

_HARVEST = 8
_FEWEST_TASKS, _MOST_TASKS = 60, 1800
_FEWEST_AGENTS = 6
_OVERTIME = 4  # budgets that a clone may spend on meeting its conditions at all


class Heat(NamedTuple):
    """Cost scales from which temperatures are drawn."""

    usual: float
    """What the best plan pays over the relaxation, for each agent."""
    local: float
    """The typical regret of a task's second choice."""
    least: float


class Brief(NamedTuple):
    """What one clone is to do."""

    parent: Indices
    capacities: Integers
    shunned: Indices
    """A plan from which it must differ in `least_moves` tasks."""
    least_moves: int
    lost_task: int
    """A task that must leave the agent it has in the shunned plan, or NONE."""
    focus: int
    """An agent to centre on, or NONE."""
    afresh: bool
    """Whether to start by reassigning every task."""
    noise: float
    budget: int


class Outcome(NamedTuple):
    agents: Indices
    figures: Integers
    """Overload, cost and work."""
    harvest: Indices
    """The best different solutions met on the way."""
    harvest_costs: Integers

    @property
    def feasible(self) -> bool:
        return bool(self.figures[0] == 0)


def new_outcome(task_count: int) -> Outcome:
    return Outcome(
        np.empty(task_count, np.int32),
        np.zeros(3, np.int64),
        np.empty((_HARVEST, task_count), np.int32),
        np.full(_HARVEST, NO_COST),
    )


@kernel
def mature(
    land: Landscape,
    bench: Bench,
    brief: Brief,
    heat: Heat,
    spacing: int,
    key: tuple[int, int, int],
    outcome: Outcome,
) -> None:
    """`key` names the random stream; harvested plans are `spacing` moves apart."""
    clone, stream = bench.clone, bench.stream
    open_stream(stream, key[0], key[1], key[2])
    _set_up(land, clone, brief)
    copy_into(outcome.agents, clone.agents)
    standing, afresh, work, push = _standing(land, clone, brief), brief.afresh, 0, 1.0
    while work < brief.budget * (_OVERTIME if standing[1] else 1) and not atomic_read(bench.halt):
        pull = -push * _draw_between(stream, 0.5, 2.0) if standing[1] else 0.0
        mutation = _draw_mutation(clone, brief, heat, afresh, standing[0] > 0, pull, stream)
        centre = _draw_centre(land, clone, brief.focus, stream)
        work += hypermutate(land, bench, centre, mutation, brief.shunned)
        result = _standing(land, clone, brief)
        if result[0] == 0 and result[1] == 0:
            _harvest(outcome, clone.agents, result[2], spacing)
        if 0 < standing[1] <= 2 * result[1]:
            push = min(1.5 * push, 20.0)
        if afresh or _no_worse(result, standing):
            standing, afresh = result, False
            copy_into(outcome.agents, clone.agents)
        else:
            load_plan(land, clone, outcome.agents, brief.capacities)
    outcome.figures[0], outcome.figures[1], outcome.figures[2] = standing[0], standing[2], work


@inlined
def _set_up(land: Landscape, clone: Clone, brief: Brief) -> None:
    load_plan(land, clone, brief.parent, brief.capacities)
    clone.banned[:] = NONE
    task = brief.lost_task
    if task != NONE:
        clone.banned[task] = brief.shunned[task]
        if clone.agents[task] == clone.banned[task]:
            second = land.ranked[task, 0] == clone.banned[task]
            move(land, clone, task, wide(land.ranked[task, 1 if second else 0]))


@routine
def _standing(land: Landscape, clone: Clone, brief: Brief) -> tuple[int, int, int]:
    """Overload, moves still wanting, and cost: lower is better, in that order."""
    wanting = max(brief.least_moves - moves_between(clone.agents, brief.shunned), 0)
    return overload(clone), wanting, total_cost(land, clone)


@inlined
def _no_worse(result: tuple[int, int, int], standing: tuple[int, int, int]) -> bool:
    if result[0] != standing[0]:
        return result[0] < standing[0]
    return result[1] < standing[1] if result[1] != standing[1] else result[2] <= standing[2]


@routine
def _draw_between(stream: Stream, low: float, high: float) -> float:
    """Uniform on a logarithmic scale."""
    return low * math.exp(draw_fraction(stream) * math.log(high / low))


@inlined
def _draw_mutation(
    clone: Clone,
    brief: Brief,
    heat: Heat,
    afresh: bool,
    overloaded: bool,
    pull: float,
    stream: Stream,
) -> Mutation:
    """No one size or temperature suits every problem, so each mutation draws its own."""
    agent_count, task_count = len(clone.room), len(clone.agents)
    if draw_below(stream, 5):
        temperature = heat.usual * _draw_between(stream, 0.1, 1.0)
    else:
        temperature = heat.local * _draw_between(stream, 0.1, 10.0 if overloaded else 1.0)
    temperature = max(temperature, heat.least * _draw_between(stream, 0.1, 0.3))
    most_tasks = min(_MOST_TASKS, 3.0 * max(task_count, _FEWEST_TASKS))
    if brief.least_moves:
        most_tasks = min(most_tasks, 200.0 + 6 * brief.least_moves)
    task_limit = int(_draw_between(stream, max(_FEWEST_TASKS, most_tasks / 10), most_tasks))
    # A region is better off with all the tasks of a few agents than with some of many.
    size = min(max(_FEWEST_AGENTS, task_limit * agent_count // task_count), agent_count)
    task_limit = max(task_limit, _MOST_TASKS // 2)
    haste = _draw_between(stream, 0.06, 0.3)
    if afresh:
        size, task_limit, haste = agent_count, task_count, max(haste, 0.15)
    elif brief.least_moves:
        haste *= 2  # an alternative need not be as polished as the best plan
    choices = 3 + draw_below(stream, MOST_CHOICES - 2)
    return Mutation(size, task_limit, choices, temperature, haste, brief.noise, pull)


@inlined
def _draw_centre(land: Landscape, clone: Clone, focus: int, stream: Stream) -> int:
    """An overloaded agent; failing that the focus, or the most wasteful of a few."""
    centre, overloaded = NONE, 0
    for agent in range(len(clone.room)):
        if clone.room[agent] < 0:
            overloaded += 1
            if draw_below(stream, overloaded) == 0:
                centre = agent
    if overloaded or focus != NONE:
        return centre if overloaded else focus
    most_waste = -np.inf
    for _ in range(1 + draw_below(stream, 4)):
        agent = draw_below(stream, len(clone.room))
        waste, task = land.prices[agent] * clone.room[agent], clone.first_task[agent]
        while task != NONE:
            waste, task = waste + land.regrets[task, agent], clone.next_task[task]
        if waste > most_waste:
            centre, most_waste = agent, waste
    return centre


@inlined
def _harvest(outcome: Outcome, agents: Indices, cost: int, spacing: int) -> None:
    """Compete with a plan that is too near, or else with the worst."""
    costs, rival = outcome.harvest_costs, 0
    for row in range(len(costs)):
        if costs[row] != NO_COST and moves_between(agents, outcome.harvest[row]) < spacing:
            rival = row
            break
        if costs[row] > costs[rival]:
            rival = row
    if cost < costs[rival]:
        costs[rival] = cost
        copy_into(outcome.harvest[rival], agents)
