"""Turns a table of decimals into whole numbers that can be added without overflow."""

import math
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from immunogap.errors import InputError
from immunogap.language import tr
from immunogap.model.fractions import as_fractions
from immunogap.problem.arguments import MAX_MAGNITUDE
from immunogap.problem.arrays import Flags, Floats, Integers

_MOST_DECIMALS = 22  # the last power of ten that a float holds exactly


class Window(NamedTuple):
    """One limit's weights and ends in whole numbers."""

    weights: Integers
    least: Integers
    most: Integers
    exact: bool
    """False if the weights had too many digits and were rounded up."""


def whole_window(
    weights: Floats, least: Floats, most: Floats, budget: float, fractions: bool
) -> Window:
    """Make a limit whole, keeping its sums within the budget. `weights` are tasks × agents."""
    places, exact = decimal_places([weights], budget, tr("weights"))
    if fractions and not exact and (found := as_fractions(weights, least, most, budget)):
        return Window(*found, exact=True)
    table = whole(weights, places, exact, direction=1)
    totals = table.sum(axis=0).tolist()

    def scaled(bounds: Floats, beyond: int) -> list[Decimal]:
        """Scale the ends, and bring down any that is far above the agent's total weight."""
        pairs = zip(bounds.tolist(), totals, strict=True)
        return [
            min(Decimal(repr(end)).scaleb(places), Decimal(total + beyond)) for end, total in pairs
        ]

    # Loads are whole, so rounding the ends inwards loses no plan.
    leasts = np.array([math.ceil(end) for end in scaled(least, 1)], np.int64)
    return Window(
        table, leasts, np.array([math.floor(end) for end in scaled(most, 0)], np.int64), exact
    )


def decimal_places(tables: list[Floats], budget: float, what: str) -> tuple[int, bool]:
    """Return the decimal places to keep, and whether they make every value whole.

    They are the fewest that do so, or else the most that cannot overflow. A sum takes at most one
    value from each row of the tables.
    """
    largest = np.concatenate([np.abs(table).max(axis=1) for table in tables])
    total, peak = float(largest.sum()), float(largest.max())
    if total > budget:
        raise InputError(
            tr(
                "The {what} are too large to add up exactly. Use a larger unit, "
                "and forbid a pair instead of giving it a huge value.",
                what=what,
            )
        )
    values = [table.ravel() for table in tables]
    for places in range(_MOST_DECIMALS + 1):
        factor = 10.0**places
        # The first few values settle most rounds without a pass over a large table.
        if all(_is_whole(part, factor).all() for part in (values[0][:64], *values)):
            return places, True
        if total * factor * 10 > budget or peak * factor * 10 > MAX_MAGNITUDE:
            break
    return places, False


def _is_whole(values: Floats, factor: float) -> Flags:
    return np.equal(np.rint(values * factor) / factor, values)


def whole(values: Floats, places: int, exact: bool, direction: int) -> Integers:
    """Scale the values to whole numbers. Unless that is exact, round up (1) or down (−1)."""
    factor = 10.0**places
    nearest = np.rint(values * factor)
    if not exact:
        nearest += direction * (direction * (values - nearest / factor) > 0)
    return np.ascontiguousarray(nearest, dtype=np.int64)
