"""Writes the tooltips of the tasks and the agents."""

import math

from immunogap import Instance, Plan
from immunogap.language import number_text, tr
from immunogap.problem import LEFT_OUT, is_out, task_at
from immunogap.problem.rules import has_rules, limit_title, limits_of, rules_of
from immunogap_app.gui.widgets.bipartite.bars import Gauge


def task_tooltip(problem: Instance, place: int, plans: list[Plan]) -> list[str]:
    """Return lines on a task: its agent in each plan, and the rules that bear on it."""
    agents = dict.fromkeys(plan.assignment[place] for plan in plans)
    task, rules = task_at(problem, place), reversed(rules_of(problem))
    return [
        tr("Task {name}", name=problem.tasks[place]),
        *(_pair_text(problem, place, agent) for agent in agents),
        *(note for rule in rules for note in rule.task_notes(task, plans)),
    ]


def agent_tooltip(
    problem: Instance, agent: int, plans: list[Plan], gauges: list[Gauge]
) -> list[str]:
    """Return lines on an agent: its tasks and loads in each plan, and the rules that bear on it."""
    if agent == LEFT_OUT and not problem.optional.any():
        return [tr("no agent")]
    if agent == LEFT_OUT:
        return [tr("Tasks that are left out, at their penalty")]
    name, counts = problem.agents[agent], [plan.assignment.count(agent) for plan in plans]
    if is_out(problem, agent) and not any(counts):
        return [tr("Agent {agent} is out", agent=name)]
    if not has_rules(problem):
        capacity = number_text(problem.capacities[agent])
        return [
            tr("Agent {name}, capacity {capacity}", name=name, capacity=capacity),
            *(
                tr("load {load}, tasks: {count}", load=number_text(plan.loads[agent]), count=count)
                for plan, count in zip(plans, counts, strict=True)
            ),
        ]
    lines = [tr("Agent {name}", name=name)]
    if plans:
        tasks = tr("tasks: {count}", count=" → ".join(map(str, counts)))
        lines.append(tasks if any(counts) else tr("unused"))
    for limit, gauge in zip(limits_of(problem), gauges, strict=True):
        loads = " → ".join(map(number_text, gauge.loads)) + ", " if plans else ""
        line = f"{gauge.title}: {loads}{_ends_text(gauge, limit.if_used)}"
        if gauge.over:
            line = tr("{figures} over!", figures=line)
        elif gauge.broken:
            line = tr("{figures} short!", figures=line)
        lines.append(line)
    return lines + [note for rule in rules_of(problem) for note in rule.agent_notes(agent)]


def _ends_text(gauge: Gauge, if_used: bool) -> str:
    ends = []
    if gauge.least and if_used:
        ends.append(tr("at least {value} if used", value=number_text(gauge.least)))
    elif gauge.least:
        ends.append(tr("at least {value}", value=number_text(gauge.least)))
    if math.isfinite(gauge.most):
        ends.append(tr("at most {value}", value=number_text(gauge.most)))
    return ", ".join(ends) or tr("no limit")


def _pair_text(problem: Instance, place: int, agent: int) -> str:
    if agent == LEFT_OUT and not problem.optional[place]:
        return tr("no agent")
    if problem.forbidden[agent, place] and agent != LEFT_OUT:
        return tr("on agent {name}: {figures}", name=problem.agents[agent], figures=tr("forbidden"))
    if agent == LEFT_OUT:
        return tr("left out: penalty {value}", value=number_text(problem.penalties[place]))
    value, name = number_text(problem.costs[agent, place]), problem.agents[agent]
    is_cost = problem.sense == "min"
    figures = [tr("cost {value}", value=value) if is_cost else tr("profit {value}", value=value)]
    for limit in limits_of(problem):
        weight = number_text(limit.weights[agent, place])
        if limit.is_capacity:
            figures.append(tr("weight {value}", value=weight))
        elif (limit.weights != 1).any():
            figures.append(f"{limit_title(limit)} {weight}")
    return tr("on agent {name}: {figures}", name=name, figures=", ".join(figures))
