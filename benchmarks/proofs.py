"""How soon the enhanced method proves an optimum, which it is not told."""

import math
import sys
import time

import numpy as np
from scipy.optimize import linear_sum_assignment

import immunogap as ig
from benchmarks.common import CORES, header, paper_problems, public_problem, row
from benchmarks.peers import run_highs
from immunogap.methods.registry import load_method

SIZES = ("05100", "05200", "10100", "10200", "10400", "20100", "20200")


def prove(problem: ig.Instance) -> tuple[ig.Result, float]:
    started = time.perf_counter()
    result = ig.solve(problem, ig.EnhancedParams(plans=1), seed=1, threads=CORES, time_limit=10)
    return result, time.perf_counter() - started


def seconds_with_default_set(problem: ig.Instance) -> float:
    """Until the proof, which comes before the set of a hundred plans is complete."""
    started, run = time.perf_counter(), ig.Run(problem, seed=1, threads=CORES)
    while not run.finished and run.snapshot().status != "optimal":
        run.step()
    return time.perf_counter() - started if run.snapshot().status == "optimal" else math.inf


def small() -> None:
    runs = [prove(problem) for problem in paper_problems()]
    highs = sum(run_highs(problem).seconds for problem in paper_problems())
    proved, seconds = sum(r.status == "optimal" for r, _ in runs), sum(s for _, s in runs)
    with_set = sum(map(seconds_with_default_set, paper_problems()))
    to_end = sum(ig.solve(problem, seed=1, threads=CORES).seconds for problem in paper_problems())
    header("gap1–12 proved", "One plan", "100 plans", "Their whole runs", "HiGHS")
    row(proved, *(f"{each:.2f}" for each in (seconds, with_set, to_end, highs)))


def medium() -> None:
    header("Problem", "Status", "Best", "Seconds")
    for name in [*(kind + size for kind in "ce" for size in SIZES), "d05100"]:
        result, seconds = prove(public_problem(name))
        row(name, result.status, f"{result.best.objective:g}", f"{seconds:.2f}")


def flows() -> None:
    """SciPy gets a column for each place, and its time leaves out making that table."""
    random = np.random.default_rng(1)
    header("Equal weights", "Status", "Seconds", "SciPy", "Ratio")
    for agents, tasks, places in ((1000, 1000, 1), (60, 2000, 35)):
        costs = random.integers(1, 10_000, (agents, tasks))
        problem = ig.Instance(costs, np.ones(tasks), np.full(agents, places))
        table, ours, theirs = np.repeat(costs, places, axis=0).T.astype(float), [], []
        for _ in range(5):
            result, seconds = prove(problem)
            started = time.perf_counter()
            chosen = linear_sum_assignment(table)
            ours, theirs = [*ours, seconds], [*theirs, time.perf_counter() - started]
        assert result.best.objective == table[chosen].sum()
        times = np.median(ours), np.median(theirs), np.median(ours) / np.median(theirs)
        row(f"{agents}×{tasks}", result.status, *(f"{value:.3f}" for value in times))


if __name__ == "__main__":
    load_method("enhanced")
    parts = {part.__name__: part for part in (small, medium, flows)}
    for name in sys.argv[1:] or parts:
        parts[name]()
