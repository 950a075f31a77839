"""Text for people: the hook through which a front end translates it, and how numbers read."""

from collections.abc import Callable
from string import Formatter

_SWAPPED_MARKS = str.maketrans(".,", ",.")


class _Language(Formatter):
    translate: Callable[[str], str] = str
    decimal_comma = False

    def format_field(self, value: object, format_spec: str) -> str:
        text = format(value, format_spec)
        return localised(text) if isinstance(value, int | float) else text


_language = _Language()


def install_translator(translate: Callable[[str], str], decimal_comma: bool) -> None:
    """Set the function that translates texts, and whether numbers take a decimal comma."""
    _language.translate, _language.decimal_comma = translate, decimal_comma


def tr(template: str, /, **values: object) -> str:
    """Translate a literal template, then fill in its fields."""
    return _language.format(_language.translate(template), **values)


def tr_later(text: str, /) -> str:
    """Mark a literal text that is stored in English, and shown through `translated`."""
    return text


def translated(text: str) -> str:
    """Translate a text that was marked with `tr_later`."""
    return _language.translate(text)


def uses_decimal_comma() -> bool:
    """Return whether the present language writes one and a half as 1,5."""
    return _language.decimal_comma


def localised(number: str) -> str:
    """Give a number written the English way the separators of the present language."""
    return number.translate(_SWAPPED_MARKS) if _language.decimal_comma else number


def plain_number(value: float) -> int | float:
    """Return the value as an int if it is whole, so that it prints without a decimal point."""
    value = float(value)
    return int(value) if value.is_integer() and abs(value) < 1e16 else value


def number_text(value: float) -> str:
    """Format a value for display, without the noise in a float's last digits."""
    return localised(str(plain_number(float(f"{value:.15g}"))))
