"""What a person marked on an xlsx sheet: struck-through cells, and comments."""

import posixpath
import re
import zipfile
from xml.etree import ElementTree

from immunogap.formats.tables.cells import column_index
from immunogap.formats.tables.sheet import Cell

_ADDRESS = re.compile(r"([A-Z]+)(\d+)")


class Strikes:
    """The styles and the shared texts that are struck through. Most workbooks have none, and then
    no sheet is searched."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._patterns: list[bytes] = []
        if (styles := _with_strikes(archive, "xl/styles.xml")) is not None:
            fonts = [_is_struck(font) for font in styles.iterfind("{*}fonts/{*}font")]
            struck = {str(place) for place, each in enumerate(fonts) if each}
            formats = styles.iterfind("{*}cellXfs/{*}xf")
            self._add(rb' s="(?:%b)"', [each.get("fontId") in struck for each in formats])
        if (texts := _with_strikes(archive, "xl/sharedStrings.xml")) is not None:
            self._add(rb' t="s"[^>]*><v>(?:%b)</v>', list(map(_is_struck, texts)))

    def cells(self, xml: bytes) -> list[Cell]:
        found = (re.findall(rb'<c r="(\w+)"[^>]*?' + pattern, xml) for pattern in self._patterns)
        return [cell for each in found for at in each if (cell := _cell(at.decode()))]

    def _add(self, pattern: bytes, struck: list[bool]) -> None:
        if places := [b"%d" % place for place, each in enumerate(struck) if each]:
            self._patterns.append(pattern % b"|".join(places))


def comments_of(archive: zipfile.ZipFile, part: str) -> list[tuple[Cell, str]]:
    folder, name = posixpath.split(part)
    members, links = archive.namelist(), f"{folder}/_rels/{name}.rels"
    if links not in members:
        return []
    # A threaded comment has a plain copy too, which begins with a long notice.
    kinds: dict[str, dict[str, str]] = {"comments": {}, "threadedComment": {}}
    for link in ElementTree.fromstring(archive.read(links)):
        texts = kinds.get(posixpath.basename(link.get("Type", "")))
        target = posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/")
        if texts is not None and target in members:
            for comment in ElementTree.fromstring(archive.read(target)).iterfind(".//*[@ref]"):
                at = comment.attrib["ref"]
                texts[at] = f"{texts.get(at, '')} {''.join(comment.itertext())}"
    every = kinds["comments"] | kinds["threadedComment"]
    return [(cell, text) for at, text in every.items() if (cell := _cell(at))]


def _with_strikes(archive: zipfile.ZipFile, member: str) -> ElementTree.Element | None:
    xml = archive.read(member) if member in archive.namelist() else b""
    return ElementTree.fromstring(xml) if re.search(rb'strike(?! val="[0f])[ /]', xml) else None


def _is_struck(element: ElementTree.Element) -> bool:
    return any(e.get("val") not in ("0", "false") for e in element.iterfind(".//{*}strike"))


def _cell(address: str) -> Cell | None:
    found = _ADDRESS.match(address)
    return (int(found[2]) - 1, column_index(found[1])) if found else None
