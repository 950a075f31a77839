"""Anneals a plan while keeping it within a number of moves of the plan in use."""

import math
from typing import NamedTuple

import numpy as np

from immunogap.compiled.jit import inlined, kernel, routine
from immunogap.compiled.memory import Cell, atomic_read, copy_into, wide
from immunogap.compiled.streams import Stream, draw_below, draw_fraction, open_stream
from immunogap.problem.arrays import Flags, Indices, Integers

NO_COST = 2**62

_ADAPT_EVERY = 16
_ADAPT_FACTOR = 1.06
_COOLING = 0.1  # what is left of the temperature at the end


class Terrain(NamedTuple):
    """Tables are tasks × agents."""

    costs: Integers
    weights: Integers
    capacities: Integers
    allowed: Flags
    ranked: Indices
    choice_counts: Indices
    homes: Indices
    """The plan in use."""
    mean_weight: float


class Walk(NamedTuple):
    """A plan, with lists from which a task can be drawn or removed at once."""

    agents: Indices
    room: Integers
    lists: Indices
    """The tasks of each agent; the last row lists those away from home."""
    lengths: Integers
    places: Indices
    """Each task's place in its agent's list, and in the last one."""
    totals: Integers
    """Cost and overload."""


class Front(NamedTuple):
    """The cheapest solution met with each number of moves."""

    plans: Indices
    costs: Integers


def new_walk(task_count: int, agent_count: int) -> Walk:
    return Walk(
        np.zeros(task_count, np.int32),
        np.zeros(agent_count, np.int64),
        np.empty((agent_count + 1, task_count), np.int32),
        np.zeros(agent_count + 1, np.int64),
        np.zeros((2, task_count), np.int32),
        np.zeros(2, np.int64),
    )


@kernel
def anneal(
    terrain: Terrain,
    walk: Walk,
    start: Indices,
    most_moves: int,
    temperature: float,
    steps: int,
    key: tuple[int, int, int],
    stream: Stream,
    front: Front,
    halt: Cell,
) -> None:
    """Overload and surplus moves are allowed at fines, which rise while they last."""
    open_stream(stream, key[0], key[1], key[2])
    _begin(terrain, walk, start)
    scale, cooling = temperature, _COOLING ** (_ADAPT_EVERY / steps)
    overload_fine, move_fine, last_agent = 4 * scale / terrain.mean_weight, 2 * scale, 0
    for step in range(steps):
        moved, overload = walk.lengths[-1], walk.totals[1]
        if overload == 0 and moved < len(front.costs) and walk.totals[0] < front.costs[moved]:
            front.costs[moved] = walk.totals[0]
            copy_into(front.plans[moved], walk.agents)
        if step % _ADAPT_EVERY == 0:
            if atomic_read(halt):
                return
            temperature *= cooling
            overload_fine = _adapted(overload_fine, overload > 0, scale / terrain.mean_weight)
            move_fine = _adapted(move_fine, moved > most_moves, scale)
        before = walk.totals[0] + overload_fine * overload + move_fine * max(moved - most_moves, 0)

        task = _draw_task(walk, last_agent, stream)
        left, agent = wide(walk.agents[task]), _draw_agent(terrain, walk, task, -1, stream)
        if agent == left:
            continue
        pushed = -1
        if walk.lengths[agent] and draw_below(stream, 3):
            pushed = wide(walk.lists[agent, draw_below(stream, walk.lengths[agent])])
            _move(terrain, walk, pushed, _draw_agent(terrain, walk, pushed, left, stream))
        _move(terrain, walk, task, agent)

        surplus = max(walk.lengths[-1] - most_moves, 0)
        rise = walk.totals[0] + overload_fine * walk.totals[1] + move_fine * surplus - before
        if rise > 12 * temperature or draw_fraction(stream) > math.exp(-rise / temperature):
            _move(terrain, walk, task, left)
            if pushed >= 0:
                _move(terrain, walk, pushed, agent)
        else:
            last_agent = agent if draw_below(stream, 2) else left


@inlined
def _adapted(fine: float, broken: bool, unit: float) -> float:
    return (
        min(fine * _ADAPT_FACTOR, 1e6 * unit) if broken else max(fine / _ADAPT_FACTOR, 0.1 * unit)
    )


@inlined
def _draw_task(walk: Walk, last_agent: int, stream: Stream) -> int:
    """One that has moved, one of an overloaded or just changed agent, or any."""
    kind, row = draw_below(stream, 4), len(walk.room)
    if kind >= 2:
        row = last_agent
        first = draw_below(stream, len(walk.room))
        for offset in range(len(walk.room) if walk.totals[1] and kind == 2 else 0):
            if walk.room[first - offset] < 0:
                row = (first - offset) % len(walk.room)
                break
    if kind == 0 or walk.lengths[row] == 0:
        return draw_below(stream, len(walk.agents))
    return wide(walk.lists[row, draw_below(stream, walk.lengths[row])])


@inlined
def _draw_agent(terrain: Terrain, walk: Walk, task: int, vacated: int, stream: Stream) -> int:
    """Its home, the agent just vacated, or another, the better ranked being likelier."""
    kind, home = draw_below(stream, 4), wide(terrain.homes[task])
    if kind == 0 and home != walk.agents[task] and terrain.allowed[task, home]:
        return home
    if kind >= 2 and vacated >= 0 and terrain.allowed[task, vacated]:
        return vacated
    rank = int(terrain.choice_counts[task] * draw_fraction(stream) ** 2)
    return wide(terrain.ranked[task, rank])


@inlined
def _begin(terrain: Terrain, walk: Walk, start: Indices) -> None:
    copy_into(walk.room, terrain.capacities)
    walk.lengths[:] = 0
    walk.totals[:] = 0
    for task in range(len(start)):
        _account(terrain, walk, task, wide(start[task]), 1)


@routine
def _move(terrain: Terrain, walk: Walk, task: int, agent: int) -> None:
    _account(terrain, walk, task, wide(walk.agents[task]), -1)
    _account(terrain, walk, task, agent, 1)


@inlined
def _account(terrain: Terrain, walk: Walk, task: int, agent: int, sign: int) -> None:
    """Put the task on the agent (1) or take it off (−1)."""
    room = walk.room[agent]
    walk.agents[task] = agent
    walk.room[agent] -= sign * terrain.weights[task, agent]
    walk.totals[0] += sign * terrain.costs[task, agent]
    walk.totals[1] += min(room, 0) - min(walk.room[agent], 0)
    for side in range(1 + (agent != terrain.homes[task])):
        row = len(walk.room) if side else agent
        walk.lengths[row] += sign
        if sign > 0:
            place, listed = walk.lengths[row] - 1, task
        else:
            place, listed = wide(walk.places[side, task]), wide(walk.lists[row, walk.lengths[row]])
        walk.lists[row, place], walk.places[side, listed] = listed, place
