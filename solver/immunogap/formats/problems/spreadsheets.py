"""Lays a problem out as a table of pairs, or as the sheets of a workbook, with all its rules."""

from collections.abc import Iterator, Sequence
from itertools import count

import numpy as np

from immunogap.formats.files.excel_csv import Cell
from immunogap.formats.files.xlsx import Worksheet
from immunogap.problem.arrays import Floats
from immunogap.problem.instance import Instance
from immunogap.problem.resizing import arguments_of
from immunogap.problem.rules.groups import Groups
from immunogap.problem.rules.limits import capacity_of
from immunogap.tables.guess.header import OUR_CORNER


class _ProblemTables:
    """The columns of a problem by their headings. Tables are tasks × agents."""

    def __init__(self, problem: Instance) -> None:
        given = arguments_of(problem)
        self.tasks: list[str] = given["tasks"]
        costs = given["costs"]
        self.by_pair: dict[str, Floats] = {"cost" if problem.sense == "min" else "profit": costs.T}
        self.by_agent: dict[str, Floats] = {}
        self.by_task: dict[str, Sequence[Cell]] = {}
        if capacity_of(problem):
            self.by_pair["weight"] = given["weights"].T
            self.by_agent["capacity"] = problem.capacities
        for limit in given["limits"]:
            if (limit.weights != 1).any():
                self.by_pair[f"weight: {limit.name}"] = limit.weights.T
            if limit.least.any() or limit.if_used:
                least = "least if used" if limit.if_used else "least"
                self.by_agent[f"{least}: {limit.name}"] = limit.least
            self.by_agent[f"most: {limit.name}"] = np.where(
                np.isinf(limit.most), np.nan, limit.most
            )
        if problem.fixed_costs.any():
            self.by_agent["fixed cost"] = problem.fixed_costs
        if problem.optional.any():
            self.by_task["penalty"] = given["penalties"].tolist()
        if problem.needs.max() > 1 or not self.by_agent:
            self.by_task["needs"] = problem.needs.tolist()
        for heading, groups in (("together", problem.together), ("apart", problem.apart)):
            if groups:
                self.by_task[heading] = self._group_labels(groups)

    def _group_labels(self, groups: Groups) -> list[Cell]:
        """Label each task's groups. No label is a task's name, which would mean something else."""
        taken = {task.casefold() for task in self.tasks}
        free = (label for number in count(1) if (label := f"G{number}").casefold() not in taken)
        labels: list[list[str]] = [[] for _ in self.tasks]
        for group, label in zip(groups, free, strict=False):
            for task in group:
                labels[task].append(label)
        return ["; ".join(each) for each in labels]


def pair_rows(problem: Instance) -> Iterator[list[Cell]]:
    """Give a row for each pair. A forbidden one keeps its row, so that the order is kept."""
    parts = _ProblemTables(problem)
    yield ["task", "agent", *parts.by_pair, *parts.by_agent, *parts.by_task]
    of_agents = [values.tolist() for values in parts.by_agent.values()]
    for task, name in enumerate(parts.tasks):
        of_pairs = [table[task].tolist() for table in parts.by_pair.values()]
        of_task = [values[task] for values in parts.by_task.values()]
        for pair in zip(problem.agents, *of_pairs, *of_agents, strict=True):
            yield [name, *pair, *of_task]


def problem_sheets(problem: Instance) -> list[Worksheet]:
    """Return a sheet for each table of pairs, then one for the agents and one for the tasks."""
    parts = _ProblemTables(problem)
    sheets: list[Worksheet] = []
    for heading, table in parts.by_pair.items():
        # Tasks go down the sheet, because Excel has far more rows than columns.
        rows: list[list[Cell]] = [[OUR_CORNER, *problem.agents]]
        rows += [[task, *row] for task, row in zip(parts.tasks, table.tolist(), strict=True)]
        if ":" in heading:  # a sheet's name is too short, and too strict, for a limit's
            sheets.append(Worksheet(f"Weights {len(sheets)}", [[heading], *rows]))
        else:
            sheets.append(Worksheet(f"{heading.capitalize()}s", rows))
    of_agents = {heading: values.tolist() for heading, values in parts.by_agent.items()}
    only_penalties = list(parts.by_task) == ["penalty"]
    for title, side, names, columns in (
        (
            "Capacities" if list(of_agents) == ["capacity"] else "Agents",
            "agent",
            problem.agents,
            of_agents,
        ),
        ("Penalties" if only_penalties else "Tasks", "task", parts.tasks, parts.by_task),
    ):
        if columns:
            body = map(list, zip(names, *columns.values(), strict=True))
            sheets.append(Worksheet(title, [[side, *columns], *body]))
    return sheets
