import shutil

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox

from immunogap.formats.problems import download
from immunogap_app.gui.compare.design_dialog import DesignDialog
from tests.support import read_csv


def test_from_design_to_export_and_back_to_one_run(user, tmp_path):
    page, runner = user.view.experiments, user.workspace.experiments
    user.view.tabs.setCurrentWidget(page)
    user.click(page.design)
    dialog = user.dialog(DesignDialog)
    dialog.grid.set_cell(0, "generations", "ten")
    user.click(dialog.accept_button)
    assert "“ten” is not a value" in user.read_message()
    dialog.grid.set_cell(0, "generations", "10")
    dialog.runs.setValue(6)
    user.click(dialog.accept_button)
    user.wait(lambda: page.progress.text() == "12 of 12 runs" and not runner.running.busy)
    user.wait(lambda: "local search on” is better" in page.results.verdict.text())
    user.wait(lambda: "Provisional" not in page.results.remarks.text())
    assert "not about other problems" in page.results.remarks.text()
    assert page.results.views.currentWidget() is page.results.ranking
    assert [row[3] for row in page.results.ranking.table.rows] == ["place 2", ""]

    for place in range(2, page.results.views.count()):
        page.results.views.setCurrentIndex(place)
        user.wait(lambda: not page.results.analysing.busy)
        is_table = hasattr(page.results.views.currentWidget(), "table")
        user.will_choose(path := tmp_path / f"{place}.{'tex' if is_table else 'svg'}")
        user.click(page.results.export)
        assert "local" in path.read_text(encoding="utf-8")
        if not is_table:
            assert "paper-5x25" in path.read_text(encoding="utf-8")
            view = page.results.views.currentWidget()
            assert "local search" in " ".join(view.read_out(1, 0))
    user.will_choose(tmp_path / "runs.csv")
    user.click(page.results.export_runs)
    assert len(read_csv(tmp_path / "runs.csv")) == 13

    user.click_row(page.results.runs.view, 8)
    user.qtbot.keyClick(page.results.runs.view, Qt.Key.Key_Return)
    result, trial = user.wait_for_end(), runner.results.trials[8]
    assert (result.seed, result.best.objective) == (trial.seed, trial.best)
    assert user.view.tabs.currentWidget() is user.view.run


def test_reproducing_the_paper_offers_the_download_and_can_be_stopped(
    user, orlib_server, public_data, monkeypatch
):
    url, served = orlib_server
    for path in (public_data / "orlib").iterdir():
        shutil.copyfile(path, served / path.name)
    monkeypatch.setattr(download, "ORLIB_URL", url)
    monkeypatch.setattr(QMessageBox, "question", lambda *_: QMessageBox.StandardButton.Yes)
    page, runner = user.view.experiments, user.workspace.experiments
    user.view.tabs.setCurrentWidget(page)
    user.click(page.reproduce)
    user.wait(lambda: runner.results and runner.results.of("gap1-1", "Paper's"))
    user.click(page.start)
    user.wait(lambda: not runner.running.busy and not page.results.analysing.busy)
    assert (runner.progress.total, page.start.text()) == (600, "Continue")
    first = page.results.paper_tables[0].table.rows[0]
    assert (first[:3], first[-3:]) == (["gap1-1", 336, "o"], [336, 0, 10])
    assert "In the paper, 341 of 600" in page.results.verdict.text()
