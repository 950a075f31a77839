"""Turns rates into costs."""

from typing import NamedTuple

import numpy as np

from immunogap.errors import InputError
from immunogap.language import tr
from immunogap.problem.arrays import Floats
from immunogap.tables.mapping import Note, Range
from immunogap.tables.sheet import Area, CellError
from immunogap.tables.units import PIECE, UNITS, dimension_of

_DECIMALS = 9


class Weights(NamedTuple):
    source: Range
    values: Floats
    unit: str


def multiplied(
    rates: Floats, ranges: list[Range], weights: list[Weights], notes: list[Note]
) -> Floats:
    """By the only weights that are in the rates' unit or, failing that, in none."""
    per, area = ranges[0].per, ranges[0].area
    if any(each.per != per for each in ranges):
        raise _fault(area, tr("All the costs must be per the same unit."))
    if not per:
        return rates
    wanted = "" if per == PIECE else dimension_of(per)
    fitting = [each for each in weights if dimension_of(each.unit) == wanted]
    fitting = fitting or [each for each in weights if not each.unit]
    names = {"rates": _place(ranges[0]), "unit": tr("unit") if per == PIECE else per}
    if len(fitting) != 1:
        message = tr(
            "The numbers in {rates} are per {unit}, so exactly one limit must have weights in "
            "that unit.",
            **names,
        )
        raise _fault(area, message)
    source, amounts, unit = fitting[0]
    text = tr(
        "The numbers in {rates} were read as rates (per {unit}), and multiplied by those in "
        "{weights}.",
        weights=_place(source),
        **names,
    )
    notes.append(Note(text, area))
    factor = float(UNITS[unit].size / UNITS[per].size) if unit else 1
    # So that 20 minutes at 30 an hour cost 10, and not a hair less.
    costs: Floats = np.round(rates * amounts * factor, _DECIMALS)
    return costs


def _place(each: Range) -> str:
    return each.area.place if each.area else each.role.caption


def _fault(area: Area | None, message: str) -> InputError:
    return CellError(area, message) if area else InputError(message)
