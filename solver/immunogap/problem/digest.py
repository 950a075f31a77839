"""Compares and hashes problems field by field, so that a new field of `Instance` always counts."""

from dataclasses import fields, is_dataclass
from typing import Any

import numpy as np

from immunogap.problem.instance import Instance
from immunogap.problem.rules.rule import folded

LABELS = frozenset({"name", "agents", "tasks"})
"""The only fields that cannot change a result."""

_FIRST_FIELDS = frozenset({"costs", "weights", "capacities", "sense", "forbidden", "penalties"})


def differing_fields(one: Instance, other: Instance, tolerance: float = 0) -> set[str]:
    """Name the fields in which two problems differ, beyond a relative tolerance."""
    names = (field.name for field in fields(Instance))
    return {n for n in names if not _same(getattr(one, n), getattr(other, n), tolerance)}


def added_rules(problem: Instance) -> set[str]:
    """Name the fields in which a problem goes beyond costs, weights and capacities."""
    plain = Instance(problem.costs, problem.weights, problem.capacities, problem.sense)
    return differing_fields(problem, plain) - LABELS


def identifying_bytes(problem: Instance) -> bytes:
    """Return all that decides a problem's results, as bytes.

    Stored experiments are named after these bytes. So the first fields keep their layout, and a
    later field joins them only in a problem that uses it.
    """
    problem = folded(problem)
    tables = problem.open_costs, problem.weights, problem.capacities, problem.penalties
    parts = [f"{problem.costs.shape}{problem.sense}".encode(), *(t.tobytes() for t in tables)]
    for name in sorted(added_rules(problem) - _FIRST_FIELDS):
        parts.append(repr((name, _as_lists(getattr(problem, name)))).encode())
    return b"".join(parts)


def _same(one: Any, other: Any, tolerance: float) -> bool:
    if isinstance(one, np.ndarray) and isinstance(other, np.ndarray):
        if one.shape != other.shape or not tolerance:
            return np.array_equal(one, other, equal_nan=True)
        return bool(np.allclose(one, other, rtol=tolerance, atol=0, equal_nan=True))
    if is_dataclass(one) and is_dataclass(other):
        return _same(tuple(vars(one).values()), tuple(vars(other).values()), tolerance)
    if isinstance(one, tuple) and isinstance(other, tuple):
        pairs = zip(one, other, strict=False)
        return len(one) == len(other) and all(_same(*pair, tolerance) for pair in pairs)
    return type(one) is type(other) and bool(one == other)


def _as_lists(value: Any) -> Any:
    if is_dataclass(value):
        return _as_lists(tuple(vars(value).values()))
    if isinstance(value, tuple):
        return [_as_lists(item) for item in value]
    return value.tolist() if isinstance(value, np.ndarray) else value
