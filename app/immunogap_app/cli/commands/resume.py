"""Go on with a saved run."""

import argparse
import sys
from pathlib import Path

from immunogap import InputError, load_run
from immunogap.methods.own import CodeNotAllowed
from immunogap_app.cli.conclusion import add_conclusion_options, check_conclusion, conclude
from immunogap_app.cli.console import Exit
from immunogap_app.method_settings import visible_code


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="RUN", help="an .igap file")
    limit = parser.add_argument_group("limits (default: the saved ones)").add_argument
    limit("--generations", type=int, metavar="G", help="the new total")
    limit("--time-limit", type=float, metavar="S", help="the new total, in seconds")
    limit("--target", type=float, metavar="V", help="stop once the best plan reaches this value")
    limit("--threads", type=int, metavar="N", help="default: every core")
    code = parser.add_argument_group("a run of an own method").add_mutually_exclusive_group()
    code.add_argument("--show-code", action="store_true", help="print its code, and run nothing")
    code.add_argument("--run-code", action="store_true", help="allow its code to run, as you")
    add_conclusion_options(parser)


def execute(options: argparse.Namespace) -> int:
    """Continue the saved run to its limits, or with --show-code only print its method."""
    saved = load_run(options.file)
    if options.show_code:
        if saved.code is None:
            raise InputError(f"{options.file}: its method is built in, so it holds no code.")
        encoding = sys.stdout.encoding or "utf-8"  # a “?” would hide what the code says
        print(
            visible_code(saved.code).encode(encoding, "backslashreplace").decode(encoding), end=""
        )
        return Exit.DONE
    check_conclusion(options, resuming=True)
    limits = ("generations", "time_limit", "target", "threads")
    try:
        run = saved.resume(**{n: getattr(options, n) for n in limits}, run_code=options.run_code)
    except CodeNotAllowed as error:
        advice = "Read it with --show-code, and allow it with --run-code."
        raise InputError(f"{options.file}: {error} {advice}") from None
    return conclude(run, options, saved)
