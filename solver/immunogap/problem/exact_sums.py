"""Sums of floats as the decimals that a person wrote, so that 0.1 + 0.2 fits in 0.3.

`groups` gives the group of each value, a row at a time. Values in group −1 must be 0.
"""

from decimal import Context, Decimal
from functools import lru_cache, reduce

import numpy as np

from immunogap.problem.arrays import Floats

EXACT = Context(prec=800)
"""A decimal context with enough digits to add any floats without rounding."""

_FLOAT_DOUBT = 1e-8  # more than a sum of 20 million floats can err, as a share of it


@lru_cache(maxsize=1 << 16)
def as_written(value: float) -> Decimal:
    """Return the decimal that a person wrote: 0.1, and not the nearest binary fraction."""
    return Decimal(repr(float(value)))


def exact_sum(values: Floats) -> Decimal:
    """Add the values as the decimals that a person wrote."""
    if _adds_exactly(values):
        return Decimal(int(values.sum()))
    return reduce(EXACT.add, map(as_written, values.tolist()), Decimal(0))


def exact_sums(values: Floats, groups: np.ndarray, group_count: int) -> Floats:
    """Return rows × groups: the float that is nearest to each exact sum."""
    if (short := _short_sums(values, groups, group_count)) is not None:
        return short
    sums = [[Decimal(0)] * group_count for _ in groups]
    for totals, row, in_group in zip(sums, values.tolist(), groups.tolist(), strict=True):
        for value, group in zip(row, in_group, strict=True):
            totals[group] = EXACT.add(totals[group], as_written(value))
    return np.array(sums, float).reshape(len(groups), group_count)


def signs_against(values: Floats, groups: np.ndarray, bounds: Floats) -> Floats:
    """Return rows × groups: the sign of each exact sum minus its bound.

    No value may be negative.
    """
    # A sum of at most 15 digits is what its float is written as, so the floats compare exactly.
    if (short := _short_sums(values, groups, len(bounds))) is not None:
        return np.sign(short - bounds)
    sums = float_sums(values, groups, len(bounds))
    signs = np.sign(sums - bounds)
    if not _adds_exactly(values):  # floats decide all but the closest cases
        close = np.isclose(sums, bounds, rtol=_FLOAT_DOUBT, atol=0) & (sums > 0)
        for row, group in np.argwhere(close):
            total = exact_sum(values[row, groups[row] == group])
            signs[row, group] = int(total.compare(as_written(bounds[group])))
    return signs


def _short_sums(values: Floats, groups: np.ndarray, group_count: int) -> Floats | None:
    """Add short decimals exactly, by making them whole. Return None for other values."""
    for unit in (1.0, 100.0, 1e6):
        whole = np.rint(values * unit)
        if (whole / unit == values).all() and (np.abs(whole).sum(axis=1) < 1e15).all():
            return float_sums(whole, groups, group_count) / unit
    return None


def _adds_exactly(values: Floats) -> bool:
    return bool((values == np.rint(values)).all() and (np.abs(values).sum(axis=-1) < 2**53).all())


def float_sums(values: Floats, groups: np.ndarray, group_count: int) -> Floats:
    """Return rows × groups: each sum in plain floats, which is quick but may be a hair off."""
    bins = np.maximum(groups, 0) + group_count * np.arange(len(groups))[:, None]
    sums = np.bincount(bins.ravel(), values.ravel(), len(groups) * group_count)
    return sums.astype(float).reshape(len(groups), group_count)
