"""Reads and writes problems, one format a file. Start at reading.py."""

from immunogap.formats.problems import download
from immunogap.formats.problems.reading import (
    Answers,
    Reading,
    labelled,
    open_book,
    read_file,
    read_guess,
)
from immunogap.formats.problems.writing import holds_only_a_problem, write_losslessly

__all__ = [
    "Answers",
    "Reading",
    "download",
    "holds_only_a_problem",
    "labelled",
    "open_book",
    "read_file",
    "read_guess",
    "write_losslessly",
]
