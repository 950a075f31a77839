"""Writes CSV that Excel opens properly."""

import csv
import io
import math
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from immunogap.formats.files.atomic import write_atomically
from immunogap.language import plain_number

Cell = str | int | float | None

_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")


def write_csv(path: Path, rows: Iterable[Sequence[Cell]], *, decimal_comma: bool = False) -> None:
    """Write rows; `decimal_comma` gives the semicolons and commas that Brazilian Excel expects."""
    write_atomically(path, csv_bytes(rows, ";" if decimal_comma else ","))


def csv_bytes(rows: Iterable[Sequence[Cell]], delimiter: str) -> bytes:
    """Encode rows as CSV, with an apostrophe before any text that Excel would run as a formula."""
    buffer = io.StringIO()
    writer = csv.writer(buffer, delimiter=delimiter)
    writer.writerows([_cell_text(cell, delimiter == ";") for cell in row] for row in rows)
    # Excel reads UTF-8 only after a byte-order mark.
    return buffer.getvalue().encode("utf-8-sig", errors="replace")


def _cell_text(cell: Cell, decimal_comma: bool) -> str:
    if isinstance(cell, str):
        return f"'{cell}" if _FORMULA.match(cell) else cell
    if cell is None or math.isnan(cell):
        return ""
    text = str(plain_number(cell))
    return text.replace(".", ",") if decimal_comma else text
