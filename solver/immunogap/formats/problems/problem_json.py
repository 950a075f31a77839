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
from immunogap.problem.places import arguments_by_task
from immunogap.problem.rules import Limit
from immunogap.problem.scenario import lacks_capacities
from immunogap.tables.cells import is_gap
from immunogap.tables.mapping import Note

_NUMERIC = ("costs", "weights", "capacities", "penalties", "fixed_costs", "needs", "least", "most")


def parse_json(text: str) -> tuple[Instance, list[Note], bool]:
    """The problem, the notes, and whether the file states its sense."""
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
    """They must be arguments of this class. Those that hold numbers get None for each gap."""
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
    """The same lists, with None for each way to write a gap."""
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
    """A rule's key is written only if the problem has that rule, so that a plain problem opens in
    a version that knows no rules."""
    given = arguments_by_task(problem)
    members = {key: _text(given[key]) for key in ("sense", "agents", "tasks")}
    members["costs"] = _numbers(np.where(given["forbidden"], np.nan, given["costs"]))
    if not lacks_capacities(problem):
        members |= {key: _numbers(given[key]) for key in ("weights", "capacities")}
    if problem.optional.any():
        members["penalties"] = _numbers(given["penalties"])
    if problem.limits:
        members["limits"] = _block("[]", map(_limit_text, given["limits"]))
    for key in ("together", "apart"):
        if given[key]:
            named = ([given["tasks"][task] for task in group] for group in given[key])
            members[key] = _block("[]", map(_text, named))
    if problem.fixed_costs.any():
        members["fixed_costs"] = _numbers(problem.fixed_costs)
    if problem.needs.max() > 1:
        members["needs"] = _numbers(problem.needs)
    return _object(members) + "\n"


def _limit_text(limit: Limit) -> str:
    members = {"name": _text(limit.name)}
    if (limit.weights != 1).any():
        members["weights"] = _numbers(_shortest(limit.weights))
    has_most = np.isfinite(limit.most).any()
    if limit.least.any() or not has_most:
        members["least"] = _numbers(_shortest(limit.least))
    if has_most:
        members["most"] = _numbers(_shortest(limit.most))
    if limit.if_used:
        members["if_used"] = "true"
    return _object(members)


def _shortest(values: np.ndarray) -> np.ndarray:
    """One row in place of equal rows, and one number in place of equal numbers."""
    while values.ndim and (values == values[0]).all():
        values = values[0]
    return values


def _numbers(values: np.ndarray) -> str:
    if values.ndim == 2:
        return _block("[]", map(_numbers, values))
    plain = [plain_number(x) if math.isfinite(x) else None for x in values.ravel().tolist()]
    return json.dumps(plain if values.ndim else plain[0])


def _text(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False)


def _object(members: dict[str, str]) -> str:
    return _block("{}", (f'"{key}": {text}' for key, text in members.items()))


def _block(brackets: str, items: Iterable[str]) -> str:
    """One item a line, indented."""
    body = ("\n" + ",\n".join(items)).replace("\n", "\n  ")
    return f"{brackets[0]}{body}\n{brackets[1]}"
