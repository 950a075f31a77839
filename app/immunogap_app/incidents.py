"""Logs an error that should not have happened."""

import contextlib
import platform
import traceback
from datetime import datetime
from importlib.metadata import version
from pathlib import Path
from typing import NamedTuple

from immunogap.locations import user_data_folder

_MOST_LOG_BYTES = 1_000_000


class Incident(NamedTuple):
    """The report of an unexpected error, and where it was logged."""

    details: str
    log: Path | None
    """The log file, or None if it could not be written."""


def log_incident(error: BaseException) -> Incident:
    """Append the traceback and the versions to the user's errors.log, if it can be written."""
    setting = f"ImmunoGAP {version('immunogap')}, Python {platform.python_version()}"
    heading = f"{datetime.now():%Y-%m-%d %H:%M:%S}  {setting}, {platform.platform()}\n"
    details = heading + "".join(traceback.format_exception(error))
    log = user_data_folder() / "errors.log"
    with contextlib.suppress(OSError):
        log.parent.mkdir(parents=True, exist_ok=True)
        if log.exists() and log.stat().st_size > _MOST_LOG_BYTES:
            log.replace(log.with_suffix(".old.log"))
        with log.open("a", encoding="utf-8", errors="replace") as file:
            file.write(details + "\n")
        return Incident(details, log)
    return Incident(details, None)
