"""Text for people: the hook through which a front end translates it, and how numbers read."""

from collections.abc import Callable

_translate: Callable[[str], str] = str


def install_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(template: str, /, **values: object) -> str:
    """Translate a literal template, then fill in its fields."""
    return _translate(template).format(**values)


def plain_number(value: float) -> int | float:
    """The value as an int if it is whole, so that it prints without a decimal point."""
    value = float(value)
    return int(value) if value.is_integer() and abs(value) < 1e16 else value


def number_text(value: float) -> str:
    """The value for display, without the noise in a float's last digits."""
    return str(plain_number(float(f"{value:.15g}")))
