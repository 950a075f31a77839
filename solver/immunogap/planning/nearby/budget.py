"""Searches that end by counted work, so that their answers are the same on any machine."""

import math
import threading
from dataclasses import dataclass

from immunogap.methods.enhanced.params import EnhancedParams
from immunogap.problem.instance import Instance
from immunogap.problem.plan import Plan
from immunogap.runs.run import Run

_GENERATIONS_A_SECOND, _MOST_GENERATIONS = 4, 200
_NODES_A_SECOND, _MOST_NODES = 50, 1_000_000
_PAIRS_A_SECOND, _MOST_PAIRS = 1000, 5000


@dataclass(frozen=True)
class Effort:
    seconds: float
    """Sets the amount of work: about this long in all, for a problem of middling size."""
    threads: int | None
    cancel: threading.Event | None

    @property
    def safety_seconds(self) -> float:
        """Far beyond what one search needs."""
        return 10 + 10 * self.seconds

    @property
    def nodes(self) -> int:
        """Of HiGHS's tree."""
        return math.ceil(min(_NODES_A_SECOND * self.seconds, _MOST_NODES))

    def suits_highs(self, problem: Instance) -> bool:
        """Its work before the first node cannot be capped, so the size has to be."""
        pairs = problem.agent_count * len(problem.needs)
        return pairs <= min(_PAIRS_A_SECOND * self.seconds, _MOST_PAIRS)

    @property
    def is_cancelled(self) -> bool:
        return self.cancel is not None and self.cancel.is_set()

    def plans(self, problem: Instance, target: float | None = None) -> list[Plan]:
        """Once cancelled, it gives none at once, since even setting up a search can be slow."""
        return [] if self.is_cancelled else self.search(problem, target).snapshot().plans

    def search(self, problem: Instance, target: float | None = None) -> Run:
        """A finished run."""
        generations = math.ceil(min(1 + _GENERATIONS_A_SECOND * self.seconds, _MOST_GENERATIONS))
        run = Run(
            problem,
            EnhancedParams(plans=1, generations=generations),
            seed=1,
            threads=self.threads,
            time_limit=self.safety_seconds,
            target=target,
            cancel=self.cancel,
        )
        run.finish()
        return run
