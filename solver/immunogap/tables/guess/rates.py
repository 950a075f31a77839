"""Costs that are per hour, per km or per unit, and the weights that they are multiplied by."""

from dataclasses import replace

from immunogap.language import tr
from immunogap.tables.cells import singular, words_of
from immunogap.tables.guess.findings import Findings, Series
from immunogap.tables.guess.sides import Sides
from immunogap.tables.mapping import BOUNDS, NAMES, OF_AGENTS, Note, Range, Role
from immunogap.tables.sheet import CellError
from immunogap.tables.units import PIECE, UNITS, dimension_of
from immunogap.tables.vocabulary import meaning_of
from immunogap.tables.words import FIXED, PER, QUANTITY, RATE, TASK_NOUNS, TOTAL

_COUNTED = QUANTITY | {"demand", "demanda"}


def is_of_agents(series: Series, found: Findings) -> bool:
    """Whether it is a column in a list of agents."""
    if len(series.axes) != 1:
        return False
    side = meaning_of(series.axes[0].heading).side
    bounded = [each.axes for each in found.series if each.meaning.role in OF_AGENTS]
    if series.axes in bounded or side is Role.AGENTS:
        return True
    # Both lists may have just “Hours”. A rate is then more often a person's than a task's.
    other = amounts_for(series, found) if series.meaning.per and not (side or bounded) else None
    return other is not None and meaning_of(other.axes[0].heading).side is not Role.AGENTS


def amounts_for(rate: Series, found: Findings) -> Series | None:
    """What the tasks take of the thing that an agent's rate is per."""
    options = (s for s in found.series if s.axes and s.axes != rate.axes and not s.meaning.per)
    return next((each for each in options if _measures(each, rate.meaning.per)), None)


def with_rates(
    chosen: list[tuple[Series, Range]], sides: Sides, found: Findings
) -> list[tuple[Series, Range]]:
    """The costs come first. A rate that cannot be multiplied out gets a note."""
    (costs, given), *rest = chosen
    per = costs.meaning.per
    weights = [series for series, each in rest if each.role is Role.WEIGHTS]
    stated = {each.limit: s.meaning.dimension for s, each in rest if each.role in BOUNDS}
    # Plain numbers are in the unit of their capacity.
    dimensions = [
        series.meaning.dimension or stated.get(each.limit, "")
        for series, each in rest
        if each.role is Role.WEIGHTS
    ]
    wanted = dimension_of(per) if per in UNITS else ""
    fitting = [series for series, its in zip(weights, dimensions, strict=True) if its == wanted]
    is_pair = per in sides.nouns(NAMES[0]) | sides.nouns(NAMES[1])
    if per and not is_pair and len(fitting) == 1 and (wanted or _measures(fitting[0], per)):
        given = replace(given, per=per if wanted else PIECE)
    elif per and is_of_agents(costs, found):
        found.doubts.append(rate_fault(costs))
    for series, each in [(costs, given), *rest]:
        is_bare_rate = series is costs and not per and says_rate(series)
        if is_bare_rate or (not each.per and series.meaning.per in (PIECE, *UNITS)):
            text = tr(
                "“{name}” ({place}) looks like a rate, but each number was read as the amount for "
                "a whole task. If that is wrong, multiply them out in the sheet.",
                name=series.title,
                place=series.area.place,
            )
            found.notes.append(Note(text, series.area))
    return [(costs, given), *rest]


def says_rate(series: Series) -> bool:
    """Whether the heading calls its numbers rates: “Cost rate” does, and “Flat rate” does not."""
    words = set(map(singular, words_of(series.label)))
    return len(words) <= 3 and bool(words & RATE) and not words & (FIXED | TOTAL | {"flat"})


def unitless_fault(rate: Series) -> CellError:
    message = tr(
        "No costs were found. “{name}” ({place}) does not say what it is per. If it is a rate, "
        "give it a heading such as “Cost per hour”.",
        name=rate.title,
        place=rate.area.place,
    )
    return CellError(rate.area, message)


def rate_fault(rate: Series) -> CellError:
    message = tr(
        "“{name}” ({place}) is a rate, but no weights in its unit were found to multiply it by. "
        "Give each task's amount and each agent's capacity in that unit, or a table of costs.",
        name=rate.title,
        place=rate.area.place,
    )
    return CellError(rate.area, message)


def _measures(series: Series, per: str) -> bool:
    meaning = series.meaning
    if per in UNITS:
        return meaning.role is Role.WEIGHTS and meaning.dimension == dimension_of(per)
    words = set(map(singular, words_of(series.label)))
    if meaning.role not in (Role.WEIGHTS, None) or meaning.dimension or words & PER:
        return False
    # “Cost per job” beside “Job size” is no rate.
    return (
        bool(words & _COUNTED)
        if per == PIECE
        else per in words and (len(words) == 1 or per not in TASK_NOUNS)
    )
