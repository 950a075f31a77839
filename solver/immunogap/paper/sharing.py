"""Shares the antibodies of a generation among threads.

A generation can take less time than waking a thread does. So helpers stay in compiled code,
watching a board on which the leader posts each generation, and leave when it has been quiet for a
moment. The leader works too and never waits for a helper to turn up.
"""

from typing import NamedTuple

import numpy as np

from immunogap.compiled.jit import kernel
from immunogap.compiled.memory import Cell, atomic_add, atomic_read, atomic_write, private_zeros
from immunogap.paper.antibodies import Antibodies
from immunogap.paper.antigen import Antigen
from immunogap.paper.generation import Bench, Settings, clonal_selection
from immunogap.paper.selection import select_best
from immunogap.problem.arrays import Integers

AS_HELPER = -1

_IDLE_LOOKS = 500_000  # a fraction of a millisecond
_BATCHES_A_THREAD = 6


class Board(NamedTuple):
    batch: int
    posted: Integers
    """The generation, and the best cost at its start."""
    claimed: Cell
    finished: Cell
    halt: Cell


def new_board(population: int, threads: int, halt: Cell) -> Board:
    claimed = private_zeros(1, np.int64)
    claimed[0] = population
    batch = int(max(1, population // (_BATCHES_A_THREAD * threads)))
    return Board(batch, private_zeros(2, np.int64), claimed, private_zeros(1, np.int64), halt)


@kernel
def work_on(
    antigen: Antigen,
    settings: Settings,
    repertoires: tuple[Antibodies, Antibodies],
    bench: Bench,
    board: Board,
    generation: int,
) -> None:
    """Lead this generation to its end, or help with whichever are posted.

    Generation g is written to `repertoires[g % 2]`, and read from the other.
    """
    population, leading = len(repertoires[0].cost), generation != AS_HELPER
    if leading:
        parents = repertoires[1 - generation % 2]
        board.posted[0], board.posted[1] = generation, parents.cost[select_best(parents)]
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
            generation, best_cost = board.posted[0], board.posted[1]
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
                        bench,
                        None,
                    )
            atomic_add(board.finished, end - first)
            idle = 0
