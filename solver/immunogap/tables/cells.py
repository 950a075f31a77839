"""What the cells of a spreadsheet say: words, names and gaps."""

import re
import unicodedata
from dataclasses import dataclass
from enum import Enum, auto

from immunogap.language import plain_number, tr

_GAPS = {
    "",
    "na",
    "n/a",
    "n.a.",
    "#n/a",
    "n/d",
    "#n/d",
    "nan",
    "null",
    "-",
    "–",
    "—",
    "x",
    "×",
    "✗",
    "coi",
}
_PLURALS = (
    *(("ies", "y"), ("oes", "ao"), ("sses", "ss"), ("shes", "sh"), ("ches", "ch")),
    *(("ores", "or"), ("ore", "or"), ("ares", "ar"), ("are", "ar"), ("ss", "ss"), ("s", "")),
)
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff\0"))
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_ADDRESS = re.compile(r"\$?([A-Z]{1,3})\$?([1-9][0-9]{0,8})")

SHARE = "0%"
"""The unit of a cell that shows 60% and holds 0.6."""


@dataclass(frozen=True, slots=True)
class Formatted:
    """A number whose format shows a unit, or some other text."""

    number: float
    unit: str
    other_text: str = ""

    def __str__(self) -> str:
        return str(plain_number(self.number))


class Why(Enum):
    """Why a cell has no value that can be trusted."""

    ERROR = auto()
    UNCALCULATED = auto()
    STORED_ZERO = auto()
    """A library wrote the formula, and 0 in place of its result."""
    DOUBTFUL_ZERO = auto()
    """The same, except that other formulas have results, so this 0 may be one too."""


@dataclass(frozen=True, slots=True)
class NoValue:
    why: Why
    text: str = ""

    @property
    def holds_zero(self) -> bool:
        return self.why in (Why.STORED_ZERO, Why.DOUBTFUL_ZERO)

    def __str__(self) -> str:
        if self.why is Why.UNCALCULATED:
            return tr("a formula that was never calculated")
        return "0" if self.holds_zero else self.text


def error_value(text: str) -> object:
    """The cell for an error. #N/A is how a lookup says that there is no value, so it is a gap."""
    text = text.strip() or "#"
    return text if is_gap(text) else NoValue(Why.ERROR, text[:60])


def with_raised_marks(parts: list[tuple[str, bool]]) -> str:
    """Joins a text's parts, of which some are raised. A footnote's mark must not join a number."""
    plain = "".join(text for text, is_raised in parts if not is_raised)
    if any(map(str.isalpha, plain)):
        return "".join(text for text, _ in parts)
    return "".join(text.translate(_RAISED) if is_raised else text for text, is_raised in parts)


def words_of(text: str) -> list[str]:
    """In lower case and without accents. “MaxHours” and “max_hours” are two words."""
    text = unicodedata.normalize("NFKD", text[:200]).encode("ascii", "ignore").decode()
    return re.findall(
        r"[a-z][a-z0-9]*|[0-9]+|%", re.sub("([a-z]{2})([A-Z])", r"\1 \2", text).lower()
    )


def name_in(cell: object) -> str:
    """A cell as the name of a task or an agent; empty if it is blank."""
    if isinstance(cell, float):
        return str(plain_number(cell))
    name = " ".join(unicodedata.normalize("NFC", str(cell)).translate(_INVISIBLE).split())
    # The apostrophe that keeps a name from being taken for a formula is not part of it.
    return name[1:] if re.match(r"'[=+\-@]", name) else name


def without_affix(name: str, affix: str) -> str:
    """“Ana” from “Cost Ana”, “cost_Ana” or “Ana (cost)”."""
    if not affix:
        return name
    word = re.escape(affix)
    shorter = re.sub(rf"^{word}[\W_]+|[\W_]+{word}\W*$", "", name, count=1)
    return shorter if re.search(r"[(\[]", shorter) else shorter.rstrip(")]")


def is_blank(cell: object) -> bool:
    return isinstance(cell, str) and not cell.strip()


def is_gap(cell: object) -> bool:
    """Blank, or one of the ways to write that there is no value."""
    return isinstance(cell, str) and cell.translate(_INVISIBLE).strip().lower() in _GAPS


def cell_name(row: int, column: int) -> str:
    """As a spreadsheet shows it, from indices that start at 0."""
    letters, column = "", column + 1
    while column:
        column, letter = divmod(column - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return f"{letters}{row + 1}"


def column_index(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(letters[::-1])) - 1


def cell_at(address: str) -> tuple[int, int]:
    """The row and the column of an address such as B2, counted from 0."""
    found = _ADDRESS.fullmatch(address.strip().upper())
    if found is None:
        raise ValueError(address)
    return int(found[2]) - 1, column_index(found[1])


def sheet_place(sheet: str, row: int, column: int) -> str:
    cell = cell_name(row, column)
    if sheet:
        return tr("sheet “{sheet}”, cell {cell}", sheet=sheet, cell=cell)
    return tr("row {row}, cell {cell}", row=row + 1, cell=cell)


def singular(word: str) -> str:
    """Rough, but the same for a word and its plural."""
    for plural, ending in _PLURALS:
        if word.endswith(plural) and len(word) > len(plural) + 1:
            return word.removesuffix(plural) + ending
    return word
