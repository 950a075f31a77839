"""The workbook for a manager: summary, the chosen plan, the alternatives and the contingencies."""

import math
import os
from pathlib import Path

from immunogap.formats.files.atomic import write_atomically
from immunogap.formats.files.excel_csv import Cell
from immunogap.formats.files.xlsx import Share, Worksheet, workbook_bytes
from immunogap.formats.reports.plan_report import PlanReport, as_solved
from immunogap.formats.reports.summary import (
    cancelled_names,
    change_cell,
    change_rows,
    finding_of,
    move_texts,
    plan_facts,
    set_facts,
    set_only_title,
    total_title,
    value_title,
)
from immunogap.language import number_text, tr
from immunogap.planning.contingency.disruption import Contingency
from immunogap.planning.moves import change_title, extra_cost, fallback_from
from immunogap.planning.what_if import plan_in_use
from immunogap.problem.checking import faults_of
from immunogap.problem.plan import LEFT_OUT, Plan
from immunogap.problem.rules.limits import capacity_of, limit_loads
from immunogap.problem.scenario import USUAL_CUT
from immunogap.runs.result import Result


def write_report(
    path: str | os.PathLike[str],
    result: Result,
    in_use: Plan | None = None,
    *,
    cut: float = USUAL_CUT,
) -> None:
    """Write the workbook for a plan of the result: the best, unless another is given."""
    write_workbook(Path(path), as_solved(result, plan_in_use(result, in_use)), cut)


def write_workbook(path: Path, report: PlanReport, cut: float) -> None:
    """Write a report as xlsx, with only the sheets that have something to say."""
    table, changes = report.contingencies(cut), change_rows(report)
    sheets = [_summary(report, table), _plan(report)]
    if report.problem.limits:
        sheets.append(_limits(report))
    if report.departure or changes:
        title = tr("Moves") if report.departure else tr("Changes")
        sheets.append(Worksheet(title, [[tr("Task"), tr("From"), tr("To")], *changes]))
    if report.ranked:
        sheets.append(_alternatives(report))
    if table:
        sheets.append(_contingencies(report, table))
    if report.ranked:
        sheets.append(_assignments(report))
    write_atomically(path, workbook_bytes(sheets))


def _summary(report: PlanReport, table: list[Contingency]) -> Worksheet:
    problem = report.problem
    broken = [[tr("Broken rule"), fault.text] for fault in faults_of(problem, report.plan)]
    facts = *plan_facts(report), *set_facts(report, table)
    return Worksheet(tr("Summary"), [[tr("Problem"), problem.name], *broken, *facts])


def _plan(report: PlanReport) -> Worksheet:
    problem, plan = report.problem, report.plan
    value = value_title(problem)
    bare, sign = capacity_of(problem) is None, problem.sign
    weights = [] if bare else [(tr("Weight"), problem.weights)]
    weights += [(limit.name, limit.weights) for limit in problem.limits]
    heads = [tr("Agent")] if bare else [tr("Agent"), tr("Load"), tr("Capacity"), tr("Full")]
    rows: list[list[Cell]] = [[*heads, tr("Task"), value, *(title for title, _ in weights)]]
    tasks: dict[int, list[int]] = {}
    for task, agent in enumerate(plan.assignment):
        if task not in report.cancelled and task not in plan.new_places:
            tasks.setdefault(agent, []).append(task)
    indent: list[Cell] = [None] * len(heads)
    for agent, name in enumerate(problem.agents):
        load, capacity = plan.loads[agent], problem.capacities[agent]
        rows.append([name] if bare else [name, load, capacity, _share(load, capacity)])
        if agent in tasks and problem.fixed_costs[agent]:
            rows.append([*indent, tr("(fixed cost)"), sign * problem.fixed_costs[agent]])
        for task in tasks.get(agent, []):
            amounts = (table[agent, task] for _, table in weights)
            rows.append([*indent, problem.tasks[task], problem.costs[agent, task], *amounts])
    if LEFT_OUT in tasks:
        rows.append([tr("left out")])
        rows += [[*indent, problem.tasks[t], sign * problem.penalties[t]] for t in tasks[LEFT_OUT]]
    if plan.new_places:
        rows.append([tr("(new task)")])
        rows += [[*indent, problem.tasks[place]] for place in plan.new_places]
    if report.cancelled:
        rows.append([tr("cancelled")])
        rows += [[*indent, name] for name in cancelled_names(report)]
    return Worksheet(tr("Plan"), rows)


def _share(load: float, most: float) -> Cell:
    return Share(load / most) if 0 < most < math.inf else None


def _limits(report: PlanReport) -> Worksheet:
    problem, plan = report.problem, report.plan
    loads = limit_loads(problem, plan)
    rows: list[list[Cell]] = [
        [tr("Limit"), tr("Agent"), tr("Load"), tr("Least"), tr("Most"), tr("Full")]
    ]
    for limit in problem.limits:
        for agent, name in enumerate(problem.agents):
            load, most = loads[limit][agent], limit.most[agent]
            least: Cell = limit.least[agent] or None
            if least and limit.if_used and agent not in plan.assignment:
                least = tr("{least}, if used", least=number_text(limit.least[agent]))
            rows.append([limit.name, name, load, least, most, _share(load, most)])
    return Worksheet(tr("Limits"), rows)


def _alternatives(report: PlanReport) -> Worksheet:
    problem, chosen = report.problem, report.plan
    rows: list[list[Cell]] = [
        [tr("Plan"), total_title(problem), change_title(problem), tr("Tasks moved"), tr("Found by")]
    ]
    for rank, plan in report.ranked.items():
        moves = round(plan.distance(chosen) * problem.task_count)
        change = change_cell(problem, extra_cost(problem, chosen, plan))
        rows.append([rank, plan.objective, change, moves, plan.found_by or "ImmunoGAP"])
    return Worksheet(tr("Alternatives"), rows)


def _contingencies(report: PlanReport, table: list[Contingency]) -> Worksheet:
    problem = report.problem
    is_complete = any(entry.is_searched for entry in table)
    change = change_title(problem) if is_complete else set_only_title(problem)
    rows: list[list[Cell]] = [[tr("Disruption"), tr("Fallback"), change, tr("Tasks moved")]]
    if is_complete:
        nearest = tr("Its extra cost") if problem.sense == "min" else tr("Its change in profit")
        rows[0] += [tr("Fewest moves"), nearest, tr("Finding"), tr("What to do")]
    for entry in table:
        plan = _fallback_cell(report, entry)
        rows.append([entry.description, plan, change_cell(problem, entry.extra_cost), entry.moves])
        if is_complete:
            rows[-1] += _searched_cells(report, entry)
    return Worksheet(tr("Contingency"), rows)


def _fallback_cell(report: PlanReport, entry: Contingency) -> Cell:
    """Name the row's fallback, by its rank only if the row's figures are that plan's."""
    if entry.plan is None:
        return tr("none") if entry.is_searched else tr("none in the set")
    if entry.fallback is not None:
        rank, plan = list(report.ranked.items())[entry.fallback]
        if plan == entry.plan:
            return rank
    return tr("see What to do")


def _searched_cells(report: PlanReport, entry: Contingency) -> list[Cell]:
    problem, nearest = report.problem, entry.nearest
    finding = finding_of(entry)
    if entry.is_searched and report.table_keeps_locks:
        finding = tr("With the locks kept: {finding}", finding=finding)
    if entry.plan is None:
        return [None, None, finding, " ".join(entry.remedies)]
    moves = move_texts(problem, fallback_from(problem, report.plan, entry.plan).moves)
    fewest = (
        [len(nearest.moves), change_cell(problem, nearest.extra_cost)] if nearest else [None] * 2
    )
    return [*fewest, finding, "; ".join(moves)]


def _assignments(report: PlanReport) -> Worksheet:
    problem = report.problem
    titles = [tr("Plan {rank}", rank=rank) for rank in report.ranked]
    columns = [plan.agent_names(problem) for plan in report.plans]
    rows = list(zip(problem.tasks, *columns, strict=True))
    return Worksheet(tr("All plans"), [[tr("Task"), *titles], *rows])
