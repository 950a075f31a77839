"""The parts of the objects that `--json` prints."""

from collections.abc import Sequence
from typing import Any

from immunogap import Instance, Result
from immunogap.formats.results import plan_object, result_object
from immunogap.language import plain_number
from immunogap.planning import Fallback
from immunogap.planning.contingency import Contingency
from immunogap.planning.remedies import Remedies
from immunogap.planning.replanning import ReplanFailure
from immunogap.problem import LEFT_OUT
from immunogap.problem.rules import limits_of


def solved_object(
    result: Result, remedies: Remedies | None, notes: Sequence[str]
) -> dict[str, Any]:
    """Return the whole object that `solve --json` prints."""
    found = remedies and remedies_object(result.problem, remedies)
    return result_object(result) | {"remedies": found, "notes": notes}


def remedies_object(problem: Instance, remedies: Remedies) -> dict[str, object]:
    """Give the remedies in the user's names."""
    extra, tasks = remedies.extra_capacity, remedies.leave_out
    return {
        "extra_capacity": extra and {problem.agents[a]: plain_number(x) for a, x in extra.items()},
        "leave_out": tasks and [problem.tasks[task] for task in tasks],
        "limit_changes": _change_objects(problem, remedies.limit_changes),
        "drop_groups": list(remedies.drop_groups),
        "combined": [
            {
                "leave_out": [problem.tasks[task] for task in each.leave_out],
                "limit_changes": _change_objects(problem, each.limit_changes),
                "drop_groups": list(each.drop_groups),
            }
            for each in remedies.combined
        ],
    }


def _change_objects(problem: Instance, changes: Sequence[tuple[int, int, float]]) -> list[object]:
    return [
        {
            "limit": limits_of(problem)[limit].name,
            "agent": problem.agents[agent],
            "most" if amount > 0 else "least": plain_number(amount),
        }
        for limit, agent, amount in changes
    ]


def replan_failure_object(failure: ReplanFailure) -> dict[str, Any]:
    """Give the reason why replanning found nothing, which is the key `impasse`."""
    nearest, remedies = failure.nearest, failure.remedies
    return {
        "status": "too_few_moves" if nearest.plans else nearest.status,
        "reason": nearest.reason,
        "moves": failure.moves,
        "remedies": remedies and remedies_object(nearest.problem, remedies),
    }


def fallback_object(problem: Instance, option: Fallback) -> dict[str, Any]:
    """Give a plan with its extra cost and its moves."""

    def name(agent: int) -> str | None:
        return None if agent == LEFT_OUT else problem.agents[agent]

    moves = [{"task": problem.tasks[t], "from": name(a), "to": name(b)} for t, a, b in option.moves]
    extra = plain_number(option.extra_cost)
    return plan_object(problem, option.plan) | {"extra_cost": extra, "moves": moves}


def contingency_object(problem: Instance, entry: Contingency) -> dict[str, Any]:
    """Give one row of a contingency table. Ranks count from 1."""
    searched = {
        "plan": entry.plan and plan_object(problem, entry.plan),
        "nearest": entry.nearest and fallback_object(problem, entry.nearest),
        "proved": entry.is_proved,
        "reason": entry.reason,
        "remedies": list(entry.remedies),
    }
    return {
        "kind": entry.kind,
        "description": entry.description,
        "fallback": None if entry.fallback is None else entry.fallback + 1,
        "extra_cost": entry.extra_cost,
        "moves": entry.moves,
        **(searched if entry.is_searched else {}),
    }
