"""Simulated annealing of a plan, within a number of moves of the plan in use.

It minimises cost + fine × overload + fine × moves beyond the cap, and takes a step that raises that
by d with probability exp(−d / temperature). Each fine grows while its rule is broken.
"""

import math
from typing import NamedTuple

import numpy as np

from immunogap.methods.compiled.jit import inlined, kernel, routine
from immunogap.methods.compiled.memory import SharedInt, atomic_read, copy_into, wide
from immunogap.methods.compiled.plan_state import PlanState, draw_task_of, load_plan, move
from immunogap.methods.compiled.streams import Stream, draw_below, draw_fraction, open_stream
from immunogap.problem.arrays import Flags, Indices, Integers

_ADAPT_EVERY = 16
_ADAPT_FACTOR = 1.06
_COOLING = 0.1  # what is left of the temperature at the end


class Choices(NamedTuple):
    """Where each task may go. Tables are tasks × agents."""

    capacities: Integers
    allowed: Flags
    ranked: Indices
    choice_counts: Indices
    homes: Indices
    """The agent of each task in the plan in use."""
    sizes: Integers
    """The moves that each task counts for, since tasks kept together are merged into one."""
    mean_weight: float


class MovedTasks(NamedTuple):
    """The tasks that are away from home, listed so that one can be drawn or removed at once."""

    tasks: Indices
    places: Indices
    """The index of each task in `tasks`."""
    length: Integers
    moves: Integers


class Front(NamedTuple):
    """The cheapest solution met with each number of moves."""

    plans: Indices
    costs: Integers


def new_moved_tasks(task_count: int) -> MovedTasks:
    """Allocate an empty list of moved tasks, since a kernel cannot."""
    tasks, places = np.zeros((2, task_count), np.int32)
    return MovedTasks(tasks, places, np.zeros(1, np.int64), np.zeros(1, np.int64))


@kernel
def anneal(
    choices: Choices,
    plan: PlanState,
    away: MovedTasks,
    start: Indices,
    most_moves: int,
    temperature: float,
    steps: int,
    key: tuple[int, int, int],
    stream: Stream,
    front: Front,
    halt: SharedInt,
) -> None:
    """Anneal from a start, and record the best plan for each number of moves in the front.

    Overload and surplus moves are allowed at fines, which rise while they last.
    """
    open_stream(stream, key[0], key[1], key[2])
    _begin(choices, plan, away, start)
    scale, cooling = temperature, _COOLING ** (_ADAPT_EVERY / steps)
    overload_fine, move_fine, last_agent = 4 * scale / choices.mean_weight, 2 * scale, 0
    for step in range(steps):
        moved, overload = away.moves[0], plan.violation[0]
        if overload == 0 and moved < len(front.costs) and plan.cost[0] < front.costs[moved]:
            front.costs[moved] = plan.cost[0]
            copy_into(front.plans[moved], plan.agents)
        if step % _ADAPT_EVERY == 0:
            if atomic_read(halt):
                return
            temperature *= cooling
            overload_fine = _adapted(overload_fine, overload > 0, scale / choices.mean_weight)
            move_fine = _adapted(move_fine, moved > most_moves, scale)
        before = plan.cost[0] + overload_fine * overload + move_fine * max(moved - most_moves, 0)

        task = _draw_task(plan, away, last_agent, stream)
        left, agent = wide(plan.agents[task]), _draw_agent(choices, plan, task, -1, stream)
        if agent == left:
            continue
        pushed = -1
        if plan.task_counts[agent] and draw_below(stream, 3):
            pushed = draw_task_of(plan, agent, stream)
            _move(choices, plan, away, pushed, _draw_agent(choices, plan, pushed, left, stream))
        _move(choices, plan, away, task, agent)

        surplus = max(away.moves[0] - most_moves, 0)
        rise = plan.cost[0] + overload_fine * plan.violation[0] + move_fine * surplus - before
        if rise > 12 * temperature or draw_fraction(stream) > math.exp(-rise / temperature):
            _move(choices, plan, away, task, left)
            if pushed >= 0:
                _move(choices, plan, away, pushed, agent)
        else:
            last_agent = agent if draw_below(stream, 2) else left


@inlined
def _adapted(fine: float, broken: bool, unit: float) -> float:
    return (
        min(fine * _ADAPT_FACTOR, 1e6 * unit) if broken else max(fine / _ADAPT_FACTOR, 0.1 * unit)
    )


@inlined
def _draw_task(plan: PlanState, away: MovedTasks, last_agent: int, stream: Stream) -> int:
    """Draw any task, one that has moved, or one of an agent that is overloaded or just changed."""
    kind, agent = draw_below(stream, 4), last_agent
    if kind == 1 and away.length[0]:
        return wide(away.tasks[draw_below(stream, away.length[0])])
    if kind == 2 and plan.violation[0]:
        agent = draw_below(stream, len(plan.violations))
        while not plan.violations[agent]:
            agent = (agent + 1) % len(plan.violations)
    if kind < 2 or plan.task_counts[agent] == 0:
        return draw_below(stream, len(plan.agents))
    return draw_task_of(plan, agent, stream)


@inlined
def _draw_agent(choices: Choices, plan: PlanState, task: int, vacated: int, stream: Stream) -> int:
    """Draw the task's home, the agent just vacated, or another, with the better ranked likelier."""
    kind, home = draw_below(stream, 4), wide(choices.homes[task])
    if kind == 0 and home != plan.agents[task] and choices.allowed[task, home]:
        return home
    if kind >= 2 and vacated >= 0 and choices.allowed[task, vacated]:
        return vacated
    rank = int(choices.choice_counts[task] * draw_fraction(stream) ** 2)
    return wide(choices.ranked[task, rank])


@inlined
def _begin(choices: Choices, plan: PlanState, away: MovedTasks, start: Indices) -> None:
    load_plan(plan, start, choices.capacities)
    away.length[0] = away.moves[0] = 0
    for task in range(len(start)):
        if start[task] != choices.homes[task]:
            _list_moved(away, task, choices.sizes[task])


@routine
def _move(choices: Choices, plan: PlanState, away: MovedTasks, task: int, agent: int) -> None:
    was_home, goes_home = plan.agents[task] == choices.homes[task], agent == choices.homes[task]
    move(plan, task, agent)
    if was_home and not goes_home:
        _list_moved(away, task, choices.sizes[task])
    elif goes_home and not was_home:
        away.length[0] -= 1
        away.moves[0] -= choices.sizes[task]
        last = away.tasks[away.length[0]]
        away.tasks[away.places[task]], away.places[last] = last, away.places[task]


@inlined
def _list_moved(away: MovedTasks, task: int, size: int) -> None:
    away.tasks[away.length[0]], away.places[task] = task, away.length[0]
    away.length[0] += 1
    away.moves[0] += size
