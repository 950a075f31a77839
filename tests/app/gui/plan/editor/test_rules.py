import math

import pytest
from PySide6.QtWidgets import QFileDialog

import immunogap as ig
from immunogap.problem.digest import differing_fields
from immunogap.tables.pasted import parse_pasted
from immunogap_app.gui.plan.editor.dialog import EditorDialog
from immunogap_app.gui.plan.editor.draft import Draft
from immunogap_app.gui.plan.editor.groups_view import GroupDialog
from immunogap_app.gui.plan.editor.limit_dialog import LimitDialog


def test_a_draft_keeps_every_rule(ruled):
    for problem in (ruled, ruled.replace(weights=[1, 2, 3, 4], capacities=[9, 9, 9])):
        assert differing_fields(Draft.of(problem).problem(), problem) == set()


def test_rules_follow_tasks_that_are_removed_or_pasted_in_another_order(ruled):
    problem = Draft.of(ruled).without("tasks", {0}).problem()
    assert (problem.together, problem.apart, problem.needs.tolist()) == ((), ((0, 1),), [1, 1, 2])
    block = parse_pasted("\td\tc\tb\ta\nA\t1\t2\t3\t4\n", None)
    problem = Draft.of(ruled).with_block("costs", 0, 0, block).problem()
    assert problem.tasks == ("d", "d", "c", "b", "a")
    assert (problem.together, problem.apart) == (((2, 3),), ((1, 2),))
    assert problem.limits[0].weights[0].tolist() == [1, 1, 4, 3, 2]


def test_pins_have_no_tab_but_follow_their_tasks_and_agents(ruled):
    draft = Draft.of(ruled.replace(pinned=[("a", "A"), ("c", "B"), ("d", "C")]))
    assert draft.problem().pinned == ((0, 0), (2, 1), (3, 2))
    draft = draft.without("tasks", {0}).without("agents", {1}).renamed("tasks", 2, ["z"])
    assert draft.problem().pinned == ((2, 1),)


def test_a_new_agent_shares_a_common_rule_and_is_asked_for_the_rest(ruled):
    draft = Draft.of(ruled).grown("agents", 4).with_cells("fixed_costs", (3, 0), 5)
    assert draft.tables["ends", "stops"][3].tolist() == [2, math.inf]
    with pytest.raises(ig.InputError, match="“kg”: Enter the least and the most of agent 4"):
        draft.problem()
    problem = draft.with_cells(("ends", "kg"), (3, 1), math.nan).problem()
    assert problem.limits[0].most.tolist() == [6, 7, 8, math.inf]


def test_rules_are_added_changed_and_removed_with_undo(user, tiny, monkeypatch):
    user.set_problem(tiny)
    user.press(user.commands.edit)
    editor = user.dialog(EditorDialog)
    assert editor.tabs.count() == 4

    def enter(row, column, text):
        model = editor.view.model()
        assert model.setData(model.index(row, column), text)

    for action, name in ((editor.rules.add_limit, "x"), (editor.rules.change_limit, "stops")):
        action.trigger()
        dialog = user.dialog(LimitDialog)
        dialog.name.setText(name)
        dialog.accept()
        enter(0, name == "x", "2")
    editor.rules.add_table["needs"].trigger()
    enter(3, 0, "2")
    editor.rules.add_apart.trigger()
    dialog = user.dialog(GroupDialog)
    for task in (0, 2):
        dialog.tasks.item(task).setCheckState(dialog.tasks.item(task).checkState().Checked)
    dialog.accept()
    assert not editor.paste.isEnabled()
    editor.rules.remove.trigger()
    assert editor.tabs.count() == 6
    editor.undo.trigger()

    offered = []
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *a: offered.append(a[3]) or ("", ""))
    editor.save_button.click()
    assert offered[0].startswith("Excel workbook")
    editor.use_button.click()
    problem = user.document.problem
    (limit,) = problem.limits
    assert (limit.name, limit.least[0], limit.most[0]) == ("stops", 2, 2)
    assert (problem.apart, problem.needs.tolist()) == (((0, 2),), [1, 1, 1, 2])
