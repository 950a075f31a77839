"""A planner's week, with the mouse and the keyboard."""

from PySide6.QtCore import Qt
from PySide6.QtPrintSupport import QPrintDialog

import immunogap as ig
from immunogap_app.gui.plan.in_use import options_panel
from immunogap_app.gui.plan.what_if.addition_dialog import AdditionDialog
from tests.app.gui.plan.test_plan_tab import answered, click_task
from tests.app.gui.shell.test_sending import page_count

MONDAY = """Order,Kg,North,South,East
Itu,200,1,5,7
Jaú,200,1,6,4
Ely,200,9,2,4
Rye,200,9,8,3
Max kg,,600,600,200
"""
TUESDAY = """Order,Kg,North,South
Rye,200,9,8
Ely,200,9,2
Itu,200,1,5
Hove,200,1,5
Bath,200,3,4
Max kg,,600,600
"""


def open_sheet(user, path, text):
    path.write_text(text, encoding="utf-8")
    user.open(path)
    user.wait(lambda: not user.workspace.library.recalling.busy)


def plan_of(user):
    current = user.in_use
    return dict(zip(current.problem.tasks, current.plan.agent_names(current.problem), strict=True))


def show(user, page):
    bar = user.view.tabs.tabBar()
    spot = bar.tabRect(user.view.tabs.indexOf(page)).center()
    user.qtbot.mouseClick(bar, Qt.MouseButton.LeftButton, pos=spot)


def replan_and_adopt(user):
    page = user.view.what_if
    page.seconds.setValue(page.seconds.minimum())
    user.click(page.replan)
    user.wait(lambda: user.workspace.planning.front)
    user.click(page.adopt)


def test_a_week(launch, tmp_path, monkeypatch):
    monkeypatch.setattr(options_panel, "SEARCH_SECONDS", 0.2)
    user = launch()
    keys = user.qtbot.keyClicks
    open_sheet(user, tmp_path / "monday.csv", MONDAY)
    user.configure(ig.EnhancedParams(plans=3), 1, 1)
    user.click(user.view.plan.no_plan.run)
    user.wait_for_end()
    assert plan_of(user) == {"Itu": "North", "Jaú": "North", "Ely": "South", "Rye": "East"}

    click_task(user, 0)
    user.qtbot.keyClick(user.view.plan.tree, Qt.Key.Key_Space)
    show(user, user.view.what_if)
    scenario = user.view.what_if.scenario
    scenario.agent.setCurrentText("East")
    user.click(scenario.add)
    replan_and_adopt(user)
    assert plan_of(user)["Rye"] == "South"

    for key in (Qt.Key.Key_End, Qt.Key.Key_Up):
        user.qtbot.keyClick(scenario.kind, key)
    user.click(scenario.add)
    dialog = user.dialog(AdditionDialog)
    keys(dialog.name, "Hove")
    user.click(dialog.accept_button)
    replan_and_adopt(user)
    assert (plan_of(user)["Hove"], user.in_use.plan.objective) == (
        "North",
        13,
    )

    user.will_choose(tmp_path / "week.igap")
    user.commands.exporter.save_run()
    assert user.window.close()

    user = launch()
    open_sheet(user, tmp_path / "tuesday.csv", TUESDAY)
    kept = {"Rye": "South", "Ely": "South", "Itu": "North", "Hove": "North"}
    assert plan_of(user) == kept | {"Bath": None}
    assert user.in_use.locked == {"Itu"}
    user.click(user.view.plan.repair)
    answered(user)
    user.click(user.view.plan.options.apply)
    assert plan_of(user) == kept | {"Bath": "North"}

    def print_to_file(dialog):
        dialog.printer().setOutputFileName(str(tmp_path / "plan.pdf"))
        return 1

    monkeypatch.setattr(QPrintDialog, "exec", print_to_file)
    user.window.activateWindow()
    user.wait(user.window.isActiveWindow)
    user.qtbot.keyClick(user.window, Qt.Key.Key_P, Qt.KeyboardModifier.ControlModifier)
    assert page_count(tmp_path / "plan.pdf") == 1 + 2
