"""Writes a file whole or not at all."""

import contextlib
import errno
import os
import shutil
from collections.abc import Iterator
from pathlib import Path

from immunogap.errors import ImmunoGapError
from immunogap.formats.files.drafts import new_draft, remove_abandoned_drafts
from immunogap.language import tr
from immunogap.locations import probe_folder


class FileInUse(ImmunoGapError):
    """Another program holds the file, as Excel does on Windows."""


def write_atomically(path: Path, data: bytes) -> None:
    """Write the file so that, if anything fails, an existing one keeps its old content."""
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(data)  # a pipe or a device must not be replaced
        else:
            _replace(Path(os.path.realpath(path)), data)
    except OSError as error:
        raise write_error(path, error.strerror or str(error)) from None


def check_writable(path: Path) -> None:
    """Raise an error if the file plainly cannot be written, before a long run rather than after."""
    if path.is_dir():
        raise write_error(path, tr("it is a folder"))
    if not path.parent.is_dir():
        raise write_error(path, tr("its folder does not exist"))
    if not os.access(path if path.exists() else path.parent, os.W_OK):
        raise write_error(path, tr("permission denied"))
    if path.exists() and not path.is_file():
        return
    # On Windows, os.access knows neither permissions nor locks: only trying tells.
    try:
        probe_folder(Path(os.path.realpath(path)).parent)
        with _noticing_use(path), contextlib.suppress(FileNotFoundError):
            path.open("r+b").close()
    except OSError as error:
        raise write_error(path, error.strerror or str(error)) from None


@contextlib.contextmanager
def _noticing_use(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        if error.errno not in (errno.EACCES, errno.EBUSY):
            raise
        raise FileInUse(
            tr(
                "{path}: cannot be written. If it is open in Excel or another program, close it "
                "and try again; otherwise choose another name.",
                path=path,
            )
        ) from None


def _replace(path: Path, data: bytes) -> None:
    check_writable(path)
    remove_abandoned_drafts(path.parent)
    draft = new_draft(path.parent)
    try:
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        with contextlib.suppress(OSError):
            shutil.copymode(path, draft)
        with _noticing_use(path):
            draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def write_error(path: Path, cause: str) -> ImmunoGapError:
    """Return the error that tells the user why a file cannot be written."""
    return ImmunoGapError(tr("{path}: cannot be written ({cause}).", path=path, cause=cause))
