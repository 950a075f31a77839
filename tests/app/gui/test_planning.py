import pytest
import scipy.io
from PySide6.QtCore import Qt

import immunogap as ig
from immunogap.locations import instances_folder
from immunogap_app.gui.dialogs.exact_check import ExactCheckDialog
from immunogap_app.gui.dialogs.reading_question import ReadingQuestion
from immunogap_app.gui.fields import choose
from tests.support import INPUTS, read_csv

TABLES = [row for row in read_csv(INPUTS / "expected.csv")[1:] if row[0][-4:] in (".csv", "xlsx")]


@pytest.mark.parametrize(("file", "_arguments", "expected", "note"), TABLES)
def test_the_sample_tables(user, file, _arguments, expected, note):
    user.open(INPUTS / file)
    result = user.run_to_end()
    if expected == "infeasible":
        assert user.view.run.set_title.text().startswith("No plan exists."), note
        user.wait(lambda: "of capacity would do" in user.view.run.remedies.text())
    else:
        assert result.best.objective == float(expected), note


def test_the_window_asks_what_a_file_leaves_open(user, tmp_path):
    scipy.io.savemat(
        tmp_path / "p.mat", {"X": [[1, 2], [3, 4]], "Y": [[1, 1], [1, 1]], "z": [5, 6]}
    )
    user.open(tmp_path / "p.mat")
    for answers in (["X", "Y", "z"], ["columns"]):
        dialog = user.dialog(ReadingQuestion)
        for box, answer in zip(dialog.boxes, answers, strict=True):
            choose(box, answer)
        user.click(dialog.accept_button)
        user.wait_for_loading()
    assert user.search.problem.costs.tolist() == [[1, 3], [2, 4]]


def test_the_exact_check_adds_its_own_plan(user):
    user.window.parameters.paper.generations.setValue(1)
    user.run_to_end()
    user.commands.check.trigger()
    user.click(user.dialog(ExactCheckDialog).accept_button)
    assert "proved optimal" in user.read_message()
    assert user.view.run.table.model().index(0, 0).data() == "1 (HiGHS)"


def test_from_the_contingency_table_to_a_new_plan(user, tmp_path):
    user.open(instances_folder() / "examples" / "classes-to-rooms.xlsx")
    assert "forbidden pairs" in user.view.facts.text()
    user.window.parameters.enhanced.seconds.setValue(1)
    result, page, drawn = user.run_to_end(), user.view.contingency, user.view.plan_panel.view
    user.view.tabs.setCurrentWidget(page)
    rows = page.table.rows_model.rows
    assert rows == ig.contingency_table(result)
    place = next(p for p, entry in enumerate(rows) if entry.kind == "pair" and entry.fallback)
    page.table.selectRow(place)
    assert drawn.plans == [result.best, result.plans[rows[place].fallback]]

    user.click(page.explore)
    page = user.view.what_if
    assert f"The best is plan {rows[place].fallback + 1}," in page.verdict.text()
    choose(page.scenario.kind, "cancel")
    user.click(page.scenario.add)
    assert page.scenario.changes.item(1).text() == "Task Calculus I is cancelled"
    page.seconds.setValue(1)
    user.click(page.replan)
    planning = user.workspace.planning
    user.wait(lambda: planning.front)
    for _ in planning.front:
        user.qtbot.keyClick(page.plot, Qt.Key.Key_Left)
    assert drawn.plans[-1] == planning.front[0].plan
    assert page.moves.rows_model.rows == planning.front[0].moves

    user.will_choose(tmp_path / "new.csv")
    user.click(page.export)
    header, *lines = read_csv(tmp_path / "new.csv")
    assert header == ["task", "agent", "cost", "weight", "previous_agent", "changed"]
    assert [line[1] or None for line in lines] == list(drawn.plans[-1].agent_names(result.problem))
    assert sum(int(line[5]) for line in lines) == len(planning.front[0].moves) + 1

    user.will_choose(tmp_path / "report")
    user.view.tabs.setCurrentWidget(user.view.contingency)
    user.click(user.view.contingency.export)
    assert (tmp_path / "report.xlsx").read_bytes().startswith(b"PK")
    user.view.tabs.setCurrentIndex(0)
    assert drawn.plans == [result.best]


def test_a_contradictory_change_is_refused(user):
    panel = user.view.what_if.scenario
    for kind in ("out", "pin"):
        choose(panel.kind, kind)
        panel.add.click()
    assert "cannot be pinned" in user.read_message()
    assert panel.changes.count() == 1
