"""All that the rivals have in common: the first generation, the set, the figures and the state."""

import math
from abc import ABC, abstractmethod
from typing import Any, ClassVar

import numpy as np

from immunogap.methods.compiled.plan_state import NO_COST, value_plans
from immunogap.methods.compiled.workers import Workers
from immunogap.methods.protocol import GenerationSummary, State
from immunogap.methods.rivals.params import RivalParams
from immunogap.methods.rivals.search import new_search, open_generation
from immunogap.methods.stored_state import compact, require_sound, stored, stored_agents
from immunogap.model.scaling import ScaledProblem, scale
from immunogap.problem.arrays import Indices
from immunogap.problem.instance import Instance
from immunogap.problem.plan import mean_row_distance

_STOPS = 20
# The search settles after so many generations a task without a better plan.
_PATIENCE = 20


class Rival(ABC):
    """A search on one thread. A subclass gives its generation, and what else it remembers."""

    params_class: ClassVar[type[RivalParams]]

    def __init__(self, scaled: ScaledProblem, params: Any, seed: int, workers: Workers) -> None:
        self._scaled, self._seed, self._workers = scaled, seed, workers
        self.params = params
        self._start_afresh()

    def _start_afresh(self) -> None:
        sizes = self.population_size(), int(self.params.plans)
        self.search = new_search(self._scaled.model, *sizes, self._workers.halt_flag)
        self.memory = self.new_memory()
        self._idle = 0

    @abstractmethod
    def make_generation(self) -> None:
        """Change `search` and `memory`. Return early if the search is halted."""

    def population_size(self) -> int:
        """Return the population's number of rows: by default, the stops of a single walk."""
        return _STOPS

    def new_memory(self) -> np.ndarray:
        """Return the array that the subclass carries between generations, as it starts."""
        return np.zeros(0)

    @classmethod
    def compile(cls) -> None:
        """Call every kernel once, on a 1 × 1 problem."""
        method = cls(scale(Instance([[1]], [[1]], [1])), cls.params_class(), 0, Workers(1))
        method.advance(0)
        method.advance(1)
        method.restore(method.state())

    def advance(self, generation: int) -> GenerationSummary | None:
        """Make a generation; if halted, put the arrays back as they were and return None."""
        if generation == 0:  # a replay comes back here from later generations
            self._start_afresh()
        search = self.search
        changing: list[Any] = [*search.population, *search.archive, search.prices, self.memory]
        before = [array.copy() for array in changing]
        best = self._best()
        self._workers.map(self._work, [generation])
        if not self._workers.halted:
            self._idle = self._idle + 1 if self._best() == best < NO_COST else 0
            return self.summary()
        for array, values in zip(changing, before, strict=True):
            array[...] = values
        return None

    def _work(self, generation: int) -> None:
        open_generation(self.search, self._seed, generation)
        if generation > 0:
            self.make_generation()

    def summary(self) -> GenerationSummary:
        """Return the set's best cost and spread, and the population's mean and feasible share."""
        population, archive = self.search.population, self.search.archive
        feasible, kept = population.violations == 0, archive.costs[archive.violations == 0]
        return GenerationSummary(
            best_cost=float(kept.min()) if len(kept) else math.nan,
            mean_cost=float(population.costs[feasible].mean()) if feasible.any() else math.nan,
            diversity=self._mean_distance(),
            feasible_share=float(feasible.mean()),
            injected=0,
            settled=self._idle >= _PATIENCE * len(self.search.allowed),
        )

    def _best(self) -> int:
        archive = self.search.archive
        return int(archive.costs.min(where=archive.violations == 0, initial=NO_COST))

    def _mean_distance(self) -> float:
        rows, needs = self._scaled.assignments(self.solutions()), self._scaled.problem.needs
        several = needs.tolist() if needs.max() > 1 else []
        return mean_row_distance(rows, several) if len(rows) > 1 else 0.0

    def solutions(self) -> Indices:
        """Return the archive's feasible plans."""
        archive = self.search.archive
        return archive.agents[np.flatnonzero(archive.violations == 0)]

    def infeasible_antibodies(self) -> Indices:
        """Return the population's infeasible plans, least violation first."""
        population = self.search.population
        order = np.lexsort((population.costs, population.violations))
        return population.agents[order[population.violations[order] > 0]]

    def configure(self, params: RivalParams) -> None:
        self.params = params

    def state(self) -> State:
        """Return copies of the population, the archive, the prices and the memory."""
        search, agent_count = self.search, len(self.search.prices)
        return {
            "population": compact(search.population.agents, agent_count),
            "archive": compact(search.archive.agents[search.archive.costs < NO_COST], agent_count),
            "prices": search.prices.copy(),
            "memory": self.memory.copy(),
            "idle": np.array(self._idle),
        }

    def restore(self, state: State) -> None:
        """Check and load a stored state, valuing its plans again."""
        search = self.search
        self._idle = int(stored(state, "idle", np.int64)) if "idle" in state else 0
        for name, pool, count in (
            ("population", search.population, len(search.population.costs)),
            ("archive", search.archive, None),
        ):
            rows = stored_agents(state, name, search.allowed, count)
            require_sound(0 < len(rows) <= len(pool.costs), name)
            pool.agents[: len(rows)] = rows
            pool.violations[:] = pool.costs[:] = NO_COST
            value_plans(search.plan, rows, search.capacities, pool.violations, pool.costs)
        for name, array in (("prices", search.prices), ("memory", self.memory)):
            values = stored(state, name, array.dtype, *array.shape)
            require_sound((np.isfinite(values) & (values >= 0)).all(), name)
            array[...] = values
