import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QMenu

import immunogap as ig
from immunogap.problem.matching import match_plan
from immunogap_app.gui.plan.in_use import options_panel
from immunogap_app.gui.plan.in_use.why_panel import APPLY_COLUMN

Key, CTRL, LEFT = Qt.Key, Qt.KeyboardModifier.ControlModifier, Qt.MouseButton.LeftButton
VANS, ORDERS = ["<b>Ann", "Bob & Co", "Cy"], ["a", "b", "c", "d"]
COSTS = [[1, 1, 5, 9], [4, 6, 1, 1], [9, 9, 9, 9]]
BEST = (0, 0, 1, 1)


def vans(name="Monday", tasks=ORDERS, costs=COSTS):
    weights = [[1] * len(tasks)] * 3
    return ig.Instance(costs, weights, [2, 2, 2], agents=VANS, tasks=tasks, name=name)


def open_problem(user, problem, folder):
    path = folder / f"{problem.name}.json"
    ig.write_instance(path, problem)
    user.open(path)
    user.wait(lambda: not user.workspace.library.recalling.busy)


def assignment(user):
    return user.in_use.plan.assignment


def spot(tree, row):
    tree.scrollToItem(row)
    return tree.visualItemRect(row).center()


def drag(user, view, start, end):
    user.qtbot.mousePress(view.viewport(), LEFT, pos=start)
    user.qtbot.mouseMove(view.viewport(), end)
    user.qtbot.mouseRelease(view.viewport(), LEFT, pos=end)


def click_task(user, place):
    tree = user.view.plan.tree
    user.qtbot.mouseClick(tree.viewport(), LEFT, pos=spot(tree, tree.task_rows[place]))


def answered(user):
    user.wait(lambda: not user.view.plan.stream.busy)


@pytest.fixture
def planner(user, tmp_path, monkeypatch):
    monkeypatch.setattr(options_panel, "SEARCH_SECONDS", 0.2)
    open_problem(user, vans(), tmp_path)
    named = {task: [VANS[agent]] for task, agent in zip(ORDERS, BEST, strict=True)}
    user.take_plan(match_plan(user.document.problem, named))
    user.window.activateWindow()
    user.wait(user.window.isActiveWindow)
    return user


def test_a_named_problem_opens_on_the_plan_which_follows_runs_until_it_is_changed(user, tmp_path):
    page = user.view.plan
    assert user.view.tabs.currentWidget() is user.view.run
    open_problem(user, vans(), tmp_path)
    assert page.no_plan.isVisible()
    user.configure(ig.EnhancedParams(plans=1), 1, 0.2)
    user.click(page.no_plan.run)
    user.wait_for_end()
    assert (assignment(user), user.document.plan.own) == (BEST, None)
    assert "optimal" in page.notices.headline.text()
    user.move([0], 2)
    user.run_to_end()
    assert assignment(user) == (2, 0, 1, 1)
    assert "optimal" not in page.notices.headline.text()
    page.notices.lines[-1].links["Adopt it"]()
    assert assignment(user) == BEST


def test_dragging_shows_the_cost_and_the_broken_rule_and_can_be_undone(planner):
    page, tree = planner.view.plan, planner.view.plan.tree
    drag(planner, tree, spot(tree, tree.task_rows[0]), spot(tree, tree.agent_rows[1]))
    assert assignment(planner) == (1, 0, 1, 1)
    assert "7 (+3 after moving a)" in page.notices.headline.text()
    assert page.notices.faults.text() == "Bob & Co is 1 over capacity."
    assert planner.view.plan_panel.view.plans[0].assignment == (1, 0, 1, 1)
    assert page.history.undo.text() == "Undo moving a"
    planner.qtbot.keyClick(tree, Key.Key_Z, CTRL)
    assert assignment(planner) == BEST
    planner.qtbot.keyClick(tree, Key.Key_Y, CTRL)
    assert assignment(planner) == (1, 0, 1, 1)


def test_a_task_can_be_dragged_in_the_bipartite_view(planner):
    view = planner.view.plan_panel.view
    drawing, heights = view.drawing(), range(view.viewport().height())
    tasks = [QPoint(20, y) for y in heights if drawing.task_at(QPoint(20, y)) == 3]
    x = view.viewport().width() - 30
    agents = [QPoint(x, y) for y in heights if drawing.agent_at(QPoint(x, y)) == 2]
    drag(planner, view, tasks[len(tasks) // 2], agents[len(agents) // 2])
    assert assignment(planner) == (0, 0, 1, 2)


def test_the_keyboard_finds_moves_and_locks_and_repair_keeps_the_lock(planner):
    page, keys = planner.view.plan, planner.qtbot.keyClick
    planner.qtbot.keyClicks(page.search_box, "D")
    assert [place for place, row in page.tree.task_rows.items() if not row.isHidden()] == [3]
    keys(page.search_box, Key.Key_Return)
    keys(page.tree, Key.Key_Space)
    keys(page.tree, Key.Key_Return)
    menu = planner.dialog(QMenu)
    keys(menu, Key.Key_Down)
    keys(menu, Key.Key_Return)
    assert assignment(planner) == (0, 0, 1, 0)
    planner.click(page.repair)
    answered(planner)
    assert [move[:3] for move in page.options.found.moves.rows_model.rows] == [("a", *VANS[:2])]
    planner.click(page.options.apply)
    assert assignment(planner) == (1, 0, 1, 0)
    assert page.tree.task_rows[0].text(3) == VANS[0]


def test_repair_says_that_a_lock_on_a_forbidden_pair_gives_way(planner):
    page = planner.view.plan
    planner.lock(["a", "c"], True)
    planner.change_problem(ig.Scenario(forbidden=[("a", 0)]).apply(planner.in_use.problem))
    told = "takes their locks off: a."
    assert told in page.notices.lines[0].sentence
    assert told in planner.workspace.planning.case.in_use_text()
    planner.click(page.repair)
    answered(planner)
    assert "locked among them: a" in page.options.note.text()
    planner.click(page.options.apply)
    assert (assignment(planner), planner.in_use.locked) == ((2, 0, 1, 1), {"c"})


def test_a_repair_that_the_locks_prevent_says_so(planner):
    page = planner.view.plan
    planner.move([2], 0)
    planner.lock(["a", "b", "c"], True)
    planner.click(page.repair)
    answered(planner)
    assert page.options.note.text().endswith("Taking some off may be enough.")
    assert not page.options.apply.isEnabled()


def test_a_task_that_is_locked_without_an_agent_stays_left_out(planner):
    page = planner.view.plan
    planner.change_problem(planner.in_use.problem.replace(penalties=[50, 50, None, None]))
    planner.move([0, 1], -1)
    planner.lock(["a"], True)
    planner.click(page.improve)
    answered(planner)
    assert {option.answer.plan.assignment for option in page.options.options} == {(-1, 0, 1, 1)}
    question = planner.workspace.planning.case
    assert question.locked.problem.forbidden[:, 0].all()


def test_why_lists_every_agent_and_one_click_applies_its_chain(planner):
    table = planner.view.plan.why.table
    click_task(planner, 0)
    answered(planner)
    texts = [[table.model().index(row, c).data() for c in range(5)] for row in range(2)]
    assert texts == [
        ["Bob & Co", "4", "+7", "Bob & Co would be 1 over capacity.", "Apply 2 moves"],
        ["Cy", "9", "+8", "it fits", "Move"],
    ]
    link = table.visualRect(table.model().index(0, APPLY_COLUMN)).center()
    planner.qtbot.mouseClick(table.viewport(), LEFT, pos=link)
    assert assignment(planner) == (1, 0, 0, 1)


def test_improve_even_out_and_more_capacity(planner):
    page = planner.view.plan
    planner.click(page.improve)
    answered(planner)
    assert "No better plan" in page.options.note.text()
    assert not page.options.apply.isEnabled()
    planner.move([0], 2)
    for button in (page.even_out, page.improve):
        planner.click(button)
        answered(planner)
        assert page.options.options[-1].answer.plan.assignment == BEST
    planner.click(page.options.apply)
    assert assignment(planner) == BEST
    planner.click(page.capacity)
    answered(planner)
    assert [row.saving for row in page.worth.table.rows_model.rows] == [0, 0, 0]


def test_a_search_of_the_list_folds_no_agent_of_the_next_problem(planner):
    page = planner.view.plan
    page.search_box.setText("no such task")
    planner.change_problem(planner.document.problem.replace(penalties=[50, 50, None, None]))
    assert page.search_box.text() == ""
    assert all(row.isExpanded() for row in page.tree.agent_rows.values())


def test_undo_brings_back_the_problem_run_and_scenario(planner):
    workspace = planner.workspace
    planner.configure(ig.EnhancedParams(plans=1), 1, 0.2)
    problem, result = planner.document.problem, planner.run_to_end()
    scenario = ig.Scenario(agents_out=[VANS[0]])
    workspace.planning.set_changes([scenario])
    planner.adopt(ig.replan(result, scenario, time_limit=0.1)[-1].plan, scenario)
    adopted = planner.in_use
    assert planner.document.problem.forbidden[0].all()
    assert (planner.document.changes, len(workspace.earlier_runs.works)) == ((), 1)
    planner.store.undo()
    assert planner.document.problem is problem
    assert planner.search.result.plans == result.plans
    assert (assignment(planner), len(planner.document.changes)) == (BEST, 1)
    assert not planner.document.is_edited
    assert [work.plan.own for work in workspace.earlier_runs.works] == [adopted]
    planner.store.redo()
    assert planner.in_use is adopted
    assert planner.document.is_edited


def test_the_plan_passes_to_the_next_day_also_after_closing(planner, launch, tmp_path):
    planner.lock(["a"], True)
    tuesday = vans("Tuesday", ["e", "c", "b", "a"], [row[::-1] for row in COSTS])
    planner.window.close()
    for user in (launch(), planner):
        user.window.show()
        open_problem(user, tuesday, tmp_path)
        assert assignment(user) == (-1, 1, 0, 0)
        assert user.in_use.locked == {"a"}
        news = user.view.plan.notices.lines[0].sentence
        assert all(part in news for part in ("“Monday.json”", "no agent yet: e.", "gone: d."))


def test_an_unrelated_problem_does_not_inherit_the_plan_which_can_be_brought_back(
    planner, tmp_path
):
    open_problem(planner, vans("Other", ["w", "x", "y", "z"]), tmp_path)
    assert planner.in_use is None
    for _ in range(12):
        planner.workspace.earlier_runs.put(planner.document)
    planner.workspace.bring_back(planner.workspace.earlier_runs.works[-1])
    assert assignment(planner) == BEST


def test_numbered_problems_share_a_plan_only_if_their_costs_agree(user):
    library = user.workspace.library
    problem = user.document.problem
    user.take_plan(match_plan(problem, {task: ["1"] for task in problem.tasks}))
    library.take_edited(problem.replace(capacities=problem.capacities + 1), saved=True)
    assert set(assignment(user)) == {0}
    library.take_edited(problem.replace(costs=problem.costs[::-1, ::-1]), saved=True)
    assert user.in_use is None


def test_the_plan_survives_saving_a_crash_and_a_change_of_language(planner, tmp_path):
    workspace = planner.workspace
    planner.move([0], 2)
    workspace.recovery.write()
    planner.wait(lambda: not workspace.recovery.writing.busy)
    assert ig.load_run(workspace.recovery.path).in_use.plan.assignment == (2, 0, 1, 1)
    planner.will_choose(tmp_path / "week.igap")
    planner.commands.save_run.trigger()
    planner.wait((tmp_path / "week.igap").exists)
    planner.switch_language("pt_BR")
    assert planner.view.plan.history.undo.text() == "Desfazer mover a"
    planner.view.plan.history.undo.trigger()
    assert assignment(planner) == BEST
    planner.open(tmp_path / "week.igap")
    assert assignment(planner) == (2, 0, 1, 1)
