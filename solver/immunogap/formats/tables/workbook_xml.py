"""What the workbook reader leaves out: errors, hidden and struck cells, comments, ods merges."""

import posixpath
import re
import zipfile
from dataclasses import dataclass, field
from itertools import product
from xml.etree import ElementTree
from xml.parsers import expat

from immunogap.formats.tables.cells import column_index
from immunogap.formats.tables.sheet import Area, Cell
from immunogap.formats.tables.xlsx_marks import Strikes, comments_of
from immunogap.language import tr

_FAR = 2**30
_MOST_REPEATS = 1000

_ERROR_CELL = re.compile(rb'<c r="([A-Z]+)(\d+)"[^>]* t="e"[^>]*>.*?<v>([^<]*)</v>', re.DOTALL)
_UNCALCULATED = re.compile(
    rb'<c r="([A-Z]+)(\d+)"(?![^>]* t="str")[^>]*><f[^>]*?(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>'
)
_HIDDEN = re.compile(rb'<(?:row|col) [^>]*hidden="(?:1|true)"[^>]*>')
_ODS_MARKS = (
    b":formula=",
    b'="error"',
    b"-spanned=",
    b":visibility=",
    b":annotation",
    b'line-through-style="solid"',
)


@dataclass
class Extras:
    errors: dict[tuple[int, int], str] = field(default_factory=dict)
    hidden: list[Area] = field(default_factory=list)
    merged: list[Area] = field(default_factory=list)
    struck: list[Cell] = field(default_factory=list)
    comments: list[tuple[Cell, str]] = field(default_factory=list)


def read_extras(archive: zipfile.ZipFile) -> dict[str, Extras]:
    """By the name of the sheet."""
    if "xl/workbook.xml" in archive.namelist():
        strikes = Strikes(archive)
        return {
            name: _of_xlsx(name, archive.read(part), strikes, comments_of(archive, part))
            for name, part in _parts(archive).items()
        }
    xml = archive.read("content.xml") if "content.xml" in archive.namelist() else b""
    return _OdsScan(xml).found if any(mark in xml for mark in _ODS_MARKS) else {}


def _parts(archive: zipfile.ZipFile) -> dict[str, str]:
    """The member of the archive that holds each sheet."""
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.attrib["Id"]: link.attrib["Target"] for link in links}
    book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    return {
        sheet.attrib["name"]: posixpath.join("xl", targets[link]).lstrip("/")
        for sheet in book.iterfind(".//{*}sheet")
        for key, link in sheet.attrib.items()
        if key.endswith("}id") and link in targets
    }


def _of_xlsx(name: str, xml: bytes, strikes: Strikes, comments: list[tuple[Cell, str]]) -> Extras:
    extras = Extras(struck=strikes.cells(xml), comments=comments)
    broken = (
        [(*cell, text.decode()) for *cell, text in _ERROR_CELL.findall(xml)]
        if b't="e"' in xml
        else []
    )
    if b"<f" in xml:
        never = tr("a formula that was never calculated")
        broken += [(*cell, never) for cell in _UNCALCULATED.findall(xml)]
    for letters, row, text in broken:
        extras.errors[int(row) - 1, column_index(letters.decode())] = text
    for tag in _HIDDEN.findall(xml) if b"hidden=" in xml else ():
        at = {key: int(value) for key, value in re.findall(rb' (r|min|max)="(\d+)"', tag)}
        if b"r" in at:
            extras.hidden.append(Area(name, at[b"r"] - 1, 0, at[b"r"], _FAR))
        elif len(at) == 2:
            extras.hidden.append(Area(name, 0, at[b"min"] - 1, _FAR, at[b"max"]))
    return extras


class _OdsScan:
    """Follows the position in each table, since ods counts repeats and gives no addresses."""

    def __init__(self, xml: bytes) -> None:
        self.found: dict[str, Extras] = {}
        self._name, self._extras = "", Extras()
        self._rows, self._columns, self._declared = range(0), range(0), 0
        self._shown: list[str] | None = None
        """The text of the present cell, if it may be an error."""
        self._comment: list[str] | None = None
        self._style, self._struck_styles = "", set[str]()
        """The style being defined, or that of the present cell."""
        self._column_styles: list[tuple[range, str]] = []
        """Of the columns that are struck through."""
        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._characters
        parser.Parse(xml, True)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        def number(key: str) -> int:
            return int(attributes.get(f"table:number-{key}", 1))

        hidden = attributes.get("table:visibility", "visible") != "visible"
        if tag == "table:table":
            self._name, self._rows, self._declared = attributes.get("table:name", ""), range(0), 0
            self._extras = self.found[self._name] = Extras()
            self._column_styles = []
        elif tag == "style:style":
            self._style = attributes.get("style:name", "")
        elif tag == "style:text-properties":
            if attributes.get("style:text-line-through-style", "none") != "none":
                self._struck_styles.add(self._style)
        elif tag == "office:annotation":
            self._comment = []
        elif tag in ("text:p", "text:span"):
            self._start_text(attributes.get("text:style-name", self._style))
        elif tag == "table:table-column":
            first, self._declared = self._declared, self._declared + number("columns-repeated")
            self._extras.hidden += [Area(self._name, 0, first, _FAR, self._declared)] * hidden
            if (
                style := attributes.get("table:default-cell-style-name", "")
            ) in self._struck_styles:
                self._column_styles.append((range(first, self._declared), style))
        elif tag == "table:table-row":
            rows = self._rows = range(self._rows.stop, self._rows.stop + number("rows-repeated"))
            self._columns = range(0)
            self._extras.hidden += [Area(self._name, rows.start, 0, rows.stop, _FAR)] * hidden
        elif tag in ("table:table-cell", "table:covered-table-cell"):
            top, left = self._rows.start, self._columns.stop
            self._columns = range(left, left + number("columns-repeated"))
            height, width = number("rows-spanned"), number("columns-spanned")
            if height * width > 1:
                self._extras.merged.append(Area(self._name, top, left, top + height, left + width))
            suspect = "table:formula" in attributes or "error" in attributes.values()
            self._shown = [] if suspect else None
            self._style = attributes.get("table:style-name", "")

    def _start_text(self, style: str) -> None:
        if self._comment is not None:
            self._comment.append(" ")
        elif self._struck_styles:
            inherited = (s for columns, s in self._column_styles if self._columns.start in columns)
            if (style or next(inherited, "")) in self._struck_styles:
                columns = self._columns[:_MOST_REPEATS]
                self._extras.struck += product(self._rows[:_MOST_REPEATS], columns)

    def _characters(self, text: str) -> None:
        if self._comment is not None:
            if self._comment:  # its author and date come before its first paragraph
                self._comment.append(text)
        elif self._shown is not None:
            self._shown.append(text)

    def _end(self, tag: str) -> None:
        if tag == "office:annotation":
            cell = self._rows.start, self._columns.start
            self._extras.comments.append((cell, "".join(self._comment or ())))
            self._comment = None
        elif tag == "table:table-cell" and self._shown:
            text, self._shown = "".join(self._shown).strip(), None
            if re.match(r"#[A-ZÚ]|Erro?:\d", text):
                for row in self._rows[:_MOST_REPEATS]:
                    for column in self._columns[:_MOST_REPEATS]:
                        self._extras.errors[row, column] = text
