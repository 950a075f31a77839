"""Asks HiGHS for the assignment that keeps the groups, and is least outside the limits in all."""

from collections.abc import Collection, Iterator

import numpy as np

from immunogap.model.lowering import lower
from immunogap.model.program import LimitEnd, program_of
from immunogap.planning.exact.process import ExactSolverFailed, run_highs
from immunogap.planning.nearby.budget import SearchBudget
from immunogap.problem.arrays import Floats, Indices
from immunogap.problem.instance import Instance
from immunogap.problem.plan import LEFT_OUT
from immunogap.problem.rules.limit import Limit

_NEGLIGIBLE = 1e-7  # HiGHS refuses values that are a much smaller share of a row's largest
_FARTHEST = 1e9  # a least beyond this many of the largest weight is out of reach anyway


def least_overload(
    problem: Instance, soft: Collection[Limit], budget: SearchBudget
) -> Indices | None:
    """Suggest an assignment of a problem without costs that breaks only the `soft` limits.

    The caller values it exactly, so rounding and failure do no harm.
    """

    def ends_of(limit: Limit, table: Floats) -> Iterator[LimitEnd]:
        heaviest = table.max() or 1
        for agent, weights in enumerate(table):
            largest = float(weights.max() or heaviest)
            values = np.where(weights > _NEGLIGIBLE * largest, weights / largest, 0)
            price = largest / heaviest if limit in soft else None
            if weights.sum() > limit.most[agent]:
                yield LimitEnd(agent, "most", values, limit.most[agent] / largest, price)
            if (least := min(float(limit.least[agent]) / largest, _FARTHEST)) > _NEGLIGIBLE:
                yield LimitEnd(agent, "least", values, least, price)

    program = program_of(lower(problem), ends_of)
    try:
        agents = run_highs(program, budget.safety_seconds, budget.cancel, nodes=budget.nodes).agents
    except ExactSolverFailed:
        return None
    return None if agents is None else np.where(agents == problem.agent_count, LEFT_OUT, agents)
