"""Streams the XML of an ods file. It counts repeats, since ods gives its cells no addresses."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from xml.parsers import expat

from immunogap.tables.cells import with_raised_marks
from immunogap.tables.grid import Cell, Scatter
from immunogap.tables.sheet import Area, Book, Sheet
from immunogap.tables.workbooks.ods_cells import FORMULA, cell_value
from immunogap.tables.workbooks.ods_names import OFFICE, TABLE, TEXT, USUAL_PREFIXES
from immunogap.tables.workbooks.ods_styles import Styles
from immunogap.tables.workbooks.package import (
    ODS_CONTENT,
    Attributes,
    Package,
    feed,
    new_parser,
)

_CELLS = (f"{TABLE}table-cell", f"{TABLE}covered-table-cell")
_PARAGRAPHS = (f"{TEXT}p", f"{TEXT}h")
_SPACES = (f"{TEXT}s", f"{TEXT}tab", f"{TEXT}line-break")
_COMMENT, _TEXT_STYLE = f"{OFFICE}annotation", f"{TEXT}style-name"
_STYLE, _DEFAULT_STYLE = f"{TABLE}style-name", f"{TABLE}default-cell-style-name"
_ROWS, _COLUMNS = f"{TABLE}number-rows-repeated", f"{TABLE}number-columns-repeated"
_HEIGHT, _WIDTH = f"{TABLE}number-rows-spanned", f"{TABLE}number-columns-spanned"


def read_ods(package: Package) -> Book:
    try:
        tables = _tables(package, package.chunks(ODS_CONTENT))
    except expat.ExpatError as error:
        if expat.ErrorString(error.code) != expat.errors.XML_ERROR_UNBOUND_PREFIX:
            raise
        tables = _tables(package, _with_usual_prefixes(package.chunks(ODS_CONTENT)))
    return {
        each.name: Sheet(
            each.name,
            each.cells,
            merged=each.merged,
            hidden=each.hidden,
            hidden_lines=each.hidden_lines,
            struck=each.struck,
            has_formulas=each.has_formulas,
            comments=each.comments,
        )
        for each in tables
    }


@dataclass
class _Table:
    name: str
    hidden: bool = False
    has_formulas: bool = False
    cells: Scatter = field(default_factory=Scatter)
    hidden_lines: list[Area] = field(default_factory=list)
    merged: list[Area] = field(default_factory=list)
    struck: list[Area] = field(default_factory=list)
    comments: list[tuple[Cell, str]] = field(default_factory=list)
    column_ends: list[int] = field(default_factory=list)
    """Where each run of columns with one style ends."""
    column_styles: list[str] = field(default_factory=list)
    last_merge_in: dict[int, int] = field(default_factory=dict)
    """By column, the place in `merged` of the latest that began there."""

    def merge(self, area: Area) -> None:
        self.last_merge_in[area.left] = len(self.merged)
        self.merged.append(area)

    def end_merges_at(self, row: int, column: int) -> None:
        """A value that is not marked as covered ends a merge, since pandas makes them too long."""
        above, last = self.last_merge_in.get(column), self.merged[-1]
        if last.top == row and column < last.right:
            self.merged[-1] = replace(last, right=column)
        if above is not None and row < self.merged[above].bottom:
            self.merged[above] = replace(self.merged[above], bottom=row)


def _tables(package: Package, content: Iterable[bytes]) -> list[_Table]:
    styles = Styles()
    if "styles.xml" in package:
        parser = new_parser()
        parser.StartElementHandler, parser.EndElementHandler = styles.start, styles.end
        parser.CharacterDataHandler = styles.characters
        feed(parser, package.chunks("styles.xml"))
    return _Scan(styles, content).tables


def _with_usual_prefixes(chunks: Iterator[bytes]) -> Iterator[bytes]:
    """Wraps the document in the declarations that a simple script may have left out."""
    declared = " ".join(f'xmlns:{key}="{name.strip()}"' for key, name in USUAL_PREFIXES.items())
    yield f"<document {declared}>".encode()
    yield re.sub(rb"\A[^<]*<\?xml[^>]*>", b"", next(chunks))
    yield from chunks
    yield b"</document>"


class _Scan:
    def __init__(self, styles: Styles, chunks: Iterable[bytes]) -> None:
        self.tables: list[_Table] = []
        self._styles, self._table = styles, _Table("")
        self._looks: dict[str, tuple[str, bool]] = {}
        """By the name of a cell's style, its format's meaning and whether it is struck through."""
        self._rows, self._row_style, self._column = range(0), "", 0
        self._cell: Attributes = {}
        self._open: list[str] = []
        """The present cell's tag, and those that are open within it."""
        self._shown: list[str] = []
        self._raised: set[int] = set()
        """The places in `_shown` of the parts that are raised."""
        self._comment: list[str] = []
        self._paragraph: list[str] | None = None
        """Where text now goes: to what is shown, to the comment, or nowhere."""
        self._has_struck_text = self._in_links = False
        parser = new_parser()
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._characters
        feed(parser, chunks)

    def _start(self, tag: str, attributes: Attributes) -> None:
        if self._open:
            self._start_in_cell(tag, attributes)
        elif tag in _CELLS:
            self._open.append(tag)
            self._cell, self._shown, self._has_struck_text = attributes, [], False
        elif tag == f"{TABLE}table-row":
            self._start_row(attributes)
        elif tag == f"{TABLE}table-column":
            self._start_column(attributes)
        elif tag == f"{TABLE}table":
            hidden = self._styles.get("table", attributes.get(_STYLE, "")).hidden
            self._table, self._rows = _Table(attributes.get(f"{TABLE}name", ""), hidden), range(0)
            if not self._in_links:
                self.tables.append(self._table)
        elif tag == f"{TABLE}dde-links":  # they follow the sheets, and hold tables of their own
            self._in_links = True
        elif tag == f"{TABLE}shapes":  # drawings may hold tables too, and are passed over
            self._open.append(tag)
        else:
            self._styles.start(tag, attributes)

    def _start_row(self, attributes: Attributes) -> None:
        top = self._rows.stop
        self._rows = range(top, top + _count(attributes, _ROWS))
        self._row_style, self._column = attributes.get(_DEFAULT_STYLE, ""), 0
        if _is_hidden(attributes):
            self._table.hidden_lines.append(Area.of_rows(self._table.name, top, self._rows.stop))

    def _start_column(self, attributes: Attributes) -> None:
        table = self._table
        left = table.column_ends[-1] if table.column_ends else 0
        table.column_ends.append(left + _count(attributes, _COLUMNS))
        table.column_styles.append(attributes.get(_DEFAULT_STYLE, ""))
        if _is_hidden(attributes):
            table.hidden_lines.append(Area.of_columns(table.name, left, table.column_ends[-1]))

    def _start_in_cell(self, tag: str, attributes: Attributes) -> None:
        if tag in _PARAGRAPHS:
            if len(self._open) == 1:
                self._paragraph = self._shown
            elif self._open[1] == _COMMENT:
                self._paragraph = self._comment
            if self._paragraph is not None:
                self._paragraph.append("\n" if self._paragraph else "")
        elif tag in _SPACES:
            self._characters(" ")
        if _TEXT_STYLE in attributes and self._paragraph is self._shown:
            family = "paragraph" if tag in _PARAGRAPHS else "text"
            style = self._styles.get(family, attributes[_TEXT_STYLE])
            self._has_struck_text |= style.struck
            if style.is_raised:
                self._raised.add(len(self._shown))
        self._open.append(tag)

    def _characters(self, text: str) -> None:
        if self._paragraph is not None:
            self._paragraph.append(text)
        elif not self._open:
            self._styles.characters(text)

    def _end(self, tag: str) -> None:
        if not self._open:
            self._styles.end(tag)
            return
        self._open.pop()
        if tag in _PARAGRAPHS:
            self._paragraph = None
        elif not self._open and tag in _CELLS:
            self._end_cell(is_covered=tag == _CELLS[1])

    def _end_cell(self, is_covered: bool) -> None:
        cell, table, top, left = self._cell, self._table, self._rows.start, self._column
        self._column += _count(cell, _COLUMNS)
        if FORMULA in cell:
            table.has_formulas = True
        if self._comment:
            table.comments.append(((top, left), "".join(self._comment)))
            self._comment = []
        if table.merged and not is_covered and cell_value(cell, "".join(self._shown), "") != "":
            table.end_merges_at(top, left)
        if _HEIGHT in cell or _WIDTH in cell:
            bottom, right = top + _count(cell, _HEIGHT), left + _count(cell, _WIDTH)
            table.merge(Area(table.name, top, left, bottom, right))
        shown = "".join(self._shown) if self._shown else None
        if self._raised:
            parts = [(text, place in self._raised) for place, text in enumerate(self._shown)]
            shown, self._raised = with_raised_marks(parts), set()
        while left < self._column:
            style, right = self._style_from(left)
            meaning, struck = self._look(style)
            value = cell_value(cell, shown, meaning)
            if value is None:
                return
            table.cells.fill(self._rows, range(left, right), value)
            if struck or self._has_struck_text:
                table.struck.append(Area(table.name, top, left, self._rows.stop, right))
            left = right

    def _style_from(self, left: int) -> tuple[str, int]:
        """A repeated cell's style at this column, and the column at which that style ends."""
        if own := self._cell.get(_STYLE) or self._row_style:
            return own, self._column
        ends = self._table.column_ends
        run = bisect_right(ends, left)
        if run == len(ends):
            return "", self._column
        return self._table.column_styles[run], min(ends[run], self._column)

    def _look(self, name: str) -> tuple[str, bool]:
        if name not in self._looks:
            style = self._styles.get("table-cell", name)
            self._looks[name] = self._styles.meaning(style), style.struck
        return self._looks[name]


def _count(attributes: Attributes, key: str) -> int:
    return max(int(attributes[key]), 1) if key in attributes else 1


def _is_hidden(attributes: Attributes) -> bool:
    return attributes.get(f"{TABLE}visibility", "visible") != "visible"
