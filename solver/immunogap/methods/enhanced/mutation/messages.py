"""The messages from one agent to the tasks that might come to it, for belief propagation.

Each task t comes with chance p_t, independently. A final load L is worth
W(L) = exp(−price × (capacity − L)) if it fits, and almost nothing if not. The message to t is

    E[W(L) | t comes] / E[W(L) | t stays away].

All messages take two passes, as in the forward–backward algorithm: the distribution of the load is
built up task by task, and the expected worth of each load is carried back the same way.
"""

import math
from typing import NamedTuple

import numpy as np

from immunogap.methods.compiled.jit import inlined, routine, vectorised
from immunogap.methods.compiled.memory import copy_into, index, private_zeros
from immunogap.problem.arrays import Floats, Indices, Integers, Singles

_MOST_BUCKETS = 1024
_MOST_OPEN = 160
# Each thread has this many rows of 16 kB; further factors share one more.
_MOST_ENDINGS = 4096
_SURE = 0.015
_NO_LEAST = 2**62
_BUCKET, _WIDTH, _FIRST, _END = range(4)  # the columns of `ending_ranges`
# Single precision is twice as fast. Values stay within these, so their products stay normal.
_TOP, _FLOOR = np.float32(1e18), np.float32(1e-18)


class LoadTables(NamedTuple):
    """An agent's tables of loads, counted in buckets of one unit of weight or a power of two."""

    loads: Singles
    worths: Singles
    endings: Singles
    """Each factor's worth of each final load, with a full load at _MOST_BUCKETS × 2."""
    ending_ranges: Integers
    """Each factor's bucket size (0 for none) and width when its endings were made, and the range of
    places that they cover.
    """
    open_pairs: Indices
    open_buckets: Indices


def new_load_tables(factor_count: int) -> LoadTables:
    """Allocate tables for so many factors, a factor being one limit of one agent."""
    return LoadTables(
        private_zeros((_MOST_OPEN, _MOST_BUCKETS + 16), np.float32),
        private_zeros((2, 2 * _MOST_BUCKETS + 16), np.float32),
        private_zeros((min(factor_count, _MOST_ENDINGS + 1), 4 * _MOST_BUCKETS), np.float32),
        private_zeros((factor_count, 4), np.int64),
        private_zeros(_MOST_OPEN, np.int32),
        private_zeros(_MOST_OPEN, np.int32),
    )


@routine
def agent_messages(
    tables: LoadTables,
    factor: int,
    space: int,
    width: int,
    price: float,
    weights: Integers,
    welcomes: Floats,
    chances: Floats,
    messages: Floats,
) -> int:
    """Fill `messages`, and return the work.

    The load may be at most `space`, and no more than `width` below that. `price` is that of a unit
    of load, divided by the temperature.
    """
    open_count, open_weight, heaviest, expected = 0, 0, 1, 0.0
    for pair in range(len(weights)):
        heaviest = max(heaviest, weights[pair])
        # A task is sure only if it is so both before and after this agent's last message.
        coming, staying_away = chances[pair], 1 - chances[pair]
        sure_out = coming * max(welcomes[pair], 1.0) < _SURE * staying_away
        if sure_out or staying_away < _SURE * coming * min(welcomes[pair], 1.0):
            chances[pair] = 1.0 if chances[pair] > 0.5 else 0.0
            space -= weights[pair] * (chances[pair] > 0.5)
        elif open_count < _MOST_OPEN:
            tables.open_pairs[open_count] = pair
            open_count, open_weight = open_count + 1, open_weight + weights[pair]
        else:
            expected += chances[pair] * weights[pair]
    # An end that no load can reach is brought nearer, to keep the tables short.
    need = min(max(space - round(expected) - width, -heaviest), open_weight + heaviest)
    space = min(max(space - round(expected), -heaviest), open_weight + 2 * heaviest)
    width = _NO_LEAST if need == -heaviest and price >= 0 else max(space - need, 0)

    # A load runs from `margin` below the sure tasks' (without one of them) to well past full.
    span, shift = heaviest + max(min(space + heaviest // 2, open_weight + heaviest), 0), 0
    while span >> shift > _MOST_BUCKETS - 4:
        shift += 1
    per_bucket, rounding = 1 / (1 << shift), 0.0
    margin, length = _buckets(heaviest, per_bucket), _buckets(span, per_bucket) + 1
    for place in range(open_count):
        pair = tables.open_pairs[place]
        tables.open_buckets[place] = _buckets(weights[pair], per_bucket)
        rounding += chances[pair] * (weights[pair] * per_bucket - tables.open_buckets[place])
    full = min(margin + math.floor(space * per_bucket - rounding), 2 * _MOST_BUCKETS)
    first = 2 * _MOST_BUCKETS - max(full, 0)
    if factor >= _MOST_ENDINGS:
        factor = _MOST_ENDINGS
        tables.ending_ranges[factor] = 0
    _value_endings(
        tables, factor, 1 << shift, width, price, heaviest, first, first + length + margin
    )
    ending = tables.endings[factor, first : first + length + margin]

    _spread_loads(tables, open_count, chances, margin, length)
    _gather_worths(tables, open_count, chances, ending, length, messages)
    worths = tables.worths[open_count % 2]
    for pair in range(len(weights)):
        if chances[pair] >= 0:
            counted = _buckets(chances[pair] * weights[pair], per_bucket)
            without = margin - counted
            with_it = without + _buckets(weights[pair], per_bucket)
            messages[pair] = np.float64(worths[index(with_it)]) / worths[index(without)]
    return 100 + 14 * len(weights) + open_count * (60 + length // 4)


@inlined
def _buckets(weight: float, per_bucket: float) -> int:
    return int(weight * per_bucket + 0.5)


@inlined
def _value_endings(
    tables: LoadTables,
    factor: int,
    bucket: int,
    width: int,
    price: float,
    heaviest: int,
    first: int,
    end: int,
) -> None:
    """Extend the factor's row of endings to cover these places."""
    row, made = tables.endings[factor], tables.ending_ranges[factor]
    if made[_BUCKET] != bucket or made[_WIDTH] != width:
        made[_BUCKET], made[_WIDTH], made[_FIRST], made[_END] = bucket, width, first, first
    for start, stop in ((first, made[_FIRST]), (made[_END], end)):
        for place in range(start, stop):
            room = (2 * _MOST_BUCKETS - place) * bucket
            row[place] = _TOP * math.exp(-_energy(room, width + bucket - 1, price, heaviest))
    made[_FIRST], made[_END] = min(made[_FIRST], first), max(made[_END], end)


@inlined
def _energy(room: int, width: int, price: float, heaviest: int) -> float:
    """Return −log of a final load's worth.

    Distance from the end that binds costs its price, and leaving the window far more. Both level
    off to stay in range.
    """
    inside = min(max(room, 0), width)
    waste, beyond = price * (inside if price >= 0 else inside - width), abs(room - inside)
    energy = waste if waste < 12 else 12 + 24 * (waste - 12) / (waste + 12)
    if beyond:
        energy += 16 + 40 * beyond / (heaviest + beyond) + min(abs(price) * heaviest / 2, 18.0)
    return min(energy, 76.0)


@inlined
def _spread_loads(
    tables: LoadTables, open_count: int, chances: Floats, margin: int, length: int
) -> None:
    """Make row k the distribution of the load from the open tasks before the k-th."""
    loads = tables.loads
    loads[0, :length] = _FLOOR
    loads[0, margin] = _TOP
    for place in range(open_count - 1):
        chance = chances[tables.open_pairs[place]]
        buckets = min(tables.open_buckets[place], length)
        before, after = loads[place], loads[place + 1]
        after[:buckets] = _FLOOR  # no weight exceeds the margin, so these loads cannot occur
        _blend(after[buckets:length], before[buckets:length], before[: length - buckets], chance)


@inlined
def _gather_worths(
    tables: LoadTables,
    open_count: int,
    chances: Floats,
    ending: Singles,
    length: int,
    messages: Floats,
) -> None:
    """Write the messages to the open tasks, marking each with a chance of −1.

    The last worths written are those of each starting load, and serve the other tasks.
    """
    after, before = tables.worths[0], tables.worths[1]
    copy_into(after, ending)
    copy_into(before[length:], ending[length:])
    for place in range(open_count - 1, -1, -1):
        pair, buckets = tables.open_pairs[place], tables.open_buckets[place]
        messages[pair] = _blend_and_compare(
            before[:length],
            after[:length],
            after[buckets : buckets + length],
            chances[pair],
            tables.loads[place, :length],
        )
        chances[pair] = -1
        after, before = before, after


@vectorised
def _blend(out: Singles, without: Singles, with_it: Singles, chance: float) -> None:
    rest, share = np.float32(1 - chance), np.float32(chance)
    for bucket in range(len(out)):
        out[bucket] = rest * without[bucket] + share * with_it[bucket]


@vectorised
def _blend_and_compare(
    out: Singles, without: Singles, with_it: Singles, chance: float, loads: Singles
) -> float:
    rest, share = np.float32(1 - chance), np.float32(chance)
    worth_without, worth_with = np.float32(0), np.float32(0)
    for bucket in range(len(out)):
        worth_without += loads[bucket] * without[bucket]
        worth_with += loads[bucket] * with_it[bucket]
        out[bucket] = rest * without[bucket] + share * with_it[bucket]
    return float(np.float64(worth_with) / worth_without)
