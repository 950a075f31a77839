"""Finds the parts of an xlsx workbook by their relationships, and reads each of its sheets."""

import posixpath
from collections.abc import Iterator
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from immunogap.tables.cells import NoValue, Why, cell_at
from immunogap.tables.grid import Cell
from immunogap.tables.sheet import Book, Sheet
from immunogap.tables.workbooks.package import Package, is_true, local_name
from immunogap.tables.workbooks.times import EPOCH_1900, EPOCH_1904
from immunogap.tables.workbooks.xlsx_sheet import Shared, SheetScan
from immunogap.tables.workbooks.xlsx_styles import read_styles
from immunogap.tables.workbooks.xlsx_texts import SharedTexts, unescaped

_NOT_WORKSHEETS = ("chartsheet", "dialogsheet", "xlMacrosheet", "xlIntlMacrosheet")


class _Link(NamedTuple):
    kind: str
    part: str


def main_part(package: Package) -> str:
    usual = "xl/workbook.bin" if "xl/workbook.bin" in package else "xl/workbook.xml"
    return _linked(package, _links(package, ""), "officeDocument", usual) or usual


def read_xlsx(package: Package, part: str) -> Book:
    workbook, links = package.tree(part), _links(package, part)
    shared = _shared(package, workbook, links)
    scans: list[tuple[SheetScan, bool, str]] = []
    for about in workbook.iterfind("sheets/sheet"):
        link = links[{local_name(key): value for key, value in about.items()}["id"]]
        if link.kind not in _NOT_WORKSHEETS:
            scan = SheetScan(about.attrib["name"], shared, package.chunks(link.part))
            scans.append((scan, about.get("state", "visible") != "visible", link.part))
    # A program that gave some formulas their results may have given a true 0 as well.
    if not any(scan.has_results for scan, _, _ in scans):
        for scan, _, _ in scans:
            scan.cells.replace(NoValue(Why.DOUBTFUL_ZERO), NoValue(Why.STORED_ZERO))
    return {
        scan.name: Sheet(
            scan.name,
            scan.cells,
            merged=scan.merged,
            hidden=hidden,
            hidden_lines=scan.hidden,
            struck=scan.struck,
            has_formulas=scan.has_formulas,
            comments=_comments(package, sheet_part),
        )
        for scan, hidden, sheet_part in scans
    }


def _shared(package: Package, workbook: Element, links: dict[str, _Link]) -> Shared:
    styles = _linked(package, links, "styles", "xl/styles.xml")
    texts = _linked(package, links, "sharedStrings", "xl/sharedStrings.xml")
    from_1904 = any(is_true(each.get("date1904")) for each in workbook.iterfind("workbookPr"))
    return Shared(
        read_styles(package.tree(styles)) if styles else {},
        SharedTexts(package.chunks(texts)).texts if texts else [],
        EPOCH_1904 if from_1904 else EPOCH_1900,
        any(map(_awaits_calculation, workbook.iterfind("calcPr"))),
    )


def _awaits_calculation(settings: Element) -> bool:
    """Libraries that cannot calculate leave that to the spreadsheet that opens the file."""
    return is_true(settings.get("fullCalcOnLoad")) or not is_true(settings.get("calcOnSave", "1"))


def _links(package: Package, part: str) -> dict[str, _Link]:
    """The relationships of a part, by their ids. An empty name stands for the whole package."""
    folder, name = posixpath.split(part)
    listing = posixpath.join(folder, "_rels", f"{name}.rels")
    links = {}
    for link in package.tree(listing) if listing in package else ():
        target = posixpath.join("/", folder, link.get("Target", "").replace("\\", "/"))
        target = posixpath.normpath(target).lstrip("/")
        kind = posixpath.basename(link.get("Type", ""))
        links[link.get("Id", "")] = _Link(kind, target if target in package else unquote(target))
    return links


def _linked(package: Package, links: dict[str, _Link], kind: str, usual: str = "") -> str | None:
    parts = [link.part for link in links.values() if link.kind == kind]
    return next((part for part in (*parts, usual) if part in package), None)


def _comments(package: Package, part: str) -> list[tuple[Cell, str]]:
    links, texts = _links(package, part), dict[Cell, str]()
    # A threaded comment has a plain copy too, which begins with a long notice.
    for kind in ("comments", "threadedComment"):
        if comments := _linked(package, links, kind):
            threads: dict[Cell, list[str]] = {}
            for cell, text in _comments_in(package.tree(comments)):
                threads.setdefault(cell, []).append(text)
            texts |= {cell: " ".join(thread) for cell, thread in threads.items()}
    return list(texts.items())


def _comments_in(root: Element) -> Iterator[tuple[Cell, str]]:
    for comment in root.iterfind(".//*[@ref]"):
        cell = cell_at(comment.attrib["ref"].partition(":")[0])
        yield cell, unescaped("".join(comment.itertext()))
