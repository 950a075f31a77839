"""Quick searches around a plan in use, for where many questions must each be answered at once."""

import threading
import time
from collections.abc import Sequence

import numpy as np

from immunogap.methods.compiled.ahead import COMPILERS
from immunogap.methods.compiled.workers import Workers
from immunogap.methods.enhanced.params import EnhancedParams
from immunogap.methods.registry import load_method, warm_ups_of
from immunogap.planning.fallbacks import pareto_front
from immunogap.problem.instance import Instance
from immunogap.problem.plan import Plan
from immunogap.runs.result import Result
from immunogap.runs.run import Run

PLANNING_WARM_UPS = (
    *warm_ups_of(EnhancedParams.method),
    "immunogap.planning.nearby.front_search:compile_annealing",
)


def prepare() -> None:
    """Compile or load the kernels, so that no time limit is spent on that."""
    from immunogap.planning.nearby.front_search import compile_annealing  # imports numba

    COMPILERS.wait_for(PLANNING_WARM_UPS)
    load_method(EnhancedParams.method)
    compile_annealing()


def best_plan(
    problem: Instance,
    seconds: float,
    cancel: threading.Event | None,
    seed: int = 1,
    threads: int | None = 1,
) -> Result:
    """It ends early if it proves its answer."""
    params = EnhancedParams(plans=1)
    return Run(
        problem, params, seed=seed, threads=threads, time_limit=seconds, cancel=cancel
    ).finish()


def near_plans(
    problem: Instance,
    homes: np.ndarray,
    most_moves: int,
    seconds: float,
    cancel: threading.Event | None,
    starts: Sequence[np.ndarray] = (),
    seed: int = 1,
) -> list[Plan]:
    """By annealing on one thread: from the fewest moves to the most, each better than the last."""
    from immunogap.planning.nearby.front_search import FrontSearch

    workers = Workers(1, cancel)
    search = FrontSearch(problem, homes, workers)
    workers.deadline = time.perf_counter() + seconds
    found = search.run(list(starts), min(most_moves, problem.task_count), seed)
    return pareto_front(problem, homes, [*starts, *found], most_moves)
