"""The four rivals on gap1–12 after 1 s, and the sets of all six methods in equal time."""

from pathlib import Path
from statistics import mean
from tempfile import TemporaryDirectory

import immunogap as ig
from benchmarks.common import CORES, header, paper_problems, row
from immunogap.experiments.analysis.results import Results
from immunogap.experiments.presets.rivals import rivals_experiment
from immunogap.methods.registry import METHODS, load_method

RIVALS = "genetic", "annealing", "tabu", "ants"
PROBLEMS_A_FILE = 5


def results_of(experiment: ig.Experiment) -> Results:
    with TemporaryDirectory() as folder:
        trials = ig.run_experiment(experiment, Path(folder, "runs.csv"), workers=CORES)
    return Results(experiment, trials)


def best_plans(problems: list[ig.Instance]) -> None:
    """The first problem of each file was open to tuning, so the other 48 are reported apart."""
    made = [each for name in RIVALS for each in ig.configurations(name, time_limit=1)]
    results = results_of(ig.Experiment(problems, made, [1]))
    header("Method", "Mean gap, all 60", "The 12 first", "The 48 others", "Worst", "Optima of 60")
    for method, configuration in zip(RIVALS, made, strict=True):
        trials = [results.of(name, configuration.label)[0] for name in results.names]
        gaps = [results.gap(trial.instance, trial.best) for trial in trials]
        others = [gap for place, gap in enumerate(gaps) if place % PROBLEMS_A_FILE]
        figures = mean(gaps), mean(gaps[::PROBLEMS_A_FILE]), mean(others), max(gaps)
        row(method, *(f"{figure:.3f}%" for figure in figures), gaps.count(0))


def sets(problems: list[ig.Instance]) -> None:
    """The preset, on the second problem of each file."""
    titles, *rows = results_of(rivals_experiment(problems[1::PROBLEMS_A_FILE])).sets().text_rows()
    header(*titles)
    for cells in rows:
        row(*cells)


def main() -> None:
    problems = paper_problems()
    for name in METHODS:
        load_method(name)  # so that no timed run shares the cores with a compiler
    best_plans(problems)
    sets(problems)


if __name__ == "__main__":
    main()
