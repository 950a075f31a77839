"""How much effort each configuration is allowed, and warnings where that is unequal."""

from collections.abc import Callable, Mapping
from itertools import permutations
from statistics import median
from typing import NamedTuple

from immunogap.experiments.design.definition import Configuration
from immunogap.experiments.design.labels import stated_settings
from immunogap.experiments.running.trial import Trial
from immunogap.language import number_text, tr
from immunogap.methods.paper.params import PaperParams
from immunogap.methods.registry import DEFAULT_SECONDS
from immunogap.problem.names import names_text
from immunogap.validation import MAX_GENERATIONS

_MOST_NAMES, _MOST_BUDGETS = 2, 4
# Runs count as cut short if they take less than this share of another configuration's time.
_WELL_BEFORE = 0.8


class Budget(NamedTuple):
    """The time and generation limits of a configuration's runs; None means no such limit."""

    seconds: float | None
    generations: int | None

    def text(self) -> str:
        """Word the budget for a person, as in “2 s or 500 generations”."""
        if self.seconds is None and self.generations is None:
            return tr("the default of at most {seconds} s", seconds=number_text(DEFAULT_SECONDS))
        if self.seconds is None:
            return tr("{count} generations", count=self.generations)
        seconds = number_text(self.seconds)
        if self.generations is None:
            return f"{seconds} s"
        return tr("{seconds} s or {count} generations", seconds=seconds, count=self.generations)

    def is_reached_by(self, trial: Trial) -> bool:
        """Return whether the run went on to the generation limit."""
        return self.generations is not None and trial.generations >= self.generations


def budget_of(configuration: Configuration) -> Budget:
    """Return the limits that a configuration sets on each run."""
    return Budget(configuration.time_limit, configuration.generation_limit)


def inferred_budget(label: str, trials: list[Trial]) -> Budget | None:
    """Infer a configuration's budget from its label and runs; None if they show nothing."""
    stated = stated_settings(label)
    try:
        seconds = float(stated["time_limit"]) if "time_limit" in stated else None
        generations = int(stated["generations"]) if "generations" in stated else None
    except ValueError:
        return None
    # No label states the paper's default, but the runs stop at it.
    default = PaperParams().generations
    if generations is None and max(trial.generations for trial in trials) == default:
        generations = default
    if seconds is None and generations is None:
        return None
    return Budget(seconds, None if seconds and generations == MAX_GENERATIONS else generations)


def unequal_limits(budgets: Mapping[str, Budget]) -> list[str]:
    """Return the warning, if any, that can be given before any run from the budgets by label.

    Where the time limits are equal, only the runs can show whether a generation limit matters.
    """
    limits = {Budget(each.seconds, None) if each.seconds else each for each in budgets.values()}
    if len(limits) < 2:
        return []
    holders: dict[Budget, list[str]] = {}
    for label, budget in budgets.items():
        holders.setdefault(budget, []).append(f"“{label}”")
    shares = [
        tr("{budget} for {names}", budget=budget.text(), names=names_text(labels, most=_MOST_NAMES))
        for budget, labels in holders.items()
    ]
    if len(shares) > _MOST_BUDGETS:
        shares[_MOST_BUDGETS:] = ["…"]
    return [
        tr(
            "The budgets are unequal, so a lead may come from more effort: {budgets}.",
            budgets="; ".join(shares),
        )
    ]


def cut_short(
    budgets: Mapping[str, Budget], problems: list[str], runs: Callable[[str, str], list[Trial]]
) -> list[str]:
    """Return a warning, if a generation limit ended some runs well before a rival's."""
    for problem in problems:
        for label, rival in permutations(budgets, 2):
            ours, theirs = budgets[label], budgets[rival]
            if ours.generations is None or (ours == theirs and ours.seconds is None):
                continue
            # A run that has its proof needs no more time.
            short = [
                trial.seconds
                for trial in runs(problem, label)
                if ours.is_reached_by(trial) and trial.status not in ("optimal", "infeasible")
            ]
            long = [trial.seconds for trial in runs(problem, rival)]
            if short and long and median(short) < _WELL_BEFORE * median(long):
                warning = tr(
                    "The budgets are unequal, so a lead may come from more effort: on {problem}, "
                    "“{label}” stopped at {count} generations after {short} s, while “{rival}” "
                    "ran for {long} s.",
                    problem=problem,
                    label=label,
                    count=ours.generations,
                    short=_about(median(short)),
                    rival=rival,
                    long=_about(median(long)),
                )
                return [warning]
    return []


def _about(seconds: float) -> str:
    return number_text(float(f"{seconds:.2g}") if seconds < 10 else round(seconds))
