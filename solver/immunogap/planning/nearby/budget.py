"""How much work one search may do."""

import math
import threading
from dataclasses import dataclass

from immunogap.problem.instance import Instance

_GENERATIONS_A_SECOND, _MOST_GENERATIONS = 4, 200
_NODES_A_SECOND, _MOST_NODES = 50, 1_000_000
_PAIRS_A_SECOND, _MOST_PAIRS = 1000, 5000


@dataclass(frozen=True)
class SearchBudget:
    """The time, threads and seed of a search, and the event that ends it early."""

    seconds: float
    cancel: threading.Event | None = None
    threads: int | None = None
    seed: int = 1
    is_counted: bool = False
    """If true, the seconds only set an amount of work, so any machine gives the same answer."""

    @property
    def is_cancelled(self) -> bool:
        """Whether the caller has asked the search to end."""
        return self.cancel is not None and self.cancel.is_set()

    @property
    def generations(self) -> int:
        """The number of generations that a counted search gets."""
        return math.ceil(min(1 + _GENERATIONS_A_SECOND * self.seconds, _MOST_GENERATIONS))

    @property
    def nodes(self) -> int:
        """The number of nodes that HiGHS may explore in a counted search."""
        return math.ceil(min(_NODES_A_SECOND * self.seconds, _MOST_NODES))

    @property
    def safety_seconds(self) -> float:
        """A time limit for a counted search, far beyond what it should need."""
        return 10 + 10 * self.seconds

    def suits_highs(self, problem: Instance) -> bool:
        """Tell whether the problem is small enough, since HiGHS's first node cannot be capped."""
        pairs = problem.agent_count * len(problem.needs)
        return pairs <= min(_PAIRS_A_SECOND * self.seconds, _MOST_PAIRS)
