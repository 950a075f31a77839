"""The arguments that name a problem, and settle what its file leaves open."""

import argparse
import re
import shlex
from dataclasses import fields
from pathlib import Path

from immunogap import InputError, Instance
from immunogap.errors import AmbiguousInput
from immunogap.formats.problems import Answers, Reading, open_book, read_file
from immunogap.problem import SENSES, known_value
from immunogap.tables import DECIMAL_MARKS, ORIENTATIONS
from immunogap_app.cli.console import note
from immunogap_app.descriptions import problem_facts

_TABLE_ADVICE = (
    "To show which cells are what, open the file in the window's import assistant. "
    "Save the mapping there, and give it here with --mapping FILE."
)


def add_problem_options(parser: argparse.ArgumentParser) -> None:
    """Add the arguments of a command that reads one problem from one file."""
    group = parser.add_argument_group("problem")
    group.add_argument("file", type=Path, metavar="FILE", help="the problem file")
    group.add_argument(
        "--problem", type=int, metavar="K", help="which problem of the file, from 1 (default: 1)"
    )
    add_reading_options(parser)


def add_reading_options(parser: argparse.ArgumentParser) -> None:
    """Add a flag for each field of `Answers`."""
    add = parser.add_argument_group("what a file leaves open").add_argument
    add(
        "--sense",
        choices=SENSES,
        help="default: as the file states, or as is usual for a known problem, or min",
    )
    add("--agents-as", choices=ORIENTATIONS, help="where nothing tells which way round a grid is")
    add("--decimal-mark", choices=DECIMAL_MARKS, help="where 1,234 is ambiguous")
    add("--variables", nargs=3, metavar=("COSTS", "WEIGHTS", "CAPACITIES"), help="in a .mat file")
    add("--forbidden-value", type=float, metavar="V", help="a cost that marks a forbidden pair")
    add("--use", action="append", metavar="HEADING", help="one of rival headings; may be repeated")
    add("--mapping", type=Path, metavar="FILE", help="a table's layout, from the import assistant")


def given_answers(options: argparse.Namespace) -> Answers:
    """Return what the flags say about how to read a file."""
    given = {field.name: getattr(options, field.name) for field in fields(Answers)}
    return Answers(**{name: value for name, value in given.items() if value is not None})


def read_problems(path: Path, options: argparse.Namespace) -> list[Reading]:
    """Read a file's problems, adding to any refusal the flags that would settle it."""
    try:
        return read_file(path, given_answers(options))
    except InputError as error:
        lines = [str(error)]
        if isinstance(error, AmbiguousInput):
            lines += _settling_flags(error)
        if open_book(path) is not None:
            lines.append(_TABLE_ADVICE)
        raise InputError("\n".join(lines)) from None


def load_problem(options: argparse.Namespace) -> tuple[Instance, list[str]]:
    """Return the chosen problem and the notes on its reading, after saying what was understood."""
    readings = read_problems(options.file, options)
    place = 1 if options.problem is None else options.problem
    if not 1 <= place <= len(readings):
        raise InputError(
            f"{options.file}: --problem must be from 1 to {len(readings)}, not {place}."
        )
    problem, notes = readings[place - 1].problem, [each.text for each in readings[place - 1].notes]
    if options.problem is None and len(readings) > 1:
        notes.insert(
            0, f"The file holds {len(readings)} problems; taking the first (see --problem)."
        )
    note(f"{problem.name}: {', '.join(problem_facts(problem, known_value(problem)))}")
    for text in notes:
        note(f"Note: {text}")
    return problem, notes


def _settling_flags(doubt: AmbiguousInput) -> list[str]:
    flag = f"--{doubt.option.replace('_', '-')}"
    if len(doubt.questions) > 1:
        parts = " ".join(title.upper() for title in doubt.questions)
        return [f"Settle it with {flag} {parts}, giving a name for each."]
    (readings,) = doubt.questions.values()
    flags = [f"{flag}{'=' if value[:1] == '-' else ' '}{_quoted(value)}" for value in readings]
    width = max(map(len, flags))
    rows = zip(flags, readings.values(), strict=True)
    return ["Settle it with one of:", *(f"  {text:<{width}}  {meaning}" for text, meaning in rows)]


def _quoted(value: str) -> str:
    """Quote a value for any shell: in double quotes, unless something would expand inside them."""
    safe = shlex.quote(value)
    return safe if safe == value or re.search(r'["$`\\!]', value) else f'"{value}"'
