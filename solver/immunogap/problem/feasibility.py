"""Quick proofs that a problem has no plan."""

import numpy as np

from immunogap.language import number_text, tr
from immunogap.problem.checking import exact_sum
from immunogap.problem.instance import Instance

_NAMES_SHOWN = 8


def plain_infeasibility(problem: Instance) -> str | None:
    """Why no plan can exist, if a simple count shows it; otherwise None."""
    fits = ~problem.forbidden & (problem.weights <= problem.capacities[:, None])
    required = ~problem.optional
    homeless = [problem.tasks[task] for task in np.flatnonzero(required & ~fits.any(axis=0))]
    if homeless:
        names = ", ".join(homeless[:_NAMES_SHOWN]) + (", …" * (len(homeless) > _NAMES_SHOWN))
        return tr("No agent is allowed and large enough for these tasks: {names}.", names=names)
    demand = exact_sum(np.where(fits, problem.weights, np.inf).min(axis=0)[required])
    supply = exact_sum(problem.capacities)
    if demand > supply:
        return tr(
            "Even at their lightest the tasks need {demand} in all, "
            "and the capacities add up to only {supply}.",
            demand=number_text(float(demand)),
            supply=number_text(float(supply)),
        )
    return None
