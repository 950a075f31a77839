"""Reassigns a region's tasks by belief propagation with reinforcement.

Tasks tell agents how likely they are to come, and agents answer how welcome each would be. Every
round also strengthens each task's present leaning, until all have made up their minds.
"""

import math
from typing import NamedTuple

import numpy as np

from immunogap.compiled.jit import inlined, routine
from immunogap.compiled.memory import Cell, atomic_read, index, private_zeros
from immunogap.enhanced.packing import Tables, answer, new_tables
from immunogap.enhanced.region import MOST_CHOICES, Mutation, Region
from immunogap.problem.arrays import Floats, Indices

_DECIDED = 0.97
_STRONGEST_ANSWER = 1e8
_LEAST_ODDS = 1e-30
_ACCELERATION = 0.3
_PATIENCE = 12  # the most rounds, times the haste


class Beliefs(NamedTuple):
    """A pair's share of its task's belief is its odds × its welcome / the task's total."""

    welcomes: Floats
    totals: Floats
    chances: Floats
    answers: Floats
    decisions: Indices
    """By freed task: the member that it goes to."""
    tables: Tables


def new_beliefs(task_count: int, agent_count: int) -> Beliefs:
    return Beliefs(
        private_zeros(task_count * (MOST_CHOICES + 1), np.float64),
        private_zeros((2, task_count), np.float64),
        private_zeros(task_count, np.float64),
        private_zeros(task_count, np.float64),
        private_zeros(task_count, np.int32),
        new_tables(agent_count),
    )


@routine
def propagate(
    region: Region,
    beliefs: Beliefs,
    task_count: int,
    prices: Floats,
    mutation: Mutation,
    halt: Cell,
) -> int:
    """Fill `beliefs.decisions`, and return the work."""
    pair_count, work = region.pair_starts[mutation.agent_count], 0
    beliefs.welcomes[:pair_count] = 1
    beliefs.tables.ending_cells[: mutation.agent_count] = 0
    _add_up(region, beliefs, task_count, pair_count)
    for round_number in range(int(_PATIENCE / mutation.haste) + 10):
        strained = False
        for member in range(mutation.agent_count):
            price = prices[region.members[member]] / mutation.temperature
            strained |= _evict(region, beliefs, member)
            work += _consult(region, beliefs, member, price)
        _add_up(region, beliefs, task_count, pair_count)
        haste = mutation.haste * (1 + _ACCELERATION * mutation.haste * round_number)
        decided = _reinforce(region, beliefs, pair_count, haste)
        _add_up(region, beliefs, task_count, pair_count)
        if (decided == task_count and round_number >= 3 and not strained) or atomic_read(halt):
            break
    _decide(region, beliefs, task_count, mutation.agent_count)
    return work


@inlined
def _add_up(region: Region, beliefs: Beliefs, task_count: int, pair_count: int) -> None:
    totals = beliefs.totals[0]
    totals[:task_count] = 0
    for pair in range(pair_count):
        totals[index(region.pair_tasks[pair])] += region.pair_odds[pair] * beliefs.welcomes[pair]


@inlined
def _evict(region: Region, beliefs: Beliefs, member: int) -> bool:
    """If the tasks set on this agent overload it, make it less attractive, and say so."""
    first, end = region.pair_starts[member], region.pair_starts[member + 1]
    tasks, odds = region.pair_tasks[first:end], region.pair_odds[first:end]
    welcomes, totals = beliefs.welcomes[first:end], beliefs.totals[0]
    weights, load, heaviest = region.pair_weights[first:end], 0, 1
    for pair in range(len(tasks)):
        settled = odds[pair] * welcomes[pair] > 0.9 * totals[index(tasks[pair])]
        load += weights[pair] * settled
        heaviest = max(heaviest, weights[pair] * settled)
    if load <= region.space[member]:
        return False
    for pair in range(len(tasks)):
        lost = odds[pair] * (1 - math.exp(-min(weights[pair] / heaviest, 1.0)))
        odds[pair] -= lost
        totals[index(tasks[pair])] -= lost * welcomes[pair]
    return True


@inlined
def _consult(region: Region, beliefs: Beliefs, member: int, price: float) -> int:
    first, end = region.pair_starts[member], region.pair_starts[member + 1]
    tasks, odds = region.pair_tasks[first:end], region.pair_odds[first:end]
    welcomes, totals, elsewhere = beliefs.welcomes[first:end], beliefs.totals[0], beliefs.totals[1]
    for pair in range(len(tasks)):
        total = totals[index(tasks[pair])]
        elsewhere[pair] = max(total - odds[pair] * welcomes[pair], 1e-15 * total)
    for pair in range(len(tasks)):
        beliefs.chances[pair] = odds[pair] / (odds[pair] + elsewhere[pair])
    weights, space = region.pair_weights[first:end], region.space[member]
    work = answer(
        beliefs.tables, member, space, price, weights, welcomes, beliefs.chances, beliefs.answers
    )
    for pair in range(len(tasks)):
        heard = min(max(beliefs.answers[pair], 1 / _STRONGEST_ANSWER), _STRONGEST_ANSWER)
        welcomes[pair] = math.sqrt(welcomes[pair] * heard)  # halfway, or beliefs would swing
    for pair in range(len(tasks)):
        totals[index(tasks[pair])] = elsewhere[pair] + odds[pair] * welcomes[pair]
    return work


@inlined
def _reinforce(region: Region, beliefs: Beliefs, pair_count: int, haste: float) -> int:
    """Returns how many tasks have decided."""
    decided = 0
    for pair in range(pair_count):
        odds = region.pair_odds[pair] / beliefs.totals[0, index(region.pair_tasks[pair])]
        belief = odds * beliefs.welcomes[pair]
        region.pair_odds[pair] = max(odds * (1 + haste * belief), _LEAST_ODDS)
        decided += belief > _DECIDED
    return decided


@inlined
def _decide(region: Region, beliefs: Beliefs, task_count: int, member_count: int) -> None:
    strongest = beliefs.totals[0]
    strongest[:task_count] = -1
    for member in range(member_count):
        for pair in range(region.pair_starts[member], region.pair_starts[member + 1]):
            place, belief = region.pair_tasks[pair], region.pair_odds[pair] * beliefs.welcomes[pair]
            if belief > strongest[place]:
                strongest[place], beliefs.decisions[place] = belief, member
