"""Decides what each clone of a generation is for."""

from dataclasses import dataclass

import numpy as np

from immunogap.methods.compiled.plan_state import NONE
from immunogap.methods.enhanced.clone_maturer import Clone
from immunogap.methods.enhanced.mutation.maturation import CloneSpec
from immunogap.methods.enhanced.openings import AgentChoice
from immunogap.methods.enhanced.preparation import Preparation, Regime
from immunogap.methods.enhanced.repertoire import Antibody
from immunogap.methods.enhanced.solution_set.memory_cells import Goals, Memory
from immunogap.methods.enhanced.solution_set.spacing import MOST_SPACING
from immunogap.problem.arrays import Indices

_SEARCH_NOISE = 0.5
_MOST_NOISE = 5.0
# The noise is multiplied by this when the cheap plans are used up and the set is still short.
_SCARCE_NOISE = 10
# So many of the dearest cells are retried, since they may survive only by chance.
_DOUBTED_CELLS = 4


@dataclass(frozen=True)
class Cloner:
    """Specifies the clones of one generation."""

    prepared: Preparation
    goals: Goals
    memory: Memory
    champion: Antibody
    budget: int
    random: np.random.Generator

    def improving(self, parent: Antibody | None, place: int) -> Clone:
        """Specify a clone that seeks a better plan; without a parent, it starts afresh.

        Such a clone, and every second `place` among the others, may let fewer tasks overflow.
        """
        agents = (parent or self.champion).agents
        regime = self.prepared.regime_of(agents)
        if parent is None or place % 2:
            regime = regime._replace(overflowing=self.prepared.widest.overflowing)
        return Clone(self._spec(agents, afresh=parent is None), regime, self.champion)

    def for_opening(self, opening: AgentChoice) -> Clone:
        """Specify a clone that seeks a plan with just the agents of this choice."""
        spec = self._spec((opening.best or self.champion).agents, afresh=opening.best is None)
        return Clone(spec, self.prepared.widest._replace(unused=opening.unused), opening.best)

    def for_the_set(self, count: int, turn: int, stalled: bool) -> list[Clone]:
        """Specify clones for the set: half seek fallbacks, and half seek distant plans."""
        numbering, cells = self.goals.disruptions, self.memory.cells
        # No plan survives the loss of a task's only agent, and the best is its own cell if it does.
        possible = numbering.flags(of_tasks=self.prepared.land.choice_counts > 1, of_cuts=True)
        disruptions = np.flatnonzero(possible & (cells != 0))
        dearest = disruptions[np.argsort(-self.memory.cell_costs[disruptions], kind="stable")]
        neediest = dearest[: (cells[disruptions] == NONE).sum() + _DOUBTED_CELLS]
        cuts = disruptions[numbering.flags(of_tasks=False, of_cuts=True)[disruptions]]
        specs = []
        for place in range(count):
            among = (disruptions, neediest, disruptions, cuts)[(turn + place) // 2 % 4]
            if (turn + place) % 2 and len(among):
                specs.append(self._fallback(int(self.random.choice(among))))
            else:
                specs.append(self._distant(stalled))
        return [Clone(spec, self._wider_regime(spec.parent), self.champion) for spec in specs]

    def _wider_regime(self, agents: Indices) -> Regime:
        """Return the plan's own regime or, half of the time, that with one more agent in use."""
        regime = self.prepared.regime_of(agents)
        if regime.unused and self.random.random() < 0.5:
            opened = self.random.choice(regime.unused)
            return regime._replace(unused=tuple(each for each in regime.unused if each != opened))
        return regime

    def _spec(self, parent: Indices, afresh: bool = False) -> CloneSpec:
        capacities = self.goals.disruptions.capacities
        return CloneSpec(
            parent, capacities, parent, 0, NONE, NONE, afresh, _SEARCH_NOISE, self.budget, NONE
        )

    def _fallback(self, disruption: int) -> CloneSpec:
        best, cell = self.memory.plans[0], self.memory.cells[disruption]
        parent = best if cell == NONE or self.random.random() < 0.5 else self.memory.plans[cell]
        moves = self.goals.least_moves
        if moves <= MOST_SPACING and self.random.random() < 0.5:
            moves = 0  # find the very best, and set it apart afterwards
        task = self.goals.disruptions.lost_task(disruption)
        return self._spec(parent)._replace(
            capacities=self.goals.disruptions.capacities_under(disruption),
            shunned=best,
            least_moves=moves,
            lost_task=task,
            focus=self.goals.disruptions.cut_agent(disruption) if task == NONE else int(best[task]),
            disruption=disruption,
        )

    def _distant(self, stalled: bool) -> CloneSpec:
        parent = self.memory.plans[self.random.choice(np.flatnonzero(self.memory.in_set))]
        moves = self.goals.least_moves
        full = self.memory.in_set.sum() == self.goals.size
        if full:
            moves = max(
                moves, min(int(self.random.uniform(0.05, 0.35) * len(parent)), 4 * moves + 8)
            )
        noise = self.random.uniform(_SEARCH_NOISE, _MOST_NOISE)
        if stalled and not full:
            noise *= _SCARCE_NOISE
        return self._spec(parent)._replace(least_moves=moves, noise=noise)
