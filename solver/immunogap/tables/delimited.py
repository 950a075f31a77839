"""Reads delimited text (CSV, TSV, a pasted block) as one sheet."""

import csv
import io
import re
from collections import Counter
from contextlib import suppress

from immunogap.errors import InputError
from immunogap.language import tr
from immunogap.tables.sheet import Book, Sheet
from immunogap.tables.vocabulary import meaning_of

HEADINGS_OF_A_TABLE = 3
"""So many known headings in a line are hardly prose."""

_DELIMITERS = "\t;|,"
_SAMPLE_LINES = 200
_WORDED = re.compile(r"(?!\s*(#|%|//)).{0,200}?[^\W\d]{2}")


def find_delimiter(text: str) -> str | None:
    """The one that gives a line of known headings, or else splits the most lines alike.

    A comma comes last, as it may be a decimal mark.
    """
    if stated := re.match(r'"?sep=(.)"?\n', text):
        return stated[1]
    lines = text.lstrip("\n")[:400_000].split("\n")[:_SAMPLE_LINES]
    split: dict[str, int] = {}
    for delimiter in _DELIMITERS:
        with suppress(csv.Error):
            rows = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
            widths = Counter(len(row) for row in rows if len(row) > 1)
            split[delimiter] = widths.total() + max(widths.values(), default=0)
    headed = max(_DELIMITERS, key=lambda delimiter: known_headings(lines, delimiter))
    if known_headings(lines, headed) >= HEADINGS_OF_A_TABLE:
        return headed
    best = max(split.values(), default=0)
    return next((mark for mark, score in split.items() if score and score >= 0.8 * best), None)


def known_headings(lines: list[str], delimiter: str) -> int:
    """The most in one line, comments aside."""
    worded = (line for line in lines if delimiter in line and _WORDED.match(line))
    counts = (
        sum(meaning_of(cell.strip(' "')).strict for cell in line.split(delimiter, 30)[:30])
        for line in worded
    )
    return max(counts, default=0)


def read_delimited(text: str, delimiter: str) -> Book:
    text = re.sub(r'\A"?sep=."?\n', "\n", text)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != " ")
    try:
        return {"": Sheet("", reader, delimiter=delimiter)}
    except csv.Error as error:
        raise InputError(
            tr(
                "Line {line}: {cause}. Is a quotation mark left open?",
                line=reader.line_num,
                cause=error,
            )
        ) from None
