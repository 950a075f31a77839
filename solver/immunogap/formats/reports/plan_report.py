"""What an export is about: one chosen plan among its alternatives, under a scenario or none."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from immunogap.language import tr
from immunogap.planning.contingency.disruption import Contingency, worst_first
from immunogap.planning.contingency.table import single_disruptions
from immunogap.planning.moves import Fallback
from immunogap.planning.what_if import CarriedPlan
from immunogap.problem.checking import evaluate
from immunogap.problem.in_use import PlanInUse
from immunogap.problem.instance import Instance
from immunogap.problem.plan import Plan
from immunogap.problem.scenario import Scenario, describe
from immunogap.runs.result import Result


@dataclass(frozen=True)
class Departure:
    """How the chosen plan came from the plan that was in use."""

    description: str
    """The scenario in words. It is empty if nothing changed but the plan."""
    before: Plan
    answer: Fallback


@dataclass(frozen=True)
class PlanReport:
    """All that the workbook, the printed pages and the CSV files say about one plan."""

    problem: Instance
    plan: Plan
    ranked: dict[int, Plan]
    """The set, best first, by each plan's rank in its run. New plans are numbered on from those."""
    run: Result | None = None
    """The run behind the set, if there was one, for its method, its seed and what it proved."""
    departure: Departure | None = None
    agents_out: list[int] = field(default_factory=list)
    cancelled: list[int] = field(default_factory=list)
    table: Sequence[Contingency] | None = None
    """The complete contingency table of this plan, as far as it has been searched."""
    in_use: PlanInUse | None = None
    """The plan in use, if that is the chosen plan. It may break rules, and may have no set."""
    table_keeps_locks: bool = False
    """Whether the table's searches, and so its proofs, left some locked tasks where they were."""

    @property
    def plans(self) -> list[Plan]:
        """The plans of the set, best first."""
        return list(self.ranked.values())

    @property
    def rank(self) -> int | None:
        """The chosen plan's rank, or None if it is not in the set."""
        return next((rank for rank, plan in self.ranked.items() if plan == self.plan), None)

    def contingencies(self, cut: float) -> list[Contingency]:
        """Return the searched table if there is one, or else the set's own fallbacks."""
        if self.table is not None:
            return worst_first(self.table)
        if not (self.ranked and self.plan.feasible):
            return []
        return single_disruptions(self.problem, self.plan, self.plans, cut)


def as_solved(result: Result, plan: Plan) -> PlanReport:
    """Report on a plan beside the set of a run."""
    return PlanReport(result.problem, plan, dict(enumerate(result.plans, start=1)), result)


def as_alone(problem: Instance, plan: Plan) -> PlanReport:
    """Report on a plan that no run gave. If it is feasible, it is a set of one."""
    return PlanReport(problem, plan, {1: plan} if plan.feasible else {})


def as_in_use(in_use: PlanInUse, result: Result | None) -> PlanReport:
    """Report on the plan in use, beside the set of a run if there is one."""
    if result is None:
        return PlanReport(in_use.problem, in_use.plan, {}, in_use=in_use)
    return replace(as_solved(result, in_use.plan), in_use=in_use)


def under_scenario(
    before: PlanReport, scenario: Scenario, answer: Fallback, front: Sequence[Fallback]
) -> PlanReport:
    """Report on a scenario's answer, among the plans that still hold and the replanned ones."""
    description, earlier = describe(before.problem, scenario), before.plans
    carried = CarriedPlan(before.problem, scenario, before.plan)
    changed, holding = carried.problem, carried.survivors(earlier).holding
    ranks: dict[Plan, int] = {}  # plans that differed only in a cancelled task are now one
    held = evaluate(changed, carried.rows_of(earlier)[holding])
    for index, plan in zip(holding, held, strict=True):
        ranks.setdefault(replace(plan, found_by=earlier[index].found_by), index + 1)
    new = dict.fromkeys(option.plan for option in (*front, answer) if option.plan not in ranks)
    for rank, plan in enumerate(new, start=len(earlier) + 1):
        ranks[replace(plan, found_by=tr("Replan"))] = rank
    plans, run = sorted(ranks, key=lambda plan: changed.sign * plan.objective), before.run
    if run and description:  # what was proved was about another problem
        run = replace(run, status="feasible", bound=None)
    return PlanReport(
        changed,
        answer.plan,
        {ranks[plan]: plan for plan in plans},
        run,
        Departure(description, carried.before, answer),
        carried.changes.agents_out,
        carried.changes.cancelled,
    )
