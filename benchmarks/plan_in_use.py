"""The complete contingency table, and tomorrow's replan, beside HiGHS's optima."""

import multiprocessing
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from statistics import mean

import numpy as np

import immunogap as ig
from benchmarks.common import CORES, header, row
from benchmarks.enhanced_set import sample_problems
from benchmarks.peers import run_highs
from benchmarks.planning import capped_optimum
from benchmarks.real_shapes import real_shaped
from immunogap.planning.nearby.budget import SearchBudget
from immunogap.planning.nearby.search import prepare, search_near
from immunogap.problem.matching import by_name, match_plan
from immunogap.problem.resizing import without_tasks

SEED = 300
_DISTANCES = [(5, 30, 0.75, False, 0.0), (8, 45, 0.85, True, 0.2), (10, 60, 0.88, False, 0.0)]
_SAMPLED_ROWS = 12


def _optimum(problem: ig.Instance, seconds: float = 30) -> float | None:
    return run_highs(problem, seconds, threads=1).objective


def _in_parallel(function, *arguments) -> list:
    with ProcessPoolExecutor(CORES, multiprocessing.get_context("spawn")) as pool:
        return list(pool.map(function, *arguments))


def _regrets(problems: list[ig.Instance], ours: list, optima: list) -> list[float]:
    """For the solvable cases; infinite where we have no plan."""
    return [
        np.inf if found is None else max(problem.sign * (found - best) / abs(best), 0)
        for problem, found, best in zip(problems, ours, optima, strict=True)
        if best is not None
    ]


def _table(problem: ig.Instance, sample: int | None = None) -> None:
    result = ig.solve(problem, seed=1, time_limit=2)
    started = time.perf_counter()
    table = ig.contingency_table(result, complete=True)
    seconds = time.perf_counter() - started
    checked = table[:: len(table) // sample] if sample else table
    changed = [entry.scenario.apply(problem) for entry in checked]
    ours = [entry.plan and entry.plan.objective for entry in checked]
    regrets = _regrets(changed, ours, _in_parallel(_optimum, changed, [10] * len(changed)))
    covered, answered, proved = (
        sum(bool(value) for value in values)
        for values in zip(
            *((e.fallback is not None, e.plan, e.is_proved) for e in table), strict=True
        )
    )
    figures = regrets.count(np.inf), f"{mean(regrets):.4%}", f"{max(regrets):.3%}", f"{seconds:.1f}"
    row(problem.name, len(table), covered, answered, proved, *figures)


def _table_header() -> None:
    counts = "Rows", "By the set", "Answered", "Proved", "Solvable but missed"
    header("Problem", *counts, "Mean regret", "Worst", "Seconds")


def tables() -> None:
    _table_header()
    for problem in sample_problems(3)[::3]:
        _table(problem)
    for seed, shape in enumerate(_DISTANCES, SEED):
        _table(real_shaped(*shape, seed))


def large() -> None:
    """HiGHS gets 10 s for each of a sample of the rows."""
    _table_header()
    _table(real_shaped(40, 400, 0.9, False, 0.0, SEED), _SAMPLED_ROWS)


def tomorrow() -> None:
    """Three tasks are new since yesterday's best plan, and two agents have lost a tenth."""
    shaped = (real_shaped(10, 60, 0.88, seed % 3 == 0, 0.0, seed) for seed in range(SEED, SEED + 6))
    cases, ours = [], []
    for problem in [*sample_problems(3)[-2:], *shaped]:
        yesterday = without_tasks(problem, problem.tasks[-3:])
        named = by_name(yesterday, ig.solve(yesterday, seed=1, time_limit=1).best)
        capacities = problem.capacities.copy()
        capacities[:2] = np.floor(0.9 * capacities[:2])
        today = problem.replace(capacities=capacities)
        plan = match_plan(today, named).plan
        for cap in (3, 6, 12):
            front = search_near(today, plan, SearchBudget(2), max_moves=cap).plans
            ours.append(front[-1].objective if front else None)
            cases.append((today, plan.assignment[:-3], cap))
    problems, *rest = zip(*cases, strict=True)
    regrets = _regrets(problems, ours, _in_parallel(capped_optimum, problems, *rest))
    header("Cases", "Solvable", "At the optimum", "Mean regret", "Worst")
    row(len(cases), len(regrets), regrets.count(0), f"{mean(regrets):.4%}", f"{max(regrets):.3%}")


if __name__ == "__main__":
    prepare()
    parts = {part.__name__: part for part in (tables, large, tomorrow)}
    for name in sys.argv[1:] or parts:
        parts[name]()
