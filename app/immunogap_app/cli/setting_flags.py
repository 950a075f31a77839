"""The flags for the methods' settings, made from the registry.

Each holds its text unread, because how to read it depends on the method that is chosen.
"""

import argparse
from collections.abc import Mapping

from immunogap import InputError
from immunogap.methods import Parameter
from immunogap_app.method_settings import all_settings

_PLACEHOLDERS = {
    "whole": "N",
    "share": "SHARE",
    "seconds": "S",
    "switch": "on,off",
    "number": "X",
    "text": "TEXT",
}


def add_setting_flags(parser: argparse.ArgumentParser, *, lists: bool) -> None:
    """Add --set and a flag for each setting. With `lists`, each takes several values."""
    parser.add_argument(
        "--set",
        action="append",
        default=[],
        metavar="NAME=LIST" if lists else "NAME=VALUE",
        help="any setting by its name, such as an own method's keyword; may be repeated",
    )
    groups = {}
    for name, by_method in all_settings().items():
        title = f"the {next(iter(by_method))} method" if len(by_method) == 1 else "several methods"
        if title not in groups:
            groups[title] = parser.add_argument_group(f"settings of {title}")
        add, explanation = groups[title].add_argument, _help(by_method)
        switches = {flag_of(p): p for p in by_method.values() if p.kind == "switch"}
        if lists or not switches:
            add(_plain_flag(name), metavar=_placeholder(by_method, lists), help=explanation)
        for flag, switch in switches.items():
            word = "off" if switch.default else "on"
            if not lists:
                effect = f"{switch.label} {word}. {switch.help}".replace("%", "%%")
                add(flag, dest=name, action="store_const", const=word, help=effect)
            elif switch.default:
                same = f"the same as {_plain_flag(name)} off"
                add(flag, dest=name, action="store_const", const=word, help=same)


def given_settings(options: argparse.Namespace) -> dict[str, str]:
    """Return the unparsed text of each setting that was given, by its own flag or by --set."""
    given = {name: text for name in all_settings() if (text := getattr(options, name)) is not None}
    for pair in options.set:
        name, equals, text = pair.partition("=")
        if not (name and equals):
            raise InputError(f"--set takes NAME=VALUE, not “{pair}”.")
        if (name := name.replace("-", "_")) in given:
            raise InputError(f"The setting {name} is given twice.")
        given[name] = text
    return given


def flag_named(name: str) -> str:
    """Return how a setting is given on the command line, for use in a message."""
    by_method = all_settings().get(name)
    return flag_of(next(iter(by_method.values()))) if by_method else f"--set {name}"


def flag_of(parameter: Parameter) -> str:
    """Return the flag that sets a parameter for one run. A switch's flag reverses its default."""
    negated = parameter.kind == "switch" and parameter.default
    return _plain_flag(f"no_{parameter.name}" if negated else parameter.name)


def _plain_flag(name: str) -> str:
    return f"--{name.replace('_', '-')}"


def _placeholder(by_method: Mapping[str, Parameter], lists: bool) -> str:
    first = next(iter(by_method.values()))
    if first.kind == "choice":
        choices = dict.fromkeys(key for each in by_method.values() for key in each.choices)
        return "{" + ",".join(choices) + "}"
    return "LIST" if lists and first.kind != "switch" else _PLACEHOLDERS[first.kind]


def _help(by_method: Mapping[str, Parameter]) -> str:
    sharers: dict[str, list[str]] = {}
    for method, each in by_method.items():
        sharers.setdefault(each.help + _default_text(each), []).append(method)
    if len(sharers) == 1:
        text = next(iter(sharers))
    else:
        text = " ".join(f"{', '.join(methods)}: {text}" for text, methods in sharers.items())
    return text.replace("%", "%%")  # argparse reads a help text as a format


def _default_text(parameter: Parameter) -> str:
    default = parameter.default
    if parameter.kind == "switch":
        default = "on" if default else "off"
    return "" if default is None else f" (default: {default})"
