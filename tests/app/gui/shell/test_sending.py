import re
import threading
import time

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QProgressDialog, QPushButton
from python_calamine import CalamineWorkbook

import immunogap as ig
from immunogap.formats.reports.plan_report import as_in_use
from immunogap.formats.reports.workbook import write_workbook
from immunogap.formats.results.plan_reading import read_plan_file
from immunogap.problem.checking import evaluate
from immunogap.problem.in_use import adopt
from immunogap_app.gui.shell.exporting.dialogs import ExportPlansDialog, WhichPlanDialog
from immunogap_app.gui.shell.printing import output
from immunogap_app.gui.shell.printing.output import write_pdf
from immunogap_app.gui.shell.printing.page_layout import PageLayout
from immunogap_app.gui.shell.printing.plan_pages import PlanPages
from immunogap_app.gui.state.preferences.localisation import use_language
from tests.support import read_csv


def page_count(path):
    return len(re.findall(rb"/Type /Page\b", path.read_bytes()))


def plan_report_of(problem, agents):
    return as_in_use(adopt(problem, evaluate(problem, agents)[0]), None)


def open_plan(user, tmp_path, problem, text):
    ig.write_instance(tmp_path / "today.json", problem)
    user.open(tmp_path / "today.json")
    (tmp_path / "old.csv").write_text(text)
    user.will_choose(tmp_path / "old.csv")
    user.commands.open_plan.trigger()


def test_a_broken_plan_opens_and_goes_out_without_a_run(user, tmp_path, ruled, monkeypatch):
    open_plan(user, tmp_path, ruled, "a,A\nb,A\nc,A\nd,B\nd,C\nz,B\n")
    told = user.read_message()
    assert "gone: z" in told
    assert "kept apart" in told
    assert user.in_use.plan.assignment == (0, 0, 0, 1, 2)

    user.move([2], 1)
    user.will_choose(tmp_path / "plan.csv")
    user.commands.export_plans.trigger()
    dialog = user.dialog(ExportPlansDialog)
    assert dialog.scope.currentText() == "The plan in use (63), which breaks rules"
    user.click(dialog.accept_button)
    assert read_csv(tmp_path / "plan.csv")[1] == ["", "63", "A", "A", "B", "B", "C"]

    user.will_choose(tmp_path / "plan.xlsx")
    user.commands.export_report.trigger()
    book = CalamineWorkbook.from_path(tmp_path / "plan.xlsx")
    assert book.sheet_names == ["Summary", "Plan", "Limits", "Changes"]
    assert book.get_sheet_by_name("Summary").to_python()[1][0] == "Broken rule"
    assert book.get_sheet_by_name("Changes").to_python()[1:] == [["c", "A", "B"]]

    def print_two_pages(dialog):
        dialog.printer().setOutputFileName(str(tmp_path / "printed.pdf"))
        dialog.printer().setFromTo(2, 3)
        return 1

    monkeypatch.setattr(QPrintDialog, "exec", print_two_pages)
    user.commands.print_plan.trigger()
    assert page_count(tmp_path / "printed.pdf") == 2


def test_a_file_that_is_no_plan_changes_nothing(user, tmp_path, ruled):
    open_plan(user, tmp_path, ruled, "x1,y\nx2,y\n")
    assert "none of the problem's tasks" in user.read_message()
    assert not user.commands.print_plan.isEnabled()


def test_with_another_plan_on_show_the_plan_in_use_is_offered_first(user, tmp_path):
    result = user.run_to_end()
    user.adopt(result.plans[1])
    user.workspace.selection.choose([result.plans[2]])
    user.will_choose(tmp_path / "plan.xlsx")
    user.commands.export_report.trigger()
    user.click(user.dialog(WhichPlanDialog).accept_button)
    plan = read_plan_file(tmp_path / "plan.xlsx", result.problem).match.plan
    assert plan == result.plans[1]


def test_the_summary_keeps_to_one_page_and_a_long_list_runs_on(qapp, tmp_path):
    problem = ig.Instance([[1] * 60] * 70, capacities=[60] * 70)
    write_pdf(tmp_path / "plan.pdf", plan_report_of(problem, [0] * 60))
    assert page_count(tmp_path / "plan.pdf") == 1 + 2 + 69


def texts_by_page(problem, agents, height=900):
    layout = PageLayout(height)
    sections = PlanPages(plan_report_of(problem, agents)).sections()
    pages = [page for _, rows in sections for page in layout.pages(rows)]
    assert all(sum(box.height for box in page) <= height for page in pages)
    return [["".join(box.lines[0]) for box in page if box.lines[0]] for page in pages]


def test_names_stay_text(qapp):
    task, agent = "<img src=x> & <b>co</b>", "</td><h1>Van"
    problem = ig.Instance([[1]], limits=[ig.Limit("<i>kg", most=0)], tasks=[task], agents=[agent])
    (page,) = texts_by_page(problem, [0])
    assert [page.count(name) for name in (task, agent, "<i>kg")] == [1, 1, 1]


def test_a_long_list_repeats_its_head_and_loses_no_letter(qapp):
    tasks = [*(f"Order-{number}" for number in range(150)), "🚚x" * 2000]
    pages = texts_by_page(ig.Instance([[1] * 151], capacities=[151], tasks=tasks), [0] * 151)
    assert len(pages) > 4
    assert all(page[0] == "Task" for page in pages[1:])
    listed = [text for page in pages for text in page[page.index("Task") + 1 :]]
    assert "".join(listed) == "".join(tasks)


@pytest.mark.parametrize(
    ("order", "collate", "numbers"),
    [
        ("FirstPageFirst", True, [2, 3, 2, 3]),
        ("LastPageFirst", True, [3, 2, 3, 2]),
        ("LastPageFirst", False, [3, 3, 2, 2]),
    ],
)
def test_printing_follows_the_order_and_the_copies(
    qapp, tmp_path, ruled, monkeypatch, order, collate, numbers
):
    printer, footers = QPrinter(), []
    printer.setOutputFileName(str(tmp_path / "printed.pdf"))
    printer.setFromTo(2, 3)
    printer.setPageOrder(QPrinter.PageOrder[order])
    printer.setCopyCount(2)
    printer.setCollateCopies(collate)
    monkeypatch.setattr(output, "_paint_footer", lambda *parts: footers.append(parts[-1]))
    output.paint_pages(printer, plan_report_of(ruled, [0, 0, 1, 0, 1]))
    assert footers == [f"Page {number} of 4" for number in numbers]


def test_the_window_answers_while_a_pdf_is_written_and_cancel_keeps_the_old_file(
    user, tmp_path, monkeypatch
):
    user.step_to(1)
    user.press(user.commands.stop)
    user.wait_for_end()
    (path := tmp_path / "plan.pdf").write_text("old")
    user.will_choose(path)
    pressed = threading.Event()
    monkeypatch.setattr(output, "_paint_footer", lambda *_: pressed.wait(60) and time.sleep(0.05))

    def cancel():
        user.click(user.dialog(QProgressDialog).findChild(QPushButton))
        pressed.set()

    QTimer.singleShot(0, cancel)
    user.commands.export_pdf.trigger()
    assert pressed.is_set()
    assert path.read_text() == "old"


def test_a_portuguese_workbook_opens_in_any_language(launch, tmp_path, ruled):
    launch("pt_BR")
    problem = ruled.replace(penalties=[None, None, 9, None])
    plan_report = plan_report_of(problem, [0, 0, -1, 0, 1])
    write_workbook(tmp_path / "plano.xlsx", plan_report, 0.2)
    use_language("en")
    reading = read_plan_file(tmp_path / "plano.xlsx", problem)
    assert (reading.match.plan, reading.notes) == (plan_report.plan, [])
    assert reading.match.sentences() == []
