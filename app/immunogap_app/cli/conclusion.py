"""What follows a search: the exact check, the remedies, the files and the report."""

import argparse
import json
import threading
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from immunogap import ImmunoGapError, InputError, Result, Run, certify, find_remedies
from immunogap.formats.reports import PlanReport, as_solved, write_workbook
from immunogap.formats.results import LAYOUTS, write_plans
from immunogap.planning.exact import DEFAULT_CHECK_SECONDS, ExactSolverFailed
from immunogap.problem import USUAL_CUT
from immunogap.runs import SUFFIX, SavedRun, StopReason, write_saved
from immunogap.validation import require_positive
from immunogap_app.cli.console import Exit, cancellable, note
from immunogap_app.cli.json_output import solved_object
from immunogap_app.cli.output import result_report
from immunogap_app.cli.search_options import follow
from immunogap_app.cli.writing import Output, check_outputs, write_outputs


def add_conclusion_options(parser: argparse.ArgumentParser) -> None:
    """Add the flags for the exact check and for the outputs of a search."""
    output = parser.add_argument_group("output").add_argument
    output(
        "--certify",
        nargs="?",
        type=float,
        const=DEFAULT_CHECK_SECONDS,
        metavar="S",
        help="then check with the exact solver HiGHS, for S seconds (default: 30)",
    )
    output("--output", type=Path, metavar="CSV", help="write the plans to this file")
    output("--layout", choices=LAYOUTS, default="solutions", help="what a row of that file is")
    output("--decimal-comma", action="store_true", help="write it as Brazilian Excel expects")
    output("--report", type=Path, metavar="XLSX", help="write a workbook for a manager")
    output("--save", type=Path, metavar="IGAP", help="save the run, to resume or to open")
    output("--json", action="store_true", help="print one JSON object instead of text")


def check_conclusion(options: argparse.Namespace, *, resuming: bool = False) -> None:
    """Refuse bad outputs before the search. A resumed run may be saved over its own file."""
    if options.save and options.save.suffix.lower() != SUFFIX:
        raise InputError(f"{options.save}: the name of a saved run must end in {SUFFIX}.")
    if resuming:
        check_outputs(options.output, options.report, renewed=options.save)
    else:
        check_outputs(options.output, options.report, options.save)
    if options.certify is not None:
        require_positive("--certify", options.certify)


def conclude(
    run: Run,
    options: argparse.Namespace,
    earlier: SavedRun | None = None,
    notes: Sequence[str] = (),
) -> int:
    """Take the run to its end. If its method fails, what it found until then is not lost."""
    generations_before = len(run.history)
    try:
        follow(run)
    except InputError as failure:
        if len(run.history) > generations_before:
            try:
                _report(run, options, earlier, [*notes, str(failure)])
            except ImmunoGapError as unwritten:
                raise InputError(f"{failure}\n{unwritten}") from None
        raise
    return _report(run, options, earlier, notes)


def _report(
    run: Run, options: argparse.Namespace, earlier: SavedRun | None, notes: Sequence[str]
) -> int:
    """Check, write and print the result, and return the exit code.

    A resumed run keeps the scenarios, plan in use, name and notes of the `earlier` one.
    """
    result, remedies = run.snapshot(), None
    if result.stopped_by not in (None, StopReason.REQUEST):
        with cancellable() as cancel:
            result = checked(result, options, cancel)
            if not result.plans and len(result.history):
                note("Looking for what would make a plan possible.")
                remedies = find_remedies(result.problem, threads=options.threads, cancel=cancel)
    try:
        saved = (
            replace(earlier, record=run.record(), result=result)
            if earlier
            else SavedRun(run.record(), result, [])
        )
        plan_report = as_solved(result, result.best) if result.best else None
        write_files(options, saved, plan_report)
    finally:
        if options.json:
            print(json.dumps(solved_object(result, remedies, notes)))
        else:
            print(result_report(result, remedies))
    return Exit.DONE if result.plans else Exit.NO_PLAN


def checked(result: Result, options: argparse.Namespace, cancel: threading.Event) -> Result:
    """Return the result as HiGHS certifies it, or unchanged without --certify or if HiGHS fails."""
    if options.certify:
        note("Checking with HiGHS; Ctrl-C cancels.")
        try:
            return certify(result, time_limit=options.certify, cancel=cancel)
        except ExactSolverFailed as failure:
            note(str(failure))
    return result


def write_files(
    options: argparse.Namespace, saved: SavedRun, plan_report: PlanReport | None
) -> None:
    """Write the files that --save, --output and --report ask for. The last two need a plan."""
    outputs = []
    if options.save:
        outputs.append(
            Output(options.save, lambda p: write_saved(p, saved), "Saved the run as {}.")
        )
    if options.output and plan_report:
        content = plan_report.problem, plan_report.ranked, options.layout

        def write(path: Path) -> None:
            write_plans(path, *content, decimal_comma=options.decimal_comma)

        outputs.append(Output(options.output, write, "Wrote the plans to {}."))
    if options.report and plan_report:
        outputs.append(workbook(options.report, plan_report, USUAL_CUT))
    write_outputs(*outputs)


def workbook(path: Path, plan_report: PlanReport, cut: float) -> Output:
    """Return the output that writes a plan's workbook, with capacity cuts of the share `cut`."""
    return Output(path, lambda p: write_workbook(p, plan_report, cut), "Wrote the workbook {}.")
