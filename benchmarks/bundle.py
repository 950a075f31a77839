"""Waiting times of the lab build and of a clone, from an empty home. Needs X and xdotool."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from benchmarks.common import header, public_folder, row
from immunogap.methods.registry import METHODS

FOLDER = Path(__file__).parent.parent / "dist" / "immunogap"
PROGRAM = FOLDER / "immunogap"
CLONE = [sys.executable, "-m", "immunogap_app"]
REPEATS = 5
# A built window cannot be timed from within, so this is a clone's, with the build's kernels.
BUTTONS = """
import sys, time
sys._MEIPASS = sys.argv[1]
from PySide6.QtCore import QEventLoop, QSettings
from immunogap_app.gui.shell.application import create_application
from immunogap_app.gui.shell.window_owner import WindowOwner

def seconds(press, until):
    started = time.perf_counter()
    press()
    while not until():
        application.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
    return time.perf_counter() - started

application = create_application()
owner = WindowOwner(QSettings("window.ini", QSettings.Format.IniFormat))
application.processEvents()
search, planning = owner.workspace.search, owner.workspace.planning
run = seconds(search.run_or_pause, lambda: search.moment)
seconds(lambda: None, lambda: search.result.best)
seconds(search.stop, lambda: planning.case and not search.active)
print(run, seconds(lambda: planning.replan(None, 0.01), lambda: planning.front), flush=True)
import os; os._exit(0)
"""


def from_empty_home(*command: object) -> tuple[float, str]:
    """The seconds that it takes, and what it prints."""
    with tempfile.TemporaryDirectory() as home:
        started = time.perf_counter()
        output = subprocess.check_output(
            list(map(str, command)), env=environment_of(home), cwd=home, stderr=subprocess.DEVNULL
        )
        return time.perf_counter() - started, output.decode()


def environment_of(home: str) -> dict[str, str]:
    return {"HOME": home, "LANG": "C.UTF-8", "DISPLAY": os.environ["DISPLAY"]}


def solve_seconds(program: list[object], method: str) -> float:
    file = public_folder() / "orlib" / "gap1.txt"
    return from_empty_home(*program, "solve", file, "--seed", 1, "--method", method)[0]


def window_seconds() -> float:
    started = time.perf_counter()
    with (
        tempfile.TemporaryDirectory() as home,
        subprocess.Popen([PROGRAM], env=environment_of(home)) as process,
    ):
        search = ["xdotool", "search", "--all", "--onlyvisible", "--pid", str(process.pid)]
        while subprocess.run([*search, "--name", "ImmunoGAP"], capture_output=True).returncode:
            if process.poll() is not None:
                raise SystemExit("The window did not open.")
            time.sleep(0.05)
        process.kill()
        return time.perf_counter() - started


def main() -> None:
    files = [path for path in FOLDER.rglob("*") if path.is_file() and not path.is_symlink()]
    header("Lab build", "Median", "Slowest")
    row("Unpacked", f"{sum(path.stat().st_size for path in files) / 1e6:.0f} MB", "")
    report("To the window", [window_seconds() for _ in range(REPEATS)])
    program = sys.executable, "-c", BUTTONS, FOLDER / "_internal"
    buttons = [from_empty_home(*program)[1].split() for _ in range(REPEATS)]
    report("Run, to the first generation", [float(run) for run, _ in buttons])
    report("Replan for 0.01 s, to its answer", [float(replan) for _, replan in buttons])
    for method in METHODS:
        report(f"gap1-1, {method}", [solve_seconds([PROGRAM], method) for _ in range(REPEATS)])

    header("A clone, compiling", "Once")
    for method in ("paper", "enhanced"):
        row(f"gap1-1, {method}", f"{solve_seconds(CLONE, method):.0f} s")
    for title, program in (
        ("Enhanced, from Python on one core", "ig.solve(ig.generate('C', 5, 15, seed=1))"),
        ("Every kernel", "from immunogap.compiling import *; compile_everything()"),
    ):
        seconds, _ = from_empty_home(sys.executable, "-c", f"import immunogap as ig; {program}")
        row(title, f"{seconds:.0f} s")


def report(title: str, seconds: list[float]) -> None:
    row(title, f"{median(seconds):.2f} s", f"{max(seconds):.2f} s")


if __name__ == "__main__":
    main()
