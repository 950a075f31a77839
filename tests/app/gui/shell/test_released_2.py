"""The window opens what the second release stored. Internals may change here, the files never."""

import shutil
from pathlib import Path

import pytest
from PySide6.QtWidgets import QMessageBox

from tests.promises.released import (
    STORED_2,
    expected,
    in_use_data,
    ruled_problem_data,
    search_data,
)

EXPECTED = expected(STORED_2)
RUNS = EXPECTED["runs"]


@pytest.fixture(autouse=True)
def data(tmp_path, monkeypatch):
    """The user's data folder as the release left it, with the recovery copy set aside."""
    monkeypatch.chdir(shutil.copytree(STORED_2, tmp_path / "stored"))
    Path("window/data/recovery").rename("window/recovery")
    return shutil.copytree("window/data", tmp_path / "user-data")


def assert_on_show(user, path):
    known, saved = RUNS[path]["opened"], user.document.to_saved()
    assert search_data(saved.result) == {key: known[key] for key in ("plans", "history")}
    assert ruled_problem_data(user.document.problem) == known["problem"]
    assert in_use_data(saved.in_use) == known["in_use"]
    assert (saved.name, saved.notes) == (known["name"], known["notes"])
    assert bool(saved.scenarios) == bool(known["scenarios"])


def test_the_settings_and_the_last_experiment_hold(launch, tmp_path):
    shutil.copy("window/window.ini", tmp_path / "settings.ini")
    user = launch()
    assert user.workspace.theme.text_size.scale == 1.15
    assert user.window.side_fold.choice is False
    experiments = user.workspace.experiments
    experiments.reopen_last()
    user.wait(lambda: experiments.experiment)
    assert experiments.experiment.labels == EXPECTED["experiment"]["labels"]
    assert experiments.experiment.identity == EXPECTED["experiment"]["identity"]
    assert (experiments.progress.done, experiments.progress.total) == (3, 6)
    paper = experiments.experiment.configurations[0]
    assert (paper.params.generations, paper.time_limit) == (500, 20)


def test_what_was_kept_on_closing_comes_back(user):
    user.click(user.window.status.bring_back_button)
    user.wait_for_loading()
    assert_on_show(user, "window/data/last-closed.igap")
    user.earlier_run("plan in use").trigger()
    user.wait_for_loading()
    assert_on_show(user, "window/data/last-plan.igap")


def test_the_kept_plan_meets_its_problem_again(user, data):
    (data / "last-closed.igap").unlink()
    user.open(Path("problems/vans.json").absolute())
    user.wait(lambda: user.document.plan.own)
    known = RUNS["window/data/last-plan.igap"]["opened"]["in_use"]
    found = in_use_data(user.document.plan.own)
    assert (found["plan"], found["locked"]) == (known["plan"], known["locked"])


def test_a_recovery_copy_is_restored_with_its_unsaved_edits(launch, data, monkeypatch):
    shutil.copytree("window/recovery", data / "recovery")
    monkeypatch.setattr(QMessageBox, "question", lambda *_: QMessageBox.StandardButton.Yes)
    user = launch()
    user.wait(lambda: user.search.result)
    assert_on_show(user, "window/data/recovery/0123456789abcdef.igap")
    assert user.document.is_edited


def test_a_remembered_mapping_reads_the_next_file(user):
    user.open(Path("mappings/crates.csv").absolute())
    assert ruled_problem_data(user.document.problem) == EXPECTED["mappings"]["crates"]


def test_the_timeline_replays_a_paper_run_with_rules(user):
    user.open(Path("runs/paper.igap").absolute())
    assert_on_show(user, "runs/paper.igap")
    user.view.timeline.slider.setValue(3)
    user.wait(lambda: user.search.result.generations == 3)
    best = RUNS["runs/paper.igap"]["opened"]["history"]["best"]
    assert user.search.result.best.objective == best[3]
