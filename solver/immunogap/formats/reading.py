"""Opens a problem file of any kind."""

import os
from pathlib import Path

from immunogap.errors import InputError
from immunogap.formats.orlib import parse_orlib
from immunogap.formats.problem_json import parse_json
from immunogap.formats.text import decode
from immunogap.language import tr
from immunogap.problem.catalogue import recognise
from immunogap.problem.instance import SENSES, Instance, Sense
from immunogap.validation import require_choice

MAX_FILE_BYTES = 1_000_000_000


def read_instances(path: str | os.PathLike[str], sense: Sense | None = None) -> list[Instance]:
    """Every problem in a file.

    Without `sense`, a problem has the one that its file states, else the usual one if it is a known
    problem, else it is minimised.
    """
    if sense is not None:
        require_choice("sense", sense, SENSES)
    path = Path(path)
    try:
        problems, sense_stated = _parse(_read_bytes(path))
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    except OSError as error:
        raise InputError(
            tr("{path}: cannot be read ({cause}).", path=path, cause=error.strerror or error)
        ) from None
    labelled = []
    for place, problem in enumerate(problems, start=1):
        known = recognise(problem)
        by_file = path.name if len(problems) == 1 else f"{path.name} #{place}"
        usual = known.usual_sense if known and not sense_stated else problem.sense
        name = problem.name or (known.name if known else by_file)
        labelled.append(problem.replace(name=name, sense=sense or usual))
    return labelled


def _read_bytes(path: Path) -> bytes:
    if path.stat().st_size > MAX_FILE_BYTES:
        raise InputError(tr("The file is larger than the limit of 1 GB."))
    return path.read_bytes()


def _parse(data: bytes) -> tuple[list[Instance], bool]:
    text = decode(data)
    if text.lstrip().startswith("{"):
        problem, sense_stated = parse_json(text)
        return [problem], sense_stated
    return parse_orlib(text), False
