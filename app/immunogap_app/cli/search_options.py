"""The arguments that set up a search, and running it in a terminal."""

import argparse
import dataclasses
import time

from immunogap import Instance, PaperParams, Result, Run
from immunogap.language import number_text
from immunogap.paper.params import CREATIONS
from immunogap_app.cli.console import note, on_interrupt, show_progress

_PROGRESS_SECONDS = 0.5


def add_search_options(parser: argparse.ArgumentParser) -> None:
    search = parser.add_argument_group("search").add_argument
    search("--method", choices=["paper"], default="paper")
    search("--seed", type=int, metavar="N", help="default: drawn, and reported")
    search("--generations", type=int, metavar="G", help="stop after this many (default: 500)")
    search("--time-limit", type=float, metavar="S", help="stop after this many seconds")
    search("--target", type=float, metavar="V", help="stop once the best plan reaches this value")
    search("--threads", type=int, metavar="N", help="default: every core")
    paper = parser.add_argument_group("the paper's method").add_argument
    paper("--population", type=int, metavar="P", help="antibodies (default: 100)")
    paper("--clones", type=int, metavar="Z", help="clones of each antibody (default: 10)")
    paper("--diversity-threshold", type=float, metavar="L", help="from 0 to 1 (default: 0.7)")
    paper("--init", choices=CREATIONS, help="the first repertoire (default: roulette)")
    paper("--lightest-agents", type=int, metavar="K", help="k of the feasible method (default: 2)")
    paper("--no-local-search", dest="local_search", action="store_false", default=None)


def chosen_params(options: argparse.Namespace) -> PaperParams:
    given = {field.name: getattr(options, field.name) for field in dataclasses.fields(PaperParams)}
    return PaperParams(**{name: value for name, value in given.items() if value is not None})


def search(problem: Instance, options: argparse.Namespace) -> Result:
    """Run to the end, or to Ctrl-C."""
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
    with on_interrupt(run.stop):
        show_progress("")
        note("Searching; Ctrl-C stops and keeps what was found.")
        shown = time.monotonic()
        while not run.finished:
            run.step()
            if time.monotonic() - shown > _PROGRESS_SECONDS:
                latest = run.history[-1]
                best = number_text(latest["best"]) if latest["feasible_share"] else "none yet"
                show_progress(f"generation {latest['generation']}, best {best}")
                shown = time.monotonic()
        show_progress("")
        return run.snapshot()
