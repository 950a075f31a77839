"""The steps that write every kind of file, and read it again where that can be done."""

import numpy as np
from PySide6.QtGui import QImage

from immunogap import load_run
from immunogap.formats.results import read_plan_file
from immunogap_app.gui.shell.exporting.dialogs import ExportPlansDialog
from immunogap_app.gui.shell.self_test.user import User, require, require_equal
from immunogap_app.gui.state.document.plan_commands import move_tasks


def export(user: User) -> None:
    """Export the plans, the history, the distances and a plot, and save the run."""

    def export_plans() -> None:
        commands.export_plans.trigger()
        user.dialog(ExportPlansDialog).accept_button.click()

    commands, result = user.commands, user.wait(lambda: user.search.result)
    user.show(user.view.run)
    reading = read_plan_file(user.save(export_plans, "plans.csv", b"Auditorium"), result.problem)
    require(reading.match.plan == result.best, "plans.csv starts with another plan")
    user.save(commands.export_history, "history.csv", b"diversity")
    user.save(commands.export_distances, "distances.csv", b"0")
    picture = user.view.run.affinity.actions()[0]
    user.save(picture, "plot.svg", b"<svg")
    require(not QImage(str(user.save(picture, "plot.png", b"PNG"))).isNull(), "plot.png is damaged")
    saved = load_run(user.save(commands.save_run, "run.igap", b"run.json"))
    require(saved.result.plans == result.plans, "run.igap holds other plans")


def problem_formats(user: User) -> None:
    """Save the problem in each format. Except for LP and MPS, saving reads it back and compares."""
    for suffix, content in {
        "xlsx": b"xl/workbook.xml",
        "csv": b"Auditorium",
        "json": b'"costs"',
        "lp": b"x_1_1",
        "mps": b"ENDATA",
    }.items():
        user.save(user.commands.save_problem, f"problem.{suffix}", content)


def matlab(user: User) -> None:
    """Open a compressed MATLAB file with a sparse table, and save it as OR-Library text."""
    import scipy.io  # imported here, so that a build without SciPy fails at this step
    import scipy.sparse

    costs, weights = np.array([[4.0, 1, 3], [2, 6, 5]]), np.array([[2.0, 0, 1], [1, 3, 2]])
    arrays = {"costs": costs, "weights": scipy.sparse.csc_array(weights), "capacities": [3, 3]}
    scipy.io.savemat(path := user.folder / "problem.mat", arrays, do_compression=True)
    problem = user.open(path)
    require_equal(problem.costs.tolist(), costs.tolist(), "the table of costs")
    require_equal(problem.weights.tolist(), weights.tolist(), "the table of weights")
    user.save(user.commands.save_problem, "problem.txt", b"4 1 3")  # it has no names to lose


def send_plan(user: User) -> None:
    """Export the plan as a PDF file and as a workbook, and open the workbook's plan again."""
    store = user.workspace.store
    user.show(user.view.plan)
    in_use = user.wait(lambda: store.value.plan.in_use)
    user.save(user.commands.export_pdf, "plan.pdf", b"%PDF")
    workbook = user.save(user.commands.export_report, "report.xlsx", b"xl/workbook.xml")
    other = (in_use.plan.assignment[0] + 1) % in_use.problem.agent_count
    store.update(move_tasks(store.value, [0], other))
    user.with_file(user.commands.open_plan, workbook)
    opened = store.value.plan.in_use
    require(opened and opened.plan == in_use.plan, "the workbook has another plan")
