"""What the workbook and the printed pages both say about a plan."""

import numpy as np

from immunogap.formats.files.excel_csv import Cell
from immunogap.formats.reports.plan_report import PlanReport
from immunogap.language import tr
from immunogap.planning.contingency.disruption import Contingency
from immunogap.planning.moves import Move, change_title, objective_change
from immunogap.problem.exact_sums import exact_sum
from immunogap.problem.instance import Instance
from immunogap.problem.places import task_names
from immunogap.problem.plan import LEFT_OUT, Plan
from immunogap.problem.rules.rule import rules_of

Rows = list[list[Cell]]


def total_title(problem: Instance) -> str:
    """Return the heading for a plan's objective."""
    return tr("Total cost") if problem.sense == "min" else tr("Total profit")


def value_title(problem: Instance) -> str:
    """Return the heading for the cost or profit of a pair."""
    return tr("Cost") if problem.sense == "min" else tr("Profit")


def change_cell(problem: Instance, extra: float | None) -> float | None:
    """Return an extra cost as a change of the objective, or an empty cell for none."""
    return None if extra is None else objective_change(problem, extra)


def value_of_pairs(problem: Instance, plan: Plan, agent: int | None = None) -> float:
    """Add up the costs of the tasks done by this agent, or by any. A forbidden pair counts 0."""
    hosts = np.array(plan.assignment)
    places = np.flatnonzero(hosts != LEFT_OUT if agent is None else hosts == agent)
    places = places[~problem.forbidden[hosts[places], places]]
    return float(exact_sum(problem.costs[hosts[places], places]))


def cancelled_names(report: PlanReport) -> list[str]:
    """Name the tasks that the scenario cancelled."""
    return task_names(report.problem, report.cancelled)


def plan_facts(report: PlanReport) -> Rows:
    """Return the summary's rows about the chosen plan, each a title and a value."""
    plan, departure, problem = report.plan, report.departure, report.problem
    rows: Rows = []
    if departure and departure.description:
        rows.append([tr("Scenario"), departure.description])
    rows += [
        [tr("Agents"), problem.agent_count],
        [tr("Tasks"), len(problem.needs)],
        [tr("Chosen plan"), tr("The plan in use") if report.in_use else report.rank],
        [total_title(problem), plan.objective],
    ]
    for rule in reversed(rules_of(problem)):  # reversed, the penalties stand by the tasks left out
        rows += map(list, rule.summary_rows(plan))
    if departure:
        rows += [
            [tr("Total of the plan that was in use"), departure.before.objective],
            [change_title(problem), change_cell(problem, departure.answer.extra_cost)],
            [tr("Tasks moved"), len(departure.answer.moves)],
        ]
    if report.cancelled:
        rows.append([tr("Tasks cancelled"), len(cancelled_names(report))])
    left_out = tr("Tasks left out") if problem.needs.max() == 1 else tr("Places left empty")
    return [*rows, [left_out, plan.assignment.count(LEFT_OUT) - len(report.cancelled)]]


def set_facts(report: PlanReport, table: list[Contingency]) -> Rows:
    """Return the summary's rows about the set, its proof and its contingency table."""
    run, problem = report.run, report.problem
    rows: Rows = []
    if report.ranked:
        is_proved = run and run.status == "optimal"
        rows.append([tr("Best plan proved optimal"), tr("Yes") if is_proved else tr("No")])
        if run and run.bound is not None:
            rows.append([tr("No plan can be better than"), run.bound])
        rows.append([tr("Plans in the set"), len(report.ranked)])
    if table:
        rows.append([tr("Single disruptions examined"), len(table)])
    if report.table_keeps_locks:
        rows.append([tr("Locks"), tr("The searches for fallbacks kept the locked tasks in place.")])
    covered = [entry for entry in table if entry.extra_cost is not None]
    if any(entry.is_searched for entry in table):
        rows.append([tr("Those with no fallback found at all"), len(table) - len(covered)])
    elif table:
        rows.append([tr("Those without a fallback in the set"), len(table) - len(covered)])
    if covered:
        rows += _dearest_facts(problem, covered[0])
    if run and report.ranked:
        rows += [[tr("Method"), run.method], [tr("Seed"), run.seed]]
    return rows


def _dearest_facts(problem: Instance, entry: Contingency) -> Rows:
    """Describe the dearest disruption. A figure that is not proved says so."""
    change = change_cell(problem, entry.extra_cost)
    title = tr("Its extra cost") if problem.sense == "min" else tr("Its change in profit")
    if entry.is_proved:
        return [[tr("Dearest disruption with a fallback"), entry.description], [title, change]]
    if entry.is_searched:
        return [
            [tr("Dearest disruption, by the fallbacks found"), entry.description],
            [tr("{figure}, not proved best", figure=title), change],
        ]
    return [
        [tr("Dearest disruption, by the set's fallbacks alone"), entry.description],
        [set_only_title(problem), change],
        [tr("Note"), set_only_note()],
    ]


def set_only_title(problem: Instance) -> str:
    """Return the heading for a change of the objective that no search has checked."""
    return tr("{figure} with the set's fallback", figure=change_title(problem))


def set_only_note() -> str:
    """Warn that the set's fallbacks may be far from the best."""
    return tr(
        "A fallback from the set was not searched for, and a much better one may exist. "
        "The Contingency tab and whatif --complete search for each."
    )


def change_rows(report: PlanReport) -> list[list[str]]:
    """List each task that changed, from where to where, under a scenario or since an adoption."""
    if departure := report.departure:
        return _move_rows(report.problem, departure.answer.moves)

    def hosts(agents: list[str] | None, absent: str) -> str:
        return absent if agents is None else ", ".join(agents) or tr("left out")

    return [
        [task, hosts(old, tr("(new task)")), hosts(new, tr("(task is gone)"))]
        for task, old, new in (report.in_use.changes if report.in_use else [])
    ]


def move_texts(problem: Instance, moves: list[Move]) -> list[str]:
    """Write each move as “task: old -> new”."""
    return [f"{task}: {old} -> {new}" for task, old, new in _move_rows(problem, moves)]


def finding_of(entry: Contingency) -> str:
    """Say how much is known about a row of the complete table."""
    if not entry.is_searched:
        return tr("Not searched")
    if entry.plan is not None:
        return tr("Proved best") if entry.is_proved else tr("Best found")
    if entry.is_proved:
        return tr("No plan exists. {reason}", reason=entry.reason or "").strip()
    return tr("No plan was found, which does not prove that none exists.")


def _move_rows(problem: Instance, moves: list[Move]) -> list[list[str]]:
    names = {LEFT_OUT: tr("left out"), **dict(enumerate(problem.agents))}
    return [[problem.tasks[task], names[old], names[new]] for task, old, new in moves]
