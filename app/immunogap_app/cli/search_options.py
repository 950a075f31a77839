"""The arguments that set up a search, and running it in a terminal."""

import argparse
import math
import time

from immunogap import EnhancedParams, InputError, Instance, Run
from immunogap.language import number_text
from immunogap.methods import DEFAULT_SECONDS, METHODS, TIME_LIMIT, Params, find_method
from immunogap.methods.own import source_of
from immunogap_app.cli.console import note, on_interrupt, show_progress
from immunogap_app.cli.setting_flags import add_setting_flags, flag_named, given_settings
from immunogap_app.method_settings import implied_method

_PROGRESS_SECONDS = 0.5


def add_search_options(parser: argparse.ArgumentParser) -> None:
    """Add the flags that choose a method, its settings, the seed and the limits."""
    limits = f"With no limit of generations or time, a search lasts {DEFAULT_SECONDS:g} seconds."
    search = parser.add_argument_group("search", limits).add_argument
    usual = f"default: {next(iter(METHODS))}, or the method whose flags are given"
    search("--method", metavar="M", help=f"{', '.join(METHODS)}, or your own FILE.py ({usual})")
    search("--seed", type=int, metavar="N", help="default: drawn, and reported")
    search("--target", type=float, metavar="V", help="stop once the best plan reaches this value")
    search("--threads", type=int, metavar="N", help="default: every core")
    add_setting_flags(parser, lists=False)


def chosen_settings(options: argparse.Namespace) -> tuple[Params, float | None]:
    """Return the method's parameters and the time limit, refusing a setting that it lacks."""
    given = given_settings(options)
    entry = find_method(options.method or implied_method(given))
    if entry.params is EnhancedParams and "population" in given:
        # The released interface lets --population size the enhanced method's set.
        given.setdefault("plans", given.pop("population"))
    if unknown := [name for name in given if name not in entry.settings]:
        own = f" It has: {', '.join(entry.settings)}." if source_of(entry.params) else ""
        flag = flag_named(unknown[0])
        raise InputError(f"{flag} does not apply to the {entry.name} method.{own}")
    values = {name: entry.settings[name].parse(text) for name, text in given.items()}
    time_limit = values.pop(TIME_LIMIT.name, None)
    return entry.params(**values), time_limit


def new_run(
    problem: Instance, settings: tuple[Params, float | None], options: argparse.Namespace
) -> Run:
    """Return a run with the `chosen_settings`, and the seed, threads and target of the flags."""
    params, time_limit = settings
    return Run(
        problem,
        params,
        seed=options.seed,
        threads=options.threads,
        time_limit=time_limit,
        target=options.target,
    )


def follow(run: Run) -> None:
    """Take the run to its end, or to Ctrl-C, showing its progress."""
    with on_interrupt(run.stop):
        show_progress("")
        note("Searching; Ctrl-C stops and keeps what was found.")
        shown = time.monotonic()
        while not run.finished:
            run.step()
            if len(run.history) and time.monotonic() - shown > _PROGRESS_SECONDS:
                latest = run.history[-1]
                best = "none yet" if math.isnan(latest["best"]) else number_text(latest["best"])
                show_progress(f"generation {latest['generation']}, best {best}")
                shown = time.monotonic()
        show_progress("")
