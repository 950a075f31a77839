"""Picks the series that says how good a pair is, and whether more is better."""

from immunogap.language import tr
from immunogap.problem.instance import Sense
from immunogap.tables.guess.findings import Findings, Series
from immunogap.tables.guess.rates import (
    amounts_for,
    is_of_agents,
    rate_fault,
    says_rate,
    unitless_fault,
)
from immunogap.tables.mapping import Role
from immunogap.tables.units import UNITS
from immunogap.tables.vocabulary import explained_sense

_PLAIN, _HEADED, _DISTANCE, _UNCLEAR, _RATE, _TIME = range(6)


def choose_costs(found: Findings) -> list[Series]:
    """One series, or the columns of choices; none if nothing could be costs."""
    ranks = {series: rank for series in found.series if (rank := _rank(series, found)) is not None}
    choices = [s for s in found.series if s.meaning.role is Role.CHOICES and len(s.axes) == 1]
    best = min(ranks.values(), default=_TIME)
    if choices and best > _HEADED:
        return [each for each in choices if each.axes == choices[0].axes]
    if not ranks:
        found.faults += [rate_fault(s) for s in found.series if s.meaning.per in UNITS]
        priced = (s for s in found.series if s.meaning.role is Role.COSTS or says_rate(s))
        found.faults += [
            unitless_fault(s) for s in priced if not s.meaning.per and not s.empty and s.axes
        ]
        return []
    wanted = [
        series for series, rank in ranks.items() if rank < _UNCLEAR and found.wants(series.title)
    ]
    costs = found.choose(
        tr("Which are the costs or profits?"),
        wanted or [s for s, rank in ranks.items() if rank == best],
    )
    if best == _TIME or (costs.in_pairs and costs.label and costs.meaning.role is None):
        found.assume(costs, tr("the costs"))
    return [costs]


def find_sense(costs: Series, found: Findings) -> Sense | None:
    """None if the file does not say."""
    meaning = costs.meaning
    if meaning.role is Role.CHOICES:
        return "min"
    key = None if meaning.plain else explained_sense(costs.label)
    if key or (costs.ranks and key is None and not meaning.sense):
        return "max" if key == "max" else "min"
    if not meaning.sense and (meaning.role is Role.COSTS or key == ""):
        question = tr(
            "Nothing tells whether high numbers are good in {place}.", place=costs.area.place
        )
        found.doubt(
            question, "sense", {"max": tr("higher is better"), "min": tr("lower is better")}
        )
    return (
        "max" if meaning.sense == "max" else "min" if meaning.sense or meaning.dimension else None
    )


def _rank(series: Series, found: Findings) -> int | None:
    meaning = series.meaning
    if series.empty or meaning.derived or not series.axes or meaning.limit:
        return None
    by_pair = len(series.axes) == 2
    if meaning.role is Role.COSTS and meaning.per and is_of_agents(series, found):
        return _RATE if amounts_for(series, found) else None
    if meaning.role is Role.COSTS and meaning.per in UNITS:
        return _UNCLEAR if len(series.varies_with) == 2 else _RATE
    if meaning.role is Role.COSTS and by_pair:
        return _PLAIN if meaning.plain else _HEADED if len(series.varies_with) == 2 else _UNCLEAR
    if meaning.role is Role.COSTS:
        return None if is_of_agents(series, found) else _UNCLEAR
    if len(series.varies_with) < 2 or (series.in_pairs and meaning.heads_names):
        return None
    if meaning.role is None:
        return _UNCLEAR
    if meaning.role is not Role.WEIGHTS or meaning.plain:
        return None
    if meaning.dimension == "time":
        # The only weights are needed as such, unless the capacity is a time too or a count.
        others = (s.meaning for s in found.series if s is not series)
        free = any(
            m.role is Role.WEIGHTS
            or (m.role is Role.MOST and (m.counts or m.subject or m.dimension == "time"))
            for m in others
        )
        return _TIME if free or not any(s.meaning.role is Role.MOST for s in found.series) else None
    return _DISTANCE if meaning.dimension == "length" else None
