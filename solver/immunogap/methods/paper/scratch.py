"""What the compiled operators are handed: the settings, and memory to work in."""

from typing import NamedTuple

import numpy as np

from immunogap.methods.compiled.jit import inlined
from immunogap.methods.compiled.memory import private_zeros
from immunogap.methods.compiled.streams import Stream, new_stream
from immunogap.methods.paper.antibodies import Antibodies, copy_antibody, new_antibodies
from immunogap.methods.paper.antigen import Antigen
from immunogap.methods.paper.params import CREATIONS, PaperParams
from immunogap.problem.arrays import Indices

Log = tuple[Antibodies, Antibodies, Antibodies, Antibodies]
"""The clones of a watched antibody, as they were after each of the four stages below."""
CLONED, MATURED, REPAIRED, IMPROVED = range(4)


class Settings(NamedTuple):
    """The seed and the parameters, in the types that compiled code takes."""

    seed: int
    creation: int
    lightest_agents: int
    local_search: bool
    diversity_threshold: float
    better_is_far: bool
    """True under revision 1, where a clone better than the best counts as far from it."""


def settings_of(params: PaperParams, seed: int) -> Settings:
    """Convert the parameters to plain types, so that the kernels are compiled only once."""
    return Settings(
        seed,
        CREATIONS.index(params.init),
        int(params.lightest_agents),
        bool(params.local_search),
        float(params.diversity_threshold),
        better_is_far=params.revision == 1,
    )


class Scratch(NamedTuple):
    """One thread's working space, so that nothing is allocated in the loop."""

    clones: Antibodies
    spare: Indices
    stream: Stream


def new_scratch(antigen: Antigen, clones: int) -> Scratch:
    """Allocate one thread's working space, for z = `clones`."""
    spare = private_zeros(len(antigen.costs), np.int32)
    return Scratch(new_antibodies(antigen, clones), spare, new_stream())


@inlined
def log_clones(log: Log | None, stage: int, clones: Antibodies) -> None:
    """Copy the clones into the log for this stage. Without a log, the call is compiled away."""
    if log is not None:
        for row in range(len(clones.cost)):
            copy_antibody(clones, row, log[stage], row)
