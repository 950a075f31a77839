"""The antibodies that compete to be the best plan: a champion, and challengers once it stalls."""

from dataclasses import dataclass

import numpy as np

from immunogap.methods.compiled.jit import inlined, kernel
from immunogap.methods.compiled.memory import wide
from immunogap.methods.compiled.plan_state import (
    PlanState,
    account,
    effect,
    load_plan,
    new_plan_state,
    value_plans,
)
from immunogap.methods.enhanced.bound.landscape import Landscape
from immunogap.model.model import Model
from immunogap.problem.arrays import Indices, Integers


@dataclass(frozen=True)
class Antibody:
    """A plan of the repertoire, with its violation and its cost in the model's units."""

    agents: Indices
    violation: int
    cost: int
    idle_work: int = 0
    """The work spent on its clones since it last improved."""

    @property
    def fitness(self) -> tuple[int, int]:
        """The key by which antibodies are ranked; lower is better."""
        return self.violation, self.cost


class Assessor:
    """Values and combines plans between the parallel steps, on one thread."""

    def __init__(self, model: Model) -> None:
        self.model, self._plan = model, new_plan_state(model)

    def values(
        self, rows: Indices, capacities: Integers | None = None
    ) -> tuple[Integers, Integers]:
        """Return the violation and the cost of each row, under other capacities if given."""
        violations, costs = np.empty((2, len(rows)), np.int64)
        capacities = self.model.capacities if capacities is None else capacities
        value_plans(self._plan, rows, capacities, violations, costs)
        return violations, costs

    def assess(self, agents: Indices, idle_work: int = 0) -> Antibody:
        """Value one assignment, and return it as an antibody."""
        violations, costs = self.values(agents[None])
        return Antibody(agents, int(violations[0]), int(costs[0]), idle_work)

    def greedy(self, land: Landscape) -> Antibody:
        """Build a plan in which each task, heaviest first, takes its least regret that has room."""
        agents = land.ranked[:, 0].copy()
        order = np.argsort(-land.weights[np.arange(len(agents)), agents], kind="stable")
        mosts = self.model.limits._replace(least=0 * self.model.limits.least)
        plan = new_plan_state(self.model._replace(limits=mosts))
        _place_greedily(land, plan, order, self.model.capacities, agents)
        return self.assess(agents)

    def recombine(self, parent: Antibody, clones: list[Indices], work: int) -> Antibody:
        """Return the parent with the best of all its clones' changes."""
        agents, capacities = parent.agents.copy(), self.model.capacities
        if clones:
            spare = np.empty((3, len(capacities)), np.int64)
            _take_better_groups(self._plan, capacities, agents, np.array(clones), spare)
        child = self.assess(agents)
        idle_work = 0 if child.fitness < parent.fitness else parent.idle_work + work
        return Antibody(agents, child.violation, child.cost, idle_work)


@kernel
def _place_greedily(
    land: Landscape, plan: PlanState, order: Integers, capacities: Integers, agents: Indices
) -> None:
    load_plan(plan, agents[:0], capacities)
    for task in order:
        least = np.inf
        for agent in land.ranked[task, : land.choice_counts[task]]:
            _, added = effect(plan, task, wide(agent), 1)
            if added < least:
                agents[task], least = agent, added
            if added <= 0:
                break
        account(plan, task, wide(agents[task]), 1)


@kernel
def _take_better_groups(
    plan: PlanState, capacities: Integers, agents: Indices, donors: Indices, spare: Integers
) -> None:
    """Merge into `agents` each independent part of each donor that is no worse.

    Agents that exchange tasks between two plans form groups, independent of each other. For each
    donor in turn, each group takes the donor's assignment unless that is worse.
    """
    links, extra_violation, extra_cost = spare[0], spare[1], spare[2]
    for row in range(len(donors)):
        donor = donors[row]
        for agent in range(len(links)):
            links[agent], extra_violation[agent], extra_cost[agent] = agent, 0, 0
        for task in range(len(agents)):
            links[_group(links, agents[task])] = _group(links, donor[task])
        for sign in (-1, 1):
            load_plan(plan, donor if sign > 0 else agents, capacities)
            for agent in range(len(links)):
                group, used = _group(links, agent), plan.task_counts[agent] > 0
                extra_violation[group] += sign * plan.violations[agent]
                extra_cost[group] += sign * used * plan.fixed_costs[agent]
        for task in range(len(agents)):
            extra = plan.costs[task, donor[task]] - plan.costs[task, agents[task]]
            extra_cost[_group(links, donor[task])] += extra
        for task in range(len(agents)):
            group = _group(links, donor[task])
            if extra_violation[group] < 0 or (
                extra_violation[group] == 0 and extra_cost[group] <= 0
            ):
                agents[task] = donor[task]


@inlined
def _group(links: Integers, agent: int) -> int:
    root = links[agent]
    while links[root] != root:
        root = links[root]
    links[agent] = root
    return int(root)
