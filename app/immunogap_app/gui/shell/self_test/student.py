"""A first lesson: the paper's method on a shipped problem, shown on a projector."""

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMessageBox, QSpinBox

from immunogap.locations import instances_folder
from immunogap_app.gui.plan.exact_check import ExactCheckDialog
from immunogap_app.gui.shell.manual import ManualDialog
from immunogap_app.gui.shell.self_test.user import User, require, require_equal
from immunogap_app.gui.state.search.runner import PACES
from immunogap_app.gui.widgets.fields import choose

SEARCH_TAB = {"en": "Search", "pt_BR": "Busca"}


def load(user: User) -> None:
    """Check the language and the manual, and open a shipped workbook."""
    title = user.view.tabs.tabText(user.view.tabs.indexOf(user.view.run))
    require_equal(title, SEARCH_TAB[user.language], "the tab's title")
    user.commands.manual.trigger()
    manual = user.dialog(ManualDialog)
    require("ImmunoGAP" in manual.browser.toPlainText(), "the manual is empty")
    manual.close()
    problem = user.open(instances_folder() / "examples" / "classes-to-rooms.xlsx")
    require_equal(problem.agents[0], "Auditorium", "the first room")


def step(user: User) -> None:
    """Step through one generation of the paper's method, and look inside the next."""
    choose(user.window.parameters.method, "paper")
    user.commands.step.trigger()
    user.commands.step.trigger()
    user.wait(lambda: user.search.result and user.search.result.generations == 1)
    user.show(user.view.step_inside)
    user.wait(lambda: user.view.step_inside.slides)


def run(user: User) -> None:
    """Run to the end at full speed, and wait for the set to be drawn."""
    user.show(user.view.whole_set)
    user.window.toolbar.speed.setValue(len(PACES) - 1)
    generations = user.window.parameters.forms["paper"].fields["generations"]
    assert isinstance(generations, QSpinBox)
    user.commands.reset.trigger()
    generations.setValue(50)
    require(len(user.run_to_end().plans) > 2, "too few solutions were found")
    user.wait(lambda: len(user.view.whole_set.plots[0].figures.plans) > 2)


def check(user: User) -> None:
    """Check the result with the exact solver, which must prove it optimal."""
    user.commands.check.trigger()
    user.dialog(ExactCheckDialog).accept_button.click()
    user.dialog(QMessageBox).accept()
    require_equal(user.search.result and user.search.result.status, "optimal", "the status")


def fold_panels(user: User) -> None:
    """Fold and unfold both side panels."""
    window, view = user.window, user.view
    for fold, panel in ((window.side_fold, window.parameters), (view.plan_fold, view.plan_panel)):
        for _ in range(2):  # the screen's size decides whether it is open at first
            was_open = panel.isVisible()
            fold.click()
            require(panel.isVisible() != was_open, f"“{fold.accessibleName()}” did not fold")


def text_size(user: User) -> None:
    """Make the text larger, and then bring back its usual size."""

    def size_after(keys: str) -> float:
        actions = user.window.menuBar().findChildren(QAction)
        next(each for each in actions if QKeySequence(keys) in each.shortcuts()).trigger()
        return user.wait(lambda: user.view.facts.font().pointSizeF())

    usual = user.view.facts.font().pointSizeF()
    require(size_after("Ctrl++") > usual, "the text did not grow")
    require_equal(size_after("Ctrl+0"), usual, "the text's size")
