"""Chooses which agents to use, where an agent has a fixed cost or a least that holds only if used.

The exact search proposes *openings*: choices of the agents to use whose bound is below the best
plan. Each is an `AgentChoice`. Some of each generation's clones then try them, the most promising
first.
"""

from dataclasses import dataclass, replace

import numpy as np

from immunogap.methods.enhanced.repertoire import Antibody
from immunogap.problem.arrays import Flags, Floats

_MOST_OPENINGS = 200
_FEWEST_FREED, _MOST_FREED = 6, 30


@dataclass(frozen=True)
class AgentChoice:
    """An opening: the optional agents to leave unused, and the best plan found without them."""

    unused: tuple[int, ...]
    bound: float
    """No plan that uses just the other agents costs less."""
    best: Antibody | None = None
    tries: int = 0

    def promise(self, ceiling: float) -> float:
        """Return a hopeful guess at the best cost, which nears the cost found with each try."""
        if self.best is None:
            return self.bound
        if self.best.violation:
            return self.bound + self.tries * min(ceiling - self.bound, abs(self.bound) + 1) / 2
        return self.best.cost - (self.best.cost - self.bound) / (1 + self.tries)

    def tried(self, found: Antibody) -> "AgentChoice":
        """Return this choice with one more try counted, keeping the new plan if it is no worse."""
        best = found if self.best is None or found.fitness <= self.best.fitness else self.best
        return replace(self, best=best, tries=self.tries + 1)


def ranked(openings: list[AgentChoice], ceiling: float) -> list[AgentChoice]:
    """Return each opening that could give a plan up to the ceiling once, most promising first."""
    merged: dict[tuple[int, ...], AgentChoice] = {}
    for opening in openings:
        first = merged.setdefault(opening.unused, opening)
        merged[opening.unused] = replace(first, bound=max(first.bound, opening.bound))
    hopeful = (opening for opening in merged.values() if opening.bound <= ceiling)
    return sorted(hopeful, key=lambda opening: opening.promise(ceiling))[:_MOST_OPENINGS]


def agents_to_free(
    optional: Flags, used: Flags, worth: Floats, random: np.random.Generator
) -> Flags:
    """Choose the agents whose use is decided anew, in one search around a plan that uses `used`.

    The choice favours the used agents of least `worth` and the unused of most, with much chance
    mixed in.
    """
    count, freed = int(random.integers(_FEWEST_FREED, _MOST_FREED + 1)), np.zeros_like(optional)
    for side, sign in ((optional & used, 1), (optional & ~used, -1)):
        agents = np.flatnonzero(side)
        ranks = np.argsort(np.argsort(sign * worth[agents], kind="stable"))
        drawn = np.argsort(np.log(ranks + 3) + random.gumbel(size=len(agents)) * 0.7)
        freed[agents[drawn[: count - freed.sum() if sign < 0 else count // 2]]] = True
    return freed
