"""Writes sheets of rows as an xlsx workbook in which text stays text."""

import io
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from immunogap.errors import ImmunoGapError
from immunogap.formats.files.excel_csv import Cell
from immunogap.language import tr

_MOST_ROWS, _MOST_COLUMNS = 1_048_576, 16_384


class Share(float):
    """A number to show as a percentage."""


@dataclass(frozen=True)
class Worksheet:
    """A named sheet of cells to be written."""

    name: str
    rows: Sequence[Sequence[Cell]]
    """The rows, of which the first is the header."""


def workbook_bytes(sheets: Sequence[Worksheet]) -> bytes:
    """Return an xlsx file with these sheets, each with its header row and first column frozen."""
    import xlsxwriter  # slow to import, and most starts never need it

    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        header = book.add_format({"bold": True, "bg_color": "#DDE8F2", "bottom": 1})
        percentage = book.add_format({"num_format": "0.0#%"})
        for sheet in sheets:
            _fill(book.add_worksheet(sheet.name), sheet, header, percentage)
    return buffer.getvalue()


def _fill(page: Any, sheet: Worksheet, header: Any, percentage: Any) -> None:
    if len(sheet.rows) > _MOST_ROWS or len(sheet.rows[0]) > _MOST_COLUMNS:
        raise ImmunoGapError(tr("Sheet “{sheet}” would be too large for Excel.", sheet=sheet.name))
    widths: dict[int, int] = {}
    for row, cells in enumerate(sheet.rows):
        for column, cell in enumerate(cells):
            if isinstance(cell, str):
                page.write_string(row, column, cell, None if row else header)
                widths[column] = max(widths.get(column, 10), min(len(cell) + 2, 70))
            elif cell is not None and math.isfinite(cell):
                page.write_number(
                    row, column, cell, percentage if isinstance(cell, Share) else None
                )
    for column, width in widths.items():
        page.set_column(column, column, width)
    page.freeze_panes(1, 1)
    page.fit_to_pages(1, 0)
