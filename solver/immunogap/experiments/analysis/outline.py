"""What the tables and plots need to know of an experiment, with or without its design."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from immunogap.experiments.design.definition import Experiment
from immunogap.experiments.running.budgets import Budget, budget_of, inferred_budget
from immunogap.experiments.running.trial import Trial
from immunogap.problem.catalogue import known_value
from immunogap.problem.digest import identifying_bytes


@dataclass(frozen=True)
class ProblemOutline:
    """The little that the analysis needs to know of one problem."""

    name: str
    sign: int
    """The sign is 1 if lower is better, and -1 if higher is."""
    known: float | None
    content: bytes
    """A key that is the same for copies of a problem."""


@dataclass(frozen=True)
class Outline:
    """An experiment's problems, labels and budgets, without the problems' data."""

    problems: list[ProblemOutline]
    labels: list[str]
    planned_runs: int
    budgets: list[Budget | None]
    """The budget of each label, or None where it is not known."""


def outline_of(experiment: Experiment) -> Outline:
    """Return the outline of a design, with the catalogue's best known value for each problem."""
    problems = []
    for problem in experiment.problems:
        known = known_value(problem)
        value = known.value if known else None
        problems.append(
            ProblemOutline(
                problem.name,
                problem.sign,
                value,
                hashlib.sha256(identifying_bytes(problem)).digest(),
            )
        )
    budgets: list[Budget | None] = [budget_of(each) for each in experiment.configurations]
    return Outline(problems, experiment.labels, len(experiment), budgets)


def inferred_outline(trials: Sequence[Trial]) -> tuple[Outline, list[str]]:
    """Infer an outline from the runs alone.

    Also return the problems whose sense the runs do not show, which are taken to be minimised.
    """
    ordered = sorted(trials, key=lambda trial: trial.run)
    groups: dict[str, list[Trial]] = {}
    for trial in ordered:
        groups.setdefault(trial.instance, []).append(trial)
    signs = {name: _sign(group) for name, group in groups.items()}
    problems = [
        ProblemOutline(name, signs[name] or 1, _known(group, signs[name]), name.encode())
        for name, group in groups.items()
    ]
    by_label: dict[str, list[Trial]] = {}
    for trial in ordered:
        by_label.setdefault(trial.configuration, []).append(trial)
    budgets = [inferred_budget(label, group) for label, group in by_label.items()]
    # Where all the runs agree, the sense changes nothing.
    doubtful = [
        name
        for name, group in groups.items()
        if not signs[name] and len({trial.best for trial in group} - {None}) > 1
    ]
    return Outline(problems, list(by_label), len(ordered), budgets), doubtful


def _sign(trials: list[Trial]) -> int | None:
    """Infer the sense: an improvement, a bound and a smaller gap each lie on the better side."""
    worse_and_better = [
        *((a.best, b.best) for trial in trials for a, b in pairwise(trial.improvements)),
        *((trial.best, trial.bound) for trial in trials),
    ]
    by_gap = sorted(((t.gap, t.best) for t in trials if t.gap is not None and t.best), reverse=True)
    worse_and_better += [(a[1], b[1]) for a, b in pairwise(by_gap)]
    for worse, better in worse_and_better:
        if worse is not None and better is not None and worse != better:
            return 1 if better < worse else -1
    return None


def _known(trials: list[Trial], sign: int | None) -> float | None:
    """Infer the value that gaps were measured from. The published ones are whole and positive."""
    for trial in trials:
        if trial.best is None or trial.gap is None or (trial.gap and not sign):
            continue
        if (ratio := 1 + (sign or 1) * trial.gap) > 0:
            return round(trial.best / ratio, 4)
    return None
