"""runs.csv: one row a run, each on the disk as soon as it ends."""

import csv
import math
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import fields, replace
from pathlib import Path
from typing import BinaryIO

from filelock import FileLock, Timeout

from immunogap.errors import ImmunoGapError, InputError
from immunogap.experiments.design.definition import Experiment
from immunogap.experiments.running.trial import Step, Trial
from immunogap.formats.files.atomic import check_writable, write_error
from immunogap.formats.files.excel_csv import csv_bytes
from immunogap.formats.files.file_bytes import read_bytes
from immunogap.language import plain_number, tr

# A later column goes last, so that the others keep their places.
_FIRST_COLUMNS = [*(each.name for each in fields(Trial) if each.name != "survived"), "experiment"]
COLUMNS = [*_FIRST_COLUMNS, "survived"]

_MARK_LENGTH = 3  # the bytes of the byte-order mark


class RunsFile:
    """An open file of runs, checked to belong to this experiment, with the `trials` in it."""

    def __init__(self, path: Path, file: BinaryIO, experiment: Experiment) -> None:
        self._path, self._file, self.experiment = path, file, experiment
        file.seek(0)
        data = file.read()
        # A file is finished with the columns that it was begun with.
        is_early = data.startswith(csv_bytes([_FIRST_COLUMNS], ","))
        self._columns = _FIRST_COLUMNS if is_early else COLUMNS
        header = csv_bytes([self._columns], ",")
        if not data.startswith(header) and not header.startswith(data):
            raise self._foreign()
        # A kill can leave half a line; that run is simply done again.
        whole = data[: data.rfind(b"\n") + 1]
        self.trials = self._parse(whole[len(header) :])
        file.truncate(len(whole))
        if not whole:
            self._write(header)

    def add(self, trial: Trial) -> None:
        """Append a run, and return only when it is on the disk."""
        steps = " ".join(
            f"{g}:{seconds}:{plain_number(best)}" for g, seconds, best in trial.improvements
        )
        cells = vars(trial) | {"improvements": steps, "experiment": self.experiment.identity}
        row = [cells[name] for name in self._columns]
        self._write(csv_bytes([row], ",")[_MARK_LENGTH:])
        self.trials.append(trial)

    def _write(self, data: bytes) -> None:
        self._file.write(data)
        self._file.flush()
        os.fsync(self._file.fileno())

    def _parse(self, data: bytes) -> list[Trial]:
        jobs, trials = {job.number: job for job in self.experiment.jobs()}, []
        for line, text in enumerate(data.splitlines(), start=2):
            try:
                row = _row(self._columns, text)
                if row["experiment"] == self.experiment.identity:
                    job = jobs.pop(int(row["run"]))
                    names = {"instance": job.problem.name, "configuration": job.configuration.label}
                    trials.append(replace(_trial(row), **names))  # type: ignore[arg-type]
                    continue
            except (ValueError, KeyError, csv.Error):
                raise InputError(
                    tr(
                        "{path}: line {line} is damaged or repeated. Delete it, and its run is "
                        "done again.",
                        path=self._path,
                        line=line,
                    )
                ) from None
            raise self._foreign()
        return trials

    def _foreign(self) -> InputError:
        return InputError(
            tr(
                "{path} holds something other than this experiment, and was left alone. "
                "Choose another output file.",
                path=self._path,
            )
        )


@contextmanager
def open_runs(path: Path, experiment: Experiment) -> Iterator[RunsFile]:
    """Open or create a file of runs, locked so that no other experiment writes to it."""
    check_writable(path)
    lock = FileLock(path.with_name(f".{path.name}.lock"))
    try:
        with lock.acquire(timeout=0), path.open("a+b") as file:
            yield RunsFile(path, file, experiment)
    except Timeout:
        raise ImmunoGapError(
            tr("{path} is being written by another experiment.", path=path)
        ) from None
    except OSError as error:
        raise write_error(path, error.strerror or str(error)) from None


def holds_runs(path: Path) -> bool:
    """Return whether the file can be read and starts with the header of a file of runs."""
    with suppress(OSError), path.open("rb") as file:
        return _columns_of(file.readline(1000)) is not None
    return False


def identity_in(path: Path) -> str | None:
    """Return the identity of the experiment that wrote the file's first run, if it is readable."""
    if not path.is_file():  # reading a pipe or a terminal would block
        return None
    with suppress(OSError, ValueError, csv.Error), path.open("rb") as file:
        if columns := _columns_of(file.readline(1000)):
            line = file.readline()
            if line.endswith(b"\n"):
                return _row(columns, line)["experiment"]
    return None


def read_runs(path: Path) -> tuple[str, list[Trial], bool]:
    """Return the experiment's identity, its runs, and whether the file ends in half a line."""
    try:
        header, *lines = read_bytes(path).splitlines(keepends=True) or [b""]
        if (columns := _columns_of(header)) is None:
            raise InputError(
                tr(
                    "This is not a file of runs as an experiment writes it, with the columns "
                    "{columns} and so on, separated by commas.",
                    columns=", ".join(COLUMNS[:4]),
                )
            )
        is_cut = bool(lines) and not lines[-1].endswith((b"\n", b"\r"))
        return *_one_experiment(columns, lines[:-1] if is_cut else lines), is_cut
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _one_experiment(columns: list[str], lines: list[bytes]) -> tuple[str, list[Trial]]:
    identity, trials = "", dict[int, Trial]()
    for line, text in enumerate(lines, start=2):
        try:
            trial = _trial(row := _row(columns, text))
        except (ValueError, csv.Error):
            trial = None
        if trial is None or not row["experiment"].isalnum():
            raise InputError(tr("Line {line} is damaged.", line=line))
        identity = identity or row["experiment"]
        if row["experiment"] != identity:
            raise InputError(tr("Line {line} is from another experiment.", line=line))
        if trials.setdefault(trial.run, trial) is not trial:
            raise InputError(tr("Line {line} repeats run {run}.", line=line, run=trial.run))
    return identity, list(trials.values())


def _columns_of(header: bytes) -> list[str] | None:
    columns = header.decode("utf-8-sig", errors="replace").rstrip().split(",")
    return columns if columns in (_FIRST_COLUMNS, COLUMNS) else None


def _row(columns: list[str], line: bytes) -> dict[str, str]:
    return dict(zip(columns, next(csv.reader([line.decode()])), strict=True))


def _number(text: str) -> float:
    if not math.isfinite(number := float(text)):
        raise ValueError(text)
    return number


def _trial(row: dict[str, str]) -> Trial:
    def optional(name: str) -> float | None:
        return float(row[name]) if row.get(name) else None

    steps = (step.split(":") for step in row["improvements"].split())
    return Trial(
        run=int(row["run"]),
        instance=row["instance"],
        configuration=row["configuration"],
        seed=int(row["seed"]),
        status=row["status"],
        best=_number(row["best"]) if row["best"] else None,
        gap=optional("gap"),
        bound=optional("bound"),
        seconds=_number(row["seconds"]),
        generations=int(row["generations"]),
        set_size=int(row["set_size"]),
        mean_distance=optional("mean_distance"),
        improvements=tuple(
            Step(int(g), _number(seconds), _number(best)) for g, seconds, best in steps
        ),
        survived=optional("survived"),
    )
