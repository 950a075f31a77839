from dataclasses import replace

import numpy as np
from PySide6.QtWidgets import QInputDialog

import immunogap as ig
from immunogap_app.gui.state.document.document import Document
from immunogap_app.gui.state.search.runner import Playback
from tests.support import INPUTS, outcome


def reference(user, **changes):
    return ig.solve(user.document.problem, ig.PaperParams(**changes), seed=1)


def test_running_until(user, monkeypatch):
    history = reference(user).history
    injection = np.flatnonzero(history["injected"])[0]
    improvement = injection + 1 + np.flatnonzero(np.diff(history["best"][injection:]))[0]
    monkeypatch.setattr(QInputDialog, "getInt", lambda *_: (490, True))
    commands = user.commands
    for action, generation in (
        (commands.until_injection, injection),
        (commands.until_improvement, improvement),
        (commands.until_generation, 490),
    ):
        action.trigger()
        user.wait(lambda: user.search.playback is Playback.PAUSED)
        user.wait(lambda g=generation: user.search.result and user.search.result.generations >= g)
        assert user.search.result.generations == generation
    user.run_to_end()
    monkeypatch.setattr(QInputDialog, "getInt", lambda *_: (520, True))
    commands.until_generation.trigger()
    assert outcome(user.wait_for_end()) == outcome(reference(user, generations=520))


def test_a_change_while_paused_is_marked_saved_and_resumed(user, launch, tmp_path):
    user.step_to(20)
    user.window.parameters.forms["paper"].fields["clones"].setValue(3)
    user.wait(lambda: user.document.latest.record.changes == {21: {"clones": 3}})
    assert [mark.value() for mark in user.view.run.diversity.change_marks] == [20]
    user.workspace.planning.set_changes([ig.Scenario(agents_out=[1])])
    user.will_choose(tmp_path / "mine")
    user.commands.save_run.trigger()

    other = launch()
    other.open(tmp_path / "mine.igap")
    assert (
        other.search.playback,
        other.window.parameters.forms["paper"].fields["clones"].value(),
    ) == (Playback.PAUSED, 3)
    assert other.view.what_if.scenario.changes.item(0).text() == "Agent 2 is out"
    assert outcome(other.run_to_end()) == outcome(user.run_to_end()) != outcome(reference(user))


def test_every_view_follows_the_timeline(user):
    final = user.run_to_end()
    user.view.timeline.slider.setValue(37)
    user.wait(lambda: user.search.result.generations == 37)
    then = reference(user, generations=37)
    assert outcome(user.search.result) == outcome(then)
    assert user.view.plan_panel.view.plans == [then.best]
    assert user.view.run.affinity.curve.getData()[0][-1] == 37
    user.view.timeline.slider.setValue(500)
    assert user.search.result is final


def test_a_click_on_the_timeline_goes_to_that_place(user):
    user.step_to(10)
    user.click(user.view.timeline.slider)
    user.wait(lambda: user.search.result.generations == 5)


def test_a_past_that_cannot_be_recomputed_is_not_shown(user):
    saved = ig.load_run(INPUTS / "version-1-paper.igap")
    other = replace(saved, record=replace(saved.record, seed=99))
    user.workspace.library.take_work(Document.from_saved(other))
    user.view.timeline.slider.setValue(3)
    assert "comes out differently" in user.read_message()
    assert user.view.timeline.slider.value() == user.search.result.generations == 6


def test_a_late_moment_does_not_undo_looking_back(user):
    user.step_to(10)
    user.view.timeline.slider.setValue(4)
    user.update(latest=replace(user.document.latest))
    user.wait(lambda: user.search.result.generations == 4)
    user.commands.step.trigger()
    user.wait(lambda: user.search.result.generations == 5)
    assert user.document.latest.result.generations == 10


def test_local_search_on_and_off_are_two_clicks_apart(user):
    first = user.run_to_end()
    user.window.parameters.forms["paper"].fields["local_search"].click()
    user.run_to_end()
    plot = user.view.run.affinity
    heading = plot.plotItem.titleLabel.item
    assert "best (local search off)" in heading.toPlainText().replace("\xa0", " ")
    assert plot.keys[-1].text == "local search on"
    assert plot.overlays[0].getData()[1][-1] == first.best.objective
    user.commands.forget_runs.trigger()
    assert not plot.overlays


def test_a_damaged_run_gets_a_message(user, tmp_path):
    (tmp_path / "r.igap").write_text("nonsense")
    user.open(tmp_path / "r.igap")
    assert "damaged" in user.read_message()


def test_looking_back_says_why_the_parameters_are_locked_and_offers_the_way_out(user):
    panel, bar = user.window.parameters, user.view.timeline
    user.run_to_end()
    assert not (bar.to_end.isEnabled() or panel.lock_note.isVisible())
    bar.slider.setValue(5)
    user.wait(panel.lock_note.isVisible)
    assert not panel.seed.isEnabled()
    user.click(bar.to_end)
    assert panel.seed.isEnabled() and not panel.lock_note.isVisible()
    assert bar.slider.value() == bar.slider.maximum()
