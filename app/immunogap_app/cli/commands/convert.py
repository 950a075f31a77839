"""Save a problem in another form."""

import argparse
from pathlib import Path

from immunogap.formats.problems import write_losslessly
from immunogap_app.cli.console import Exit, note
from immunogap_app.cli.problem_options import add_problem_options, load_problem
from immunogap_app.cli.writing import check_outputs


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_problem_options(parser)
    parser.add_argument(
        "output",
        type=Path,
        metavar="OUTPUT",
        help="ends in .xlsx, .csv, .tsv, .json or .txt; or .lp or .mps, for another solver",
    )
    parser.add_argument("--drop-names", action="store_true", help="number the tasks and agents")


def execute(options: argparse.Namespace) -> int:
    """Read the problem, and write it in the form that the output's suffix names."""
    problem, _ = load_problem(options)
    check_outputs(options.output)
    if options.drop_names:
        problem = problem.replace(agents=None, tasks=None)
    write_losslessly(options.output, problem)
    note(f"Wrote {options.output}.")
    return Exit.DONE
