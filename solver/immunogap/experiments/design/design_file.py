"""Keeps an experiment whole, problems included, so that its runs can be reopened and continued."""

from dataclasses import asdict
from pathlib import Path
from typing import Any

from immunogap.errors import InputError
from immunogap.experiments.design.definition import Configuration, Experiment
from immunogap.formats.files.archive import Arrays, archive_bytes, read_archive
from immunogap.formats.files.atomic import write_atomically
from immunogap.language import tr
from immunogap.methods.own.params import source_of
from immunogap.runs.saving import (
    problem_from_parts,
    problem_parts,
    stored_params_class,
    version_for,
)


def design_path(folder: Path, identity: str) -> Path:
    """Return where a folder keeps the design that has this `Experiment.identity`."""
    return folder / f"runs-{identity}.design"


def write_design(folder: Path, experiment: Experiment) -> None:
    """Write the experiment to the folder, in a file named after its identity."""
    problems = []
    arrays: Arrays = {}
    for number, problem in enumerate(experiment.problems):
        described, tables = problem_parts(problem)
        problems.append(described)
        arrays |= {f"{number}/{name}": table for name, table in tables.items()}
    description = {
        "version": version_for(problems),
        "problems": problems,
        "configurations": [_described(each) for each in experiment.configurations],
        "seeds": experiment.seeds,
    }
    write_atomically(design_path(folder, experiment.identity), archive_bytes(description, arrays))


def read_design(path: Path) -> Experiment:
    """Read a stored design. An own method's text is read, but neither run nor allowed to run."""
    try:
        description, arrays = read_archive(path)
        problems = [
            problem_from_parts(described, arrays, f"{number}/")
            for number, described in enumerate(description["problems"])
        ]
        made = map(_configuration, description["configurations"])
        return Experiment(problems, made, description["seeds"])
    except (InputError, KeyError, IndexError, TypeError, ValueError, AttributeError) as error:
        raise InputError(f"{path}: " + tr("The file is damaged ({cause}).", cause=error)) from None


def _described(configuration: Configuration) -> dict[str, Any]:
    params, source = configuration.params, source_of(configuration.params)
    return vars(configuration) | {
        "method": params.method,
        "code": source.text if source else None,
        "revision": params.revision,
        "params": asdict(params),
    }


def _configuration(described: dict[str, Any]) -> Configuration:
    params = stored_params_class(described)(**described["params"])
    label, seconds = str(described["label"]), described["time_limit"]
    # Version 0.2.0 did not store this, but its labels name the settings that were given.
    seems_time_alone = (
        seconds is not None
        and params.generations is not None
        and params.generations == params.parameters()["generations"].default
        and " generations=" not in label
    )
    return Configuration(
        label,
        params.at_revision(described["revision"]),
        seconds,
        described["published"],
        bool(described.get("time_alone", seems_time_alone)),
    )
