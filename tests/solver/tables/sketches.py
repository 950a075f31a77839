"""Sheets written as text: “## name” begins a sheet, and bars part the cells."""

from contextlib import suppress
from textwrap import dedent

from immunogap.formats.problems.reading import Answers, read_tables
from immunogap.tables.sheet import Sheet


def book_of(sketch):
    sheets = {}
    for part in dedent(sketch).strip("\n").split("## "):
        if part:
            name, *lines = part.split("\n") if "## " in sketch else ["", *part.split("\n")]
            sheets[name] = Sheet(name, [list(map(_cell, line.split("|"))) for line in lines])
    return sheets


def read(sketch, **answers):
    (reading,) = read_tables(book_of(sketch), Answers(**answers))
    return reading


def notes_of(reading):
    return " ".join(note.text for note in reading.notes)


def _cell(text):
    with suppress(ValueError):
        return float(text)
    return text.strip()
