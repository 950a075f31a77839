"""Closes the pairs that would take the bound past the target, and chooses where to branch.

Giving task t to agent a raises the Lagrangian bound by what a loses if it must pack t, plus what
every other agent loses if it may not. Fixing variables by such reduced costs follows Posta, Ferland
and Michelon, "An exact method with variable fixing for solving the generalized assignment problem".
"""

from typing import NamedTuple

import numpy as np

from immunogap.methods.compiled.jit import inlined, routine
from immunogap.methods.compiled.memory import index, wide
from immunogap.methods.compiled.plan_state import NONE
from immunogap.methods.enhanced.bound.knapsack import pack
from immunogap.methods.enhanced.proof.lagrangian import Relaxed, spare_capacity
from immunogap.methods.enhanced.proof.node import NEVER, Decisions, Node, Tables, is_undecided
from immunogap.problem.arrays import Flags, Floats, Integers

# After this much work on one agent, only its linear relaxation is asked.
_MOST_PROBING = 500_000
_MOST_AGENTS_FIXED = 2000  # each takes a pass over all the others, which Stop could not interrupt


class ReducedCosts(NamedTuple):
    """The rise in the bound that forcing each pair of a node would cause, and working space."""

    of_pairs: Floats
    of_leaving: Floats
    """The total that the agents which pack each task would lose without it."""
    of_second_best: Floats
    likelihoods: Floats
    likeliest: Integers
    """These three arrays give each task's likeliest pair, its likelihood, and the least reduced
    cost of the task's other pairs.
    """
    spare: Flags


def new_reduced_costs(task_count: int, agent_count: int, pair_count: int) -> ReducedCosts:
    """Allocate reduced costs for a node of up to `pair_count` open pairs."""
    of_leaving, of_second_best, likelihoods = np.empty((3, task_count))
    return ReducedCosts(
        np.empty(pair_count),
        of_leaving,
        of_second_best,
        likelihoods,
        np.empty(task_count, np.int64),
        np.empty(task_count + agent_count, np.bool_),
    )


@routine
def fix_pairs(
    tables: Tables,
    node: Node,
    relaxed: Relaxed,
    reduced: ReducedCosts,
    slack: float,
    decisions: Decisions,
    depth: int,
) -> tuple[int, int]:
    """Close the pairs whose reduced cost exceeds `slack`, which is the target minus the bound.

    Return the number of pairs closed, and the work.
    """
    reduced.of_leaving[:] = 0
    closed, work, most_probing = 0, 0, _MOST_PROBING
    for agent in range(len(node.used)):
        if len(node.used) <= _MOST_AGENTS_FIXED and is_undecided(tables, node, agent):
            closed += _fix_agent(tables, node, relaxed, reduced, slack, decisions, depth, agent)
            work, most_probing = work + 100 * len(node.used), 0
    # The pairs' reduced costs add up only over the bound in which any agent may stay empty.
    for agent in range(len(node.used)):
        slack += max(relaxed.savings[agent], 0.0)
    room = spare_capacity(tables, relaxed)
    slack -= pack(relaxed.knapsack, relaxed.savings, relaxed.capacities, room, reduced.spare).gain
    for agent in range(len(node.used)):
        work += _probe(tables, node, relaxed, reduced, slack, agent, most_probing)
    for agent in range(len(node.used)):
        for pair in range(node.starts[agent], node.starts[agent + 1]):
            task = node.tasks[pair]
            reduced.of_pairs[pair] += reduced.of_leaving[task]
            if reduced.of_pairs[pair] > slack:
                decisions.closed_at[task, agent], closed = depth, closed + 1
    return closed, work


@inlined
def _fix_agent(
    tables: Tables,
    node: Node,
    relaxed: Relaxed,
    reduced: ReducedCosts,
    slack: float,
    decisions: Decisions,
    depth: int,
    agent: int,
) -> int:
    """Settle an agent's use if the other choice passes the target; return the pairs closed."""
    savings, capacities, room = relaxed.savings, relaxed.capacities, spare_capacity(tables, relaxed)
    saved, saving = (
        pack(relaxed.knapsack, savings, capacities, room, reduced.spare).gain,
        savings[agent],
    )
    savings[agent], spared = 0, relaxed.spared[agent]
    room -= 0 if spared else capacities[agent]
    otherwise = -np.inf
    if room >= 0:
        otherwise = pack(relaxed.knapsack, savings, capacities, room, reduced.spare).gain
        otherwise += 0.0 if spared else saving
    savings[agent] = saving
    if saved - otherwise <= slack:
        return 0
    if not spared:
        decisions.used_at[agent] = depth
        return 0
    for pair in range(node.starts[agent], node.starts[agent + 1]):
        decisions.closed_at[node.tasks[pair], agent] = depth
    return int(node.starts[agent + 1] - node.starts[agent])


@inlined
def _probe(
    tables: Tables,
    node: Node,
    relaxed: Relaxed,
    reduced: ReducedCosts,
    slack: float,
    agent: int,
    most_work: int,
) -> int:
    """Pack the agent's knapsack again with each task's choice reversed, and return the work."""
    first, end = node.starts[agent], node.starts[agent + 1]
    gains, weights = relaxed.gains[first:end], node.weights[first:end]
    room, work = tables.limits.most[0, agent] - node.loads[0, agent], 10 * len(gains)
    ceiling = np.inf if node.used[agent] else 0.0  # it may stay empty instead
    now = min(relaxed.values[agent], ceiling)
    for pair in range(len(gains)):
        gain, taken = gains[pair], relaxed.taken[first + pair] and relaxed.values[agent] < ceiling
        surplus = gain - relaxed.ratios[agent] * weights[pair]
        value = relaxed.linear_values[agent] + max(surplus if taken else -surplus, 0.0)
        if value - now <= slack and work < most_work:
            gains[pair] = 0
            left = room if taken else room - weights[pair]
            packing = pack(relaxed.knapsack, gains, weights, left, reduced.spare)
            gains[pair], work = gain, work + packing.work
            value = max(value, relaxed.outlays[agent] - packing.gain - (0.0 if taken else gain))
        value = max(value, relaxed.values[agent])
        loss = (min(value, ceiling) if taken else value) - now
        reduced.of_pairs[first + pair] = -loss if taken else loss
        reduced.of_leaving[index(node.tasks[first + pair])] += loss * taken
    return work


@routine
def choose_branch(
    tables: Tables,
    node: Node,
    relaxed: Relaxed,
    reduced: ReducedCosts,
    decisions: Decisions,
    slack: float,
) -> tuple[int, int]:
    """Return a task and the agent to try first; the agent is NONE if no free task has an open pair.

    The use of each optional agent is decided first, with NONE for the task. After that, the best
    task is heavy, has changed agents during the ascent, and raises the bound either way.
    """
    best_task, best_agent, best_score, offset = NONE, NONE, -np.inf, 0.1 * slack + 1e-9
    for agent in range(len(node.used)):
        if is_undecided(tables, node, agent) and decisions.used_at[agent] == NEVER:
            score = relaxed.mean_used[agent] * (1.3 - relaxed.mean_used[agent])
            if score > best_score:
                best_agent, best_score = agent, score
    if best_agent != NONE:
        return NONE, best_agent
    _rank_pairs(node, relaxed, reduced, decisions, slack)
    for agent in range(len(node.used)):
        for pair in range(node.starts[agent], node.starts[agent + 1]):
            task = wide(node.tasks[pair])
            if pair == reduced.likeliest[task]:
                score = max(min(1 - relaxed.mean_taken[pair], 0.5), 1e-3) * (node.weights[pair] + 1)
                score *= reduced.of_pairs[pair] + offset
                score *= min(reduced.of_second_best[task], slack) + offset
                if score > best_score:
                    best_task, best_agent, best_score = task, agent, score
    return best_task, best_agent


@inlined
def _rank_pairs(
    node: Node, relaxed: Relaxed, reduced: ReducedCosts, decisions: Decisions, slack: float
) -> None:
    reduced.likeliest[:] = NONE
    reduced.likelihoods[:] = -np.inf
    reduced.of_second_best[:] = np.inf
    for agent in range(len(node.used)):
        for pair in range(node.starts[agent], node.starts[agent + 1]):
            task, other = node.tasks[pair], pair
            likelihood = relaxed.mean_taken[pair] - 0.1 * reduced.of_pairs[pair] / (slack + 1e-9)
            if decisions.closed_at[task, agent] == NEVER and likelihood > reduced.likelihoods[task]:
                other, reduced.likeliest[task] = reduced.likeliest[task], pair
                reduced.likelihoods[task] = likelihood
            if other != NONE:
                least = min(reduced.of_second_best[task], reduced.of_pairs[other])
                reduced.of_second_best[task] = least
