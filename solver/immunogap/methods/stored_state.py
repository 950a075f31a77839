"""A method's state as plain arrays. What comes back is checked, since kernels check no index."""

import numpy as np
from numpy.typing import DTypeLike

from immunogap.errors import InputError
from immunogap.language import tr
from immunogap.methods.protocol import State
from immunogap.problem.arrays import Flags, Indices


def compact(agents: Indices, agent_count: int) -> np.ndarray:
    """Return a copy of the assignments in the smallest integer type that holds them."""
    return agents.astype(np.min_scalar_type(agent_count))


def require_sound(condition: object, name: str) -> None:
    """Raise an InputError that calls this part of the file damaged, if the condition fails."""
    if not condition:
        raise InputError(tr("The file is damaged ({cause}).", cause=name))


def stored(state: State, name: str, dtype: DTypeLike, *shape: int | None) -> np.ndarray:
    """Return a copy of a stored array, which must have this shape; None stands for any length."""
    array = state.get(name, np.zeros((0,) * 5))
    fits = array.ndim == len(shape) and np.can_cast(array.dtype, dtype)
    require_sound(
        fits and all(n in (None, k) for n, k in zip(shape, array.shape, strict=True)), name
    )
    return np.array(array, dtype=dtype, order="C")


def stored_agents(state: State, name: str, allowed: Flags, count: int | None = None) -> Indices:
    """Return stored plans, one a row, after checking that they use only allowed pairs."""
    task_count, agent_count = allowed.shape
    agents = stored(state, name, np.int64, count, task_count)
    require_sound(((agents >= 0) & (agents < agent_count)).all(), name)
    require_sound(allowed[np.arange(task_count), agents].all(), name)
    return agents.astype(np.int32)
