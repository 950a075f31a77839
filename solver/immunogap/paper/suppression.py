"""Suppression and injection: new antibodies take the place of repeated ones."""

from immunogap.compiled.jit import kernel
from immunogap.compiled.memory import Cell, atomic_read
from immunogap.compiled.streams import Stream, open_stream
from immunogap.paper.antibodies import Antibodies
from immunogap.paper.antigen import Antigen
from immunogap.paper.creation import create_feasible
from immunogap.problem.arrays import Flags


@kernel
def suppress_and_inject(
    antigen: Antigen,
    repertoire: Antibodies,
    is_repeat: Flags,
    lightest_agents: int,
    seed: int,
    generation: int,
    stream: Stream,
    halt: Cell,
) -> int:
    """Replace each repeat by the feasible method, and return how many there were."""
    injected = 0
    for row in range(len(is_repeat)):
        if is_repeat[row] and not atomic_read(halt):
            # A stream of its own, after those of the p antibodies that cloned.
            open_stream(stream, seed, generation, len(is_repeat) + row)
            create_feasible(antigen, repertoire, row, lightest_agents, stream)
            injected += 1
    return injected
