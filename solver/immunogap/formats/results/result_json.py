"""A result as the object that `--json` prints."""

from typing import Any

from immunogap.language import plain_number
from immunogap.problem.catalogue import known_value
from immunogap.problem.instance import Instance
from immunogap.problem.plan import Plan, mean_distance
from immunogap.problem.rules.rule import rules_of
from immunogap.runs.result import Result


def result_object(result: Result) -> dict[str, Any]:
    """Return the result's figures and plans, by name, as values that JSON can hold."""
    problem = result.problem
    known = known_value(problem)
    return {
        "problem": problem.name,
        "sense": problem.sense,
        "method": result.method,
        "seed": result.seed,
        "status": result.status,
        "reason": result.reason,
        "bound": None if result.bound is None else plain_number(result.bound),
        "gap": result.gap,
        "best_known": plain_number(known.value) if known else None,
        "generations": result.generations,
        "seconds": round(result.seconds, 4),
        "stopped_by": result.stopped_by,
        "mean_distance": mean_distance(result.plans),
        "tasks": problem.tasks,
        "plans": [plan_object(problem, plan) for plan in result.plans],
    }


def plan_object(problem: Instance, plan: Plan) -> dict[str, Any]:
    """Return a plan's objective and agents' names, with its loads and fixed cost if those apply."""
    label = {"found_by": plan.found_by} if plan.found_by else {}
    return {
        "objective": plain_number(plan.objective),
        "assignment": plan.agent_names(problem),
        **label,
        **_rule_figures(problem, plan),
    }


def _rule_figures(problem: Instance, plan: Plan) -> dict[str, Any]:
    figures: dict[str, Any] = {}
    for rule in rules_of(problem):
        figures |= rule.plan_members(plan)
    return figures
