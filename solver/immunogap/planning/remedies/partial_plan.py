"""The best partial plan: as few tasks left out as can be found, and then the least cost."""

import contextlib
import math
from typing import NamedTuple

import numpy as np

from immunogap.errors import InputError
from immunogap.planning.nearby.budget import SearchBudget
from immunogap.planning.nearby.search import search_near
from immunogap.problem.checking import evaluate
from immunogap.problem.instance import Instance
from immunogap.problem.places import task_of_place
from immunogap.problem.plan import LEFT_OUT, Plan
from immunogap.problem.scenario import Scenario, resolve


class PartialPlan(NamedTuple):
    """A plan for the problem without some of its required tasks."""

    left_out: list[int]
    """The first place of each task that is left out."""
    plan: Plan
    """The plan, valued with those tasks cancelled."""


def without_costs(problem: Instance) -> Instance:
    """Return the problem with the same rules, in which every plan costs 0."""
    return problem.replace(
        costs=0 * problem.open_costs, penalties=0 * problem.penalties, fixed_costs=0, sense="min"
    )


def plans_found(problem: Instance, budget: SearchBudget, target: float | None = None) -> list[Plan]:
    """Search for a plan. Once cancelled, return none at once, since even setting up can be slow."""
    return [] if budget.is_cancelled else search_near(problem, None, budget, target=target).plans


def best_partial(problem: Instance, budget: SearchBudget) -> PartialPlan | None:
    """Leave out as few required tasks as can be found, and then seek the least cost."""
    owners, charges = task_of_place(problem.needs), np.ones(problem.task_count)
    if problem.needs.max() > 1:
        # A task goes whole, so unequal charges gather the empty places in few tasks.
        charges = np.ceil(8 * (problem.task_count + owners) / problem.needs[owners])
    counting = without_costs(problem).replace(penalties=np.where(problem.optional, 0, charges))
    if not (fewest := plans_found(counting, budget, target=0)):
        return None
    found = [_cancelling(problem, fewest[0])]
    if not found[0].left_out:
        return found[0]
    # A penalty above any difference in cost lets the costs choose which tasks go.
    tables = abs(problem.costs).max(axis=0), np.nan_to_num(problem.penalties), problem.fixed_costs
    penalty = math.ceil(2 * sum(abs(table).sum() for table in tables)) + 1
    with contextlib.suppress(InputError):  # the costs may leave no room for such a number
        priced = problem.replace(penalties=np.where(problem.optional, problem.penalties, penalty))
        found += [_cancelling(problem, plan) for plan in plans_found(priced, budget)]

    def rank(each: PartialPlan) -> tuple[int, float]:
        return len(each.left_out), problem.sign * each.plan.objective

    # Where a least is broken by the other places of a cancelled task going too, search again.
    for each in sorted(found, key=rank):
        fewer = Scenario(cancelled=each.left_out).apply(problem)
        found += [PartialPlan(each.left_out, plan) for plan in plans_found(fewer, budget)]
        if any(other.plan.feasible and other.left_out == each.left_out for other in found):
            break
    return min((each for each in found if each.plan.feasible), key=rank, default=None)


def _cancelling(problem: Instance, plan: Plan) -> PartialPlan:
    """Cancel each task that lacks an agent that it must have."""
    agents, owners = np.array(plan.assignment), task_of_place(problem.needs)
    lacking = np.unique(owners[(agents == LEFT_OUT) & ~problem.optional])
    tasks = problem.first_places[lacking].tolist()
    scenario = Scenario(cancelled=tasks)
    agents[resolve(scenario, problem).cancelled] = LEFT_OUT
    return PartialPlan(tasks, evaluate(scenario.apply(problem), agents)[0])
