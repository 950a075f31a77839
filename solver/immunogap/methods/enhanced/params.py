"""The parameters of the enhanced method."""

import math
from dataclasses import dataclass
from typing import ClassVar

from immunogap.language import tr_later
from immunogap.methods.parameters import Parameter, Params, generation_limit


@dataclass(frozen=True, kw_only=True)
class EnhancedParams(Params):
    """The size and spread of the set that the enhanced method builds, and its generation limit."""

    method: ClassVar[str] = "enhanced"
    revision: ClassVar[int] = 2

    plans: int = Parameter(
        "whole",
        100,
        tr_later("Plans"),
        tr_later(
            "The most plans in the set: the best, a fallback for the loss of each of its pairs "
            "or for a cut in an agent's capacity, and good plans far from the others."
        ),
        least=1,
        most=1000,
    ).declare()
    min_distance: float = Parameter(
        "share",
        0.05,
        tr_later("Least distance"),
        tr_later(
            "Any two plans differ in at least this share of the tasks, and in at least two. "
            "More gives plans that are really different, but dearer. At 0%, the set is simply "
            "the best plans."
        ),
        tr_later("Distance"),
    ).declare()
    generations: int | None = generation_limit(
        None, tr_later("A limit that, unlike time, gives the same result on any number of threads.")
    ).declare()

    def least_moves(self, task_count: int) -> int:
        """Return the number of tasks in which any two plans of the set must differ."""
        return (
            max(2, math.ceil(round(self.min_distance * task_count, 9))) if self.min_distance else 1
        )

    def at_revision(self, revision: int) -> Params:
        """Return the same settings, marked as those of version 0.1.0 if `revision` is 1."""
        return FirstEnhancedParams(**vars(self)) if revision == 1 else self


@dataclass(frozen=True, kw_only=True)
class FirstEnhancedParams(EnhancedParams):
    """Marks a run or an experiment begun by version 0.1.0. It goes on with the present search."""

    revision: ClassVar[int] = 1
