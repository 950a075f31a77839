"""An experiment is problems × configurations × seeds."""

import hashlib
import json
import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

from immunogap.errors import InputError
from immunogap.experiments.design.published import published_results
from immunogap.language import plain_number, tr
from immunogap.methods.own.params import source_of
from immunogap.methods.parameters import Params
from immunogap.methods.registry import MethodEntry, find_method
from immunogap.problem.catalogue import recognise
from immunogap.problem.digest import identifying_bytes
from immunogap.problem.instance import Instance
from immunogap.validation import MAX_GENERATIONS, MAX_SEED, require_positive, require_whole

MAX_RUNS = 1_000_000


@dataclass(frozen=True)
class Configuration:
    """A method with its settings and time limit, under the label that the tables show."""

    label: str
    params: Params
    time_limit: float | None = None
    published: bool = False
    """True if each of the paper's problems takes its own settings from Table 4 instead."""
    time_alone: bool = False
    """True if a time limit, and no generations, was given to a method with a default number."""

    @property
    def generation_limit(self) -> int | None:
        """The generation limit, or None. With a time limit, MAX_GENERATIONS stands for none."""
        is_lifted = self.time_limit is not None and self.params.generations == MAX_GENERATIONS
        return None if is_lifted else self.params.generations

    def params_for(self, problem: Instance) -> Params:
        """Return the parameters to use on this problem, which vary only if `published` is set."""
        if not self.published:
            return self.params
        known = recognise(problem)
        if known is None or known.name not in published_results():
            raise InputError(tr("{name} is not one of the paper's problems.", name=problem.name))
        return published_results()[known.name].params.at_revision(self.params.revision)


def configurations(method: str | Path, **settings: Any) -> list[Configuration]:
    """Return a configuration for each combination of the settings.

    A setting is a parameter or `time_limit`, given as a value or a list. With `time_limit` and no
    `generations`, a run gets the whole time.
    """
    return configurations_of(find_method(method), method_label(method), settings)


def method_label(method: str | Path) -> str:
    """Name a method. A relative path is kept whole, to tell ana/method.py from rui/method.py."""
    path = Path(method)
    return path.name if path.is_absolute() else path.as_posix()


def configurations_of(
    entry: MethodEntry, method: str, settings: dict[str, Any]
) -> list[Configuration]:
    """Do as `configurations` does for a method already found; `method` begins each label."""
    if unknown := [name for name in settings if name not in entry.settings]:
        raise InputError(
            tr(
                "The {method} method has no setting “{name}”. It has: {names}.",
                method=method,
                name=unknown[0],
                names=", ".join(entry.settings),
            )
        )
    lists = {n: v if isinstance(v, list | tuple | range) else [v] for n, v in settings.items()}
    require_whole(tr("The number of configurations"), math.prod(map(len, lists.values())), 1, 1000)
    made = []
    for values in product(*lists.values()):
        chosen: dict[str, Any] = dict(zip(lists, values, strict=True))
        label = " ".join(
            [method, *(f"{n}={_text(chosen[n])}" for n in entry.settings if n in chosen)]
        )
        time_limit = chosen.pop("time_limit", None)
        if time_limit is not None:
            require_positive("time_limit", time_limit)
        time_alone = bool(time_limit) and chosen.get("generations") is None and not entry.timed
        if time_alone:
            chosen["generations"] = MAX_GENERATIONS
        made.append(Configuration(label, entry.params(**chosen), time_limit, time_alone=time_alone))
    return made


def _text(value: object) -> str:
    return str(plain_number(value) if isinstance(value, float) else value).lower()


class Job(NamedTuple):
    """One run that an experiment calls for."""

    number: int
    """The run's number, from 1, in the order of problem, configuration and seed."""
    problem: Instance
    configuration: Configuration
    seed: int


class Experiment:
    """A design that runs every configuration on every problem with every seed."""

    def __init__(
        self,
        problems: Iterable[Instance],
        configurations: Iterable[Configuration],
        seeds: Sequence[int] = range(1, 31),
    ) -> None:
        self.problems = _named_apart(list(problems))
        self.configurations = list(configurations)
        size = len(self.problems) * len(self.configurations) * len(seeds)
        require_whole(tr("The number of runs"), size, 1, MAX_RUNS)
        for seed in seeds:
            require_whole("seed", seed, 0, MAX_SEED)
        self.seeds = [int(seed) for seed in seeds]
        for problem, configuration in product(self.problems, self.configurations):
            try:
                configuration.params.check_problem(problem)
            except InputError as error:
                raise InputError(f"{problem.name}: {error}") from None
        for items in (self.seeds, self.labels):
            item, count = Counter[object](items).most_common(1)[0]
            if count > 1:
                raise InputError(tr("“{item}” is in the experiment twice.", item=item))

    def __len__(self) -> int:
        return len(self.problems) * len(self.configurations) * len(self.seeds)

    @property
    def labels(self) -> list[str]:
        return [configuration.label for configuration in self.configurations]

    def jobs(self) -> Iterator[Job]:
        """Return every run of the design, in the order of their numbers."""
        combinations = product(self.problems, self.configurations, self.seeds)
        return (Job(number, *parts) for number, parts in enumerate(combinations, start=1))

    @cached_property
    def identity(self) -> str:
        """A digest of everything that decides the results; names and paths do not."""
        digest = hashlib.sha256(json.dumps(self.seeds).encode())
        for problem in self.problems:
            digest.update(identifying_bytes(problem))
            for configuration in self.configurations:
                params = configuration.params_for(problem)
                settings = vars(params) | {"time": configuration.time_limit}
                if params.revision > 1:
                    settings["revision"] = params.revision
                if source := source_of(params):
                    digest.update(f"{source.digest}{vars(params)}".encode())
                digest.update(
                    json.dumps({n: _text(v) for n, v in settings.items()}, sort_keys=True).encode()
                )
        return "x" + digest.hexdigest()[:12]  # the letter keeps a spreadsheet from reading a number


def _named_apart(problems: list[Instance]) -> list[Instance]:
    taken: set[str] = set()
    for place, problem in enumerate(problems):
        name = " ".join(problem.name.split()) or str(place + 1)
        while name in taken:
            name = f"{name} ({place + 1})"
        taken.add(name)
        problems[place] = problem if name == problem.name else problem.replace(name=name)
    return problems
