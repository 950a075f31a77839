"""The steps that compare methods: the rivals, an experiment, and a method of one's own."""

from immunogap import Experiment, Run, configurations, load_run, read_method, save_run
from immunogap.locations import instances_folder
from immunogap.methods import METHODS
from immunogap_app.gui.compare.design_dialog import DesignDialog
from immunogap_app.gui.learn.search.method_actions import NewMethodDialog
from immunogap_app.gui.shell.self_test.user import User, require, require_equal
from immunogap_app.gui.widgets.fields import choose

_METHOD_WITH_A_SET = """\
def search(problem, rng):
    print("σ", end=" ")
    agents, tasks = problem.costs.shape
    names = {f"task {number}" for number in range(tasks)}
    while True:
        yield [int(name.split()[1]) % agents for name in names]
"""


def rivals(user: User) -> None:
    """Take each rival method through one generation."""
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
    """Run the default experiment, show every view of its results, and export one as LaTeX."""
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
    """Make a method from a template, edit its file, and check that the edited text is run."""

    def new_method() -> None:
        user.commands.methods.new.trigger()
        user.dialog(NewMethodDialog).accept_button.click()

    user.show(user.view.run)
    path = user.save(new_method, "mine.py", b"def search")
    path.write_bytes(path.read_bytes() + b"print('edited')\n")
    user.commands.step.trigger()
    user.wait(lambda: user.search.result and user.search.result.method == path.name)
    user.wait(lambda: "edited" in user.view.run.method_pane.output.toPlainText())
    _replay(user)


def _replay(user: User) -> None:
    """Check that a build keeps a set's order between processes, and can print any letter."""
    method, saved = user.folder / "names.py", user.folder / "names.igap"
    method.write_text(_METHOD_WITH_A_SET, encoding="utf-8")
    problem = user.workspace.document.problem
    run = Run(problem, read_method(method)(generations=1), seed=1)
    run.finish()
    save_run(saved, run)
    # Going on runs the method again in a new process, and fails if other plans come out.
    require_equal(load_run(saved).resume(generations=2).finish().generations, 2, "the generation")
    runner = user.workspace.experiments
    design = Experiment([problem], configurations(method, generations=1), [1])
    runner.define(lambda: design)
    user.wait(lambda: runner.experiment is design and runner.results and runner.results.trials)
    user.wait(lambda: not runner.running.busy)
