"""What the Plan tab says about a plan and its changes. No Qt here."""

from typing import NamedTuple

import numpy as np

from immunogap import Instance, Plan
from immunogap.formats.reports import value_title
from immunogap.language import number_text, tr
from immunogap.problem import LEFT_OUT, PlanInUse, aligned, faults_to_come
from immunogap_app.descriptions import difference_text


class MoveText(NamedTuple):
    task: str
    old: str
    new: str
    is_placing: bool
    """Of a new task, which is no move."""


def host_text(problem: Instance, agent: int) -> str:
    return tr("no agent") if agent == LEFT_OUT else problem.agents[agent]


def change_text(problem: Instance, old: Plan, new: Plan) -> str:
    # Rounded, because the difference of two decimals is rarely one.
    return difference_text(problem, round(problem.sign * (new.objective - old.objective), 9))


def value_text(problem: Instance, plan: Plan, old: Plan | None = None) -> str:
    text = f"{value_title(problem)} {number_text(plan.objective)}"
    return f"{text} ({change_text(problem, old, plan)})" if old else text


def moves_to(in_use: PlanInUse, plan: Plan) -> list[MoveText]:
    """With the placing of new tasks, which is listed but not counted."""
    problem, before = in_use.problem, in_use.plan.assignment
    after = aligned(problem.needs, plan.assignment, before)
    moves = []
    for place in np.flatnonzero(after != before).tolist():
        is_new = place in in_use.plan.new_places
        old = tr("new") if is_new else host_text(problem, before[place])
        moves.append(MoveText(problem.tasks[place], old, host_text(problem, after[place]), is_new))
    return moves


def move_counts(moves: list[MoveText]) -> tuple[int, int]:
    """The tasks that move, and the new ones that are placed."""
    placed = sum(move.is_placing for move in moves)
    return len(moves) - placed, placed


def preview_caption(moved: int, placed: int) -> str:
    if placed:
        return tr(
            "Tasks that move: {count}. New tasks placed: {placed}. Dashed is the new plan.",
            count=moved,
            placed=placed,
        )
    return tr("Tasks that move: {count}. Dashed is the new plan.", count=moved)


def outcome_lines(in_use: PlanInUse, plan: Plan) -> list[str]:
    """The change in value, and the rules that would be broken and are not now."""
    faults = faults_to_come(in_use.problem, in_use.plan, plan)
    return [value_text(in_use.problem, plan, in_use.plan), *faults]
