"""What the import assistant uses of the reading of tables."""

from immunogap.formats.problems.reading import labelled, open_book, read_guess
from immunogap.formats.tables.cells import cell_name
from immunogap.formats.tables.delimited import find_delimiter, read_delimited
from immunogap.formats.tables.guess.guessing import Guess, guess_mappings
from immunogap.formats.tables.mapping import (
    BOUNDS,
    NAMES,
    NUMERIC,
    OF_LIMITS,
    SKIPPED,
    Mapping,
    Note,
    Range,
    Role,
)
from immunogap.formats.tables.mapping_file import (
    is_mapping_file,
    read_mapping,
    remembered_path,
    write_mapping,
)
from immunogap.formats.tables.sheet import Area, Book, CellError, Kind, Sheet
from immunogap.formats.tables.units import PIECE, UNITS
from immunogap.formats.tables.vocabulary import meaning_of
from immunogap.problem.digest import differing_fields

__all__ = [
    "BOUNDS",
    "NAMES",
    "NUMERIC",
    "OF_LIMITS",
    "PIECE",
    "SKIPPED",
    "UNITS",
    "Area",
    "Book",
    "CellError",
    "Guess",
    "Kind",
    "Mapping",
    "Note",
    "Range",
    "Role",
    "Sheet",
    "cell_name",
    "differing_fields",
    "find_delimiter",
    "guess_mappings",
    "is_mapping_file",
    "labelled",
    "meaning_of",
    "open_book",
    "read_delimited",
    "read_guess",
    "read_mapping",
    "remembered_path",
    "write_mapping",
]
