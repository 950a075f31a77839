"""The paper's 600 runs beside its Table 3, and their time beside HiGHS's for the 60 proofs."""

import multiprocessing
import time
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from statistics import mean
from typing import NamedTuple

import immunogap as ig
from benchmarks.common import CORES, header, paper_problems, row
from benchmarks.peers import run_highs
from immunogap.paper.published import RUNS, published_results
from immunogap.problem.plan import mean_distance
from immunogap.run import load_method


class Outcome(NamedTuple):
    best: float
    set_size: int
    distance: float


def ten_runs(problem: ig.Instance, threads: int) -> list[Outcome]:
    params = published_results()[problem.name].params
    results = (ig.solve(problem, params, seed=k, threads=threads) for k in range(1, RUNS + 1))
    return [Outcome(r.best.objective, len(r.plans), mean_distance(r.plans)) for r in results]


def report(outcomes: dict[str, list[Outcome]]) -> None:
    paper = published_results()
    header("Problem", "Optimum", "Optimal runs", "paper", "Mean", "paper", "Set", "paper")
    for name, runs in outcomes.items():
        theirs, bests = paper[name], [run.best for run in runs]
        hits = bests.count(theirs.optimum), theirs.runs.count(theirs.optimum)
        means = f"{mean(bests):.1f}", f"{mean(theirs.runs):.1f}"
        row(name, f"{theirs.optimum:g}", *hits, *means, max(runs).set_size, theirs.solutions)

    header("", "Optimal runs", "Problems solved", "Mean shortfall", "Set / p, best run")
    sources = {
        "ImmunoGAP": {
            n: ([r.best for r in runs], max(runs).set_size) for n, runs in outcomes.items()
        },
        "Paper": {name: (paper[name].runs, paper[name].solutions) for name in outcomes},
    }
    for source, table in sources.items():
        gaps = [[1 - best / paper[n].optimum for best in bests] for n, (bests, _) in table.items()]
        share = mean(size / paper[name].params.population for name, (_, size) in table.items())
        solved = sum(0 in runs for runs in gaps)
        shortfall = f"{mean(map(mean, gaps)):.3%}"
        row(source, sum(runs.count(0) for runs in gaps), solved, shortfall, f"{share:.0%}")
    every = [(paper[name].params, run) for name, runs in outcomes.items() for run in runs]
    print(f"\nSet / p over all runs: {mean(r.set_size / p.population for p, r in every):.0%}")
    print(f"Mean distance in the set: {mean(run.distance for _, run in every):.1%}")


def main() -> None:
    problems = paper_problems()
    load_method("paper")
    started = time.perf_counter()
    in_turn = [ten_runs(problem, CORES) for problem in problems]
    in_turn_seconds = time.perf_counter() - started

    highs_seconds = sum(run_highs(problem).seconds for problem in problems)

    started = time.perf_counter()
    with ProcessPoolExecutor(CORES, multiprocessing.get_context("spawn")) as pool:
        side_by_side = list(pool.map(partial(ten_runs, threads=1), problems))
    side_by_side_seconds = time.perf_counter() - started
    if side_by_side != in_turn:
        raise SystemExit("The number of threads changed a result.")

    report({problem.name: runs for problem, runs in zip(problems, in_turn, strict=True)})
    header("Work", "Seconds", "Ratio to HiGHS")
    for work, seconds in {
        "HiGHS proves the 60 optima": highs_seconds,
        "600 runs, two at a time on one thread each": side_by_side_seconds,
        "600 runs, one at a time on two threads": in_turn_seconds,
    }.items():
        row(work, f"{seconds:.1f}", f"{seconds / highs_seconds:.2f}")


if __name__ == "__main__":
    main()
