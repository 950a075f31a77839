"""Expands * and ? in the names of problem files, which Windows leaves to each program."""

import argparse
import glob
import os
from pathlib import Path

from immunogap.errors import InputError


def expand_wildcards(options: argparse.Namespace) -> None:
    """Replace the patterns in `options.files` and `options.file` with the files that match."""
    if getattr(options, "files", None):
        options.files = [match for path in options.files for match in _matches(path)]
    if getattr(options, "file", None):
        first, *others = _matches(options.file)
        if others:
            raise InputError(
                f"{options.file}: {len(others) + 1} files match, and this command takes one."
            )
        options.file = first


def _matches(path: Path) -> list[Path]:
    if not {"*", "?"} & set(str(path)) or os.path.lexists(path):
        return [path]
    # Brackets are plain letters on Windows, and Excel keeps a ~$ file beside an open workbook.
    found = map(Path, sorted(glob.glob(str(path).replace("[", "[[]"))))  # noqa: PTH207
    if matches := [match for match in found if not match.name.startswith("~$")]:
        return matches
    raise InputError(f"{path}: no file matches.")
