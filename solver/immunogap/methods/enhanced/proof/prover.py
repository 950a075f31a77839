"""Raises the bound until it meets the best plan.

First the Lagrangian bound is raised as far as it goes. Then a series of tree searches each ask
whether some plan costs no more than a target a little above the bound. Every "no" raises the bound
past that target. Low targets rule out most pairs at once, which keeps the early trees small.
"""

import math
from copy import deepcopy
from dataclasses import dataclass, replace

import numpy as np

from immunogap.methods.compiled.memory import SharedInt
from immunogap.methods.compiled.plan_state import new_plan_state
from immunogap.methods.enhanced.bound.landscape import (
    Landscape,
    charges,
    excess_costs,
    second_regrets,
)
from immunogap.methods.enhanced.bound.prices import best_prices
from immunogap.methods.enhanced.proof.fixing import new_reduced_costs
from immunogap.methods.enhanced.proof.lagrangian import BEST, STRIDE, Ascent, new_relaxed
from immunogap.methods.enhanced.proof.node import NEVER, UNUSABLE, Decisions, Tables, new_node
from immunogap.methods.enhanced.proof.tree import (
    EXHAUSTED,
    LEAST_ROOT_STRIDE,
    Finds,
    Tree,
    TreeScratch,
    raise_root_bound,
    search_tree,
)
from immunogap.model.model import Model, typical_weights
from immunogap.problem.arrays import Flags, Floats, Indices

# The number of depths of a tree that keep their own multipliers.
KEPT_MULTIPLIERS = 48

_MOST_FINDS = 256
_MOST_TREE_PAIRS = 300_000  # every node looks at all of them, and every checkpoint holds them
# A tree that takes less work than this counts as small.
_SMALL_TREE = 2_000_000


@dataclass(frozen=True)
class Proof:
    """The bound that has been proved, and the state of the work on it."""

    searched: float
    """Every plan that costs less has been found, or one that is as good."""
    doubtful: float = math.inf
    """The least cost of an assignment that rounding made it impossible to judge."""
    root: Ascent | None = None
    """The ascent at the root; None until its first step."""
    tree: Tree | None = None
    """The search under way; None until the root's bound stops rising, and between two trees."""
    increment: float = 0.0
    """The distance above `searched` at which the target is set."""
    tree_work: int = 0
    last_tree_work: int = 0
    root_goal: float = math.inf
    """The cost that the root's ascent last aimed at."""
    unrounded: bool = False
    """True if the best plan is also known to be optimal for the costs before they were rounded."""

    @property
    def root_converged(self) -> bool:
        """True once the root's bound has stopped rising, so that tree searches can begin."""
        return self.root is not None and bool(self.root.progress[STRIDE] < LEAST_ROOT_STRIDE)


class Prover:
    """Advances a `Proof` for one problem. It holds only tables and working space, not progress."""

    def __init__(self, model: Model, land: Landscape, halt: SharedInt) -> None:
        self._land, self._halt, self._step = land, halt, land.cost_step
        self._usable, limits = np.isfinite(land.regrets), model.limits.roomy
        costs, self._base = excess_costs(model, self._usable)
        dearest = np.where(self._usable, costs, 0).max(axis=1).sum() + model.fixed_costs.sum()
        self.dearest = self._base + int(dearest)
        # Where floats cannot tell costs one step apart, nothing can be proved about the last steps.
        self.resolution = self._step * max(math.ceil(8 * land.doubt / self._step), 1)
        priced = len(limits.most) > 1 or bool(limits.least.any())
        fixed_costs = model.fixed_costs.astype(float)
        optional, demand = model.optional_agents, 0
        if optional.any():
            demand = int(np.where(self._usable, model.weights, 2**62).min(axis=1).sum())
        typical = typical_weights(limits)
        self.tables = Tables(
            costs, fixed_costs, limits, typical, priced, optional, demand, model.places
        )
        (task_count, agent_count), pair_count = costs.shape, int(land.choice_counts.sum())
        self._scratch = TreeScratch(
            new_node(limits, task_count, pair_count),
            new_relaxed(self.tables, pair_count),
            new_reduced_costs(task_count, agent_count, pair_count),
            self._new_ascent(np.zeros(task_count + limits.most.size)),
        )
        self._finds = Finds(
            new_plan_state(model),
            self._base,
            0.0,
            np.empty((_MOST_FINDS, task_count), np.int32),
            np.zeros(1, np.int64),
            False,
            np.empty((_MOST_FINDS, agent_count), np.bool_),
            np.empty(_MOST_FINDS),
        )

    def proof_of(self, bound: float) -> Proof:
        """Return a proof of just this bound, rounded up to a cost that a plan could have."""
        return Proof(self._rounded_up(bound - self._base))

    def has_work(self, proof: Proof, ceiling: float) -> bool:
        """Return whether the proof can go further, given the cost of the dearest plan wanted."""
        can_go_on = self._usable.size <= _MOST_TREE_PAIRS or not proof.root_converged
        return proof.searched <= min(ceiling, self.dearest) and can_go_on

    def advance(
        self, proof: Proof, best_cost: float, ceiling: float, budget: int, all_plans: bool
    ) -> tuple[Proof, Indices]:
        """Return the proof after `budget` more work, and the plans that were found on the way.

        With `all_plans` it finds every plan up to the ceiling, rather than only ever better ones.
        """
        improvement, ceiling = (
            float(0 if all_plans else self.resolution),
            min(ceiling, self.dearest),
        )
        finds = self._finds = self._finds._replace(improvement=improvement)
        finds.length[0] = 0
        if proof.root and proof.root_converged and best_cost > proof.searched:
            reached = self._base + proof.root.progress[BEST]
            if best_cost - reached < (proof.root_goal - reached) / 4:  # its steps were too coarse
                root = self._new_ascent(proof.root.best_multipliers.copy())
                root.progress[BEST], root.progress[STRIDE] = proof.root.progress[BEST], 0.5
                proof = replace(proof, root=root)
        if not proof.root_converged:
            proof, work = self._raise_root(proof, min(best_cost, self.dearest + self._step), budget)
            budget -= work
        while budget > 0 and finds.length[0] < _MOST_FINDS and self.has_work(proof, ceiling):
            if self._halt[0]:
                break
            proof, work, ceiling = self._search(proof, ceiling, budget)
            budget -= work + 50_000
        return proof, finds.plans[: finds.length[0]].copy()

    def openings(
        self, proof: Proof, used: Flags, unused: Flags, ceiling: float, reach: float, budget: int
    ) -> list[tuple[Flags, float]]:
        """Return sets of agents to use, each with its bound, that agree with `used` and `unused`.

        Only those are sought whose bound is at most the share `reach` above the root's.
        """
        tree = self._new_tree(proof, min(ceiling, self.dearest))
        tree.decisions.used_at[used], tree.decisions.closed_at[:, unused] = 0, UNUSABLE
        relaxed_choice = self._relax_once(proof, deepcopy(tree.decisions))
        finds = self._finds._replace(improvement=0.0, openings_only=True)
        assert proof.root
        # The best plan may still be far off, and aiming at it would throw the multipliers about.
        root_bound, finds.length[0] = proof.root.progress[BEST], 0
        overshoot = min(self._overshoot(proof, tree), float(max(0.003 * root_bound, self._step)))
        tree.target[0] = min(tree.target[0], root_bound + reach * max(root_bound, self._step))
        search_tree(self.tables, tree, self._scratch, finds, overshoot, budget, self._halt)
        found = [(finds.used[row].copy(), finds.bounds[row]) for row in range(finds.length[0])]
        if not found and tree.depth[0] != EXHAUSTED:
            found.append(relaxed_choice)
        serving = (
            each
            for each in found
            if each[1] < np.inf and (self._usable @ (each[0] | ~self.tables.optional)).all()
        )
        return [(agents, self._base + bound) for agents, bound in serving]

    def worth_of_agents(self, proof: Proof) -> Floats:
        """Return what each agent gains in the root's relaxation, for each unit of its capacity."""
        self._relax_once(proof, self._no_decisions())
        return np.array(-self._scratch.relaxed.values / np.maximum(self.tables.limits.most[0], 1))

    def _relax_once(self, proof: Proof, decisions: Decisions) -> tuple[Flags, float]:
        """Return the agents that the relaxation uses at the root's multipliers, and its bound."""
        assert proof.root
        ascent, node = self._new_ascent(proof.root.best_multipliers.copy()), self._scratch.node
        raise_root_bound(self.tables, decisions, self._scratch, ascent, -np.inf, 0.0, 1, self._halt)
        used = node.used | (~self._scratch.relaxed.spared & (np.diff(node.starts[:-1]) > 0))
        return used, ascent.progress[BEST]

    def _overshoot(self, proof: Proof, tree: Tree) -> float:
        """Return how far past the target a node's ascent aims, so as not to creep up to it."""
        assert proof.root
        return float(max(0.3 * self._step, 0.15 * (tree.target[0] - proof.root.progress[BEST])))

    def _raise_root(self, proof: Proof, best_cost: float, budget: int) -> tuple[Proof, int]:
        root = deepcopy(proof.root) if proof.root else self._first_ascent()
        goal = float(best_cost - self._base)
        arguments = root, goal - self.resolution, goal, budget, self._halt
        work = raise_root_bound(self.tables, self._no_decisions(), self._scratch, *arguments)
        if root.progress[BEST] > goal - self.resolution:
            root.progress[STRIDE] = 0
        searched = max(proof.searched, self._rounded_up(root.progress[BEST]))
        return replace(proof, root=root, searched=searched, root_goal=best_cost), work

    def _search(self, proof: Proof, ceiling: float, budget: int) -> tuple[Proof, int, float]:
        """Work on one tree. Return the proof, the work, and the ceiling, which a find may lower."""
        if proof.tree is None:
            proof = self._with_new_tree(proof, ceiling)
        assert proof.tree
        tree = deepcopy(proof.tree)
        target = tree.target[0] = min(tree.target[0], ceiling - self._base)
        overshoot = self._overshoot(proof, tree)
        work = search_tree(
            self.tables, tree, self._scratch, self._finds, overshoot, budget, self._halt
        )
        if tree.target[0] < target:
            ceiling = self._base + tree.target[0]
        doubtful = min(proof.doubtful, self._base + tree.doubtful[0])
        proof = replace(proof, tree=tree, doubtful=doubtful, tree_work=proof.tree_work + work)
        if tree.depth[0] == EXHAUSTED:
            searched = max(proof.searched, self._rounded_up(tree.target[0] + self._step))
            proof = replace(proof, tree=None, searched=searched)
        return proof, work, ceiling

    def _with_new_tree(self, proof: Proof, ceiling: float) -> Proof:
        """Start a tree whose target should make it take a few times the work of the one before."""
        increment = proof.increment or min(ceiling - proof.searched, self._land.typical_regret) / 16
        if proof.tree_work < max(2.5 * proof.last_tree_work, _SMALL_TREE):
            increment *= 2 if proof.tree_work else 1
        elif proof.tree_work > 10 * max(proof.last_tree_work, _SMALL_TREE):
            increment /= 2
        increment = self._step * max(round(increment / self._step), 1)
        target = proof.searched + increment - self._step
        if ceiling - target < increment / 2:
            target = ceiling
        tree = self._new_tree(proof, target)
        return replace(
            proof, tree=tree, increment=increment, tree_work=0, last_tree_work=proof.tree_work
        )

    def _new_tree(self, proof: Proof, target: float) -> Tree:
        assert proof.root
        return Tree(
            self._no_decisions(),
            np.zeros((sum(self._usable.shape) + 1, 2), np.int32),
            np.tile(proof.root.best_multipliers, (KEPT_MULTIPLIERS, 1)),
            np.zeros(1, np.int64),
            np.array([target - self._base], float),
            np.array([np.inf]),
        )

    def _first_ascent(self) -> Ascent:
        """Start each reward between the task's first and second choices at the linear prices."""
        land, tables = self._land, self.tables
        if tables.fixed_costs.any():  # spread over the capacities, as the linear relaxation does
            shares = land.weights / np.maximum(tables.limits.most[0], 1)
            costs = tables.costs + tables.fixed_costs * np.minimum(shares, 1)
            limits = tables.limits._replace(least=0 * tables.limits.least)
            prices = best_prices(
                costs - costs.min(axis=1, keepdims=True), limits, self._step, self._halt, rough=True
            )
            rewards = (costs + charges(limits, prices)).min(axis=1)
            prices[0] = 0
            return self._new_ascent(np.append(rewards, prices))
        rewards = (tables.costs + charges(tables.limits, land.prices)).min(axis=1)
        rewards += np.minimum(
            second_regrets(land.regrets, land.ranked) / 2, 20 * land.typical_regret
        )
        prices = land.prices.copy()
        prices[0] = np.minimum(prices[0], 0)  # the knapsacks keep the capacities
        return self._new_ascent(np.append(rewards, prices))

    @staticmethod
    def _new_ascent(multipliers: np.ndarray) -> Ascent:
        heading, progress = np.zeros_like(multipliers), np.array([-np.inf, 1, 0])
        return Ascent(multipliers, multipliers.copy(), heading, progress)

    def _no_decisions(self) -> Decisions:
        closed_at = np.where(self._usable, np.int32(NEVER), np.int32(UNUSABLE))
        return Decisions(closed_at, np.full(closed_at.shape[1], NEVER, np.int32))

    def _rounded_up(self, excess: float) -> float:
        """Round base + `excess` up to a cost that a plan could have; inf if none is so dear."""
        if excess > self.dearest - self._base:
            return math.inf
        return self._base + math.ceil(max(excess, 0) / self._step) * self._step
