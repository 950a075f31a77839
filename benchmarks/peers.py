"""General solvers to compare with. Their times include building the model."""

import pickle
import subprocess
import sys
import time
from typing import NamedTuple

import immunogap as ig
from benchmarks.common import CORES
from benchmarks.highs_model import build_highs, highs_assignment
from immunogap.model.scaling import ScaledProblem, scale
from immunogap.problem.arrays import Indices
from immunogap.problem.checking import evaluate
from immunogap.problem.digest import added_rules

CP_SAT_WORKERS = 8
"""CP-SAT runs its full portfolio only with this many, even where they must share fewer cores."""


class Answer(NamedTuple):
    objective: float | None
    seconds: float
    bound: float | None = None


def run_highs(
    problem: ig.Instance,
    time_limit: float | None = None,
    target: float | None = None,
    threads: int = CORES,
) -> Answer:
    started = time.perf_counter()
    scaled = scale(problem)
    unit = _cost_unit(scaled)
    highs = build_highs(scaled.model, unit)
    highs.setOptionValue("threads", threads)
    if time_limit is not None:
        highs.setOptionValue("time_limit", max(time_limit - (time.perf_counter() - started), 0.0))
    if target is not None:
        highs.setOptionValue("objective_target", (target * scaled.cost_factor + 0.5) / unit)
    highs.run()
    seconds = time.perf_counter() - started
    answer = _checked(problem, scaled, highs_assignment(highs, scaled.model), seconds)
    return answer._replace(bound=scaled.objective(highs.getInfo().mip_dual_bound * unit))


def _cost_unit(scaled: ScaledProblem) -> float:
    """Long decimals scale to about 1e13, where HiGHS stalls on the reviewers' linear program."""
    has_rules = added_rules(scaled.problem) - {"forbidden", "penalties"}
    return abs(scaled.cost_factor) if has_rules and not scaled.costs_exact else 1


def run_cp_sat(problem: ig.Instance, time_limit: float, target: float | None = None) -> Answer:
    """In a process of its own, since OR-Tools carries another HiGHS that clashes with highspy."""
    scaled = scale(problem)
    goal = None if target is None else round(target * scaled.cost_factor)
    question = pickle.dumps((scaled.model, time_limit, goal, CP_SAT_WORKERS))
    answer = subprocess.check_output([sys.executable, "-m", "benchmarks.cp_sat"], input=question)
    assignment, seconds = pickle.loads(answer)
    return _checked(problem, scaled, assignment, seconds)


def _checked(
    problem: ig.Instance, scaled: ScaledProblem, assignment: Indices | None, seconds: float
) -> Answer:
    plans = [] if assignment is None else evaluate(problem, scaled.assignments(assignment))
    return Answer(next((plan.objective for plan in plans if plan.feasible), None), seconds)


def linear_bound(problem: ig.Instance) -> float:
    scaled = scale(problem)
    highs = build_highs(scaled.model)
    highs.setOptionValue("solve_relaxation", True)
    highs.run()
    return scaled.objective(highs.getInfo().objective_function_value)
