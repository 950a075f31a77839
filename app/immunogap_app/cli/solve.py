"""Solve a problem without the window."""

import argparse
import json
from pathlib import Path

from immunogap.formats.plans_csv import LAYOUTS, write_plans
from immunogap.formats.result_json import result_object
from immunogap_app.cli.console import Exit, note
from immunogap_app.cli.output import check_output, result_report
from immunogap_app.cli.problem_options import add_problem_options, load_problem
from immunogap_app.cli.search_options import add_search_options, search


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_problem_options(parser)
    add_search_options(parser)
    output = parser.add_argument_group("output").add_argument
    output("--output", type=Path, metavar="CSV", help="write the plans to this file")
    output("--layout", choices=LAYOUTS, default="solutions", help="what a row of that file is")
    output("--decimal-comma", action="store_true", help="write it as Brazilian Excel expects")
    output("--json", action="store_true", help="print one JSON object instead of the report")


def execute(options: argparse.Namespace) -> int:
    problem = load_problem(options)
    if options.output:
        check_output(options.output, options.file)
    result = search(problem, options)
    try:
        if options.output and result.plans:
            ranked = dict(enumerate(result.plans, start=1))
            write_plans(
                options.output, problem, ranked, options.layout, decimal_comma=options.decimal_comma
            )
            note(f"Wrote the plans to {options.output}.")
    finally:
        print(json.dumps(result_object(result)) if options.json else result_report(result))
    return Exit.DONE if result.plans else Exit.NO_PLAN
