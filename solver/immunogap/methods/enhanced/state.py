"""The enhanced method's state after a generation, and the same as plain arrays for saving."""

import math
from dataclasses import dataclass

import numpy as np

from immunogap.methods.compiled.plan_state import NONE
from immunogap.methods.enhanced.bound.landscape import usable_pairs
from immunogap.methods.enhanced.mutation.maturation import MaturedClone
from immunogap.methods.enhanced.openings import AgentChoice
from immunogap.methods.enhanced.proof.prover import Proof, Prover
from immunogap.methods.enhanced.proof.storage import proof_arrays, proof_from
from immunogap.methods.enhanced.repertoire import Antibody, Assessor
from immunogap.methods.enhanced.selection import work_of
from immunogap.methods.enhanced.solution_set.memory_cells import Memory
from immunogap.methods.protocol import State
from immunogap.methods.stored_state import compact, require_sound, stored, stored_agents
from immunogap.problem.arrays import Flags

# The set's cost above its best plan is compared in steps of this factor.
_NOTABLE_GAIN = 1.02


@dataclass(frozen=True)
class SearchState:
    """All that one generation hands to the next."""

    repertoire: list[Antibody]
    """The champion and its challengers, best first."""
    memory: Memory
    proof: Proof
    feasible_share: float = 0.0
    """The share of the last generation's clones that ended feasible."""
    injected: int = 0
    last_work: int = 0
    idle_work: int = 0
    """The work since `best_quality` last improved."""
    best_quality: tuple[int, ...] = ()
    """The best that `quality` has been."""
    openings: tuple[AgentChoice, ...] = ()

    @property
    def best_cost(self) -> float:
        """The cost of the best plan; infinite if none has been found."""
        return int(self.memory.costs[0]) if len(self.memory.costs) else math.inf

    @property
    def bound(self) -> float:
        """A cost that no plan is below; infinite if it is proved that there is no plan."""
        return min(self.proof.searched, self.proof.doubtful, self.best_cost)

    @property
    def closed(self) -> bool:
        """True if the bound leaves no room for a better plan."""
        return self.repertoire[0].fitness <= (0, self.bound)

    def followed_by(
        self,
        repertoire: list[Antibody],
        memory: Memory,
        proof: Proof,
        matured: list[MaturedClone],
        injected: int,
        openings: list[AgentChoice],
    ) -> "SearchState":
        """Return the next state, with the count of idle work reset if the quality improved."""
        now, work = quality(repertoire[0], memory), work_of(matured)
        improved = not self.best_quality or now < self.best_quality
        return SearchState(
            repertoire,
            memory,
            proof,
            feasible_share=float(np.mean([each.feasible for each in matured])),
            injected=injected,
            last_work=work,
            idle_work=0 if improved else self.idle_work + work,
            best_quality=now if improved else self.best_quality,
            openings=tuple(openings),
        )


def quality(champion: Antibody, memory: Memory) -> tuple[int, ...]:
    """Return a key that ranks the best plan and then the set; lower is better."""
    filled = memory.cells[memory.cells >= 0]
    excess = (memory.costs[memory.in_set] - memory.costs[:1]).sum(dtype=float)
    return (
        champion.violation,
        0 if champion.violation else champion.cost,
        -int(memory.in_set.sum()),
        -len(filled),
        sum(memory.costs[filled].tolist()),
        int(math.log(1 + excess, _NOTABLE_GAIN)),
    )


def to_arrays(state: SearchState, agent_count: int) -> State:
    """Return the arrays from which `from_arrays` rebuilds the state."""
    memory, repertoire = state.memory, state.repertoire
    return {
        "repertoire": compact(np.array([antibody.agents for antibody in repertoire]), agent_count),
        "idle_work": np.array([antibody.idle_work for antibody in repertoire]),
        "memory": compact(memory.plans, agent_count),
        "in_set": memory.in_set,
        "cells": memory.cells,
        **proof_arrays(state.proof),
        **_opening_arrays(state, agent_count),
        "counters": np.array([state.last_work, state.idle_work, *state.best_quality]),
    }


def from_arrays(arrays: State, assessor: Assessor, prover: Prover) -> SearchState:
    """Check and rebuild a stored state, valuing its plans again."""
    usable = usable_pairs(assessor.model)
    rows, plans = (stored_agents(arrays, name, usable) for name in ("repertoire", "memory"))
    repertoire = [
        assessor.assess(agents, idle_work)
        for agents, idle_work in zip(
            rows, stored(arrays, "idle_work", np.int64, len(rows)).tolist(), strict=True
        )
    ]
    in_set = stored(arrays, "in_set", np.bool_, len(plans))
    cells = stored(arrays, "cells", np.int64, sum(usable.shape))
    counters = stored(arrays, "counters", np.int64, None).tolist()
    require_sound(repertoire and in_set[:1].all() and len(counters) >= 2, "state")
    require_sound(((cells >= NONE) & (cells < len(plans))).all(), "cells")
    return SearchState(
        repertoire,
        Memory(plans, assessor.values(plans)[1], in_set, cells),
        # The prover may have a limit that the problem lacks, on the tasks that must overflow.
        proof_from(arrays, usable, len(prover.tables.limits.most)),
        last_work=counters[0],
        idle_work=counters[1],
        best_quality=tuple(counters[2:]),
        openings=_openings_from(arrays, usable, assessor),
    )


def _opening_arrays(state: SearchState, agent_count: int) -> State:
    """Return the openings as arrays. An untried one stores the champion in place of its plan."""
    if not (openings := state.openings):
        return {}
    plans = np.array([(each.best or state.repertoire[0]).agents for each in openings])
    return {
        "unused": np.array([np.isin(np.arange(agent_count), each.unused) for each in openings]),
        "opening_bounds": np.array([each.bound for each in openings]),
        "opening_tries": np.array([each.tries for each in openings]),
        "opening_plans": compact(plans, agent_count),
    }


def _openings_from(arrays: State, usable: Flags, assessor: Assessor) -> tuple[AgentChoice, ...]:
    if "unused" not in arrays:
        return ()
    plans = stored_agents(arrays, "opening_plans", usable)
    unused = stored(arrays, "unused", np.bool_, len(plans), usable.shape[1])
    require_sound((~unused @ usable.T).all(), "unused")
    bounds = stored(arrays, "opening_bounds", np.float64, len(plans)).tolist()
    tries = stored(arrays, "opening_tries", np.int64, len(plans)).clip(0).tolist()
    return tuple(
        AgentChoice(
            tuple(np.flatnonzero(row).tolist()),
            bound,
            assessor.assess(plan) if count else None,
            count,
        )
        for row, bound, plan, count in zip(unused, bounds, plans, tries, strict=True)
    )
