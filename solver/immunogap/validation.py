"""Checks of single parameter values."""

import math
from collections.abc import Collection
from numbers import Integral, Real

from immunogap.errors import InputError
from immunogap.language import number_text, tr

MAX_SEED = 2**63 - 1
MAX_GENERATIONS = 10**9


def require_whole(name: str, value: object, least: int, most: int) -> None:
    """Raise an InputError unless the value is an integer from `least` to `most`, and no bool."""
    if (
        not isinstance(value, Integral)
        or isinstance(value, bool)
        or not least <= int(value) <= most
    ):
        raise InputError(
            tr(
                "{name} must be a whole number from {least} to {most}, not {value!r}.",
                name=name,
                least=least,
                most=most,
                value=value,
            )
        )


def require_finite(name: str, value: object) -> float:
    """Return the value as a float, or raise an InputError if it is not a finite number."""
    if not isinstance(value, Real) or isinstance(value, bool) or not math.isfinite(value):
        raise InputError(tr("{name} must be a number, not {value!r}.", name=name, value=value))
    return float(value)


def require_positive(name: str, value: object) -> None:
    """Raise an InputError unless the value is a finite number above 0."""
    if require_finite(name, value) <= 0:
        raise InputError(tr("{name} must be above 0, not {value}.", name=name, value=value))


def require_between(name: str, value: object, least: float, most: float) -> None:
    """Raise an InputError unless the value is a number from `least` to `most`, inclusive."""
    if not least <= require_finite(name, value) <= most:
        raise InputError(
            tr(
                "{name} must be from {least} to {most}, not {value}.",
                name=name,
                least=number_text(least),
                most=number_text(most),
                value=value,
            )
        )


def require_choice(name: str, value: object, choices: Collection[object]) -> None:
    """Raise an InputError that lists the choices, unless the value is one of them."""
    if value not in list(choices):
        raise InputError(
            tr(
                "{name} must be one of {choices}, not {value!r}.",
                name=name,
                choices=", ".join(map(str, choices)),
                value=value,
            )
        )
