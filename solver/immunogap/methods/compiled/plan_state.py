"""A plan that compiled searches change move by move, with its cost and loads kept up to date.

Every method that works on one plan at a time uses this. The paper's method does not: it copies a
whole antibody for every few moves, so it keeps bare rows, which are cheaper to copy.
"""

from typing import NamedTuple

import numpy as np

from immunogap.methods.compiled.jit import inlined, kernel, routine
from immunogap.methods.compiled.memory import index, private_zeros, wide
from immunogap.methods.compiled.streams import Stream, draw_below
from immunogap.model.model import Limits, Model
from immunogap.problem.arrays import Indices, Integers

NONE = -1
NO_COST = 2**62
"""The cost of a plan that has not been found: above that of any real one."""


class PlanState(NamedTuple):
    """One plan with its running totals. The first four fields are the model's own arrays."""

    costs: Integers
    fixed_costs: Integers
    limits: Limits
    places: Indices
    excused: Integers
    """Each agent's violation that does not count while the agent has no task."""
    agents: Indices
    """The agent of each task."""
    room: Integers
    widths: Integers
    """`room` is the most minus the load; `widths` the most minus the least (limits × agents)."""
    violations: Integers
    """The distance of each agent's loads from their windows, weighted by severity."""
    task_counts: Integers
    first_task: Integers
    next_task: Integers
    previous_task: Integers
    """These three arrays form a doubly linked list of each agent's tasks, ended by NONE."""
    cost: Integers
    violation: Integers
    """`cost` and `violation` each hold one total. A plan with no violation is feasible."""


def new_plan_state(model: Model) -> PlanState:
    """Allocate the state for a plan of this model; `load_plan` fills it."""
    (task_count, agent_count), limits = model.costs.shape, model.limits
    return PlanState(
        model.costs,
        model.fixed_costs,
        limits,
        model.places,
        excused=(limits.severities * limits.if_used) @ limits.least,
        agents=private_zeros(task_count, np.int32),
        room=private_zeros(limits.most.shape, np.int64),
        widths=private_zeros(limits.most.shape, np.int64),
        violations=private_zeros(agent_count, np.int64),
        task_counts=private_zeros(agent_count, np.int64),
        first_task=private_zeros(agent_count, np.int64),
        next_task=private_zeros(task_count, np.int64),
        previous_task=private_zeros(task_count, np.int64),
        cost=private_zeros(1, np.int64),
        violation=private_zeros(1, np.int64),
    )


@routine
def load_plan(plan: PlanState, agents: Indices, capacities: Integers) -> None:
    """Set the plan to this assignment, with `capacities` in place of the most of limit 0.

    The capacities are given because a disruption may have cut them.
    """
    limits = plan.limits
    plan.cost[0] = plan.violation[0] = 0
    for agent in range(len(capacities)):
        violation = -plan.excused[agent]
        for limit in range(len(plan.room)):
            most = limits.most[limit, agent] if limit else capacities[agent]
            plan.room[limit, agent] = most
            plan.widths[limit, agent] = most - limits.least[limit, agent]
            violation += limits.severities[limit] * limits.least[limit, agent]
        plan.first_task[agent], plan.task_counts[agent] = NONE, 0
        plan.violations[agent] = violation
        plan.violation[0] += violation
    for task in range(len(agents)):
        _attach(plan, task, wide(agents[task]))


@kernel
def value_plans(
    plan: PlanState, rows: Indices, capacities: Integers, violations: Integers, costs: Integers
) -> None:
    """Write each row's violation and cost to the arrays given, using `plan` as working space."""
    for row in range(len(rows)):
        load_plan(plan, rows[row], capacities)
        violations[row], costs[row] = plan.violation[0], plan.cost[0]


@routine
def move(plan: PlanState, task: int, agent: int) -> None:
    """Move a task to another agent, updating the totals and the agents' lists."""
    old, before, after = wide(plan.agents[task]), plan.previous_task[task], plan.next_task[task]
    if before == NONE:
        plan.first_task[old] = after
    else:
        plan.next_task[before] = after
    if after != NONE:
        plan.previous_task[after] = before
    account(plan, task, old, -1)
    _attach(plan, task, agent)


@inlined
def _attach(plan: PlanState, task: int, agent: int) -> None:
    first = plan.first_task[index(agent)]
    plan.agents[index(task)], plan.first_task[index(agent)] = agent, task
    plan.next_task[index(task)], plan.previous_task[index(task)] = first, NONE
    if first != NONE:
        plan.previous_task[index(first)] = task
    account(plan, task, agent, 1)


@inlined
def account(plan: PlanState, task: int, agent: int, sign: int) -> None:
    """Count the task into the agent's figures (sign 1), or out of them (−1).

    The lists are left alone, so a search can try a move this way and take it back.
    """
    limits, column = plan.limits, index(agent)
    cost, violation = effect(plan, task, agent, sign)
    for entry in range(limits.starts[index(task)], limits.starts[index(task + 1)]):
        limit = index(limits.numbers[index(entry)])
        plan.room[limit, column] -= sign * limits.weights[index(entry), column]
    plan.task_counts[column] += sign
    plan.violations[column] += violation
    plan.violation[0] += violation
    plan.cost[0] += cost


@inlined
def effect(plan: PlanState, task: int, agent: int, sign: int) -> tuple[int, int]:
    """Return what `account` would add to the cost and to the violation."""
    limits, column = plan.limits, index(agent)
    cost, violation = sign * plan.costs[index(task), column], 0
    if plan.task_counts[column] == (sign < 0):  # its first task comes, or its last goes
        cost += sign * plan.fixed_costs[column]
        violation += sign * plan.excused[column]
    for entry in range(limits.starts[index(task)], limits.starts[index(task + 1)]):
        limit = index(limits.numbers[index(entry)])
        room, width = plan.room[limit, column], plan.widths[limit, column]
        after = room - sign * limits.weights[index(entry), column]
        violation += limits.severities[limit] * (outside(after, width) - outside(room, width))
    return cost, violation


@inlined
def outside(room: int, width: int) -> int:
    """Return how far a load is above the most or below the least."""
    return max(-room, 0) + max(room - width, 0)


@routine
def draw_task_of(plan: PlanState, agent: int, stream: Stream) -> int:
    """Draw a task of an agent that has some. Where its list is long, guessing is quicker."""
    count = plan.task_counts[agent]
    if count * count > 4 * len(plan.agents):
        guess = draw_below(stream, len(plan.agents))
        while plan.agents[guess] != agent:
            guess = draw_below(stream, len(plan.agents))
        return guess
    task = plan.first_task[agent]
    for _ in range(draw_below(stream, count)):
        task = plan.next_task[index(task)]
    return wide(task)


@inlined
def moves_between(agents: Indices, others: Indices, places: Indices) -> int:
    """Count the tasks that two plans assign differently.

    A task that needs several agents has one *place* in a plan for each, as `Model.places` lists.
    Exchanging the agents of its places is no move.
    """
    count = 0
    if len(places) == 0:
        for task in range(len(agents)):
            count += agents[task] != others[task]
    for task in range(len(places)):
        so_far = times_in(agents, agents[task], places[task, 0], task + 1)
        count += so_far > times_in(others, agents[task], places[task, 0], places[task, 1])
    return count


@inlined
def places_with(places: Indices, task: int) -> tuple[int, int]:
    """Return the start and end of the range of places that stand for the same task as this one."""
    return (wide(places[task, 0]), wide(places[task, 1])) if len(places) else (task, task + 1)


@inlined
def times_in(agents: Indices, agent: int, first: int, end: int) -> int:
    """Count the places from `first` up to `end` that the agent holds."""
    count = 0
    for place in range(first, end):
        count += agents[place] == agent
    return count
