"""Carries plans into a scenario, and finds which of them still hold, without any search."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from immunogap.errors import InputError
from immunogap.language import tr
from immunogap.planning.moves import Fallback, count_moves, fallback_from, homes_of
from immunogap.problem.checking import are_feasible, evaluate, objectives
from immunogap.problem.instance import Instance
from immunogap.problem.plan import LEFT_OUT, Plan, assignment_matrix
from immunogap.problem.scenario import Scenario, resolve, with_changes
from immunogap.runs.result import Result


@dataclass(frozen=True)
class WhatIf:
    """What is left of a set of plans under a scenario."""

    problem: Instance
    """The problem under the scenario."""
    holding: list[int]
    """The indices in the set of the plans that still hold, best first."""
    best: Fallback | None
    """The best plan that holds. Among equals, it is the one with the fewest moves."""


class CarriedPlan:
    """The plan in use, carried into a scenario. Every answer to a scenario starts from this."""

    def __init__(self, problem: Instance, scenario: Scenario, in_use: Plan) -> None:
        self._in_use, (self._grown, rest) = in_use, scenario.grow(problem)
        self.changes = resolve(rest, self._grown)
        self.problem = with_changes(self._grown, self.changes)
        """The problem under the scenario."""

    @cached_property
    def before(self) -> Plan:
        """The plan as it was, but with an empty place for each task that the scenario adds."""
        plan = self._in_use
        added = tuple(range(len(plan.assignment), self.problem.task_count))
        if not added and len(plan.loads) == self.problem.agent_count:
            return plan
        (longer,) = evaluate(self._grown, plan.assignment + (LEFT_OUT,) * len(added))
        return replace(longer, objective=plan.objective, new_places=plan.new_places + added)

    @cached_property
    def standing(self) -> Plan:
        """The plan without the cancelled tasks, valued under the scenario."""
        return evaluate(self.problem, self.rows_of([self._in_use]))[0]

    @cached_property
    def start(self) -> Plan:
        """The plan from which moves and extra costs are counted. It keeps its old objective."""
        cancelled = set(self.changes.cancelled)
        new_places = tuple(place for place in self.before.new_places if place not in cancelled)
        return replace(self.standing, objective=self._in_use.objective, new_places=new_places)

    def rows_of(self, plans: Sequence[Plan]) -> np.ndarray:
        """Return the assignments of earlier plans, with new and cancelled tasks left out."""
        length = len(self._in_use.assignment)
        rows = np.full((len(plans), self.problem.task_count), LEFT_OUT)
        rows[:, :length] = assignment_matrix(plans).reshape(-1, length)
        rows[:, self.changes.cancelled] = LEFT_OUT
        return rows

    def survivors(self, plans: Sequence[Plan]) -> WhatIf:
        """Find which of these earlier plans still hold."""
        problem, rows = self.problem, self.rows_of(plans)
        holding = np.flatnonzero(are_feasible(problem, rows)).tolist()
        if not holding:
            return WhatIf(problem, [], None)
        costs = dict(zip(holding, problem.sign * objectives(problem, rows[holding]), strict=True))
        holding.sort(key=costs.__getitem__)
        cheapest = [index for index in holding if costs[index] == costs[holding[0]]]
        first = cheapest[count_moves(problem, rows[cheapest], homes_of(self.start)).argmin()]
        best = fallback_from(problem, self.start, evaluate(problem, rows[first])[0])
        return WhatIf(problem, [first, *(index for index in holding if index != first)], best)


def what_if(result: Result, scenario: Scenario, in_use: Plan | None = None) -> WhatIf:
    """Find which plans of a result still hold. The plan in use is the best, unless one is given."""
    carried = CarriedPlan(result.problem, scenario, plan_in_use(result, in_use))
    return carried.survivors(result.plans)


def plan_in_use(result: Result, in_use: Plan | None) -> Plan:
    """Return the given plan or else the result's best. Raise InputError if neither will do."""
    in_use = in_use or result.best
    if in_use is None:
        raise InputError(tr("There is no plan to start from."))
    if len(in_use.assignment) != result.problem.task_count:
        raise InputError(tr("The plan in use belongs to another problem."))
    return in_use
