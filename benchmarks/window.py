"""How soon the window shows, and how it responds on a problem of 80 × 1600. Needs a display."""

import math
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import pairwise
from statistics import median

import numpy as np
from PySide6.QtCore import QEventLoop, QSettings, QTimer
from PySide6.QtWidgets import QApplication, QWidget

from benchmarks.common import header, public_problem, row
from immunogap import EnhancedParams, PaperParams, Result
from immunogap.methods.parameters import Params
from immunogap.problem.checking import evaluate
from immunogap_app.gui.shell.application import create_application
from immunogap_app.gui.shell.main_window import MainWindow
from immunogap_app.gui.shell.window_owner import WindowOwner
from immunogap_app.gui.state.document.commands import amend_result
from immunogap_app.gui.state.document.document import RunSettings
from immunogap_app.gui.state.workspace import Workspace

# Each prints a line at the first turn of the event loop after the window was shown.
BARE_QT = """
from PySide6.QtWidgets import QApplication, QMainWindow
application = QApplication([]); window = QMainWindow(); window.show()
application.processEvents(); print(flush=True)
"""
IMMUNOGAP = """
import os
from PySide6.QtWidgets import QApplication
def first_turn(self): self.processEvents(); print(flush=True); os._exit(0)
QApplication.exec = first_turn
from immunogap_app.cli.main import main; main([])
"""
REPEATS = 5
SET_SIZE = 300


def start_seconds(program: str, settings_folder: str) -> float:
    environment = os.environ | {"XDG_CONFIG_HOME": settings_folder}
    started = time.perf_counter()
    command = [sys.executable, "-c", program]
    with subprocess.Popen(command, stdout=subprocess.PIPE, env=environment) as process:
        if not process.stdout.readline():
            raise SystemExit("The window did not open.")
        return time.perf_counter() - started


class Watch:
    """Measures the longest wait between two turns of the event loop."""

    def __init__(self) -> None:
        self._ticks: list[float] = []
        self._clock = QTimer(interval=2)
        self._clock.timeout.connect(self._tick)
        self._clock.start()

    def stall(self, action: Callable[[], object], seconds: float = 0.5) -> float:
        """During the action and the seconds after it."""
        self._ticks.clear()
        self._tick()
        action()
        spin(seconds)
        self._tick()
        return max(later - earlier for earlier, later in pairwise(self._ticks))

    def _tick(self) -> None:
        self._ticks.append(time.perf_counter())


def spin(seconds: float) -> None:
    loop = QEventLoop()
    QTimer.singleShot(int(1000 * seconds), loop.quit)
    loop.exec()


def milliseconds(seconds: float) -> str:
    return f"{1000 * seconds:.0f} ms"


def choose_method(workspace: Workspace, params: Params) -> None:
    search = workspace.search
    workspace.store.update(replace(workspace.document, settings=RunSettings(params)))
    search.warm_up()
    while search.compiling.busy:
        spin(0.1)
    search.set_pace(math.inf)


def running(workspace: Workspace, watch: Watch) -> None:
    search = workspace.search

    def run_and_stop(seconds: float) -> None:
        search.run_or_pause()
        spin(seconds)
        pressed = time.perf_counter()
        search.stop()
        while search.active:
            QApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
        stops.append(time.perf_counter() - pressed)

    header("d801600 at full speed", "Longest stall", "Slowest Stop")
    for params in (PaperParams(generations=10**6), EnhancedParams()):
        choose_method(workspace, params)
        stops: list[float] = []
        stalls = [watch.stall(partial(run_and_stop, each), 0.2) for each in (0.1, 0.3, 1, 3, 6)]
        row(params.method, milliseconds(max(stalls)), milliseconds(max(stops)))


def with_large_set(result: Result) -> Result:
    """The best plan, and others in which two of its tasks have exchanged their agents."""
    problem, draw = result.problem, np.random.default_rng(1)
    rows = np.tile(result.plans[0].assignment, (20 * SET_SIZE, 1))
    for agents in rows[1:]:
        first, second = draw.choice(problem.task_count, 2, replace=False)
        agents[[first, second]] = agents[[second, first]]
    plans = [plan for plan in dict.fromkeys(evaluate(problem, rows)) if plan.feasible]
    return replace(result, plans=sorted(plans[:SET_SIZE], key=lambda plan: plan.objective))


def features(window: MainWindow, watch: Watch) -> None:
    """Works on the run that has just been stopped."""
    view, workspace = window.main_view, window.workspace
    search, tabs = workspace.search, view.tabs
    workspace.store.update(amend_result(workspace.document, with_large_set(search.result)))
    spin(0.5)
    header(f"d801600, a set of {len(search.result.plans)} plans", "Longest stall")

    def measure(title: str, action: Callable[[], object], seconds: float = 1) -> None:
        row(title, milliseconds(watch.stall(action, seconds)))

    def visit(page: QWidget, seconds: float = 1) -> None:
        title = f"Open {tabs.tabText(tabs.indexOf(page))}"
        measure(title, partial(tabs.setCurrentWidget, page), seconds)

    visit(view.plan)
    measure("Choose a task", partial(view.plan.tree.choose, 800))
    measure("Lock it", view.plan.hand.lock.trigger)
    measure("Find a task", partial(view.plan.search_box.setText, "12"))
    measure("Improve", view.plan.improve.click, 3)
    visit(view.what_if)
    measure("An agent is out", view.what_if.scenario.add.click)
    measure("Replan", view.what_if.replan.click, 4)
    measure("Remove the change", view.what_if.scenario.remove.click)
    visit(view.contingency, 3)
    measure("Choose a disruption", partial(view.contingency.table.selectRow, 3))
    for page in (view.whole_set, view.step_inside, view.experiments, view.run):
        visit(page)


def responsiveness(settings_folder: str) -> None:
    application = create_application()
    owner = WindowOwner(QSettings(f"{settings_folder}/window.ini", QSettings.Format.IniFormat))
    window, workspace, watch = owner.window, owner.workspace, Watch()
    workspace.library.take_edited(public_problem("d801600"), saved=True)
    application.processEvents()
    stall = watch.stall(workspace.search.warm_up, 4)
    print(f"Longest stall while the solver and the other tabs load: {milliseconds(stall)}")
    running(workspace, watch)
    features(window, watch)
    window.close()
    workspace.search.shut_down(wait_seconds=5)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        os.environ["IMMUNOGAP_DATA_DIR"] = folder  # the user's own might hold work to restore
        bare, ours = (
            median(start_seconds(program, folder) for _ in range(REPEATS))
            for program in (BARE_QT, IMMUNOGAP)
        )
        print(f"Warm start: {ours:.2f} s, {ours / bare:.1f} × an empty Qt window ({bare:.2f} s)")
        responsiveness(folder)


if __name__ == "__main__":
    main()
