"""What the built executables run."""

import multiprocessing
import os
import sys
from importlib import import_module

if __name__ == "__main__":
    # A windowed executable has no console, and so no standard streams.
    has_console = sys.stderr is not None
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:
            nowhere = open(os.devnull, "w", encoding="utf-8", errors="replace")  # noqa: PTH123, SIM115
            setattr(sys, name, nowhere)
    multiprocessing.freeze_support()  # a library or an own method may use it

    from immunogap.processes.child import WORKER_FLAG
    from immunogap.processes.serving import serve

    if sys.argv[1:2] == [WORKER_FLAG]:
        serve(import_module(sys.argv[2]))

    from immunogap_app.cli.main import main
    from immunogap_app.windowed import main_without_console

    sys.exit(main() if has_console else main_without_console(sys.argv[1:]))
