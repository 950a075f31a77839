"""Small files that could cost a lot: each should be solved or refused in 2 s and 500 MB.

Each is a whole command with its defaults, beside a trivial problem. Needs Linux and a display.
"""

import json
import os
import signal
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

import numpy as np
import xlsxwriter
from PySide6.QtWidgets import QWidget

import immunogap as ig
from benchmarks.common import header, row
from benchmarks.window import Watch
from immunogap.formats.reports.plan_report import as_in_use
from immunogap.problem.checking import evaluate
from immunogap.problem.in_use import adopt
from immunogap_app.gui.shell.application import create_application
from immunogap_app.gui.shell.printing.output import write_pdf
from immunogap_app.gui.widgets.waiting import wait_for

# A child's peak memory starts from its parent's, so a bare Python starts the command.
LAUNCHER = """
import resource, signal, subprocess, sys
signal.signal(signal.SIGINT, lambda *_: None)
code = subprocess.call(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
print(code, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss // 1024)
"""


def write_files(folder: Path) -> dict[str, Path]:
    random, files = np.random.default_rng(1), {}

    def add(title: str, suffix: str) -> Path:
        return files.setdefault(title, folder / f"{len(files)}{suffix}")

    def depots(tasks: int) -> dict[str, object]:
        costs, fixed = random.integers(1, 99, (20_000, tasks)), random.integers(1, 99, 20_000)
        return {"costs": costs.tolist(), "fixed_costs": fixed.tolist()}

    limits = [{"name": str(n), "weights": [1, 2, n], "most": 2 * n + 3} for n in range(5000)]
    for title, problem in {
        "A trivial problem": {"costs": [[1], [2]], "capacities": [1, 1]},
        "Needs of 10,000, with two agents": {"costs": [[1], [2]], "needs": 10_000},
        "20,000 agents with fixed costs, one task": depots(1),
        "The same with ten tasks": depots(10),
        "5,000 limits": {"costs": [[1, 2, 3], [3, 2, 1]], "limits": limits},
    }.items():
        add(title, ".json").write_text(json.dumps(problem))
    with xlsxwriter.Workbook(add("A stray cell at Z1048576", ".xlsx")) as book:
        page = book.add_worksheet()
        page.write_row(0, 0, ["Task", "Agent", "Cost", "Weight", "Capacity"])
        for line, pair in enumerate(["aX", "aY", "bX", "bY"], start=1):
            page.write_row(line, 0, [*pair, line, 1, 2])
        page.write("Z1048576", 7)
    ig.save_run(path := add("A saved run that unpacks to 800 MB", ".igap"), ig.Run(tight_problem()))
    with (
        zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive,
        archive.open("state/repertoire.npy", "w", force_zip64=True) as member,
    ):
        np.save(member, np.zeros(10**8))
    return files


def command(path: Path, interrupt_after: float | None = None) -> tuple[float, str, str]:
    """The seconds to its end, counted from Ctrl-C if there is one; its exit code; its megabytes."""
    name = "resume" if path.suffix == ".igap" else "solve"
    line = [sys.executable, "-c", LAUNCHER, sys.executable, "-m", "immunogap_app", name, str(path)]
    with subprocess.Popen(line, stdout=subprocess.PIPE, text=True, process_group=0) as process:
        if interrupt_after:
            time.sleep(interrupt_after)
            os.killpg(process.pid, signal.SIGINT)
        started = time.perf_counter()
        code, megabytes = process.communicate()[0].split()
    return time.perf_counter() - started, code, megabytes


def files(folder: Path) -> None:
    header("File", "Exit code", "Seconds", "× the trivial one", "MB", "Seconds from Ctrl-C")
    trivial = 0.0
    for title, path in write_files(folder).items():
        seconds, code, megabytes = sorted(command(path) for _ in range(3))[1]
        trivial = trivial or seconds
        stopping = f"{command(path, seconds / 2)[0]:.1f}"
        row(title, code, f"{seconds:.1f}", f"{seconds / trivial:.1f}", megabytes, stopping)


def tight_problem() -> ig.Instance:
    """Most of its disruptions leave no plan, so each of them needs a reason."""
    random = np.random.default_rng(1)
    weights, agents = random.integers(100, 1000, 29), np.arange(29) % 8
    return ig.Instance(random.integers(1, 99, (8, 29)), weights, np.bincount(agents, weights) + 3)


def other_jobs(folder: Path) -> None:
    header("Job", "Seconds", "Longest stall of the window")
    tasks = [f"Order {number}" for number in range(8000)]
    lines = [f"{task},1,Customer {number // 2},1,2" for number, task in enumerate(tasks)]
    table = ["Task,Weight,Together,North,South", *lines, "Capacity,,,8000,8000"]
    (folder / "together.csv").write_text("\n".join(table))
    started = time.perf_counter()
    (problem,) = ig.read_instances(folder / "together.csv")
    assert len(problem.together) == 4000
    row("Reading a Together column of 8,000 tasks", f"{time.perf_counter() - started:.1f}", "")

    result = ig.solve(tight_problem(), seed=1)
    started = time.perf_counter()
    rows = ig.contingency_table(result, complete=True)
    title = (
        f"A complete contingency table of 8×29, {sum(not r.plan for r in rows)} rows with no plan"
    )
    row(title, f"{time.perf_counter() - started:.1f}", "")

    problem = ig.Instance(np.ones((3, 30_000)), capacities=[30_000] * 3)
    plan_report = as_in_use(adopt(problem, evaluate(problem, np.arange(30_000) % 3)[0]), None)
    (window := QWidget()).show()
    started = time.perf_counter()
    stall = Watch().stall(
        lambda: wait_for(window, "", lambda: write_pdf(folder / "plan.pdf", plan_report)), 0
    )
    row("A PDF of 30,000 tasks", f"{time.perf_counter() - started:.1f}", f"{1000 * stall:.0f} ms")


if __name__ == "__main__":
    application = create_application()
    with tempfile.TemporaryDirectory() as scratch:
        files(Path(scratch))
        other_jobs(Path(scratch))
