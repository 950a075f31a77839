"""Open the ImmunoGAP window."""

import argparse
import gc
from pathlib import Path

from immunogap.errors import ImmunoGapError, InputError
from immunogap_app import desktop


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", nargs="?", type=Path, metavar="FILE", help="a problem to open")


def execute(options: argparse.Namespace) -> int:
    """Show the window until it is closed. Qt is imported only once it is known to work."""
    if options.file and not options.file.exists():
        raise InputError(f"{options.file}: there is no such file or command. See immunogap --help.")
    require_desktop(options.file)
    gc.disable()  # imports leave next to no garbage, and looking for it takes 0.1 s
    from immunogap_app.gui.shell.application import run_window

    gc.freeze()  # from here on, the window does the collecting
    return run_window(options.file)


def require_desktop(file: Path | None) -> None:
    """Raise an ImmunoGapError with advice if Qt lacks a display or a system library."""
    if not desktop.has_display():
        raise ImmunoGapError(
            "there is no display to open the window on. To solve without one:\n\n"
            f"    immunogap solve {file or 'FILE'} --output plans.csv\n\n"
            "(In a checkout, write `python run.py` for `immunogap`.)"
        )
    if missing := desktop.missing_packages():
        raise ImmunoGapError(desktop.installation_advice(missing))
    desktop.load_system_icu()
