"""The paper's 600 runs beside its Table 3, and their time beside HiGHS's for the 60 proofs."""

import tempfile
import time
from pathlib import Path
from statistics import mean

import immunogap as ig
from benchmarks.common import CORES, header, public_folder, row
from benchmarks.peers import run_highs
from immunogap.experiments.analysis.results import Results
from immunogap.experiments.design.published import published_results
from immunogap.experiments.presets.paper import paper_experiment, paper_verdict, table_3, table_4
from immunogap.methods.registry import load_method


def timed(experiment: ig.Experiment, workers: int) -> tuple[Results, float]:
    with tempfile.TemporaryDirectory() as folder:
        started = time.perf_counter()
        trials = ig.run_experiment(experiment, Path(folder, "runs.csv"), workers=workers)
        return Results(experiment, trials), time.perf_counter() - started


def report(results: Results) -> None:
    titles, *rows = table_3(results).text_rows()
    header(*titles)
    for cells in rows:
        row(*cells)
    paper, trials, sets = published_results(), results.trials, table_4(results).rows
    print(f"\n{paper_verdict(results)}")
    header("", "ImmunoGAP", "Paper")
    theirs = mean(1 - best / entry.optimum for entry in paper.values() for best in entry.runs)
    row("Mean shortfall", f"{mean(trial.gap for trial in trials):.3%}", f"{theirs:.3%}")
    row(
        "Set / p, best run", *(f"{mean(cells[c] / cells[2] for cells in sets):.0%}" for c in (4, 6))
    )
    share = mean(trial.set_size / paper[trial.instance].params.population for trial in trials)
    row("Set / p, all runs", f"{share:.0%}", "")
    row("Mean distance", f"{mean(trial.mean_distance for trial in trials):.1%}", "")


def main() -> None:
    experiment = paper_experiment([public_folder() / "orlib"])
    load_method("paper")
    results, two = timed(experiment, CORES)
    highs = sum(run_highs(problem).seconds for problem in experiment.problems)
    _, one = timed(experiment, 1)
    report(results)
    header("Work", "Seconds", "Ratio to HiGHS")
    for work, seconds in {
        "HiGHS proves the 60 optima": highs,
        "600 runs on two cores": two,
        "600 runs on one core": one,
    }.items():
        row(work, f"{seconds:.1f}", f"{seconds / highs:.2f}")
    print(f"\nTwo cores are {one / two:.2f} times as fast as one.")


if __name__ == "__main__":
    main()
