"""General solvers to compare with. Their times include building the model."""

import time
from typing import NamedTuple

import immunogap as ig
from benchmarks.common import CORES
from immunogap.problem.checking import evaluate
from immunogap.problem.highs_model import build_highs, highs_assignment
from immunogap.problem.scaling import scale


class Answer(NamedTuple):
    objective: float | None
    seconds: float


def run_highs(
    problem: ig.Instance, time_limit: float | None = None, target: float | None = None
) -> Answer:
    started = time.perf_counter()
    scaled = scale(problem)
    highs = build_highs(scaled.model)
    highs.setOptionValue("threads", CORES)
    if time_limit is not None:
        highs.setOptionValue("time_limit", time_limit - (time.perf_counter() - started))
    if target is not None:
        highs.setOptionValue("objective_target", target * scaled.cost_factor + 0.5)
    highs.run()
    seconds = time.perf_counter() - started
    assignment = highs_assignment(highs, scaled.model)
    plans = [] if assignment is None else evaluate(problem, scaled.assignments(assignment))
    return Answer(next((plan.objective for plan in plans if plan.feasible), None), seconds)
