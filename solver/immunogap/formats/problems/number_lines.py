"""Finds the numbers in a text file, passing over comments and titles."""

import re
from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from immunogap.errors import InputError
from immunogap.language import tr
from immunogap.problem.arrays import Floats

_COMMENT = re.compile(r"(#|//|(?<!\S)%).*")
_NUMERIC_CHARACTERS = re.compile(r"[-+.,;0-9eE\s]*")
_NUMBER = re.compile(r"[-+]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][-+]?[0-9]+)?[,;]?")
_SEPARATING_COMMA = re.compile(r",(?![0-9])|,[-+.0-9]*,|\.[0-9]*,|,[0-9]*\.")
_GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?")


@dataclass(frozen=True)
class Prose:
    """A line that is not all numbers."""

    line: int
    position: int
    """The count of numbers that come before the line."""
    words: list[str]

    @property
    def number_count(self) -> int:
        return sum(bool(_NUMBER.fullmatch(word)) for word in self.words)

    @property
    def looks_like_data(self) -> bool:
        """True if most of the words are numbers, as in a row with a typing slip."""
        return 2 * self.number_count > len(self.words)

    @property
    def could_be_data(self) -> bool:
        """True if skipping the line needs a note: a title may have a date, but hardly a row."""
        marks = "".join("n" if _NUMBER.fullmatch(word) else "w" for word in self.words)
        return "nnn" in marks or (self.position > 0 and self.looks_like_data)

    def error(self) -> InputError:
        """Return the error that names the line and its first word that is not a number."""
        word = next((word for word in self.words if not _NUMBER.fullmatch(word)), self.words[0])
        return InputError(
            tr("Line {line}: expected a number, found “{word}”.", line=self.line, word=word[:40])
        )


@dataclass
class NumberLines:
    """All of a file's numbers in order, with the lines that they stand on and the other lines."""

    values: Floats = field(default_factory=lambda: np.zeros(0))
    starts: list[int] = field(default_factory=list)
    """The position in `values` of each line's first number; `lines` holds the line numbers."""
    lines: list[int] = field(default_factory=list)
    prose: list[Prose] = field(default_factory=list)

    def line_of(self, position: int) -> int:
        """Return the line number, from 1, of the value at this position."""
        return self.lines[bisect_right(self.starts, position) - 1]

    def lengths(self, start: int, end: int) -> list[int]:
        """Return how many of the values from `start` up to `end` are on each line."""
        inside = self.starts[bisect_right(self.starts, start) : bisect_left(self.starts, end)]
        return [after - before for before, after in pairwise([start, *inside, end])]


def find_numbers(text: str) -> NumberLines:
    """Split a text into numbers and prose, after deciding what its commas mean."""
    text = text.replace("\u2212", "-")
    if "#" in text or "%" in text or "//" in text:
        text = _COMMENT.sub("", text)
    lines = text.split("\n")
    numeric = [bool(_NUMERIC_CHARACTERS.fullmatch(line)) for line in lines]
    comma = _comma_meaning({i + 1: line for i, line in enumerate(lines) if numeric[i]})
    found, rows, position = NumberLines(), [], 0
    for index, line in enumerate(lines):
        row = _parse(line.replace(",", comma).replace(";", " ")) if numeric[index] else None
        if row is None:
            found.prose.append(Prose(index + 1, position, line.split()))
        elif len(row):
            found.starts.append(position)
            found.lines.append(index + 1)
            rows.append(row)
            position += len(row)
    if rows:
        found.values = np.concatenate(rows)
    return found


def _parse(line: str) -> Floats | None:
    try:
        return np.array(line.split(), dtype=np.float64)
    except ValueError:
        return None


def _comma_meaning(lines: dict[int, str]) -> str:
    """Return what a comma stands for throughout the file: a space or a decimal point."""
    words = [
        (number, word)
        for number, line in lines.items()
        if "," in line
        for word in line.replace(";", " ").split()
        if "," in word
    ]
    telling = [word for _, word in words if not _GROUPED.fullmatch(word)]
    if words and not telling:
        raise InputError(
            tr(
                "Line {line}: the comma in “{word}” could mark decimals or thousands. "
                "Write decimals with a point, and no thousands separators.",
                line=words[0][0],
                word=words[0][1],
            )
        )
    if not words or any(_SEPARATING_COMMA.search(word) for word in telling):
        return " "
    for number, line in lines.items():
        if re.search(r"[0-9]\.[0-9]", line):
            raise InputError(
                tr(
                    "Line {line} has a point in a number, but line {other} has a decimal comma. "
                    "Use one decimal mark, and no thousands separators.",
                    line=number,
                    other=words[0][0],
                )
            )
    return "."
