"""Recognises known problems by their numbers alone. This is for display: no solver imports it."""

import csv
import hashlib
from dataclasses import dataclass, field
from functools import cache

import numpy as np

from immunogap.locations import instances_folder
from immunogap.problem.arguments import MAX_MAGNITUDE
from immunogap.problem.digest import added_rules
from immunogap.problem.instance import Instance, Sense

_TABLES = ("public-problems.csv", "own-problems.csv")


@dataclass(frozen=True)
class KnownValue:
    """The best objective known for a problem, and whether it is proved optimal."""

    value: float
    optimal: bool


@dataclass(frozen=True)
class KnownProblem:
    """A problem in the catalogue, with its best known value for each sense."""

    name: str
    shape: tuple[int, int]
    usual_sense: Sense
    values: dict[str, KnownValue] = field(default_factory=dict)
    public: bool = True
    """True for a published problem, and false for one of our own samples."""


def fingerprint(problem: Instance) -> str | None:
    """Return a digest of the sizes and three tables, for a plain problem in whole numbers."""
    numbers = np.concatenate(
        [problem.costs.shape, problem.costs.ravel(), problem.weights.ravel(), problem.capacities]
    )
    whole = (numbers == np.rint(numbers)).all() and numbers.max() <= MAX_MAGNITUDE
    if not whole or added_rules(problem):
        return None
    text = " ".join(map(str, numbers.astype(np.int64).tolist()))
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def recognise(problem: Instance) -> KnownProblem | None:
    """Return the catalogue's entry for this problem, if it has one."""
    if all(known.shape != problem.costs.shape for known in known_problems().values()):
        return None
    return known_problems().get(fingerprint(problem) or "")


def known_value(problem: Instance) -> KnownValue | None:
    """Return the best known value in the problem's own sense."""
    known = recognise(problem)
    return known.values.get(problem.sense) if known else None


@cache
def known_problems() -> dict[str, KnownProblem]:
    """Return every known problem by its fingerprint."""
    problems: dict[str, KnownProblem] = {}
    for table in _TABLES:
        with (instances_folder() / table).open(encoding="utf-8", newline="") as file:
            for row in csv.DictReader(file):
                shape = int(row["agents"]), int(row["tasks"])
                usual: Sense = "max" if row["usual_sense"] == "max" else "min"
                entry = KnownProblem(row["name"], shape, usual, public=table == _TABLES[0])
                known = problems.setdefault(row["fingerprint"], entry)
                optimal = row["best_known"] == row["bound"]
                known.values[row["sense"]] = KnownValue(float(row["best_known"]), optimal)
    return problems
