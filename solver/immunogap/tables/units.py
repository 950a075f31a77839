"""The units that headings and cells may give, and their conversion."""

from fractions import Fraction
from typing import NamedTuple

import numpy as np

from immunogap.problem.arrays import Floats


class Unit(NamedTuple):
    dimension: str
    size: Fraction
    spellings: str


CLOCK = "h:mm"
"""A duration, held in seconds."""

PIECE = "unit"
"""What a cost is per, where the weights are plain numbers such as pallets."""

# Days are left out: a working day has no fixed number of hours.
UNITS = {
    "h": Unit("time", Fraction(3600), "hr hrs hs hour hours hora horas"),
    "min": Unit("time", Fraction(60), "mins minute minutes minuto minutos"),
    "s": Unit("time", Fraction(1), "sec secs second seconds segundo segundos"),
    CLOCK: Unit("time", Fraction(1), ""),
    "days": Unit("days", Fraction(1), "day dia dias"),
    "t": Unit("mass", Fraction(1000), "ton tons tonne tonnes tonelada toneladas"),
    "kg": Unit("mass", Fraction(1), "kgs kilo kilos kilogram kilograms quilo quilos quilogramas"),
    "lb": Unit("mass", Fraction("0.45359237"), "lbs pounds"),
    "g": Unit("mass", Fraction(1, 1000), "gram grams grama gramas"),
    "m3": Unit("volume", Fraction(1000), "cbm"),
    "l": Unit("volume", Fraction(1), "litre litres liter liters litro litros dm3"),
    "ml": Unit("volume", Fraction(1, 1000), "cm3"),
    "ft3": Unit("volume", Fraction("28.316846592"), "cuft"),
    "km": Unit("length", Fraction(1000), "kms kilometres kilometers quilometros"),
    "mi": Unit("length", Fraction("1609.344"), "mile miles milhas"),
    "m": Unit("length", Fraction(1), "metre metres meter meters metro metros"),
    "cm": Unit("length", Fraction(1, 100), ""),
    "TB": Unit("data", Fraction(10**6), ""),
    "GB": Unit("data", Fraction(1000), ""),
    "MB": Unit("data", Fraction(1), ""),
    "GiB": Unit("data", Fraction(2**30, 10**6), ""),
    "MiB": Unit("data", Fraction(2**20, 10**6), ""),
    "%": Unit("share", Fraction(1, 100), "percent pct"),
    "FTE": Unit("share", Fraction(1), ""),
}
BY_SPELLING = {
    word: symbol
    for symbol, unit in UNITS.items()
    for word in (symbol.lower(), *unit.spellings.split())
}


def dimension_of(unit: str) -> str:
    return UNITS[unit].dimension if unit else ""


def converted(values: Floats, unit: str, target: str) -> Floats:
    """Rounded to 15 digits, so that 0.07 t is 70 kg and not a hair more."""
    factor = UNITS[unit].size / UNITS[target].size
    if factor == 1:
        return values
    distinct, places = np.unique(values, return_inverse=True)
    scaled = distinct * factor.numerator / factor.denominator
    return np.array([float(f"{value:.15g}") for value in scaled])[places].reshape(values.shape)
