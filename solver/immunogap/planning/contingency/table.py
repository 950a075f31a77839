"""The fallback for every single disruption of a plan."""

import math
from dataclasses import replace

import numpy as np

from immunogap.language import tr_later, translated
from immunogap.model.scaling import main_limit
from immunogap.planning.contingency.completion import complete_table
from immunogap.planning.contingency.disruption import Contingency, Kind, worst_first
from immunogap.planning.fallbacks import count_moves, extra_cost, homes_of, plan_in_use
from immunogap.problem.arrays import Flags
from immunogap.problem.checking import outside
from immunogap.problem.instance import Instance
from immunogap.problem.places import task_of_place
from immunogap.problem.plan import LEFT_OUT, Plan, assignment_matrix
from immunogap.problem.scenario import (
    USUAL_CUT,
    Scenario,
    cut_capacity,
    describe,
    lacks_capacities,
    with_most,
)
from immunogap.runs.result import Result
from immunogap.validation import require_between


def contingency_table(
    result: Result, in_use: Plan | None = None, *, cut: float = USUAL_CUT, complete: bool = False
) -> list[Contingency]:
    """Each pair of the plan lost, each agent cut by a share, and each agent out; worst first.

    The fallbacks come from the set alone, unless `complete` asks for a search for each row.
    """
    require_between("cut", cut, 0, 1)
    problem, in_use = result.problem, plan_in_use(result, in_use)
    agents = assignment_matrix(result.plans).reshape(-1, problem.task_count)
    extras = [extra_cost(problem, in_use, plan) for plan in result.plans]
    moves = count_moves(problem, agents, homes_of(in_use))
    order = np.lexsort((moves, np.array(extras)))

    def entry(
        kind: Kind, scenario: Scenario, survives: Flags, description: str = ""
    ) -> Contingency:
        description = description or describe(problem, scenario)
        for place in order[survives[order]][:1].tolist():
            figures = extras[place], int(moves[place]), result.plans[place]
            return Contingency(kind, description, scenario, place, *figures)
        return Contingency(kind, description, scenario, None, None, None)

    avoiding = _avoiding(problem, agents, in_use)
    # As `describe` has it, which would take most of the time for thousands of pairs.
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
    entries = worst_first(entries)
    return complete_table(problem, in_use, entries) if complete else entries


def _avoiding(problem: Instance, agents: np.ndarray, in_use: Plan) -> Flags:
    """Places × plans: whether the plan does without that pair of the plan in use."""
    owners, hosts = task_of_place(problem.needs), np.array(in_use.assignment)
    firsts, lasts = problem.first_places[owners], np.cumsum(problem.needs)[owners] - 1
    avoids = np.ones(agents.shape, bool)
    for offset in range(problem.needs.max()):  # the agent may stand in any of the task's places
        avoids &= agents[:, np.minimum(firsts + offset, lasts)] != hosts
    return np.ascontiguousarray(avoids.T)


def _cuts(problem: Instance, agents: np.ndarray, cut: float) -> dict[int, tuple[Scenario, Flags]]:
    """For each agent that has a most in the main limit: its cut, and the plans that survive it."""
    limit = main_limit(problem)
    if limit not in problem.limits and lacks_capacities(problem):
        return {}
    left = [cut_capacity(most, cut) if math.isfinite(most) else math.inf for most in limit.most]
    fits = outside(replace(limit, most=np.array(left)), agents) == 0
    return {
        agent: (with_most(problem, limit, {agent: most}), fits[:, agent])
        for agent, most in enumerate(left)
        if math.isfinite(most)
    }
