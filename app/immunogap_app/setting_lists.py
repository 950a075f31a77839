"""Reads a list of values for a setting, as typed in a flag or a cell."""

import re
from collections.abc import Callable

from immunogap import InputError
from immunogap.language import tr

_SWITCH = {
    **dict.fromkeys(("on", "true", "yes", "sim", "1"), True),
    **dict.fromkeys(("off", "false", "no", "não", "nao", "0"), False),
}
_CREATIONS = {"aleatório": "random", "roleta": "roulette", "factível": "feasible"}


def _share(text: str) -> float:
    return float(text[:-1]) / 100 if text.endswith("%") else float(text)


SETTINGS: dict[str, Callable[[str], object]] = {
    "generations": int,
    "time_limit": float,
    "population": int,
    "clones": int,
    "diversity_threshold": _share,
    "init": lambda text: _CREATIONS.get(text, text),
    "lightest_agents": int,
    "local_search": _SWITCH.__getitem__,
    "plans": int,
    "min_distance": _share,
}


def parse_values(name: str, text: str, decimal_comma: bool = False) -> list[object]:
    """Separated by spaces, semicolons or commas; with `decimal_comma`, a comma needs a space."""
    if decimal_comma and SETTINGS[name] in (float, _share):
        text = re.sub(r"(?<=\d),(?=\d)", ".", text)
    values = []
    for word in re.findall(r"[^\s,;]+", text.lower()):
        try:
            values.append(SETTINGS[name](word))
        except (ValueError, KeyError):
            raise InputError(
                tr("“{text}” is not a value for {name}.", text=word, name=name)
            ) from None
    return values
