"""What a number's format adds to its meaning: a percentage, a unit, a duration or a date."""

import re
from contextlib import suppress
from datetime import datetime

from immunogap.tables.cells import SHARE, Formatted
from immunogap.tables.currencies import currency_in
from immunogap.tables.workbooks.times import calendar_date, clock, duration
from immunogap.tables.written_numbers import quantity

DATE, TIME, ELAPSED = "date", "time", "elapsed"
"""A format's meaning is one of these, `SHARE`, a unit, or empty for a plain number."""
_UNKNOWN = "?"
"""It may also be this mark, followed by a text that the format shows and that is no known unit."""

BUILT_IN = {
    **dict.fromkeys((9, 10), SHARE),
    **dict.fromkeys((14, 15, 16, 17, 22), DATE),
    **dict.fromkeys((18, 19, 20, 21, 45, 47), TIME),
    46: ELAPSED,
}
"""The meanings of the formats that an xlsx file gives by number alone."""

_TOKEN = re.compile(r'(?i)"[^"]*"|\[[^\]]*\]|[\\_*].|general|AM/PM|A/P|.')
_ELAPSED = re.compile(r"(?i)\[(h+|m+|s+)\]")
# A larger number that is shown as a time of day is a timestamp, not a duration.
_LONGEST_DAYS = 366


def meaning_of_code(code: str) -> str:
    """The meaning of an Excel format code such as `0.0%`, `0" kg"` or `[h]:mm`."""
    tokens = _TOKEN.findall(code)
    if ";" in tokens:  # the later sections are for negatives, zero and text
        tokens = tokens[: tokens.index(";")]
    signs = {token.lower() for token in tokens}
    if any(map(_ELAPSED.fullmatch, tokens)):
        return ELAPSED
    if signs & {"d", "y"}:
        return DATE
    if signs & {"h", "s"}:
        return TIME
    if "m" in signs:
        return DATE
    if "%" in signs:
        return SHARE
    if re.search(r"[0#],(?![0#])", code):  # it shows thousands, so its unit is not the number's
        return ""
    return unit_in("".join(map(_shown_text, tokens)))


def unit_in(text: str) -> str:
    """The meaning of what a format writes beside its number."""
    found = quantity(f"1{text}") if not any(map(str.isdigit, text.rstrip("3³"))) else None
    if found:
        return found[1]
    is_telling = any(map(str.isalpha, text)) or ":" in text or currency_in(text)
    return _UNKNOWN + text.strip() if is_telling else ""


def as_formatted(number: float, meaning: str, epoch: datetime) -> object:
    if not meaning:
        return number
    if meaning.startswith(_UNKNOWN):
        return Formatted(number, "", meaning.removeprefix(_UNKNOWN))
    if meaning not in (DATE, TIME, ELAPSED):
        return Formatted(number, meaning)
    with suppress(OverflowError, ValueError):
        if meaning == ELAPSED:
            return duration(number)
        if meaning == TIME and number < _LONGEST_DAYS:
            return clock(number)
        return calendar_date(number, epoch)
    return number  # no calendar reaches it, so the format is a slip


def _shown_text(token: str) -> str:
    if token.startswith('"'):
        return token.strip('"')
    if token.startswith("\\"):
        return token[1:]
    if token.startswith("[$"):  # a currency's symbol, which may be any text
        return token[2:-1].partition("-")[0]
    return token if token in " :R$€£¥" else ""
