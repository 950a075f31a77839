from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QMessageBox

import immunogap as ig
from immunogap.locations import user_data_folder
from immunogap_app.gui.state.search.runner import Playback
from tests.support import INPUTS


def test_the_first_launch_is_ready_to_run(user):
    assert "maximise profit" in user.view.facts.text()
    assert not user.commands.export_plans.isEnabled()
    result = user.run_to_end()
    assert result.plans == ig.solve(user.document.problem, ig.PaperParams(), seed=1).plans
    assert user.view.run.table.model().rowCount() >= len(result.plans) > 1
    assert user.view.run.affinity.curve.getData()[1][-1] == result.best.objective
    assert (
        len(user.view.run.diversity.injections.data) == (result.history["injected"] > 0).sum() > 0
    )
    assert user.window.status.best.text() == "Best 568, equals the known optimum 568"


def test_stepping_and_pausing_change_nothing(user):
    for generation in range(3):
        user.press(user.commands.step)
        user.wait(
            lambda g=generation: user.search.moment and user.search.moment.result.generations == g
        )
    assert not user.window.parameters.seed.isEnabled()
    assert user.window.parameters.forms["paper"].fields["clones"].isEnabled()
    user.press(user.commands.run)
    user.wait(lambda: user.search.moment.result.generations > 4)
    user.press(user.commands.run)
    assert user.search.playback is Playback.PAUSED
    assert (
        user.run_to_end().plans == ig.solve(user.document.problem, ig.PaperParams(), seed=1).plans
    )


def test_stop_keeps_the_set_and_reset_clears_it(user):
    user.press(user.commands.run)
    user.wait(lambda: user.search.moment and user.search.moment.result.plans)
    user.press(user.commands.stop)
    assert user.wait_for_end().stopped_by == "request"
    assert user.commands.export_plans.isEnabled()
    user.press(user.commands.reset)
    assert user.view.run.table.model().rowCount() == 0
    assert user.view.plan_panel.view.plans == []


def test_the_parameters_reach_the_run(user):
    form = user.window.parameters
    form.forms["paper"].fields["population"].setValue(20)
    form.forms["paper"].fields["generations"].setValue(7)
    form.forms["paper"].fields["local_search"].setChecked(False)
    form.seed.setValue(9)
    user.qtbot.keyClicks(form.sense, "Mi")
    params = ig.PaperParams(population=20, generations=7, local_search=False)
    result = user.run_to_end()
    assert result.problem.sense == "min"
    assert result.plans == ig.solve(result.problem, params, seed=9).plans


def test_papers_settings_for_a_recognised_problem(user, public_data):
    user.open(public_data / "orlib" / "gap7.txt")
    user.window.parameters.forms["paper"].fields["clones"].setValue(3)
    user.click(user.window.parameters.papers_settings)
    assert user.document.settings.params == ig.PaperParams(population=300, generations=500)


def test_an_infeasible_antibody_is_never_shown_as_best(user, tmp_path):
    (tmp_path / "tight").write_text("2 3  1 1 1 1 1 1  2 2 2 2 2 2  3 3")
    user.open(tmp_path / "tight")
    user.run_to_end()
    assert user.window.status.best.text() == "Nothing feasible"
    assert len(user.view.run.affinity.head.data) == 0
    assert user.view.plan_panel.title.text().startswith("Infeasible antibody")


def test_loading_another_problem_during_a_run(user):
    user.press(user.commands.run)
    user.wait(lambda: user.search.moment)
    user.open(INPUTS / "no-count")
    assert (user.search.playback, user.search.moment) == (Playback.READY, None)
    assert user.run_to_end().best.objective == 140


def test_closing_during_a_run_ends_it(user):
    user.press(user.commands.run)
    user.wait(lambda: user.search.moment)
    user.window.close()
    assert user.wait_for_end().stopped_by == "request"


def test_an_unexpected_error_is_shown_and_logged_and_the_work_kept(user, monkeypatch):
    user.step_to(3)
    monkeypatch.setattr(ig.Run, "step", lambda _: 1 / 0)
    user.press(user.commands.run)
    box = user.dialog(QMessageBox)
    assert "ZeroDivisionError" in box.text()
    user.click(next(button for button in box.buttons() if "Copy" in button.text()))
    assert "Traceback" in QGuiApplication.clipboard().text()
    assert "ZeroDivisionError" in (user_data_folder() / "errors.log").read_text("utf-8")
    assert (user.search.playback, user.search.result.generations) == (Playback.FINISHED, 3)


def test_the_enhanced_method_shows_its_bound(user):
    form = user.window.parameters
    user.qtbot.keyClicks(form.method, "E")
    assert form.forms["enhanced"].fields["plans"].isVisible()
    assert not form.forms["paper"].fields["clones"].isVisible()
    form.forms["enhanced"].fields["plans"].setValue(20)
    form.forms["enhanced"].fields["time_limit"].setValue(2)
    result = user.run_to_end()
    assert (result.method, len(result.plans)) == ("enhanced", 20)
    assert user.view.run.affinity.bound.getData()[1][-1] == result.bound >= 568
    assert "optimal" in user.window.status.best.text()
