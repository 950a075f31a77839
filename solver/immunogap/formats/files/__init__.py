"""Bytes on the disk: encodings, archives, CSV and xlsx, and writing that cannot half happen.

Nothing here interprets a problem. Start at file_bytes.py for reading, and atomic.py for writing.
"""

from immunogap.formats.files.atomic import FileInUse, check_writable, write_atomically, write_error
from immunogap.formats.files.excel_csv import Cell

__all__ = ["Cell", "FileInUse", "check_writable", "write_atomically", "write_error"]
