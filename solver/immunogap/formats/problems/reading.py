"""Opens a problem file of any kind."""

import os
import re
import warnings
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from immunogap.errors import AmbiguousInput, InputError, InputWarning
from immunogap.formats.files.archive import is_archive
from immunogap.formats.files.file_bytes import read_bytes
from immunogap.formats.files.text import decode
from immunogap.formats.problems.matlab_check import is_matlab
from immunogap.formats.problems.orlib import parse_orlib
from immunogap.formats.problems.other_kinds import refuse_other_data, refuse_other_text
from immunogap.formats.problems.problem_json import parse_json
from immunogap.language import tr
from immunogap.problem.catalogue import recognise
from immunogap.problem.instance import SENSES, Instance, Sense
from immunogap.tables.apply.applying import apply_mapping, require_parts
from immunogap.tables.apply.slips import marker_notes
from immunogap.tables.delimited import (
    HEADINGS_OF_A_TABLE,
    find_delimiter,
    known_headings,
    read_delimited,
)
from immunogap.tables.guess.guessing import Guess, guess_mappings
from immunogap.tables.mapping import ORIENTATIONS, Note, Role
from immunogap.tables.mapping_file import read_mapping
from immunogap.tables.sheet import Book
from immunogap.tables.workbooks import is_workbook, read_workbook
from immunogap.tables.written_numbers import DECIMAL_MARKS
from immunogap.validation import require_choice

# A line that has a word and then a delimiter, outside a comment.
_TABLE_LINE = re.compile(r"^(?![^\S\n]*(#|%|//))[^\n#]*[^\W\d]{1}[^\n,;\t|]*[,;\t|]", re.MULTILINE)
# JSON is recognised after a comment or a code fence too, so that the refusal names that line.
_JSON = re.compile(r"(\s*(//|/\*|#|```).*\n)*+\s*(\{|\[\s*[\[{])")


@dataclass(frozen=True)
class Answers:
    """The user's answers to what a file may leave open; see `read_instances`."""

    sense: Sense | None = None
    agents_as: str | None = None
    decimal_mark: str | None = None
    variables: Sequence[str] | None = None
    mapping: str | os.PathLike[str] | None = None
    forbidden_value: float | None = None
    use: Sequence[str] = ()

    def __post_init__(self) -> None:
        require_choice("sense", self.sense, (*SENSES, None))
        require_choice("agents_as", self.agents_as, (*ORIENTATIONS, None))
        require_choice("decimal_mark", self.decimal_mark, (*DECIMAL_MARKS, None))
        if not isinstance(self.forbidden_value, int | float | np.number | None):
            raise InputError(tr("forbidden_value must be a number."))


@dataclass(frozen=True)
class Reading:
    """One problem of a file, with the notes on how it was read."""

    problem: Instance
    notes: list[Note]
    states_sense: bool = True


def read_instances(
    path: str | os.PathLike[str],
    sense: Sense | None = None,
    *,
    agents_as: str | None = None,
    decimal_mark: str | None = None,
    variables: Sequence[str] | None = None,
    mapping: str | os.PathLike[str] | None = None,
    forbidden_value: float | None = None,
    use: Sequence[str] = (),
) -> list[Instance]:
    """Return every problem in a file, warning of what is unread, assumed or looks like a slip.

    Without `sense`, a problem has the one that its file states, else the usual one if it is a known
    problem, else it is minimised. The other options settle what a file leaves open: whether a
    matrix has its agents as "rows" or "columns", whether the decimal mark is a "point" or a
    "comma", which MATLAB variables hold the costs, weights and capacities, which cost marks a
    forbidden pair, and which of several rival headings to `use`. A `mapping` file from the import
    assistant replaces the guess of a table's layout.
    """
    use = [use] if isinstance(use, str) else use
    answers = Answers(sense, agents_as, decimal_mark, variables, mapping, forbidden_value, use)
    readings = read_file(Path(path), answers)
    for text in dict.fromkeys(note.text for each in readings for note in each.notes):
        warnings.warn(f"{path}: {text}", InputWarning, stacklevel=2)
    return [each.problem for each in readings]


def read_file(path: Path, answers: Answers) -> list[Reading]:
    """Read and name every problem in a file, returning the notes rather than warning of them."""
    try:
        readings = parse(read_bytes(path), answers)
    except InputError as error:
        error.args = (f"{path}: {error}",)
        raise
    return [
        labelled(each, path.name if len(readings) == 1 else f"{path.name} #{place}", answers.sense)
        for place, each in enumerate(readings, start=1)
    ]


def labelled(reading: Reading, name: str, sense: Sense | None) -> Reading:
    """Give a problem its name, and the sense that the user chose or a known problem usually has."""
    problem, notes = reading.problem, reading.notes
    known = recognise(problem)
    if known and not reading.states_sense and not sense:
        sense = known.usual_sense
        if known.public and sense != problem.sense:  # our own samples have no other copies
            text = tr(
                "The numbers are those of a known problem that is usually maximised, so this is "
                "too. Some copies are meant to be minimised: choose the sense (--sense min) for "
                "that."
            )
            notes = [*notes, Note(text)]
    name = problem.name or (known.name if known else name)
    return Reading(problem.replace(name=name, sense=sense or problem.sense), notes)


def parse(data: bytes, answers: Answers = Answers()) -> list[Reading]:
    """Read every problem in a file's bytes, whose content decides the format."""
    content = _content(data, answers)
    if isinstance(content, dict):
        return read_tables(content, answers)
    if answers.mapping is not None:
        raise InputError(tr("A mapping is for a spreadsheet or a CSV file, and this is neither."))
    return [_with_marked_pairs(each, answers.forbidden_value) for each in content]


def open_book(path: Path) -> Book | None:
    """Return a file's cells for the import assistant; None if it is no table or is unreadable."""
    try:
        data = read_bytes(path)
        refuse_other_data(data)
        if is_workbook(data):
            return read_workbook(data)
        text = decode(data)
        refuse_other_text(text)
        delimiter = None if _JSON.match(text) else find_delimiter(text)
        return read_delimited(text, delimiter) if delimiter else None
    except InputError:
        return None


def read_tables(book: Book, answers: Answers) -> list[Reading]:
    """Read the problems in a book of cells, by the user's mapping or else by guessing one."""
    if answers.mapping is not None:
        guesses = [Guess(read_mapping(Path(answers.mapping), book))]
    else:
        guesses = guess_mappings(book, answers.sense, answers.agents_as, answers.use)
    return [read_guess(book, guess, answers) for guess in guesses]


def read_guess(book: Book, guess: Guess, answers: Answers) -> Reading:
    """Build the problem that a guess describes, or raise the first of its doubts."""
    if guess.doubts:
        if guess.mapping.of(Role.COSTS, Role.CHOICES):
            require_parts(guess.mapping)  # no answer would help
        raise guess.doubts[0]
    given = {key: getattr(answers, key) for key in ("sense", "decimal_mark", "forbidden_value")}
    mapping = replace(
        guess.mapping, **{k: value for k, value in given.items() if value is not None}
    )
    problem, notes = apply_mapping(book, mapping)
    return Reading(problem, [*guess.notes, *notes], guess.states_sense)


def _content(data: bytes, answers: Answers) -> Book | list[Reading]:
    """Return the cells of a table, or the problems of any other file."""
    if is_archive(data):
        raise InputError(
            tr("This is a saved run. Open it in the window, or use `immunogap resume`.")
        )
    refuse_other_data(data)
    if is_workbook(data):
        return read_workbook(data)
    if is_matlab(data):
        from immunogap.formats.problems.matlab import parse_matlab  # SciPy is slow to import

        return [Reading(*parse_matlab(data, answers.variables, answers.agents_as))]
    text = decode(data)
    if _JSON.match(text):
        return [Reading(*parse_json(text))]
    refuse_other_text(text)
    head = text.lstrip("\n")[:20_000]
    may_be_table = answers.mapping is not None or re.search(r"[^\W\d]", head)
    delimiter = find_delimiter(text) if may_be_table else None
    worded = len(_TABLE_LINE.findall(head))
    if delimiter and (
        answers.mapping is not None
        or 2 * worded > len(head.split("\n"))
        or known_headings(head.split("\n")[:100], delimiter) >= HEADINGS_OF_A_TABLE
    ):
        return read_delimited(text, delimiter)
    try:
        return [Reading(*each, False) for each in parse_orlib(text, answers.agents_as)]
    except InputError as error:
        if isinstance(error, AmbiguousInput) or not (delimiter and worded):
            raise
    return read_delimited(text, delimiter)


def _with_marked_pairs(reading: Reading, forbidden_value: float | None) -> Reading:
    problem = reading.problem
    if forbidden_value is not None:
        problem = problem.replace(forbidden=problem.open_costs == forbidden_value)
    notes = marker_notes(problem.open_costs, lambda _agent, _task: None)
    return replace(reading, problem=problem, notes=[*reading.notes, *notes])
