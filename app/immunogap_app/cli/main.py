"""The `immunogap` command."""

import argparse
import io
import sys
from functools import cache
from importlib.metadata import version

from immunogap.compiling import COMPILERS, WAITS
from immunogap.errors import ImmunoGapError
from immunogap.inputs import forget_inputs
from immunogap_app.cli.commands import convert, experiment, resume, self_test, solve, whatif, window
from immunogap_app.cli.console import Exit, note
from immunogap_app.cli.pipes import ignoring_closed_pipes
from immunogap_app.cli.wildcards import expand_wildcards
from immunogap_app.incidents import log_incident

_COMMANDS = {
    "solve": solve,
    "resume": resume,
    "whatif": whatif,
    "convert": convert,
    "experiment": experiment,
    "self-test": self_test,
}


def main(arguments: list[str] | None = None) -> int:
    """Run the command that the arguments name, or else the window, and return the exit code."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a legacy console lacks some characters
    with ignoring_closed_pipes():
        return _execute(_parse(sys.argv[1:] if arguments is None else arguments))


def _execute(options: argparse.Namespace) -> int:
    COMPILERS.enabled = True
    forget_inputs()
    if options.execute is not window.execute:
        WAITS.on_start = cache(_note_compiling)
    try:
        expand_wildcards(options)
        code = int(options.execute(options))
        sys.stdout.flush()
    except ImmunoGapError as error:
        note(f"immunogap: {error}")
        return Exit.BAD_INPUT
    except MemoryError:
        note("immunogap: there is not enough memory for this problem with these settings.")
        return Exit.BAD_INPUT
    except KeyboardInterrupt:
        return Exit.INTERRUPTED
    except Exception as error:
        note(f"immunogap: unexpected error, please report it: {type(error).__name__}: {error}")
        if log := log_incident(error).log:
            note(f"The details are in {log}.")
        return Exit.INTERNAL_ERROR
    return code


def _note_compiling() -> None:
    note("Compiling the solver for this computer. It is done once, and can take a minute or two.")


def _parse(arguments: list[str]) -> argparse.Namespace:
    if arguments and arguments[0] in _COMMANDS:
        name, *arguments = arguments
        command = _COMMANDS[name]
        # Without abbreviations, a new flag cannot change the meaning of an old command line.
        parser = argparse.ArgumentParser(
            f"immunogap {name}", description=command.__doc__, allow_abbrev=False
        )
    else:
        command = window
        listing = "\n".join(f"  {name:<12}{module.__doc__}" for name, module in _COMMANDS.items())
        parser = argparse.ArgumentParser(
            "immunogap",
            usage="%(prog)s [FILE]\n       %(prog)s COMMAND ...",
            description=command.__doc__,
            epilog=f"commands (each has its own --help):\n{listing}",
            formatter_class=argparse.RawDescriptionHelpFormatter,
            allow_abbrev=False,
        )
        parser.add_argument("--version", action="version", version=version("immunogap"))
    command.add_arguments(parser)
    parser.set_defaults(execute=command.execute)
    return parser.parse_args(arguments)
