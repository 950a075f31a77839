"""Writes a set of plans as CSV."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Literal

from immunogap.formats.files.excel_csv import Cell, write_csv
from immunogap.problem.arrays import Floats
from immunogap.problem.instance import Instance
from immunogap.problem.places import aligned
from immunogap.problem.plan import LEFT_OUT, Plan
from immunogap.problem.rules.limits import capacity_of
from immunogap.problem.rules.rule import rules_of

Layout = Literal["solutions", "assignments"]
LAYOUTS: tuple[Layout, ...] = ("solutions", "assignments")
Ranked = Mapping[int, Plan] | Mapping[int | None, Plan]
"""Plans by their rank. A plan in use that is not in the set has the rank None."""
Columns = dict[str, Sequence[Cell]]
NEW_TASK = "(new task)"
"""The text in place of the agent of a task that has not been placed yet."""


def write_plans(
    path: Path,
    problem: Instance,
    plans_by_rank: Ranked,
    layout: Layout = "solutions",
    *,
    decimal_comma: bool = False,
) -> None:
    """Write a row for each plan or, with the layout "assignments", for each task of each plan."""
    rows = _solution_rows if layout == "solutions" else _assignment_rows
    write_csv(path, rows(problem, plans_by_rank), decimal_comma=decimal_comma)


def write_changed_plan(
    path: Path, problem: Instance, plan: Plan, before: Plan, *, decimal_comma: bool = False
) -> None:
    """Write a row for each task, with its agent beside the one that it had before."""
    needs = problem.needs
    before = replace(before, assignment=tuple(aligned(needs, before.assignment, plan.assignment)))
    names = zip(before.agent_names(problem), plan.agent_names(problem), strict=True)
    columns = _plain_columns(problem, plan) | {
        "previous_agent": before.agent_names(problem),
        "changed": [int(old != new) for old, new in names],
    }
    columns |= _rule_columns(problem, plan)
    rows = zip(*columns.values(), strict=True)
    write_csv(path, [list(columns), *rows], decimal_comma=decimal_comma)


def _solution_rows(problem: Instance, plans: Ranked) -> Iterator[list[Cell]]:
    yield ["rank", "objective", *problem.tasks]
    for rank, plan in plans.items():
        yield [rank, plan.objective, *_hosts(problem, plan)]


def _assignment_rows(problem: Instance, plans: Ranked) -> Iterator[list[Cell]]:
    for number, (rank, plan) in enumerate(plans.items()):
        columns = _plain_columns(problem, plan) | _rule_columns(problem, plan)
        if number == 0:
            yield ["rank", "objective", *columns]
        for row in zip(*columns.values(), strict=True):
            yield [rank, plan.objective, *row]


def _plain_columns(problem: Instance, plan: Plan) -> Columns:
    values = _chosen(problem.costs, plan)
    penalties = (problem.sign * problem.penalties).tolist()
    weights = _chosen(problem.weights, plan)
    return {
        "task": problem.tasks,
        "agent": _hosts(problem, plan),
        "cost" if problem.sense == "min" else "profit": [
            penalty if value is None else value
            for value, penalty in zip(values, penalties, strict=True)
        ],
        "weight": weights if capacity_of(problem) else [None] * len(weights),
    }


def _rule_columns(problem: Instance, plan: Plan) -> Columns:
    """Return the columns of the rules, which go last so that the others keep their places."""
    columns: Columns = {}
    for rule in rules_of(problem):
        columns.update(rule.plan_columns(plan))
    return columns


def _hosts(problem: Instance, plan: Plan) -> list[Cell]:
    new = set(plan.new_places)
    return [NEW_TASK if p in new else name for p, name in enumerate(plan.agent_names(problem))]


def _chosen(table: Floats, plan: Plan) -> list[Cell]:
    return [None if a == LEFT_OUT else table[a, task] for task, a in enumerate(plan.assignment)]
