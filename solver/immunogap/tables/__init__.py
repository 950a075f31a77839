"""The cells of a user's table, and what they mean."""

from immunogap.tables.cells import cell_name
from immunogap.tables.delimited import find_delimiter, read_delimited
from immunogap.tables.guess.guessing import Guess, guess_mappings
from immunogap.tables.mapping import (
    BOUNDS,
    NAMES,
    NUMERIC,
    OF_LIMITS,
    ORIENTATIONS,
    SKIPPED,
    Mapping,
    Note,
    Range,
    Role,
)
from immunogap.tables.mapping_file import (
    is_mapping_file,
    read_mapping,
    remembered_path,
    write_mapping,
)
from immunogap.tables.pasted import Pasted, parse_pasted
from immunogap.tables.sheet import Area, Book, CellError, Kind, Sheet
from immunogap.tables.units import PIECE, UNITS
from immunogap.tables.vocabulary import meaning_of
from immunogap.tables.written_numbers import DECIMAL_MARKS, read_numbers, readings

__all__ = [
    "BOUNDS",
    "DECIMAL_MARKS",
    "NAMES",
    "NUMERIC",
    "OF_LIMITS",
    "ORIENTATIONS",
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
    "Pasted",
    "Range",
    "Role",
    "Sheet",
    "cell_name",
    "find_delimiter",
    "guess_mappings",
    "is_mapping_file",
    "meaning_of",
    "parse_pasted",
    "read_delimited",
    "read_mapping",
    "read_numbers",
    "readings",
    "remembered_path",
    "write_mapping",
]
