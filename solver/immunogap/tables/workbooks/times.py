"""Dates, times and durations, from a count of days or from ISO 8601 text."""

import re
from contextlib import suppress
from datetime import date, datetime, time, timedelta

_AMOUNT = r"(0?-?\d+(?:[.,]\d*)?)"  # LibreOffice writes 1450 hours as PT1450H0-1M59.999999999S
# Years and months have no fixed length, so they must be zero.
_DURATION = re.compile(
    rf"(-?)P(?=.*\d)(?:0+Y)?(?:0+M)?(?:{_AMOUNT}D)?"
    rf"(?:T(?:{_AMOUNT}H)?(?:{_AMOUNT}M)?(?:{_AMOUNT}S)?)?"
)
_DAY_SECONDS = 86_400
_LEAP_DAY = 60
"""Excel counts a 29 February 1900, which never was."""

EPOCH_1900, EPOCH_1904 = datetime(1899, 12, 30), datetime(1904, 1, 1)


def duration(days: float) -> timedelta:
    return timedelta(milliseconds=round(days * _DAY_SECONDS * 1000))


def clock(days: float) -> time | timedelta:
    """A time of day if it fits in one, so that it reads well as the name of a slot."""
    length = duration(days)
    return length if length.days else (datetime.min + length).time()


def calendar_date(days: float, epoch: datetime) -> date | time | timedelta:
    if days < 1:
        return clock(days)
    if epoch == EPOCH_1900 and days < _LEAP_DAY:
        days += 1
    moment = epoch + duration(days)
    return moment if days % 1 else moment.date()


def iso_days(text: str) -> float | None:
    """The length of a duration such as PT40H30M."""
    found = _DURATION.fullmatch(text.strip())
    if found is None:
        return None
    amounts = (text.replace(",", ".").replace("0-", "-") for text in found.groups("0")[1:])
    days, hours, minutes, seconds = map(float, amounts)
    total = days + (hours * 3600 + minutes * 60 + seconds) / _DAY_SECONDS
    return -total if found[1] else total


def from_iso(text: str) -> object:
    """A date, a time or a duration. Other text is kept, to be refused where a number is needed."""
    text = text.strip()
    with suppress(ValueError, OverflowError):
        if (days := iso_days(text)) is not None:
            return clock(days)
        if "-" not in text[:5]:
            return time.fromisoformat(text).replace(tzinfo=None)
        if "T" not in text:
            return date.fromisoformat(text)
        moment = datetime.fromisoformat(text).replace(tzinfo=None)
        # Programs agree that this day is day 0. On the days after it they differ by one.
        return moment.time() if moment.date() == EPOCH_1900.date() else moment
    return text
