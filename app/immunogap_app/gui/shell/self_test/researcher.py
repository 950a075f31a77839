"""Comparing methods: the rivals, an experiment with its statistics, and a method of one's own."""

from immunogap.locations import instances_folder
from immunogap.toolkit.methods import METHODS
from immunogap_app.gui.experiments.design_dialog import DesignDialog
from immunogap_app.gui.search.method_actions import NewMethodDialog
from immunogap_app.gui.shell.self_test.user import User, require, require_equal
from immunogap_app.gui.widgets.fields import choose


def rivals(user: User) -> None:
    user.open(instances_folder() / "paper-sizes" / "paper-5x15.txt")
    user.show(user.view.run)
    for name in [name for name in METHODS if name not in ("paper", "enhanced")]:
        choose(user.window.parameters.method, name)
        user.commands.step.trigger()
        user.commands.step.trigger()
        user.wait(lambda: user.search.result and user.search.result.generations == 1)
        result = user.wait(lambda: user.search.result)
        require_equal(result.method, name, "the method")
        require(result.plans, f"{name} found no plan")
        user.commands.reset.trigger()


def experiment(user: User) -> None:
    page, results = user.view.experiments, user.view.experiments.results
    choose(user.window.parameters.method, "paper")
    user.show(page)
    page.design.click()
    design = user.dialog(DesignDialog)
    design.runs.setValue(2)
    design.accept_button.click()
    user.wait(lambda: page.bar.value() == 4 and "p = " in results.verdict.text())
    for place in filter(results.views.isTabVisible, range(results.views.count())):
        results.views.setCurrentIndex(place)  # each works out its own statistics
        user.wait(lambda: not results.analysing.busy)
    user.save(results.export.click, "runs.tex", b"\\begin{tabular}")


def own_method(user: User) -> None:
    def new_method() -> None:
        user.commands.methods.new.trigger()
        user.dialog(NewMethodDialog).accept_button.click()

    user.show(user.view.run)
    path = user.save(new_method, "mine.py", b"def search")
    path.write_bytes(path.read_bytes() + b"print('edited')\n")
    user.commands.step.trigger()
    user.wait(lambda: user.search.result and user.search.result.method == path.name)
    user.wait(lambda: "edited" in user.view.run.method_pane.output.toPlainText())
