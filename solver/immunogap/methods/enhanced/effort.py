"""How much work each part of a generation gets, and when the search has settled.

Work is counted in units of about a nanosecond, so that no decision reads the clock.
"""

from immunogap.methods.enhanced.selection import is_stalled
from immunogap.methods.enhanced.state import SearchState

_FIRST_BUDGET, _BUDGET_GROWTH = 150_000, 1.5
_LEAST_BUDGET, _BUDGET_A_TASK, _MOST_BUDGET = 1_000_000, 40_000, 15_000_000
_PATIENCE_A_TASK, _UNPROVED_PATIENCE = 15_000_000, 4
_FEW_TASKS = 45  # below this, a set has few better plans left to wait for
# The proof gets these shares of the clones' work, while the clones still find better plans.
_ROOT_SHARE, _TREE_SHARE = 0.15, 0.05
# A small problem's whole proof takes about this much work, and should not have to wait.
_SHORT_PROOF = 10_000_000


def clone_budget(generation: int, task_count: int) -> int:
    """Return a clone's work, which starts small so that an easy problem is answered at once."""
    full = min(max(_BUDGET_A_TASK * task_count, _LEAST_BUDGET), _MOST_BUDGET)
    return int(min(_FIRST_BUDGET * _BUDGET_GROWTH ** min(generation, 50), full))


def proof_budget(state: SearchState) -> int:
    """Return the proof's work: as much as the clones get, once they stop finding better plans."""
    share = _TREE_SHARE if state.proof.root_converged else _ROOT_SHARE
    if state.closed or is_stalled(state.repertoire[0]):
        share = 1.0
    return int(max(share * state.last_work, min(state.last_work, _SHORT_PROOF)))


def patience(task_count: int, proved: bool, set_is_full: bool) -> float:
    """Return the work without improvement after which the search counts as settled."""
    work = float(_PATIENCE_A_TASK * task_count)
    if not proved:
        return _UNPROVED_PATIENCE * work
    return work * min(task_count / _FEW_TASKS, 1) ** (2 if set_is_full else 1)
