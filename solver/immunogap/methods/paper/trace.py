"""Watches one antibody through the next generation, on a copy, with the run's own operators."""

from dataclasses import dataclass

import numpy as np

from immunogap.methods.compiled.jit import kernel
from immunogap.methods.paper.algorithm import clonal_selection, run_generation
from immunogap.methods.paper.antibodies import Antibodies, antibodies_of, new_antibodies
from immunogap.methods.paper.antigen import Antigen, build_antigen
from immunogap.methods.paper.diversity import new_repeats
from immunogap.methods.paper.params import PaperParams
from immunogap.methods.paper.scratch import (
    CLONED,
    IMPROVED,
    MATURED,
    REPAIRED,
    Log,
    Scratch,
    Settings,
    new_scratch,
    settings_of,
)
from immunogap.methods.paper.selection import select_best
from immunogap.methods.stored_state import stored_agents
from immunogap.model.scaling import scale
from immunogap.problem.arrays import Indices
from immunogap.problem.checking import evaluate
from immunogap.problem.instance import Instance
from immunogap.problem.plan import Plan


@dataclass(frozen=True)
class Trace:
    """Each stage of one antibody's generation, as plans valued on the user's problem."""

    params: PaperParams
    parent: Plan
    best: Plan
    """The best antibody of the repertoire at the start of the generation."""
    cloned: list[Plan]
    matured: list[Plan]
    chosen: int
    repaired: Plan
    improved: Plan
    successor: Plan
    diversity: float
    repeats: list[int]
    """The rows that are suppressed; none unless the diversity is below l."""
    before_injection: Indices
    after_injection: Indices


def trace_generation(
    problem: Instance,
    params: PaperParams,
    seed: int,
    generation: int,
    state: dict[str, np.ndarray],
    watched: int,
) -> Trace:
    """Recompute a generation from the `state` before it, following antibody `watched`."""
    scaled = scale(problem, fractions=params.revision > 1)
    antigen = build_antigen(scaled)
    settings = settings_of(params, seed)
    size = params.population
    repertoire = antibodies_of(antigen, stored_agents(state, "repertoire", antigen.allowed, size))
    successors, scratch = new_antibodies(antigen, size), new_scratch(antigen, params.clones)
    cloned, matured, repaired, improved = (new_antibodies(antigen, params.clones) for _ in range(4))
    log = cloned, matured, repaired, improved
    best, chosen = _watch(
        antigen, settings, generation, repertoire, watched, successors, scratch, log
    )

    def plans(group: Antibodies, rows: int | slice = slice(None)) -> list[Plan]:
        return evaluate(problem, scaled.assignments(group.agents[rows]))

    (successor,), before = plans(successors, watched), scaled.assignments(successors.agents)
    repeats = new_repeats(size, len(antigen.costs))
    halt = np.zeros(1, np.int64)
    diversity, injected = run_generation(
        antigen, settings, generation, lambda: successors, repeats, scratch, halt
    )
    return Trace(
        params,
        parent=plans(repertoire, watched)[0],
        best=plans(repertoire, best)[0],
        cloned=plans(log[CLONED]),
        matured=plans(log[MATURED]),
        chosen=chosen,
        repaired=plans(log[REPAIRED], chosen)[0],
        improved=plans(log[IMPROVED], chosen)[0],
        successor=successor,
        diversity=diversity,
        repeats=np.flatnonzero(repeats.is_repeat).tolist() if injected else [],
        before_injection=before,
        after_injection=scaled.assignments(successors.agents),
    )


def compile_trace() -> None:
    """Call the tracing kernels once, so that they are compiled."""
    problem, params = Instance([[1]], [[1]], [1]), PaperParams(population=2)
    trace_generation(problem, params, 0, 1, {"repertoire": np.zeros((2, 1), np.int32)}, 0)


@kernel
def _watch(
    antigen: Antigen,
    settings: Settings,
    generation: int,
    repertoire: Antibodies,
    watched: int,
    successors: Antibodies,
    scratch: Scratch,
    log: Log,
) -> tuple[int, int]:
    """Return the best antibody's row and the watched one's selected clone.

    Each antibody has its own stream, so the watched one can go last and leave its log.
    """
    best, chosen, size = select_best(repertoire), 0, len(repertoire.cost)
    for turn in range(1, size + 1):
        parent, best_cost = (watched + turn) % size, repertoire.cost[best]
        chosen = clonal_selection(
            antigen, settings, generation, best_cost, repertoire, parent, successors, scratch, log
        )
    return best, chosen
