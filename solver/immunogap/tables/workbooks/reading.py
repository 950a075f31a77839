"""Picks the reader for a workbook by its content, and explains damage."""

from collections.abc import Iterator
from contextlib import contextmanager

from immunogap.errors import InputError
from immunogap.language import tr
from immunogap.tables.sheet import Book
from immunogap.tables.workbooks.binary import read_binary
from immunogap.tables.workbooks.ods import read_ods
from immunogap.tables.workbooks.package import ODS_CONTENT, Package
from immunogap.tables.workbooks.xlsx import main_part, read_xlsx

_ZIP, _XLS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _XLS))


def read_workbook(data: bytes) -> Book:
    with _damage_explained():
        if data.startswith(_XLS):
            return read_binary(data)
        package = Package(data)
        if ODS_CONTENT in package:
            return read_ods(package)
        part = main_part(package)
        if part.lower().endswith(".bin"):
            package.check_whole_size()
            return read_binary(data)
        return read_xlsx(package, part)


@contextmanager
def _damage_explained() -> Iterator[None]:
    try:
        yield
    except (InputError, KeyboardInterrupt, MemoryError):
        raise
    except BaseException as error:  # a panic in calamine's Rust is not an Exception
        raise InputError(
            tr(
                "This workbook cannot be read. It may be damaged, locked or too large ({cause}).",
                cause=error,
            )
        ) from None
