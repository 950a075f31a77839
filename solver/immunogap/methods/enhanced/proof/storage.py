"""A proof under way as plain arrays, so that a saved run goes on exactly where it was."""

import numpy as np

from immunogap.methods.compiled.plan_state import NONE
from immunogap.methods.enhanced.proof.lagrangian import Ascent
from immunogap.methods.enhanced.proof.node import Decisions
from immunogap.methods.enhanced.proof.prover import KEPT_MULTIPLIERS, Proof
from immunogap.methods.enhanced.proof.tree import Tree
from immunogap.methods.protocol import State
from immunogap.methods.stored_state import require_sound, stored
from immunogap.problem.arrays import Flags

_FIGURES = ("doubtful", "root_goal", "increment", "tree_work", "last_tree_work", "unrounded")


def proof_arrays(proof: Proof) -> State:
    """Return the arrays from which `proof_from` rebuilds the proof."""
    figures = [getattr(proof, name) for name in _FIGURES]
    arrays = {"bound": np.array([proof.searched], float), "proof": np.array(figures, float)}
    if proof.root:
        arrays |= {"root": np.array(proof.root[:3]), "root_progress": proof.root.progress}
    if tree := proof.tree:
        arrays |= tree.decisions._asdict() | {
            "branches": tree.branches[: tree.depth[0]],
            "multipliers": tree.multipliers[: tree.depth[0] + 1].copy(),
            "target": tree.target,
        }
    return arrays


def proof_from(arrays: State, usable: Flags, limit_count: int) -> Proof:
    """Check and rebuild a proof. A file of version 1 has only the bound; the rest restarts."""
    searched = float(stored(arrays, "bound", np.float64, 1)[0])
    if "proof" not in arrays:
        return Proof(searched)
    figures = stored(arrays, "proof", np.float64, len(_FIGURES)).tolist()
    require_sound(np.isfinite(figures[2:]).all() and not np.isnan(figures).any(), "proof")
    doubtful, root_goal, increment, *counts = figures
    size, root, tree = len(usable) + limit_count * usable.shape[1], None, None
    if "root" in arrays:
        first, best, heading = stored(arrays, "root", np.float64, 3, size)
        require_sound(np.isfinite([first, best, heading]).all(), "root")
        root = Ascent(first, best, heading, stored(arrays, "root_progress", np.float64, 3))
    if root and "target" in arrays:
        tree = _tree_from(arrays, usable, size)
    tree_work, last_tree_work, unrounded = map(int, counts)
    return Proof(
        searched,
        doubtful,
        root,
        tree,
        increment,
        tree_work,
        last_tree_work,
        root_goal,
        bool(unrounded),
    )


def _tree_from(arrays: State, usable: Flags, size: int) -> Tree:
    task_count, agent_count = usable.shape
    decisions = Decisions(
        stored(arrays, "closed_at", np.int32, task_count, agent_count),
        stored(arrays, "used_at", np.int32, agent_count),
    )
    path = stored(arrays, "branches", np.int32, None, 2)
    rows = stored(arrays, "multipliers", np.float64, min(len(path) + 1, KEPT_MULTIPLIERS), size)
    within = (path >= (NONE, 0)) & (path < usable.shape)
    require_sound(within.all() and len(path) <= task_count + agent_count, "branches")
    require_sound((decisions.closed_at[~usable] < 0).all() and np.isfinite(rows).all(), "tree")
    # Each further branch settles a task or an agent, so this is room enough whatever the path.
    branches = np.concatenate([path, np.zeros((task_count + agent_count + 1, 2), np.int32)])
    multipliers = np.concatenate([rows, np.zeros((KEPT_MULTIPLIERS - len(rows), size))])
    target = stored(arrays, "target", np.float64, 1)
    return Tree(decisions, branches, multipliers, np.array([len(path)]), target, np.array([np.inf]))
