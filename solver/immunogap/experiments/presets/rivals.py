"""The paper's claim, that its method gives many good and different plans, put to every method."""

from collections.abc import Iterable
from dataclasses import replace

from immunogap.experiments.design.definition import Experiment, configurations
from immunogap.formats.problems.reading import read_instances
from immunogap.locations import instances_folder, problem_files
from immunogap.methods.registry import METHODS
from immunogap.problem.instance import Instance
from immunogap.validation import require_positive

RIVALS_SECONDS, RIVALS_RUNS = 1.0, 3


def rivals_experiment(
    problems: Iterable[Instance] = (), seconds: float = RIVALS_SECONDS, runs: int = RIVALS_RUNS
) -> Experiment:
    """Give every method its defaults and equal time; by default on the shipped paper sizes."""
    require_positive("time_limit", seconds)
    files = problem_files(instances_folder() / "paper-sizes")
    problems = list(problems) or [each for path in files for each in read_instances(path)]
    # This preset has always given the whole time, so no earlier version of it is to be looked for.
    made = [
        replace(each, label=name, time_alone=False)
        for name in METHODS
        for each in configurations(name, time_limit=seconds)
    ]
    return Experiment(problems, made, range(1, runs + 1))
