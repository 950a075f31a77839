"""Brings the keys that other programs use in JSON to the arguments of Instance."""

import re
from dataclasses import dataclass, field, fields
from difflib import get_close_matches
from typing import Any

from immunogap.errors import InputError
from immunogap.formats.problems.array_names import meaning_of_name
from immunogap.language import tr
from immunogap.problem.instance import Instance
from immunogap.tables.mapping import Note, Role

_ARGUMENTS = [each.name for each in fields(Instance)]
_RULES = ["limits", "together", "apart", "fixed_costs", "needs", "forbidden"]
_TABLES = {
    Role.COSTS: "costs",
    Role.WEIGHTS: "weights",
    Role.MOST: "capacities",
    Role.PENALTIES: "penalties",
}
_SIDES = {Role.AGENTS: "agents", Role.TASKS: "tasks"}
_SIZE_LETTERS = {"m": Role.AGENTS, "n": Role.TASKS}
_COUNT = re.compile(r"(?i)^(number|num|nb|nr|n)[ _]?(of[ _]?)?|[ _]?count$")
_PLAIN_COUNT = re.compile(r"(?i)^(num|n_)|count$")
_SENSE = re.compile(r"(?i)\s*(min|max)(imi[sz](e|ar|ation)|imum)?\s*")
# Numbers that describe a problem, and cannot be a rule.
_ABOUT = re.compile(r"(?i)optim|best|known|solution|seed|version|^(id|index|year|meta(data)?)$")


@dataclass
class Members:
    """A JSON object's members, sorted into arguments, stated sizes and remarks."""

    arguments: dict[str, Any] = field(default_factory=dict)
    keys: dict[str, str] = field(default_factory=dict)
    """The file's key for each argument."""
    sizes: dict[str, tuple[Role, float]] = field(default_factory=dict)
    unread: list[str] = field(default_factory=list)

    def notes(self) -> list[Note]:
        """Tell the user of the keys that were not read."""
        names = ", ".join(f"“{key}”" for key in self.unread)
        return [Note(tr("These keys were not read: {keys}.", keys=names))] if names else []

    def check_sizes(self, problem: Instance) -> None:
        """Raise InputError if a size that the file states differs from its tables'."""
        for key, (side, stated) in self.sizes.items():
            if stated != (problem.agent_count if side is Role.AGENTS else len(problem.needs)):
                raise InputError(
                    tr(
                        "“{key}” is {stated}, but the tables have {agents} agents (rows) and "
                        "{tasks} tasks (columns).",
                        key=key,
                        stated=stated,
                        agents=problem.agent_count,
                        tasks=len(problem.needs),
                    )
                )


def sort_members(given: dict[str, Any]) -> Members:
    """Find what each key means.

    One that might be a rule is refused, since a plan could break it.
    """
    found = Members()
    for key, value in given.items():
        if type(value) in (int, float) and (side := _counted_side(key)):
            found.sizes[key] = side, value
        elif argument := _argument(key, value):
            if argument in found.keys:
                raise InputError(
                    tr(
                        "The keys “{first}” and “{second}” both give the {argument}.",
                        first=found.keys[argument],
                        second=key,
                        argument=argument,
                    )
                )
            found.keys[argument], found.arguments[argument] = key, value
        elif _is_remark(key, value):
            found.unread.append(key)
        else:
            raise unknown_key(key, _ARGUMENTS)
    _settle_sense(found)
    return found


def unknown_key(key: str, keys: list[str]) -> InputError:
    """Make the error for a key that means nothing here, listing those that do."""
    return InputError(
        tr("Unknown key “{key}”. The keys are: {keys}.", key=key, keys=", ".join(keys))
    )


def _counted_side(key: str) -> Role | None:
    meaning = meaning_of_name(noun := _COUNT.sub("", key))
    is_count = meaning.role is None and noun.isalpha() and (noun != key or meaning.plural)
    return _SIZE_LETTERS.get(key.lower()) or (meaning.side if is_count else None)


def _argument(key: str, value: Any) -> str | None:
    if key.lower() in _ARGUMENTS:
        return key.lower()
    if isinstance(value, str):
        return "sense" if _SENSE.fullmatch(value) else None
    meaning = meaning_of_name(key)
    # A unit, or a count of tasks, would need more than a change of name.
    if _resembles(key, _RULES) or not meaning.strict or meaning.unit:
        return None
    if meaning.role is None:
        is_names = isinstance(value, list) and all(isinstance(name, str) for name in value)
        return _SIDES[meaning.side] if meaning.side and is_names else None
    unclear = not meaning.sense if meaning.role is Role.COSTS else meaning.counts
    return None if unclear else _TABLES.get(meaning.role)


def _is_remark(key: str, value: Any) -> bool:
    is_count = (
        type(value) in (int, float) and _PLAIN_COUNT.search(key) and not meaning_of_name(key).role
    )
    harmless = value is None or isinstance(value, str) or is_count or _ABOUT.search(key)
    return bool(harmless) and not _resembles(key, [*_RULES, "sense"])


def _resembles(key: str, keys: list[str]) -> bool:
    return bool(get_close_matches(key.lower(), keys, 1, 0.75))


def _settle_sense(found: Members) -> None:
    arguments = found.arguments
    if isinstance(arguments.get("sense"), str) and (word := _SENSE.fullmatch(arguments["sense"])):
        arguments["sense"] = word[1].lower()
    key = found.keys.get("costs", "")
    if meaning_of_name(key).sense == "max" and arguments.setdefault("sense", "max") == "min":
        raise InputError(tr("“{key}” would be maximised, but the sense is “min”.", key=key))
