"""Solve, then see which plans survive a change."""

import argparse
import json
import math
from dataclasses import replace
from pathlib import Path

import immunogap as ig
from immunogap.formats.reports import as_in_use, as_solved, under_scenario
from immunogap.formats.results import plan_object, result_object
from immunogap.language import number_text
from immunogap.planning import CarriedPlan
from immunogap.planning.contingency import Contingency, complete_table
from immunogap.planning.nearby import SearchBudget
from immunogap.planning.replanning import replan_or_explain
from immunogap.problem import USUAL_CUT, cut_capacity, describe, resolve
from immunogap.validation import require_between, require_positive, require_whole
from immunogap_app.cli.conclusion import workbook
from immunogap_app.cli.console import Exit, cancellable, note
from immunogap_app.cli.json_output import contingency_object, fallback_object, replan_failure_object
from immunogap_app.cli.output import (
    front_lines,
    move_lines,
    result_report,
    table_lines,
)
from immunogap_app.cli.problem_options import add_problem_options, load_problem
from immunogap_app.cli.replanning import add_from_option, load_plan, start_lines, start_object
from immunogap_app.cli.search_options import add_search_options, chosen_settings, follow, new_run
from immunogap_app.cli.writing import check_outputs, write_outputs
from immunogap_app.descriptions import (
    replan_failure_sentences,
    survivors_sentence,
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the flags for the scenario, for the answer, and for the first search."""
    add_problem_options(parser)
    group = parser.add_argument_group("scenario (each flag may be repeated; names as in the file)")
    for flag, names, meaning in (
        ("--agent-out", ("AGENT",), "it takes no tasks"),
        ("--capacity", ("AGENT", "VALUE"), "its new capacity, or a share of the old, such as 80%%"),
        ("--most", ("LIMIT", "AGENT", "VALUE"), "its new most in that limit, or a share"),
        ("--least", ("LIMIT", "AGENT", "VALUE"), "its new least in that limit, or a share"),
        ("--forbid", ("TASK", "AGENT"), "this pair may not be used"),
        ("--pin", ("TASK", "AGENT"), "this pair must be used"),
        ("--cancel", ("TASK",), "it need not be done"),
    ):
        group.add_argument(
            flag, action="append", default=[], nargs=len(names), metavar=names, help=meaning
        )
    answers = parser.add_argument_group("answer")
    answer = answers.add_argument
    answer("--plan", type=int, metavar="RANK", help="the plan in use (default: 1)")
    add_from_option(answers, "take the plan in use from this file instead")
    answer(
        "--replan", nargs="?", type=float, const=1.0, metavar="S", help="search for S seconds (1)"
    )
    answer("--max-moves", type=int, metavar="K", help="replan, moving at most K tasks")
    answer("--contingency", action="store_true", help="list every single disruption")
    answer("--complete", action="store_true", help="list them, and search for each one's answer")
    answer(
        "--cut",
        type=float,
        default=USUAL_CUT,
        help="the share of capacity lost there (default: %(default)s)",
    )
    answer("--report", type=Path, metavar="XLSX", help="write a workbook for a manager")
    answer("--json", action="store_true", help="print one JSON object instead of text")
    add_search_options(parser)


def execute(options: argparse.Namespace) -> int:
    """Carry out the command, and return the exit code."""
    problem, notes = load_problem(options)
    scenario = _scenario(problem, options)
    _check(problem, scenario, options)
    reading = options.start and load_plan(options.start, problem)
    notes += reading.sentences() if reading else []
    settings = chosen_settings(options)  # this reads an own method's file
    check_outputs(options.report)
    follow(run := new_run(problem, settings, options))
    result = run.snapshot()
    if reading:
        in_use, name = reading.match.plan, f"the plan in {options.start.name}"
        result = _with_plan(result, in_use)
    elif result.plans:
        rank = 1 if options.plan is None else options.plan
        require_whole("--plan", rank, 1, len(result.plans))
        in_use, name = result.plans[rank - 1], f"plan {rank}"
    else:
        found = result_object(result) | {"notes": notes}
        print(json.dumps(found) if options.json else result_report(result))
        return Exit.NO_PLAN
    carried = CarriedPlan(problem, scenario, in_use)
    survivors, front, failure = carried.survivors(result.plans), None, None
    if options.replan or options.max_moves is not None:
        with cancellable() as cancel:
            budget = SearchBudget(options.replan or 1.0, cancel, options.threads, result.seed)
            front, failure = replan_or_explain(carried, budget, options.max_moves, result.plans)
    is_plain = scenario == ig.Scenario()
    table = None
    if options.contingency or options.complete or is_plain:
        table = _table(result, in_use, options)

    if options.json:
        answer: dict[str, object] = {
            "sense": problem.sense,
            "seed": result.seed,
            "tasks": problem.tasks,
            "in_use": start_object(reading) if reading else plan_object(problem, in_use),
            "holding": [place + 1 for place in survivors.holding],
            "best": survivors.best and fallback_object(problem, survivors.best),
            "replanned": front and [fallback_object(problem, option) for option in front],
            "impasse": failure and replan_failure_object(failure),
            "contingency": table and [contingency_object(problem, entry) for entry in table],
            "notes": notes,
        }
        print(json.dumps(answer))
    else:
        if reading:
            lines = start_lines(reading, options.start)
        else:
            lines = [f"{name.capitalize()} is in use, at {number_text(in_use.objective)}."]
        if not is_plain:
            lines += [f"{describe(problem, scenario)}."]
            lines += [survivors_sentence(survivors, len(result.plans))]
            lines += move_lines(problem, survivors.best) if survivors.best else []
        if front:
            lines += front_lines(survivors.problem, front, move_lines(problem, front[-1]))
        lines += replan_failure_sentences(failure) if failure else []
        if table:
            lines += [""] if is_plain else ["", f"Without the scenario, for {name}:"]
            lines += table_lines(problem, table)
        print(*lines, sep="\n")
    if options.report:
        report = as_in_use(reading.in_use, result) if reading else as_solved(result, in_use)
        # The workbook is about the plan whose moves were printed last.
        if is_plain and not front:
            write_outputs(workbook(options.report, replace(report, table=table), options.cut))
        elif chosen := front[-1] if front else survivors.best:
            report = under_scenario(report, scenario, chosen, front or [])
            write_outputs(workbook(options.report, report, options.cut))
        else:
            note("No workbook was written, since there is no plan under the scenario.")
    return Exit.DONE if (survivors.best if front is None else front) else Exit.NO_PLAN


def _scenario(problem: ig.Instance, options: argparse.Namespace) -> ig.Scenario:
    return ig.Scenario(
        agents_out=tuple(agent for (agent,) in options.agent_out),
        capacities={agent: _capacity(problem, agent, text) for agent, text in options.capacity},
        forbidden=tuple(map(tuple, options.forbid)),
        pinned=tuple(map(tuple, options.pin)),
        cancelled=tuple(task for (task,) in options.cancel),
        most={(k, a): _end(problem, "most", k, a, text) for k, a, text in options.most},
        least={(k, a): _end(problem, "least", k, a, text) for k, a, text in options.least},
    )


def _capacity(problem: ig.Instance, agent: str, text: str) -> float:
    (index,) = resolve(ig.Scenario(capacities={agent: 0}), problem).capacities
    return _new_value("--capacity", problem.capacities[index], text)


def _end(problem: ig.Instance, end: str, limit: str, agent: str, text: str) -> float:
    ((number, index),) = resolve(ig.Scenario(most={(limit, agent): 0}), problem).most
    return _new_value(f"--{end}", getattr(problem.limits[number], end)[index], text)


def _new_value(flag: str, old: float, text: str) -> float:
    try:
        value = float(text.removesuffix("%"))
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise ig.InputError(f"{flag} needs a number or a percentage, not “{text}”.")
    if not text.endswith("%"):
        return value
    if math.isinf(old):
        raise ig.InputError(f"{flag}: that agent has no most to take {text} of; give a number.")
    return cut_capacity(old, round(1 - value / 100, 12))


def _check(problem: ig.Instance, scenario: ig.Scenario, options: argparse.Namespace) -> None:
    """Refuse bad options before the search, so that a slip costs no waiting."""
    scenario.apply(problem)
    require_between("--cut", options.cut, 0, 1)
    if options.start and options.plan is not None:
        raise ig.InputError("--plan and --from both choose the plan in use; give one of them.")
    if options.replan is not None:
        require_positive("--replan", options.replan)


def _with_plan(result: ig.Result, plan: ig.Plan) -> ig.Result:
    """Add a plan from a file to the set, since it may be the one that holds."""
    if not plan.feasible or plan in result.plans:
        return result
    plans = sorted([*result.plans, plan], key=lambda each: result.problem.sign * each.objective)
    return replace(result, plans=plans, status=result.status if result.plans else "feasible")


def _table(result: ig.Result, in_use: ig.Plan, options: argparse.Namespace) -> list[Contingency]:
    table = ig.contingency_table(result, in_use, cut=options.cut)
    if not options.complete:
        return table
    note(f"Searching for each of {len(table)} disruptions; Ctrl-C keeps the rows done.")
    with cancellable() as cancel:
        return complete_table(result.problem, in_use, table, cancel=cancel)
