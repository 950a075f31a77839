"""The texts in which the planner's tabs describe a plan and its changes. They need no Qt."""

from collections.abc import Callable
from typing import NamedTuple

from immunogap import Instance, Plan
from immunogap.formats.reports import value_title
from immunogap.language import number_text, tr
from immunogap.planning import Move
from immunogap.planning.replanning import ReplanFailure
from immunogap.problem import LEFT_OUT, PlanInUse, aligned
from immunogap_app.descriptions import difference_text, no_plan_sentences, replan_failure_sentences

AgentNamer = Callable[[Instance, int], str]


class MoveText(NamedTuple):
    """One move, with its task and its two agents by name."""

    task: str
    old: str
    new: str
    is_placing: bool
    """True if the task is new. Placing it does not count as a move."""
    move: Move


def host_text(problem: Instance, agent: int) -> str:
    """Return an agent's name, or “no agent”."""
    return tr("no agent") if agent == LEFT_OUT else problem.agents[agent]


def change_text(problem: Instance, old: Plan, new: Plan) -> str:
    """Return the signed change in cost or profit from one plan to another."""
    # The difference is rounded, because subtracting two decimals leaves binary noise.
    return difference_text(problem, round(problem.sign * (new.objective - old.objective), 9))


def value_text(problem: Instance, plan: Plan, old: Plan | None = None) -> str:
    """Return a plan's cost or profit, with the change from an older plan if one is given."""
    text = f"{value_title(problem)} {number_text(plan.objective)}"
    return f"{text} ({change_text(problem, old, plan)})" if old else text


def listed_moves(
    problem: Instance, start: Plan, plan: Plan, name_of: AgentNamer = host_text
) -> list[MoveText]:
    """Describe each place that changes agent, and each new one, even if it gets no agent."""
    after = aligned(problem.needs, plan.assignment, start.assignment).tolist()
    moves, new_places = [], set(start.new_places)
    for place, (old, new) in enumerate(zip(start.assignment, after, strict=True)):
        is_new = place in new_places
        if is_new or old != new:
            origin = tr("new") if is_new else name_of(problem, old)
            task, move = problem.tasks[place], Move(place, old, new)
            moves.append(MoveText(task, origin, name_of(problem, new), is_new, move))
    return moves


def moves_to(in_use: PlanInUse, plan: Plan) -> list[MoveText]:
    """Describe each place that gets another agent, which includes placing a new task."""
    listed = listed_moves(in_use.problem, in_use.plan, plan)
    return [each for each in listed if each.move.old_agent != each.move.new_agent]


def move_counts(moves: list[MoveText]) -> tuple[int, int]:
    """Return how many tasks move, and how many new ones are placed."""
    placed = sum(move.is_placing for move in moves)
    return len(moves) - placed, placed


def preview_caption(moved: int, placed: int) -> str:
    """Return the caption for a new plan that is drawn against the one in use."""
    if placed:
        return tr(
            "Tasks that move: {count}. New tasks placed: {placed}. Dashed is the new plan.",
            count=moved,
            placed=placed,
        )
    return tr("Tasks that move: {count}. Dashed is the new plan.", count=moved)


def failure_lines(failure: ReplanFailure, has_locks: bool, is_offered: bool = False) -> list[str]:
    """Say why replanning found nothing, and what would help unless that is offered elsewhere."""
    if is_offered:
        lines = no_plan_sentences(failure.nearest, None)
    else:
        lines = replan_failure_sentences(failure)
    if has_locks:
        lines.append(tr("That is with the locks kept. Taking some off may be enough."))
    return lines
