"""The Mann–Whitney test, stratified: runs are compared only with runs on the same problem.

With strata of one size this is van Elteren's test, and with one stratum Mann–Whitney's own.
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

# Beyond this many informative runs, the normal approximation is close and far quicker.
_EXACT_UP_TO = 20


@dataclass(frozen=True)
class Stratum:
    """All that the test needs of two samples from one problem."""

    lead: int
    """The first sample's wins less its losses, over every pair of one run from each sample."""
    first: int
    second: int
    ties: tuple[int, ...]
    """The number of runs that have each value, from the best value to the worst."""

    @classmethod
    def of(cls, first: Floats, second: Floats) -> "Stratum":
        """Summarise two samples of costs. Lower is better, and infinite is allowed."""
        _, groups, ties = np.unique(
            np.append(first, second), return_inverse=True, return_counts=True
        )
        lead = int(_scores(ties)[groups[: len(first)]].sum())
        return cls(lead, len(first), len(second), tuple(ties.tolist()))

    @property
    def informative(self) -> int:
        """The effective sample size: a thousand runs are few if all but three of them are tied."""
        return min(self.first, self.second, self.first + self.second - max(self.ties))


class _Distribution(NamedTuple):
    values: NDArray[np.int64]
    weights: Floats


def effect(strata: Sequence[Stratum]) -> Fraction:
    """Return the rank-biserial correlation, from -1 to 1 when the first sample always wins."""
    return Fraction(sum(s.lead for s in strata), sum(s.first * s.second for s in strata))


def p_value(strata: Sequence[Stratum]) -> float:
    """Return the two-sided chance of so large a lead if each stratum were dealt at random."""
    strata = [stratum for stratum in strata if stratum.informative]
    lead = abs(sum(stratum.lead for stratum in strata))
    if not lead:
        return 1.0
    if sum(stratum.informative for stratum in strata) > _EXACT_UP_TO:
        return _normal_tails(strata, lead)
    values, chances = reduce(_convolve, (_null_leads(s.first, s.ties) for s in strata))
    return min(float(chances[np.abs(values) >= lead].sum()), 1.0)


def holm(p_values: Sequence[float]) -> list[float]:
    """Return the p-values adjusted by Holm's step-down method, in the order given."""
    order = np.argsort(p_values)
    scaled = np.array(p_values)[order] * np.arange(len(order), 0, -1)
    return [float(p) for p in np.minimum(np.maximum.accumulate(scaled), 1)[np.argsort(order)]]


def _scores(ties: Iterable[int]) -> NDArray[np.int64]:
    """Return, for a run of each value, the number of runs that it beats less those that beat it."""
    counts = np.fromiter(ties, np.int64)
    return np.asarray(counts.sum() - 2 * counts.cumsum() + counts)


def _normal_tails(strata: Sequence[Stratum], lead: int) -> float:
    variance, step = 0.0, 0
    for stratum in strata:
        scores, runs = _scores(stratum.ties), stratum.first + stratum.second
        squares = float(np.square(scores, dtype=float) @ stratum.ties)
        variance += stratum.first * stratum.second * squares / (runs * (runs - 1))
        step = math.gcd(step, *np.diff(scores).tolist())
    # Ties make the lead move in long steps, and the continuity correction is half of one.
    tails = math.erfc(max(lead - step / 2, 0) / math.sqrt(2 * variance))
    return max(tails, sys.float_info.min)  # an underflow must not read as certainty


@lru_cache(maxsize=4096)  # the window tests again each second while an experiment runs
def _null_leads(size: int, ties: tuple[int, ...]) -> _Distribution:
    """Return the exact distribution of the sum of `size` scores drawn without replacement."""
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
