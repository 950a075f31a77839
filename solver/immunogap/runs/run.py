"""A run that advances a generation at a time. Every front end drives this one object."""

import math
import secrets
import threading
import time
from dataclasses import replace

from immunogap.errors import ImmunoGapError, InputError
from immunogap.language import tr
from immunogap.methods.compiled.workers import Workers
from immunogap.methods.enhanced.params import EnhancedParams
from immunogap.methods.parameters import Params
from immunogap.methods.protocol import GenerationSummary, OutOfProcess
from immunogap.methods.registry import DEFAULT_SECONDS, load_method
from immunogap.model.scaling import scale
from immunogap.problem.arrays import Indices
from immunogap.problem.checking import evaluate
from immunogap.problem.feasibility import no_plan_reason, plain_infeasibility
from immunogap.problem.instance import Instance
from immunogap.problem.plan import Plan
from immunogap.runs.history import History, HistoryRows
from immunogap.runs.record import RunRecord
from immunogap.runs.result import Result, Status
from immunogap.runs.stopping import StopReason, StopRules
from immunogap.validation import MAX_SEED, require_whole

_PREPARING_SECONDS = 60


class Run:
    """One seeded search. `stop` may be called from any thread; the rest from one at a time."""

    def __init__(
        self,
        problem: Instance,
        params: Params | None = None,
        *,
        seed: int | None = None,
        threads: int | None = None,
        time_limit: float | None = None,
        target: float | None = None,
        cancel: threading.Event | None = None,
    ) -> None:
        if not isinstance(problem, Instance):
            raise InputError(tr("The problem must be one Instance."))
        params = EnhancedParams() if params is None else params
        if not isinstance(params, Params):
            raise InputError(tr("params must be a method's parameters, such as EnhancedParams()."))
        params.check_problem(problem)
        seed = secrets.randbelow(1_000_000) if seed is None else seed
        require_whole("seed", seed, 0, MAX_SEED)
        self._problem, self._params, self._seed = problem, params, int(seed)
        open_ended = params.generations is None and time_limit is None
        seconds = DEFAULT_SECONDS if open_ended else time_limit
        self._stop_rules = StopRules(
            params.generations, seconds, target, problem.sense == "max", open_ended
        )
        self._workers = Workers(threads, cancel)
        method_class = load_method(params.method)

        started = time.perf_counter()
        self._scaled = scale(problem, fractions=params.revision > 1)
        self._infeasibility = self._plain_reason = plain_infeasibility(problem)
        self._method = method_class(self._scaled, params, self._seed, self._workers)
        self._process = self._method if isinstance(self._method, OutOfProcess) else None
        self._history, self._time_limit = History(), time_limit
        self._changes: dict[int, dict[str, float]] = {}
        self._checked: dict[bytes, Plan] = {}
        self._stopped_by: StopReason | None = None
        self._stop_requested = self._optimal = False
        self._seconds = time.perf_counter() - started

    @property
    def finished(self) -> bool:
        """True once a stop rule holds, after which `step` does nothing."""
        return self._stopped_by is not None

    @property
    def history(self) -> HistoryRows:
        """The same rows as a snapshot's history, without the cost of checking the plans."""
        return self._history.view()

    def step(self) -> None:
        """Advance one generation, unless the run has finished. The first makes generation 0."""
        if self.finished:
            return
        if self._workers.cancel.is_set():
            self.stop()
        generation, process = len(self._history), self._process
        if process:
            process.prepare(generation, _PREPARING_SECONDS + 10 * self._seconds)
        started = time.perf_counter()
        # Generation 0 is exempt from the time limit, so that there is always something to report,
        # unless it might never come.
        if self._stop_rules.seconds is not None and (generation > 0 or process):
            self._workers.deadline = started + self._stop_rules.seconds - self._seconds
        if generation in self._changes:
            self._method.configure(self._params_at(generation))
        summary = self._method.advance(generation)
        self._seconds += time.perf_counter() - started
        if process and process.ended:
            self._stopped_by = StopReason.SETTLED
        elif summary is None:
            requested = self._stop_requested or self._workers.cancel.is_set()
            self._stopped_by = StopReason.REQUEST if requested else StopReason.TIME
        else:
            self._note(generation, summary)
        if process and self.finished:
            process.close()

    def stop(self) -> None:
        """Ask the run to end: the step under way, or else the next, finishes it at once."""
        self._stop_requested = True
        self._workers.halt()

    def finish(self) -> Result:
        """Step until a stop rule holds, and return the result."""
        while not self.finished:
            self.step()
        return self.snapshot()

    def snapshot(self) -> Result:
        """Return the result so far, which later steps do not change."""
        history = self._history.view()
        plans = self._checked_plans(self._method.solutions()) if len(history) else []
        bound = float(history["bound"][-1]) if len(history) else math.nan
        if self._optimal and plans:
            bound = plans[0].objective
        return Result(
            problem=self._problem,
            method=self._params.method,
            seed=self._seed,
            status=self._status(plans),
            plans=plans,
            bound=bound if math.isfinite(bound) else None,
            reason=self._infeasibility,
            generations=max(len(history) - 1, 0),
            seconds=self._seconds,
            stopped_by=self._stopped_by,
            history=history,
        )

    def change(self, **values: float) -> None:
        """Give new values, from the next generation on, to parameters that are declared live."""
        generation, parameters = len(self._history), self._params.parameters()
        if fixed := [name for name in values if not (name in parameters and parameters[name].live)]:
            raise InputError(tr("{name} cannot change during a run.", name=fixed[0]))
        before = self._params_at(generation - 1)
        after = replace(self._params_at(generation), **values)  # type: ignore[arg-type]
        new = {name: value for name, value in vars(after).items() if value != getattr(before, name)}
        # Records share the old dictionary, so it is replaced rather than changed.
        self._changes = {start: old for start, old in self._changes.items() if start != generation}
        if new:
            self._changes[generation] = new

    def record(self) -> RunRecord:
        """Return all that is needed to save the run, or to `restore` it to this point."""
        history = self._history.view()
        state = self._method.state() if len(history) else {}
        settings = self._problem, self._params, self._seed, self._time_limit
        return RunRecord(*settings, history, state, self._changes)

    def restore(self, record: RunRecord) -> None:
        """Go to the point recorded by a run of the same problem, parameters and seed."""
        self._history, self._changes = History(record.history), record.changes
        self._method.configure(record.params_at(len(record.history) - 1))
        self._stopped_by, self._optimal, self._infeasibility = None, False, self._plain_reason
        if len(record.history):
            self._method.restore(record.state)
            self._seconds = float(record.history["seconds"][-1])
            self._conclude(self._method.summary())

    def infeasible_antibodies(self, most: int) -> list[Plan]:
        """Return up to `most` antibodies that overload an agent, least overload first."""
        if not len(self._history):
            return []
        rows = self._scaled.assignments(self._method.infeasible_antibodies()[:most])
        plans = evaluate(self._problem, rows)
        return list(dict.fromkeys(plan for plan in plans if not plan.feasible))

    def _note(self, generation: int, summary: GenerationSummary) -> None:
        objective = self._scaled.objective
        best = objective(summary.best_cost)
        self._history.append(
            generation,
            self._seconds,
            best,
            objective(summary.mean_cost),
            math.nan
            if self._infeasibility or summary.bound == math.inf
            else objective(summary.bound),
            summary.diversity,
            summary.feasible_share,
            summary.injected,
        )
        self._conclude(summary)

    def _conclude(self, summary: GenerationSummary) -> None:
        """Draw from the latest summary what is proved, and whether to stop."""
        if summary.bound == math.inf and not self._infeasibility:
            self._infeasibility = no_plan_reason(self._problem)
        closed, hopeless = summary.best_cost <= summary.bound, self._infeasibility is not None
        self._optimal = bool(closed and (self._scaled.costs_exact or summary.optimal_unrounded))
        self._stopped_by = self._stop_rules.reached(
            len(self._history) - 1,
            self._seconds,
            self._scaled.objective(summary.best_cost),
            summary.settled or hopeless,
            closed or hopeless or summary.exhausted,
        )

    def _params_at(self, generation: int) -> Params:
        return self.record().params_at(generation)

    def _checked_plans(self, solutions: Indices) -> list[Plan]:
        rows = {row.tobytes(): row for row in self._scaled.assignments(solutions)}
        new = [key for key in rows if key not in self._checked]
        fresh = evaluate(self._problem, [rows[key] for key in new])
        self._checked.update(zip(new, fresh, strict=True))
        self._checked = {key: self._checked[key] for key in rows}
        if not all(plan.feasible for plan in self._checked.values()):
            raise ImmunoGapError(tr("Internal error: a plan failed its check. Please report this."))
        return sorted(self._checked.values(), key=lambda plan: self._problem.sign * plan.objective)

    def _status(self, plans: list[Plan]) -> Status:
        if plans:
            return "optimal" if self._optimal else "feasible"
        return "infeasible" if self._infeasibility else "none_found"


def solve(
    problem: Instance,
    params: Params | None = None,
    *,
    seed: int | None = None,
    threads: int | None = None,
    time_limit: float | None = None,
    target: float | None = None,
) -> Result:
    """Run to the end. Without a seed one is drawn, and the result reports it."""
    run = Run(problem, params, seed=seed, threads=threads, time_limit=time_limit, target=target)
    return run.finish()
