"""The set after 3 s on problems of 30–60 tasks, and how it fares when something breaks."""

import multiprocessing
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from statistics import mean

import numpy as np

import immunogap as ig
from benchmarks.common import CORES, header, paper_problems, row
from benchmarks.peers import run_highs
from benchmarks.real_shapes import real_shaped
from immunogap.problem.checking import evaluate
from immunogap.problem.plan import assignment_matrix, mean_distance

PAIR, CUT = "a pair of the best plan", "20% of an agent's capacity"
REAL_SHAPES = [
    (5, 30, 0.85, False, 0.0),
    (8, 40, 0.90, True, 0.2),
    (6, 50, 0.93, False, 0.2),
    (6, 60, 0.85, True, 0.0),
]


def sample_problems(place: int) -> list[ig.Instance]:
    """One from each of the eight files whose problems have 30 to 60 tasks."""
    return [problem for problem in paper_problems()[place::5] if problem.task_count >= 30]


def disrupted(result: ig.Result) -> Iterator[tuple[str, ig.Instance]]:
    problem = result.problem
    for task, agent in enumerate(result.best.assignment):
        forbidden = problem.forbidden.copy()
        forbidden[agent, task] = True
        yield PAIR, problem.replace(forbidden=forbidden)
    for agent in range(problem.agent_count):
        kept = np.where(np.arange(problem.agent_count) == agent, 4, 5)
        yield CUT, problem.replace(capacities=problem.capacities * kept / 5)


def best_survivor(result: ig.Result, changed: ig.Instance) -> float | None:
    plans = evaluate(changed, assignment_matrix(result.plans))
    return next((plan.objective for plan in plans if plan.feasible), None)


def measure(problems: list[ig.Instance]) -> None:
    results = [ig.solve(p, seed=1, threads=CORES, time_limit=3) for p in problems]
    header("Problem", "Plans", "Mean shortfall", "Mean distance")
    figures = []
    for result in results:
        optimum = run_highs(result.problem).objective
        shortfall = abs(1 - mean(plan.objective for plan in result.plans) / optimum)
        figures.append((len(result.plans), shortfall, mean_distance(result.plans)))
        row(result.problem.name, figures[-1][0], f"{shortfall:.2%}", f"{figures[-1][2]:.1%}")
    plans, shortfall, distance = np.mean(figures, axis=0)
    row("Mean", f"{plans:.0f}", f"{shortfall:.2%}", f"{distance:.1%}")

    cases = [(result, *case) for result in results for case in disrupted(result)]
    with ProcessPoolExecutor(CORES, multiprocessing.get_context("spawn")) as pool:
        optima = list(pool.map(run_highs, [changed for _, _, changed in cases]))
    header("Lost", "Solvable cases", "Some plan fits", "Mean shortfall from the new optimum")
    for kind in (PAIR, CUT):
        solvable = [
            (best_survivor(result, changed), optimum.objective)
            for (result, case_kind, changed), optimum in zip(cases, optima, strict=True)
            if case_kind == kind and optimum.objective is not None
        ]
        regrets = [abs(1 - ours / optimum) for ours, optimum in solvable if ours is not None]
        row(kind, len(solvable), f"{len(regrets) / len(solvable):.1%}", f"{mean(regrets):.3%}")


def main() -> None:
    # The defaults were tuned on the first problem of each file, and on other seeds.
    measure(sample_problems(1))
    measure([real_shaped(*shape, seed) for seed, shape in enumerate(REAL_SHAPES, 101)])


if __name__ == "__main__":
    main()
