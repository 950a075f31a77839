"""What both front ends derive from the registry of methods."""

import re
from collections.abc import Collection

from immunogap.language import translated
from immunogap.methods import METHODS, MethodEntry, Parameter

# Accepted in any language. `Parameter.parse` knows only the titles of the language in use.
_PORTUGUESE_CHOICES = {"aleatório": "random", "roleta": "roulette", "factível": "feasible"}


def listed_methods() -> list[MethodEntry]:
    """Return the methods in the order in which to offer them, those meant to be watched first."""
    return sorted(METHODS.values(), key=lambda entry: not entry.watched)


def method_title(method: str) -> str:
    """Return a method's translated title. An own method goes by the name of its file."""
    return translated(METHODS[method].title) if method in METHODS else method


def all_settings() -> dict[str, dict[str, Parameter]]:
    """Return each setting's declarations, by its name and then by method, shared ones first."""
    settings: dict[str, dict[str, Parameter]] = {}
    for entry in listed_methods():
        for name, parameter in entry.settings.items():
            settings.setdefault(name, {})[entry.name] = parameter
    return dict(sorted(settings.items(), key=lambda item: len(item[1]) == 1))


def implied_method(given: Collection[str]) -> str:
    """Return the method that is meant by settings given without one: the first that has them all.

    A setting that several methods share suggests only the first of them. If none fits, it is the
    first with a setting that the default method lacks.
    """
    suggested = {next((m for m in METHODS if name in METHODS[m].settings), None) for name in given}
    for entry in METHODS.values():
        if set(given) <= entry.settings.keys() and (entry.name in suggested or not given):
            return entry.name
    default, *others = METHODS.values()
    unusual = set(given) - default.settings.keys()
    return next((entry.name for entry in others if unusual & entry.settings.keys()), default.name)


def parse_values(parameter: Parameter, text: str, decimal_comma: bool = False) -> list[object]:
    """Read a list of values, separated by spaces, semicolons or commas.

    With `decimal_comma`, a comma between two digits of a fraction is its decimal mark.
    """
    if decimal_comma and parameter.kind in ("share", "seconds", "number"):
        text = re.sub(r"(?<=\d),(?=\d)", ".", text)
    aliases = {word: key for word, key in _PORTUGUESE_CHOICES.items() if key in parameter.choices}
    words = re.findall(r"[^\s,;]+", text)
    return [parameter.parse(aliases.get(word.lower(), word)) for word in words]


def visible_code(text: str) -> str:
    """Return an own method's text for a reader, escaping any character that could hide a line."""
    lines = re.sub(r"\r\n?", "\n", text)  # Python ends a line, and so a comment, at either
    return "".join(c if c.isprintable() or c in "\n\t" else ascii(c)[1:-1] for c in lines)
