"""The enhanced method, a generation at a time."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from immunogap.methods.compiled.plan_state import NONE
from immunogap.methods.compiled.workers import Workers
from immunogap.methods.enhanced.clone_maturer import Clone, CloneMaturer, temperatures_for
from immunogap.methods.enhanced.cloning import Cloner
from immunogap.methods.enhanced.effort import clone_budget, patience
from immunogap.methods.enhanced.exact_searches import ExactResults, search_exactly, wanted_plans
from immunogap.methods.enhanced.mutation.maturation import MaturedClone
from immunogap.methods.enhanced.openings import AgentChoice, ranked
from immunogap.methods.enhanced.params import EnhancedParams
from immunogap.methods.enhanced.preparation import Preparation
from immunogap.methods.enhanced.proof.flow import flow_of, is_optimal_unrounded, solve_flow
from immunogap.methods.enhanced.proof.prover import Proof
from immunogap.methods.enhanced.repertoire import Antibody, Assessor
from immunogap.methods.enhanced.selection import (
    Allotment,
    adopt_best_of_set,
    allot,
    recombine_broods,
)
from immunogap.methods.enhanced.solution_set.disruptions import disruptions_of
from immunogap.methods.enhanced.solution_set.memory_cells import (
    Goals,
    Memory,
    empty_memory,
    remember,
)
from immunogap.methods.enhanced.solution_set.spacing import MOST_SPACING, Spacer, displaced
from immunogap.methods.enhanced.state import SearchState, from_arrays, to_arrays
from immunogap.methods.protocol import GenerationSummary, State
from immunogap.model.scaling import ScaledProblem, scale
from immunogap.problem.arrays import Indices
from immunogap.problem.instance import Instance

_SMALL_PAIRS = 5000
# The worth of one move of distance in the set, as a share of the usual temperature scale.
_MOVE_WORTH = 0.45


class EnhancedMethod:
    """Runs the enhanced search as a `Method`. Read `_next_state` for the steps of a generation."""

    _state: SearchState

    def __init__(
        self, scaled: ScaledProblem, params: EnhancedParams, seed: int, workers: Workers
    ) -> None:
        self._model, self._params, self._seed, self._workers = scaled.model, params, seed, workers
        self._task_count, self._agent_count = scaled.model.costs.shape
        self._disruptions = disruptions_of(self._task_count, scaled.model.capacities)
        self._least_moves = params.least_moves(self._task_count)
        self._assessor = Assessor(scaled.model)
        self._prepared: Preparation | None = None
        self._maturer: CloneMaturer | None = None
        self._scaled = scaled

    @classmethod
    def compile(cls) -> None:
        """Call every kernel once: on a flow, and on a problem whose proof needs a tree."""
        for weights in ([2, 2, 2], [2, 2, 3]):
            method = cls(_small_problem(weights), EnhancedParams(min_distance=0), 0, Workers(1))
            for generation in range(6):
                method.advance(generation)
        champion = method._state.repertoire[0]
        method._assessor.recombine(champion, [champion.agents], 0)

    @staticmethod
    def compile_proof() -> None:
        """Call the proof's kernels once, which another core can do while `compile` runs."""
        prepared = Preparation(_small_problem([2, 2, 3]).model, Workers(1).halt_flag)
        prepared.prover.advance(prepared.first_proof(), math.inf, math.inf, 10**6, all_plans=True)

    def advance(self, generation: int) -> GenerationSummary | None:
        """Make a generation. Generation 0 is a greedy plan, or the optimum of a flow."""
        if generation == 0 and self._model.costs.size <= _SMALL_PAIRS:
            state = self._first_state()  # quicker than starting a thread, and too quick to cancel
        elif generation == 0:
            (state,) = self._workers.map(lambda _: self._first_state(), [None])
        else:
            state = self._next_state(self._state, generation)
        if self._workers.halted:
            return None
        self._state = state
        return self.summary()

    def summary(self) -> GenerationSummary:
        """Return the set's figures, the bound, and whether the search has settled."""
        state, size = self._state, self._params.plans
        costs = state.memory.costs[state.memory.in_set]
        best, mean = (costs[0], costs.mean()) if len(costs) else (math.nan, math.nan)
        searched = state.proof.searched
        proved = searched > best - self._resolution
        cheapest_only = size == 1 or self._least_moves == 1
        complete = searched == math.inf or (
            cheapest_only
            and searched > wanted_plans(state, size, self._least_moves, self._resolution)[0]
        )
        patient = state.idle_work <= patience(self._task_count, proved, len(costs) == size)
        return GenerationSummary(
            best,
            mean,
            state.memory.mean_distance,
            state.feasible_share,
            state.injected,
            state.bound,
            settled=not patient or complete,
            exhausted=proved or searched == math.inf,
            optimal_unrounded=state.proof.unrounded,
        )

    def configure(self, params: EnhancedParams) -> None:
        """Do nothing, since this method's parameters cannot change during a run."""

    def state(self) -> State:
        """Return the search state as plain arrays."""
        return to_arrays(self._state, self._agent_count)

    def restore(self, state: State) -> None:
        """Check and load the arrays that `state` returned."""
        self._state = from_arrays(state, self._assessor, self._prepare().prover)

    def solutions(self) -> Indices:
        """Return the plans of the set, cheapest first."""
        return self._state.memory.solutions

    def infeasible_antibodies(self) -> Indices:
        """Return the repertoire's infeasible antibodies, least violation first."""
        rows = [antibody.agents for antibody in self._state.repertoire if antibody.violation]
        return np.array(rows, dtype=np.int32).reshape(-1, self._task_count)

    def _prepare(self) -> Preparation:
        """Return the preparation, made only when needed since a flow is solved without it."""
        if self._prepared is None:
            self._prepared = Preparation(self._model, self._workers.halt_flag)
            self._maturer = CloneMaturer(self._prepared, self._least_moves, self._workers.halt_flag)
        return self._prepared

    def _first_state(self) -> SearchState:
        flow = flow_of(self._model)
        if flow and solve_flow(flow, self._workers.halt_flag):
            antibody = self._assessor.assess(flow.agents)
            rounded = not self._scaled.costs_exact
            unrounded = rounded and is_optimal_unrounded(flow, self._scaled.unrounded_cost)
            proof = Proof(searched=antibody.cost, unrounded=unrounded)
        else:
            prepared = self._prepare()
            antibody, proof = self._assessor.greedy(prepared.land), prepared.first_proof()
        goals = self._goals(0.0)
        memory = self._remember(empty_memory(self._disruptions), goals, [antibody.agents[None]])
        return SearchState([antibody], memory, proof, float(antibody.violation == 0))

    def _next_state(self, state: SearchState, generation: int) -> SearchState:
        """Select, mature, recombine and remember: the four steps of a generation."""
        if self._prepared is None:
            self._workers.map(lambda _: self._prepare(), [None])
        goals = self._goals(self._move_worth(state.repertoire[0]))
        allotment, clones = self._select(state, generation, goals)
        matured, exact = self._mature(state, generation, clones)
        if self._workers.halted:
            return state
        repertoire = recombine_broods(self._assessor, allotment, matured)
        met = [*(each.agents[None] for each in repertoire), *(each.harvested for each in matured)]
        memory = self._remember(state.memory, goals, met + exact.plans)
        memory = self._space_fallbacks(state.memory, memory, goals, clones, matured)
        repertoire = adopt_best_of_set(repertoire, memory)
        openings = self._next_openings(state, allotment, matured, exact, repertoire[0])
        return state.followed_by(
            repertoire, memory, exact.proof, matured, allotment.injected, openings
        )

    def _select(
        self, state: SearchState, generation: int, goals: Goals
    ) -> tuple[Allotment, list[Clone]]:
        """Share out the clones, to improve the repertoire, try openings, or serve the set."""
        champion, openings = state.repertoire[0], state.openings
        allotment = allot(
            generation, state.repertoire, state.memory, goals.size, state.closed, len(openings)
        )
        random = np.random.default_rng([self._seed, generation])
        budget = clone_budget(generation, self._task_count)
        cloner = Cloner(self._prepare(), goals, state.memory, champion, budget, random)
        parents = (None if row is None else allotment.survivors[row] for row in allotment.parents)
        clones = [cloner.improving(parent, place) for place, parent in enumerate(parents)]
        if generation == 1:  # a greedy plan says little about the temperature
            clones = [self._no_hotter_than_typical(clone) for clone in clones]
        clones += map(cloner.for_opening, openings[: allotment.for_openings])
        clones += cloner.for_the_set(allotment.for_the_set, 3 * generation, state.idle_work > 0)
        return allotment, clones

    def _no_hotter_than_typical(self, clone: Clone) -> Clone:
        temperatures = temperatures_for(self._prepare().setting(clone.regime), clone.reference)
        return clone._replace(reference=None) if temperatures.usual > temperatures.local else clone

    def _mature(
        self, state: SearchState, generation: int, clones: list[Clone]
    ) -> tuple[list[MaturedClone], ExactResults]:
        """Mature the clones, with the exact searches beside them."""
        assert self._maturer
        random, wanted = np.random.default_rng([self._seed, generation, 1]), self._params.plans
        jobs: list[Callable[[], Any]] = [
            partial(search_exactly, self._prepare(), state, wanted, self._least_moves, random)
        ]
        for place, clone in enumerate(clones):
            jobs.append(partial(self._maturer.mature, clone, (self._seed, generation, place)))
        exact, *matured = self._workers.map(lambda job: job(), jobs)
        return matured, exact

    def _next_openings(
        self,
        state: SearchState,
        allotment: Allotment,
        matured: list[MaturedClone],
        exact: ExactResults,
        champion: Antibody,
    ) -> list[AgentChoice]:
        count, theirs = allotment.for_openings, matured[len(allotment.parents) :]
        pairs = zip(state.openings[:count], theirs, strict=False)
        tried = [opening.tried(self._assessor.assess(each.agents)) for opening, each in pairs]
        ceiling = math.inf if champion.violation else champion.cost - self._resolution
        return ranked([*tried, *state.openings[count:], *exact.openings], ceiling)

    @property
    def _resolution(self) -> int:
        return self._prepared.prover.resolution if self._prepared else 1

    def _remember(self, memory: Memory, goals: Goals, met: list[Indices]) -> Memory:
        plans = np.concatenate(met)
        violations, costs = self._assessor.values(plans)
        feasible = violations == 0
        return remember(self._model.weights, goals, memory, plans[feasible], costs[feasible])

    def _space_fallbacks(
        self,
        before: Memory,
        memory: Memory,
        goals: Goals,
        clones: list[Clone],
        matured: list[MaturedClone],
    ) -> Memory:
        """Remember also the fallbacks that first have to be set apart from their neighbours."""
        if not 1 < self._least_moves <= MOST_SPACING or goals.size == 1 or len(goals.places):
            return memory
        found = [
            (clone.spec.disruption, each.agents)
            for clone, each in zip(clones, matured, strict=True)
            if clone.spec.disruption != NONE and each.feasible
        ]
        spacer = Spacer(self._prepare().land, self._assessor, goals, memory)
        return spacer.remember(found + displaced(before, memory))

    def _goals(self, move_worth: float) -> Goals:
        size, places = int(self._params.plans), self._model.places
        return Goals(size, self._least_moves, self._disruptions, move_worth, places)

    def _move_worth(self, champion: Antibody) -> float:
        prepared = self._prepare()
        temperatures = temperatures_for(
            prepared.setting(prepared.regime_of(champion.agents)), champion
        )
        return _MOVE_WORTH * max(temperatures.usual, temperatures.least)


def _small_problem(weights: list[int]) -> ScaledProblem:
    return scale(Instance([[1, 1, 2], [3, 4, 9]], weights, [4, 5], penalties=[None, None, 20]))
