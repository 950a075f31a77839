"""A problem's limits as the window shows them."""

import numpy as np

from immunogap import Instance
from immunogap.problem import LEFT_OUT, Floats, Indices


def may_stay_unused(problem: Instance) -> bool:
    """Return whether it matters if an agent has any task at all."""
    return bool(problem.fixed_costs.any()) or any(limit.if_used for limit in problem.limits)


def fullness(problem: Instance, assignments: Indices) -> Floats:
    """Return each load as a share of its most, by plan, limit and agent. It is only for display."""
    plans, places = np.nonzero(assignments != LEFT_OUT)
    agents, shape = assignments[plans, places], (len(assignments), problem.agent_count)
    bins, limits = plans * problem.agent_count + agents, problem.all_limits
    loads = [
        np.bincount(bins, limit.weights[agents, places], shape[0] * shape[1]).reshape(shape)
        for limit in limits
    ]
    with np.errstate(divide="ignore", invalid="ignore"):
        shares = np.stack(loads, axis=1) / [limit.most for limit in limits]
    return np.array(np.nan_to_num(shares, posinf=np.inf))
