"""The enhanced method, a generation at a time."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from queue import SimpleQueue

import numpy as np

from immunogap.compiled.workers import Workers
from immunogap.enhanced.bound import Bound, Bounder
from immunogap.enhanced.cloning import Cloner
from immunogap.enhanced.hypermutation import Bench, new_bench
from immunogap.enhanced.landscape import build_landscape
from immunogap.enhanced.maturation import NO_COST, Brief, Heat, Outcome, mature, new_outcome
from immunogap.enhanced.memory_cells import Goals, Memory, empty_memory, remember
from immunogap.enhanced.params import EnhancedParams
from immunogap.enhanced.repertoire import Antibody, first_antibody
from immunogap.enhanced.selection import CLONES, allot, crown, next_repertoire, work_of
from immunogap.method import Census
from immunogap.problem.arrays import Indices
from immunogap.problem.instance import Instance
from immunogap.problem.scaling import ScaledProblem, scale

# Effort is counted as work, in units of about a nanosecond, so that no decision reads the clock.
_FIRST_BUDGET, _BUDGET_GROWTH = 150_000, 1.5
_LEAST_BUDGET, _BUDGET_A_TASK, _MOST_BUDGET = 1_000_000, 40_000, 15_000_000
_SETTLED_A_TASK = 15_000_000
_BOUND_SHARE = 0.15
_MOVE_WORTH = 0.45  # of the usual temperature scale


@dataclass(frozen=True)
class State:
    repertoire: list[Antibody]
    """Best first."""
    memory: Memory
    bound: Bound
    feasible_share: float
    """Of the last generation's clones."""
    injected: int = 0
    last_work: int = 0
    idle_work: int = 0
    """The work since the record was last beaten."""
    record: tuple[int, ...] = ()

    @property
    def closed(self) -> bool:
        """Whether the bound leaves no room for a better plan."""
        return self.repertoire[0].standing <= (0, self.bound.cost)


class EnhancedMethod:
    _state: State

    def __init__(
        self, scaled: ScaledProblem, params: EnhancedParams, seed: int, workers: Workers
    ) -> None:
        self._scaled, self._params, self._seed, self._workers = scaled, params, seed, workers
        self._capacities = scaled.model.capacities
        self._task_count, self._agent_count = shape = scaled.model.costs.shape
        self._least_moves = params.least_moves(self._task_count)
        self._benches: SimpleQueue[Bench] = SimpleQueue()
        for _ in range(min(workers.threads, CLONES)):
            self._benches.put(new_bench(shape[0], shape[1], workers.halt_flag))

    @classmethod
    def compile(cls) -> None:
        """Call every kernel once. This problem's first bound is not tight, so it gets tightened."""
        workers, problem = Workers(1), Instance([[1, 1], [3, 4]], [2, 2], [3, 3])
        method = cls(scale(problem), EnhancedParams(), 0, workers)
        for generation in range(3):
            method.advance(generation)
        workers.close()

    def advance(self, generation: int) -> Census | None:
        if generation == 0:
            (state,) = self._workers.map(lambda _: self._first_state(), [None])
        else:
            state = self._next_state(self._state, generation)
        if self._workers.halted:
            return None
        self._state = state
        costs = state.memory.costs[state.memory.in_set]
        best, mean = (costs[0], costs.mean()) if len(costs) else (math.nan, math.nan)
        settled = state.idle_work > _SETTLED_A_TASK * self._task_count * (1 if state.closed else 4)
        return Census(
            best,
            mean,
            state.memory.mean_distance,
            state.feasible_share,
            state.injected,
            state.bound.cost,
            settled or (state.closed and self._params.plans == 1),
        )

    def solutions(self) -> Indices:
        return self._state.memory.solutions

    def infeasible_antibodies(self) -> Indices:
        rows = [antibody.agents for antibody in self._state.repertoire if antibody.overload]
        return np.array(rows, dtype=np.int32).reshape(-1, self._task_count)

    def _first_state(self) -> State:
        roomy = self._scaled.roomy_capacities
        self._land = land = build_landscape(self._scaled.model, roomy, self._workers.halt_flag)
        self._bounder = Bounder(land, roomy)
        antibody = first_antibody(land, self._capacities)
        memory = self._remember(empty_memory(self._task_count, self._agent_count), [antibody], [])
        return State([antibody], memory, self._bounder.first(), float(antibody.overload == 0))

    def _next_state(self, state: State, generation: int) -> State:
        land, heat = self._land, self._heat(state.repertoire[0])
        if generation == 1:
            heat = heat._replace(usual=min(heat.usual, heat.local))  # a greedy plan says little
        allotment = allot(
            generation, state.repertoire, state.memory, self._params.plans, state.closed
        )
        random, budget = np.random.default_rng([self._seed, generation]), self._budget(generation)
        cloner = Cloner(land, self._capacities, self._goals(heat), state.memory, budget, random)
        briefs = [
            cloner.improving(allotment.survivors[parent or 0].agents, afresh=parent is None)
            for parent in allotment.parents
        ] + cloner.for_the_set(allotment.for_the_set, turn=3 * generation)

        bound, outcomes = self._work(state, generation, briefs, heat)
        if self._workers.halted:
            return state

        repertoire = next_repertoire(land, self._capacities, allotment, outcomes)
        memory = self._remember(state.memory, repertoire, outcomes)
        repertoire = crown(repertoire, memory)
        record, work = _record(repertoire[0], memory), work_of(outcomes)
        improved = not state.record or record < state.record
        return State(
            repertoire,
            memory,
            bound,
            feasible_share=float(np.mean([outcome.figures[0] == 0 for outcome in outcomes])),
            injected=allotment.parents.count(None),
            last_work=work,
            idle_work=0 if improved else state.idle_work + work,
            record=record if improved else state.record,
        )

    def _work(
        self, state: State, generation: int, briefs: list[Brief], heat: Heat
    ) -> tuple[Bound, list[Outcome]]:
        """Mature the clones and tighten the bound, side by side."""
        outcomes = [new_outcome(self._task_count) for _ in briefs]
        jobs: list[Callable[[], Bound | None]] = [
            partial(self._mature, brief, heat, (self._seed, generation, place), outcome)
            for place, (brief, outcome) in enumerate(zip(briefs, outcomes, strict=True))
        ]
        if state.last_work and not (state.closed or state.bound.converged):
            champion, budget = state.repertoire[0], int(_BOUND_SHARE * state.last_work)
            best_cost, halt = None if champion.overload else champion.cost, self._workers.halt_flag
            jobs.insert(0, partial(self._bounder.tighten, state.bound, best_cost, budget, halt))
        return self._workers.map(lambda job: job(), jobs)[0] or state.bound, outcomes

    def _mature(
        self, brief: Brief, heat: Heat, key: tuple[int, int, int], outcome: Outcome
    ) -> None:
        bench = self._benches.get()
        try:
            mature(self._land, bench, brief, heat, self._least_moves, key, outcome)
        finally:
            self._benches.put(bench)

    def _remember(
        self, memory: Memory, repertoire: list[Antibody], outcomes: list[Outcome]
    ) -> Memory:
        plans = [antibody.agents[None] for antibody in repertoire]
        costs = [[NO_COST if antibody.overload else antibody.cost] for antibody in repertoire]
        all_costs = np.concatenate([*costs, *(outcome.harvest_costs for outcome in outcomes)])
        all_plans = np.concatenate([*plans, *(outcome.harvest for outcome in outcomes)])
        found, goals = all_costs != NO_COST, self._goals(self._heat(repertoire[0]))
        return remember(self._land, goals, memory, all_plans[found], all_costs[found])

    def _budget(self, generation: int) -> int:
        """The work for each clone."""
        full = min(max(_BUDGET_A_TASK * self._task_count, _LEAST_BUDGET), _MOST_BUDGET)
        return int(min(_FIRST_BUDGET * _BUDGET_GROWTH ** min(generation, 50), full))

    def _goals(self, heat: Heat) -> Goals:
        four_fifths = self._capacities - (self._capacities + 4) // 5
        move_worth = _MOVE_WORTH * max(heat.usual, heat.least)
        return Goals(int(self._params.plans), self._least_moves, four_fifths, move_worth)

    def _heat(self, champion: Antibody) -> Heat:
        land = self._land
        usual = (champion.cost - land.floor) / self._agent_count
        if champion.overload:
            usual = max(usual, land.typical_regret)
        return Heat(float(usual), land.typical_regret, float(land.cost_step))


def _record(champion: Antibody, memory: Memory) -> tuple[int, ...]:
    """How good the best plan and the set are; lower is better."""
    filled = memory.cells[memory.cells >= 0]
    return (
        champion.overload,
        0 if champion.overload else champion.cost,
        -int(memory.in_set.sum()),
        -len(filled),
        sum(memory.costs[filled].tolist()),
    )
