"""One agent's 0–1 knapsack, for weights of any size.

The price is the gain for each unit of weight at which the linear relaxation runs out of room. Start
from the tasks that gain more than that. Taking or dropping a task against its gain at that price
loses the difference, and room left unused loses its price. The least loss that fits is found by
flipping tasks in order of how little they matter, keeping only undominated states.
"""

from typing import NamedTuple

import numpy as np

from immunogap.methods.compiled.jit import inlined, routine
from immunogap.methods.compiled.memory import index
from immunogap.problem.arrays import Flags, Floats, Integers

_MOST_FLIPS = 62  # a state notes its flips in the bits of one integer
_MOST_STATES = 2048
_ROOM, _FLIPS = 0, 1


class Knapsack(NamedTuple):
    """The working space of `pack`."""

    items: Integers
    ratios: Floats
    losses: Floats
    flipped: Integers
    states: Integers
    lost: Floats
    """`states` and `lost` hold two lists of states, written in turn, from most room to least."""


def new_knapsack(task_count: int) -> Knapsack:
    """Allocate working space for knapsacks of up to `task_count` items."""
    return Knapsack(
        np.empty(task_count + 1, np.int64),
        np.empty(task_count),
        np.empty(_MOST_FLIPS + 1),
        np.empty(_MOST_FLIPS + 1, np.int64),
        np.empty((2, 2 * _MOST_STATES + 1, 2), np.int64),
        np.empty((2, 2 * _MOST_STATES + 1)),
    )


class Packing(NamedTuple):
    """The value of a knapsack, with that of its linear relaxation and the work that it took."""

    gain: float
    """An upper bound on the gain, which is exact unless the space for flips or states ran out."""
    linear_gain: float
    price: float
    work: int


@routine
def pack(scratch: Knapsack, gains: Floats, weights: Integers, room: int, taken: Flags) -> Packing:
    """Solve a 0–1 knapsack, and mark in `taken` the best packing that was seen."""
    items, count, total, gain = scratch.items, 0, 0, 0.0
    for item in range(len(gains)):
        useful = (gains[item] > 0) & (weights[item] <= room)
        items[index(count)], taken[item] = item, useful
        count, total = count + useful, total + weights[item] * useful
        gain += gains[item] if useful else 0.0
    if total <= max(room, 0):
        return Packing(gain, gain, 0.0, 40 + 2 * len(gains))
    price = _critical_ratio(scratch, gains, weights, count, room)
    gain = 0.0
    for place in range(count):  # the items are in order of ratio, as far as it matters
        item = index(items[place])
        taken[item] = scratch.ratios[place] >= price and weights[item] <= room
        room, gain = room - weights[item] * taken[item], gain + gains[item] * taken[item]
    flip_count, beyond = _list_flips(scratch, gains, weights, count, price, price * room)
    loss, flips, work = _least_loss(scratch, weights, taken, room, price, flip_count, beyond)
    for flip in range(flip_count):
        taken[scratch.flipped[flip]] ^= bool(flips >> flip & 1)
    linear = gain + price * room
    return Packing(linear - loss, linear, price, work + 100 + 2 * len(gains) + 45 * count)


@inlined
def _critical_ratio(
    scratch: Knapsack, gains: Floats, weights: Integers, count: int, room: int
) -> float:
    """Find the price by quickselect, which puts the items that gain more before those that tie."""
    items, ratios = scratch.items, scratch.ratios
    for place in range(count):
        ratios[place] = gains[index(items[place])] / weights[index(items[place])]
    low, high = 0, count
    while True:
        pivot = ratios[(low + high) // 2]
        above, place, below, heavier, equal = low, low, high, 0, 0
        while place < below:
            ratio, item = ratios[index(place)], items[index(place)]
            other = above if ratio > pivot else below - 1 if ratio < pivot else place
            ratios[index(place)], items[index(place)] = ratios[index(other)], items[index(other)]
            ratios[index(other)], items[index(other)] = ratio, item
            heavier += weights[index(item)] * (ratio > pivot)
            equal += weights[index(item)] * (ratio == pivot)
            above, below = above + (ratio > pivot), below - (ratio < pivot)
            place += ratio >= pivot
        if heavier > room:
            high = above
        elif heavier + equal > room:
            return float(pivot)
        else:
            room, low = room - heavier - equal, below


@inlined
def _list_flips(
    scratch: Knapsack, gains: Floats, weights: Integers, count: int, price: float, reach: float
) -> tuple[int, float]:
    """List the flips that lose least, in order. Return their count, and the others' least loss."""
    losses, flipped, listed = scratch.losses, scratch.flipped, 0
    for item in scratch.items[:count]:
        loss = abs(gains[index(item)] - price * weights[index(item)])
        if loss < reach:
            place = listed
            while place and losses[index(place - 1)] > loss:
                losses[index(place)] = losses[index(place - 1)]
                flipped[index(place)] = flipped[index(place - 1)]
                place -= 1
            losses[index(place)], flipped[index(place)] = loss, item
            if listed < _MOST_FLIPS:
                listed += 1
            else:
                reach = losses[_MOST_FLIPS]
    return listed, reach


@inlined
def _least_loss(
    scratch: Knapsack,
    weights: Integers,
    taken: Flags,
    room: int,
    price: float,
    flip_count: int,
    beyond: float,
) -> tuple[float, int, int]:
    """Return a lower bound on the loss, the flips of the best packing seen, and the work."""
    scratch.states[0, 0, _ROOM], scratch.states[0, 0, _FLIPS], scratch.lost[0, 0] = room, 0, 0.0
    best, best_flips, count, work = price * room, 0, 1, 0
    for flip in range(flip_count):
        loss, item = scratch.losses[flip], scratch.flipped[flip]
        if loss >= best or count == 0 or count > _MOST_STATES:
            return min(best, loss) if count else best, best_flips, work
        change = weights[item] if taken[item] else -weights[item]
        following = scratch.losses[flip + 1] if flip + 1 < flip_count else beyond
        old, old_lost = scratch.states[flip & 1], scratch.lost[flip & 1]
        new, new_lost = scratch.states[1 - flip & 1], scratch.lost[1 - flip & 1]
        old[count, _ROOM] = -(2**62)  # this sentinel ends both lists
        # Merge the states without this flip and those with it.
        plain, other, kept, least = 0, 0, 0, np.inf
        for _ in range(2 * count):
            flipping = old[index(plain), _ROOM] < old[index(other), _ROOM] + change
            flipping = (flipping and other < count) or plain == count
            state = index(other if flipping else plain)
            plain, other = plain + (not flipping), other + flipping
            left, so_far = old[state, _ROOM] + change * flipping, old_lost[state] + loss * flipping
            flips, total = old[state, _FLIPS] | flipping << flip, so_far + price * left
            if left >= 0 and total < best:
                best, best_flips = total, flips
            new[index(kept), _ROOM], new[index(kept), _FLIPS] = left, flips
            new_lost[index(kept)] = so_far
            # A state lives on if none with more room gains as much, and another flip could pay.
            kept += (total < least) & (so_far + following < best)
            least = min(least, total)
        count, work = kept, work + 20 + 9 * count
    return min(best, beyond) if count else best, best_flips, work
