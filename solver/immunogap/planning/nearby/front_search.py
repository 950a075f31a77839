"""Searches for the cheapest plan at each number of moves from the plan in use."""

import itertools
import time
from functools import cache, partial

import numpy as np

from immunogap.methods.compiled.plan_state import NO_COST, NONE, new_plan_state
from immunogap.methods.compiled.streams import new_stream
from immunogap.methods.compiled.workers import Workers
from immunogap.methods.enhanced.bound.landscape import build_landscape
from immunogap.model.scaling import scale
from immunogap.planning.moves import NO_HOME
from immunogap.planning.nearby.annealing import Choices, Front, anneal, new_moved_tasks
from immunogap.problem.arrays import Indices
from immunogap.problem.instance import Instance
from immunogap.problem.places import aligned
from immunogap.problem.plan import LEFT_OUT

_MOST_TRACKED_MOVES = 400
_STEPS_A_MOVE, _LEAST_STEPS, _MOST_STEPS = 3000, 20_000, 300_000


class FrontSearch:
    """Anneals again and again, with varied starts and caps on the moves, on each thread."""

    def __init__(self, problem: Instance, homes: np.ndarray, workers: Workers) -> None:
        self._scaled, self._workers = scale(problem), workers
        model, self._homes = self._scaled.model, homes
        land = build_landscape(model, workers.halt_flag)
        self.typical_regret = land.typical_regret / abs(self._scaled.cost_factor)
        self._temperature = land.typical_regret
        usable = np.isfinite(land.regrets)
        # A task that was left out and no longer may be has no column for its home.
        usable = np.column_stack([usable, np.zeros(len(usable), bool)])
        self._choices = Choices(
            model.capacities,
            np.ascontiguousarray(usable),
            land.ranked,
            land.choice_counts,
            self._scaled.model_agents(_with_mates(self._scaled.model_tasks, homes)),
            np.bincount(self._scaled.model_tasks, homes != NO_HOME).astype(np.int64),
            float(max(model.weights[model.allowed].mean(), 1) * model.limits.severities[0]),
        )

    def run(self, starts: list[np.ndarray], most_moves: int, seed: int) -> list[np.ndarray]:
        """Anneal from the plan in use and from these starts, until the workers are halted."""
        choices, tasks = self._choices, np.arange(len(self._choices.homes))
        # Annealing counts each place that differs as a move, so it starts where that is true.
        starts = [aligned(self._scaled.problem.needs, start, self._homes) for start in starts]
        patched = [
            np.where(choices.allowed[tasks, agents], agents, choices.ranked[:, 0])
            for agents in (choices.homes, *map(self._scaled.model_agents, starts))
        ]
        search = partial(self._search, patched, min(most_moves, _MOST_TRACKED_MOVES), seed)
        fronts = self._workers.map(search, range(self._workers.threads))
        found = np.concatenate([front.plans[front.costs != NO_COST] for front in fronts])
        return list(self._scaled.assignments(found))

    def _search(self, starts: list[Indices], most_moves: int, seed: int, thread: int) -> Front:
        choices, workers = self._choices, self._workers
        task_count, stream = len(choices.homes), new_stream()
        plan, away = new_plan_state(self._scaled.model), new_moved_tasks(task_count)
        front = Front(
            np.empty((most_moves + 1, task_count), np.int32), np.full(most_moves + 1, NO_COST)
        )
        random = np.random.default_rng([seed, thread])
        forced = self._moves(starts[0])
        optional = np.flatnonzero(self._scaled.model.optional_agents)
        for attempt in itertools.count():
            found = np.flatnonzero(front.costs != NO_COST)
            # Moves beyond those of the cheapest plan so far are seldom worth much.
            useful = int(front.costs.argmin()) + 4 if len(found) else most_moves
            cap = min(int(random.integers(forced, max(useful, forced) + 1)), most_moves)
            cap = most_moves if attempt % 3 == 0 and most_moves <= 3 * useful else cap
            near = [*starts, *front.plans[found[found <= cap + 2][-2:]]]
            start = near[random.integers(len(near)) if attempt % 2 else 0].copy()
            if len(optional) and random.random() < 0.5:
                start = self._switched(start, optional, random)
                cap = min(max(cap, self._moves(start) + int(random.integers(3))), most_moves)
            temperature = self._temperature * np.exp(random.uniform(-1.2, 1.2))
            steps = min(max(_STEPS_A_MOVE * cap, _LEAST_STEPS), _MOST_STEPS)
            key = seed, thread, attempt
            anneal(
                choices,
                plan,
                away,
                start,
                cap,
                temperature,
                steps,
                key,
                stream,
                front,
                workers.halt_flag,
            )
            if workers.halted:
                break
        return front

    def _moves(self, agents: Indices) -> int:
        return int(self._choices.sizes[agents != self._choices.homes].sum())

    def _switched(
        self, start: Indices, optional: np.ndarray, random: np.random.Generator
    ) -> Indices:
        """Close one of the optional agents, open one, or both.

        Single moves seldom get that far, since only the last of them earns a fixed cost back, or
        reaches a least.
        """
        model, agents, tasks = self._scaled.model, start.copy(), np.arange(len(start))
        costs = np.where(self._choices.allowed[:, :-1], model.costs, np.inf)
        used = np.isin(np.arange(costs.shape[1]), start)
        closed, opened = (
            random.choice([NONE, *group, *group])
            for group in (optional[used[optional]], optional[~used[optional]])
        )
        if closed != NONE:
            targets = costs.copy()
            targets[:, [a for a in optional if a == closed or not (used[a] or a == opened)]] = (
                np.inf
            )
            leaving = (start == closed) & np.isfinite(targets).any(axis=1)
            agents[leaving] = targets[leaving].argmin(axis=1)
        if opened != NONE:
            losses = costs[:, opened] - costs[tasks, agents]
            count = random.integers(1, 2 * len(start) // used.sum() + 1)
            coming = np.argsort(losses)[:count]
            agents[coming[np.isfinite(losses[coming])]] = opened
        return agents


def _with_mates(model_tasks: np.ndarray, homes: np.ndarray) -> np.ndarray:
    """Give tasks that are kept together one home. A new one takes that of the others."""
    shared = np.full(model_tasks.max() + 1, LEFT_OUT)
    np.maximum.at(shared, model_tasks, homes)
    return np.array(shared[model_tasks])


@cache
def compile_annealing() -> None:
    """Call the annealing kernel once, so that it is compiled or loaded."""
    workers = Workers(1)
    workers.deadline = time.perf_counter()
    FrontSearch(Instance([[1]], [[1]], [1]), np.zeros(1, int), workers).run([], 1, 0)
