"""Tells whether a problem is a later state of another, so that a plan may pass between them."""

import numpy as np

from immunogap import Instance
from immunogap.problem import differing_fields

_LEAST_TASKS, _LEAST_AGENTS, _LEAST_COSTS = 0.25, 0.5, 0.6


def has_names(problem: Instance) -> bool:
    """Return False if the tasks and agents are only numbered from 1, as in a textbook."""
    lists = problem.agents, dict.fromkeys(problem.tasks)
    return any(name != str(number) for names in lists for number, name in enumerate(names, 1))


def is_same(old: Instance, new: Instance) -> bool:
    """Return whether two problems differ in nothing but their names."""
    return differing_fields(old, new) <= {"name"}


def are_related(old: Instance, new: Instance) -> bool:
    """Return whether they share enough names. With mere numbers, most costs must agree too."""
    tasks, agents = _shared(old.tasks, new.tasks), _shared(old.agents, new.agents)
    if tasks.shape[1] < _LEAST_TASKS * min(len(old.needs), len(new.needs)):
        return False
    if agents.shape[1] < _LEAST_AGENTS * min(old.agent_count, new.agent_count):
        return False
    if has_names(old) and has_names(new):
        return True
    agree = old.costs[np.ix_(agents[0], tasks[0])] == new.costs[np.ix_(agents[1], tasks[1])]
    return bool(agree.mean() >= _LEAST_COSTS)


def _shared(old: tuple[str, ...], new: tuple[str, ...]) -> np.ndarray:
    """Return two rows: where each common name stands in the old list, and in the new."""
    first, second = ({name.casefold(): at for at, name in enumerate(each)} for each in (old, new))
    pairs = [(at, second[name]) for name, at in first.items() if name in second]
    return np.array(pairs, int).reshape(-1, 2).T
