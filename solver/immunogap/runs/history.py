"""The figures of each generation of a run, as rows of a structured array."""

import numpy as np
from numpy.typing import NDArray

from immunogap.problem.arrays import read_only

# `best` and `mean` cover feasible antibodies only and are NaN without any; so is an absent `bound`.
HISTORY_ROW = np.dtype(
    [
        ("generation", np.int64),
        ("seconds", np.float64),
        ("best", np.float64),
        ("mean", np.float64),
        ("bound", np.float64),
        ("diversity", np.float64),
        ("feasible_share", np.float64),
        ("injected", np.int64),
    ]
)

HistoryRows = NDArray[np.void]


class History:
    """An append-only table, so a view of its past can be shared between threads."""

    def __init__(self, past: HistoryRows | None = None) -> None:
        self._length = 0 if past is None else len(past)
        self._rows = np.zeros(self._length + 256, HISTORY_ROW)
        if past is not None:
            self._rows[: self._length] = past

    def __len__(self) -> int:
        return self._length

    def append(self, *row: float) -> None:
        """Add a generation's figures, given in the order of `HISTORY_ROW`."""
        if self._length == len(self._rows):
            self._rows = np.concatenate([self._rows, np.zeros_like(self._rows)])
        self._rows[self._length] = row
        self._length += 1

    def view(self) -> HistoryRows:
        """Return the rows so far, read-only and without copying them."""
        return read_only(self._rows[: self._length])
