"""What people write beside a table: footnotes, and legends such as “0 = not qualified”."""

import re

from immunogap.tables.cells import is_gap, singular, words_of
from immunogap.tables.words import FORBIDDEN, HEDGES, REMARKS

_OPENING = re.compile(
    r"(\*|†|(n\.?b|p\.?s|obs)\b|(notes?|notas?|key|legenda?|observaç\w+|warning|atenção"
    r"|importante?|aviso)\s*[:!–-])\W*\w",
    re.IGNORECASE,
)
_IS = r"""["”']?\s*(?:=|:|\s(?:means|marks|indicates|significa|indica|[-–—])\s)\s*"""
_KEY = re.compile(
    rf"(?<![\w.,])(-?\d+(?:[.,]\d+)?|zero|x|-|blanks?|empty|vazio|branco){_IS}([^\d,;()=]+)",
    re.IGNORECASE,
)
_LONGEST = 1000


def is_aside(text: str) -> bool:
    """Whether it is plainly a footnote or a legend, wherever it stands."""
    return bool(_OPENING.match(text) or ("=" in text and _KEY.match(text)))


def forbidding_values(text: str) -> list[float]:
    """The numbers that a legend gives to forbidden pairs."""
    keys = (key for key, said in _KEY.findall(text[:_LONGEST].replace("−", "-")) if _forbids(said))
    written = (key.lower().replace(",", ".").replace("zero", "0") for key in keys)
    return [float(key) for key in written if key[-1].isdigit()]


def is_obeyed(text: str, forbidden_value: float | None) -> bool:
    """Whether it is nothing but a legend of marks that do forbid their pairs."""
    keys = _KEY.findall(text[:_LONGEST])
    rest = set(map(singular, words_of(_KEY.sub(" ", text[:_LONGEST]))))
    return (
        bool(keys)
        and rest <= REMARKS | {"key", "nb"}
        and all(_forbids(said) and ". " not in said and said.count(" ") < 6 for _, said in keys)
        and set(forbidding_values(text)) <= {forbidden_value}
    )


def _forbids(said: str) -> bool:
    words = set(map(singular, words_of(said.replace("'", ""))))
    is_mark = is_gap(said) or is_gap(said.rstrip(". ")) or words == {"n", "a"}
    return bool(words) and (is_mark or bool(words & FORBIDDEN and not words & HEDGES))
