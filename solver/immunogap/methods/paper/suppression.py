"""Suppression and injection: new antibodies take the place of repeated ones."""

from immunogap.methods.compiled.jit import kernel
from immunogap.methods.compiled.memory import SharedInt, atomic_read
from immunogap.methods.compiled.streams import Stream, open_stream
from immunogap.methods.paper.antibodies import Antibodies
from immunogap.methods.paper.antigen import Antigen
from immunogap.methods.paper.creation import create_feasible
from immunogap.methods.paper.scratch import Settings
from immunogap.problem.arrays import Flags


@kernel
def suppress_and_inject(
    antigen: Antigen,
    settings: Settings,
    generation: int,
    repertoire: Antibodies,
    is_repeat: Flags,
    stream: Stream,
    halt: SharedInt,
) -> int:
    """Replace each repeat by the feasible method, and return how many there were."""
    injected = 0
    for row in range(len(is_repeat)):
        if is_repeat[row] and not atomic_read(halt):
            # Each injection has its own stream, numbered after those of the p antibodies.
            open_stream(stream, settings.seed, generation, len(is_repeat) + row)
            create_feasible(antigen, repertoire, row, settings.lightest_agents, stream)
            injected += 1
    return injected
