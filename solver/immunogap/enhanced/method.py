"""The enhanced method, a generation at a time."""

import math
from collections.abc import Callable
from functools import partial
from queue import SimpleQueue

import numpy as np

from immunogap.compiled.workers import Workers
from immunogap.enhanced.bound import Bound, Bounder
from immunogap.enhanced.clone import NONE
from immunogap.enhanced.cloning import Cloner
from immunogap.enhanced.hypermutation import Bench, new_bench
from immunogap.enhanced.landscape import build_landscape
from immunogap.enhanced.maturation import NO_COST, Brief, Heat, Outcome, mature, new_outcome
from immunogap.enhanced.memory_cells import Goals, Memory, empty_memory, remember
from immunogap.enhanced.params import EnhancedParams
from immunogap.enhanced.repertoire import Antibody, first_antibody
from immunogap.enhanced.selection import CLONES, allot, crown, next_repertoire, work_of
from immunogap.enhanced.spacing import MOST_SPACING, Fallback, Spacer, displaced
from immunogap.enhanced.state import Standing, from_arrays, to_arrays
from immunogap.method import Census, State
from immunogap.problem.arrays import Indices
from immunogap.problem.instance import Instance
from immunogap.problem.scaling import ScaledProblem, scale

# Effort is counted as work, in units of about a nanosecond, so that no decision reads the clock.
_FIRST_BUDGET, _BUDGET_GROWTH = 150_000, 1.5
_LEAST_BUDGET, _BUDGET_A_TASK, _MOST_BUDGET = 1_000_000, 40_000, 15_000_000
_PATIENCE_A_TASK, _UNPROVED_PATIENCE = 15_000_000, 4
_FEW_TASKS = 30  # below this, a full set has few better plans left to wait for
_NOTABLE_GAIN = 1.02  # in what the set costs above its best plan
_BOUND_SHARE = 0.15
_MOVE_WORTH = 0.45  # of the usual temperature scale


class EnhancedMethod:
    _standing: Standing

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

    def advance(self, generation: int) -> Census | None:
        if generation == 0:
            (standing,) = self._workers.map(lambda _: self._first_standing(), [None])
        else:
            standing = self._next_standing(self._standing, generation)
        if self._workers.halted:
            return None
        self._standing = standing
        return self.census()

    def census(self) -> Census:
        standing = self._standing
        costs = standing.memory.costs[standing.memory.in_set]
        best, mean = (costs[0], costs.mean()) if len(costs) else (math.nan, math.nan)
        settled = standing.idle_work > self._patience(standing.closed, len(costs))
        return Census(
            best,
            mean,
            standing.memory.mean_distance,
            standing.feasible_share,
            standing.injected,
            standing.bound.cost,
            settled or (standing.closed and self._params.plans == 1),
        )

    def configure(self, params: EnhancedParams) -> None:
        """Nothing of this method can change during a run."""

    def state(self) -> State:
        return to_arrays(self._standing, self._agent_count)

    def restore(self, state: State) -> None:
        self._prepare()
        self._standing = from_arrays(state, self._land, self._capacities)

    def solutions(self) -> Indices:
        return self._standing.memory.solutions

    def infeasible_antibodies(self) -> Indices:
        rows = [antibody.agents for antibody in self._standing.repertoire if antibody.overload]
        return np.array(rows, dtype=np.int32).reshape(-1, self._task_count)

    def _prepare(self) -> None:
        if not hasattr(self, "_land"):
            roomy = self._scaled.roomy_capacities
            self._land = build_landscape(self._scaled.model, roomy, self._workers.halt_flag)
            self._bounder = Bounder(self._land, roomy)

    def _first_standing(self) -> Standing:
        self._prepare()
        land = self._land
        antibody = first_antibody(land, self._capacities)
        memory = self._remember(empty_memory(self._task_count, self._agent_count), [antibody], [])
        return Standing([antibody], memory, self._bounder.first(), float(antibody.overload == 0))

    def _next_standing(self, standing: Standing, generation: int) -> Standing:
        land, heat = self._land, self._heat(standing.repertoire[0])
        if generation == 1:
            heat = heat._replace(usual=min(heat.usual, heat.local))  # a greedy plan says little
        allotment = allot(
            generation, standing.repertoire, standing.memory, self._params.plans, standing.closed
        )
        random, budget = np.random.default_rng([self._seed, generation]), self._budget(generation)
        cloner = Cloner(land, self._capacities, self._goals(heat), standing.memory, budget, random)
        briefs = [
            cloner.improving(allotment.survivors[parent or 0].agents, afresh=parent is None)
            for parent in allotment.parents
        ] + cloner.for_the_set(
            allotment.for_the_set, 3 * generation, stalled=standing.idle_work > 0
        )

        bound, outcomes = self._work(standing, generation, briefs, heat)
        if self._workers.halted:
            return standing

        repertoire = next_repertoire(land, self._capacities, allotment, outcomes)
        memory = self._remember(standing.memory, repertoire, outcomes)
        if self._least_moves <= MOST_SPACING:
            fallbacks = _fallbacks(briefs, outcomes) + displaced(standing.memory, memory)
            memory = Spacer(land, self._capacities, cloner.goals, memory).remember(fallbacks)
        repertoire = crown(repertoire, memory)
        record, work = _record(repertoire[0], memory), work_of(outcomes)
        improved = not standing.record or record < standing.record
        return Standing(
            repertoire,
            memory,
            bound,
            feasible_share=float(np.mean([outcome.feasible for outcome in outcomes])),
            injected=allotment.parents.count(None),
            last_work=work,
            idle_work=0 if improved else standing.idle_work + work,
            record=record if improved else standing.record,
        )

    def _work(
        self, standing: Standing, generation: int, briefs: list[Brief], heat: Heat
    ) -> tuple[Bound, list[Outcome]]:
        """Mature the clones and tighten the bound, side by side."""
        outcomes = [new_outcome(self._task_count) for _ in briefs]
        jobs: list[Callable[[], Bound | None]] = [
            partial(self._mature, brief, heat, (self._seed, generation, place), outcome)
            for place, (brief, outcome) in enumerate(zip(briefs, outcomes, strict=True))
        ]
        if standing.last_work and not (standing.closed or standing.bound.converged):
            champion, budget = standing.repertoire[0], int(_BOUND_SHARE * standing.last_work)
            best_cost, halt = None if champion.overload else champion.cost, self._workers.halt_flag
            jobs.insert(0, partial(self._bounder.tighten, standing.bound, best_cost, budget, halt))
        return self._workers.map(lambda job: job(), jobs)[0] or standing.bound, outcomes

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

    def _patience(self, proved: bool, plans: int) -> float:
        """The work without improvement after which the search counts as settled."""
        patience = float(_PATIENCE_A_TASK * self._task_count)
        if plans == self._params.plans:
            patience *= min(self._task_count / _FEW_TASKS, 1) ** 3
        return patience if proved else _UNPROVED_PATIENCE * patience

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


def _fallbacks(briefs: list[Brief], outcomes: list[Outcome]) -> list[Fallback]:
    return [
        (
            len(brief.parent) + brief.focus if brief.lost_task == NONE else brief.lost_task,
            outcome.agents,
        )
        for brief, outcome in zip(briefs, outcomes, strict=True)
        if brief.focus != NONE and outcome.feasible
    ]


def _record(champion: Antibody, memory: Memory) -> tuple[int, ...]:
    """How good the best plan and the set are; lower is better."""
    filled = memory.cells[memory.cells >= 0]
    excess = (memory.costs[memory.in_set] - memory.costs[:1]).sum(dtype=float)
    return (
        champion.overload,
        0 if champion.overload else champion.cost,
        -int(memory.in_set.sum()),
        -len(filled),
        sum(memory.costs[filled].tolist()),
        int(math.log(1 + excess, _NOTABLE_GAIN)),
    )
