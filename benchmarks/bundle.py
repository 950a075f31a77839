"""The lab build's size and waiting times, from an empty home. Needs a display and xdotool."""

import os
import subprocess
import tempfile
import time
from pathlib import Path
from statistics import median

from benchmarks.common import header, public_folder, row

FOLDER = Path(__file__).parent.parent / "dist" / "immunogap"
PROGRAM = FOLDER / "immunogap"
REPEATS = 5


def solve_seconds(environment: dict[str, str], *options: str) -> float:
    """From a new working directory each time, which must not make it compile again."""
    command = [PROGRAM, "solve", public_folder() / "orlib" / "gap1.txt", "--seed", "1", *options]
    with tempfile.TemporaryDirectory() as folder:
        started = time.perf_counter()
        subprocess.run(command, env=environment, cwd=folder, capture_output=True, check=True)
        return time.perf_counter() - started


def window_seconds(environment: dict[str, str]) -> float:
    started = time.perf_counter()
    with subprocess.Popen([PROGRAM], env=environment) as process:
        search = ["xdotool", "search", "--all", "--onlyvisible", "--pid", str(process.pid)]
        while subprocess.run([*search, "--name", "ImmunoGAP"], capture_output=True).returncode:
            if process.poll() is not None:
                raise SystemExit("The window did not open.")
            time.sleep(0.05)
        process.kill()
        return time.perf_counter() - started


def main() -> None:
    files = [path for path in FOLDER.rglob("*") if path.is_file() and not path.is_symlink()]
    header("", "Measured")
    row("Unpacked", f"{sum(path.stat().st_size for path in files) / 1e6:.0f} MB")
    with tempfile.TemporaryDirectory() as home:
        environment = {"HOME": home, "LANG": "C.UTF-8", "DISPLAY": os.environ["DISPLAY"]}
        for method in ("paper", "enhanced"):
            first, *later = (
                solve_seconds(environment, "--method", method) for _ in range(1 + REPEATS)
            )
            row(f"gap1-1, {method}, the first time", f"{first:.1f} s")
            row(f"gap1-1, {method}, afterwards", f"{median(later):.1f} s")
        row("To the window", f"{median(window_seconds(environment) for _ in range(REPEATS)):.1f} s")


if __name__ == "__main__":
    main()
