"""The paper's method, a generation at a time."""

import math
import time
from concurrent.futures import Future, wait
from functools import partial

import numpy as np

from immunogap.methods.compiled.workers import Workers
from immunogap.methods.paper.algorithm import run_generation
from immunogap.methods.paper.antibodies import (
    Antibodies,
    antibodies_of,
    feasible_costs,
    new_antibodies,
)
from immunogap.methods.paper.antigen import build_antigen
from immunogap.methods.paper.creation import create_repertoire
from immunogap.methods.paper.diversity import measure_diversity, new_repeats
from immunogap.methods.paper.params import PaperParams
from immunogap.methods.paper.scratch import new_scratch, settings_of
from immunogap.methods.paper.sharing import AS_HELPER, new_board, work_on
from immunogap.methods.protocol import GenerationSummary, State
from immunogap.methods.stored_state import compact, stored_agents
from immunogap.model.scaling import ScaledProblem, scale
from immunogap.problem.arrays import Indices
from immunogap.problem.instance import Instance

# A longer generation goes to the pool, so that this thread can mind the clock and Ctrl-C.
_SHORT_GENERATION_SECONDS = 0.005


class PaperMethod:
    """Runs the paper's algorithm as a `Method`, on two repertoires that are written in turn."""

    def __init__(
        self, scaled: ScaledProblem, params: PaperParams, seed: int, workers: Workers
    ) -> None:
        population = int(params.population)
        self._seed, self._workers = seed, workers
        self._antigen = build_antigen(scaled)
        self._repertoires = (
            new_antibodies(self._antigen, population),
            new_antibodies(self._antigen, population),
        )
        self._repertoire = self._repertoires[0]
        self._repeats = new_repeats(population, len(scaled.model.costs))
        self._board = new_board(population, workers.threads, workers.halt_flag)
        self._helpers: dict[int, Future[None]] = {}
        self.configure(params)

    @classmethod
    def compile(cls) -> None:
        """Call every kernel once: two antibodies of a 1 × 1 problem must repeat."""
        workers = Workers(1)
        method = cls(scale(Instance([[1]], [[1]], [1])), PaperParams(population=2), 0, workers)
        method.advance(0)
        method.advance(1)
        method.restore(method.state())

    def advance(self, generation: int) -> GenerationSummary | None:
        """Create the first repertoire, or make the next generation; return None if halted."""
        successors = self._repertoires[generation % 2]
        if generation == 0:
            self._workers.map(self._create, [successors])
            diversity, injected = measure_diversity(successors, self._repeats), 0
        else:
            diversity, injected = run_generation(
                self._antigen,
                self._settings,
                generation,
                partial(self._clonal_selection_on_threads, generation),
                self._repeats,
                self._scratches[0],
                self._workers.halt_flag,
            )
        if self._workers.halted:
            return None
        self._repertoire = successors
        return self.summary(diversity, injected)

    def summary(self, diversity: float = math.nan, injected: int = 0) -> GenerationSummary:
        """Return the repertoire's figures. Only `advance` knows the two that are arguments."""
        best, mean, feasible = feasible_costs(self._repertoire)
        return GenerationSummary(
            best, mean, diversity, feasible / self._params.population, injected
        )

    def configure(self, params: PaperParams) -> None:
        """Use these parameters from the next generation on."""
        wait(self._helpers.values())  # they hold the old settings until they leave
        self._params, self._settings = params, settings_of(params, self._seed)
        threads = self._workers.threads
        self._scratches = [new_scratch(self._antigen, params.clones) for _ in range(threads)]
        self._last_seconds = math.inf

    def state(self) -> State:
        """Return the repertoire's assignments, from which all else can be recomputed."""
        return {"repertoire": compact(self._repertoire.agents, len(self._antigen.capacities))}

    def restore(self, state: State) -> None:
        """Load a stored repertoire, and evaluate it again."""
        agents = stored_agents(state, "repertoire", self._antigen.allowed, self._params.population)
        restored = antibodies_of(self._antigen, agents)
        for repertoire in self._repertoires:  # the next generation may read either
            for array, values in zip(repertoire, restored, strict=True):
                np.copyto(array, values)  # type: ignore[arg-type]

    def solutions(self) -> Indices:
        """Return the repertoire's feasible antibodies, repeats included."""
        return self._repertoire.agents[np.flatnonzero(self._repertoire.unfitness == 0)]

    def infeasible_antibodies(self) -> Indices:
        """Return the repertoire's infeasible antibodies, least unfitness first."""
        order = np.lexsort((self._repertoire.cost, self._repertoire.unfitness))
        return self._repertoire.agents[order[self._repertoire.unfitness[order] > 0]]

    def _create(self, repertoire: Antibodies) -> None:
        stream, halt = self._scratches[0].stream, self._workers.halt_flag
        create_repertoire(self._antigen, self._settings, repertoire, stream, halt)

    def _clonal_selection_on_threads(self, generation: int) -> Antibodies:
        started = time.perf_counter()
        for thread in range(1, self._workers.threads):
            if thread not in self._helpers or self._helpers[thread].done():
                work = partial(self._work, thread)
                self._helpers[thread] = self._workers.start(work, AS_HELPER)
        if self._last_seconds < _SHORT_GENERATION_SECONDS:
            self._work(0, generation)
        else:
            self._workers.map(partial(self._work, 0), [generation])
        self._last_seconds = time.perf_counter() - started
        return self._repertoires[generation % 2]

    def _work(self, thread: int, generation: int) -> None:
        scratch = self._scratches[thread]
        work_on(self._antigen, self._settings, self._repertoires, scratch, self._board, generation)
