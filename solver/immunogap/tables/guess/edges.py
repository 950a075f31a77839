"""A block's headings and its column of names."""

import re

import numpy as np

from immunogap.language import tr
from immunogap.tables.cells import without_affix, words_of
from immunogap.tables.guess.findings import Axis
from immunogap.tables.guess.header import (
    OUR_CORNER,
    has_numbered_header,
    has_worded_header,
    heading_on_own_row,
    lies_across,
    take_upper_header,
    units_row,
)
from immunogap.tables.guess.surroundings import Surroundings, mostly_among
from immunogap.tables.guess.view import View, one
from immunogap.tables.mapping import GROUPS, OF_LIMITS, Role
from immunogap.tables.sheet import Kind, fault_at
from immunogap.tables.vocabulary import Meaning, meaning_of
from immunogap.tables.words import PER

_FIRST_COLUMNS, _MARGIN_ROWS = 50, 3


class Edges:
    def __init__(self, view: View, around: Surroundings) -> None:
        view, self.over = take_upper_header(view)
        self.view = view = view.other_way() if not self.over and lies_across(view, around) else view
        self.around = around
        self._numbered = has_numbered_header(view, around)
        self.has_header = self._numbered or has_worded_header(view)
        if around.own_names:
            self._numbered, self.has_header = (
                True,
                view.text(0, 0).casefold() not in around.own_names,
            )
        units = units_row(view)
        self.has_header = self.has_header or bool(units)
        lowered = heading_on_own_row(view) if self.over and self.has_header else ""
        self.rows = range(self.has_header + bool(units or lowered), view.height)
        if not self.rows:
            raise fault_at(view.whole, tr("the table has a header but no rows."))
        self.headings = [view.text(0, c) if self.has_header else "" for c in range(view.width)]
        self.is_ours = self.headings[0] == OUR_CORNER
        if lowered:
            self.headings[0] = f"{lowered} \\ {self.headings[0]}" if self.headings[0] else lowered
        self._folded = {heading.casefold() for heading in self.headings}
        self.meanings = [self._column_meaning(column, units) for column in range(view.width)]
        self.filled: list[int] = np.flatnonzero(view.kinds.any(axis=0)).tolist()
        self.is_text = view.holds_text(self.rows.start)
        options = [c for c in self.filled[:_FIRST_COLUMNS] if self._may_hold_names(c)]
        if len(options) > 1:
            most_filled = int(np.count_nonzero(view.kinds[self.rows.start :, options], 0).max())
            options = [max(options, key=lambda column: self._merit(column, most_filled))]
        self.name_column = next(iter(options), None)
        self.corner = self.headings[self.name_column or 0]

    def meaning_of(self, heading: str) -> Meaning:
        twins = {re.sub("m[ií]n", word, heading.casefold()) for word in ("max", "máx")}
        return meaning_of(heading, bool(twins & self._folded - {heading.casefold()}))

    def _column_meaning(self, column: int, units: list[str]) -> Meaning:
        """“Max” under “Hours” is “Hours Max”, but a name stays a name."""
        heading = self.headings[column]
        if units and meaning_of(f"({units[column]})").unit and meaning_of(heading).strict:
            heading = f"{heading} ({units[column]})"
        if self.over and heading.casefold() not in self.around.listed:
            own, over = meaning_of(heading), self.over[column]
            # “Values” over “Hours” makes no profits of them.
            is_complete = own.plain or (
                meaning_of(over).role is Role.COSTS
                and (own.per or (own.role in OF_LIMITS and PER.isdisjoint(words_of(heading))))
            )
            if not heading or (own.is_heading and not is_complete and meaning_of(over).is_heading):
                heading = f"{over} {heading}"
        return self.meaning_of(heading)

    def label(self, row: int) -> str:
        """A row's name or, failing that, its first text."""
        name = self.view.text(row, self.name_column or 0)
        texts = np.flatnonzero(self.view.kinds[row] == Kind.TEXT)
        return name or (self.view.text(row, int(texts[0])) if len(texts) else "")

    def row_axis(self, rows: range) -> Axis:
        if self.name_column is None:
            return Axis(int(self.view.kinds[rows.start : rows.stop].any(axis=1).sum()))
        names = self.view.names(rows, self.name_column)
        area = self.view.area(rows, one(self.name_column))
        return Axis(len(names), (area,), names, self.headings[self.name_column])

    def column_axis(self, columns: range, affix: str) -> Axis:
        if not self.has_header:
            return Axis(len([column for column in self.filled if column in columns]))
        written = self.view.other_way().names(columns, 0)
        names = frozenset(without_affix(name, affix.casefold()) for name in written)
        # “Task \ Van” heads the columns too, and “Job 1” says what it is.
        _, *rest = re.split(r"[\\/]", self.corner)
        heading = rest[0] if rest else without_affix(self.headings[columns.start], affix)
        return Axis(len(names), (self.view.area(one(0), columns),), names, heading, affix)

    def _may_hold_names(self, column: int) -> bool:
        view, around = self.view, self.around
        kinds = view.kinds[self.rows.start :, column]
        if self.is_ours or view.width == 1 or not kinds.any():
            return column == 0 and bool(kinds.any()) and (self.is_ours or self.is_text[0])
        meaning, heading = self.meanings[column], self.headings[column].casefold()
        if column:
            if self.is_text[column]:
                return not meaning.plain and heading not in around.listed
            return meaning.names_a_kind and not meaning.plural and heading not in around.named
        if self.is_text[0] or meaning.names_a_kind or self._numbered or kinds.max() == Kind.GAP:
            return True
        numbers = view.names(self.rows, 0)
        if not self.has_header:
            return around.is_titled_as_list and view.width == 2 and numbers in around.edges
        has_margins = bool((kinds == Kind.TEXT).any())
        return not heading or (meaning.role is None and (has_margins or around.has_ids(numbers)))

    def _merit(self, column: int, most_filled: int) -> tuple[bool, ...]:
        meaning, names = self.meanings[column], self.view.names(self.rows, column)
        filled = int(np.count_nonzero(self.view.kinds[self.rows.start :, column]))
        is_unique = len(names) == filled
        return (
            not meaning.remarks and meaning.role not in (*GROUPS, Role.CHOICES),
            filled >= most_filled - _MARGIN_ROWS and 2 * filled > most_filled,
            is_unique and mostly_among(names, self.around.named),
            is_unique,
            meaning.heads_names,
            self.is_text[column],
        )
