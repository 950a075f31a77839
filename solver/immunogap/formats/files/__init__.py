"""Bytes on the disk: encodings, archives, CSV and xlsx, and writing that cannot half happen."""

from immunogap.formats.files.atomic import FileInUse, check_writable, write_atomically, write_error
from immunogap.formats.files.excel_csv import Cell

__all__ = ["Cell", "FileInUse", "check_writable", "write_atomically", "write_error"]
