"""Settles whether plain numbers among percentages are percentages too, or fractions of 1."""

from typing import NamedTuple

import numpy as np

from immunogap.language import number_text, tr
from immunogap.problem.arrays import Floats
from immunogap.tables.mapping import Note
from immunogap.tables.sheet import Area, fault_at

# Beside percentages, a plain number above this is one too; up to it, 1 means 100%.
LARGEST_SHARE = 5
# Where only a format says %, a capacity up to this is more likely a number of people.
LARGEST_TEAM = 40


class Headed(NamedTuple):
    """The plain numbers of a range whose heading says %."""

    area: Area
    numbers: Floats
    formats_unseen: bool


def sizes_of(numbers: Floats) -> Floats:
    """Without gaps, infinities and zeros, which are the same on any scale."""
    sizes: Floats = np.abs(numbers[np.isfinite(numbers) & (numbers != 0)])
    return sizes


def headed_notes(headed: Headed, beside_fractions: bool) -> list[Note]:
    """Under such a heading 60 is 60%, but 0.6 may have been meant as 60% too."""
    area, sizes = headed.area, sizes_of(headed.numbers)
    if not sizes.size:
        return []
    if headed.formats_unseen and sizes.max() <= LARGEST_SHARE:
        cause = tr(
            "in xls and xlsb, a cell that shows 60% cannot be told from one that shows 0.6. "
            "Save the file as xlsx."
        )
        raise fault_at(area, cause)
    if sizes.max() > 1 and not (headed.formats_unseen and sizes.min() <= 1):
        return []
    small = float(sizes[sizes <= 1].max())
    example = {"number": number_text(small), "percent": number_text(small * 100)}
    if beside_fractions:
        cause = tr(
            "under a heading with %, {number} could mean {number}% or {percent}%. Write the % "
            "sign in the cells.",
            **example,
        )
        raise fault_at(area, cause)
    text = tr(
        "In {place}, {number} was read as {number}%, as its heading says. If it means "
        "{percent}%, write that in the cell.",
        place=area.place,
        **example,
    )
    return [Note(text, area)]


def whole_note(area: Area, numbers: Floats) -> Note:
    """Says that plain numbers were not taken for percentages."""
    largest = float(sizes_of(numbers).max())
    text = tr(
        "The plain numbers in {place} were read as written, so {number} counts as {percent}%.",
        place=area.place,
        number=number_text(largest),
        percent=number_text(largest * 100),
    )
    return Note(text, area)
