"""What each generation of a run looked like."""

import numpy as np
from numpy.typing import NDArray

from immunogap.problem.arrays import read_only

# `best` and `mean` cover feasible antibodies only and are NaN without any; so is an absent `bound`.
RECORD = np.dtype(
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

Records = NDArray[np.void]


class History:
    """An append-only table, so a view of its past can be shared between threads."""

    def __init__(self, past: Records | None = None) -> None:
        self._length = 0 if past is None else len(past)
        self._records = np.zeros(self._length + 256, RECORD)
        if past is not None:
            self._records[: self._length] = past

    def __len__(self) -> int:
        return self._length

    def append(self, *record: float) -> None:
        if self._length == len(self._records):
            self._records = np.concatenate([self._records, np.zeros_like(self._records)])
        self._records[self._length] = record
        self._length += 1

    def view(self) -> Records:
        return read_only(self._records[: self._length])
