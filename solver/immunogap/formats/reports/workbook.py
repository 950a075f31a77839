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
from immunogap.planning.fallbacks import change_title, extra_cost, fallback_from, plan_in_use
from immunogap.problem.checking import limit_loads
from immunogap.problem.faults import faults_of
from immunogap.problem.instance import Instance
from immunogap.problem.plan import LEFT_OUT, Plan
from immunogap.problem.rules import Limit, Pin
from immunogap.problem.scenario import USUAL_CUT, lacks_capacities
from immunogap.runs.result import Result


def write_report(
    path: str | os.PathLike[str],
    result: Result,
    in_use: Plan | None = None,
    *,
    cut: float = USUAL_CUT,
) -> None:
    write_workbook(Path(path), as_solved(result, plan_in_use(result, in_use)), cut)


def write_workbook(path: Path, plan_report: PlanReport, cut: float) -> None:
    table, changes = plan_report.contingencies(cut), change_rows(plan_report)
    has_set, moves = bool(plan_report.result.plans), [[tr("Task"), tr("From"), tr("To")], *changes]
    sheets = [
        _summary(plan_report, table),
        _plan(plan_report),
        *([_limits(plan_report)] if _named_limits(plan_report.result.problem) else []),
        *([Worksheet(tr("Moves"), moves)] if plan_report.departure else []),
        *([Worksheet(tr("Changes"), moves)] if changes and not plan_report.departure else []),
        *([_alternatives(plan_report)] if has_set else []),
        *([_contingencies(plan_report, table)] if table else []),
        *([_assignments(plan_report)] if has_set else []),
    ]
    write_atomically(path, workbook_bytes(sheets))


def _named_limits(problem: Instance) -> list[Limit]:
    return [limit for limit in problem.limits if not isinstance(limit, Pin)]


def _summary(plan_report: PlanReport, table: list[Contingency]) -> Worksheet:
    problem = plan_report.result.problem
    broken = [[tr("Broken rule"), fault.text] for fault in faults_of(problem, plan_report.plan)]
    facts = *plan_facts(plan_report), *set_facts(plan_report, table)
    return Worksheet(tr("Summary"), [[tr("Problem"), problem.name], *broken, *facts])


def _plan(plan_report: PlanReport) -> Worksheet:
    problem, plan = plan_report.result.problem, plan_report.plan
    value = value_title(problem)
    bare, sign = lacks_capacities(problem), problem.sign
    weights = [] if bare else [(tr("Weight"), problem.weights)]
    weights += [(limit.name, limit.weights) for limit in _named_limits(problem)]
    heads = [tr("Agent")] if bare else [tr("Agent"), tr("Load"), tr("Capacity"), tr("Full")]
    rows: list[list[Cell]] = [[*heads, tr("Task"), value, *(title for title, _ in weights)]]
    tasks: dict[int, list[int]] = {}
    for task, agent in enumerate(plan.assignment):
        if task not in plan_report.cancelled and task not in plan.new_places:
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
    if plan_report.cancelled:
        rows.append([tr("cancelled")])
        rows += [[*indent, name] for name in cancelled_names(plan_report)]
    return Worksheet(tr("Plan"), rows)


def _share(load: float, most: float) -> Cell:
    return Share(load / most) if 0 < most < math.inf else None


def _limits(plan_report: PlanReport) -> Worksheet:
    problem, plan = plan_report.result.problem, plan_report.plan
    loads = dict(zip(problem.all_limits, limit_loads(problem, plan).tolist(), strict=True))
    rows: list[list[Cell]] = [
        [tr("Limit"), tr("Agent"), tr("Load"), tr("Least"), tr("Most"), tr("Full")]
    ]
    for limit in _named_limits(problem):
        for agent, name in enumerate(problem.agents):
            load, most = loads[limit][agent], limit.most[agent]
            least: Cell = limit.least[agent] or None
            if least and limit.if_used and agent not in plan.assignment:
                least = tr("{least}, if used", least=number_text(limit.least[agent]))
            rows.append([limit.name, name, load, least, most, _share(load, most)])
    return Worksheet(tr("Limits"), rows)


def _alternatives(plan_report: PlanReport) -> Worksheet:
    problem, chosen = plan_report.result.problem, plan_report.plan
    rows: list[list[Cell]] = [
        [tr("Plan"), total_title(problem), change_title(problem), tr("Tasks moved"), tr("Found by")]
    ]
    for rank, plan in plan_report.ranked.items():
        moves = round(plan.distance(chosen) * problem.task_count)
        change = change_cell(problem, extra_cost(problem, chosen, plan))
        rows.append([rank, plan.objective, change, moves, plan.found_by or "ImmunoGAP"])
    return Worksheet(tr("Alternatives"), rows)


def _contingencies(plan_report: PlanReport, table: list[Contingency]) -> Worksheet:
    problem = plan_report.result.problem
    is_complete = any(entry.is_searched for entry in table)
    change = change_title(problem) if is_complete else set_only_title(problem)
    rows: list[list[Cell]] = [[tr("Disruption"), tr("Fallback"), change, tr("Tasks moved")]]
    if is_complete:
        nearest = tr("Its extra cost") if problem.sense == "min" else tr("Its change in profit")
        rows[0] += [tr("Fewest moves"), nearest, tr("Finding"), tr("What to do")]
    for entry in table:
        plan = _fallback_cell(plan_report, entry)
        rows.append([entry.description, plan, change_cell(problem, entry.extra_cost), entry.moves])
        if is_complete:
            rows[-1] += _searched_cells(plan_report, entry)
    return Worksheet(tr("Contingency"), rows)


def _fallback_cell(plan_report: PlanReport, entry: Contingency) -> Cell:
    """A rank only if that plan is the one whose figures the row gives."""
    if entry.plan is None:
        return tr("none") if entry.is_searched else tr("none in the set")
    if entry.fallback is not None and entry.plan == plan_report.result.plans[entry.fallback]:
        return plan_report.ranks[entry.fallback]
    return tr("see What to do")


def _searched_cells(plan_report: PlanReport, entry: Contingency) -> list[Cell]:
    problem, nearest = plan_report.result.problem, entry.nearest
    finding = finding_of(entry)
    if entry.is_searched and plan_report.table_keeps_locks:
        finding = tr("With the locks kept: {finding}", finding=finding)
    if entry.plan is None:
        return [None, None, finding, " ".join(entry.remedies)]
    moves = move_texts(problem, fallback_from(problem, plan_report.plan, entry.plan).moves)
    fewest = (
        [len(nearest.moves), change_cell(problem, nearest.extra_cost)] if nearest else [None] * 2
    )
    return [*fewest, finding, "; ".join(moves)]


def _assignments(plan_report: PlanReport) -> Worksheet:
    problem = plan_report.result.problem
    titles = [tr("Plan {rank}", rank=rank) for rank in plan_report.ranks]
    columns = [plan.agent_names(problem) for plan in plan_report.result.plans]
    rows = list(zip(problem.tasks, *columns, strict=True))
    return Worksheet(tr("All plans"), [[tr("Task"), *titles], *rows])
