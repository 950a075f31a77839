"""Streams the XML of one xlsx sheet: its cells, and which are hidden, merged or struck through."""

from collections.abc import Iterable
from datetime import datetime
from functools import cache
from typing import NamedTuple

from immunogap.tables.cells import NoValue, Why, cell_at, column_index, error_value
from immunogap.tables.grid import Scatter
from immunogap.tables.sheet import Area
from immunogap.tables.workbooks.number_formats import as_formatted
from immunogap.tables.workbooks.package import (
    Attributes,
    feed,
    is_true,
    local_name,
    new_parser,
)
from immunogap.tables.workbooks.times import from_iso
from immunogap.tables.workbooks.xlsx_styles import Style
from immunogap.tables.workbooks.xlsx_texts import Runs, Text, unescaped

_PLAIN = Style()


class Shared(NamedTuple):
    """What the sheets of a workbook have in common."""

    styles: dict[int, Style]
    texts: list[Text]
    epoch: datetime
    awaits_calculation: bool


class SheetScan:
    """The handlers run for every cell, so they test for the commonest tags first."""

    def __init__(self, name: str, shared: Shared, chunks: Iterable[bytes]) -> None:
        self.name, self.cells = name, Scatter()
        self.hidden: list[Area] = []
        self._hidden_rows: list[range] = []
        self.merged: list[Area] = []
        self.struck: list[Area] = []
        self.has_formulas = False
        self.has_results = False
        """Whether any formula holds something other than 0."""
        self._shared = shared
        self._row = self._column = -1
        self._cell: Attributes = {}
        self._stored: str | None = None
        self._formula: Attributes | None = None
        self._inline: Runs | None = None
        self._characters: list[str] = []
        self._array_ends: dict[int, int] = {}
        """By column, the row at which an array formula ends. Only its first cell shows it."""
        self._namespace = self._c = self._v = ""
        self._parser = parser = new_parser()
        parser.StartElementHandler, parser.EndElementHandler = self._start_root, self._end
        parser.CharacterDataHandler = self._characters.append
        feed(parser, chunks)
        self.hidden += [Area.of_rows(name, run.start, run.stop) for run in self._hidden_rows]

    def _start_root(self, tag: str, _: Attributes) -> None:
        """The root's namespace is the sheet's, in every edition of the format."""
        self._namespace = tag.removesuffix(local_name(tag))
        self._c, self._v = f"{self._namespace}c", f"{self._namespace}v"
        self._parser.StartElementHandler = self._start

    def _start(self, tag: str, attributes: Attributes) -> None:
        if tag == self._c:
            self._cell, self._stored, self._formula = attributes, None, None
        elif tag == self._v:
            self._characters.clear()
        elif self._inline:
            self._characters.clear()
            self._inline.start(tag, attributes)
        else:
            self._start_other(tag.removeprefix(self._namespace), attributes)

    def _start_other(self, name: str, attributes: Attributes) -> None:
        if name == "f":
            self._formula, self.has_formulas = attributes, True
        elif name == "is":
            self._inline = Runs()
        elif name == "row":
            self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
            if is_true(attributes.get("hidden")):
                self._hide(self._row)
        elif name == "col" and is_true(attributes.get("hidden")):
            first = int(attributes.get("min", 1))
            last = int(attributes.get("max", first))
            self.hidden.append(Area.of_columns(self.name, first - 1, last))
        elif name == "mergeCell":
            self.merged.append(self._area(attributes["ref"]))

    def _hide(self, row: int) -> None:
        """Neighbours make one run, since a person may hide all the rows under a table."""
        runs = self._hidden_rows
        top = runs.pop().start if runs and runs[-1].stop == row else row
        runs.append(range(top, row + 1))

    def _end(self, tag: str) -> None:
        if tag == self._v:
            self._stored = "".join(self._characters)
        elif tag == self._c:
            self._end_cell()
        elif self._inline:
            self._inline.characters("".join(self._characters))
            self._inline.end(tag)

    def _end_cell(self) -> None:
        cell, row = self._cell, self._row
        if address := cell.get("r"):
            letters = address.rstrip("0123456789")
            row, self._column = int(address[len(letters) :]) - 1, _column_of(letters)
        else:
            self._column += 1
        style = self._shared.styles.get(int(cell["s"]), _PLAIN) if "s" in cell else _PLAIN
        kind, stored, struck = cell.get("t", "n"), self._stored, style.struck
        value: object = None
        if self._inline or (kind == "s" and stored):
            text = self._inline.take() if self._inline else self._shared.texts[int(stored or 0)]
            value, struck, self._inline = text.text, struck or text.struck, None
        elif stored or kind != "n":
            value = self._value(kind, stored, style)
        if self._formula is not None or row < self._array_ends.get(self._column, 0):
            value = self._result(value)
        if value is not None:
            self.cells.put(row, self._column, value)
            if struck:
                self.struck.append(Area.of_cell(self.name, row, self._column))

    def _value(self, kind: str, stored: str | None, style: Style) -> object:
        """None if the cell holds no value. An empty text is a value, which a formula may give."""
        if kind == "e":
            return error_value(stored or "")
        if stored is None:
            return None
        if kind == "n":
            try:
                number = float(stored)
            except ValueError:
                return stored if stored.strip() else None
            return as_formatted(number, style.meaning, self._shared.epoch)
        if kind in ("str", "inlineStr"):
            return unescaped(stored)
        if not stored.strip():
            return None
        if kind == "b":
            return "TRUE" if is_true(stored) else "FALSE"
        return from_iso(stored) if kind == "d" else stored

    def _result(self, value: object) -> object:
        """Marks the value of a formula that nothing has calculated."""
        formula = self._formula or {}
        if formula.get("t") in ("array", "dataTable") and ":" in formula.get("ref", ""):
            area = self._area(formula["ref"])
            self._array_ends |= dict.fromkeys(area.span(1), area.bottom)
            if value is None:  # the rest of its range may have no cells at all
                self.merged.append(area)
        if value is None:
            return NoValue(Why.UNCALCULATED)
        if self._shared.awaits_calculation and (self._stored or "").strip() in ("0", "0.0"):
            return value if self._cell.get("t", "n") != "n" else NoValue(Why.DOUBTFUL_ZERO)
        self.has_results = True
        return value

    def _area(self, text: str) -> Area:
        first, _, last = text.partition(":")
        (top, left), (bottom, right) = cell_at(first), cell_at(last or first)
        return Area(self.name, top, left, bottom + 1, right + 1)


@cache
def _column_of(letters: str) -> int:
    plain = letters.strip("$").upper()
    if not (plain.isascii() and plain.isalpha() and len(plain) <= 3):
        raise ValueError(letters)
    return column_index(plain)
