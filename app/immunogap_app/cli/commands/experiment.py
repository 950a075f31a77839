"""Run problems × configurations × seeds, and compare the results."""

import argparse
import sys
import warnings
from pathlib import Path

from immunogap import (
    Experiment,
    InputError,
    InputWarning,
    Instance,
    configurations,
    read_experiment,
)
from immunogap.experiments.analysis import Comparison, Results, verdict
from immunogap.experiments.design import MAX_RUNS, Configuration
from immunogap.experiments.presets import (
    RIVALS_RUNS,
    RIVALS_SECONDS,
    MissingProblems,
    paper_experiment,
    paper_verdict,
    rivals_experiment,
    table_3,
    table_4,
)
from immunogap.experiments.running import Progress, as_begun, do_runs, starting_notes
from immunogap.formats.problems import Answers
from immunogap.formats.results import ResultTable, check_table_path, write_table
from immunogap.locations import added_folders, orlib_folder
from immunogap.methods import METHODS, TIME_LIMIT, find_method
from immunogap.validation import require_whole
from immunogap_app.cli.console import Exit, cancellable, note, show_progress
from immunogap_app.cli.problem_options import add_reading_options, given_answers, read_problems
from immunogap_app.cli.setting_flags import add_setting_flags, given_settings
from immunogap_app.cli.writing import Output, check_outputs, write_outputs
from immunogap_app.descriptions import progress_text
from immunogap_app.method_settings import implied_method, parse_values

_BOTH = "enhanced", "paper"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("files", nargs="*", type=Path, metavar="FILE", help="problem files, or one .toml file")
    add("--paper", action="store_true", help="reproduce the paper, from FILEs or folders if given")
    add(
        "--rivals",
        action="store_true",
        help="compare the sets of all the methods in equal time, on FILEs if given "
        f"(default: {RIVALS_RUNS} runs of {RIVALS_SECONDS:g} s)",
    )
    add("--output", type=Path, default=Path("runs.csv"), help="one row a run (default: runs.csv)")
    add("--summary", type=Path, metavar="FILE", help="write the summary, as .csv or .tex")
    add("--tests", action="store_true", help="also print the test of each pair of configurations")
    add(
        "--workers",
        "--threads",
        type=int,
        metavar="N",
        help="local processes (default: every core)",
    )
    add("--scheduler", metavar="ADDRESS", help="a Dask scheduler, such as tcp://host:8786")
    design = parser.add_argument_group(
        "design (a setting may be a list, such as 5,10)",
        "With --time-limit and no --generations, every method gets the whole time.",
    ).add_argument
    design("--runs", type=int, metavar="R", help="seeds 1 to R (default: 30)")
    methods = f"one or more of {','.join(METHODS)} and .py files; both means {','.join(_BOTH)}"
    design("--method", metavar="M", help=f"{methods} (default: {next(iter(METHODS))})")
    add_setting_flags(parser, lists=True)
    add_reading_options(parser)


def execute(options: argparse.Namespace) -> int:
    """Do the runs that the output file lacks, and then print the tables and the verdict."""
    experiment = as_begun(_experiment(options), options.output)
    if options.summary:
        check_table_path(options.summary)
    check_outputs(options.output, options.summary)
    for text in starting_notes(experiment):
        note(f"Note: {text}")
    with cancellable() as cancel:
        trials = do_runs(
            experiment,
            options.output,
            workers=options.workers,
            scheduler=options.scheduler,
            progress=_show,
            cancel=cancel,
        )
    show_progress("")
    if len(trials) < len(experiment):
        note(f"Stopped after {len(trials)} of {len(experiment)} runs; the same command goes on.")
        return Exit.INTERRUPTED
    _report(Results(experiment, trials), options)
    return Exit.DONE if any(trial.best is not None for trial in trials) else Exit.NO_PLAN


def _experiment(options: argparse.Namespace) -> Experiment:
    given = given_settings(options)
    from_toml = any(path.suffix.lower() == ".toml" for path in options.files)
    answered = given_answers(options) != Answers()
    if options.rivals:
        if options.paper or from_toml or options.method or given.keys() - {TIME_LIMIT.name}:
            raise InputError(
                "--rivals runs every method with its defaults. Of the design, it takes only "
                "problem files, --runs and one --time-limit."
            )
        if answered and not options.files:
            raise InputError("Name the problem files, or drop the flags on how to read a file.")
        seconds = TIME_LIMIT.parse(given[TIME_LIMIT.name]) if given else RIVALS_SECONDS
        return rivals_experiment(_problems(options), seconds, _runs(options, RIVALS_RUNS))
    designed = given or options.method or answered or options.runs is not None
    if (options.paper or from_toml) and designed:
        raise InputError(
            "--paper and a TOML file each give the whole design; drop the design flags, "
            "and those on how to read a file."
        )
    if options.paper:
        try:
            return paper_experiment(options.files or [orlib_folder(), *added_folders()])
        except MissingProblems as error:
            raise InputError(
                f"{error} Name the folder that holds gap1–12, or use “Get the OR-Library problems” "
                "in the window."
            ) from None
    if not options.files or (from_toml and len(options.files) > 1):
        raise InputError("Name the problem files, or one TOML file, or use --paper or --rivals.")
    if from_toml:
        return _from_toml(options.files[0])
    made = _configurations(options.method or implied_method(given), given)
    seeds = range(1, _runs(options, 30) + 1)
    return Experiment(_problems(options), made, seeds)


def _runs(options: argparse.Namespace, default: int) -> int:
    require_whole("--runs", runs := default if options.runs is None else options.runs, 1, MAX_RUNS)
    return runs


def _problems(options: argparse.Namespace) -> list[Instance]:
    problems = []
    for path in options.files:
        readings = read_problems(path, options)
        problems += [each.problem for each in readings]
        for text in dict.fromkeys(remark.text for each in readings for remark in each.notes):
            note(f"Note: {path}: {text}")
    return problems


def _from_toml(path: Path) -> Experiment:
    with warnings.catch_warnings(record=True, action="always", category=InputWarning) as caught:
        experiment = read_experiment(path)
    for warning in caught:
        note(f"Note: {warning.message}")
    return experiment


def _configurations(listed: str, given: dict[str, str]) -> list[Configuration]:
    """Give each method the settings that it has, and refuse a setting that none has."""
    methods = _BOTH if listed == "both" else listed.split(",")
    entries = {method: find_method(method) for method in methods}
    unused = {n: given[n] for n in given if not any(n in entries[m].settings for m in methods)}
    made = []
    for method in methods:
        settings = entries[method].settings
        lists = {n: parse_values(settings[n], text) for n, text in given.items() if n in settings}
        made += configurations(method, **lists, **unused)
    return made


def _show(progress: Progress) -> None:
    tenth = 10 * progress.done // progress.total
    if sys.stderr.isatty():
        show_progress(progress_text(progress))
    elif len(progress.new) != 1 or tenth > 10 * (progress.done - 1) // progress.total:
        note(progress_text(progress))


def _report(results: Results, options: argparse.Namespace) -> None:
    if options.paper:
        tables, sentences = [table_3(results), table_4(results)], [paper_verdict(results)]
    else:
        comparison = Comparison(results)
        tests = [comparison.tests_table()] if options.tests else []
        # The ranking and the verdict come last, where a terminal leaves them in view.
        first = results.sets() if options.rivals else results.summary()
        tables = [first, *tests, comparison.ranking_table()]
        sentences = verdict(comparison)
        if comparison.overall and not options.tests:
            sentences.append("For each pair's test, add --tests; no run is done again.")
    for table in tables:
        if table.rows:
            print(_aligned(table), end="\n\n")
    print("\n".join(sentences))
    if options.summary:
        write_outputs(Output(options.summary, lambda p: write_table(p, tables[0]), "Wrote {}."))


def _aligned(table: ResultTable) -> str:
    rows = table.text_rows()
    pads = [
        (str.ljust if table.is_text(column) else str.rjust, max(len(row[column]) for row in rows))
        for column in range(len(table.header))
    ]
    lines = (
        [pad(cell, width) for cell, (pad, width) in zip(row, pads, strict=True)] for row in rows
    )
    return "\n".join("  ".join(line).rstrip() for line in lines)
