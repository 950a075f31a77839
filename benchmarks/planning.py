"""How fast files open and scenarios are answered, and how good replanning is beside HiGHS."""

import csv
import multiprocessing
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from statistics import mean

import numpy as np

import immunogap as ig
from benchmarks.common import CORES, header, row
from benchmarks.enhanced_set import sample_problems
from benchmarks.highs_model import build_highs
from immunogap.formats.problems.writing import file_bytes
from immunogap.model.scaling import scale


def seconds_of(work: Callable[..., object], *arguments: object) -> float:
    started = time.perf_counter()
    work(*arguments)
    return time.perf_counter() - started


def decimal_problem(agents: int, tasks: int) -> ig.Instance:
    problem = ig.generate("C", agents, tasks, seed=1)
    costs = np.random.default_rng(1).integers(100, 10**6, (agents, tasks)) / 100
    return problem.replace(
        costs=costs, weights=problem.weights / 10, capacities=problem.capacities / 10
    )


def merely_split(path: Path) -> None:
    with path.open(encoding="utf-8-sig", newline="") as file:
        for _ in csv.reader(file, delimiter="," if path.suffix == ".csv" else " "):
            pass


def opening() -> None:
    header("File", "Seconds", "× the csv module's bare pass")
    with tempfile.TemporaryDirectory() as folder:
        for tasks in (1100, 11_000):
            for suffix in (".txt", ".csv"):
                path = Path(folder, f"310×{tasks}{suffix}")
                path.write_bytes(file_bytes(path, decimal_problem(310, tasks)))
                ours = seconds_of(ig.read_instances, path)
                row(path.name, f"{ours:.2f}", f"{ours / seconds_of(merely_split, path):.0f}")


def answering() -> None:
    params = ig.PaperParams(population=300, generations=20)
    result = ig.solve(decimal_problem(80, 1600), params, seed=1)
    pairs = list(enumerate(result.best.assignment))
    scenarios = [
        ig.Scenario(capacities={0: 20}, forbidden=pairs[:1], cancelled=[7, 8]),
        ig.Scenario(agents_out=[3], pinned=pairs[1:2] if pairs[1][1] != 3 else []),
        ig.Scenario(),
    ]
    slowest = max(seconds_of(ig.what_if, result, scenario) for scenario in scenarios)
    print(f"\nWhat if, {len(result.plans)} plans of 1,600 tasks: at most {1000 * slowest:.0f} ms")


def capped_optimum(changed: ig.Instance, homes: tuple[int, ...], cap: int) -> float | None:
    """Tasks beyond the homes are new, and placing them is no move."""
    scaled = scale(changed)
    highs, (tasks, agents) = build_highs(scaled.model), np.nonzero(scaled.model.allowed)
    is_away = (tasks < len(homes)) & (agents != np.array(homes).take(tasks, mode="clip"))
    away = np.flatnonzero(is_away).astype(np.int32)
    highs.addRow(0, cap, len(away), away, np.ones(len(away)))
    highs.run()
    cost = highs.getInfo().objective_function_value
    return scaled.objective(round(cost)) if np.isfinite(cost) else None


def replanning() -> None:
    cases, ours = [], []
    for problem in sample_problems(2):
        result = ig.solve(problem, seed=1, time_limit=1)
        homes = result.best.assignment
        for scenario in (
            ig.Scenario(forbidden=list(enumerate(homes))[:2]),
            ig.Scenario(capacities={1: problem.capacities[1] * 7 // 10}),
            ig.Scenario(agents_out=[2]),
        ):
            for cap in (5, 10):
                options = ig.replan(result, scenario, max_moves=cap, time_limit=1, threads=CORES)
                ours.append(options[-1].plan.objective if options else None)
                cases.append((scenario.apply(problem), homes, cap))
    with ProcessPoolExecutor(CORES, multiprocessing.get_context("spawn")) as pool:
        optima = list(pool.map(capped_optimum, *zip(*cases, strict=True)))
    header("Cap", "Solvable cases", "Found", "Optimal", "Mean shortfall")
    for cap in (5, 10):
        pairs = [
            (o, best)
            for o, best, c in zip(ours, optima, cases, strict=True)
            if best and c[2] == cap
        ]
        gaps = [1 - found / best for found, best in pairs if found]
        row(cap, len(pairs), len(gaps), gaps.count(0), f"{mean(gaps):.3%}")


if __name__ == "__main__":
    opening()
    answering()
    replanning()
