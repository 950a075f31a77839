"""Reads a JSON object whose keys are the arguments of Instance."""

import json
from typing import Any

from immunogap.errors import InputError
from immunogap.language import tr
from immunogap.problem.instance import Instance

_REQUIRED = ("costs", "weights", "capacities")


def parse_json(text: str) -> tuple[Instance, bool]:
    """The problem, and whether the file states its sense."""
    try:
        arguments = json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        raise InputError(
            tr(
                "Line {line}, column {column}: this is not valid JSON ({cause}).",
                line=error.lineno,
                column=error.colno,
                cause=error.msg,
            )
        ) from None
    except RecursionError:
        raise InputError(tr("The JSON is nested too deeply to be a problem.")) from None
    keys = tuple(Instance.__dataclass_fields__)
    if not isinstance(arguments, dict):
        raise InputError(tr("Expected one JSON object with costs, weights and capacities."))
    for key in arguments:
        if key not in keys:
            raise InputError(
                tr("Unknown key “{key}”. The keys are: {keys}.", key=key, keys=", ".join(keys))
            )
    for key in _REQUIRED:
        if key not in arguments:
            raise InputError(tr("The key “{key}” is missing.", key=key))
    return Instance(**arguments), "sense" in arguments


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members: dict[str, Any] = {}
    for key, value in pairs:
        if key in members:
            raise InputError(tr("The key “{key}” is given twice.", key=key))
        members[key] = value
    return members
