"""The window opens what the first release stored. Internals may change here, the files never."""

import shutil
from pathlib import Path

import pytest
from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QMessageBox, QSplitter

from tests.promises.released import (
    HISTORY,
    STORED,
    expected,
    read_rows,
    scenario_data,
    search_data,
)

RUNS = expected()["runs"]


def assert_on_show(user, path):
    known, problem = RUNS[path]["opened"], user.document.problem
    assert search_data(user.search.result) == {key: known[key] for key in ("plans", "history")}
    changes = user.document.changes
    assert [scenario_data(change, problem) for change in changes] == known["scenarios"]


def test_the_settings_hold(launch, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(STORED, tmp_path / "stored"))
    shutil.copy("window/window.ini", tmp_path / "settings.ini")
    user = launch(stored_language(tmp_path / "settings.ini"))
    library = user.workspace.library
    assert user.workspace.theme.choice == "dark"
    assert user.commands.exporter.decimal_comma
    assert library.folders == [Path("problems")]
    assert library.recent_files == [Path("runs/paper-min.igap"), Path("problems/vans.xlsx")]
    assert user.workspace.settings.value("last_folder") == "runs"
    assert user.window.locale().name() == "pt_BR"
    body = user.window.findChild(QSplitter, "body")
    user.wait(lambda: body.sizes()[0])  # folded until the window has been widened
    side = body.sizes()[0]
    assert side == pytest.approx(380, abs=20)


def stored_language(path):
    """`launch` writes a language into the settings, so it is given the one that they hold."""
    return QSettings(str(path), QSettings.Format.IniFormat).value("language")


def test_a_recovery_copy_is_restored(launch, tmp_path, monkeypatch):
    folder = tmp_path / "user-data" / "recovery"
    folder.mkdir(parents=True)
    shutil.copy(STORED / "window/recovery.igap", folder / "0123456789abcdef.igap")
    monkeypatch.setattr(QMessageBox, "question", lambda *_: QMessageBox.StandardButton.Yes)
    user = launch()
    user.wait(lambda: user.search.result)
    assert_on_show(user, "window/recovery.igap")
    assert search_data(user.run_to_end()) == RUNS["window/recovery.igap"]["resumed"]


@pytest.mark.parametrize("name", ["paper-changed", "paper-min", "paper-max"])
def test_the_timeline_replays_a_paper_run(user, name):
    path = f"runs/{name}.igap"
    known = RUNS[path]["opened"]
    user.open(STORED / path)
    assert_on_show(user, path)
    failures = []
    user.workspace.failed.connect(failures.append)
    generation = known["generations"] - 1
    user.view.timeline.slider.setValue(generation)
    user.wait(lambda: failures or user.search.result.generations == generation)
    assert not failures
    assert user.search.result.best.objective == known["history"]["best"][generation]


@pytest.mark.parametrize("name", ["enhanced-min", "enhanced-max"])
def test_the_timeline_says_why_an_enhanced_run_cannot_be_replayed(user, name):
    path = f"runs/{name}.igap"
    last = RUNS[path]["opened"]["generations"]
    user.open(STORED / path)
    user.view.timeline.slider.setValue(last - 1)
    assert "begun by an earlier version" in user.read_message()
    assert user.view.timeline.slider.value() == last
    assert_on_show(user, path)


def test_an_unstarted_run_brings_its_settings(user):
    user.open(STORED / "runs/unstarted.igap")
    params = user.document.settings.params
    assert (params.population, params.generations, params.clones, user.document.settings.seed) == (
        8,
        5,
        3,
        21,
    )
    assert len(user.document.changes) == 2


def test_the_historys_columns(user, tmp_path):
    user.open(STORED / "runs/paper-min.igap")
    user.commands.exporter.set_decimal_comma(False)
    user.will_choose(path := tmp_path / "history.csv")
    user.commands.export_history.trigger()
    user.wait(path.exists)
    assert list(read_rows(path)[0])[:8] == HISTORY.split()
