"""Drive the real window through its main uses, in both languages."""

import argparse

from immunogap.errors import ImmunoGapError
from immunogap_app.cli.commands.window import require_desktop
from immunogap_app.cli.console import note


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "Exits 0 if all works, and 1 otherwise. Your settings and files are not touched."
    )


def execute(options: argparse.Namespace) -> int:
    """Run the self-test, and return 0 if it passes or 1 if it fails or has no display."""
    try:
        require_desktop(None)
    except ImmunoGapError as error:
        note(f"immunogap: {error}")
        return 1
    from immunogap_app.gui.shell.self_test import run_self_test

    return 0 if run_self_test() else 1
