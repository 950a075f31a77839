"""A task that has a penalty may be left out, at that price for each of its places."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from immunogap.errors import InputError
from immunogap.language import number_text, tr
from immunogap.problem.arguments import MAX_MAGNITUDE, Shape, as_vector
from immunogap.problem.arrays import Floats, Integers
from immunogap.problem.changes import Changes
from immunogap.problem.plan import LEFT_OUT, Plan
from immunogap.problem.rules.rule import Arguments, Rule


class Penalties(Rule):
    """The price of leaving each place out, or NaN where that is not allowed."""

    key = "penalties"
    charge_name = "penalties for tasks left out"
    is_basic = True

    @classmethod
    def checked(cls, given: Mapping[str, Any], shape: Shape) -> dict[str, Any]:
        """Take a penalty for each task, with None or NaN for one that must be done."""
        count, values = len(shape.tasks), given[cls.key]
        penalties = as_vector(cls.key, np.full(count, np.nan) if values is None else values, count)
        if (too_large := np.abs(penalties) > MAX_MAGNITUDE).any():
            task = too_large.argmax()
            raise InputError(
                tr(
                    "The penalty of task {task} is {value}; it must be between -1e15 and 1e15.",
                    task=shape.tasks[task],
                    value=number_text(penalties[task]),
                )
            )
        return {cls.key: shape.by_place(penalties)}

    @property
    def is_in_force(self) -> bool:
        return bool(self.problem.optional.any())

    def arguments(self, tasks: Integers, agents: Integers) -> Arguments:
        return {self.key: self.problem.penalties[self.problem.first_places[tasks]]}

    def apply(self, changes: Changes, arguments: Arguments) -> None:
        """Let each cancelled task be left out at no cost."""
        arguments[self.key] = self.problem.penalties.copy()
        arguments[self.key][changes.cancelled] = 0

    def charges(self, rows: np.ndarray) -> Floats:
        """Charge each place that is left out and may be."""
        return np.where((rows == LEFT_OUT) & self.problem.optional, self.problem.penalties, 0.0)

    @property
    def title(self) -> str:
        return tr("the penalties")

    def facts(self) -> list[str]:
        count = int(self.problem.optional[self.problem.first_places].sum())
        return [tr("tasks that may be left out: {count}", count=count)]

    def summary_rows(self, plan: Plan) -> list[tuple[str, float]]:
        paid = self.paid(plan)
        return [(tr("Penalties counted in the total"), paid)] if paid else []
