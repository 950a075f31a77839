"""Asks HiGHS for the assignment that keeps the groups, and is least outside the limits in all."""

from collections.abc import Collection

import numpy as np

from immunogap.planning.exact.process import ExactSolverFailed, run_highs
from immunogap.planning.exact.program import AssignmentProgram
from immunogap.planning.nearby.budget import Effort
from immunogap.problem.arrays import Indices
from immunogap.problem.instance import Instance
from immunogap.problem.plan import LEFT_OUT
from immunogap.problem.rules import Limit

_NEGLIGIBLE = 1e-7  # of a row's largest weight; HiGHS refuses values that are much smaller
_FARTHEST = 1e9  # a least beyond this many of the largest weight is out of reach anyway


def least_overload(problem: Instance, soft: Collection[Limit], effort: Effort) -> Indices | None:
    """Only the `soft` limits may be broken.

    This is a suggestion, which the caller values exactly; so rounding and failure do no harm.
    """
    open_pairs, firsts = ~problem.forbidden.T, problem.first_places
    if problem.optional.any():
        open_pairs = np.column_stack([open_pairs, problem.optional])
    owners = np.repeat(firsts, problem.needs)
    program = AssignmentProgram(open_pairs, np.zeros(open_pairs.shape), owners, problem.agent_count)
    for agent in range(problem.agent_count):
        is_open, columns = program.open_pairs[:, agent], program.column_of[:, agent]
        for group in problem.apart:
            places = firsts[list(group)]
            program.add_row(columns[places], is_open[places], most=1)
        for first, *others in problem.together:
            for pair in (firsts[[first, other]] for other in others):
                program.add_row(columns[pair], is_open[pair] * [1, -1], least=0, most=0)
    for limit in problem.all_limits:
        _add_limit(program, limit, limit in soft)
    try:
        agents = run_highs(program, effort.safety_seconds, effort.cancel, nodes=effort.nodes).agents
    except ExactSolverFailed:
        return None
    return None if agents is None else np.where(agents == problem.agent_count, LEFT_OUT, agents)


def _add_limit(program: AssignmentProgram, limit: Limit, soft: bool) -> None:
    table = limit.weights * program.open_pairs.T[: len(limit.weights)]
    for agent, weights in enumerate(table):
        largest = float(weights.max() or table.max() or 1)
        tasks = np.flatnonzero(weights > _NEGLIGIBLE * largest)
        columns, values = program.column_of[tasks, agent], weights[tasks] / largest
        price = largest / (table.max() or 1)
        if weights.sum() > limit.most[agent]:
            program.add_row(
                np.append(columns, program.add_column(price)),
                np.append(values, -int(soft)),
                most=limit.most[agent] / largest,
            )
        if (least := min(float(limit.least[agent]) / largest, _FARTHEST)) > _NEGLIGIBLE:
            columns = np.append(columns, program.add_column(price))
            values = np.append(values, int(soft))
            if limit.if_used:
                columns = np.append(columns, program.in_use(agent))
                values, least = np.append(values, -least), 0
            program.add_row(columns, values, least=least)
