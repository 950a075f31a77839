"""Retakes the pictures of the manual and the README. Needs a display."""

import os
import tempfile
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QEventLoop, QSettings, Qt, QTimer

from immunogap import EnhancedParams
from immunogap_app.gui.shell.application import create_application
from immunogap_app.gui.shell.window_owner import WindowOwner
from immunogap_app.gui.state.document.document import RunSettings
from immunogap_app.gui.state.preferences.localisation import LANGUAGES
from immunogap_app.gui.state.search.runner import Playback

ROOT = Path(__file__).parent.parent
MANUAL_WIDTH = 860


def spin(milliseconds: int) -> None:
    """Unlike QTest.qWait, this lets the solver's thread run."""
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def wait(condition: Callable[[], object]) -> None:
    while not condition():
        spin(20)
    spin(700)


def photograph_plan(owner: WindowOwner) -> None:
    workspace, page = owner.workspace, owner.window.main_view.plan
    workspace.search.stop()
    workspace.library.open(ROOT / "instances" / "examples" / "deliveries-to-vans.csv")
    wait(lambda: not workspace.library.loading.busy)
    workspace.store.update(
        replace(workspace.document, settings=RunSettings(EnhancedParams(), 1, 10))
    )
    page.no_plan.run.click()
    wait(lambda: workspace.search.playback is Playback.FINISHED)
    page.tree.setCurrentItem(page.tree.task_rows[0])
    wait(lambda: not page.stream.busy)
    owner.window.grab().save(str(ROOT / "docs" / "images" / "plan.png"))


def photograph(language: str, folder: str) -> None:
    settings = QSettings(f"{folder}/{language}.ini", QSettings.Format.IniFormat)
    settings.setValue("language", language)
    settings.setValue("theme", "light")
    owner = WindowOwner(settings)
    owner.window.resize(1366, 730)
    search, view = owner.workspace.search, owner.window.main_view

    def save(name: str) -> None:
        picture = view.grab().scaledToWidth(
            MANUAL_WIDTH, Qt.TransformationMode.SmoothTransformation
        )
        picture.save(str(ROOT / "resources" / "manual" / language / f"{name}.png"))

    search.run_until(lambda history: len(history) > 330)
    wait(lambda: search.result and search.result.generations == 330)
    save("search")
    if language == "en":
        owner.window.grab().save(str(ROOT / "docs" / "images" / "window.png"))
    view.tabs.setCurrentWidget(view.step_inside)
    view.step_inside.code.setCurrentRow(2)
    wait(lambda: view.step_inside.slides)
    save("phases")
    view.tabs.setCurrentWidget(view.whole_set)
    wait(lambda: view.whole_set.plots[0].figures.plans)
    save("set")
    if language == "en":
        photograph_plan(owner)
    owner.window.close()
    search.shut_down(wait_seconds=5)


if __name__ == "__main__":
    application = create_application()
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["IMMUNOGAP_DATA_DIR"] = scratch
        for code in LANGUAGES:
            photograph(code, scratch)
