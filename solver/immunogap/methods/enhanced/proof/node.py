"""One node of the search tree: the pairs that are still open, and what follows from them."""

from typing import NamedTuple

import numpy as np

from immunogap.methods.compiled.jit import inlined, routine
from immunogap.methods.compiled.memory import index
from immunogap.methods.compiled.plan_state import NONE
from immunogap.model.model import Limits
from immunogap.problem.arrays import Flags, Floats, Indices, Integers

NEVER = np.iinfo(np.int32).max
"""The depth of a decision that has not been made."""
UNUSABLE = -1
"""The depth at which a pair is closed that no plan can use."""


class Tables(NamedTuple):
    """The problem, as the exact search sees it."""

    costs: Floats
    """Each pair's cost above its task's least, as tasks × agents."""
    fixed_costs: Floats
    limits: Limits
    typical: Floats
    """The typical weights, as limits × agents, by which steps in the prices are scaled."""
    priced_limits: bool
    """True if there is more to the limits than the capacities, which the knapsacks keep."""
    optional: Flags
    """The agents for which having no task is a choice of its own."""
    demand: int
    """The capacity that the tasks need at their lightest, or 0 if no agent is optional."""
    places: Indices
    """The model's `places`, for tasks that need several agents."""


class Decisions(NamedTuple):
    """The choices on the path to a node. Each holds at the depth noted for it, and below."""

    closed_at: Indices
    """The depth at which each pair was closed, or NEVER, as tasks × agents."""
    used_at: Indices
    """The depth from which each agent must have a task, or NEVER."""


class Node(NamedTuple):
    """The open pairs of the free tasks. A task is free while it has several open pairs."""

    agents: Indices
    """Each task's only remaining agent, or NONE if the task is free."""
    loads: Integers
    reachable: Integers
    """`loads` sums the tasks that are not free; this adds all that may come (limits × agents)."""
    used: Flags
    cost: Floats
    """The cost of the tasks that are not free, in an array of one number."""
    starts: Integers
    """An agent's pairs run from its start up to the next."""
    tasks: Indices
    costs: Floats
    weights: Integers


def new_node(limits: Limits, task_count: int, pair_count: int) -> Node:
    """Allocate a node with space for `pair_count` open pairs."""
    agent_count = limits.most.shape[1]
    return Node(
        np.zeros(task_count, np.int32),
        np.zeros_like(limits.most),
        np.zeros_like(limits.most),
        np.zeros(agent_count, np.bool_),
        np.zeros(1),
        np.zeros(agent_count + 2, np.int64),
        np.empty(pair_count, np.int32),
        np.empty(pair_count),
        np.empty(pair_count, np.int64),
    )


@routine
def build_node(tables: Tables, decisions: Decisions, depth: int, node: Node) -> tuple[bool, int]:
    """Close the pairs that do not fit and list the rest; return (a plan may be left, the work)."""
    work, closed = 0, 1
    while closed:
        work += 2 * tables.costs.size + 4 * node.loads.size
        _order_places(tables, decisions, depth)
        if not _add_up_assigned(tables, decisions, node):
            return False, work
        closed = _close_misfits(tables, decisions, depth, node)
    limits, starts = tables.limits, node.starts
    for agent in range(len(node.used)):
        starts[agent + 2] += starts[agent + 1]
        for limit in range(len(node.loads)):
            binding = node.used[agent] or not limits.if_used[limit]
            short = binding and node.reachable[limit, agent] < limits.least[limit, agent]
            if short or node.loads[limit, agent] > limits.most[limit, agent]:
                return False, work
            node.used[agent] |= binding and limits.least[limit, agent] > 0
    for task in range(len(node.agents)):
        if node.agents[task] != NONE:
            continue
        for agent in range(len(node.used)):
            if decisions.closed_at[task, agent] == NEVER:
                pair = index(starts[agent + 1])
                starts[agent + 1] += 1
                node.tasks[pair], node.costs[pair] = task, tables.costs[task, agent]
                node.weights[pair] = limits.weights[limits.starts[task], agent]
    return True, work


@inlined
def is_undecided(tables: Tables, node: Node, agent: int) -> bool:
    """Return whether the agent is optional and may still be either used or not."""
    has_pairs = node.starts[agent + 1] > node.starts[agent]
    return bool(tables.optional[agent] and has_pairs and not node.used[agent])


@inlined
def _order_places(tables: Tables, decisions: Decisions, depth: int) -> None:
    """Make a task's places take their agents in rising order, so that no plan is met twice."""
    closed_at = decisions.closed_at
    for task in range(1, len(tables.places)):
        if tables.places[task, 0] < task:
            for agent in range(closed_at.shape[1]):
                if closed_at[task - 1, agent] == NEVER:
                    break
                closed_at[task, agent] = min(closed_at[task, agent], depth)
            for agent in range(closed_at.shape[1] - 1, -1, -1):
                if closed_at[task, agent] == NEVER:
                    break
                closed_at[task - 1, agent] = min(closed_at[task - 1, agent], depth)


@inlined
def _add_up_assigned(tables: Tables, decisions: Decisions, node: Node) -> bool:
    """Total the loads and cost of the tasks that are not free; return False if one has no agent."""
    limits = tables.limits
    node.loads[:] = 0
    node.cost[0] = 0
    for agent in range(len(node.used)):
        node.used[agent] = decisions.used_at[agent] != NEVER
    for task in range(len(node.agents)):
        closed_at, choices, chosen = decisions.closed_at[task], 0, 0
        for agent in range(len(closed_at)):
            choices += closed_at[agent] == NEVER
            chosen += agent * (closed_at[agent] == NEVER)
        if choices == 0:
            return False
        node.agents[task] = chosen if choices == 1 else NONE
        if choices == 1:
            node.used[chosen] = True
            node.cost[0] += tables.costs[task, chosen]
            for entry in range(limits.starts[task], limits.starts[task + 1]):
                node.loads[limits.numbers[entry], chosen] += limits.weights[entry, chosen]
    return True


@inlined
def _close_misfits(tables: Tables, decisions: Decisions, depth: int, node: Node) -> int:
    """Close the pairs that would break a most, and return how many there were.

    Each agent's pairs are counted into `starts[agent + 2]` on the way.
    """
    limits, closed = tables.limits, 0
    node.starts[:] = 0
    for limit in range(len(node.loads)):
        for agent in range(len(node.used)):
            node.reachable[limit, agent] = node.loads[limit, agent]
    for task in range(len(node.agents)):
        if node.agents[task] != NONE:
            continue
        for agent in range(len(node.used)):
            if decisions.closed_at[task, agent] != NEVER:
                continue
            node.starts[agent + 2] += 1
            for entry in range(limits.starts[task], limits.starts[task + 1]):
                limit, weight = index(limits.numbers[entry]), limits.weights[entry, agent]
                node.reachable[limit, agent] += weight
                if node.loads[limit, agent] + weight > limits.most[limit, agent]:
                    decisions.closed_at[task, agent], closed = depth, closed + 1
    return closed
