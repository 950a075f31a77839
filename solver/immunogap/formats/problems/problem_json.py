"""Reads and writes a JSON object whose keys are the arguments of Instance."""

import json
import math
from collections.abc import Iterable
from dataclasses import fields
from typing import Any

import numpy as np

from immunogap.errors import InputError
from immunogap.formats.problems.json_keys import sort_members, unknown_key
from immunogap.language import plain_number, tr
from immunogap.problem.instance import Instance
from immunogap.problem.resizing import arguments_of
from immunogap.problem.rules.limit import Limit
from immunogap.problem.rules.limits import capacity_of
from immunogap.problem.rules.rule import rules_of
from immunogap.tables.cells import is_gap
from immunogap.tables.mapping import Note

_NUMERIC = ("costs", "weights", "capacities", "penalties", "fixed_costs", "needs", "least", "most")


def parse_json(text: str) -> tuple[Instance, list[Note], bool]:
    """Return the problem, the notes on reading it, and whether the file states its sense."""
    try:
        given = json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        raise InputError(
            tr(
                "Line {line}, column {column}: this is not valid JSON ({cause}).",
                line=error.lineno,
                column=error.colno,
                cause=error.msg,
            )
        ) from None
    except InputError:
        raise
    except (RecursionError, ValueError):
        raise InputError(tr("The JSON is nested too deeply, or has an absurd number.")) from None
    if not isinstance(given, dict):
        raise InputError(tr("Expected one JSON object with costs, weights and capacities."))
    members = sort_members(given)
    arguments = members.arguments
    _check_members(arguments, Instance, "costs", members.keys)
    if arguments.get("limits") is not None:
        arguments["limits"] = _limits(arguments["limits"])
    problem = Instance(**arguments)
    members.check_sizes(problem)
    return problem, members.notes(), "sense" in arguments


def _check_members(
    members: dict[str, Any], kind: type, required: str, spelt: dict[str, str]
) -> None:
    """Require the members to be arguments of the class, and turn gaps among numbers into None."""
    keys = [field.name for field in fields(kind)]
    for key, value in members.items():
        if key not in keys:
            raise unknown_key(key, keys)
        if key in _NUMERIC:
            members[key] = _checked_numbers(spelt.get(key, key), value)
    if required not in members:
        raise InputError(tr("The key “{key}” is missing.", key=required))


def _limits(given: Any) -> list[Limit]:
    if not isinstance(given, list) or not all(isinstance(each, dict) for each in given):
        raise InputError(
            tr("limits must be a list of objects, each with a name and a least or a most.")
        )
    for number, members in enumerate(given):
        try:
            _check_members(members, Limit, "name", {})
        except InputError as error:
            raise InputError(f"limits[{number}]: {error}") from None
    return [Limit(**members) for members in given]


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members: dict[str, Any] = {}
    for key, value in pairs:
        if key in members:
            raise InputError(tr("The key “{key}” is given twice.", key=key))
        members[key] = value
    return members


def _checked_numbers(place: str, values: Any, depth: int = 0) -> Any:
    """Return the same lists with None for each gap, or raise InputError for other text."""
    if isinstance(values, list) and depth < 2:
        if set(map(type, values)) <= {int, float}:
            return values
        return [_checked_numbers(f"{place}[{i}]", item, depth + 1) for i, item in enumerate(values)]
    # The cross that forbids a pair in a sheet would here lift a limit.
    if values is None or (is_gap(values) and values.strip().lower() not in ("x", "×", "✗")):
        return None
    if type(values) not in (int, float):
        raise InputError(
            tr("{place}: expected a number, found “{text}”.", place=place, text=str(values)[:60])
        )
    return values


def json_text(problem: Instance) -> str:
    """Write the problem as JSON.

    Only the rules in force are written, so that a plain problem opens in the earliest release.
    """
    given = arguments_of(problem)
    members = {"sense": problem.sense, "agents": problem.agents, "tasks": tuple(given["tasks"])}
    members["costs"] = given["costs"]
    if capacity_of(problem):
        members |= {key: given[key] for key in ("weights", "capacities")}
    for rule in rules_of(problem):
        members |= rule.json_members(given)
    return _text(members) + "\n"


def _text(value: Any) -> str:
    """Give a line to each member of a dict, item of a list and row of a table, but not a tuple."""
    if isinstance(value, dict):
        return _block("{}", (f'"{key}": {_text(each)}' for key, each in value.items()))
    if isinstance(value, list) or getattr(value, "ndim", 0) == 2:
        return _block("[]", map(_text, value))
    if isinstance(value, np.ndarray):
        plain = [plain_number(x) if math.isfinite(x) else None for x in value.ravel().tolist()]
        value = plain if value.ndim else plain[0]
    return json.dumps(value, ensure_ascii=False)


def _block(brackets: str, items: Iterable[str]) -> str:
    """Put the items in brackets, one to an indented line."""
    body = ("\n" + ",\n".join(items)).replace("\n", "\n  ")
    return f"{brackets[0]}{body}\n{brackets[1]}"
