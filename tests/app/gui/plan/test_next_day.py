"""Locks, absent agents and new tasks, when a plan meets a changed problem."""

from dataclasses import replace

import pytest
from PySide6.QtGui import QImage, QPainter

import immunogap as ig
from immunogap.formats.reports.plan_report import as_in_use
from immunogap.formats.reports.workbook import write_workbook
from immunogap.formats.results.plan_reading import read_plan_file
from immunogap.formats.results.plans_csv import LAYOUTS, write_plans
from immunogap.planning.explaining.alternatives import alternatives
from immunogap.problem.checking import evaluate
from immunogap.problem.in_use import adopt
from immunogap.runs.saving import unstarted, write_saved
from immunogap_app.gui.plan.what_if.addition_dialog import AdditionDialog
from immunogap_app.gui.shell.printing.plan_pages import PlanPages
from immunogap_app.gui.widgets.bipartite.view import BipartiteView
from tests.app.gui.plan import test_plan_tab
from tests.app.gui.plan.test_plan_tab import (
    BEST,
    COSTS,
    ORDERS,
    answered,
    click_task,
    open_problem,
    vans,
)

planner = test_plan_tab.planner
TUESDAY = vans("Tuesday", [*ORDERS, "e"], [[*row, 3] for row in COSTS])


def monday():
    return adopt(problem := vans(), evaluate(problem, BEST)[0])


def drawn_texts(user, problem, plans, width):
    texts = []

    class Recorder(QPainter):
        def drawText(self, *arguments):
            texts.append(arguments[-1])

    view = BipartiteView(user.workspace.theme, problem)
    user.qtbot.addWidget(view)
    view.resize(width, 500)
    view.show()
    view.show_plans(problem, plans)
    painter = Recorder(image := QImage(width, 500, QImage.Format.Format_RGB32))
    view.drawing().paint(painter)
    painter.end()
    del image
    return texts


def test_the_window_keeps_the_locks_of_an_opened_plan(planner, tmp_path):
    in_use, path = monday().with_locks("b", True), tmp_path / "old.igap"
    saved = unstarted(in_use.problem, ig.EnhancedParams(), 1, None, [])
    write_saved(path, replace(saved, in_use=in_use))
    planner.will_choose(path)
    planner.commands.open_plan.trigger()
    assert planner.in_use.locked == {"b"}
    reading = read_plan_file(path, TUESDAY.replace(tasks=list("ABCDE")))
    assert "Its locks are not kept: B." in reading.sentences()
    assert "locks" not in " ".join(reading.sentences(keeps_locks=True))
    click_task(planner, 1)
    assert planner.view.plan.why.title.text() == "Why? b is locked with <b>Ann"


def test_an_agent_reads_out_until_it_is_announced_back(planner, tmp_path):
    planner.adopt(planner.in_use.plan, ig.Scenario(agents_out=["Cy"]))
    row = planner.view.plan.tree.agent_rows[2]
    assert (row.text(0), row.text(1)) == ("Cy  (out)", "")
    assert "out" in drawn_texts(planner, planner.in_use.problem, [planner.in_use.plan], 500)
    pages = PlanPages(planner.workspace.in_use_report())
    assert [title for title, _ in pages.sections()] == ["<b>Ann", "Bob & Co"]
    assert ["Cy", "out"] in [row.cells[:2] for row in pages.summary(10)]
    larger = ig.Scenario(new_agents={"Di": {"like": "Cy"}}).apply(TUESDAY)
    planner.update(is_edited=False)
    open_problem(planner, larger, tmp_path)
    assert planner.document.plan.news()[-2:] == [
        "New agents: Di.",
        "Agents that were out and are back: Cy.",
    ]


def test_every_way_from_a_broken_plan_repairs_it():
    ways = [option.way for option in alternatives(monday().carried_to(TUESDAY)[0], 0)]
    assert [way.plan.feasible for way in ways] == [True, True]


def test_placing_a_new_task_is_no_move(planner, tmp_path):
    page = planner.view.plan
    open_problem(planner, TUESDAY, tmp_path)
    click_task(planner, 4)
    answered(planner)
    assert "each row also repairs it" in page.why.note.text()
    links = [page.why.table.model().index(row, 4).data() for row in range(3)]
    assert links == ["Place 1, move 1", "Place 1, move 1", "Place 1"]
    planner.click(page.repair)
    answered(planner)
    assert page.options.options[0].across == 0
    assert page.options.note.text().endswith("tasks that move: 0  ·  new tasks placed: 1")
    assert page.options.found.moves.model().index(0, 1).data() == "new"


@pytest.mark.parametrize("width", [340, 420, 600])
def test_a_preview_shows_whole_figures(user, width):
    limit = ig.Limit("Weight (kg)", [[325, 325, 120, 400]] * 3, least=300, most=1200)
    problem = ig.Instance(COSTS, limits=[limit])
    texts = drawn_texts(user, problem, evaluate(problem, [BEST, (0, 0, 0, 1)]), width)
    assert "650 → 770 / 300–1200" in texts


def test_an_exported_new_task_reads_back_as_new(tmp_path):
    in_use = monday().moved(0, -1).carried_to(TUESDAY)[0]
    for layout in LAYOUTS:
        write_plans(tmp_path / f"{layout}.csv", TUESDAY, {None: in_use.plan}, layout)
    write_workbook(tmp_path / "plan.xlsx", as_in_use(in_use, None), 0.2)
    for name in ("solutions.csv", "assignments.csv", "plan.xlsx"):
        match = read_plan_file(tmp_path / name, TUESDAY).match
        assert match.plan.assignment == (-1, 0, 1, 1, -1)
        assert (match.new_tasks, match.gone_agents) == (["e"], [])


def test_a_new_task_has_one_weight_if_the_agents_share_theirs(user):
    added = []
    dialog = AdditionDialog(user.window, vans(), True, added.append)
    assert dialog.table.columnCount() == 1
    dialog.name.setText("e")
    dialog.fields["Weight"].setText("2")
    dialog.accept()
    assert added[0].apply(vans()).weights[:, -1].tolist() == [2, 2, 2]
    uneven = AdditionDialog(user.window, vans().replace(weights=COSTS), True, added.append)
    assert (uneven.table.columnCount(), uneven.fields) == (2, {})
