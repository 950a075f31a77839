"""One chosen plan among its alternatives, as they stand under a scenario or without one."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from immunogap.language import tr
from immunogap.planning.contingency.disruption import Contingency, worst_first
from immunogap.planning.contingency.table import contingency_table
from immunogap.planning.fallbacks import (
    Fallback,
    result_of,
    what_if,
    with_additions,
    without_cancelled,
)
from immunogap.problem.checking import evaluate
from immunogap.problem.in_use import PlanInUse
from immunogap.problem.plan import Plan
from immunogap.problem.scenario import Scenario, describe, resolve
from immunogap.runs.result import Result


@dataclass(frozen=True)
class Departure:
    """How the chosen plan came from the plan that was in use."""

    description: str
    """Of the scenario; empty if nothing changed but the plan."""
    before: Plan
    answer: Fallback


@dataclass(frozen=True)
class PlanReport:
    result: Result
    """Its problem, plans and claims are those that hold now."""
    plan: Plan
    ranks: Sequence[int]
    """Each plan's rank in the run's own set. New plans are numbered on from its last."""
    departure: Departure | None = None
    agents_out: list[int] = field(default_factory=list)
    cancelled: list[int] = field(default_factory=list)
    table: Sequence[Contingency] | None = None
    """The complete contingency table of this plan, as far as it has been searched."""
    in_use: PlanInUse | None = None
    """Set if the chosen plan is the plan in use, which may break rules and may have no set."""
    table_keeps_locks: bool = False
    """Whether the table's searches, and so its proofs, left some locked tasks where they were."""

    @property
    def ranked(self) -> dict[int, Plan]:
        return dict(zip(self.ranks, self.result.plans, strict=True))

    @property
    def rank(self) -> int | None:
        return next((rank for rank, plan in self.ranked.items() if plan == self.plan), None)

    def contingencies(self, cut: float) -> list[Contingency]:
        if self.table is not None:
            return worst_first(self.table)
        has_set = self.result.plans and self.plan.feasible
        return contingency_table(self.result, self.plan, cut=cut) if has_set else []


def as_solved(result: Result, plan: Plan) -> PlanReport:
    return PlanReport(result, plan, range(1, len(result.plans) + 1))


def as_in_use(in_use: PlanInUse, result: Result | None) -> PlanReport:
    return replace(as_solved(result or result_of(in_use.problem), in_use.plan), in_use=in_use)


def under_scenario(
    result: Result, scenario: Scenario, in_use: Plan, answer: Fallback, front: Sequence[Fallback]
) -> PlanReport:
    """The answer, among the plans of the set that still hold and those that replanning found."""
    description = describe(result.problem, scenario)
    result, scenario, in_use = with_additions(result, scenario, in_use)
    survivors, changes = what_if(result, scenario, in_use), resolve(scenario, result.problem)
    changed = survivors.problem
    rows = [without_cancelled(result.plans[place], changes) for place in survivors.holding]
    ranks: dict[Plan, int] = {}  # plans that differed only in a cancelled task are now one
    for place, plan in zip(survivors.holding, evaluate(changed, rows), strict=True):
        if plan.feasible:
            ranks.setdefault(replace(plan, found_by=result.plans[place].found_by), place + 1)
    new = dict.fromkeys(option.plan for option in (*front, answer) if option.plan not in ranks)
    for rank, plan in enumerate(new, start=len(result.plans) + 1):
        ranks[replace(plan, found_by=tr("Replan"))] = rank
    plans = sorted(ranks, key=lambda plan: changed.sign * plan.objective)
    now = replace(result, problem=changed, plans=plans)
    if description:  # what was proved was about another problem
        now = replace(now, status="feasible", bound=None)
    return PlanReport(
        now,
        answer.plan,
        [ranks[plan] for plan in plans],
        Departure(description, in_use, answer),
        changes.agents_out,
        changes.cancelled,
    )
