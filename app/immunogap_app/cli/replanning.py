"""Replanning from a plan in a file, which `solve` and `whatif` take with `--from`."""

import argparse
import json
import secrets
import time
from dataclasses import replace
from pathlib import Path

from immunogap import EnhancedParams, InputError, Instance, Plan, Result, Scenario
from immunogap.formats.reports import as_in_use, change_rows
from immunogap.formats.results import PlanReading, plan_object, read_plan_file
from immunogap.language import number_text
from immunogap.methods import DEFAULT_SECONDS, TIME_LIMIT
from immunogap.planning import CarriedPlan, fallback_from
from immunogap.planning.nearby import SearchBudget, prepare
from immunogap.planning.replanning import ReplanFailure, replan_or_explain
from immunogap.problem import adopt
from immunogap.runs import StopReason, unstarted
from immunogap.validation import MAX_SEED, require_whole
from immunogap_app.cli.conclusion import check_conclusion, checked, write_files
from immunogap_app.cli.console import Exit, cancellable, note
from immunogap_app.cli.json_output import fallback_object, replan_failure_object, solved_object
from immunogap_app.cli.output import best_plan_text, front_lines
from immunogap_app.cli.search_options import chosen_settings
from immunogap_app.cli.setting_flags import flag_named, given_settings
from immunogap_app.descriptions import replan_failure_sentences


def add_from_option(group: argparse._ArgumentGroup, meaning: str) -> None:
    """Add `--from`, with the help that suits the command."""
    group.add_argument("--from", dest="start", type=Path, metavar="PLAN", help=meaning)


def load_plan(path: Path, problem: Instance) -> PlanReading:
    """Read a plan for the problem, and print the notes on reading it."""
    reading = read_plan_file(path, problem)
    for text in reading.sentences():
        note(f"Note: {path.name}: {text}")
    return reading


def start_object(reading: PlanReading) -> dict[str, object]:
    """Describe for `--json` the plan that was read, and what is new, gone or broken in it."""
    match = reading.match
    return plan_object(reading.problem, match.plan) | {
        "feasible": match.plan.feasible,
        "new_tasks": match.new_tasks,
        "gone_tasks": match.gone_tasks,
        "gone_agents": match.gone_agents,
        "broken": reading.broken,
    }


def start_lines(reading: PlanReading, path: Path) -> list[str]:
    """Describe for a terminal the plan that was read, and what is new, gone or broken in it."""
    plan = reading.match.plan
    state = "keeps every rule" if plan.feasible else "does not hold as it stands"
    heading = f"The plan in {path.name} now comes to {number_text(plan.objective)}, and {state}."
    return [heading, *(f"  {text}" for text in [*reading.match.sentences(), *reading.broken])]


def solve_from(problem: Instance, options: argparse.Namespace, notes: list[str]) -> int:
    """Carry out `solve --from`, and return the exit code."""
    _refuse_other_flags(options)
    seconds = chosen_settings(options)[1] or DEFAULT_SECONDS
    reading = load_plan(options.start, problem)
    check_conclusion(options)
    seed = secrets.randbelow(1_000_000) if options.seed is None else options.seed
    saved = unstarted(problem, EnhancedParams(), seed, seconds, [])
    result, failure = _replan(saved.result, reading.match.plan, options, seconds)
    old = reading.match.plan
    front = [fallback_from(problem, old, plan) for plan in reversed(result.plans)]
    in_use = adopt(problem, result.plans[0], reading.in_use) if front else reading.in_use
    plan_report = as_in_use(in_use, result)
    try:
        saved = replace(saved, result=result, in_use=in_use)
        write_files(options, saved, plan_report if front else None)
    finally:
        if options.json:
            notes = [*notes, *reading.sentences()]
            answer = solved_object(result, failure.remedies if failure else None, notes)
            answer["plans"] = [fallback_object(problem, option) for option in reversed(front)]
            answer |= {"from": start_object(reading), "max_moves": options.max_moves}
            print(json.dumps(answer | {"impasse": failure and replan_failure_object(failure)}))
        else:
            print(*start_lines(reading, options.start), sep="\n")
            print(f"Replanned for {result.seconds:.2f} s (seed {result.seed}).")
            if failure:
                print(*replan_failure_sentences(failure), sep="\n")
            else:
                changes = [f"  {task}: {a} -> {b}" for task, a, b in change_rows(plan_report)]
                print(best_plan_text(result, options.max_moves))
                print(*front_lines(problem, front, changes), sep="\n")
    return Exit.DONE if front else Exit.NO_PLAN


def _refuse_other_flags(options: argparse.Namespace) -> None:
    others = (name for name in given_settings(options) if name != TIME_LIMIT.name)
    flags = [flag_named(name) for name in others]
    if options.target is not None:
        flags.append("--target")
    if options.method not in (None, EnhancedParams.method):
        flags.append(f"--method {options.method}")
    if flags:
        raise InputError(
            f"{', '.join(flags)} cannot be used with --from, which replans until --time-limit."
        )
    if options.certify and options.max_moves is not None:
        raise InputError("--certify cannot be used with --max-moves: HiGHS would ignore the cap.")
    if options.max_moves is not None and options.max_moves < 0:
        raise InputError(f"--max-moves must be 0 or more, not {options.max_moves}.")
    if options.seed is not None:
        require_whole("--seed", options.seed, 0, MAX_SEED)


def _replan(
    empty: Result, old: Plan, options: argparse.Namespace, seconds: float
) -> tuple[Result, ReplanFailure | None]:
    """Fill in the result that is saved and printed: from the best plan to the nearest one."""
    problem, cap = empty.problem, options.max_moves
    prepare()
    note("Replanning; Ctrl-C stops and keeps what was found.")
    started = time.perf_counter()
    with cancellable() as cancel:
        front, failure = replan_or_explain(
            CarriedPlan(problem, Scenario(), old),
            SearchBudget(seconds, cancel, options.threads, empty.seed),
            None if cap is None else min(cap, problem.task_count),
        )
        result = replace(
            empty,
            plans=[option.plan for option in reversed(front)],
            status="feasible" if front else "none_found",
            seconds=time.perf_counter() - started,
            stopped_by=StopReason.REQUEST if cancel.is_set() else StopReason.TIME,
        )
        if failure and failure.nearest.status == "infeasible":
            result = replace(result, status="infeasible", reason=failure.nearest.reason)
        if front and not cancel.is_set():
            result = checked(result, options, cancel)
    return result, failure
