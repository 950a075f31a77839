"""The fallback for every single disruption of a plan."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from immunogap.language import tr_later, translated
from immunogap.planning.contingency.completion import complete_table
from immunogap.planning.contingency.disruption import Contingency, Kind, worst_first
from immunogap.planning.moves import count_moves, extra_cost, homes_of
from immunogap.planning.what_if import plan_in_use
from immunogap.problem.arrays import Flags
from immunogap.problem.instance import Instance
from immunogap.problem.places import task_of_place
from immunogap.problem.plan import LEFT_OUT, Plan, assignment_matrix
from immunogap.problem.rules.limits import main_limit, outside
from immunogap.problem.scenario import (
    USUAL_CUT,
    Scenario,
    cut_capacity,
    describe,
    with_most,
)
from immunogap.runs.result import Result
from immunogap.validation import require_between


def contingency_table(
    result: Result, in_use: Plan | None = None, *, cut: float = USUAL_CUT, complete: bool = False
) -> list[Contingency]:
    """List the fallback for each lost pair, each agent cut by a share, and each agent out.

    The worst comes first. The fallbacks come from the set alone, unless `complete` asks for a
    search for each row.
    """
    problem, in_use = result.problem, plan_in_use(result, in_use)
    entries = single_disruptions(problem, in_use, result.plans, cut)
    return complete_table(problem, in_use, entries) if complete else entries


def single_disruptions(
    problem: Instance, in_use: Plan, plans: Sequence[Plan], cut: float
) -> list[Contingency]:
    """Return each disruption of the plan in use, worst first, with its fallback among the plans."""
    require_between("cut", cut, 0, 1)
    agents = assignment_matrix(plans).reshape(-1, problem.task_count)
    extras = [extra_cost(problem, in_use, plan) for plan in plans]
    moves = count_moves(problem, agents, homes_of(in_use))
    order = np.lexsort((moves, np.array(extras)))

    def entry(
        kind: Kind, scenario: Scenario, survives: Flags, description: str = ""
    ) -> Contingency:
        description = description or describe(problem, scenario)
        if survives.any():
            best = int(order[survives[order]][0])
            figures = extras[best], int(moves[best]), plans[best]
            return Contingency(kind, description, scenario, best, *figures)
        return Contingency(kind, description, scenario, None, None, None)

    avoiding = _avoiding(problem, agents, in_use)
    # Calling `describe` for each of thousands of pairs would take most of the time.
    pair_text = translated(tr_later("Task {task} cannot go to {agent}"))
    entries = [
        entry(
            "pair",
            Scenario(forbidden=[(place, agent)]),
            avoiding[place],
            pair_text.format(task=task, agent=problem.agents[agent]),
        )
        for place, (task, agent) in enumerate(zip(problem.tasks, in_use.assignment, strict=True))
        if agent != LEFT_OUT
    ]
    cuts = _cuts(problem, agents, cut)
    # An agent that is out already can lose nothing more.
    for agent in np.flatnonzero(~problem.forbidden.all(axis=1)).tolist():
        if agent in cuts:
            entries.append(entry("cut", *cuts[agent]))
        entries.append(entry("out", Scenario(agents_out=[agent]), (agents != agent).all(axis=1)))
    return worst_first(entries)


def _avoiding(problem: Instance, agents: np.ndarray, in_use: Plan) -> Flags:
    """Return places × plans: whether the plan does without that pair of the plan in use."""
    owners, hosts = task_of_place(problem.needs), np.array(in_use.assignment)
    firsts, lasts = problem.first_places[owners], np.cumsum(problem.needs)[owners] - 1
    avoids = np.ones(agents.shape, bool)
    for offset in range(problem.needs.max()):  # the agent may stand in any of the task's places
        avoids &= agents[:, np.minimum(firsts + offset, lasts)] != hosts
    return np.ascontiguousarray(avoids.T)


def _cuts(problem: Instance, agents: np.ndarray, cut: float) -> dict[int, tuple[Scenario, Flags]]:
    """Give each agent with a most in the main limit its cut, and the plans that survive it."""
    limit = main_limit(problem)
    if limit is None:
        return {}
    left = [cut_capacity(most, cut) if math.isfinite(most) else math.inf for most in limit.most]
    fits = outside(replace(limit, most=np.array(left)), agents) == 0
    return {
        agent: (with_most(problem, limit, {agent: most}), fits[:, agent])
        for agent, most in enumerate(left)
        if math.isfinite(most)
    }
