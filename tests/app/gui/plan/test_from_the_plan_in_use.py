"""Remedies, What if and Contingency, as they start from the plan in use and change it."""

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QApplication

import immunogap as ig
from immunogap.problem.matching import match_plan
from immunogap_app.gui.plan.what_if.addition_dialog import AdditionDialog
from immunogap_app.gui.widgets.fields import choose
from tests.support import read_csv

VANS = ig.Instance(
    [[1, 1, 9, 9], [5, 6, 2, 8], [7, 4, 4, 3]],
    [2, 2, 2, 2],
    [6, 4, 2],
    agents=["North", "South", "East"],
    tasks=["a", "b", "c", "d"],
)


def with_a_plan_and_no_run(user, page):
    user.set_problem(VANS)
    named = {"a": ["North"], "b": ["North"], "c": ["South"], "d": ["East"]}
    user.take_plan(match_plan(VANS, named))
    user.view.tabs.setCurrentWidget(page)
    return user.workspace.planning


def replan(user):
    user.workspace.planning.replan(None, 0.2)
    user.wait(lambda: not user.workspace.planning.replanning.busy)


def agents(user):
    return user.in_use.plan.agent_names(user.in_use.problem)


def row_of(page, text):
    return [row.description for row in page.table.rows_model.rows].index(text)


def test_a_plan_of_the_set_is_adopted(user):
    plans, page = user.run_to_end().plans, user.view.run
    user.click_row(page.table, 1)
    user.click(page.adopt)
    assert user.workspace.planning.case.in_use == plans[1]
    assert (page.adopt.text(), page.adopt.isEnabled()) == ("In use", False)


def test_a_problem_with_no_plan_is_mended_and_that_is_undone(user, tmp_path):
    user.set_problem(tight := VANS.replace(capacities=[2, 2, 3]))
    user.view.tabs.setCurrentWidget(user.view.run)
    user.run_to_end()
    panel = user.view.run.remedies
    user.wait(lambda: panel.buttons)
    more_room, _, export, adopt = panel.buttons
    assert user.view.plan_panel.title.text() == "Best partial plan (6)"
    user.will_choose(tmp_path / "partial.csv")
    user.click(export)
    assert len(read_csv(tmp_path / "partial.csv")) == 5
    user.click(adopt)
    assert agents(user)[2:] == ["South", "East"]
    assert agents(user).count(None) == 1
    user.click(more_room)
    assert user.wait_for_end().plans
    assert user.document.problem.capacities.tolist() == [2, 2, 4]
    user.store.undo()
    assert user.document.problem is tight


def test_a_replan_keeps_the_locks_and_the_next_disruption_counts_from_it(user):
    planning = with_a_plan_and_no_run(user, page := user.view.what_if)
    user.move([0], 1)
    user.lock(["a", "d"], True)
    planning.set_changes([ig.Scenario(agents_out=["East"])])
    assert (page.summary.text(), page.adopt.isEnabled()) == (
        "The plan in use does not hold.",
        False,
    )
    replan(user)
    user.click(page.adopt)
    assert agents(user) == ["South", "North", "South", "North"]
    assert (user.document.changes, user.in_use.locked) == ((), {"a"})
    assert user.document.problem.forbidden[2].all()
    planning.set_changes([ig.Scenario(cancelled=["d"])])
    assert (planning.answer.extra_cost, planning.answer.moves) == (-9, [])
    user.store.undo()
    assert user.document.problem is VANS


@pytest.mark.parametrize(("button", "tasks"), [(0, 4), (1, 3)])
def test_a_scenario_with_no_plan_is_mended(user, button, tasks):
    planning = with_a_plan_and_no_run(user, page := user.view.what_if)
    planning.set_changes([ig.Scenario(agents_out=["North"])])
    replan(user)
    assert page.holding.text().startswith("No plan exists.")
    page.seconds.setValue(1)
    user.click(page.remedies.buttons[button])
    user.wait(lambda: planning.front)
    user.click(page.adopt)
    assert user.in_use.plan.feasible
    assert len(agents(user)) == tasks
    assert "North" not in agents(user)


@pytest.mark.parametrize(
    "change",
    [ig.Scenario(agents_out=["North"]), ig.Scenario(forbidden=[("a", "North"), ("b", "North")])],
)
def test_after_a_remedy_the_extra_cost_counts_from_the_plan_as_it_was(user, change):
    planning = with_a_plan_and_no_run(user, user.view.what_if)
    user.set_problem(VANS.replace(forbidden=[[0, 0, 1, 1], [0] * 4, [0] * 4]))
    planning.set_changes([change])
    replan(user)
    planning.apply(planning.offer.remedies.choices(planning.case.changed)[0])
    replan(user)
    assert planning.answer.extra_cost == planning.answer.plan.objective - (1 + 1 + 2 + 3)


def test_a_penalty_is_shown_as_a_loss_of_profit(user):
    user.set_problem(problem := VANS.replace(sense="max", penalties=[None, None, None, 2]))
    user.take_plan(match_plan(problem, {"a": ["North"], "b": ["North"], "c": ["South"]}))
    user.view.tabs.setCurrentWidget(page := user.view.plan)
    assert page.tree.task_rows[3].text(2) == "-2"


def test_undoing_the_first_plan_leaves_the_best_of_a_later_run(user):
    with_a_plan_and_no_run(user, user.view.what_if)
    best = user.run_to_end().best
    user.store.undo()
    assert user.in_use.plan == best


def test_later_changes_name_what_a_scenario_adds_and_all_is_saved(user, tmp_path):
    with_a_plan_and_no_run(user, page := user.view.what_if)
    panel = page.scenario

    def add(kind, name):
        choose(panel.kind, kind)
        user.click(panel.add)
        dialog = user.dialog(AdditionDialog)
        user.qtbot.keyClicks(dialog.name, name)
        return dialog

    dialog = add("new_task", "e")
    dialog.table.item(1, 0).setText("cheap")
    user.click(dialog.accept_button)
    assert dialog.complaint.text() == "South, Cost: “cheap” is not a number."
    dialog.table.item(1, 0).setText("")
    user.click(dialog.accept_button)
    dialog = add("new_agent", "West")
    dialog.fields["Capacity"].setText("2")
    user.click(dialog.accept_button)
    choose(panel.kind, "pin")
    panel.task.setCurrentText("e")
    panel.agent.setCurrentText("West")
    user.click(panel.add)

    user.will_choose(tmp_path / "week.igap")
    user.commands.exporter.save_run()
    user.open(tmp_path / "week.igap")
    user.view.tabs.setCurrentWidget(page)
    listed = [panel.changes.item(row).text() for row in range(panel.changes.count())]
    assert listed == ["Agent West is new", "Task e is new", "Task e must go to West"]
    panel.changes.setCurrentRow(0)
    user.click(panel.remove)
    assert user.read_message() == "There is no agent “West”."
    replan(user)
    assert [page.found.moves.model().index(0, k).data() for k in range(3)] == ["e", "new", "West"]
    user.click(page.adopt)
    problem = user.document.problem
    assert (agents(user)[4], user.in_use.locked) == ("West", {"e"})
    assert (problem.capacities[3], problem.forbidden[1, 4]) == (2, True)


def test_the_table_fills_itself_and_a_fallback_is_adopted(user):
    with_a_plan_and_no_run(user, page := user.view.contingency)
    user.wait(lambda: page.stop.isHidden())
    assert page.summary.text() == "9 of 10 single disruptions have a fallback."
    assert page.table.model().index(0, 1).data() == "none exists"
    user.click_row(page.table, 0)
    assert "of capacity would do" in page.details.toPlainText()
    assert not page.adopt.isEnabled()
    assert all(row.is_proved for row in user.workspace.selection.plan_report().table)
    user.click_row(page.table, row_of(page, "Agent East is out"))
    user.click(page.adopt)
    assert agents(user) == ["North", "North", "South", "South"]
    assert not any("East" in row.description for row in page.table.rows_model.rows)


def test_the_table_is_searched_only_while_it_is_shown(user):
    with_a_plan_and_no_run(user, page := user.view.contingency)
    searching = user.workspace.planning.tables.searching
    assert searching.busy
    user.view.tabs.setCurrentWidget(user.view.run)
    assert not searching.busy
    user.view.tabs.setCurrentWidget(page)
    user.wait(lambda: page.stop.isHidden())
    assert all(row.is_proved for row in page.table.rows_model.rows)


def test_rows_stay_under_the_pointer_and_cancel_claims_nothing(user):
    with_a_plan_and_no_run(user, page := user.view.contingency)
    page.table.setAttribute(Qt.WidgetAttribute.WA_UnderMouse)
    user.click(page.stop)
    rows = page.table.rows_model
    order = [row.description for row in rows.rows]
    assert (page.stop.text(), rows.index(0, 1).data()) == ("Continue", "not searched")
    page.table.selectRow(1)
    user.click(page.stop)
    user.wait(lambda: page.stop.isHidden())
    assert [row.description for row in rows.rows] == order
    QApplication.sendEvent(page.table, QEvent(QEvent.Type.Leave))
    assert rows.rows[0].description == "Agent North is out" != order[0]
    assert page.table.current_row().description == order[1]


def test_contingency_explains_fallbacks_that_beat_a_plan_that_still_holds(user):
    user.set_problem(VANS)
    named = {"a": ["North"], "b": ["South"], "c": ["South"], "d": ["East"]}
    user.take_plan(match_plan(VANS, named))
    user.view.tabs.setCurrentWidget(page := user.view.contingency)
    user.wait(lambda: "not the best" in page.coverage.text() and not page.stop.isVisible())
    page.table.selectRow(row_of(page, "Agent North has capacity 4.8, not 6"))
    assert page.details.toPlainText().startswith("The plan still holds")
    for width, lines in ((1200, 1), (500, 2)):
        page.table.setFixedWidth(width)
        height = page.table.fontMetrics().height()
        user.wait(lambda n=lines, line=height: page.table.rowHeight(0) // line == n)
