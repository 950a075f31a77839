"""The workbook for a manager: summary, the chosen plan, the alternatives and the contingencies."""

import os
from pathlib import Path

from immunogap.contingency.outlook import extra_cost, plan_in_use
from immunogap.contingency.table import Contingency, contingency_table
from immunogap.formats.atomic import write_atomically
from immunogap.formats.excel_csv import Cell
from immunogap.formats.xlsx import Share, Sheet, workbook_bytes
from immunogap.language import tr
from immunogap.problem.instance import Instance
from immunogap.problem.plan import LEFT_OUT, Plan
from immunogap.result import Result


def write_report(
    path: str | os.PathLike[str], result: Result, in_use: Plan | None = None, *, cut: float = 0.2
) -> None:
    in_use = plan_in_use(result, in_use)
    table = contingency_table(result, in_use, cut=cut)
    sheets = [
        _summary(result, in_use, table),
        _plan(result.problem, in_use),
        _alternatives(result, in_use),
        _contingencies(table),
        _assignments(result),
    ]
    write_atomically(Path(path), workbook_bytes(sheets))


def _total(problem: Instance) -> str:
    return tr("Total cost") if problem.sense == "min" else tr("Total profit")


def _summary(result: Result, in_use: Plan, table: list[Contingency]) -> Sheet:
    problem = result.problem
    covered = [entry for entry in table if entry.extra_cost is not None]
    rows: list[list[Cell]] = [
        [tr("Problem"), problem.name],
        [tr("Agents"), problem.agent_count],
        [tr("Tasks"), problem.task_count],
        [tr("Chosen plan"), result.plans.index(in_use) + 1 if in_use in result.plans else None],
        [_total(problem), in_use.objective],
        [tr("Tasks left out"), in_use.assignment.count(LEFT_OUT)],
        [tr("Best plan proved optimal"), tr("Yes") if result.status == "optimal" else tr("No")],
    ]
    if result.bound is not None:
        rows.append([tr("No plan can be better than"), result.bound])
    rows += [
        [tr("Plans in the set"), len(result.plans)],
        [tr("Single disruptions examined"), len(table)],
        [tr("Those without a fallback in the set"), len(table) - len(covered)],
    ]
    if covered:
        rows.append([tr("Dearest disruption with a fallback"), covered[0].description])
        rows.append([tr("Its extra cost"), covered[0].extra_cost])
    return Sheet(tr("Summary"), [*rows, [tr("Method"), result.method], [tr("Seed"), result.seed]])


def _plan(problem: Instance, plan: Plan) -> Sheet:
    value = tr("Cost") if problem.sense == "min" else tr("Profit")
    rows: list[list[Cell]] = [
        [tr("Agent"), tr("Load"), tr("Capacity"), tr("Full"), tr("Task"), value, tr("Weight")]
    ]
    tasks: dict[int, list[int]] = {}
    for task, agent in enumerate(plan.assignment):
        tasks.setdefault(agent, []).append(task)
    indent: list[Cell] = [None] * 4
    for agent, name in enumerate(problem.agents):
        load, capacity = plan.loads[agent], problem.capacities[agent]
        rows.append([name, load, capacity, Share(load / capacity) if capacity else None])
        rows += [
            [*indent, problem.tasks[task], problem.costs[agent, task], problem.weights[agent, task]]
            for task in tasks.get(agent, [])
        ]
    if LEFT_OUT in tasks:
        sign = problem.sign
        rows.append([tr("left out")])
        rows += [[*indent, problem.tasks[t], sign * problem.penalties[t]] for t in tasks[LEFT_OUT]]
    return Sheet(tr("Plan"), rows)


def _alternatives(result: Result, in_use: Plan) -> Sheet:
    problem = result.problem
    rows: list[list[Cell]] = [
        [tr("Plan"), _total(problem), tr("Extra cost"), tr("Tasks moved"), tr("Found by")]
    ]
    for rank, plan in enumerate(result.plans, start=1):
        moves = round(plan.distance(in_use) * problem.task_count)
        extra = extra_cost(problem, in_use, plan)
        rows.append([rank, plan.objective, extra, moves, plan.found_by or "ImmunoGAP"])
    return Sheet(tr("Alternatives"), rows)


def _contingencies(table: list[Contingency]) -> Sheet:
    rows: list[list[Cell]] = [
        [tr("Disruption"), tr("Fallback"), tr("Extra cost"), tr("Tasks moved")]
    ]
    for entry in table:
        plan = tr("none in the set") if entry.fallback is None else entry.fallback + 1
        rows.append([entry.description, plan, entry.extra_cost, entry.moves])
    return Sheet(tr("Contingency"), rows)


def _assignments(result: Result) -> Sheet:
    problem = result.problem
    titles = [tr("Plan {rank}", rank=rank) for rank in range(1, len(result.plans) + 1)]
    columns = [plan.agent_names(problem) for plan in result.plans]
    rows = list(zip(problem.tasks, *columns, strict=True))
    return Sheet(tr("All plans"), [[tr("Task"), *titles], *rows])
