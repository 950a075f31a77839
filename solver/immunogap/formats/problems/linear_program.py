"""A problem as an integer program in the user's own numbers, for the LP and MPS files.

Solvers disagree on what a name may hold. So variables and rows are numbered, from 1, and a legend
gives the user's names.
"""

import json
import math
import textwrap
from typing import Literal, NamedTuple

import numpy as np

from immunogap.language import tr
from immunogap.problem.instance import Instance
from immunogap.problem.places import arguments_by_task
from immunogap.problem.rules import Limit
from immunogap.problem.scenario import lacks_capacities

Relation = Literal["<=", ">=", "="]
Terms = dict[str, float]


class Variable(NamedTuple):
    """A whole number from 0 to `most`."""

    cost: float
    most: int = 1


class Row(NamedTuple):
    name: str
    terms: Terms
    relation: Relation
    value: float


class LinearProgram:
    def __init__(self, problem: Instance) -> None:
        given = arguments_by_task(problem)
        self.sense = problem.sense
        self.legend = _legend(problem, given["tasks"])
        self.variables: dict[str, Variable] = {}
        self.rows: list[Row] = []
        # For each agent, the variable of each task that it may have.
        self._pairs = [
            {task: f"x_{agent}_{task + 1}" for task in np.flatnonzero(~barred).tolist()}
            for agent, barred in enumerate(given["forbidden"], start=1)
        ]
        for pairs, costs in zip(self._pairs, given["costs"].tolist(), strict=True):
            self.variables |= {name: Variable(costs[task]) for task, name in pairs.items()}
        for task, penalty in enumerate(given["penalties"].tolist()):
            self._add_task(task, int(problem.needs[task]), problem.sign * penalty)
        for agent in np.flatnonzero(problem.fixed_costs).tolist():
            self._used(agent, problem.sign * problem.fixed_costs[agent])
        if not lacks_capacities(problem):
            for agent, weights in enumerate(given["weights"]):
                load = self._load(agent, weights)
                self._add(f"capacity_{agent + 1}", load, "<=", problem.capacities[agent])
        for number, limit in enumerate(given["limits"], start=1):
            self._add_limit(number, limit)
        for agent, pairs in enumerate(self._pairs, start=1):
            self._add_groups(problem, agent, pairs)

    def _add(self, name: str, terms: Terms, relation: Relation, value: float) -> None:
        if not terms:
            if relation == "<=" or value == 0:
                return
            # No plan keeps this row, and it needs a term in order to be written.
            self.variables["zero"], terms = Variable(0, 0), {"zero": 1}
        self.rows.append(Row(name, terms, relation, value))

    def _add_task(self, task: int, needs: int, penalty: float) -> None:
        names = [pairs[task] for pairs in self._pairs if task in pairs]
        if not math.isnan(penalty):
            names.append(f"out_{task + 1}")
            self.variables[names[-1]] = Variable(penalty, needs)
        self._add(f"task_{task + 1}", dict.fromkeys(names, 1), "=", needs)

    def _used(self, agent: int, cost: float = 0) -> str:
        """The variable that is 1 if the agent has a task. The first call sets its cost."""
        used = f"used_{agent + 1}"
        if used not in self.variables:
            self.variables[used] = Variable(cost)
            for task, name in self._pairs[agent].items():
                self._add(f"uses_{agent + 1}_{task + 1}", {name: 1, used: -1}, "<=", 0)
        return used

    def _load(self, agent: int, weights: np.ndarray) -> Terms:
        return {name: weights[task] for task, name in self._pairs[agent].items() if weights[task]}

    def _add_limit(self, number: int, limit: Limit) -> None:
        for agent, (least, most) in enumerate(zip(limit.least, limit.most, strict=True)):
            load, label = self._load(agent, limit.weights[agent]), f"{number}_{agent + 1}"
            if math.isfinite(most):
                self._add(f"most_{label}", load, "<=", most)
            if least and limit.if_used:
                self._add(f"least_{label}", load | {self._used(agent): -least}, ">=", 0)
            elif least:
                self._add(f"least_{label}", load, ">=", least)

    def _add_groups(self, problem: Instance, agent: int, pairs: dict[int, str]) -> None:
        for number, (first, *others) in enumerate(problem.together, start=1):
            for task in others:
                terms: Terms = {pairs[t]: x for t, x in ((first, 1), (task, -1)) if t in pairs}
                self._add(f"together_{number}_{agent}_{task + 1}", terms, "=", 0)
        for number, group in enumerate(problem.apart, start=1):
            terms = {pairs[task]: 1 for task in group if task in pairs}
            self._add(f"apart_{number}_{agent}", terms, "<=", 1)


def _legend(problem: Instance, tasks: list[str]) -> list[str]:
    def quoted(name: str) -> str:
        """A line break must not end the comment, and GLPK rejects any control character."""
        return json.dumps(name, ensure_ascii=False).replace("\x7f", "\\u007f")

    lines = [
        tr("x_A_T is 1 if agent A has task T. A forbidden pair has no variable."),
        tr("out_T counts the empty places of task T. used_A is 1 if agent A has a task."),
        tr("The rows least_L_A and most_L_A are the ends of limit L for agent A."),
    ]
    limits = [limit.name for limit in problem.limits]
    for letter, names in (("A", problem.agents), ("T", tasks), ("L", limits)):
        lines += [f"{letter} = {k}: {quoted(name)}" for k, name in enumerate(names, start=1)]
    return [part for line in lines for part in textwrap.wrap(line, 100)]
