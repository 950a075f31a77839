"""Guesses the mapping of a file: blocks, then their series, the costs, the sides and the limits."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from immunogap.errors import InputError
from immunogap.language import tr
from immunogap.problem.instance import Sense
from immunogap.tables.apply.calculation import likely_cause
from immunogap.tables.guess.costs import choose_costs, find_sense
from immunogap.tables.guess.findings import Axis, Findings, Series
from immunogap.tables.guess.rates import amounts_for, is_of_agents, with_rates
from immunogap.tables.guess.rules import choose_rules
from immunogap.tables.guess.sides import Sides
from immunogap.tables.guess.surveying import survey_sheets
from immunogap.tables.mapping import (
    BOUNDS,
    NAMES,
    NUMERIC,
    OF_AGENTS,
    OF_LIMITS,
    Mapping,
    Note,
    Range,
    Role,
)
from immunogap.tables.sheet import Book
from immunogap.tables.vocabulary import meaning_of
from immunogap.tables.words import SCALES


@dataclass(frozen=True)
class Guess:
    mapping: Mapping
    notes: list[Note] = field(default_factory=list)
    """What was assumed."""
    doubts: list[InputError] = field(default_factory=list)
    """Questions (`AmbiguousInput`) and faults. The mapping is then only a starting point."""
    states_sense: bool = True


def guess_mappings(
    book: Book, sense: Sense | None = None, agents_as: str | None = None, use: Sequence[str] = ()
) -> list[Guess]:
    """One for each problem in the file, and always at least one."""
    sheets = [sheet for sheet in book.values() if not sheet.hidden] or list(book.values())
    found = survey_sheets(sheets, tuple(use))
    whole = [sheet for sheet in sheets if _is_whole_problem(found, sheet.name)]
    if len(whole) < 2:
        return [_explained(_guess(found, sense, agents_as), book)]
    guesses = [_guess(survey_sheets([sheet], tuple(use)), sense, agents_as) for sheet in whole]
    guesses = [_explained(each, book) for each in guesses]
    others = tuple(sheet.name for sheet in whole)
    return [replace(each, mapping=replace(each.mapping, other_sheets=others)) for each in guesses]


def _explained(guess: Guess, book: Book) -> Guess:
    """Cells without values can mislead the guess, and then they are the first thing to mend."""
    has_costs = bool(guess.mapping.of(Role.COSTS, Role.CHOICES))
    if has_costs and not guess.doubts:
        return guess
    causes = likely_cause(book, guess.mapping, anywhere=not has_costs)
    return replace(guess, doubts=[*causes, *guess.doubts])


def _is_whole_problem(found: Findings, sheet: str) -> bool:
    ours = [series for series in found.series if series.area.sheet == sheet]
    has_costs = any(len(s.axes) == 2 and s.meaning.role in (Role.COSTS, None) for s in ours)
    return has_costs and any(series.meaning.role is Role.MOST for series in ours)


def _guess(found: Findings, sense: Sense | None, agents_as: str | None) -> Guess:
    costs = choose_costs(found)
    if not costs:
        bare = Mapping(tuple(found.skipped), sense or "min")
        return Guess(bare, [], [*found.doubts, *found.faults])
    # Rates by agent do not name the tasks, but what they are multiplied by does.
    by_agent = bool(costs[0].meaning.per) and is_of_agents(costs[0], found)
    sides = Sides((by_agent and amounts_for(costs[0], found)) or costs[0], found, agents_as)
    role = Role.CHOICES if costs[0].meaning.role is Role.CHOICES else Role.COSTS
    chosen = [(each, Range(role, each.area, unit=each.meaning.unit)) for each in costs]
    chosen += choose_rules(costs, sides, found)
    chosen = with_rates(chosen, sides, found)
    stated = sense or find_sense(costs[0], found)
    ranges = [*_names(chosen, sides, found), *(each for _, each in chosen)]
    ranges += [] if by_agent else _optional_tasks(costs[0], ranges, stated, found)
    ranges += [each for each in found.skipped if _is_in_line(each, chosen)]
    _note_doubtful([series for series, _ in chosen], ranges, found)
    mapping = Mapping(tuple(dict.fromkeys(ranges)), stated or "min", sides.agents_as)
    return Guess(mapping, found.notes, list(found.doubts), stated is not None)


def _note_doubtful(chosen: list[Series], ranges: list[Range], found: Findings) -> None:
    bounds = {each.role for each in ranges} & set(BOUNDS)
    if bounds and Role.MOST not in bounds:
        found.notes.append(Note(tr("No capacities were found, so an agent can take any amount.")))
    for area in set(found.strays) - {series.area for series in chosen}:
        found.notes.append(Note(tr("Not read: {place}.", place=area.place), area))
    for area, notes in found.remarks.items():
        if any(series.area.contains(area) for series in chosen):
            found.notes += notes
    # Costs, penalties and fixed costs are added up, as the parts of a limit are compared.
    sums: dict[str | None, Series] = {}
    by_area = {series.area: series for series in chosen}
    for each in ranges:
        if each.area in by_area and each.role in NUMERIC and each.role is not Role.NEEDS:
            series = by_area[each.area]
            first = sums.setdefault(each.limit if each.role in OF_LIMITS else None, series)
            one, other = first.meaning.basis, series.meaning.basis
            if one != other and ((one and other) or (one | other) & SCALES):
                text = tr(
                    "“{first}” and “{second}” may be on different scales. Both were "
                    "read as written.",
                    first=first.title,
                    second=series.title,
                )
                found.notes.append(Note(text, series.area))


def _is_in_line(skipped: Range, chosen: list[tuple[Series, Range]]) -> bool:
    """A total of a table that is not read at all needs no note of its own."""
    area = skipped.area
    return area is not None and any(area.covers(s.area, axis) for s, _ in chosen for axis in (0, 1))


def _names(chosen: list[tuple[Series, Range]], sides: Sides, found: Findings) -> list[Range]:
    named: dict[Axis, Role] = {}
    for series, given in chosen:
        usual = Role.AGENTS if given.role in OF_AGENTS else Role.TASKS
        along = sides.of(series)
        if along == [None, None]:
            along = [NAMES[sides.agents_as == "rows"], NAMES[sides.agents_as != "rows"]]
        for axis, side in zip(series.axes, along, strict=True):
            named.setdefault(axis, side or usual)
    if Role.AGENTS not in named.values():
        tasks = frozenset().union(*(axis.names for axis in named))
        named |= {
            axis: Role.AGENTS
            for axis in found.lists
            if meaning_of(axis.heading).heads_names and not axis.names & tasks
        }
    return [
        Range(role, area, affix=axis.affix) for axis, role in named.items() for area in axis.areas
    ]


def _optional_tasks(
    costs: Series, ranges: list[Range], sense: Sense | None, found: Findings
) -> list[Range]:
    """With one profit a task, and every task placed, all plans would be worth the same."""
    varies = any(each.role in (Role.PENALTIES, Role.FIXED_COSTS, Role.CHOICES) for each in ranges)
    if len(costs.axes) == 2 or sense != "max" or varies:
        return []
    text = tr("Each task has one profit, so any task may be left out, at no penalty.")
    found.notes.append(Note(text, costs.area))
    return [Range(Role.PENALTIES, value=0)]
