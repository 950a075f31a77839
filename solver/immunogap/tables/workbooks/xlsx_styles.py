"""What the styles of an xlsx workbook say about their cells' meaning."""

from typing import NamedTuple
from xml.etree.ElementTree import Element

from immunogap.tables.workbooks.number_formats import BUILT_IN, meaning_of_code
from immunogap.tables.workbooks.package import is_true


class Style(NamedTuple):
    meaning: str = ""
    """See `number_formats`."""
    struck: bool = False


def read_styles(root: Element) -> dict[int, Style]:
    """By the number that cells give for their style."""
    meanings = BUILT_IN | {
        int(each.attrib["numFmtId"]): meaning_of_code(each.get("formatCode", ""))
        for each in root.iterfind("numFmts/numFmt")
    }
    struck_fonts = {
        number
        for number, font in enumerate(_listed(root, "fonts", "font"))
        if any(is_true(strike.get("val", "1")) for strike in font.iter("strike"))
    }
    return {
        number: Style(
            meanings.get(int(each.get("numFmtId", 0)), ""),
            int(each.get("fontId", 0)) in struck_fonts,
        )
        for number, each in enumerate(_listed(root, "cellXfs", "xf"))
    }


def _listed(root: Element, group: str, tag: str) -> list[Element]:
    """An entry may be wrapped with its alternatives, and then counts once."""
    entries = (next(child.iter(tag), None) for child in root.iterfind(f"{group}/*"))
    return [entry for entry in entries if entry is not None]
