"""Runs the tests, the build and both executables' self-tests on Windows' Python, under Wine."""

import argparse
import shutil
import subprocess
import sys
import time
from collections.abc import Callable

import machine
from clone import CLONE, copy_checkout, fetch_wheels

STEPS = ("test", "build", "self-test")
LAB = machine.DRIVE / "Laboratório 1"
WINDOWED = "immunogap-window.exe"
SELF_TEST_MINUTES = 20  # a message box that nobody sees would wait for ever


def set_up() -> int:
    machine.reserve()
    machine.set_up()
    copy_checkout()
    fetch_wheels()
    return run_py("--version")


def run_py(*arguments: str) -> int:
    return machine.run([machine.PYTHON, "run.py", *arguments], CLONE)


def test(*arguments: str) -> int:
    """Under Wine a killed pytest ends with 0, so only its report shows that it finished."""
    (report := machine.DRIVE / "tests.xml").unlink(missing_ok=True)
    code = run_py("test", *arguments, f"--junitxml={machine.on_windows(report)}")
    return code or int(not report.exists())


def build(*arguments: str) -> int:
    """Ends with the archive unpacked elsewhere, as a lab would get it."""
    for earlier in (CLONE / "dist", LAB):  # or a failed build could pass on the last one's files
        shutil.rmtree(earlier, ignore_errors=True)
    code = run_py("build", *arguments)
    if code == 0:
        for archive in CLONE.glob("dist/*.zip"):
            shutil.unpack_archive(archive, LAB)
    return code or int(not LAB.exists())


def self_test(name: str) -> int:
    program = LAB / "immunogap" / name
    if not program.exists():
        print(f"There is no {name}. First: python run.py wine build")
        return 1
    # As after a double click, the windowed program gets no streams: only its exit code tells.
    launcher = ["start", "/wait"] if name == WINDOWED else []
    # The tests' kernels, in the usual cache, would hide a fault in the shipped ones.
    cache = machine.on_windows(LAB / "cache")
    command = [*launcher, program, "self-test"]
    return machine.run(command, LAB, SELF_TEST_MINUTES, IMMUNOGAP_CACHE_DIR=cache)


def main() -> int:
    parser = argparse.ArgumentParser("python run.py wine", description=__doc__)
    parser.add_argument("step", nargs="?", choices=STEPS, help="only this step")
    parser.add_argument("arguments", nargs=argparse.REMAINDER, help="for pytest, or for the build")
    parser.epilog = f"Everything is kept in {machine.HOME}; delete that folder to start afresh."
    options = parser.parse_args()
    if options.step == "self-test" and options.arguments:
        parser.error("self-test takes no arguments")
    chosen = [options.step] if options.step else STEPS
    summary: list[str] = []

    def passes(name: str, step: Callable[..., int], *arguments: str) -> bool:
        print(f"\n== {name}", flush=True)
        start = time.monotonic()
        try:
            code = step(*arguments)
        except (OSError, subprocess.CalledProcessError) as error:
            print(error, file=sys.stderr)
            code = 1
        outcome = f"FAILED (exit code {code})" if code else "passed"
        summary.append(f"{name:<32}{time.monotonic() - start:6.0f} s  {outcome}")
        return code == 0

    passed = passes("set-up", set_up)
    if passed:
        if "test" in chosen:
            passed &= passes("test", test, *options.arguments)
        if "build" in chosen:
            passed &= passes("build", build, *options.arguments)
        if "self-test" in chosen:
            for name in ("immunogap.exe", WINDOWED):
                passed &= passes(f"{name} self-test", self_test, name)
    print(f"\n== Under Wine, in {machine.on_windows(CLONE)}", *summary, sep="\n")
    return 0 if passed else 1


if __name__ == "__main__":
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        sys.exit(130)
