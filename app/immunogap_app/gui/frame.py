"""What the window shows of a run at one moment. Built on the solver's thread."""

from dataclasses import dataclass

import numpy as np

from immunogap import Plan, Result, Run
from immunogap.problem.plan import mean_distance
from immunogap.record import Record

# Enough to show what overload looks like, without checking a whole repertoire for each frame.
_INFEASIBLE_SHOWN = 10


@dataclass(frozen=True)
class Row:
    plan: Plan
    rank: int | None
    """None for an infeasible antibody."""
    distance: float
    """From the first row."""
    tightest_agent: int
    fullness: float


@dataclass(frozen=True)
class Frame:
    result: Result
    record: Record
    rows: list[Row]
    """The solution set, then the least infeasible antibodies."""
    mean_distance: float | None


def capture(run: Run) -> Frame:
    return frame_of(run.snapshot(), run.record(), run.infeasible_antibodies(_INFEASIBLE_SHOWN))


def frame_of(result: Result, record: Record, infeasible: list[Plan]) -> Frame:
    plans = result.plans + infeasible
    first = np.array(plans[0].assignment if plans else ())
    rows = []
    for rank, plan in enumerate(plans, start=1):
        with np.errstate(divide="ignore", invalid="ignore"):
            fullness = np.nan_to_num(plan.loads / result.problem.capacities, posinf=np.inf)
        agent, distance = int(fullness.argmax()), float(np.mean(first != plan.assignment))
        rows.append(Row(plan, rank if plan.feasible else None, distance, agent, fullness[agent]))
    return Frame(result, record, rows, mean_distance(result.plans))
