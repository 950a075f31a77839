"""The paper's algorithm (its Quadro I). Read `run_generation`, then `clonal_selection`.

Source: Almeida, Dias, Almeida, Silva and Yamakami, "Sistema Imunológico Artificial Aplicado ao
Problema Generalizado de Atribuição", sections 4 and 5.
"""

from collections.abc import Callable

from immunogap.methods.compiled.jit import inlined
from immunogap.methods.compiled.memory import SharedInt
from immunogap.methods.compiled.streams import open_stream
from immunogap.methods.paper.antibodies import Antibodies
from immunogap.methods.paper.antigen import Antigen
from immunogap.methods.paper.cloning import clone
from immunogap.methods.paper.diversity import Repeats, measure_diversity
from immunogap.methods.paper.local_search import improve, repair
from immunogap.methods.paper.maturation import mature
from immunogap.methods.paper.scratch import (
    CLONED,
    IMPROVED,
    MATURED,
    REPAIRED,
    Log,
    Scratch,
    Settings,
    log_clones,
)
from immunogap.methods.paper.selection import replace_if_better, select_best
from immunogap.methods.paper.suppression import suppress_and_inject


def run_generation(
    antigen: Antigen,
    settings: Settings,
    generation: int,
    clonal_selection_of_all: Callable[[], Antibodies],
    repeats: Repeats,
    scratch: Scratch,
    halt: SharedInt,
) -> tuple[float, int]:
    """Make one generation. Return the diversity before suppression, and the number injected."""
    repertoire = clonal_selection_of_all()
    diversity = measure_diversity(repertoire, repeats)
    if diversity < settings.diversity_threshold:
        return diversity, suppress_and_inject(
            antigen, settings, generation, repertoire, repeats.is_repeat, scratch.stream, halt
        )
    return diversity, 0


@inlined
def clonal_selection(
    antigen: Antigen,
    settings: Settings,
    generation: int,
    best_cost: int,
    repertoire: Antibodies,
    parent: int,
    successors: Antibodies,
    scratch: Scratch,
    log: Log | None,
) -> int:
    """Take one antibody through steps 1 to 5, and return the row of the selected clone."""
    clones, spare, stream = scratch
    open_stream(stream, settings.seed, generation, parent)
    clone(antigen, repertoire, parent, clones, settings.lightest_agents, stream)
    log_clones(log, CLONED, clones)
    mature(antigen, clones, best_cost, settings.better_is_far, spare, stream)
    log_clones(log, MATURED, clones)
    chosen = select_best(clones)
    if settings.local_search:
        repair(antigen, clones, chosen, stream)
    log_clones(log, REPAIRED, clones)
    if settings.local_search:
        improve(antigen, clones, chosen, spare)
    log_clones(log, IMPROVED, clones)
    replace_if_better(clones, chosen, repertoire, parent, successors)
    return chosen
