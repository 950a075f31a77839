"""An immutable copy of a run at one generation, made on the solver's thread for the window."""

from dataclasses import dataclass, replace

import numpy as np

from immunogap import Instance, Plan, Result, Run
from immunogap.problem import Floats, aligned, assignment_matrix, mean_distance
from immunogap.problem.rules import breaches
from immunogap.runs import RunRecord, StopReason
from immunogap_app.gui.state.document.limits import fullness

# Enough to show what overload looks like, without checking a whole repertoire for each moment.
_INFEASIBLE_SHOWN = 10


@dataclass(frozen=True)
class SolutionRow:
    """A row of the table of solutions."""

    plan: Plan
    rank: int | None
    """The place in the set, from 1. An infeasible antibody has none."""
    distance: float
    """The share of tasks in which it differs from the first row."""
    tightest_agent: int
    tightest_limit: int
    """The tightest limit's place in `all_limits`."""
    fullness: float
    """The tightest agent's load, as a share of its most."""
    short: bool
    """Whether the agent is named for being below a least, while nobody is above a most."""


@dataclass(frozen=True)
class RunMoment:
    """A run at one generation, with the rows that the table of solutions shows for it."""

    result: Result
    record: RunRecord
    rows: list[SolutionRow]
    """The solution set, then the least infeasible antibodies."""
    mean_distance: float | None


def capture(run: Run) -> RunMoment:
    """Return the present moment of a run. Call it on the thread that drives the run."""
    return moment_of(run.snapshot(), run.record(), run.infeasible_antibodies(_INFEASIBLE_SHOWN))


def moment_of(result: Result, record: RunRecord, infeasible: list[Plan]) -> RunMoment:
    """Return the moment for a result and its record, with these infeasible plans listed last."""
    problem, plans = result.problem, result.plans + infeasible
    # All plans at once, since Stop waits for this.
    agents = assignment_matrix(plans).reshape(-1, problem.task_count)
    rows, shares = [], fullness(problem, agents)
    for place, plan in enumerate(plans):
        distance = float(np.mean(aligned(problem.needs, agents[place], agents[0]) != agents[0]))
        rank = place + 1 if plan.feasible else None
        rows.append(SolutionRow(plan, rank, distance, *_tightest(problem, plan, shares[place])))
    return RunMoment(result, record, rows, mean_distance(result.plans))


def resumable(moment: RunMoment) -> RunMoment:
    """Return the moment as that of a paused run, if it was the user who stopped it."""
    if moment.result.stopped_by is not StopReason.REQUEST:
        return moment
    return replace(moment, result=replace(moment.result, stopped_by=None))


def _tightest(problem: Instance, plan: Plan, shares: Floats) -> tuple[int, int, float, bool]:
    limit, agent = map(int, np.unravel_index(shares.argmax(), shares.shape))
    found = breaches(problem, plan) if problem.limits and not plan.feasible else []
    if short := bool(found) and all(breach.excess < 0 for breach in found):
        limit, agent, _ = found[0]
    return agent, limit, float(shares[limit, agent]), short
