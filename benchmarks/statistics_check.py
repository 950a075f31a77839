"""How often the comparison of configurations raises a false alarm, and finds a true difference."""

import argparse
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

import immunogap as ig
from benchmarks.common import header, row
from immunogap.experiments.analysis.comparison import Comparison, Finding
from immunogap.experiments.analysis.results import Results
from immunogap.experiments.design.definition import Configuration
from immunogap.experiments.running.trial import Trial
from immunogap.problem.arrays import Floats

Shape = tuple[int, int, int]
"""Problems, configurations, runs."""
Draw = Callable[[np.random.Generator, Shape], Floats]
"""The cost of each run: infinite for no plan, and NaN for one not yet done."""


def untied(rng: np.random.Generator, shape: Shape) -> Floats:
    return rng.normal(size=shape)


def mostly_optimal(rng: np.random.Generator, shape: Shape) -> Floats:
    return rng.geometric(0.8, shape).astype(float)


def often_no_plan(rng: np.random.Generator, shape: Shape) -> Floats:
    return np.where(rng.random(shape) < 0.5, np.inf, untied(rng, shape))


def half_finished(rng: np.random.Generator, shape: Shape) -> Floats:
    done = rng.integers(shape[2] + 1, size=(*shape[:2], 1))
    return np.where(np.arange(shape[2]) < done, untied(rng, shape).round(), np.nan)


def lucky_seeds(rng: np.random.Generator, shape: Shape) -> Floats:
    """On each problem, a seed is as lucky for one configuration as for the next."""
    return untied(rng, shape) + 0.5 * untied(rng, (shape[0], 1, shape[2]))


def half_ahead(rng: np.random.Generator, shape: Shape, by: float) -> Floats:
    costs = untied(rng, shape)
    costs[:, : shape[1] // 2] -= by
    return costs


EQUAL: list[tuple[str, Draw, Shape]] = [
    ("No ties", untied, (6, 6, 10)),
    ("No ties", untied, (6, 2, 10)),
    ("No ties", untied, (1, 2, 30)),
    ("Few runs", untied, (1, 2, 4)),
    ("Few runs", untied, (6, 3, 2)),
    ("Few runs", untied, (30, 2, 1)),
    ("80% of runs tied", mostly_optimal, (6, 6, 10)),
    ("80% of runs tied", mostly_optimal, (6, 2, 10)),
    ("80% of runs tied", mostly_optimal, (1, 2, 30)),
    ("80% of runs tied, few runs", mostly_optimal, (6, 2, 3)),
    ("Half find no plan", often_no_plan, (6, 2, 10)),
    ("Half finished", half_finished, (6, 3, 10)),
    ("Lucky seeds", lucky_seeds, (6, 2, 10)),
]
UNEQUAL: list[tuple[str, Draw, Shape]] = [
    ("Every run ahead", partial(half_ahead, by=100), (6, 6, 10)),
    ("Ahead by 1 σ", partial(half_ahead, by=1), (6, 6, 10)),
    ("Ahead by 0.5 σ", partial(half_ahead, by=0.5), (6, 2, 10)),
]


def comparisons(draw: Draw, shape: Shape, repeats: int) -> Iterator[Comparison]:
    problems, configurations, runs = shape
    experiment = ig.Experiment(
        [ig.Instance([[cost]], [1], [1]) for cost in range(problems)],
        [Configuration(str(place), ig.PaperParams()) for place in range(configurations)],
        range(runs),
    )
    runs_named = [
        (j.number, j.problem.name, j.configuration.label, j.seed) for j in experiment.jobs()
    ]
    rng = np.random.default_rng(1)
    for _ in range(repeats):
        trials = [
            Trial(*run, "", None if cost == np.inf else cost, None, None, 0, 0, 0, None, ())
            for run, cost in zip(runs_named, draw(rng, shape).ravel().tolist(), strict=True)
            if not np.isnan(cost)
        ]
        yield Comparison(Results(experiment, trials))


def false_alarms(draw: Draw, shape: Shape, repeats: int) -> tuple[float, float]:
    """The share of experiments with any significant pair: overall, and on some one problem."""

    def alarm(findings: list[Finding]) -> bool:
        return any(finding.significant for finding in findings)

    alarms = [(alarm(c.overall), alarm(c.by_problem)) for c in comparisons(draw, shape, repeats)]
    overall, by_problem = np.mean(alarms, axis=0).tolist()
    return overall, by_problem


def power(draw: Draw, shape: Shape, repeats: int) -> float:
    """The share of experiments in which each of the first half beats each of the second."""
    labels, half = [str(place) for place in range(shape[1])], shape[1] // 2
    found = sum(
        all(set(labels[half:]) <= set(comparison.beaten_by(label)) for label in labels[:half])
        for comparison in comparisons(draw, shape, repeats)
    )
    return found / repeats


def real_runs(problems: int, seeds: int) -> Draw:
    """Deals out one configuration's real runs. A seed goes to the same side on every problem."""
    costs = np.full((problems, seeds), np.inf)
    for place in range(problems):
        problem = ig.generate("paper", 5, 30, seed=place)
        for seed in range(seeds):
            run = ig.Run(problem, ig.PaperParams(generations=5), seed=seed, threads=1)
            if best := run.finish().best:
                costs[place, seed] = problem.sign * best.objective
    return lambda rng, shape: costs[:, rng.choice(seeds, shape[1:], replace=False)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=2000, help="experiments a row")
    repeats = parser.parse_args().repeats
    design = "Problems × configurations × runs"
    header("Equal configurations", design, "False alarms overall", "On some problem")
    for title, draw, shape in [*EQUAL, ("Real runs", real_runs(6, 200), (6, 2, 10))]:
        rates = false_alarms(draw, shape, repeats)
        row(title, " × ".join(map(str, shape)), *(f"{rate:.1%}" for rate in rates))
    header("Half of the configurations better", design, "All such pairs found")
    for title, draw, shape in UNEQUAL:
        row(title, " × ".join(map(str, shape)), f"{power(draw, shape, repeats):.1%}")


if __name__ == "__main__":
    main()
