"""Solve a problem without the window."""

import argparse

from immunogap import InputError
from immunogap_app.cli.conclusion import add_conclusion_options, check_conclusion, conclude
from immunogap_app.cli.problem_options import add_problem_options, load_problem
from immunogap_app.cli.replanning import add_from_option, solve_from
from immunogap_app.cli.search_options import add_search_options, chosen_settings, new_run


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_problem_options(parser)
    add_search_options(parser)
    group = parser.add_argument_group("from an earlier plan")
    add_from_option(group, "replan from this export, saved run, or list of tasks and agents")
    group.add_argument(
        "--max-moves", type=int, metavar="K", help="move at most K of its tasks; new ones are free"
    )
    add_conclusion_options(parser)


def execute(options: argparse.Namespace) -> int:
    """Search from scratch, or replan from the plan given with --from, and report."""
    if options.max_moves is not None and options.start is None:
        raise InputError("--max-moves needs --from PLAN, the plan that moves are counted from.")
    problem, notes = load_problem(options)
    if options.start:
        return solve_from(problem, options, notes)
    settings = chosen_settings(options)  # this reads an own method's file
    check_conclusion(options)
    return conclude(new_run(problem, settings, options), options, notes=notes)
