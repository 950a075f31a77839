from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtWidgets import QInputDialog, QMessageBox

import immunogap as ig
from immunogap_app.gui.search import Phase
from tests.support import INPUTS, outcome, read_csv


def reference(user, **changes):
    return ig.solve(user.search.problem, ig.PaperParams(**changes), seed=1)


def test_walking_an_antibody_through_a_generation(user):
    page = user.view.phases
    user.view.tabs.setCurrentWidget(page)
    user.click(page.next)
    user.wait(lambda: page.slides)
    page.antibody.setValue(7)
    user.wait(lambda: "Antibody 7" in page.sentence.text())
    sentences = []
    for line in range(9):
        assert page.code.currentRow() == line
        sentences.append(page.sentence.text())
        if line == 2:
            before, after = user.view.plan_panel.view.plans
            assert f"so {round(25 * before.distance(after))} tasks change" in sentences[-1]
        user.click(page.next)
    assert "10 new antibodies" in sentences[1]
    user.wait(lambda: page.heading.text() == "Generation 2")
    assert outcome(user.run_to_end()) == outcome(reference(user))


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
        user.wait(lambda: user.search.phase is Phase.PAUSED)
        user.wait(lambda g=generation: user.search.result and user.search.result.generations >= g)
        assert user.search.result.generations == generation
    user.run_to_end()
    monkeypatch.setattr(QInputDialog, "getInt", lambda *_: (520, True))
    commands.until_generation.trigger()
    assert outcome(user.wait_for_end()) == outcome(reference(user, generations=520))


def test_a_change_while_paused_is_marked_saved_and_resumed(user, launch, tmp_path):
    user.step_to(20)
    user.window.parameters.paper.clones.setValue(3)
    user.wait(lambda: user.search.latest.record.changes == {21: {"clones": 3}})
    assert [mark.value() for mark in user.view.run.diversity.change_marks] == [20]
    user.workspace.planning.set_changes([ig.Scenario(agents_out=[1])])
    user.will_choose(tmp_path / "mine")
    user.commands.save_run.trigger()

    other = launch()
    other.open(tmp_path / "mine.igap")
    assert (other.search.phase, other.window.parameters.paper.clones.value()) == (Phase.PAUSED, 3)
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
    user.search.load(replace(saved, record=replace(saved.record, seed=99)))
    user.view.timeline.slider.setValue(3)
    assert "comes out differently" in user.read_message()
    assert user.view.timeline.slider.value() == user.search.result.generations == 6


def test_a_late_frame_does_not_undo_looking_back(user):
    user.step_to(10)
    user.view.timeline.slider.setValue(4)
    user.search.latest_changed.emit()
    user.wait(lambda: user.search.result.generations == 4)
    user.commands.step.trigger()
    user.wait(lambda: user.search.result.generations == 11)


def test_clicking_any_picture_of_the_set_selects_everywhere(user, tmp_path):
    plans, page = user.run_to_end().plans, user.view.whole_set
    user.view.tabs.setCurrentWidget(page)
    matrix, flat, repertoire, choices = page.plots
    user.wait(lambda: matrix.survey.plans)
    survey = matrix.survey

    def click(plot, x, y):
        user.qtbot.wait(30)
        spot = plot.mapFromScene(plot.getViewBox().mapViewToScene(QPointF(x, y)))
        user.qtbot.mouseClick(plot.viewport(), Qt.MouseButton.LeftButton, pos=spot)
        assert user.view.plan_panel.view.plans == user.workspace.selection.plans != []
        return user.workspace.selection.plans

    assert len(click(matrix, 10, 60)) == len(flat.marks.data) == 2
    outlier = survey.points[:, 0].argmax()
    assert click(flat, *survey.points[outlier]) == [plans[outlier]]
    assert user.view.run.table.current_row().plan == plans[outlier]
    assert click(repertoire, 5, 50)[0].assignment in map(tuple, survey.repertoire[48:51].tolist())
    agent, task = np.argwhere((survey.frequencies > 0) & (survey.frequencies < 0.3))[0]
    assert click(choices, task + 1, agent + 1)[0].assignment[task] == agent

    user.will_choose(tmp_path / "d.csv")
    user.commands.export_distances.trigger()
    assert float(read_csv(tmp_path / "d.csv")[1][3]) == plans[0].distance(plans[2])


def test_local_search_on_and_off_are_two_clicks_apart(user):
    first = user.run_to_end()
    user.window.parameters.paper.local_search.click()
    user.run_to_end()
    plot = user.view.run.affinity
    assert [label.text for _, label in plot.runs.items] == ["local search off", "local search on"]
    assert plot.overlays[0].getData()[1][-1] == first.best.objective
    user.commands.forget_runs.trigger()
    assert not plot.overlays


@pytest.mark.parametrize("crashed", [True, False])
def test_only_a_crash_leads_to_an_offer_to_restore(launch, monkeypatch, crashed):
    asked = []
    monkeypatch.setattr(
        QMessageBox, "question", lambda *_: asked.append(1) or QMessageBox.StandardButton.Yes
    )
    first = launch()
    first.open(INPUTS / "no-count")
    first.step_to(9)
    recovery = first.workspace.recovery
    recovery.write()
    first.wait(recovery.path.exists)
    if crashed:
        recovery._lock.unlock()
    second = launch()
    second.qtbot.wait(50)
    second.wait_for_loading()
    assert bool(asked) == crashed
    assert not crashed or outcome(second.search.result) == outcome(first.search.result)


def test_a_damaged_run_gets_a_message(user, tmp_path):
    (tmp_path / "r.igap").write_text("nonsense")
    user.open(tmp_path / "r.igap")
    assert "damaged" in user.read_message()
