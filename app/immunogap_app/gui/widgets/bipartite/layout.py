"""Works out the rows in which a plan's tasks and agents go, without Qt."""

from dataclasses import dataclass

import numpy as np

from immunogap import Instance, Plan
from immunogap.problem import LEFT_OUT, Floats, Integers

_LEAST_BAND = 3.0
_GAP = 0.5


@dataclass(frozen=True)
class Layout:
    """The rows of a drawing, with each agent beside its own tasks so that the edges never cross."""

    task_order: Integers
    """The tasks from top to bottom."""
    task_rows: Floats
    agent_rows: dict[int, float]
    """Each agent's row. LEFT_OUT has one too, if some task is or may be left out."""
    height: float


def lay_out(problem: Instance, plan: Plan | None, other: Plan | None) -> Layout:
    """Return the layout for a plan. With no plan, the tasks and the agents are spread evenly."""
    is_partial = any(LEFT_OUT in each.assignment for each in (plan, other) if each)
    agents = list(range(problem.agent_count))
    if is_partial or problem.optional.any():
        agents.append(LEFT_OUT)
    tasks = np.arange(problem.task_count)
    if plan is None:
        height = max(problem.task_count, _LEAST_BAND * len(agents))
        spread = {agent: (place + 0.5) * height / len(agents) for place, agent in enumerate(agents)}
        return Layout(tasks, (tasks + 0.5) * height / len(tasks), spread, height)

    def bands(assignment: tuple[int, ...]) -> Integers:
        return np.where(np.equal(assignment, LEFT_OUT), problem.agent_count, assignment)

    band = bands(plan.assignment)
    # Within a band, tasks that the other plan sends upwards come first.
    order = np.lexsort((tasks, bands((other or plan).assignment), band))
    counts = np.bincount(band, minlength=len(agents))
    # Several bars need room beside an agent, however few tasks it has.
    least = max(_LEAST_BAND, 0.8 * len(tasks) / len(agents) if problem.limits else 0)
    heights = np.maximum(counts, least) + _GAP
    centres = np.cumsum(heights) - heights / 2
    rows = np.empty(len(tasks))
    rows[order] = tasks - np.repeat(np.cumsum(counts) - counts / 2 - centres, counts) + 0.5
    agent_rows = dict(zip(agents, centres.tolist(), strict=True))
    return Layout(order, rows, agent_rows, float(heights.sum()))
