"""Whether 200 runs in one window leave its memory flat. Needs Linux and a display."""

import math
import os
import tempfile
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QEventLoop, QSettings, QTimer

from benchmarks.common import header, row
from immunogap import EnhancedParams, PaperParams
from immunogap_app.gui.shell.application import create_application
from immunogap_app.gui.shell.window_owner import WindowOwner
from immunogap_app.gui.state.document.document import RunSettings
from immunogap_app.gui.state.search.runner import Playback

RUNS = 200


def resident_megabytes() -> float:
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 1e6


def spin(milliseconds: int) -> None:
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def main(folder: str) -> None:
    os.environ["IMMUNOGAP_DATA_DIR"] = folder
    owner = WindowOwner(QSettings(f"{folder}/window.ini", QSettings.Format.IniFormat))
    search, tabs = owner.workspace.search, owner.window.main_view.tabs
    header("Runs", "Resident MB", "Threads")
    for run in range(1, RUNS + 1):
        settings = RunSettings(PaperParams() if run % 4 else EnhancedParams(generations=8), run)
        owner.workspace.store.update(replace(owner.workspace.document, settings=settings))
        search.set_pace(math.inf)
        tabs.setCurrentIndex(run % 5)
        search.run_or_pause()
        while search.playback is not Playback.FINISHED:
            spin(10)
        spin(60)
        if run % 40 == 0:
            row(run, f"{resident_megabytes():.0f}", len(list(Path("/proc/self/task").iterdir())))
    owner.window.close()
    search.shut_down(wait_seconds=5)


if __name__ == "__main__":
    application = create_application()
    with tempfile.TemporaryDirectory() as scratch:
        main(scratch)
