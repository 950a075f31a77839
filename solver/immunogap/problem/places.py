"""The places of a task that needs several agents. Exchanging them does not change a plan."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from immunogap.problem.arrays import Integers

if TYPE_CHECKING:
    from immunogap.problem.instance import Instance


def task_of_place(needs: ArrayLike) -> Integers:
    """Return for each place the index of its task."""
    counts = np.asarray(needs)
    return np.repeat(np.arange(len(counts)), counts)


def task_at(problem: Instance, place: int) -> int:
    """Return the index of the task that has this place."""
    return int(np.searchsorted(problem.first_places, place, side="right")) - 1


def places_of(problem: Instance, tasks: ArrayLike) -> Integers:
    """Return all the places of these tasks, in order."""
    firsts, listed = problem.first_places, np.atleast_1d(tasks).tolist()
    return np.array([firsts[t] + k for t in listed for k in range(problem.needs[t])], np.int64)


def task_names(problem: Instance, places: Iterable[int]) -> list[str]:
    """Return the names of the tasks of these places, each once."""
    return list(dict.fromkeys(problem.tasks[place] for place in places))


def in_order(needs: ArrayLike, rows: np.ndarray) -> np.ndarray:
    """Sort each task's agents in every assignment, so that equal plans are equal rows."""
    owners = task_of_place(needs)
    if len(owners) == len(np.asarray(needs)):
        return rows
    offsets = owners * (int(rows.max(initial=0)) + 2)
    return np.array(np.sort(rows + offsets, axis=-1) - offsets, rows.dtype)


def aligned(needs: ArrayLike, agents: ArrayLike, reference: ArrayLike) -> np.ndarray:
    """Exchange each task's places to agree with the reference, so that only true moves differ."""
    result, counts, wanted = np.array(agents), np.asarray(needs), np.asarray(reference).tolist()
    ends = np.cumsum(counts)
    for task in np.flatnonzero(counts > 1):
        places = range(ends[task] - counts[task], ends[task])
        spare, unmatched = result[places].tolist(), []
        for place in places:
            if wanted[place] in spare:
                result[place] = spare.pop(spare.index(wanted[place]))
            else:
                unmatched.append(place)
        result[unmatched] = spare
    return result
