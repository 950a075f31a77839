"""Fits bare arrays of costs, weights and capacities together, by their sizes."""

import numpy as np

from immunogap.errors import AmbiguousInput, InputError
from immunogap.language import tr
from immunogap.problem.arrays import Flags, Floats
from immunogap.problem.instance import Instance, Sense

Named = tuple[str, Floats]


def fit_arrays(arrays: list[Named], sense: Sense, agents_as: str | None) -> Instance:
    """Build the problem from costs, weights and capacities, transposing them to fit."""
    (name, costs), (weights_name, weights), (capacities_name, capacities) = arrays
    if 1 not in capacities.shape:
        raise InputError(
            tr("{table} must be one row or one column of numbers.", table=capacities_name)
        )
    _refuse_cells(capacities_name, ~(capacities >= 0))
    _refuse_cells(weights_name, weights < 0)
    flipped = _has_agents_as_columns(arrays[0], capacities.size, agents_as)
    shape = costs.T.shape if flipped else costs.shape
    if capacities.size != shape[0]:
        raise _misfit(arrays[2], arrays[0])
    if 1 in weights.shape and weights.size == shape[1]:  # one weight a task
        allowed = ~np.isnan(costs).all(axis=int(flipped))
        _refuse_cells(weights_name, np.isnan(weights) & allowed.reshape(weights.shape))
        weights = np.broadcast_to(weights.ravel(), shape)
    elif weights.shape in (costs.shape, costs.T.shape):
        alike = weights.shape == costs.shape
        _refuse_cells(weights_name, np.isnan(weights) & ~np.isnan(costs if alike else costs.T))
        weights = weights.T if alike == flipped else weights
    else:
        raise _misfit(arrays[1], (name, costs))
    return Instance(costs.T if flipped else costs, weights, capacities.ravel(), sense)


def _has_agents_as_columns(costs: Named, agent_count: int, agents_as: str | None) -> bool:
    rows, columns = costs[1].shape
    if agents_as is None and rows == columns == agent_count > 1:
        raise AmbiguousInput(
            tr(
                "{table} is square, and nothing tells whether the agents are its rows or its "
                "columns.",
                table=costs[0],
            ),
            "agents_as",
            {tr("The agents are the"): {"rows": tr("Rows"), "columns": tr("Columns")}},
        )
    return agents_as == "columns" if agents_as else bool(rows != agent_count)


def _refuse_cells(name: str, wrong: Flags) -> None:
    if wrong.any():
        row, column = np.argwhere(wrong)[0] + 1
        place = f"{name}({row}, {column})"
        raise InputError(tr("{place}: expected a number, 0 or more.", place=place))


def _misfit(array: Named, costs: Named) -> InputError:
    first, second = (sized(name, values.shape) for name, values in (array, costs))
    return InputError(tr("The size of {array} does not fit {costs}.", array=first, costs=second))


def sized(name: str, shape: tuple[int, ...]) -> str:
    """Return an array's name with its shape, as in “c (5 × 100)”."""
    return f"{name} ({' × '.join(map(str, shape))})"
