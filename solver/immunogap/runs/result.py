"""The immutable outcome of a run, so far or at its end."""

from dataclasses import dataclass, field
from typing import Literal

from immunogap.problem.instance import Instance
from immunogap.problem.plan import Plan, relative_gap
from immunogap.runs.history import HistoryRows
from immunogap.runs.stopping import StopReason

Status = Literal["optimal", "feasible", "none_found", "infeasible"]

EXACT_SOLVER = "HiGHS"


@dataclass(frozen=True, eq=False, kw_only=True)
class Result:
    """A run's checked plans, with what is proved about them and how the run went."""

    problem: Instance
    method: str
    seed: int
    status: Status
    plans: list[Plan] = field(repr=False)
    """The distinct feasible plans, best first."""
    bound: float | None
    """An objective that no plan can beat, if one is known."""
    reason: str | None
    """The reason why the problem is infeasible, if that is proved."""
    generations: int
    seconds: float
    """The time spent solving, without pauses or compilation."""
    stopped_by: StopReason | None
    """The rule that ended the run; None while the run can go on."""
    history: HistoryRows = field(repr=False)
    """A read-only structured array with one row a generation."""

    @property
    def best(self) -> Plan | None:
        """The best plan, or None if none was found."""
        return self.plans[0] if self.plans else None

    @property
    def gap(self) -> float | None:
        """The most by which the best plan can miss the optimum, as a share of the optimum."""
        if not self.plans or self.bound is None:
            return None
        objective = self.plans[0].objective
        if objective * self.bound < 0:
            return None
        # The optimum lies between the two, so the one nearer to zero gives the safe share.
        nearer, further = sorted((objective, self.bound), key=abs)
        return relative_gap(further, nearer)
