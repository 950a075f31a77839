"""No action drops a run or a scenario for good, and only real edits are warned of."""

import pytest
from PySide6.QtWidgets import QMessageBox

import immunogap as ig
from immunogap_app.gui.state.search.runner import Playback
from tests.support import INPUTS, outcome

DROPS = {
    "library": lambda user: user.workspace.library.open(INPUTS / "tabs.txt", remember=False),
    "saved run": lambda user: user.open(INPUTS / "version-1-paper.igap"),
    "new": lambda user: user.workspace.library.create(lambda: ig.Instance([[1]], [[1]], [1])),
    "edit": lambda user: user.workspace.library.take_edited(ig.Instance([[1]], [[1]], [1]), True),
    "sense": lambda user: user.qtbot.keyClicks(user.window.parameters.sense, "Mi"),
    "reset": lambda user: user.press(user.commands.reset),
    "run again": lambda user: user.run_to_end(),
}


@pytest.mark.parametrize("drop", DROPS)
def test_a_dropped_run_comes_back_with_its_scenario(user, drop):
    user.window.parameters.forms["paper"].fields["generations"].setValue(20)
    result, changes = user.run_to_end(), (ig.Scenario(cancelled=[0]),)
    user.workspace.planning.set_changes(changes)
    assert not user.commands.bring_back.isEnabled()
    DROPS[drop](user)
    user.wait_for_loading()
    assert user.search.result is not result
    assert user.window.status.bring_back_button.isVisible() == (
        user.search.playback is Playback.READY
    )
    user.commands.bring_back.trigger()
    assert (user.search.result, user.search.playback) == (result, Playback.FINISHED)
    assert user.document.changes == changes


def test_a_replan_survives_looking_back_and_a_click_in_the_library(user):
    user.run_to_end()
    planning = user.workspace.planning
    planning.set_changes([ig.Scenario(cancelled=[0])])
    planning.replan(None, 0.2)
    user.wait(lambda: planning.front)
    front = planning.front
    user.view.timeline.slider.setValue(3)
    user.wait(lambda: planning.front is None)
    user.view.timeline.slider.setValue(500)
    assert planning.front is front
    for name in ("tabs.txt", "no-count"):
        user.open(INPUTS / name)
    user.click(user.window.status.bring_back_button)
    assert planning.front is front


def test_the_run_of_a_closed_window_can_be_brought_back(launch):
    first = launch()
    result = first.run_to_end()
    assert first.window.close()
    second = launch()
    second.earlier_runs()[-1].trigger()
    second.wait_for_loading()
    assert outcome(second.search.result) == outcome(result)
    third = launch()
    assert "last time" in third.window.status.bring_back_button.text()
    third.click(third.window.status.bring_back_button)
    third.wait_for_loading()
    assert outcome(third.search.result) == outcome(result)


@pytest.mark.parametrize("edited", [False, True])
def test_restored_work_is_warned_of_only_if_it_was_edited(launch, monkeypatch, tiny, edited):
    monkeypatch.setattr(QMessageBox, "question", lambda *_: QMessageBox.StandardButton.Yes)
    first = launch()
    first.workspace.library.take_edited(tiny, saved=not edited)
    first.run_to_end()
    recovery = first.workspace.recovery
    recovery.write()
    first.wait(lambda: not recovery.writing.busy)
    recovery._lock.unlock()
    second = launch()
    second.wait(lambda: second.search.result)
    assert second.document.is_edited == edited


def test_a_fresh_run_after_an_old_one_follows_the_present_rules(user):
    user.open(INPUTS / "version-1-paper.igap")
    assert user.document.latest.record.params.revision < ig.PaperParams.revision
    assert user.document.settings.params.revision == ig.PaperParams.revision
