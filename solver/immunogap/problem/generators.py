"""Seeded random problems of the kinds that the literature uses."""

from collections.abc import Callable

import numpy as np

from immunogap.problem.arguments import MAX_PAIRS, check_size
from immunogap.problem.arrays import Integers
from immunogap.problem.instance import Instance
from immunogap.validation import MAX_SEED, require_between, require_choice, require_whole

_Shape = tuple[int, int]
_Tables = tuple[Integers, Integers]


def _paper(random: np.random.Generator, shape: _Shape) -> _Tables:
    return random.integers(15, 26, shape), random.integers(5, 26, shape)


def _type_c(random: np.random.Generator, shape: _Shape) -> _Tables:
    return random.integers(10, 51, shape), random.integers(5, 26, shape)


def _type_d(random: np.random.Generator, shape: _Shape) -> _Tables:
    weights = random.integers(1, 101, shape)
    return 111 - weights + random.integers(-10, 11, shape), weights


def _type_e(random: np.random.Generator, shape: _Shape) -> _Tables:
    weights = (1 - 10 * np.log(1 - random.random(shape))).astype(np.int64)
    costs = (1000 / weights - 10 * (1 - random.random(shape))).astype(np.int64)
    return costs, weights


KINDS: dict[str, Callable[[np.random.Generator, _Shape], _Tables]] = {
    "paper": _paper,
    "C": _type_c,
    "D": _type_d,
    "E": _type_e,
}


def generate(kind: str, agents: int, tasks: int, *, seed: int, tightness: float = 0.8) -> Instance:
    """Make a random problem of kind "paper" (maximised), "C", "D" or "E" (minimised).

    An agent's capacity is `tightness` × its total weight / `agents`, so lower is tighter.
    """
    require_choice("kind", kind, KINDS)
    require_whole("agents", agents, 1, MAX_PAIRS)
    require_whole("tasks", tasks, 1, MAX_PAIRS)
    require_whole("seed", seed, 0, MAX_SEED)
    require_between("tightness", tightness, 0.01, 100)
    check_size(agents, tasks)
    costs, weights = KINDS[kind](np.random.default_rng(seed), (agents, tasks))
    capacities = np.floor(np.round(tightness * weights.sum(axis=1) / agents, 9))
    name = f"{kind}-{agents}x{tasks}-seed{seed}"
    return Instance(costs, weights, capacities, "max" if kind == "paper" else "min", name=name)
