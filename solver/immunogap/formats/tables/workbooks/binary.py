"""Reads xls and xlsb workbooks. Calamine gives their values, but not their formats or errors."""

import io
from collections.abc import Iterator

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from immunogap.formats.tables.grid import check_span
from immunogap.formats.tables.sheet import Area, Book, Sheet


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
    return Sheet(name, _rows(source), merged=merged, hidden=hidden, values_only=True)


def _rows(source: CalamineSheet) -> Iterator[list[object]]:
    for row in source.to_python(skip_empty_area=False):
        # True would pass for 1.
        yield [str(cell).upper() if isinstance(cell, bool) else cell for cell in row]
