"""Random streams (SplitMix64).

A stream is derived from the seed, the generation and its owner. So the order in which threads work
changes nothing, and there is no generator state to store.
"""

import numpy as np
from numpy.typing import NDArray

from immunogap.methods.compiled.jit import inlined
from immunogap.methods.compiled.memory import private_zeros, wide

Stream = NDArray[np.uint64]

_INCREMENT = np.uint64(0x9E3779B97F4A7C15)


def new_stream() -> Stream:
    """Allocate a stream, which `open_stream` must seed before use."""
    return private_zeros(1, np.uint64)


@inlined
def scramble(bits: np.uint64) -> np.uint64:
    """Mix 64 bits so that each bit of the input affects every bit of the output."""
    bits = (bits ^ (bits >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return bits ^ (bits >> np.uint64(31))


@inlined
def open_stream(stream: Stream, seed: int, generation: int, owner: int) -> None:
    """Seed the stream for one owner, such as an antibody or a clone, in one generation."""
    state = scramble(np.uint64(seed) + _INCREMENT)
    state = scramble(state + np.uint64(generation) * _INCREMENT)
    stream[0] = scramble(state + np.uint64(owner) * _INCREMENT)


@inlined
def _next_bits(stream: Stream) -> np.uint64:
    stream[0] += _INCREMENT
    return scramble(stream[0])


@inlined
def draw_below(stream: Stream, count: int) -> int:
    """Draw a whole number from 0 to count − 1, for a count below 2³²."""
    high_bits = _next_bits(stream) >> np.uint64(32)
    return wide((high_bits * np.uint64(count)) >> np.uint64(32))


@inlined
def draw_fraction(stream: Stream) -> float:
    """Draw a number from 0 up to, but not including, 1."""
    return float(np.int64(_next_bits(stream) >> np.uint64(11))) * 2.0**-53
