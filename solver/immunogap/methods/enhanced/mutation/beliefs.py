"""Reassigns a region's tasks by belief propagation (sum–product) with reinforcement.

A plan has probability ∝ exp(−cost / temperature) if it fits. The belief that task t goes to
agent a is

    b(t, a) ∝ odds(t, a) × welcome(t, a),

where the odds start as exp(−regret / temperature), and the welcome is the agent's message (see
messages.py). Each round multiplies the odds by 1 + reinforcement × b, until every task has decided.

Yuan, Jiang, Li, Shen, Pavlidis and Li, "Message Passing Algorithm for the Generalized Assignment
Problem" (2014), apply the max-product form to this problem.
"""

import math
from typing import NamedTuple

import numpy as np

from immunogap.methods.compiled.jit import inlined, routine
from immunogap.methods.compiled.memory import SharedInt, atomic_read, index, private_zeros
from immunogap.methods.enhanced.mutation.messages import LoadTables, agent_messages, new_load_tables
from immunogap.methods.enhanced.mutation.region import MOST_CHOICES, Mutation, Region
from immunogap.methods.enhanced.mutation.side_limits import Factors, new_factors
from immunogap.model.model import Model
from immunogap.problem.arrays import Floats, Indices, Integers

_DECIDED, _SETTLED = 0.97, 0.9
_STRONGEST_MESSAGE = 1e8
_LEAST_ODDS = 1e-30
_ACCELERATION = 0.3
# So many limits keep their endings between rounds; the rest share a row.
_CACHED_LIMITS = 9
# Capping the total lets weaker reinforcement have more rounds.
_MOST_TOTAL_REINFORCEMENT = 12


class Beliefs(NamedTuple):
    """The state of a propagation. A pair's belief is its odds × its welcome / its task's total."""

    welcomes: Floats
    totals: Floats
    elsewhere: Floats
    """This array and the next two are working space for the agent being consulted."""
    chances: Floats
    messages: Floats
    decisions: Indices
    """The member of the region that each freed task goes to."""
    tables: LoadTables
    sides: Factors


def new_beliefs(model: Model) -> Beliefs:
    """Allocate enough for a region that frees every task of the model."""
    task_count, agent_count = model.costs.shape
    return Beliefs(
        private_zeros(task_count * (MOST_CHOICES + 1), np.float64),
        private_zeros(task_count, np.float64),
        private_zeros(task_count, np.float64),
        private_zeros(task_count, np.float64),
        private_zeros(task_count, np.float64),
        private_zeros(task_count, np.int32),
        new_load_tables(agent_count * min(len(model.limits.most), _CACHED_LIMITS + 1)),
        new_factors(model),
    )


@routine
def propagate(
    region: Region,
    beliefs: Beliefs,
    task_count: int,
    widths: Integers,
    prices: Floats,
    mutation: Mutation,
    halt: SharedInt,
) -> int:
    """Propagate until the freed tasks decide, fill `beliefs.decisions`, and return the work."""
    pair_count, sides, work = region.pair_starts[mutation.agent_count], beliefs.sides, 0
    beliefs.welcomes[:pair_count] = 1
    beliefs.tables.ending_ranges[:] = 0
    _add_up(region, beliefs, task_count, pair_count)
    for round_number in range(int(_MOST_TOTAL_REINFORCEMENT / mutation.reinforcement) + 10):
        strained = False
        for member in range(mutation.agent_count):
            agent = region.members[member]
            strained |= _evict(region, beliefs, member, widths[0, agent])
            price = prices[0, agent] / mutation.temperature
            work += _consult(region, beliefs, member, widths[0, agent], price)
            for factor in range(sides.member_starts[member], sides.member_starts[member + 1]):
                limit = sides.limits[factor]
                price = prices[limit, agent] / mutation.temperature
                row = min(limit, _CACHED_LIMITS) * widths.shape[1] + member
                broken, spent = _consult_side(
                    region, beliefs, factor, row, widths[limit, agent], price
                )
                strained, work = strained or broken, work + spent
        _add_up(region, beliefs, task_count, pair_count)
        reinforcement = mutation.reinforcement * (
            1 + _ACCELERATION * mutation.reinforcement * round_number
        )
        decided = _reinforce(region, beliefs, pair_count, reinforcement)
        _add_up(region, beliefs, task_count, pair_count)
        if (decided == task_count and round_number >= 3 and not strained) or atomic_read(halt):
            break
    _decide(region, beliefs, task_count, mutation.agent_count)
    return work


@inlined
def _add_up(region: Region, beliefs: Beliefs, task_count: int, pair_count: int) -> None:
    """Work out each task's total, by which its beliefs are divided."""
    totals = beliefs.totals
    totals[:task_count] = 0
    for pair in range(pair_count):
        totals[index(region.pair_tasks[pair])] += region.pair_odds[pair] * beliefs.welcomes[pair]


@inlined
def _evict(region: Region, beliefs: Beliefs, member: int, width: int) -> bool:
    """If the tasks that are set on this agent break its limit, nudge its pairs and return True."""
    first, end = region.pair_starts[member], region.pair_starts[member + 1]
    tasks, odds = region.pair_tasks[first:end], region.pair_odds[first:end]
    welcomes, totals = beliefs.welcomes[first:end], beliefs.totals
    weights, load, possible, heaviest = region.pair_weights[first:end], 0, 0, 1
    for pair in range(len(tasks)):
        mass, total = odds[pair] * welcomes[pair], totals[index(tasks[pair])]
        load += weights[pair] * (mass > _SETTLED * total)
        possible += weights[pair] * (mass > (1 - _SETTLED) * total)
        heaviest = max(heaviest, weights[pair] * (mass > _SETTLED * total))
    way = _way_to_window(load, possible, region.space[member], width)
    if way == 0 or len(tasks) == 0:
        return False
    for pair in range(len(tasks)):
        lost = odds[pair] * (1 - math.exp(way * min(weights[pair] / heaviest, 1.0)))
        odds[pair] -= lost
        totals[index(tasks[pair])] -= lost * welcomes[pair]
    return True


@inlined
def _consult(region: Region, beliefs: Beliefs, member: int, width: int, price: float) -> int:
    """Tell one agent the chance that each task comes, take in its messages, and return the work."""
    first, end = region.pair_starts[member], region.pair_starts[member + 1]
    tasks, odds = region.pair_tasks[first:end], region.pair_odds[first:end]
    welcomes, totals, elsewhere = beliefs.welcomes[first:end], beliefs.totals, beliefs.elsewhere
    for pair in range(len(tasks)):
        total = totals[index(tasks[pair])]
        elsewhere[pair] = max(total - odds[pair] * welcomes[pair], 1e-15 * total)
    for pair in range(len(tasks)):
        beliefs.chances[pair] = odds[pair] / (odds[pair] + elsewhere[pair])
    weights, space = region.pair_weights[first:end], region.space[member]
    work = agent_messages(
        beliefs.tables,
        member,
        space,
        width,
        price,
        weights,
        welcomes,
        beliefs.chances,
        beliefs.messages,
    )
    for pair in range(len(tasks)):
        welcomes[pair] = _damped(welcomes[pair], beliefs.messages[pair])
    for pair in range(len(tasks)):
        totals[index(tasks[pair])] = elsewhere[pair] + odds[pair] * welcomes[pair]
    return work


@routine
def _consult_side(
    region: Region, beliefs: Beliefs, factor: int, row: int, width: int, price: float
) -> tuple[bool, int]:
    """Do `_evict` and `_consult` for a limit beyond the capacity, whose messages join the odds."""
    sides, totals, elsewhere = beliefs.sides, beliefs.totals, beliefs.elsewhere
    first, end = sides.edge_starts[factor], sides.edge_starts[factor + 1]
    pairs, weights = sides.edge_pairs[first:end], sides.edge_weights[first:end]
    welcomes, space, load, possible, heaviest = (
        sides.welcomes[first:end],
        sides.space[factor],
        0,
        0,
        1,
    )
    for edge in range(len(pairs)):
        pair = index(pairs[edge])
        mass, total = (
            region.pair_odds[pair] * beliefs.welcomes[pair],
            totals[index(region.pair_tasks[pair])],
        )
        elsewhere[edge] = max(total - mass, 1e-15 * total)
        beliefs.chances[edge] = mass / (mass + elsewhere[edge] * welcomes[edge])
        load += weights[edge] * (mass > _SETTLED * total)
        possible += weights[edge] * (mass > (1 - _SETTLED) * total)
        heaviest = max(heaviest, weights[edge])
    way = _way_to_window(load, possible, space, width)
    if sides.limits[factor] >= _CACHED_LIMITS:
        beliefs.tables.ending_ranges[row] = 0
    work = agent_messages(
        beliefs.tables,
        row,
        space,
        width,
        price,
        weights,
        welcomes,
        beliefs.chances,
        beliefs.messages,
    )
    for edge in range(len(pairs)):
        pair, welcome = index(pairs[edge]), _damped(welcomes[edge], beliefs.messages[edge])
        change = (
            welcome / welcomes[edge] * (math.exp(way * weights[edge] / heaviest) if way else 1.0)
        )
        region.pair_odds[pair] *= change
        mass = region.pair_odds[pair] * beliefs.welcomes[pair]
        welcomes[edge], totals[index(region.pair_tasks[pair])] = welcome, elsewhere[edge] + mass
    return way != 0, work + 8 * len(pairs)


@inlined
def _way_to_window(load: int, possible: int, space: int, width: int) -> int:
    """Return −1 if the settled load is too much, 1 if even the possible is too little, else 0."""
    return -1 if load > space else 1 if possible < space - width else 0


@inlined
def _damped(welcome: float, message: float) -> float:
    """Go only halfway to the new message, on a log scale, or the beliefs would swing."""
    return math.sqrt(welcome * min(max(message, 1 / _STRONGEST_MESSAGE), _STRONGEST_MESSAGE))


@inlined
def _reinforce(region: Region, beliefs: Beliefs, pair_count: int, reinforcement: float) -> int:
    """Strengthen each pair's odds by its belief, and return how many tasks have decided."""
    decided = 0
    for pair in range(pair_count):
        odds = region.pair_odds[pair] / beliefs.totals[index(region.pair_tasks[pair])]
        belief = odds * beliefs.welcomes[pair]
        region.pair_odds[pair] = max(odds * (1 + reinforcement * belief), _LEAST_ODDS)
        decided += belief > _DECIDED
    return decided


@inlined
def _decide(region: Region, beliefs: Beliefs, task_count: int, member_count: int) -> None:
    strongest = beliefs.totals
    strongest[:task_count] = -1
    for member in range(member_count):
        for pair in range(region.pair_starts[member], region.pair_starts[member + 1]):
            place, belief = region.pair_tasks[pair], region.pair_odds[pair] * beliefs.welcomes[pair]
            if belief > strongest[place]:
                strongest[place], beliefs.decisions[place] = belief, member
