"""Remembers the files that have been read, so that a front end can keep its outputs off them."""

import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from immunogap.errors import InputError
from immunogap.language import tr

_inputs: set[Path] = set()


def note_input(path: Path) -> None:
    """Remember that this file was read, so that `refuse_input` protects it."""
    _inputs.add(path.absolute())


def forget_inputs() -> None:
    """Stop protecting the files that have been read so far."""
    _inputs.clear()


def refuse_input(output: Path, earlier_inputs: Iterable[Path] = ()) -> None:
    """Raise an `InputError` if writing the output would replace a file that was read."""
    if output.is_file() and any(is_same_file(output, p) for p in (*_inputs, *earlier_inputs)):
        raise InputError(
            tr(
                "{path}: this file is an input, and all that it holds would be lost. It was left "
                "as it is. Choose another name for the output.",
                path=output,
            )
        )


def is_same_file(one: Path, other: Path) -> bool:
    """Return whether two paths lead to one file, through links too, even if it does not exist."""
    with suppress(OSError):
        return one.samefile(other)
    return os.path.realpath(one) == os.path.realpath(other)
