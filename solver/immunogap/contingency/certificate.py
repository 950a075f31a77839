"""Checks a result with the exact solver HiGHS."""

import math
import threading
from dataclasses import replace

import numpy as np

from immunogap.language import tr
from immunogap.problem.checking import evaluate
from immunogap.problem.plan import LEFT_OUT
from immunogap.problem.scaling import scale
from immunogap.result import Result, Status
from immunogap.validation import require_positive

EXACT_SOLVER = "HiGHS"
DEFAULT_CHECK_SECONDS = 30.0


def certify(
    result: Result,
    *,
    time_limit: float = DEFAULT_CHECK_SECONDS,
    cancel: threading.Event | None = None,
) -> Result:
    """The result with what HiGHS adds, starting from its best plan: a proof, a bound or a plan."""
    from immunogap.problem import highs_model  # only those who ask pay for importing HiGHS

    require_positive("time_limit", time_limit)
    if result.status in ("optimal", "infeasible"):
        return result
    problem, scaled = result.problem, scale(result.problem)
    model = scaled.model._replace(capacities=scaled.roomy_capacities)
    highs = highs_model.build_highs(model)
    if result.best:
        agents = np.array(result.best.assignment)
        highs_model.start_from(
            highs, model, np.where(agents == LEFT_OUT, model.real_agents, agents)
        )
    if not highs_model.run_highs(highs, time_limit, cancel):
        return result
    if highs_model.proved_infeasible(highs) and not result.plans:
        reason = tr("HiGHS proved that the capacities cannot hold all the tasks.")
        return replace(result, status="infeasible", reason=reason, bound=None)

    sign, plans = problem.sign, result.plans
    found = highs_model.highs_assignment(highs, model)
    for plan in [] if found is None else evaluate(problem, scaled.assignments(found)):
        if plan.feasible and (not plans or sign * plan.objective < sign * plans[0].objective):
            plans = [replace(plan, found_by=EXACT_SOLVER), *plans]
    bounds = [] if result.bound is None else [result.bound]
    if math.isfinite(least := highs.getInfo().mip_dual_bound):
        # Costs are whole here; the margin is for HiGHS's own tolerances.
        bounds.append(scaled.objective(math.ceil(least - min(1e-6 * max(abs(least), 1), 0.5))))
    bound = max(bounds, key=lambda value: sign * value, default=None)
    if not plans:
        return replace(result, bound=bound)
    closed = bound is not None and sign * bound >= sign * plans[0].objective
    status: Status = "optimal" if closed and scaled.costs_exact else "feasible"
    return replace(
        result, plans=plans, bound=plans[0].objective if closed else bound, status=status
    )
