"""Makes a plan the plan in use, and its scenario the new state of things."""

from dataclasses import replace

from immunogap.problem.in_use import PlanInUse, adopt
from immunogap.problem.instance import Instance
from immunogap.problem.matching import by_name, match_plan
from immunogap.problem.plan import Plan
from immunogap.problem.resizing import without_tasks
from immunogap.problem.scenario import Scenario, describe, resolve


def adopt_under(
    problem: Instance, scenario: Scenario, plan: Plan, earlier: PlanInUse | None
) -> PlanInUse:
    """Adopt a plan that was made for the problem under the scenario.

    Cancelled tasks leave the problem. Pins become locks, which the user can take off again. With no
    other change, the problem stays the same object.
    """
    changes, lasting = resolve(scenario, problem), replace(scenario, pinned=())
    changed = lasting.apply(problem) if describe(problem, lasting) else problem
    named = by_name(changed, plan)
    pinned = {changed.tasks[place] for place, _ in changes.pinned}
    if cancelled := {changed.tasks[place] for place in changes.cancelled}:
        changed = without_tasks(changed, cancelled)
    return adopt(changed, match_plan(changed, named).plan, earlier).with_locks(pinned, True)
