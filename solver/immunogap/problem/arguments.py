"""Turns the arguments of a problem into arrays and names, or says what is wrong with them."""

from collections import Counter
from collections.abc import Iterable, Mapping
from numbers import Integral
from typing import Any, Literal, NamedTuple

import numpy as np

from immunogap.errors import InputError
from immunogap.language import number_text, tr
from immunogap.problem.arrays import Flags, Floats, Integers, read_only

MAX_PAIRS = 20_000_000
# Above this a float no longer holds every whole number.
MAX_MAGNITUDE = 1e15


class Shape(NamedTuple):
    """What a rule's arguments are checked against. Here each task has one entry."""

    agents: tuple[str, ...]
    tasks: tuple[str, ...]
    forbidden: Flags
    needs: Integers

    def by_place(self, table: np.ndarray) -> np.ndarray:
        """Return the table read-only, with each task's entry repeated for each of its places."""
        return read_only(np.repeat(table, self.needs, axis=-1) if self.needs.max() > 1 else table)


def check_size(agent_count: int, task_count: int) -> None:
    """Refuse an empty or oversized problem; readers call this before they allocate."""
    if agent_count < 1 or task_count < 1:
        raise InputError(tr("A problem needs at least one agent and one task."))
    if agent_count * task_count > MAX_PAIRS:
        raise InputError(
            tr(
                "{agents} agents × {tasks} tasks is more than the limit of {limit:,} pairs.",
                agents=agent_count,
                tasks=task_count,
                limit=MAX_PAIRS,
            )
        )


def as_floats(argument: str, values: Any) -> Floats:
    """Return the values as a new array of floats, or raise InputError naming the argument."""
    try:
        if isinstance(values, np.ndarray) and values.dtype == np.float32:
            # By way of text, so that a single-precision 0.1 stays 0.1.
            values = values.astype(str)
        return np.array(values, dtype=np.float64, order="C")
    except (TypeError, ValueError, OverflowError) as error:
        raise InputError(
            tr(
                "{argument} must hold only numbers, in rows of equal length ({cause}).",
                argument=argument,
                cause=error,
            )
        ) from None


def require_shape(argument: str, array: Floats, shape: tuple[int, ...]) -> None:
    """Raise InputError unless the array has the shape that the costs call for."""
    if array.shape != shape:
        raise InputError(
            tr(
                "{argument} has size {found}, but the costs call for {expected}.",
                argument=argument,
                found=" × ".join(map(str, array.shape)) or tr("of a single value"),
                expected=" × ".join(map(str, shape)),
            )
        )


def as_vector(argument: str, values: Any, length: int) -> Floats:
    """Return the values as a read-only list of exactly this many floats."""
    array = as_floats(argument, values)
    require_shape(argument, array, (length,))
    return read_only(array)


def as_amounts(
    argument: str, given: Any, agents: tuple[str, ...], if_absent: float, largest: float
) -> Floats:
    """Return an amount of 0 or more for each agent, from one number or one for each."""
    values = as_floats(argument, given)
    values = np.full(len(agents), values) if values.ndim == 0 else values
    require_shape(argument, values, (len(agents),))
    values[np.isnan(values)] = if_absent
    if (wrong := (values < 0) | (values > largest)).any():
        raise InputError(
            tr(
                "{argument} is {value} for agent {agent}; it must be from 0 to 1e15.",
                argument=argument,
                value=number_text(values[wrong.argmax()]),
                agent=agents[wrong.argmax()],
            )
        )
    return read_only(values)


def as_list(given: Any, complaint: str) -> list[Any]:
    """Return the items of a collection, or none for None. A text or a dict is refused."""
    if given is None:
        return []
    if isinstance(given, str | dict) or not isinstance(given, Iterable):
        raise InputError(complaint)
    return list(given)


def index_by_name(names: Iterable[str]) -> dict[str, int]:
    """Map each name to its index."""
    return {name: index for index, name in enumerate(names)}


def as_index(
    argument: str, side: Literal["task", "agent"], given: Any, indices: Mapping[str, int]
) -> int:
    """Return the index of a task or an agent that is given by name or by index."""
    if isinstance(given, str) and given in indices:
        return indices[given]
    is_whole = isinstance(given, Integral) and not isinstance(given, bool)
    if is_whole and 0 <= int(given) < len(indices):
        return int(given)
    if side == "task":
        raise InputError(
            tr("{argument}: there is no task “{name}”.", argument=argument, name=given)
        )
    raise InputError(tr("{argument}: there is no agent “{name}”.", argument=argument, name=given))


def as_mask(forbidden: Any, shape: tuple[int, ...]) -> Flags:
    """Return the argument `forbidden` as a table of flags. None forbids nothing."""
    if forbidden is None:
        return np.zeros(shape, dtype=bool)
    mask = as_floats("forbidden", forbidden)
    require_shape("forbidden", mask, shape)
    if not ((mask == 0) | (mask == 1)).all():
        raise InputError(tr("forbidden must hold only true and false."))
    return mask.astype(bool)


def as_names(argument: str, given: Iterable[str] | None, count: int) -> tuple[str, ...]:
    """Return this many different, non-empty names. Without any, number them from 1."""
    if given is None:
        return tuple(str(number) for number in range(1, count + 1))
    is_list = isinstance(given, Iterable) and not isinstance(given, str)
    names = tuple("" if name is None else str(name) for name in given) if is_list else ()
    if len(names) != count:
        raise InputError(
            tr("{argument} must be a list of {count} names.", argument=argument, count=count)
        )
    for name, uses in Counter(names).items():
        if not name.strip():
            place = names.index(name) + 1
            raise InputError(
                tr("Name {place} of the {argument} is empty.", place=place, argument=argument)
            )
        if uses > 1:
            raise InputError(
                tr("Two of the {argument} are named “{name}”.", argument=argument, name=name)
            )
    return names
