"""Weights such as minutes / 60, in whole numbers that decide exactly as their long decimals do.

Rounding them up would lose every plan that fills an agent to the minute. Each is a number of parts
(sixtieths, say) plus a tiny error. It becomes parts × a large block + its error, so the errors
count only between loads with equal parts, and there they count exactly.
"""

import math
from collections.abc import Callable
from fractions import Fraction

import numpy as np

from immunogap.problem.arrays import Floats, Integers

_LARGEST_DENOMINATOR = 86_400  # the seconds in a day, which is a spreadsheet's unit of time
_MOST_VALUES = 20_000


def as_fractions(
    weights: Floats, least: Floats, most: Floats, budget: float
) -> tuple[Integers, Integers, Integers] | None:
    """Return whole weights (tasks × agents), leasts and mosts, or None if this does not apply."""
    values, places = np.unique(weights, return_inverse=True)
    if len(values) > _MOST_VALUES:
        return None
    exact, denominator = [Fraction(repr(value)) for value in values.tolist()], 1
    for value in exact:
        near = value.limit_denominator(_LARGEST_DENOMINATOR)
        denominator = math.lcm(denominator, near.denominator)
        if denominator > _LARGEST_DENOMINATOR or abs(value - near) > value / 10**13:
            return None
    parts = [round(value * denominator) for value in exact]
    errors = [value * denominator - part for value, part in zip(exact, parts, strict=True)]
    unit = math.lcm(*(error.denominator for error in errors))
    reach = int(len(weights) * max(map(abs, errors)) * unit) + 1  # of any sum of errors
    block = 1 << (64 * reach).bit_length()
    if block * (max(parts) + 1) * len(weights) > budget:
        return None
    whole = [part * block + int(error * unit) for part, error in zip(parts, errors, strict=True)]
    table = np.array(whole, np.int64)[places].reshape(weights.shape)

    def ends(bounds: Floats, inwards: Callable[[Fraction], int], beyond: int) -> Integers:
        found = []
        for bound, total in zip(bounds.tolist(), table.sum(axis=0).tolist(), strict=True):
            scaled = Fraction(repr(min(bound, 1e300))) * denominator
            error = min(max(inwards((scaled - round(scaled)) * unit), -reach), reach)
            found.append(min(max(round(scaled) * block + error, 0), total + beyond))
        return np.array(found, np.int64)

    return np.ascontiguousarray(table), ends(least, math.ceil, 1), ends(most, math.floor, 0)
