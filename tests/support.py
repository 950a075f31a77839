"""Brute force and random small problems, written apart from the library's own check."""

import csv
import itertools
from fractions import Fraction
from pathlib import Path

from hypothesis import strategies as st

import immunogap as ig

ROOT = Path(__file__).parent.parent
INPUTS = ROOT / "tests" / "inputs"


def exact(value):
    return Fraction(repr(float(value)))


def value_of(problem, assignment):
    """The exact objective, or None if the assignment is not a solution."""
    total, loads = Fraction(0), [Fraction(0)] * problem.agent_count
    for task, agent in enumerate(assignment):
        if agent == -1:
            if not problem.optional[task]:
                return None
            total += exact(problem.penalties[task]) * (1 if problem.sense == "min" else -1)
        elif problem.forbidden[agent, task]:
            return None
        else:
            total += exact(problem.costs[agent, task])
            loads[agent] += exact(problem.weights[agent, task])
    fits = all(load <= exact(limit) for load, limit in zip(loads, problem.capacities, strict=True))
    return float(total) if fits else None


def all_solutions(problem):
    choices = [range(-int(optional), problem.agent_count) for optional in problem.optional]
    valued = ((row, value_of(problem, row)) for row in itertools.product(*choices))
    return {row: value for row, value in valued if value is not None}


def optimum(problem):
    pick = min if problem.sense == "min" else max
    return pick(all_solutions(problem).values(), default=None)


def outcome(result):
    """All of a result but its times."""
    fields = ["best", "mean", "bound", "diversity", "feasible_share", "injected"]
    return result.plans, result.status, str(result.history[fields].tolist())


def read_csv(path, delimiter=","):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file, delimiter=delimiter))


@st.composite
def small_problems(draw):
    """With negative costs, decimals, zero weights, forbidden pairs and optional tasks."""
    agents, tasks = draw(st.integers(1, 3)), draw(st.integers(1, 5))
    divisor = draw(st.sampled_from([1, 1, 10, 100]))

    def numbers(low, high, gaps=False):
        values = st.integers(low, high).map(lambda value: value / divisor)
        return st.one_of(values, values.map(float), st.none()) if gaps else values

    def row(values, length=tasks):
        return st.lists(values, min_size=length, max_size=length)

    return ig.Instance(
        draw(row(row(numbers(-20, 40, gaps=draw(st.booleans()))), agents)),
        draw(row(row(numbers(0, 9)), agents)),
        draw(row(numbers(0, 20), agents)),
        draw(st.sampled_from(["min", "max"])),
        penalties=draw(st.none() | row(numbers(0, 60, gaps=True))),
    )
