"""An experiment goes on as it was begun, so that one file of runs never mixes two meanings."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from immunogap.experiments.design.definition import Configuration, Experiment
from immunogap.experiments.running.runs_file import identity_in
from immunogap.language import tr


def versions_of(experiment: Experiment) -> Iterator[Experiment]:
    """Yield the design as given, and then as each earlier release would have run it."""
    yield experiment
    # Up to version 0.2.0, a time limit left a method's default generations in force.
    made = [_with_default_generations(each) for each in experiment.configurations]
    yield Experiment(experiment.problems, made, experiment.seeds)
    # Version 0.1.0 also had the first revision of each method.
    made = [replace(each, params=each.params.at_revision(1)) for each in made]
    yield Experiment(experiment.problems, made, experiment.seeds)


def as_begun(experiment: Experiment, output: Path) -> Experiment:
    """Return the version of the design whose runs the file holds, or else the design as given."""
    identity = identity_in(output)
    if identity is None:
        return experiment
    return next((each for each in versions_of(experiment) if each.identity == identity), experiment)


def version_notes(experiment: Experiment) -> list[str]:
    """Tell the user if a time limit alone does not mean the whole time in this experiment."""
    for each in experiment.configurations:
        if each.time_alone and each.generation_limit is not None:
            note = tr(
                "This experiment was begun with the paper's method limited to {count} generations "
                "as well as by time, and keeps that limit. In a new experiment, a time limit alone "
                "means the whole time.",
                count=each.generation_limit,
            )
            return [note]
    return []


def _with_default_generations(configuration: Configuration) -> Configuration:
    if not configuration.time_alone:
        return configuration
    params = configuration.params
    default = params.parameters()["generations"].default
    return replace(configuration, params=replace(params, generations=default))
