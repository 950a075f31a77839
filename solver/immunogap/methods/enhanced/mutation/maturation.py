"""Matures one clone: hypermutates it again and again, keeping each change that is no worse."""

import math
from typing import NamedTuple

import numpy as np

from immunogap.methods.compiled.jit import inlined, kernel, routine
from immunogap.methods.compiled.memory import atomic_read, copy_into, wide
from immunogap.methods.compiled.plan_state import (
    NO_COST,
    NONE,
    PlanState,
    load_plan,
    move,
    moves_between,
    places_with,
)
from immunogap.methods.compiled.streams import Stream, draw_below, draw_fraction, open_stream
from immunogap.methods.enhanced.bound.landscape import Landscape
from immunogap.methods.enhanced.mutation.hypermutation import MutationScratch, hypermutate
from immunogap.methods.enhanced.mutation.local_search import waste
from immunogap.methods.enhanced.mutation.region import MOST_CHOICES, Mutation
from immunogap.problem.arrays import Indices, Integers

_HARVEST = 8
_FEWEST_TASKS, _MOST_TASKS = 60, 1800
_FEWEST_AGENTS = 6
# A clone may spend this many budgets while it is still too near the shunned plan.
_OVERTIME = 4


class Temperatures(NamedTuple):
    """Cost scales from which temperatures are drawn."""

    usual: float
    """The best plan's cost above the linear bound, divided by the number of agents."""
    local: float
    """The typical regret of a task's second choice."""
    least: float


class CloneSpec(NamedTuple):
    """The job of one clone: where it starts, what it must keep to, and how much work it gets."""

    parent: Indices
    capacities: Integers
    shunned: Indices
    """A plan from which the clone must differ in `least_moves` tasks."""
    least_moves: int
    lost_task: int
    """A task that must leave the agent it has in the shunned plan, or NONE."""
    focus: int
    """An agent to centre on, or NONE."""
    afresh: bool
    """True if the clone starts by reassigning every task."""
    noise: float
    budget: int
    disruption: int
    """The disruption for which the clone seeks a fallback, or NONE."""


class Fitness(NamedTuple):
    """The standing of a clone. Lower is better, comparing the fields in order."""

    violation: int
    moves_short: int
    """The number of further tasks that must differ from the shunned plan."""
    cost: int


class MaturedClone(NamedTuple):
    """The plan that a clone ended with, and the good plans that it met on the way."""

    agents: Indices
    violation: Integers
    work: Integers
    """`violation` and `work` each hold one number."""
    harvest: Indices
    """The best different solutions met on the way."""
    harvest_costs: Integers

    @property
    def feasible(self) -> bool:
        return bool(self.violation[0] == 0)

    @property
    def harvested(self) -> Indices:
        """The rows of the harvest that were filled."""
        return self.harvest[np.flatnonzero(self.harvest_costs != NO_COST)]


def new_matured_clone(task_count: int) -> MaturedClone:
    """Allocate the arrays that `mature` fills, with an empty harvest."""
    return MaturedClone(
        np.empty(task_count, np.int32),
        np.zeros(1, np.int64),
        np.zeros(1, np.int64),
        np.empty((_HARVEST, task_count), np.int32),
        np.full(_HARVEST, NO_COST),
    )


@kernel
def mature(
    land: Landscape,
    scratch: MutationScratch,
    spec: CloneSpec,
    temperatures: Temperatures,
    spacing: int,
    key: tuple[int, int, int],
    matured: MaturedClone,
) -> None:
    """Hypermutate a clone until its budget is spent, and write the result to `matured`.

    `key` seeds the random stream. Harvested plans are at least `spacing` moves apart.
    """
    clone, stream = scratch.clone, scratch.stream
    open_stream(stream, key[0], key[1], key[2])
    _set_up(land, clone, scratch.banned, spec)
    copy_into(matured.agents, clone.agents)
    current, afresh, work, push = _fitness(clone, spec), spec.afresh, 0, 1.0
    repacked = 0
    while work < spec.budget * (_OVERTIME if current.moves_short else 1) and not atomic_read(
        scratch.halt
    ):
        pull = -push * _draw_between(stream, 0.5, 2.0) if current.moves_short else 0.0
        mutation = _draw_mutation(
            clone, spec, temperatures, afresh, current.violation > 0, pull, stream
        )
        centre = _draw_centre(land, clone, spec.focus, stream)
        # Where tasks overflow, half of the work goes to repacking.
        repacks = (
            land.overflow != NONE and 2 * repacked <= work and not (afresh or current.moves_short)
        )
        if repacks:
            size = min(3 + draw_below(stream, 3), len(clone.violations))
            noise = _draw_between(stream, 0.03, 1.0)
            mutation = Mutation(size, 0, 0, mutation.temperature, 0.0, noise, 0.0)
        spent = hypermutate(land, scratch, centre, mutation, spec.shunned)
        work, repacked = work + spent, repacked + spent * repacks
        result = _fitness(clone, spec)
        if result.violation == 0 and result.moves_short == 0:
            _harvest(matured, clone, spacing)
        if 0 < current.moves_short <= 2 * result.moves_short:
            push = min(1.5 * push, 20.0)
        if afresh or _no_worse(result, current):
            current, afresh = result, False
            copy_into(matured.agents, clone.agents)
        else:
            load_plan(clone, matured.agents, spec.capacities)
    matured.violation[0], matured.work[0] = current.violation, work


@inlined
def _set_up(land: Landscape, clone: PlanState, banned: Indices, spec: CloneSpec) -> None:
    load_plan(clone, spec.parent, spec.capacities)
    banned[:] = NONE
    if spec.lost_task == NONE:
        return
    first, end = places_with(clone.places, spec.lost_task)
    for task in range(first, end):
        banned[task] = spec.shunned[spec.lost_task]
        if clone.agents[task] == banned[task]:
            second = land.ranked[task, 0] == banned[task]
            move(clone, task, wide(land.ranked[task, 1 if second else 0]))


@routine
def _fitness(clone: PlanState, spec: CloneSpec) -> Fitness:
    moves_short = max(spec.least_moves - moves_between(clone.agents, spec.shunned, clone.places), 0)
    return Fitness(clone.violation[0], moves_short, clone.cost[0])


@inlined
def _no_worse(result: Fitness, current: Fitness) -> bool:
    if result.violation != current.violation:
        return result.violation < current.violation
    if result.moves_short != current.moves_short:
        return result.moves_short < current.moves_short
    return result.cost <= current.cost


@routine
def _draw_between(stream: Stream, low: float, high: float) -> float:
    """Draw a number that is uniform on a logarithmic scale."""
    return low * math.exp(draw_fraction(stream) * math.log(high / low))


@inlined
def _draw_mutation(
    clone: PlanState,
    spec: CloneSpec,
    temperatures: Temperatures,
    afresh: bool,
    violated: bool,
    pull: float,
    stream: Stream,
) -> Mutation:
    """Draw a mutation's size and temperature, since no one setting suits every problem."""
    agent_count, task_count = len(clone.violations), len(clone.agents)
    if draw_below(stream, 5):
        temperature = temperatures.usual * _draw_between(stream, 0.1, 1.0)
    else:
        temperature = temperatures.local * _draw_between(stream, 0.1, 10.0 if violated else 1.0)
    temperature = max(temperature, temperatures.least * _draw_between(stream, 0.1, 0.3))
    most_tasks = min(_MOST_TASKS, 3.0 * max(task_count, _FEWEST_TASKS))
    if spec.least_moves:
        most_tasks = min(most_tasks, 200.0 + 6 * spec.least_moves)
    task_limit = int(_draw_between(stream, max(_FEWEST_TASKS, most_tasks / 10), most_tasks))
    # A region is better off with all the tasks of a few agents than with some of many.
    size = min(max(_FEWEST_AGENTS, task_limit * agent_count // task_count), agent_count)
    task_limit = max(task_limit, _MOST_TASKS // 2)
    reinforcement = _draw_between(stream, 0.06, 0.3)
    if afresh:
        size, task_limit, reinforcement = agent_count, task_count, max(reinforcement, 0.15)
    elif spec.least_moves:
        reinforcement *= 2  # an alternative need not be as polished as the best plan
    choices = 3 + draw_below(stream, MOST_CHOICES - 2)
    return Mutation(size, task_limit, choices, temperature, reinforcement, spec.noise, pull)


@inlined
def _draw_centre(land: Landscape, clone: PlanState, focus: int, stream: Stream) -> int:
    """Draw an agent that breaks a limit; failing that the focus, or the most wasteful of a few."""
    centre, violated = NONE, 0
    for agent in range(len(clone.violations)):
        if clone.violations[agent]:
            violated += 1
            if draw_below(stream, violated) == 0:
                centre = agent
    if violated or focus != NONE:
        return centre if violated else focus
    most_waste = -np.inf
    for _ in range(1 + draw_below(stream, 4)):
        agent = draw_below(stream, len(clone.violations))
        wasted, task = waste(land, clone, agent), clone.first_task[agent]
        while task != NONE:
            wasted, task = wasted + land.regrets[task, agent], clone.next_task[task]
        if wasted > most_waste:
            centre, most_waste = agent, wasted
    return centre


@inlined
def _harvest(matured: MaturedClone, clone: PlanState, spacing: int) -> None:
    """Let the clone replace a dearer harvested plan: one that is too near, or else the worst."""
    agents, cost, costs, rival = clone.agents, clone.cost[0], matured.harvest_costs, 0
    for row in range(len(costs)):
        if (
            costs[row] != NO_COST
            and moves_between(agents, matured.harvest[row], clone.places) < spacing
        ):
            rival = row
            break
        if costs[row] > costs[rival]:
            rival = row
    if cost < costs[rival]:
        costs[rival] = cost
        copy_into(matured.harvest[rival], agents)
