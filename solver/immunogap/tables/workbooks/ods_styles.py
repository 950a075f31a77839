"""What the styles of an ods file say: formats of numbers, strikes, and which sheets are hidden."""

from dataclasses import dataclass

from immunogap.tables.cells import SHARE
from immunogap.tables.workbooks.number_formats import TIME, unit_in
from immunogap.tables.workbooks.ods_names import NUMBER, STYLE, TABLE
from immunogap.tables.workbooks.package import Attributes, is_true

_FORMATS = {
    f"{NUMBER}number-style": "",
    f"{NUMBER}currency-style": "",
    f"{NUMBER}text-style": "",
    f"{NUMBER}percentage-style": SHARE,
    f"{NUMBER}time-style": TIME,
}


@dataclass
class OdsStyle:
    number_format: str = ""
    struck: bool = False
    hidden: bool = False
    is_raised: bool = False


@dataclass
class _Format:
    meaning: str
    text: str = ""
    """What it writes beside the number."""
    scaled: bool = False
    for_positives: str = ""
    """The name of another format, to which this one leaves positive numbers."""


class Styles:
    """Gathers the styles from the parser's events."""

    def __init__(self) -> None:
        self._styles: dict[tuple[str, str], OdsStyle] = {}
        self._formats: dict[str, _Format] = {}
        self._style: OdsStyle | None = None
        self._format: _Format | None = None
        self._in_text = False

    def get(self, family: str, name: str) -> OdsStyle:
        return self._styles.get((family, name)) or OdsStyle()

    def meaning(self, style: OdsStyle) -> str:
        """See `number_formats`."""
        found = self._formats.get(style.number_format, _Format(""))
        found = self._formats.get(found.for_positives, found)
        return found.meaning or ("" if found.scaled else unit_in(found.text))

    def start(self, tag: str, attributes: Attributes) -> None:
        name = attributes.get(f"{STYLE}name", "")
        if tag == f"{STYLE}style":
            family = attributes.get(f"{STYLE}family", "table-cell")
            parent = self.get(family, attributes.get(f"{STYLE}parent-style-name", ""))
            number_format = attributes.get(f"{STYLE}data-style-name", parent.number_format)
            self._style = self._styles[family, name] = OdsStyle(number_format, parent.struck)
        elif tag in _FORMATS:
            self._format = self._formats[name] = _Format(_FORMATS[tag])
        elif self._style:
            if line := attributes.get(f"{STYLE}text-line-through-style"):
                self._style.struck = line != "none"
            if position := attributes.get(f"{STYLE}text-position"):
                self._style.is_raised = not position.startswith("0")
            if display := attributes.get(f"{TABLE}display"):
                self._style.hidden = not is_true(display)
        elif self._format:
            self._in_text = tag in (f"{NUMBER}text", f"{NUMBER}currency-symbol")
            if f"{NUMBER}display-factor" in attributes:
                self._format.scaled = True
            if tag == f"{STYLE}map" and not self._format.for_positives:
                self._format.for_positives = attributes.get(f"{STYLE}apply-style-name", "")

    def characters(self, text: str) -> None:
        if self._format and self._in_text:
            self._format.text += text

    def end(self, tag: str) -> None:
        self._in_text = False
        if tag == f"{STYLE}style" or tag in _FORMATS:
            self._style = self._format = None
