"""Which ranges of cells hold which parts of a problem. Plain data, for the user to see and keep."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import StrEnum

import numpy as np

from immunogap.language import tr
from immunogap.problem.instance import Sense
from immunogap.tables.sheet import Area, Book, Kind

ORIENTATIONS = ("rows", "columns")


class Role(StrEnum):
    TASKS = "tasks"
    AGENTS = "agents"
    COSTS = "costs"
    CHOICES = "choices"
    WEIGHTS = "weights"
    MOST = "most"
    LEAST = "least"
    LEAST_IF_USED = "least_if_used"
    PENALTIES = "penalties"
    NEEDS = "needs"
    TOGETHER = "together"
    APART = "apart"
    FIXED_COSTS = "fixed_costs"
    TOTAL = "total"
    IGNORED = "ignored"

    @property
    def caption(self) -> str:
        return {
            Role.TASKS: tr("Task names"),
            Role.AGENTS: tr("Agent names"),
            Role.COSTS: tr("Costs or profits"),
            Role.CHOICES: tr("Named choices, best first"),
            Role.WEIGHTS: tr("Weights"),
            Role.MOST: tr("Capacity (most)"),
            Role.LEAST: tr("Least"),
            Role.LEAST_IF_USED: tr("Least, if the agent is used"),
            Role.PENALTIES: tr("Penalties"),
            Role.NEEDS: tr("Agents needed"),
            Role.TOGETHER: tr("Groups kept together"),
            Role.APART: tr("Groups kept apart"),
            Role.FIXED_COSTS: tr("Fixed costs"),
            Role.TOTAL: tr("Total, not read"),
            Role.IGNORED: tr("Ignored"),
        }[self]


NAMES = (Role.TASKS, Role.AGENTS)
BOUNDS = (Role.MOST, Role.LEAST, Role.LEAST_IF_USED)
OF_LIMITS = (Role.WEIGHTS, *BOUNDS)
OF_AGENTS = (*BOUNDS, Role.FIXED_COSTS)
GROUPS = (Role.TOGETHER, Role.APART)
OF_TASKS = (Role.CHOICES, Role.PENALTIES, Role.NEEDS, *GROUPS)
SKIPPED = (Role.TOTAL, Role.IGNORED)
"""Such a range takes its whole rows, or columns, out of any range that it crosses."""
NUMERIC = (Role.COSTS, Role.WEIGHTS, Role.PENALTIES, Role.NEEDS, *OF_AGENTS)


def sides_for(role: Role) -> tuple[Role, ...]:
    """The names that values of this role can depend on."""
    return NAMES[1:] if role in OF_AGENTS else NAMES[:1] if role in OF_TASKS else NAMES


@dataclass(frozen=True)
class Range:
    """Cells with one role. Each belongs to the task and agent whose names are in line with it."""

    role: Role
    area: Area | None = None
    limit: str = ""
    """Ties weights to their least and most. The limit without a name is the capacities."""
    unit: str = ""
    value: float | None = None
    """In place of an area: one number for all, which the file lacks."""
    affix: str = ""
    """A word beside each name that is no part of it, as in “Cost Ana”."""
    per: str = ""
    """Of costs that are rates: they are multiplied by the weights, taken in this unit."""


@dataclass(frozen=True)
class Note:
    """Something that the user should know of how a file was read."""

    text: str
    area: Area | None = None


@dataclass(frozen=True)
class Mapping:
    ranges: tuple[Range, ...] = ()
    sense: Sense = "min"
    agents_as: str = "rows"
    """In a grid that has no names."""
    decimal_mark: str | None = None
    forbidden_value: float | None = None
    """A cost that marks a forbidden pair."""
    other_sheets: tuple[str, ...] = ()
    """Those that hold the file's other problems."""

    def of(self, *roles: Role) -> list[Range]:
        return [each for each in self.ranges if each.role in roles]

    def areas(self, *roles: Role) -> list[Area]:
        return [each.area for each in self.of(*roles) if each.area]

    def transposed(self) -> "Mapping":
        """With the tasks as agents, and the agents as tasks."""
        other = dict(zip(NAMES, reversed(NAMES), strict=True))
        ranges = tuple(replace(r, role=other.get(r.role, r.role)) for r in self.ranges)
        return replace(self, ranges=ranges, agents_as=ORIENTATIONS[self.agents_as == "rows"])

    def without(self, area: Area) -> "Mapping":
        """The ranges keep only their cells outside the area."""
        return replace(self, ranges=tuple(part for r in self.ranges for part in _outside(r, area)))

    def with_range(self, book: Book, added: Range) -> "Mapping":
        """A user's choice, which replaces the roles that those cells had.

        Blank edges and the headings of numbers may be selected too; they are left out.
        """
        if added.area is None:
            same = added.role, added.limit
            kept = tuple(r for r in self.ranges if (r.role, r.limit) != same)
            return replace(self, ranges=(*kept, added))
        area = _content(book, added.area, added.role)
        if area is None:
            return self
        for each in self.of(added.role):  # rates that are marked again stay rates
            if each.area and each.area.overlaps(area):
                added = replace(added, per=added.per or each.per)
        if added.role in SKIPPED:  # what it crosses stays whole
            inside = [r for r in self.ranges if r.area and not any(_outside(r, area))]
            kept = tuple(r for r in self.ranges if r not in inside)
        else:
            typed = Range(added.role, None, added.limit)
            kept = tuple(
                r for r in self.without(area).ranges if replace(r, unit="", value=None) != typed
            )
        return replace(self, ranges=(*kept, replace(added, area=area)))


def _content(book: Book, area: Area, role: Role) -> Area | None:
    sheet = book[area.sheet]
    height, width = sheet.codes.shape
    if sheet.trimmed(area) is None:
        return None
    if role in NAMES:
        return sheet.trimmed(area)
    # Blanks may be values, so only headings go, with the blanks that lead up to them.
    area = replace(area, bottom=min(area.bottom, height), right=min(area.right, width))
    kinds = sheet.kinds[area.slices]
    if role not in NUMERIC or not (kinds == Kind.NUMBER).any():
        return area
    skips = []
    for axis in (1, 0):
        first = int(np.argmax((kinds == Kind.NUMBER).any(axis=axis)))
        headings = np.flatnonzero((kinds == Kind.TEXT).any(axis=axis)[:first])
        skips.append(int(headings[-1]) + 1 if len(headings) else 0)
        kinds = kinds[skips[0] :] if axis else kinds
    return replace(area, top=area.top + skips[0], left=area.left + skips[1])


def _outside(whole: Range, hole: Area) -> Iterator[Range]:
    area = whole.area
    if area is None or not area.overlaps(hole):
        yield whole
        return
    middle = replace(area, top=max(area.top, hole.top), bottom=min(area.bottom, hole.bottom))
    for part in (
        replace(area, bottom=hole.top),
        replace(middle, right=hole.left),
        replace(middle, left=hole.right),
        replace(area, top=hole.bottom),
    ):
        if min(part.shape) > 0:
            yield replace(whole, area=part)
