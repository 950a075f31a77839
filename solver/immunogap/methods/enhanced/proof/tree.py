"""A depth-first search for the plans that cost no more than a target.

Each node raises the Lagrangian bound, closes the pairs that it rules out, and branches: first the
likeliest agent gets a task, and then it may not. The search can pause between any two nodes.
"""

from typing import NamedTuple

import numpy as np

from immunogap.methods.compiled.jit import inlined, kernel, routine
from immunogap.methods.compiled.memory import SharedInt, atomic_read, copy_into, wide
from immunogap.methods.compiled.plan_state import NONE, PlanState, load_plan
from immunogap.methods.enhanced.proof.fixing import ReducedCosts, choose_branch, fix_pairs
from immunogap.methods.enhanced.proof.lagrangian import (
    BEST,
    STALLED,
    STRIDE,
    Ascent,
    Relaxed,
    Schedule,
    ascend,
    solve_relaxation,
)
from immunogap.methods.enhanced.proof.node import (
    NEVER,
    Decisions,
    Node,
    Tables,
    build_node,
    is_undecided,
)
from immunogap.problem.arrays import Flags, Floats, Indices, Integers

EXHAUSTED = -1
"""The depth of a tree that has been searched to the end."""
LEAST_ROOT_STRIDE = 2e-3

_PRUNED, _NARROWED, _BRANCH = range(3)
_STEPS_A_NODE = 45
_WORTH_ANOTHER_LOOK = 0.2  # the share of its pairs closed after which a node is examined again


class Tree(NamedTuple):
    """The position of a paused search. Costs are above the sum of each task's least."""

    decisions: Decisions
    branches: Indices
    """The task and the agent that were branched on at each depth."""
    multipliers: Floats
    """The multipliers at each depth. The deepest nodes share the last row."""
    depth: Integers
    target: Floats
    doubtful: Floats
    """These three arrays hold one number each. `doubtful` is the least cost of an assignment
    that may or may not be a plan, because the weights were rounded.
    """


class Finds(NamedTuple):
    """The plans that a search has found, in the first `length[0]` rows, and what it looks for."""

    plan: PlanState
    base: int
    """The sum of each task's least cost."""
    improvement: float
    """The margin by which a plan must beat the last one found; 0 lists all up to the target."""
    plans: Indices
    length: Integers
    openings_only: bool
    """True to stop wherever the use of every agent is decided, and note `used` and `bounds`."""
    used: Flags
    bounds: Floats


class TreeScratch(NamedTuple):
    """The working space for examining one node."""

    node: Node
    relaxed: Relaxed
    reduced: ReducedCosts
    ascent: Ascent


@kernel
def raise_root_bound(
    tables: Tables,
    decisions: Decisions,
    scratch: TreeScratch,
    ascent: Ascent,
    enough: float,
    goal: float,
    budget: int,
    halt: SharedInt,
) -> int:
    """Continue the subgradient ascent at the root, and return the work."""
    node, relaxed = scratch.node, scratch.relaxed
    possible, work = build_node(tables, decisions, wide(0), node)
    if not possible:
        ascent.progress[BEST] = np.inf
        return work
    schedule = Schedule(0.6, 12, 0.6, LEAST_ROOT_STRIDE)
    return work + ascend(tables, node, relaxed, ascent, schedule, enough, goal, budget, halt)


@kernel
def search_tree(
    tables: Tables,
    tree: Tree,
    scratch: TreeScratch,
    finds: Finds,
    overshoot: float,
    budget: int,
    halt: SharedInt,
) -> int:
    """Search until the tree, the budget or the room for finds is used up, and return the work."""
    work, decisions, last_row = 0, tree.decisions, len(tree.multipliers) - 1
    while tree.depth[0] != EXHAUSTED and work < budget and finds.length[0] < len(finds.plans):
        if atomic_read(halt):
            break
        depth = tree.depth[0]
        multipliers = tree.multipliers[min(depth, last_row)]
        outcome, slack, spent = _examine(tables, tree, scratch, finds, multipliers, overshoot, halt)
        work += spent
        if outcome == _BRANCH:
            node, relaxed, reduced = scratch.node, scratch.relaxed, scratch.reduced
            task, agent = choose_branch(tables, node, relaxed, reduced, decisions, slack)
            if agent == NONE or (finds.openings_only and task != NONE):
                continue
            tree.branches[depth, 0], tree.branches[depth, 1], tree.depth[0] = task, agent, depth + 1
            copy_into(tree.multipliers[min(depth + 1, last_row)], multipliers)
            _decide(decisions, task, agent, True, depth + 1)
        elif outcome == _PRUNED:
            _reopen(decisions, depth)
            tree.depth[0] = depth - 1
            if depth:
                task, agent = wide(tree.branches[depth - 1, 0]), wide(tree.branches[depth - 1, 1])
                _decide(decisions, task, agent, False, depth - 1)
    return work


@inlined
def _examine(
    tables: Tables,
    tree: Tree,
    scratch: TreeScratch,
    finds: Finds,
    multipliers: Floats,
    overshoot: float,
    halt: SharedInt,
) -> tuple[int, float, int]:
    """Return what becomes of the node, how far its bound is below the target, and the work."""
    (node, relaxed, reduced, ascent), depth, target = scratch, tree.depth[0], tree.target[0]
    possible, work = build_node(tables, tree.decisions, depth, node)
    pair_count = node.starts[len(node.used)]
    if possible and pair_count == 0 and not finds.openings_only:
        _consider(tree, finds, node.agents, True)
    if not possible or pair_count == 0:
        return _PRUNED, 0.0, work
    copy_into(ascent.multipliers, multipliers)
    ascent.heading[:] = 0
    ascent.progress[BEST], ascent.progress[STRIDE], ascent.progress[STALLED] = -np.inf, 1, 0
    schedule = Schedule(0.7, 3, 0.7, 0.15)
    budget = _STEPS_A_NODE * (40 * pair_count + 4 * len(node.agents))
    work += ascend(
        tables, node, relaxed, ascent, schedule, target, target + overshoot, budget, halt
    )
    if ascent.progress[BEST] > target:
        return _PRUNED, 0.0, work
    copy_into(multipliers, ascent.best_multipliers)
    bound, spent = solve_relaxation(tables, node, multipliers, relaxed)
    if finds.openings_only and _all_agents_decided(tables, node):
        copy_into(finds.used[finds.length[0]], node.used)
        finds.bounds[finds.length[0]] = bound
        finds.length[0] += 1
        return _PRUNED, 0.0, work + spent
    if finds.improvement and _relaxed_assignment(node, relaxed, finds.plan.agents):
        _consider(tree, finds, finds.plan.agents, False)
    slack = tree.target[0] - bound
    if slack < 0:
        return _PRUNED, 0.0, work + spent
    closed, probing = fix_pairs(tables, node, relaxed, reduced, slack, tree.decisions, depth)
    return (
        _NARROWED if closed > _WORTH_ANOTHER_LOOK * pair_count else _BRANCH,
        slack,
        work + spent + probing,
    )


@inlined
def _all_agents_decided(tables: Tables, node: Node) -> bool:
    undecided = 0
    for agent in range(len(node.used)):
        undecided += is_undecided(tables, node, agent)
    return undecided == 0


@inlined
def _relaxed_assignment(node: Node, relaxed: Relaxed, agents: Indices) -> bool:
    """Return whether the knapsacks take each task once; if so, write that plan to `agents`."""
    for task in range(len(agents)):
        if relaxed.slope[task] != 0:
            return False
    copy_into(agents, node.agents)
    for agent in range(len(node.used)):
        for pair in range(node.starts[agent], node.starts[agent + 1]):
            if relaxed.taken[pair]:
                agents[node.tasks[pair]] = agent
    return True


@routine
def _consider(tree: Tree, finds: Finds, agents: Indices, is_leaf: bool) -> None:
    plan = finds.plan
    load_plan(plan, agents, plan.limits.most[0])
    cost = plan.cost[0] - finds.base
    if cost <= tree.target[0] and plan.violation[0] == 0:
        copy_into(finds.plans[finds.length[0]], agents)
        finds.length[0] += 1
        if finds.improvement:
            tree.target[0] = cost - finds.improvement
    elif cost <= tree.target[0] and is_leaf:
        for margin in plan.limits.margins:
            if margin:
                tree.doubtful[0] = min(tree.doubtful[0], cost)


@inlined
def _decide(decisions: Decisions, task: int, agent: int, yes: bool, depth: int) -> None:
    closed_at = decisions.closed_at
    if task != NONE:
        for other in range(closed_at.shape[1]):
            if (other == agent) != yes:
                closed_at[task, other] = min(closed_at[task, other], depth)
    elif yes:
        decisions.used_at[agent] = depth
    else:
        for other in range(len(closed_at)):
            closed_at[other, agent] = min(closed_at[other, agent], depth)


@inlined
def _reopen(decisions: Decisions, depth: int) -> None:
    """Take back every decision from this depth down."""
    for task in range(len(decisions.closed_at)):
        row = decisions.closed_at[task]
        for agent in range(len(row)):
            row[agent] = NEVER if row[agent] >= depth else row[agent]
    for agent in range(len(decisions.used_at)):
        if decisions.used_at[agent] >= depth:
            decisions.used_at[agent] = NEVER
