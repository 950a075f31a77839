"""A planner's day, on a sheet that is small enough to work out by hand.

A van takes two orders, and Itu and Jaú go together, so two vans are hired and a plan is a choice
of one for those orders and another for the rest.
"""

from PySide6.QtWidgets import QMenu

from immunogap import Plan
from immunogap.tables import Area, Role
from immunogap_app.gui.plan.importing.assistant_dialog import AssistantDialog
from immunogap_app.gui.plan.in_use.why_panel import APPLY_COLUMN
from immunogap_app.gui.shell.self_test.user import User, require, require_equal
from immunogap_app.gui.widgets.fields import choose

# The heading of the weights means nothing to the guess, so they are marked by hand.
_SHEET = """Order;Heft;North;South;East;Together
Itu;200;1;5;7;A
Jaú;200;6;2;4;A
Ely;200;9;2;4;
Rye;200;2;8;3;
Fixed cost;;10;10;30;
Capacity;;400;400;400;
"""
_RYE = 3
_BEST = 7 + 10 + 20  # North, then South
_RYE_ON_NORTH = _BEST - 8 + 2
_RYE_ON_EAST = _BEST - 8 + 3 + 30
_WITHOUT_NORTH = 7 + 7 + 40  # South, then East


def import_sheet(user: User) -> None:
    """Import the sheet with the assistant, and mark its weights by hand."""
    (path := user.folder / "orders.csv").write_text(_SHEET, encoding="cp1252")
    user.with_file(user.commands.importing.from_file, path)
    dialog = user.dialog(AssistantDialog)
    user.wait(lambda: not dialog.assistant.reading.busy)
    dialog.sheet.select(Area.parse("", "B2:B5"))
    dialog.role_bar.roles[Role.WEIGHTS].trigger()
    user.wait(lambda: not dialog.assistant.reading.busy)
    require(dialog.open_button.isEnabled(), f"it was not read: {dialog.assistant.shown.obstacle}")
    dialog.open_button.click()
    problem = user.loaded()
    require_equal(problem.tasks, ("Itu", "Jaú", "Ely", "Rye"), "the list of tasks")
    require_equal(problem.weights[0].tolist(), [200] * 4, "the list of weights")


def rules(user: User) -> None:
    """Run the enhanced method, which must prove the optimum and find the second best plan."""
    choose(user.window.parameters.method, "enhanced")
    user.show(user.view.run)
    result = user.run_to_end()
    require_equal(result.status, "optimal", "the status")
    require_equal([plan.objective for plan in result.plans[:2]], [_BEST, _BEST + 1], "the set")


def move_and_undo(user: User) -> None:
    """Adopt plans, move an order to a van that is full, and undo the move."""
    for row in (1, 0):
        user.view.run.table.selectRow(row)
        user.view.run.adopt.click()
        require_equal(_in_use(user).objective, _BEST + row, "the adopted plan's cost")
    user.show(page := user.view.plan)
    page.tree.choose(_RYE)
    page.hand.move.trigger()
    menu = user.dialog(QMenu)
    menu.actions()[0].trigger()  # the cheapest van comes first
    menu.close()
    require_equal(_in_use(user).objective, _RYE_ON_NORTH, "the cost after the move")
    require("North" in page.notices.faults.text(), "the overloaded van is not named")
    page.history.undo.trigger()
    require_equal(_in_use(user).objective, _BEST, "the cost after Undo")


def why(user: User) -> None:
    """Ask why an order is not on another van, and apply the chain of moves that puts it there."""
    page = user.view.plan
    page.tree.choose(_RYE)
    user.wait(lambda: not page.stream.busy)
    table, rows = page.why.table, page.why.table.rows_model
    agents = [rows.index(row, 0).data() for row in range(rows.rowCount())]
    require_equal(sorted(agents), ["East", "North"], "the list of other vans")
    table.selectRow(row := agents.index("East"))
    table.clicked.emit(rows.index(row, APPLY_COLUMN))
    plan = _in_use(user)
    require(plan.feasible and plan.assignment[_RYE] == 2, "the chain was not applied")
    require(plan.objective <= _RYE_ON_EAST, "the chain is dearer than the move alone")
    page.history.undo.trigger()


def contingency(user: User) -> None:
    """Check that every contingency is proved, and what it costs to lose a van."""
    user.show(page := user.view.contingency)
    user.wait(page.stop.isHidden)
    rows = page.table.rows_model.rows
    require(all(row.is_proved for row in rows), "a row was not proved")
    costs = [row.extra_cost for row in rows if "North" in row.description and row.kind == "out"]
    require_equal(costs, [_WITHOUT_NORTH - _BEST], "the extra cost without North")


def replan(user: User) -> None:
    """Take a van out on the What if tab, plan again, and adopt the answer."""
    page, planning = user.view.what_if, user.workspace.planning
    user.show(page)
    choose(page.scenario.kind, "out")
    page.scenario.agent.setCurrentText("North")
    page.scenario.add.click()
    page.seconds.setValue(1)
    page.replan.click()
    user.wait(lambda: planning.front is not None)
    require_equal([len(each.moves) for each in planning.front or []], [2, 4], "the list of moves")
    page.adopt.click()
    require_equal(_in_use(user).objective, _WITHOUT_NORTH, "the cost without North")


def _in_use(user: User) -> Plan:
    return user.wait(lambda: user.workspace.document.plan.in_use).plan
