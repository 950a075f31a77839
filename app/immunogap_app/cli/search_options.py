"""The arguments that set up a search, and running it in a terminal."""

import argparse
import dataclasses
import math
import time
from itertools import chain

from immunogap import InputError, Instance, Run
from immunogap.language import number_text
from immunogap.paper.params import CREATIONS
from immunogap.record import METHODS, Params
from immunogap_app.cli.console import note, on_interrupt, show_progress

_PROGRESS_SECONDS = 0.5


def add_search_options(parser: argparse.ArgumentParser) -> None:
    search = parser.add_argument_group("search").add_argument
    search("--method", choices=METHODS, help="default: enhanced, or paper with one of its flags")
    search("--seed", type=int, metavar="N", help="default: drawn, and reported")
    search("--generations", type=int, metavar="G", help="stop after this many (paper: 500)")
    search(
        "--time-limit",
        type=float,
        metavar="S",
        help="seconds (enhanced: 10, without --generations)",
    )
    search("--target", type=float, metavar="V", help="stop once the best plan reaches this value")
    search("--threads", type=int, metavar="N", help="default: every core")
    enhanced = parser.add_argument_group("the enhanced method").add_argument
    enhanced("--plans", type=int, metavar="N", help="the most plans in the set (default: 100)")
    enhanced("--min-distance", type=float, metavar="D", help="a share of the tasks (default: 0.05)")
    paper = parser.add_argument_group("the paper's method").add_argument
    paper("--population", type=int, metavar="P", help="antibodies (default: 100)")
    paper("--clones", type=int, metavar="Z", help="clones of each antibody (default: 10)")
    paper("--diversity-threshold", type=float, metavar="L", help="from 0 to 1 (default: 0.7)")
    paper("--init", choices=CREATIONS, help="the first repertoire (default: roulette)")
    paper("--lightest-agents", type=int, metavar="K", help="k of the feasible method (default: 2)")
    paper("--no-local-search", dest="local_search", action="store_false", default=None)


def chosen_params(options: argparse.Namespace) -> Params:
    fields = {name: [f.name for f in dataclasses.fields(kind)] for name, kind in METHODS.items()}
    given = {
        field: value
        for field in chain(*fields.values())
        if (value := getattr(options, field)) is not None
    }
    method = options.method or ("enhanced" if set(given) <= set(fields["enhanced"]) else "paper")
    if method == "enhanced" and "population" in given:
        given.setdefault("plans", given.pop("population"))
    for field in given.keys() - fields[method]:
        flag = "no-local-search" if field == "local_search" else field.replace("_", "-")
        raise InputError(f"--{flag} does not apply to the {method} method.")
    return METHODS[method](**given)


def search(problem: Instance, options: argparse.Namespace) -> Run:
    params = chosen_params(options)
    show_progress("Preparing the solver (the first time, this compiles it) ...")
    run = Run(
        problem,
        params,
        seed=options.seed,
        threads=options.threads,
        time_limit=options.time_limit,
        target=options.target,
    )
    follow(run)
    return run


def follow(run: Run) -> None:
    """Step to the end, or to Ctrl-C."""
    with on_interrupt(run.stop):
        show_progress("")
        note("Searching; Ctrl-C stops and keeps what was found.")
        shown = time.monotonic()
        while not run.finished:
            run.step()
            if time.monotonic() - shown > _PROGRESS_SECONDS:
                latest = run.history[-1]
                best = "none yet" if math.isnan(latest["best"]) else number_text(latest["best"])
                show_progress(f"generation {latest['generation']}, best {best}")
                shown = time.monotonic()
        show_progress("")
