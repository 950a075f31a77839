"""Chooses which agents to use, where an agent has a fixed cost or a least that holds only if used.

The exact search proposes *openings*: sets of agents whose bound is below the best plan. Some of
each generation's clones then look for a plan with an opening, the most promising first.
"""

from dataclasses import dataclass, replace

import numpy as np

from immunogap.methods.enhanced.repertoire import Antibody
from immunogap.problem.arrays import Flags, Floats

_MOST_OPENINGS = 200
_FEWEST_FREED, _MOST_FREED = 6, 30


@dataclass(frozen=True)
class AgentChoice:
    unused: tuple[int, ...]
    bound: float
    """No plan that uses just the other agents costs less."""
    best: Antibody | None = None
    tries: int = 0

    def promise(self, ceiling: float) -> float:
        """A hopeful guess at its best cost, which nears the cost found as it is tried more."""
        if self.best is None:
            return self.bound
        if self.best.violation:
            return self.bound + self.tries * min(ceiling - self.bound, abs(self.bound) + 1) / 2
        return self.best.cost - (self.best.cost - self.bound) / (1 + self.tries)

    def tried(self, outcome: Antibody) -> "AgentChoice":
        best = outcome if self.best is None or outcome.fitness <= self.best.fitness else self.best
        return replace(self, best=best, tries=self.tries + 1)


def ranked(openings: list[AgentChoice], ceiling: float) -> list[AgentChoice]:
    """Those that could still give a plan up to the ceiling, most promising first, each once."""
    merged: dict[tuple[int, ...], AgentChoice] = {}
    for opening in openings:
        first = merged.setdefault(opening.unused, opening)
        merged[opening.unused] = replace(first, bound=max(first.bound, opening.bound))
    hopeful = (opening for opening in merged.values() if opening.bound <= ceiling)
    return sorted(hopeful, key=lambda opening: opening.promise(ceiling))[:_MOST_OPENINGS]


def agents_to_free(
    optional: Flags, used: Flags, worth: Floats, random: np.random.Generator
) -> Flags:
    """The agents whose use is decided anew in one search around a plan that uses `used`.

    They are the used agents of least `worth` and the unused of most, with much chance mixed in.
    """
    count, freed = int(random.integers(_FEWEST_FREED, _MOST_FREED + 1)), np.zeros_like(optional)
    for side, sign in ((optional & used, 1), (optional & ~used, -1)):
        agents = np.flatnonzero(side)
        ranks = np.argsort(np.argsort(sign * worth[agents], kind="stable"))
        drawn = np.argsort(np.log(ranks + 3) + random.gumbel(size=len(agents)) * 0.7)
        freed[agents[drawn[: count - freed.sum() if sign < 0 else count // 2]]] = True
    return freed
