"""Small workbooks for the tests: from XlsxWriter, or spelt out in XML."""

import io
import zipfile

import xlsxwriter

from immunogap.formats.problems.reading import parse
from tests.support import INPUTS

SAMPLES = INPUTS / "cells"
PAIRS = [(task, agent) for task in ("T1", "T2", "T3") for agent in ("Ana", "Bob")]

_OASIS = "urn:oasis:names:tc:opendocument:xmlns"
_PREFIXES = {"o": "office", "t": "table", "x": "text", "s": "style", "n": "datastyle"}


def xlsx(weight=("Hours", 2), capacity=("Capacity", 5), prepare=lambda book, page: None):
    """Pairs in A1:E7, with costs 1 to 6. A column is its heading, its value and any format."""
    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True}) as book:
        page = book.add_worksheet("S")
        page.write_row(0, 0, ["Task", "Agent", "Cost", weight[0], capacity[0]])
        for row, pair in enumerate(PAIRS, start=1):
            page.write_row(row, 0, [*pair, row])
            for column, (_, value, *codes) in ((3, weight), (4, capacity)):
                page.write(row, column, value, *(book.add_format({"num_format": c}) for c in codes))
        prepare(book, page)
    return data.getvalue()


def respelt(data, change):
    """`change` gets the text of each part, and its name too."""
    with (
        zipfile.ZipFile(io.BytesIO(data)) as source,
        zipfile.ZipFile(out := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as target,
    ):
        for name in source.namelist():
            target.writestr(change(name), change(source.read(name).decode()))
    return out.getvalue()


def text_cell(text):
    return f'<t:table-cell o:value-type="string"><x:p>{text}</x:p></t:table-cell>'


def number_cell(number, more=""):
    return f'<t:table-cell o:value-type="float" o:value="{number}" {more}/>'


def ods(weight=None, capacity=None, cost=None, heading="Hours", styles="", before="", after=""):
    """The twin of `xlsx`, with unusual prefixes. `cost` is the cell C3."""
    rows = [map(text_cell, ["Task", "Agent", "Cost", heading, "Capacity"])]
    for row, pair in enumerate(PAIRS, start=1):
        numbers = [cost if cost and row == 2 else number_cell(row), weight or number_cell(2)]
        rows.append([*map(text_cell, pair), *numbers, capacity or number_cell(5)])
    body = "".join(f"<t:table-row>{''.join(row)}</t:table-row>" for row in rows)
    declared = " ".join(f'xmlns:{key}="{_OASIS}:{name}:1.0"' for key, name in _PREFIXES.items())
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        archive.writestr(
            "content.xml",
            f'<o:document-content {declared} xmlns:c="urn:org:documentfoundation:names:'
            f'experimental:calc:xmlns:calcext:1.0">{styles}<t:table t:name="S">{before}{body}'
            f"{after}</t:table></o:document-content>",
        )
    return data.getvalue()


def opened(data):
    """The problem, and its notes as one text."""
    (reading,) = parse(data if isinstance(data, bytes) else data.encode())
    return reading.problem, " ".join(note.text for note in reading.notes)
