"""The changes that a user can make to a mapping."""

from dataclasses import dataclass, replace
from itertools import count

from immunogap.language import tr
from immunogap.tables import (
    BOUNDS,
    NAMES,
    OF_LIMITS,
    Area,
    Book,
    Kind,
    Mapping,
    Range,
    Role,
    meaning_of,
)


@dataclass(frozen=True)
class Typed:
    """One number for all, which the file lacks. None takes it away."""

    role: Role
    value: float | None

    def __call__(self, mapping: Mapping) -> Mapping:
        earlier = [each for each in mapping.of(self.role) if each.area is None]
        mapping = removed(earlier, mapping)
        if self.value is None:
            return mapping
        limit = ""
        if self.role in OF_LIMITS:
            limits = [each.limit for each in earlier] or _lacking(mapping, self.role)
            limit = next(iter(limits or limit_names(mapping)), "")
        return mapping.with_range({}, Range(self.role, None, limit, value=self.value))


def assigned(book: Book, role: Role, areas: list[Area], mapping: Mapping) -> Mapping:
    for area in areas:
        mapping = _assigned(book, role, area, mapping)
    return mapping


def cleared(areas: list[Area], mapping: Mapping) -> Mapping:
    for area in areas:
        mapping = mapping.without(area)
    return mapping


def removed(ranges: list[Range], mapping: Mapping) -> Mapping:
    return replace(mapping, ranges=tuple(each for each in mapping.ranges if each not in ranges))


def exchanged(old: Range, new: Range, mapping: Mapping) -> Mapping:
    return replace(mapping, ranges=tuple(new if each == old else each for each in mapping.ranges))


def forbidding(value: float | None, mapping: Mapping) -> Mapping:
    return replace(mapping, forbidden_value=value)


def limit_names(mapping: Mapping) -> list[str]:
    return list(dict.fromkeys(each.limit for each in mapping.of(*OF_LIMITS)))


def _assigned(book: Book, role: Role, area: Area, mapping: Mapping) -> Mapping:
    # A click on a column's letter takes in the Total row too, which should stay a total.
    totals = [
        each
        for each in mapping.of(Role.TOTAL)
        if each.area and not (each.area.covers(area, 0) and each.area.covers(area, 1))
    ]
    cells = next(iter(Mapping().with_range(book, Range(role, area)).areas(role)), None)
    if cells is None:
        return mapping
    added = Range(role, cells)
    if role in OF_LIMITS:
        added = _in_its_limit(added, _heading(book, cells), mapping)
    if role in OF_LIMITS or role is Role.FIXED_COSTS:
        mapping = _without_corners(book, cells, mapping)
    mapping = removed(totals, mapping).with_range(book, added)
    if role is Role.WEIGHTS and added.limit == tr("tasks"):  # it no longer counts them
        name = _heading(book, cells) or tr("load")
        renamed = (replace(r, limit=name) if r.limit == added.limit else r for r in mapping.ranges)
        mapping = replace(mapping, ranges=tuple(renamed))
    if role in NAMES:
        mapping = exchanged(added, Range(role, _under_heading(book, cells, area)), mapping)
    return replace(mapping, ranges=(*mapping.ranges, *totals))


def _without_corners(book: Book, margin: Area, mapping: Mapping) -> Mapping:
    """A line that leaves the costs is no task or agent any more, so other margins end before it."""
    if not any(costs.overlaps(margin) for costs in mapping.areas(Role.COSTS)):
        return mapping
    for each in mapping.ranges:
        area = each.area
        if area and area.sheet == margin.sheet and each.role not in (*NAMES, Role.COSTS):
            row, column = area.bottom - 1, area.right - 1
            end = Area.of_cell(area.sheet, row, column)
            in_line = any(margin.shape[axis] == 1 and margin.covers(end, axis) for axis in (0, 1))
            if in_line and min(area.shape) == 1 and not book[area.sheet].text(row, column):
                mapping = mapping.without(end)
    return mapping


def _under_heading(book: Book, names: Area, selected: Area) -> Area:
    """A whole column or row of names runs from after its heading to the end of the sheet."""
    sheet, axis = book[names.sheet], int(names.shape[0] == 1)
    if not selected.covers(sheet.area, axis) or len(names.span(axis)) < 2:
        return names
    line = sheet.kinds[:, names.left] if axis else sheet.kinds[names.top]
    first = sheet.text(names.top, names.left)
    headed = int(meaning_of(first).heads_names or not (line == Kind.NUMBER).any())
    if axis:
        return replace(names, left=names.left + headed, right=sheet.area.right)
    return replace(names, top=names.top + headed, bottom=sheet.area.bottom)


def _heading(book: Book, area: Area) -> str:
    sheet = book[area.sheet]
    if area.shape[1] == 1:
        return sheet.text(area.top - 1, area.left)
    return sheet.text(area.top, area.left - 1) if area.shape[0] == 1 else area.sheet


def _in_its_limit(added: Range, heading: str, mapping: Mapping) -> Range:
    """The limit that these cells were in, or one that lacks this part, or else a new one."""
    assert added.area is not None
    for each in mapping.of(*OF_LIMITS):
        if each.area and each.area.overlaps(added.area):
            return replace(added, limit=each.limit, unit=each.unit)
    taken = limit_names(mapping)
    numbered = (tr("limit {number}", number=number) for number in count(2))
    new = (
        heading if heading and heading not in taken else next(n for n in numbered if n not in taken)
    )
    limit = next(iter(_lacking(mapping, added.role)), new if taken else "")
    return replace(added, limit=limit, unit=meaning_of(heading).unit)


def _lacking(mapping: Mapping, role: Role) -> list[str]:
    """The limits with no cells of this role; first those that have no bound at all."""
    having = {each.limit for each in mapping.of(role) if each.area}
    bounded = {each.limit for each in mapping.of(*BOUNDS)}
    return sorted((n for n in limit_names(mapping) if n not in having), key=bounded.__contains__)
