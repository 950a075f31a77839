"""Keeps another program's ICU out of a Windows build.

From 6.10, PySide6 links to the icuuc.dll in System32. PyInstaller looks for that name on PATH, and
may find Anaconda's, which lacks Qt's functions and would hide the system's on every machine.
"""

import re
from pathlib import PureWindowsPath

_ICU = re.compile(r"icu(uc|in|dt|io|tu)?\d*\.dll", re.IGNORECASE)


def is_foreign_icu(source: str) -> bool:
    """Whether the file is an ICU library for Windows that did not come with PySide6."""
    path = PureWindowsPath(source)
    return bool(_ICU.fullmatch(path.name)) and path.parent.name != "PySide6"
