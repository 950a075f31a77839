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
_OVERTIME = 4  # budgets that a clone may spend on meeting its conditions at all


class Temperatures(NamedTuple):
    """Cost scales from which temperatures are drawn."""

    usual: float
    """What the best plan pays over the relaxation, for each agent."""
    local: float
    """The typical regret of a task's second choice."""
    least: float


class CloneSpec(NamedTuple):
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
    disruption: int
    """The one for which it seeks a fallback, or NONE."""


class Fitness(NamedTuple):
    """Lower is better, in this order."""

    violation: int
    moves_short: int
    """How many more tasks must differ from the shunned plan."""
    cost: int


class MaturedClone(NamedTuple):
    agents: Indices
    violation: Integers
    work: Integers
    """Each holds one number."""
    harvest: Indices
    """The best different solutions met on the way."""
    harvest_costs: Integers

    @property
    def feasible(self) -> bool:
        return bool(self.violation[0] == 0)

    @property
    def harvested(self) -> Indices:
        return self.harvest[np.flatnonzero(self.harvest_costs != NO_COST)]


def new_outcome(task_count: int) -> MaturedClone:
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
    outcome: MaturedClone,
) -> None:
    """`key` names the random stream; harvested plans are `spacing` moves apart."""
    clone, stream = scratch.clone, scratch.stream
    open_stream(stream, key[0], key[1], key[2])
    _set_up(land, clone, scratch.banned, spec)
    copy_into(outcome.agents, clone.agents)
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
            _harvest(outcome, clone, spacing)
        if 0 < current.moves_short <= 2 * result.moves_short:
            push = min(1.5 * push, 20.0)
        if afresh or _no_worse(result, current):
            current, afresh = result, False
            copy_into(outcome.agents, clone.agents)
        else:
            load_plan(clone, outcome.agents, spec.capacities)
    outcome.violation[0], outcome.work[0] = current.violation, work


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
    """Uniform on a logarithmic scale."""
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
    """No one size or temperature suits every problem, so each mutation draws its own."""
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
    """An agent that breaks a limit; failing that the focus, or the most wasteful of a few."""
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
def _harvest(outcome: MaturedClone, clone: PlanState, spacing: int) -> None:
    """Compete with a plan that is too near, or else with the worst."""
    agents, cost, costs, rival = clone.agents, clone.cost[0], outcome.harvest_costs, 0
    for row in range(len(costs)):
        if (
            costs[row] != NO_COST
            and moves_between(agents, outcome.harvest[row], clone.places) < spacing
        ):
            rival = row
            break
        if costs[row] > costs[rival]:
            rival = row
    if cost < costs[rival]:
        costs[rival] = cost
        copy_into(outcome.harvest[rival], agents)
