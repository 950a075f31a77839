"""The case that planning starts from, and what follows from it without any search."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property

from immunogap import Instance, Plan, Result, Scenario
from immunogap.formats.reports import PlanReport, as_alone, as_solved
from immunogap.language import number_text, tr
from immunogap.planning import CarriedPlan, Fallback, WhatIf, fallback_from
from immunogap.problem import locks_under
from immunogap_app.descriptions import broken_locks_text
from immunogap_app.gui.state.document.document import Document
from immunogap_app.gui.state.document.scenario_changes import combined


@dataclass(frozen=True)
class WhatIfCase:
    """A plan, its locks and a scenario to try it under. Equal cases have the same answers."""

    problem: Instance
    run: Result | None
    """The result on show, if it has plans."""
    in_use: Plan
    locks: Scenario
    changes: tuple[Scenario, ...]
    broken_locks: tuple[str, ...] = ()

    @classmethod
    def of(cls, document: Document, shown: Result | None) -> "WhatIfCase | None":
        """Return the case for a document and the result on show, or None if there is no plan.

        Until a plan is in use, the best of the set stands in for it.
        """
        problem, in_use, changes = document.problem, document.plan.in_use, document.changes
        run = shown if shown and shown.plans and shown.problem is problem else None
        if in_use:
            return cls(problem, run, in_use.plan, in_use.pins, changes, tuple(in_use.broken_locks))
        return cls(problem, run, run.plans[0], Scenario(), changes) if run else None

    @property
    def plans(self) -> list[Plan]:
        """The set on show, which is empty without a run."""
        return self.run.plans if self.run else []

    def plan_report(self) -> PlanReport:
        """Return what the exports write for the plan in use, before the scenario."""
        return as_solved(self.run, self.in_use) if self.run else as_alone(self.problem, self.in_use)

    @cached_property
    def scenario(self) -> Scenario:
        """All the changes as one scenario."""
        return combined(self.changes)

    @cached_property
    def carried(self) -> CarriedPlan:
        """The plan in use under the scenario."""
        return CarriedPlan(self.problem, self.scenario, self.in_use)

    @property
    def changed(self) -> Instance:
        """The problem under the scenario."""
        return self.carried.problem

    @cached_property
    def kept_locks(self) -> Scenario:
        """The locks that stay. One gives way to a change that forbids its pair or pins its task."""
        tasks = self.changed.tasks
        pinned = {tasks[place] for place, _ in self.carried.changes.pinned}
        freed = {place for place, task in enumerate(tasks) if task in pinned}
        return locks_under(self.locks, self.changed, freed)

    @cached_property
    def locked(self) -> CarriedPlan:
        """The plan in use under the scenario and the locks that stay."""
        if self.kept_locks == Scenario():
            return self.carried
        return CarriedPlan(self.problem, combined([self.scenario, self.kept_locks]), self.in_use)

    @cached_property
    def survivors(self) -> WhatIf | None:
        """The plans of the set that hold under the scenario, and keep the locks."""
        return self.locked.survivors(self.plans) if self.run else None

    @cached_property
    def holding(self) -> Fallback | None:
        """The plan in use if it holds, or else the best of the set that does."""
        if self.carried.standing.feasible:
            return fallback_from(self.changed, self.carried.start, self.carried.standing)
        return self.survivors.best if self.survivors else None

    def in_use_text(self) -> str:
        """Return sentences on the plan in use, its locks, and those that give way."""
        value = number_text(self.in_use.objective)
        text = tr("From the plan in use, at {value}.", value=value)
        pairs = (*self.kept_locks.pinned, *self.kept_locks.forbidden)
        if kept := {self.problem.tasks[int(place)] for place, _ in pairs}:
            text += " " + tr("Locked tasks, which stay where they are: {count}.", count=len(kept))
        asked = [self.problem.tasks[int(place)] for place, _ in self.locks.pinned]
        staying = Counter(self.problem.tasks[int(place)] for place, _ in self.kept_locks.pinned)
        if giving_way := [*self.broken_locks, *(Counter(asked) - staying)]:
            text += " " + broken_locks_text(list(dict.fromkeys(giving_way)))
        return text
