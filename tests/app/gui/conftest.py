import gc
import math
from dataclasses import replace

import pytest
from PySide6.QtCore import QSettings, Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox

import immunogap as ig
from immunogap_app.gui.shell.window_owner import WindowOwner
from immunogap_app.gui.state.document import step_titles
from immunogap_app.gui.state.document.document import RunSettings
from immunogap_app.gui.state.document.plan_commands import (
    adopt_plan,
    change_problem,
    lock_tasks,
    move_tasks,
    open_plan,
)
from immunogap_app.gui.state.preferences.localisation import use_language
from immunogap_app.gui.state.search.runner import Playback

PATIENCE = 60_000  # a busy machine is slow; the kernels are compiled before any test


class User:
    """Works a real window, and answers its file dialogs."""

    def __init__(self, qtbot, monkeypatch, settings):
        self.qtbot, self._monkeypatch = qtbot, monkeypatch
        self.owner = WindowOwner(settings)
        self.window.resize(1366, 700)
        self.view.tabs.building_ahead.stop()  # a test pays only for the pages that it uses

    window = property(lambda self: self.owner.window)
    workspace = property(lambda self: self.window.workspace)
    store = property(lambda self: self.workspace.store)
    document = property(lambda self: self.workspace.document)
    in_use = property(lambda self: self.document.plan.in_use)
    search = property(lambda self: self.workspace.search)
    commands = property(lambda self: self.window.commands)
    view = property(lambda self: self.window.main_view)

    def leave(self):
        self._monkeypatch.setattr(
            QMessageBox, "warning", lambda *_: QMessageBox.StandardButton.Discard
        )
        self.update(is_edited=False)
        self.window.close()
        self.wait(lambda: self.search.shut_down(wait_seconds=1))
        self.window.deleteLater()
        self.owner.collector.timer.stop()

    def update(self, **fields):
        self.store.update(replace(self.document, **fields))

    def set_problem(self, problem):
        self.workspace.library.take_edited(problem, saved=True)

    def configure(self, params, seed, time_limit):
        self.update(settings=RunSettings(params, seed, time_limit))

    def change_problem(self, problem):
        self.store.do(step_titles.changing_problem, change_problem(self.document, problem))

    def take_plan(self, match):
        self.store.do(step_titles.opening_plan, open_plan(self.document, match))

    def adopt(self, plan, *scenario):
        self.store.do(step_titles.adopting, adopt_plan(self.document, plan, *scenario))

    def move(self, places, agent):
        title = step_titles.moving([self.document.problem.tasks[place] for place in places])
        self.store.do(title, move_tasks(self.document, places, agent))

    def lock(self, tasks, locked):
        self.store.do(step_titles.locking(tasks, locked), lock_tasks(self.document, tasks, locked))

    def switch_language(self, language):
        old = self.window
        self.workspace.choose_language(language)
        self.wait(lambda: self.window is not old)

    def step_to(self, generation):
        self.search.run_until(lambda history: len(history) > generation)
        self.wait(lambda: self.search.result and self.search.result.generations == generation)

    def wait(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE)

    def click(self, widget):
        self.qtbot.mouseClick(widget, Qt.MouseButton.LeftButton)

    def press(self, action):
        self.click(self.window.toolbar.widgetForAction(action))

    def click_row(self, table, row, modifier=Qt.KeyboardModifier.NoModifier):
        spot = table.visualRect(table.model().index(row, 0)).center()
        self.qtbot.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, modifier, spot)

    def will_choose(self, path):
        for name in ("getOpenFileName", "getSaveFileName"):
            self._monkeypatch.setattr(QFileDialog, name, lambda *_: (str(path), ""))
        self._monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(path))

    def open(self, path):
        self.will_choose(path)
        self.press(self.commands.open)
        self.wait_for_loading()

    def wait_for_loading(self):
        self.wait(lambda: not self.workspace.library.loading.busy)

    def run_to_end(self):
        self.search.set_pace(math.inf)
        self.press(self.commands.run)
        return self.wait_for_end()

    def wait_for_end(self):
        self.wait(lambda: self.search.playback is Playback.FINISHED)
        return self.search.moment.result

    def dialog(self, kind):
        def visible():
            return [child for child in self.window.findChildren(kind) if child.isVisible()]

        self.wait(visible)
        return visible()[0]

    def earlier_runs(self):
        menus = self.window.menuBar()
        file = menus.actions()[0]  # PySide6 6.8 drops the menu along with a temporary action
        file.menu().aboutToShow.emit()
        return menus.earlier.actions()

    def earlier_run(self, words):
        return next(action for action in self.earlier_runs() if words in action.text())

    def read_message(self):
        box = self.dialog(QMessageBox)
        text = box.text()
        box.accept()
        return text


@pytest.fixture
def launch(qtbot, monkeypatch, tmp_path):
    users = []

    def launch(language="en"):
        settings = QSettings(str(tmp_path / "settings.ini"), QSettings.Format.IniFormat)
        settings.setValue("language", language)
        users.append(User(qtbot, monkeypatch, settings))
        return users[-1]

    yield launch
    for user in users:
        user.leave()
    use_language("en")
    gc.collect()  # on this thread, before Python may again choose any
    gc.enable()


@pytest.fixture
def user(launch):
    return launch()


@pytest.fixture
def ruled():
    return ig.Instance(
        [[1, 2, 3, 4], [2, 3, 4, 1], [5, 5, 5, 5]],
        agents=["A", "B", "C"],
        tasks=["a", "b", "c", "d"],
        limits=[
            ig.Limit("kg", [2, 3, 4, 1], most=[6, 7, 8]),
            ig.Limit("stops", least=2, if_used=True),
        ],
        together=[["a", "b"]],
        apart=[["b", "c"]],
        fixed_costs=[10, 10, 30],
        needs=[1, 1, 1, 2],
    )
