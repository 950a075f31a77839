"""Reads xls and xlsb workbooks. Calamine gives their values, but not their formats or errors."""

import io

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from immunogap.tables.grid import Scatter, check_span
from immunogap.tables.sheet import Area, Book, Sheet


def read_binary(data: bytes) -> Book:
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    return {
        about.name: _sheet(
            workbook.get_sheet_by_name(about.name), about.visible != SheetVisibleEnum.Visible
        )
        for about in workbook.sheets_metadata
        if about.typ == SheetTypeEnum.WorkSheet
    }


def _sheet(source: CalamineSheet, hidden: bool) -> Sheet:
    name = source.name
    check_span(name, (source.total_height, source.total_width))
    merged = [
        Area(name, top, left, bottom + 1, right + 1)
        for (top, left), (bottom, right) in source.merged_cell_ranges or ()
    ]
    return Sheet(name, _cells(source), merged=merged, hidden=hidden, values_only=True)


def _cells(source: CalamineSheet) -> Scatter:
    """A row at a time, since a stray cell can make the sheet huge and nearly all blank."""
    cells, left = Scatter(), source.start[1] if source.start else 0
    for row, values in enumerate(source.iter_rows() if source.start else ()):
        if values.count("") < len(values):
            for column, value in enumerate(values, start=left):
                if value != "":
                    # True would pass for 1.
                    cells.put(row, column, str(value).upper() if isinstance(value, bool) else value)
    return cells
