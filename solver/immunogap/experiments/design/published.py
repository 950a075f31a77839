"""The settings and results that the paper reports for its 60 problems (Tables 1, 3 and 4)."""

import csv
from dataclasses import dataclass
from functools import cache

from immunogap.locations import instances_folder
from immunogap.methods.paper.params import PaperParams

RUNS = 10


@dataclass(frozen=True)
class Published:
    """The paper's settings for one problem, and the best value of each of its ten runs."""

    params: PaperParams
    optimum: float
    runs: tuple[float, ...]
    solutions: int
    """The size of the solution set in the best run."""
    seconds: float


@cache
def published_results() -> dict[str, Published]:
    """Return the paper's figures, keyed by the problem's name in the catalogue."""
    with (instances_folder() / "paper-results.csv").open(encoding="utf-8", newline="") as file:
        return {
            row["name"]: Published(
                PaperParams(population=int(row["population"]), generations=int(row["generations"])),
                float(row["optimum"]),
                tuple(float(row[f"run{run}"]) for run in range(1, RUNS + 1)),
                int(row["solutions"]),
                float(row["seconds"]),
            )
            for row in csv.DictReader(file)
        }
