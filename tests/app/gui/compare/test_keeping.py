import shutil
from pathlib import Path

import pytest
from PySide6.QtCore import Qt

import immunogap as ig
from immunogap_app.gui.compare.design_dialog import DesignDialog

STORED = Path(__file__).parents[3] / "promises" / "stored"


def show_experiments(user):
    user.view.tabs.setCurrentWidget(user.view.experiments)
    return user.view.experiments, user.workspace.experiments


def test_an_experiment_goes_on_in_another_language_and_survives_a_restart(launch, tiny):
    user = launch()
    _, runner = show_experiments(user)
    made = ig.configurations("paper", generations=3, local_search=[True, False])
    old = user.window
    runner.defined.connect(lambda: user.workspace.choose_language("pt_BR"))
    runner.define(lambda: ig.Experiment([tiny], made, [1, 2]))
    user.wait(lambda: user.window is not old)
    user.wait(lambda: runner.results and len(runner.results.trials) == 4)
    assert all("busca local" in label for label in runner.results.labels)
    user.wait(lambda: not runner.running.busy)

    again = launch("en")
    page, runner = show_experiments(again)
    again.wait(lambda: page.progress.text() == "4 of 4 runs")
    assert runner.results.labels == ["local search on", "local search off"]
    assert not runner.running.busy


@pytest.mark.parametrize("language", ["en", "pt_BR"])
def test_released_runs_open_without_their_design_in_a_small_window(launch, tmp_path, language):
    user = launch(language)
    page, _ = show_experiments(user)
    user.will_choose(shutil.copy(STORED / "experiment" / "runs.csv", tmp_path))
    page.sources.aboutToShow.emit()
    page.sources.actions()[1].trigger()
    user.wait(lambda: page.results.ranking.table.rows)
    assert page.notes.isVisible()
    assert "TOML" in page.notes.text()
    assert not page.start.isEnabled()
    page.results.runs.activated.emit([1])
    assert user.read_message()

    views = page.results.views
    views.setCurrentIndex(views.count() - 3)
    plot = views.currentWidget()
    user.wait(lambda: plot.key.geometry().top() > plot.getViewBox().geometry().bottom())
    assert "clones z = 3" in plot.key.entries[0][1]
    user.click(page.design)
    assert user.dialog(DesignDialog).width() <= 1024
    assert user.window.minimumSizeHint().width() <= 1024


def test_the_design_counts_its_runs_and_takes_shares_in_per_cent(user):
    page, _ = show_experiments(user)
    user.click(page.design)
    dialog = user.dialog(DesignDialog)
    dialog.library.aboutToShow.emit()
    sizes = next(a for a in dialog.library.actions() if a.text() == "The paper's sizes")
    sizes.menu().actions()[0].trigger()
    dialog.grid.set_cell(0, "diversity_threshold", "50 70 %")
    user.wait(lambda: "(problems 13 × configurations 4 × runs 30)" in dialog.total.text())
    assert {c.params.diversity_threshold for c in dialog.grid.configurations()} == {0.5, 0.7}
    dialog.grid.set_cell(0, "diversity_threshold", "0.7")
    assert "Diversity threshold l: Give it in per cent" in dialog.total.text()


def test_the_design_shows_what_ends_a_run_and_warns_of_unequal_budgets(user):
    page, _ = show_experiments(user)
    user.click(page.design)
    dialog = user.dialog(DesignDialog)
    dialog.add_configuration("tabu")
    dialog.grid.set_cell(1, "time_limit", "2")
    assert "500 generations for" in dialog.warning.text()
    dialog.grid.set_cell(0, "time_limit", "2")
    assert dialog.warning.text() == ""
    cell = dialog.grid.item(0, dialog.grid.names.index("generations"))
    assert cell.data(Qt.ItemDataRole.UserRole) == "not set"
