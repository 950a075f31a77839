"""The paper's own experiment, and its Tables 3 and 4 with the published figures alongside."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from statistics import mean, stdev

from immunogap.errors import InputError
from immunogap.experiments.analysis.results import Results
from immunogap.experiments.design.definition import Configuration, Experiment
from immunogap.experiments.design.published import RUNS, published_results
from immunogap.formats.files.excel_csv import Cell
from immunogap.formats.problems.reading import Answers, read_file
from immunogap.formats.results.result_table import ResultTable
from immunogap.language import tr
from immunogap.methods.paper.params import PaperParams
from immunogap.problem.catalogue import recognise
from immunogap.problem.instance import Instance

PUBLISHED = Configuration("paper", PaperParams(), published=True)

_LARGEST_FILE_BYTES = 500_000  # the paper's problems are small, so larger files are not opened


class MissingProblems(InputError):
    """Some of the paper's 60 problems are not in the files and folders that were searched."""


def paper_experiment(places: Iterable[Path]) -> Experiment:
    """Build the paper's experiment from these files and folders, knowing problems by content."""
    found: dict[str, Instance] = {}
    for place in places:
        for path in sorted(place.iterdir()) if place.is_dir() else [place]:
            with suppress(InputError, OSError):
                if not path.is_file() or path.stat().st_size > _LARGEST_FILE_BYTES:
                    continue
                for reading in read_file(path, Answers("max")):
                    if known := recognise(reading.problem):
                        found[known.name] = reading.problem.replace(name=known.name)
    if missing := [name for name in published_results() if name not in found]:
        raise MissingProblems(
            tr("{count} of the paper's 60 OR-Library problems are missing.", count=len(missing))
        )
    return Experiment(
        [found[name] for name in published_results()], [PUBLISHED], range(1, RUNS + 1)
    )


def table_3(results: Results) -> ResultTable:
    """Return the paper's Table 3: each run's best, with “o” for the optimum."""
    header = [
        tr("Problem"),
        tr("Optimum"),
        *map(str, range(1, RUNS + 1)),
        tr("Mean"),
        "σ",
        tr("Hits"),
    ]
    header += [tr("{column} (paper)", column=column) for column in header[-3:]]
    rows: list[list[Cell]] = []
    for name, paper in published_results().items():
        bests = {trial.seed: trial.best for trial in results.of(name, results.labels[0])}
        marks: dict[int, Cell] = {
            seed: "o" if best == paper.optimum else best or tr("none")
            for seed, best in bests.items()
        }
        found = [best for best in bests.values() if best is not None]
        figures = [
            figure
            for values in (found, list(paper.runs))
            for figure in (
                round(mean(values), 1) if values else None,
                round(stdev(values), 2) if len(values) > 1 else None,
                values.count(paper.optimum),
            )
        ]
        rows.append([name, paper.optimum, *map(marks.get, range(1, RUNS + 1)), *figures])
    return ResultTable(header, rows)


def table_4(results: Results) -> ResultTable:
    """Return the paper's Table 4: the settings, and the time and set size of each best run."""
    header = [tr("Problem"), tr("Generations"), "p", tr("Seconds"), tr("Solutions")]
    header += [tr("{column} (paper)", column=column) for column in header[-2:]]
    rows: list[list[Cell]] = []
    for name, paper in published_results().items():
        trials = results.of(name, results.labels[0])
        best = max(trials, key=lambda trial: (trial.best or 0, trial.set_size), default=None)
        ours = (round(best.seconds, 2), best.set_size) if best else (None, None)
        settings = paper.params.generations, paper.params.population
        rows.append([name, *settings, *ours, paper.seconds, paper.solutions])
    return ResultTable(header, rows)


def paper_verdict(results: Results) -> str:
    """Say how many runs reach the optimum, here and in the paper."""
    paper = published_results()
    ours = [
        trial.instance for trial in results.trials if trial.best == paper[trial.instance].optimum
    ]
    theirs = [name for name, entry in paper.items() for best in entry.runs if best == entry.optimum]
    return tr(
        "{hits} of {runs} runs reach the optimum, on {solved} problems. "
        "In the paper, {paper_hits} of 600 do, on {paper_solved}.",
        hits=len(ours),
        runs=len(results.trials),
        solved=len(set(ours)),
        paper_hits=len(theirs),
        paper_solved=len(set(theirs)),
    )
