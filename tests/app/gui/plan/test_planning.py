import threading

import pytest
from PySide6.QtCore import Qt

import immunogap as ig
from immunogap.locations import instances_folder
from immunogap_app.gui.plan.exact_check import ExactCheckDialog
from immunogap_app.gui.state.jobs.background import Background
from immunogap_app.gui.widgets.fields import choose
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


def test_the_exact_check_adds_its_own_plan(user):
    user.window.parameters.forms["paper"].fields["generations"].setValue(1)
    user.run_to_end()
    user.commands.check.trigger()
    user.click(user.dialog(ExactCheckDialog).accept_button)
    assert "proved optimal" in user.read_message()
    assert user.view.run.table.model().index(0, 0).data() == "1 (HiGHS)"


def test_from_the_contingency_table_to_a_new_plan(user, tmp_path):
    user.open(instances_folder() / "examples" / "classes-to-rooms.xlsx")
    assert "forbidden pairs" in user.view.facts.text()
    user.window.parameters.forms["enhanced"].fields["time_limit"].setValue(1)
    result, page, drawn = user.run_to_end(), user.view.contingency, user.view.plan_panel.view
    user.view.tabs.setCurrentWidget(page)
    user.click(page.stop)
    rows = page.table.rows_model.rows
    assert {row.description: row.fallback for row in rows} == {
        row.description: row.fallback for row in ig.contingency_table(result)
    }
    place = next(p for p, entry in enumerate(rows) if entry.kind == "pair" and entry.fallback)
    page.table.selectRow(place)
    assert drawn.plans == [result.best, rows[place].plan]

    user.click(page.explore)
    page = user.view.what_if
    assert f"The best is plan {rows[place].fallback + 1}," in page.summary.text()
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
    assert [row.move for row in page.found.moves.rows_model.rows] == planning.front[0].moves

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
    user.view.tabs.setCurrentWidget(user.view.run)
    assert drawn.plans == [result.best]


def test_a_contradictory_change_is_refused(user):
    panel = user.view.what_if.scenario
    for kind in ("out", "pin"):
        choose(panel.kind, kind)
        panel.add.click()
    assert "cannot be pinned" in user.read_message()
    assert panel.changes.count() == 1


def start_long_replan(user):
    user.set_problem(ig.generate("C", 10, 200, seed=1))
    user.window.parameters.forms["paper"].fields["generations"].setValue(20)
    assert user.run_to_end().plans
    page, planning = user.view.what_if, user.workspace.planning
    user.view.tabs.setCurrentWidget(page)
    planning.set_changes([ig.Scenario(cancelled=[0])])
    page.seconds.setValue(3600)
    user.click(page.replan)
    user.qtbot.wait(300)
    assert (page.replan.text(), page.holding.text()) == ("Stop", "Replanning…")
    return page, planning


def test_stop_ends_a_replan_and_keeps_what_it_found(user):
    page, planning = start_long_replan(user)
    user.click(page.replan)
    user.wait(lambda: not planning.replanning.busy)
    assert page.replan.text() == "Replan"
    assert planning.front
    assert all(option.plan.feasible for option in planning.front)


def test_changing_the_scenario_cancels_a_replan_and_discards_its_answer(user):
    page, planning = start_long_replan(user)
    user.click(page.scenario.remove)
    assert page.replan.text() == "Replan"
    user.wait(lambda: all(t.name != Background.THREAD_NAME for t in threading.enumerate()))
    user.qtbot.wait(20)
    assert (planning.front, planning.replans) == (None, [])


def test_only_the_conflicting_change_of_a_saved_run_is_left_out(user, tiny, tmp_path):
    run = ig.Run(tiny, ig.PaperParams(generations=2), seed=1)
    run.finish()
    scenarios = [
        ig.Scenario(agents_out=["B"]),
        ig.Scenario(pinned=[("1", "B")], cancelled=["2"]),
        ig.Scenario(capacities={"A": 9}),
    ]
    ig.save_run(tmp_path / "run.igap", run, scenarios=scenarios)
    user.open(tmp_path / "run.igap")
    assert user.read_message().splitlines()[1:] == ["Task 1 must go to B"]
    listed = user.view.what_if.scenario.changes
    assert [listed.item(row).text() for row in range(listed.count())] == [
        "Agent B is out",
        "Task 2 is cancelled",
        "Agent A has capacity 9, not 5",
    ]
