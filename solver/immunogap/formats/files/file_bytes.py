"""Reads a user's file whole. The caller adds the path to an error."""

from pathlib import Path

from immunogap.errors import InputError
from immunogap.inputs import note_input
from immunogap.language import tr

MAX_FILE_BYTES = 1_000_000_000


def read_bytes(path: Path) -> bytes:
    """Return the file's content, and note it as an input that no output may replace."""
    note_input(path)
    try:
        if path.stat().st_size > MAX_FILE_BYTES:
            raise InputError(tr("The file is larger than the limit of 1 GB."))
        return path.read_bytes()
    except OSError as error:
        raise InputError(
            tr("It cannot be read ({cause}).", cause=error.strerror or error)
        ) from None
