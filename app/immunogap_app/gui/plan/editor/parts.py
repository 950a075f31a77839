"""The kinds of table in the editor."""

import math
from typing import Literal

from immunogap.language import tr
from immunogap.problem import Sense

Axis = Literal["agents", "tasks"]
Kind = Literal[
    "costs", "weights", "capacities", "penalties", "fixed_costs", "needs", "ends", "task_weights"
]
Part = Kind | tuple[Kind, str]
"""A table of the problem, or one of the limit with this name."""

EMPTY_MEANS: dict[Kind, tuple[float, ...]] = {
    "ends": (0, math.inf),
    "fixed_costs": (0,),
    "needs": (1,),
}
"""The value that a cleared cell takes, for each column of these kinds of table."""

_AXES: dict[Kind, tuple[Axis, Axis | None]] = {
    "costs": ("agents", "tasks"),
    "weights": ("agents", "tasks"),
    "capacities": ("agents", None),
    "penalties": ("tasks", None),
    "fixed_costs": ("agents", None),
    "needs": ("tasks", None),
    "ends": ("agents", None),
    "task_weights": ("tasks", None),
}


def kind_of(part: Part) -> Kind:
    """Return a table's kind, without the name of its limit."""
    return part[0] if isinstance(part, tuple) else part


def axes_of(part: Part) -> tuple[Axis, Axis | None]:
    """Return what a table's rows stand for, and its columns if they are tasks."""
    return _AXES[kind_of(part)]


def part_title(part: Part, sense: Sense) -> str:
    """Return the title of a table's tab."""
    if isinstance(part, tuple):
        return part[1] if part[0] == "ends" else tr("{limit}: weights", limit=part[1])
    return {
        "costs": tr("Costs") if sense == "min" else tr("Profits"),
        "weights": tr("Weights"),
        "capacities": tr("Capacities"),
        "penalties": tr("Penalties"),
        "fixed_costs": tr("Fixed costs"),
        "needs": tr("Needs"),
    }[part]


def column_titles(part: Part) -> list[str]:
    """Return the headings of a table whose columns are not tasks."""
    return {
        "capacities": [tr("Capacity")],
        "penalties": [tr("Penalty")],
        "fixed_costs": [tr("Fixed cost")],
        "needs": [tr("Agents needed")],
        "ends": [tr("Least"), tr("Most")],
        "task_weights": [tr("Weight")],
    }[kind_of(part)]
