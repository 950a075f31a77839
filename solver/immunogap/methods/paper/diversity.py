"""Diversity: the share of the repertoire that is distinct."""

from typing import NamedTuple

import numpy as np

from immunogap.methods.compiled.jit import inlined, kernel
from immunogap.methods.compiled.memory import wide
from immunogap.methods.compiled.streams import scramble
from immunogap.methods.paper.antibodies import Antibodies
from immunogap.problem.arrays import Flags, Indices

_EMPTY = -1


class Repeats(NamedTuple):
    """The repeated antibodies of a repertoire, and the hash table that finds them."""

    is_repeat: Flags
    """True for every copy of an antibody but the first."""
    hash_table: Indices
    hash_factors: Indices


def new_repeats(population: int, task_count: int) -> Repeats:
    """Allocate the working space of `measure_diversity`."""
    slots = 1 << (4 * population).bit_length()
    factors = np.random.default_rng(0).integers(2**31, size=task_count, dtype=np.int32)
    return Repeats(np.zeros(population, dtype=np.bool_), np.zeros(slots, dtype=np.int32), factors)


@kernel
def measure_diversity(repertoire: Antibodies, repeats: Repeats) -> float:
    """Return the number of distinct antibodies divided by p, and mark the repeats."""
    table, mask = repeats.hash_table, len(repeats.hash_table) - 1
    table[:] = _EMPTY
    distinct = 0
    for row in range(len(repertoire.cost)):
        slot = _hash(repertoire.agents[row], repeats.hash_factors) & mask
        while table[slot] != _EMPTY and not _same(repertoire, row, table[slot]):
            slot = (slot + 1) & mask
        repeats.is_repeat[row] = table[slot] != _EMPTY
        if table[slot] == _EMPTY:
            table[slot] = row
            distinct += 1
    return distinct / len(repertoire.cost)


@inlined
def _hash(agents: Indices, factors: Indices) -> int:
    total = 0
    for task in range(len(agents)):
        total += agents[task] * factors[task]
    return wide(scramble(np.uint64(total)))


@inlined
def _same(group: Antibodies, row: int, other: int) -> bool:
    differences = 0
    for task in range(group.agents.shape[1]):
        differences += group.agents[row, task] != group.agents[other, task]
    return differences == 0
