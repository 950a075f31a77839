"""Checks a result with the exact solver HiGHS.

HiGHS solves a relaxation, and each of its solutions is valued exactly. If one turns out to
break a limit, or to cost more than the relaxation said, it is ruled out and HiGHS solves again.
"""

import math
import threading
import time
from dataclasses import replace
from fractions import Fraction

import numpy as np

from immunogap.language import tr
from immunogap.model.scaling import scale
from immunogap.planning.exact.process import Answer, ExactSolverFailed, run_highs
from immunogap.planning.exact.relaxation import Relaxation
from immunogap.problem.arrays import Flags
from immunogap.problem.checking import evaluate, exact_cost
from immunogap.problem.feasibility import no_plan_reason, plain_infeasibility
from immunogap.problem.rules.limits import Breach, breaches, limits_of
from immunogap.runs.result import EXACT_SOLVER, Result
from immunogap.validation import require_positive

DEFAULT_CHECK_SECONDS = 30.0

_MOST_NEAR_TIES = 20  # plans that the relaxation cannot tell from the best; there may be millions


def certify(
    result: Result,
    *,
    time_limit: float = DEFAULT_CHECK_SECONDS,
    cancel: threading.Event | None = None,
) -> Result:
    """Return the result with what HiGHS adds to it: a proof, a bound or a better plan."""
    require_positive("time_limit", time_limit)
    if result.status in ("optimal", "infeasible"):
        return result
    if reason := plain_infeasibility(result.problem):
        return replace(result, status="infeasible", reason=reason, bound=None)
    check, deadline = _Check(result), time.monotonic() + time_limit
    while (seconds := deadline - time.monotonic()) > 0 and check.solve_again(seconds, cancel):
        pass
    return check.conclusion()


class _Check:
    """The state of one check. Its costs are exact, and are the objective times its sign."""

    def __init__(self, result: Result) -> None:
        self._result, self._problem, self._best = result, result.problem, result.best
        self._scaled = scale(self._problem)
        self._cost = exact_cost(self._problem, self._best) if self._best else None
        self._bound: Fraction | float = -math.inf
        self._excluded: list[tuple[Flags, Flags]] = []
        self._near_ties = 0

    def solve_again(self, seconds: float, cancel: threading.Event | None) -> bool:
        """Solve the relaxation once, and say whether another round could prove more."""
        relaxation = Relaxation(self._scaled, self._cost)
        for pairs in self._excluded:
            relaxation.program.exclude(*pairs)
        start = None
        if self._best and not self._near_ties:
            start = self._scaled.model_agents(self._best.assignment)
        answer = run_highs(relaxation.program, seconds, cancel, start)
        if start is not None and answer.bound == math.inf:
            raise ExactSolverFailed(tr("it rejected a valid plan"))
        self._take(answer, relaxation)
        return answer.finished and not self._proved and self._near_ties <= _MOST_NEAR_TIES

    def conclusion(self) -> Result:
        result, best, sign = self._result, self._best, self._problem.sign
        if best is None and self._proved:
            reason = tr("{reason} HiGHS proved this.", reason=no_plan_reason(self._problem))
            return replace(result, status="infeasible", reason=reason, bound=None)
        plans = result.plans
        if best and best is not result.best:  # it may be in the set, behind a near tie
            plans = [best, *(plan for plan in plans if plan.assignment != best.assignment)]
        if best and self._proved:
            return replace(result, plans=plans, status="optimal", bound=best.objective)
        known = -math.inf if result.bound is None else sign * result.bound
        least = max(float(self._bound), known)
        bound = sign * least + 0.0 if math.isfinite(least) else None
        return replace(
            result, plans=plans, bound=bound, status="feasible" if best else "none_found"
        )

    @property
    def _proved(self) -> bool:
        return self._bound >= (math.inf if self._cost is None else self._cost)

    def _take(self, answer: Answer, relaxation: Relaxation) -> None:
        finite = math.isfinite(answer.bound)
        bound = relaxation.least_cost(answer.bound) if finite else answer.bound
        self._bound = max(self._bound, bound)
        if (agents := answer.agents) is None:
            return
        (plan,) = evaluate(self._problem, self._scaled.assignments(agents))
        held = relaxation.program.pairs_of(agents)
        self._excluded += [self._cut(held, breach) for breach in breaches(self._problem, plan)]
        if plan.feasible:
            real = np.arange(held.shape[1]) < self._problem.agent_count
            # Only a task with an empty place could gain an agent and keep those it has.
            unfilled = np.any(held & ~real, axis=1, keepdims=True)
            self._excluded.append((held & real, ~held & real & unfilled))
            self._near_ties += 1
            cost = exact_cost(self._problem, plan)
            if self._cost is None or cost < self._cost:
                self._best, self._cost = replace(plan, found_by=EXACT_SOLVER), cost

    def _cut(self, held: Flags, breach: Breach) -> tuple[Flags, Flags]:
        """Return pairs to have, and pairs to lack, that together always break this limit."""
        limit, agent = limits_of(self._problem)[breach.limit], breach.agent
        counting, having = np.zeros_like(held), np.zeros_like(held)
        counting[self._scaled.model_tasks[limit.weights[agent] > 0], agent] = True
        if breach.excess > 0:
            return held & counting, np.zeros_like(held)
        # Below a least, only another task helps; with `if_used`, so does having none.
        having[held[:, agent].argmax(), agent] = limit.if_used
        return having, counting & ~held
