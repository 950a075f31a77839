"""Tells the currency that a cell or a heading shows. Nothing is ever converted."""

import re

_CODES = {"€": "EUR", "£": "GBP", "¥": "JPY", "R$": "BRL", "US$": "USD", "$": "USD"}
_NAMED = re.compile(r"[A-Z]{0,2}\$|[€£¥]|\b(?:EUR|GBP|JPY|BRL|USD|CHF|CNY|INR)\b")

IN_FORMAT = re.compile(r"[A-Z]{0,2}\$|[€£¥]|[A-Z]{3}|kr\.?|zł|Kč|Ft|lei|Fr\.?")
"""Beside a number in its format, any three capitals are taken for a currency."""


def currency_in(text: str, is_format: bool = False) -> str:
    """The code of the currency that the text shows, such as EUR, or else an empty text."""
    found = (IN_FORMAT if is_format else _NAMED).search(text)
    return _CODES.get(found[0], found[0]) if found else ""
