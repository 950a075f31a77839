"""Reads an experiment from a TOML file."""

import os
import tomllib
from dataclasses import replace
from pathlib import Path
from typing import Any

from immunogap.errors import AmbiguousInput, InputError
from immunogap.experiments.design.definition import (
    MAX_RUNS,
    Configuration,
    Experiment,
    configurations_of,
    method_label,
)
from immunogap.formats.files.file_bytes import read_bytes
from immunogap.formats.files.text import decode
from immunogap.formats.problems.reading import read_instances
from immunogap.language import tr
from immunogap.methods.own.source import is_method_file
from immunogap.methods.registry import find_method
from immunogap.validation import require_whole

_OF_READING = ("sense", "agents_as", "decimal_mark", "forbidden_value")
_LISTS = ("variables", "use")
_KEYS = ("problems", *_OF_READING, *_LISTS, "mapping", "runs", "seeds", "configuration")


def read_experiment(path: str | os.PathLike[str], *, run_code: bool = True) -> Experiment:
    """Read an experiment. Without `run_code`, its own methods are read but not allowed to run."""
    path = Path(path)
    try:
        return _interpret(tomllib.loads(decode(read_bytes(path))), path.parent, run_code)
    except AmbiguousInput as doubt:
        values = dict.fromkeys(value for each in doubt.questions.values() for value in each)
        advice = tr(
            "Settle it with the key “{key}”, from: {values}.",
            key=doubt.option,
            values=", ".join(f'"{value}"' for value in values),
        )
        raise InputError(f"{path}: {doubt} {advice}") from None
    except (InputError, tomllib.TOMLDecodeError, RecursionError) as error:
        raise InputError(f"{path}: {error}") from None


def _interpret(document: dict[str, Any], folder: Path, run_code: bool) -> Experiment:
    if unknown := [key for key in document if key not in _KEYS]:
        raise InputError(
            tr("Unknown key “{key}”. The keys are: {keys}.", key=unknown[0], keys=", ".join(_KEYS))
        )
    if "runs" in document and "seeds" in document:
        raise InputError(tr("Give either runs or seeds, not both."))
    require_whole("runs", runs := document.get("runs", 30), 1, MAX_RUNS)
    files = _listed(document, "problems", str)
    answers: dict[str, Any] = {key: document.get(key) for key in _OF_READING}
    answers |= {key: _listed(document, key, str) for key in _LISTS if key in document}
    if "mapping" in document:
        answers["mapping"] = folder / str(document["mapping"])
    return Experiment(
        [problem for file in files for problem in read_instances(folder / file, **answers)],
        [
            made
            for table in _listed(document, "configuration", dict)
            for made in _expand(table, folder, run_code)
        ],
        _listed(document, "seeds", int) if "seeds" in document else range(1, runs + 1),
    )


def _listed(document: dict[str, Any], key: str, kind: type) -> list[Any]:
    if key not in document:
        raise InputError(tr("The key “{key}” is missing.", key=key))
    items = document[key] if isinstance(document[key], list) else [document[key]]
    for item in items:
        if not isinstance(item, kind):
            raise InputError(tr("“{key}” cannot hold {item!r}.", key=key, item=item))
    return list(items)


def _expand(table: dict[str, Any], folder: Path, run_code: bool) -> list[Configuration]:
    settings = dict(table)
    method, name = settings.pop("method", "enhanced"), settings.pop("name", None)
    entry = find_method(folder / method if is_method_file(method) else method, run_code=run_code)
    made = configurations_of(entry, method := method_label(method), settings)
    if name is None:
        return made
    labels = [name if len(made) == 1 else each.label.replace(method, str(name), 1) for each in made]
    return [
        replace(each, label=" ".join(str(label).split()))
        for each, label in zip(made, labels, strict=True)
    ]
