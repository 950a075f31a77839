"""Checks and writes a command's files, which may have been opened in Excel during the search."""

from collections.abc import Callable
from itertools import combinations, count
from pathlib import Path
from typing import NamedTuple

from immunogap.errors import ImmunoGapError, InputError
from immunogap.formats.files import FileInUse, check_writable
from immunogap.inputs import is_same_file, refuse_input
from immunogap_app.cli.console import note


class Output(NamedTuple):
    """A file that a command is to write, with the function that writes it."""

    path: Path
    write: Callable[[Path], None]
    announcement: str
    """The message to print once the file is written, with {} for the path."""


def check_outputs(*outputs: Path | None, renewed: Path | None = None) -> None:
    """Refuse outputs that are unwritable, inputs or repeated. Call after reading, before searching.

    `renewed` is one more output, which may be an input too, since it gets a newer copy of itself.
    """
    paths = [path for path in (*outputs, renewed) if path]
    for path in paths:
        check_writable(path)
    for path in filter(None, outputs):
        refuse_input(path)
    for one, other in combinations(paths, 2):
        if is_same_file(one, other) and (one.is_file() or not one.exists()):
            raise InputError(f"{other}: two outputs have this name; they must be different files.")


def write_outputs(*outputs: Output) -> None:
    """Write every output even if some fail, and then raise the failures so a script notices."""
    failures = []
    for output in outputs:
        try:
            _write(output)
        except ImmunoGapError as error:
            failures.append(str(error))
    if failures:
        raise ImmunoGapError("\n".join(failures))


def _write(output: Output) -> None:
    path = output.path
    try:
        output.write(path)
    except FileInUse:
        names = (path.with_stem(f"{path.stem}-{number}") for number in count(2))
        output.write(spare := next(name for name in names if not name.exists()))
        raise ImmunoGapError(
            f"{path} is open in another program, such as Excel, and was left as it was. "
            f"The new file is {spare}; close the old one to replace it."
        ) from None
    note(output.announcement.format(path))
