"""Shares the antibodies of a generation among threads.

A generation can take less time than waking a thread does. So helpers stay in compiled code,
watching a board on which the leader posts each generation, and leave when it has been quiet for a
moment. The leader works too and never waits for a helper to turn up.
"""

from typing import NamedTuple

import numpy as np

from immunogap.methods.compiled.jit import kernel
from immunogap.methods.compiled.memory import (
    SharedInt,
    atomic_add,
    atomic_read,
    atomic_write,
    private_zeros,
)
from immunogap.methods.paper.algorithm import clonal_selection
from immunogap.methods.paper.antibodies import Antibodies
from immunogap.methods.paper.antigen import Antigen
from immunogap.methods.paper.scratch import Scratch, Settings
from immunogap.methods.paper.selection import select_best

AS_HELPER = -1

_IDLE_LOOKS = 500_000  # a fraction of a millisecond
_BATCHES_A_THREAD = 6


class Board(NamedTuple):
    """The shared counters by which threads claim batches of antibodies and report them done."""

    batch: int
    generation: SharedInt
    best_cost: SharedInt
    """The cost of the best antibody at the start of the posted generation."""
    claimed: SharedInt
    finished: SharedInt
    halt: SharedInt


def new_board(population: int, threads: int, halt: SharedInt) -> Board:
    """Return a board with no generation posted, so that there is nothing to claim."""
    generation, best_cost, claimed, finished = (private_zeros(1, np.int64) for _ in range(4))
    claimed[0] = population
    batch = int(max(1, population // (_BATCHES_A_THREAD * threads)))
    return Board(batch, generation, best_cost, claimed, finished, halt)


@kernel
def work_on(
    antigen: Antigen,
    settings: Settings,
    repertoires: tuple[Antibodies, Antibodies],
    scratch: Scratch,
    board: Board,
    generation: int,
) -> None:
    """Lead this generation to its end or, given AS_HELPER, help with whichever are posted.

    Generation g is written to `repertoires[g % 2]`, and read from the other.
    """
    population, leading = len(repertoires[0].cost), generation != AS_HELPER
    if leading:
        parents = repertoires[1 - generation % 2]
        board.generation[0], board.best_cost[0] = generation, parents.cost[select_best(parents)]
        atomic_write(board.finished, 0)
        atomic_write(board.claimed, 0)
    idle = 0
    while atomic_read(board.finished) < population if leading else idle < _IDLE_LOOKS:
        idle += 1
        if atomic_read(board.claimed) >= population:
            continue
        first = atomic_add(board.claimed, board.batch)
        end = min(first + board.batch, population)
        if first < end:
            generation, best_cost = board.generation[0], board.best_cost[0]
            parents, successors = repertoires[1 - generation % 2], repertoires[generation % 2]
            for parent in range(first, end):
                if not atomic_read(board.halt):
                    clonal_selection(
                        antigen,
                        settings,
                        generation,
                        best_cost,
                        parents,
                        parent,
                        successors,
                        scratch,
                        None,
                    )
            atomic_add(board.finished, end - first)
            idle = 0
