"""Building blocks for an own method's operators. Each takes one plan, or an array of any number.

They only guide a search: the plans that it yields still go through the independent check.
"""

import numpy as np
from numpy.typing import ArrayLike

from immunogap.errors import InputError
from immunogap.language import tr
from immunogap.problem.arrays import Floats, Integers
from immunogap.problem.checking import are_feasible, objectives
from immunogap.problem.instance import Instance
from immunogap.problem.plan import LEFT_OUT
from immunogap.problem.rules.rule import rules_of


def cost(problem: Instance, plans: ArrayLike) -> Floats:
    """Return each plan's total, with penalties and fixed costs. A profit is negated."""
    values = problem.sign * objectives(problem, as_rows(problem, plans))
    return values.reshape(np.shape(plans)[:-1])[()]


def overload(problem: Instance, plans: ArrayLike) -> Floats:
    """Return how far each plan is from feasible, which is 0 exactly if it is feasible.

    The measure is the load outside the capacities and limits, plus 1 for each task that breaks
    another rule.
    """
    rows = as_rows(problem, plans)
    total = np.sum([rule.violations(rows) for rule in rules_of(problem)], axis=0)
    # Sums of floats can be a hair off, so the exact check has the last word.
    total = np.where(are_feasible(problem, rows), 0.0, np.maximum(total, np.finfo(float).eps))
    return total.reshape(np.shape(plans)[:-1])[()]


def as_rows(problem: Instance, plans: ArrayLike) -> Integers:
    """Return a copy of the plans, one a row, or raise an InputError if they are malformed."""
    array = np.asarray(plans)
    if array.shape[-1:] != (problem.task_count,) or array.dtype.kind not in "iu":
        raise InputError(
            tr(
                "A plan must be {tasks} whole numbers from -1 to {last}; these are {kind} with "
                "the shape {shape}.",
                tasks=str(problem.task_count),
                last=str(problem.agent_count - 1),
                kind=array.dtype,
                shape=str(array.shape),
            )
        )
    unknown = array[(array < LEFT_OUT) | (array >= problem.agent_count)]
    if len(unknown):
        raise InputError(
            tr(
                "A plan has the agent {value}. Agents are whole numbers from 0 to {last}, and -1 "
                "leaves a task out.",
                value=str(unknown[0]),
                last=str(problem.agent_count - 1),
            )
        )
    return array.reshape(-1, problem.task_count).astype(np.int64)


def with_left_out(table: np.ndarray, value: ArrayLike) -> np.ndarray:
    """Append one more agent to the table, which the index −1 of a task left out then picks."""
    return np.concatenate([table, np.broadcast_to(value, (1, *table.shape[1:]))])


def loads_of(weights: Floats, rows: Integers) -> Floats:
    """Return the loads as rows × agents, for weights made by `with_left_out`."""
    count = len(weights)
    bins = rows % count + count * np.arange(len(rows))[:, None]
    chosen = weights[rows, np.arange(rows.shape[1])]
    sums = np.bincount(bins.ravel(), chosen.ravel(), len(rows) * count)
    return sums.astype(float).reshape(-1, count)
