"""An own method as a run sees it. Nothing that its process says is taken on trust."""

import math
import time
from collections.abc import Callable

import numpy as np

from immunogap.language import tr
from immunogap.methods.compiled.workers import Workers
from immunogap.methods.own.helpers import overload
from immunogap.methods.own.params import OwnParams
from immunogap.methods.own.printing import printer
from immunogap.methods.own.process import Execution, Yielded
from immunogap.methods.protocol import GenerationSummary, State
from immunogap.methods.stored_state import compact, require_sound, stored
from immunogap.model.scaling import ScaledProblem
from immunogap.problem.arrays import Indices
from immunogap.problem.checking import are_feasible, objectives
from immunogap.problem.places import in_order
from immunogap.problem.plan import LEFT_OUT


class OwnMethod:
    """Drives a user's generator as a `Method`, in a child process.

    A generator cannot be stored, so going on from a state runs it again from the seed.
    """

    def __init__(
        self, scaled: ScaledProblem, params: OwnParams, seed: int, workers: Workers
    ) -> None:
        self._scaled, self._problem = scaled, scaled.problem
        self._params, self._seed, self._workers = params, seed, workers
        self._printer = printer.get()
        self._execution: Execution | None = None
        self._plans = self._best = np.zeros((0, self._problem.task_count), np.int32)
        self._feasible, self._values = np.zeros(0, bool), np.zeros(0)
        self._best_value, self._checksum = math.nan, 0
        self.ended = False

    @classmethod
    def compile(cls) -> None:
        """Do nothing, since an own method has no kernels."""

    def prepare(self, generation: int, seconds: float) -> None:
        """Start the process if need be, and quietly rerun it up to this generation."""
        deadline, self.ended = time.perf_counter() + seconds, False

        def give_up() -> bool:
            return self._must_halt(deadline)

        if self._execution and self._execution.generations > generation:
            self.close()
        if self._execution is None:
            self._execution = Execution(self._problem, self._params, self._seed, self._printer)
            if not self._execution.wait_until_ready(give_up):
                self.close()
                return
        if behind := generation - self._execution.generations:
            yielded = self._take(behind, give_up, quietly=True)
            if self.ended or (yielded and yielded.checksum != self._checksum):
                self.close()
                raise self._params.method_source.not_reproducible()

    def advance(self, generation: int) -> GenerationSummary | None:
        """Take the generator's next population; return None if it ended or was halted."""
        yielded = self._take(1, lambda: self._must_halt(self._workers.deadline), quietly=False)
        if self.ended and generation == 0:
            cause = tr("search ended without yielding. It must yield its plans, not return them.")
            raise self._params.method_source.error(None, cause)
        if yielded is None:
            return None
        self._hold(yielded.plans, self._best if generation else self._best[:0])
        self._checksum = yielded.checksum
        return self.summary()

    def close(self) -> None:
        """Kill the process, if there is one."""
        if self._execution:
            self._execution.kill()
        self._execution = None

    def summary(self) -> GenerationSummary:
        """Return the latest population's figures, with the best cost of the whole run."""
        factor, size = self._scaled.cost_factor, len(self._plans)
        best = self._best_value * factor
        return GenerationSummary(
            float(np.rint(best)) if self._scaled.costs_exact else best,
            float(self._values.mean()) * factor if len(self._values) else math.nan,
            len({row.tobytes() for row in self._plans}) / size,
            len(self._values) / size,
            injected=0,
        )

    def solutions(self) -> Indices:
        """Return the best plan so far, and the feasible plans of the latest population."""
        return self._in_model(np.vstack([self._best, self._plans[self._feasible]]))

    def infeasible_antibodies(self) -> Indices:
        """Return the latest population's infeasible plans, least overload first."""
        plans = self._plans[~self._feasible]
        plans = plans[np.argsort(overload(self._problem, plans), kind="stable")]
        rows = self._in_model(plans)
        # The model cannot hold a plan that splits tasks which are to be kept together.
        return np.array(rows[(self._scaled.assignments(rows) == plans).all(axis=1)])

    def state(self) -> State:
        """Return the population, the best plan and the checksum that a rerun must reproduce."""
        tables = {"plans": self._plans, "best": self._best}
        count = self._problem.agent_count
        state = {name: compact(rows - LEFT_OUT, count) for name, rows in tables.items()}
        return state | {"checksum": np.array([self._checksum], np.int64)}

    def restore(self, state: State) -> None:
        """Load a stored state; `prepare` brings the generator up to it later."""
        plans, best = (self._stored_plans(state, name) for name in ("plans", "best"))
        require_sound(len(plans) and are_feasible(self._problem, best).all(), "plans")
        self._hold(plans, best)
        self._checksum = int(stored(state, "checksum", np.int64, 1)[0])

    def configure(self, params: OwnParams) -> None:
        """Do nothing, since an own method's parameters cannot change during a run."""

    def _must_halt(self, deadline: float) -> bool:
        workers = self._workers
        return workers.halted or workers.cancel.is_set() or time.perf_counter() >= deadline

    def _take(self, count: int, give_up: Callable[[], bool], quietly: bool) -> Yielded | None:
        """Return the last of the next `count` populations, or end the process and return None."""
        execution, yielded = self._execution, None
        try:
            if execution:
                yielded = execution.advance(count, give_up, quietly)
                self.ended = execution.ended
            return yielded
        finally:
            if yielded is None:
                self.close()

    def _hold(self, plans: Indices, best: Indices) -> None:
        """Check and value a population, and keep the best of it and of the earlier best."""
        self._plans = in_order(self._problem.needs, plans)
        self._feasible = are_feasible(self._problem, self._plans)
        rivals = np.vstack([best, self._plans[self._feasible]])
        values = objectives(self._problem, rivals)
        first = np.argsort(self._problem.sign * values, kind="stable")[:1]
        self._best, self._values = rivals[first], values[len(best) :]
        self._best_value = float(values[first[0]]) if len(first) else math.nan

    def _in_model(self, plans: Indices) -> Indices:
        rows = [self._scaled.model_agents(plan) for plan in plans]
        return np.array(rows, np.int32).reshape(len(plans), len(self._scaled.model.costs))

    def _stored_plans(self, state: State, name: str) -> Indices:
        plans = stored(state, name, np.int64, None, self._problem.task_count) + LEFT_OUT
        require_sound(((plans >= LEFT_OUT) & (plans < self._problem.agent_count)).all(), name)
        return np.array(plans, np.int32)
