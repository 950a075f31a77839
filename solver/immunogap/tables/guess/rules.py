"""Gives each series other than the costs its role: a limit's part, another rule, or none."""

from dataclasses import replace

from immunogap.language import tr
from immunogap.tables.cells import singular, words_of
from immunogap.tables.guess.findings import Findings, Series
from immunogap.tables.guess.limits import match_limits, plainest
from immunogap.tables.guess.sides import Sides
from immunogap.tables.mapping import BOUNDS, GROUPS, OF_AGENTS, OF_TASKS, Range, Role
from immunogap.tables.words import NEEDED, PLACES

Roles = dict[Series, Role | None]
"""None for a heading that says nothing."""


def choose_rules(costs: list[Series], sides: Sides, found: Findings) -> list[tuple[Series, Range]]:
    found.series[:] = [s if s in costs else _by_own_nouns(s, sides) for s in found.series]
    roles = {each: _role_of(each, sides) for each in _related(found, sides) if each not in costs}
    bounds = {series: role for series, role in roles.items() if role and role in BOUNDS}
    bounds |= dict.fromkeys(_unheaded_mosts(roles, bool(bounds), sides, found), Role.MOST)
    weights = [
        series
        for series, role in roles.items()
        if series not in bounds
        and (role is Role.WEIGHTS or (role is None and Role.TASKS in sides.varying(series)))
    ]
    # Hours may be both what is minimised and what is limited.
    unmet = {s.meaning.dimension for s in bounds} - {s.meaning.dimension for s in weights} - {""}
    if costs[0].meaning.dimension in unmet:
        weights.append(costs[0])
    return match_limits(weights, bounds, found) + _other_rules(roles, found)


def _by_own_nouns(series: Series, sides: Sides) -> Series:
    """Where the tasks are headed Exam and the agents Judge, “Max exams” counts tasks, and “Judges
    needed” counts agents."""
    meaning, words = series.meaning, set(map(singular, words_of(series.label)))
    if (
        meaning.role in BOUNDS
        and not meaning.dimension
        and meaning.subject & sides.nouns(Role.TASKS)
    ):
        return replace(series, meaning=replace(meaning, counts=True))
    if meaning.role is None and words & NEEDED and words & sides.nouns(Role.AGENTS):
        return replace(series, meaning=replace(meaning, role=Role.NEEDS))
    return series


def _related(found: Findings, sides: Sides) -> list[Series]:
    """Without the tables about other things. One that is needed stays, so that its names are
    refused rather than passed over."""
    usable = [each for each in found.series if not each.empty and not each.meaning.derived]
    ours = {each for each in usable if None not in sides.of(each)}
    needed = {Role.MOST, Role.WEIGHTS} - {each.meaning.role for each in ours}
    return [s for s in usable if s in ours or s.meaning.role in needed or s.meaning.plain]


def _role_of(series: Series, sides: Sides) -> Role | None:
    """Its heading's, unless that cannot be said of the names that it lies along."""
    meaning, along = series.meaning, sides.varying(series)
    role = meaning.role
    if role in (Role.COSTS, Role.CHOICES):
        return Role.IGNORED
    if meaning.limit:
        return role
    if along == {Role.AGENTS} and not series.in_pairs:
        # Among the agents, “Hours” and “Students” are what each can take.
        if role is Role.WEIGHTS or (role is None and meaning.counts and meaning.plural):
            return Role.MOST
        return Role.IGNORED if role in OF_TASKS else role
    if along == {Role.TASKS}:
        # Among the tasks, “Reviewers” and “Min staff” are the agents that each needs.
        counts_agents = meaning.side is Role.AGENTS and not (
            meaning.dimension or meaning.subject - PLACES
        )
        if counts_agents and (role in BOUNDS or (role is None and meaning.plural)):
            return Role.NEEDS
        if role in OF_AGENTS and not meaning.plain:
            return Role.WEIGHTS if role is Role.MOST and not series.in_pairs else Role.IGNORED
    return role


def _unheaded_mosts(roles: Roles, has_others: bool, sides: Sides, found: Findings) -> list[Series]:
    """Capacities whose headings do not say so."""
    of_agents = [
        series
        for series, role in roles.items()
        if role in (None, Role.WEIGHTS)
        and sides.varying(series) == {Role.AGENTS}
        and not (series.meaning.names_a_kind or series.meaning.plain or series.meaning.limit)
    ]
    of_tasks = {s.meaning.subject - NEEDED: s for s in roles if Role.TASKS in sides.varying(s)}
    # “Pallets” among the vans limits “Pallets” among the orders.
    twins = [
        each for each in of_agents if each.meaning.subject and each.meaning.subject in of_tasks
    ]
    if has_others:
        could_fit = (each for each in twins if of_tasks[each.meaning.subject].total <= each.total)
        return [each for each in could_fit if each.meaning.total or _is_limit(each, found)]
    if twins or not of_agents:
        return twins
    most = found.choose(tr("Which is the capacity?"), of_agents)
    found.assume(most, tr("the capacities"))
    return [most]


def _is_limit(most: Series, found: Findings) -> bool:
    question = tr("Both the tasks and the agents have “{name}”.", name=most.title)
    readings = {most.title: tr("a further capacity"), f"not {most.title}": tr("no rule at all")}
    return found.ask(question, readings) == 0


def _other_rules(roles: Roles, found: Findings) -> list[tuple[Series, Range]]:
    chosen = []
    for role in (Role.PENALTIES, Role.NEEDS, Role.FIXED_COSTS, *GROUPS):
        rivals = [series for series, its in roles.items() if its is role]
        if rivals and role not in GROUPS:
            question = tr("{role}: which of these is meant?", role=role.caption)
            rivals = [found.choose(question, plainest(rivals))]
        for series in rivals:
            unit = series.meaning.unit if role is Role.PENALTIES else ""
            chosen.append((series, Range(role, series.area, unit=unit)))
            if series.meaning.timetable:
                found.assume(series, tr("a timetable: no agent gets two tasks at the same time"))
    return chosen
