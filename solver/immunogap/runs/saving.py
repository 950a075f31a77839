"""The .igap file: a problem, a run that can go on, its set and its scenarios."""

import json
import os
from collections.abc import Iterable
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Any, get_args

import numpy as np

from immunogap.errors import InputError
from immunogap.formats.files.archive import Arrays, archive_bytes, read_archive
from immunogap.formats.files.atomic import write_atomically
from immunogap.language import tr
from immunogap.methods.own.params import params_class, source_of
from immunogap.methods.own.source import MethodSource, is_method_file
from immunogap.methods.parameters import Params
from immunogap.methods.registry import METHODS, entry_of
from immunogap.model.scaling import scale
from immunogap.problem.checking import evaluate
from immunogap.problem.feasibility import plain_infeasibility
from immunogap.problem.in_use import PlanInUse
from immunogap.problem.instance import Instance
from immunogap.problem.matching import by_name, match_plan
from immunogap.problem.plan import LEFT_OUT, assignment_matrix
from immunogap.problem.resizing import arguments_of
from immunogap.problem.rules import RULE_KINDS
from immunogap.problem.rules.limit import Limit
from immunogap.problem.scenario import Scenario, resolve
from immunogap.runs.history import HISTORY_ROW
from immunogap.runs.record import RunRecord
from immunogap.runs.result import EXACT_SOLVER, Result, Status
from immunogap.runs.run import Run
from immunogap.runs.stopping import StopReason
from immunogap.validation import (
    MAX_GENERATIONS,
    MAX_SEED,
    require_choice,
    require_positive,
    require_whole,
)

SUFFIX = ".igap"

_LARGEST_TRUSTED_NUMBER = 10**6
_ENDS = ("most", "least")


@dataclass(frozen=True)
class SavedRun:
    """All that an .igap file holds."""

    record: RunRecord
    result: Result
    scenarios: list[Scenario]
    in_use: PlanInUse | None = None
    name: str = ""
    notes: str = ""

    @property
    def code(self) -> str | None:
        """The text of the run's own method, or None for a built-in one."""
        source = source_of(self.record.params)
        return source.text if source else None

    def resume(
        self,
        *,
        generations: int | None = None,
        time_limit: float | None = None,
        target: float | None = None,
        threads: int | None = None,
        run_code: bool = False,
    ) -> Run:
        """Return a run that goes on from here. Limits are totals; without any, the saved ones hold.

        An own method's code is run only with `run_code`, or if the same text was allowed before.
        """
        record, params = self.record, self.record.params
        if source := source_of(params):
            if run_code:
                source.allow()
            source.require_allowed()
        if generations is None and time_limit is None:
            time_limit = record.time_limit
        elif generations is not None:
            require_whole("generations", generations, record.generations, MAX_GENERATIONS)
            params = replace(params, generations=generations)
        elif entry_of(type(params)).timed:
            params = replace(params, generations=None)
        run = Run(
            record.problem,
            params,
            seed=record.seed,
            threads=threads,
            time_limit=time_limit,
            target=target,
        )
        run.restore(record)
        return run


def unstarted(
    problem: Instance,
    params: Params,
    seed: int,
    time_limit: float | None,
    scenarios: list[Scenario],
) -> SavedRun:
    """Return a problem and its settings as a run that has had no generation yet."""
    record = RunRecord(problem, params, seed, time_limit, np.zeros(0, HISTORY_ROW), {})
    nothing = {"status": "none_found", "bound": None, "reason": None, "stopped_by": None}
    return SavedRun(
        record, _result(record, {"result": nothing, "found_by": []}, np.zeros(0)), scenarios
    )


def save_run(path: str | os.PathLike[str], run: Run, scenarios: Iterable[Scenario] = ()) -> None:
    """Save a run as it stands, with any scenarios, so that it can be resumed."""
    write_saved(Path(path), SavedRun(run.record(), run.snapshot(), list(scenarios)))


def write_saved(path: Path, saved: SavedRun) -> None:
    """Write a saved run, replacing the file only once the new one is complete."""
    record, result, problem = saved.record, saved.result, saved.record.problem
    described, tables = problem_parts(problem)
    description = {
        "version": version_for([described]),
        "problem": described,
        "method": record.params.method,
        "code": saved.code,
        "revision": record.params.revision,
        "params": asdict(record.params),
        "seed": record.seed,
        "time_limit": record.time_limit,
        "changes": record.changes,
        "result": {
            key: getattr(result, key) for key in ("status", "bound", "reason", "stopped_by")
        },
        "found_by": [plan.found_by for plan in result.plans],
        "scenarios": [_scenario_object(scenario, problem) for scenario in saved.scenarios],
        "in_use": saved.in_use and _in_use_object(saved.in_use),
        "name": saved.name,
        "notes": saved.notes,
    }
    arrays = {
        **tables,
        "history": record.history,
        "plans": assignment_matrix(result.plans).reshape(-1, problem.task_count),
        **{f"state/{name}": array for name, array in record.state.items()},
    }
    write_atomically(path, archive_bytes(description, arrays))


def problem_parts(problem: Instance) -> tuple[dict[str, Any], Arrays]:
    """Split a problem's arguments into those that are stored as JSON and those that are arrays."""
    tables: Arrays = {}

    def without_tables(prefix: str, values: dict[str, Any]) -> dict[str, Any]:
        numeric = {k for k, v in values.items() if isinstance(v, np.ndarray) and v.dtype != object}
        tables.update({f"{prefix}/{key}": values[key] for key in sorted(numeric)})
        return {key: value for key, value in values.items() if key not in numeric}

    unused = {kind.key for kind in RULE_KINDS if not kind(problem).is_in_force}
    given = {key: value for key, value in arguments_of(problem).items() if key not in unused}
    # Version 0.2.0 cannot read a limit that has no "pin".
    given["limits"] = [
        without_tables(f"limits/{number}", vars(limit)) | {"pin": False}
        for number, limit in enumerate(given["limits"])
    ]
    return without_tables("problem", given), tables


def version_for(described: list[dict[str, Any]]) -> int:
    """Return the oldest format that holds these problems, so that more releases can open them."""
    return 3 if any("pinned" in problem for problem in described) else 2


def _scenario_object(scenario: Scenario, problem: Instance) -> dict[str, Any]:
    changes = asdict(resolve(scenario, problem))
    for key in ("new_tasks", "new_agents"):
        if added := getattr(scenario, key):
            changes[key] = json.loads(json.dumps(added, default=lambda array: array.tolist()))
    return changes | {end: [[*key, value] for key, value in changes[end].items()] for end in _ENDS}


def _in_use_object(in_use: PlanInUse) -> dict[str, Any]:
    plan, locked = by_name(in_use.problem, in_use.plan), sorted(in_use.locked)
    return {"plan": plan, "locked": locked, "adopted": in_use.adopted, "before": in_use.before}


def _read_in_use(saved: dict[str, Any], problem: Instance) -> PlanInUse:
    for earlier in filter(None, (saved["adopted"], saved["before"])):
        match_plan(problem, earlier)  # refuses what is no plan
    plan, locked = match_plan(problem, saved["plan"]).plan, frozenset(saved["locked"])
    return PlanInUse(problem, plan, locked, saved["adopted"], saved["before"])


def _read_scenario(saved: dict[str, Any]) -> Scenario:
    mappings: dict[str, Any] = {
        end: {(limit, agent): value for limit, agent, value in saved.get(end, [])} for end in _ENDS
    }
    mappings["capacities"] = {int(agent): value for agent, value in saved["capacities"].items()}
    return Scenario(**saved | mappings)


def load_run(path: str | os.PathLike[str]) -> SavedRun:
    """Read an .igap file of any release. Its plans are checked again, and no code is run."""
    try:
        description, arrays = read_archive(Path(path))
        try:
            return _interpret(description, arrays)
        except (KeyError, IndexError, TypeError, ValueError, AttributeError) as error:
            raise InputError(tr("The file is damaged ({cause}).", cause=error)) from None
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _group(arrays: Arrays, prefix: str) -> dict[str, Any]:
    return {name.removeprefix(prefix): a for name, a in arrays.items() if name.startswith(prefix)}


def problem_from_parts(described: dict[str, Any], arrays: Arrays, prefix: str = "") -> Instance:
    """Make a problem again from what `problem_parts` gave."""
    given, limits = dict(described), []
    for number, stated in enumerate(given.get("limits", [])):
        del stated["pin"]  # what version 0.2.0 marked so is a least of 1, and holds as a limit
        limits.append(Limit(**stated, **_group(arrays, f"{prefix}limits/{number}/")))
    given["limits"] = limits
    return Instance(**_group(arrays, f"{prefix}problem/"), **given)


def _interpret(description: dict[str, Any], arrays: Arrays) -> SavedRun:
    problem, history = problem_from_parts(description["problem"], arrays), arrays["history"]
    if history.dtype != HISTORY_ROW or history.ndim != 1:
        raise ValueError("history")
    require_whole("seed", description["seed"], 0, MAX_SEED)
    if description["time_limit"] is not None:
        require_positive("time_limit", description["time_limit"])
    params = stored_params_class(description)(**description["params"])
    record = RunRecord(
        problem,
        params.at_revision(description.get("revision", 1)) if len(history) else params,
        description["seed"],
        description["time_limit"],
        history,
        _group(arrays, "state/"),
        {int(generation): values for generation, values in description["changes"].items()},
    )
    for generation in record.changes:
        record.params_at(generation)  # refuses bad values
    scenarios = [_read_scenario(saved) for saved in description["scenarios"]]
    for scenario in scenarios:
        scenario.apply(problem)
    result = _result(record, description, arrays["plans"])
    if description["version"] == 1:
        result = _without_doubtful_proof(result)
    in_use = description.get("in_use")
    texts = {key: description.get(key, "") for key in ("name", "notes")}
    for key, text in texts.items():
        if not isinstance(text, str):
            raise ValueError(key)
    return SavedRun(record, result, scenarios, in_use and _read_in_use(in_use, problem), **texts)


def stored_params_class(description: dict[str, Any]) -> type[Params]:
    """Return the class of a stored method's settings, without running an own method's code."""
    name = description["method"]
    if not is_method_file(name):
        return METHODS[name].params
    if not isinstance(description["code"], str):
        raise ValueError("code")
    return params_class(MethodSource(name, description["code"]))  # which only reads the text


def _without_doubtful_proof(result: Result) -> Result:
    """Keep only the search's own proof where version 1 gave HiGHS numbers that were too large.

    With such numbers, that version's exact check could claim what is false.
    """
    problem, history = result.problem, result.history
    if not len(history) or plain_infeasibility(problem):
        return result
    own = float(history["bound"][-1]) if np.isfinite(history["bound"][-1]) else None
    if result.bound == own and EXACT_SOLVER not in (result.reason or ""):
        return result
    model = scale(problem, fractions=False).model  # as that version saw it
    if max(model.weights.max(), np.abs(model.costs).max()) <= _LARGEST_TRUSTED_NUMBER:
        return result
    return replace(
        result, status="feasible" if result.plans else "none_found", bound=own, reason=None
    )


def _result(record: RunRecord, description: dict[str, Any], assignments: np.ndarray) -> Result:
    labels = description["found_by"]
    if assignments.size != len(labels) * record.problem.task_count:
        raise ValueError("plans")
    plans, said = evaluate(record.problem, assignments), description["result"]
    if (assignments < LEFT_OUT).any() or not all(plan.feasible for plan in plans):
        raise ValueError("plans")
    require_choice("status", said["status"], get_args(Status))
    return Result(
        problem=record.problem,
        method=record.params.method,
        seed=record.seed,
        status=said["status"],
        plans=[replace(plan, found_by=label) for plan, label in zip(plans, labels, strict=True)],
        bound=None if said["bound"] is None else float(said["bound"]),
        reason=said["reason"],
        generations=record.generations,
        seconds=float(record.history["seconds"][-1]) if len(record.history) else 0.0,
        stopped_by=said["stopped_by"] and StopReason(said["stopped_by"]),
        history=record.history,
    )
