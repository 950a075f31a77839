"""The Mann–Whitney test, stratified: runs are compared only with runs of the same block.

With blocks of one size this is van Elteren's test, and with one block Mann–Whitney's own.
"""

import math
import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache, reduce
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from immunogap.problem.arrays import Floats

_EXACT_UP_TO = 20  # informative runs; beyond, the normal approximation is close and far quicker


@dataclass(frozen=True)
class Stratum:
    """All that the test needs of two samples from one problem."""

    lead: int
    """Over every pair of one run from each sample: the first's wins, less its losses."""
    first: int
    second: int
    ties: tuple[int, ...]
    """How many runs have each value, from the best value to the worst."""

    @classmethod
    def of(cls, first: Floats, second: Floats) -> "Stratum":
        """From the costs of the runs: lower is better, and infinite is allowed."""
        _, groups, ties = np.unique(
            np.append(first, second), return_inverse=True, return_counts=True
        )
        lead = int(_scores(ties)[groups[: len(first)]].sum())
        return cls(lead, len(first), len(second), tuple(ties.tolist()))

    @property
    def informative(self) -> int:
        """A thousand runs are a small sample if all but three of them are tied."""
        return min(self.first, self.second, self.first + self.second - max(self.ties))


class _Distribution(NamedTuple):
    values: NDArray[np.int64]
    weights: Floats


def effect(blocks: Sequence[Stratum]) -> Fraction:
    """The rank-biserial correlation: 1 if the first sample always wins, -1 if it always loses."""
    return Fraction(sum(b.lead for b in blocks), sum(b.first * b.second for b in blocks))


def p_value(blocks: Sequence[Stratum]) -> float:
    """Two-sided: the chance of so large a lead if each block's runs were dealt out at random."""
    blocks = [block for block in blocks if block.informative]
    lead = abs(sum(block.lead for block in blocks))
    if not lead:
        return 1.0
    if sum(block.informative for block in blocks) > _EXACT_UP_TO:
        return _normal_tails(blocks, lead)
    values, chances = reduce(_convolve, (_null_leads(b.first, b.ties) for b in blocks))
    return min(float(chances[np.abs(values) >= lead].sum()), 1.0)


def holm(p_values: Sequence[float]) -> list[float]:
    order = np.argsort(p_values)
    scaled = np.array(p_values)[order] * np.arange(len(order), 0, -1)
    return [float(p) for p in np.minimum(np.maximum.accumulate(scaled), 1)[np.argsort(order)]]


def _scores(ties: Iterable[int]) -> NDArray[np.int64]:
    """For a run of each value: the runs that it beats, less those that beat it."""
    counts = np.fromiter(ties, np.int64)
    return np.asarray(counts.sum() - 2 * counts.cumsum() + counts)


def _normal_tails(blocks: Sequence[Stratum], lead: int) -> float:
    variance, step = 0.0, 0
    for block in blocks:
        scores, runs = _scores(block.ties), block.first + block.second
        squares = float(np.square(scores, dtype=float) @ block.ties)
        variance += block.first * block.second * squares / (runs * (runs - 1))
        step = math.gcd(step, *np.diff(scores).tolist())
    # Ties make the lead move in long steps, and the continuity correction is half of one.
    tails = math.erfc(max(lead - step / 2, 0) / math.sqrt(2 * variance))
    return max(tails, sys.float_info.min)  # an underflow must not read as certainty


@lru_cache(maxsize=4096)  # the window tests again each second while an experiment runs
def _null_leads(size: int, ties: tuple[int, ...]) -> _Distribution:
    """The exact distribution of the sum of `size` runs' scores, drawn without replacement."""
    runs = sum(ties)
    if 2 * size > runs:  # the scores add up to 0, so the smaller sample mirrors the larger
        values, chances = _null_leads(runs - size, ties)
        return _Distribution(-values, chances)
    *others, (commonest, common_score) = sorted(zip(ties, _scores(ties).tolist(), strict=True))
    # A state is a sum of scores and a number of runs drawn, packed into one integer.
    base = 2 * size + 1
    ways = _Distribution(np.zeros(1, np.int64), np.ones(1))
    for count, score in others:
        drawn = np.arange(min(count, size) + 1)
        choices = np.array([math.comb(count, k) for k in drawn.tolist()], float)
        states, counts = _convolve(ways, _Distribution(drawn * (score * base + 1), choices))
        ways = _Distribution(states[fits := states % base <= size], counts[fits])
    # The commonest value fills the sample up, so a large tie costs no more than a small one.
    sums, taken = np.divmod(ways.values, base)
    samples = math.comb(runs, size)
    filling = np.array([math.comb(commonest, size - k) / samples for k in range(taken.max() + 1)])
    return _merged(sums + (size - taken) * common_score, ways.weights * filling[taken])


def _convolve(one: _Distribution, other: _Distribution) -> _Distribution:
    sums, weights = np.add.outer(one.values, other.values), np.outer(one.weights, other.weights)
    return _merged(sums.ravel(), weights.ravel())


def _merged(values: NDArray[np.int64], weights: Floats) -> _Distribution:
    distinct, places = np.unique(values, return_inverse=True)
    return _Distribution(distinct, np.asarray(np.bincount(places, weights), float))
