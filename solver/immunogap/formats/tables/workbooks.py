"""Reads the sheets of a workbook (xlsx, ods or xls), within limits."""

import io
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from immunogap.errors import InputError
from immunogap.formats.tables.sheet import Area, Book, Sheet, check_cells
from immunogap.formats.tables.workbook_xml import Extras, read_extras
from immunogap.language import tr

MAX_UNPACKED_BYTES = 2_000_000_000
MAX_SHEET_CELLS = 50_000_000


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def read_workbook(data: bytes) -> Book:
    with _damage_explained():
        archive = zipfile.ZipFile(io.BytesIO(data)) if data[:2] == b"PK" else None
        if archive and sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise InputError(tr("Unpacked, the workbook is over the limit of 2 GB."))
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
        extras = read_extras(archive) if archive else {}
        return {
            about.name: _sheet(
                workbook.get_sheet_by_name(about.name),
                about.visible != SheetVisibleEnum.Visible,
                extras.get(about.name, Extras()),
            )
            for about in workbook.sheets_metadata
            if about.typ == SheetTypeEnum.WorkSheet
        }


def _sheet(source: CalamineSheet, hidden: bool, extras: Extras) -> Sheet:
    name = source.name
    check_cells(name, (source.total_height + 1) * (source.total_width + 1), MAX_SHEET_CELLS)
    rows: list[list[object]] = source.to_python(skip_empty_area=False)  # type: ignore[assignment]
    if bool in set(map(type, chain.from_iterable(rows))):  # True would pass for 1
        rows = [[str(c).upper() if isinstance(c, bool) else c for c in row] for row in rows]
    # The reader gives these as blanks, which would quietly forbid their pairs.
    for (row, column), text in extras.errors.items():
        check_cells(name, (row + 1) * (column + 1), MAX_SHEET_CELLS)
        rows.extend([] for _ in range(row + 1 - len(rows)))
        rows[row].extend([""] * (column + 1 - len(rows[row])))
        rows[row][column] = text
    merged = [
        Area(name, top, left, bottom + 1, right + 1)
        for (top, left), (bottom, right) in source.merged_cell_ranges or ()
    ]
    return Sheet(
        name,
        rows,
        merged=merged + extras.merged,
        hidden=hidden,
        hidden_lines=extras.hidden,
        struck=extras.struck,
        comments=extras.comments,
    )


@contextmanager
def _damage_explained() -> Iterator[None]:
    try:
        yield
    except (InputError, KeyboardInterrupt, MemoryError):
        raise
    except BaseException as error:  # a panic in the reader's Rust is not an Exception
        raise InputError(
            tr(
                "This workbook cannot be read. It may be damaged, locked or too large ({cause}).",
                cause=error,
            )
        ) from None
