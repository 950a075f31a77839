"""Names the columns of a problem's integer program, for the LP and MPS files.

Solvers disagree on what a name may hold. So variables and rows are numbered, from 1, and a legend
gives the user's names.
"""

import json
import math
import textwrap
from typing import Literal, NamedTuple

import numpy as np

from immunogap.language import tr
from immunogap.model.lowering import lower
from immunogap.model.program import Row, program_of
from immunogap.problem.instance import Instance

Terms = dict[str, float]


class Variable(NamedTuple):
    """A whole number from 0 to `most`, with its coefficient in the user's objective."""

    cost: float
    most: int = 1


class Constraint(NamedTuple):
    """A row of the program, as a file states it."""

    name: str
    terms: Terms
    relation: Literal["<=", ">=", "="]
    value: float


class LinearProgram:
    """The variables, constraints and legend that both kinds of file hold."""

    def __init__(self, problem: Instance) -> None:
        program = program_of(lower(problem))
        self.legend = _legend(problem)
        self.variables: dict[str, Variable] = {}
        self.rows: list[Constraint] = []
        self._names = [""] * len(program.costs)
        costs = (problem.sign * program.costs).tolist()
        tasks, columns = program.task_numbers.tolist(), program.column_of.tolist()
        for agent, place in np.argwhere(program.open_pairs.T).tolist():
            task, column = tasks[place], columns[place][agent]
            if agent < problem.agent_count:
                name, most = f"x_{agent + 1}_{task}", 1
            else:
                name, most = f"out_{task}", int(program.needs[place])
            self._names[column], self.variables[name] = name, Variable(costs[column], most)
        for agent, column in program.use_columns.items():
            self._names[column] = f"used_{agent + 1}"
            self.variables[self._names[column]] = Variable(costs[column])
        for row in program.rows:
            self._add(row)

    def _add(self, row: Row) -> None:
        names = [self._names[column] for column in row.columns.tolist()]
        terms = dict(zip(names, row.values.tolist(), strict=True))
        if not terms:
            if row.least <= 0 <= row.most:
                return
            # No plan keeps this row, and it needs a term in order to be written.
            self.variables["zero"], terms = Variable(0, 0), {"zero": 1}
        if math.isinf(row.least):
            self.rows.append(Constraint(row.name, terms, "<=", row.most))
        else:
            relation: Literal["=", ">="] = "=" if row.least == row.most else ">="
            self.rows.append(Constraint(row.name, terms, relation, row.least))


def _legend(problem: Instance) -> list[str]:
    def quoted(name: str) -> str:
        """A line break must not end the comment, and GLPK rejects any control character."""
        return json.dumps(name, ensure_ascii=False).replace("\x7f", "\\u007f")

    lines = [
        tr("x_A_T is 1 if agent A has task T. A forbidden pair has no variable."),
        tr("out_T counts the empty places of task T. used_A is 1 if agent A has a task."),
        tr("The rows least_L_A and most_L_A are the ends of limit L for agent A."),
    ]
    tasks, limits = dict.fromkeys(problem.tasks), [limit.name for limit in problem.limits]
    for letter, names in (("A", problem.agents), ("T", tasks), ("L", limits)):
        lines += [f"{letter} = {k}: {quoted(name)}" for k, name in enumerate(names, start=1)]
    return [part for line in lines for part in textwrap.wrap(line, 100)]
