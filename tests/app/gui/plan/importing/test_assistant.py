import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QFileDialog, QPlainTextEdit, QPushButton

import immunogap as ig
from immunogap.tables.mapping import Note, Role
from immunogap.tables.sheet import Area
from immunogap_app.gui.compare.design_dialog import DesignDialog
from immunogap_app.gui.plan.importing.assistant_dialog import AssistantDialog
from immunogap_app.gui.widgets.fields import choose
from tests.support import INPUTS

SHEETS = INPUTS / "sheets"
NO_CAPACITIES = "Task,Agent,Cost\na,Ann,1\na,Bob,2\nb,Ann,3\nb,Bob,5\n"
GRID = "Task,Ann,Bob,Hours\na,1,2,3\nb,3,5,4\nc,2,2,1\nCapacity,5,6,\n"


@pytest.fixture
def imported(user, table, assistant_of):
    def start(text):
        user.will_choose(table(text))
        user.commands.importing.from_file.trigger()
        return assistant_of(user)

    return start


def notes(user):
    return "\n".join(line.sentence for line in user.view.notes.lines)


def follow(lines, title):
    line = next(line for line in lines if title in line.links)
    line.linkActivated.emit(str(list(line.links).index(title)))


def test_a_typed_capacity_is_remembered_named_and_forgotten(user, table, assistant_of):
    user.open(table(NO_CAPACITIES))
    helper = assistant_of(user)
    assert not helper.can_open
    assert "No capacities" in helper.says
    capacity = helper.dialog.typed.fields[Role.MOST]
    helper.type(capacity, "two")
    assert not helper.can_open
    assert "not a number" in helper.says
    helper.type(capacity, "2")
    assert helper.open().capacities.tolist() == [2, 2]
    assert user.view.notes.isHidden()

    user.open(table(NO_CAPACITIES + "c,Ann,1\nc,Cy,1\n", "next-week.csv"))
    assert user.document.problem.capacities.tolist() == [2, 2, 2]
    assert "remembered" in notes(user)
    assert "Capacity (most) = 2" in notes(user)
    follow(user.view.notes.lines, "Forget it")
    assert "No capacities" in assistant_of(user).says


def test_a_remembered_mapping_that_fails_shows_the_cell(user, table, imported, assistant_of):
    imported(GRID).open()
    user.open(table(GRID.replace("b,3,5", "b,3,<b>5"), "next-week.csv"))
    helper = assistant_of(user)
    assert not helper.can_open
    assert helper.dialog.sheet.fault == Area.parse("", "C3")
    assert "&lt;b&gt;5" in helper.dialog.summary.lines[0].text()
    follow(helper.dialog.summary.lines, "Show C3")
    assert helper.dialog.sheet.selected_areas() == [Area.parse("", "C3")]


def test_a_damaged_remembered_mapping_gives_a_new_guess(user, table, imported, assistant_of):
    imported(GRID).open()
    path = table(GRID)
    next(path.parent.glob("user-data/mappings/*.json")).write_text("{")
    user.open(path)
    helper = assistant_of(user)
    assert "does not fit" in helper.says
    assert helper.open().capacities.tolist() == [5, 6]


def test_a_sheet_is_marked_from_nothing_by_whole_columns_and_keys(user, imported):
    helper = imported("Job,Who,P,Q\na,Ann,1,4\na,Bob,2,5\nb,Ann,3,6\nb,Bob,5,7\nTotal,,11,22\n")
    sheet = helper.dialog.sheet
    helper.select("A1:D5")
    helper.do(helper.dialog.role_bar.clear)
    helper.dialog.activateWindow()
    user.wait(sheet.hasFocus)
    for column, key in enumerate("1243"):
        sheet.selectColumn(column)
        user.qtbot.keyClick(sheet, key)
        helper.wait()
    helper.type(helper.dialog.typed.fields[Role.MOST], "9")
    helper.choose("As I have marked")
    problem = helper.open()
    assert (problem.tasks, problem.agents) == (("a", "b"), ("Ann", "Bob"))
    assert problem.costs.tolist() == [[4, 6], [5, 7]]
    assert problem.weights.tolist() == [[1, 3], [2, 5]]


def test_transpose_and_undo(imported):
    helper = imported(NO_CAPACITIES)
    helper.type(helper.dialog.typed.fields[Role.MOST], "2")
    helper.do(helper.dialog.transpose)
    assert "Agents: a, b" in helper.says
    helper.do(helper.dialog.undo)
    assert "Agents: Ann, Bob" in helper.says
    helper.do(helper.dialog.undo)
    assert helper.dialog.typed.fields[Role.MOST].text() == ""
    assert not helper.can_open


def test_clearing_a_typed_capacity_brings_back_the_file_s(imported):
    helper = imported(GRID)
    for text, shown in (("40", "40; 40"), ("", "5; 6")):
        helper.type(helper.dialog.typed.fields[Role.MOST], text)
        assert f"Capacities: {shown}" in helper.says


def test_units_are_set_for_a_range(imported):
    helper = imported(GRID)
    ranges = helper.dialog.ranges
    for role, unit in ((Role.WEIGHTS, "min"), (Role.MOST, "h")):
        ranges.list.setCurrentRow([each.role for each in ranges.ranges].index(role))
        choose(ranges.unit, unit)
        ranges.unit.activated.emit(0)
        helper.wait()
    problem = helper.open()
    assert problem.capacities[0] / problem.weights[0, 0] == pytest.approx(100)


def test_costs_are_made_rates(imported):
    helper = imported(GRID)
    ranges = helper.dialog.ranges
    ranges.list.setCurrentRow([each.role for each in ranges.ranges].index(Role.COSTS))
    choose(ranges.per, "h")
    ranges.per.activated.emit(0)
    helper.wait()
    assert "multiplied" in helper.says
    assert helper.open().costs.tolist() == [[3, 12, 2], [6, 20, 2]]


def test_typing_does_not_answer_a_question(user, assistant_of):
    user.open(SHEETS / "payload-kg-capacity-m3.xlsx")
    helper = assistant_of(user)
    helper.type(helper.dialog.typed.fields[Role.PENALTIES], "50")
    assert not helper.can_open
    helper.choose("Payload")
    assert set(helper.open().penalties) == {50}


def test_a_saved_mapping_serves_the_library_and_loads_again(user, imported, tmp_path):
    helper = imported(NO_CAPACITIES)
    helper.type(helper.dialog.typed.fields[Role.MOST], "3")
    user.will_choose(tmp_path / "mine.json")
    helper.click(helper.dialog.save)
    (problem,) = ig.read_instances(tmp_path / "week.csv", mapping=tmp_path / "mine.json")
    assert problem.capacities.tolist() == [3, 3]
    helper.do(helper.dialog.again)
    assert not helper.can_open
    helper.click(helper.dialog.load)
    assert helper.open().capacities.tolist() == [3, 3]


def test_a_mapping_that_would_read_otherwise_next_time_is_not_remembered(user, imported, tmp_path):
    helper = imported("Task,Ann,Bob\na,1,2\nb,3,5\nTotal,4,7\nCapacity,5,6\n")
    helper.select("A4:C4")
    helper.do(helper.dialog.role_bar.clear)
    helper.mark("A2:A4", Role.TASKS)
    helper.mark("B2:C4", Role.COSTS)
    assert helper.open().tasks == ("a", "b", "Total")
    assert "not remembered" in notes(user)
    assert not list(tmp_path.glob("user-data/mappings/*"))


def test_a_pasted_block_goes_through_the_guess(user, assistant_of):
    QGuiApplication.clipboard().setText(GRID.replace(",", "\t").replace("\n", "\r\n"))
    user.window.activateWindow()
    user.window.library_panel.tree.setFocus()
    user.wait(user.window.isActiveWindow)
    user.qtbot.keyClick(user.window.library_panel.tree, "v", Qt.KeyboardModifier.ControlModifier)
    problem = assistant_of(user).open()
    assert (problem.agents, problem.tasks) == (("Ann", "Bob"), ("a", "b", "c"))
    assert user.document.is_edited


def test_an_empty_clipboard_gets_a_message(user):
    QGuiApplication.clipboard().clear()
    user.commands.importing.paste.trigger()
    assert "no table to paste" in user.read_message()


def test_notes_stay_until_dismissed_and_lead_to_the_assistant(user, assistant_of):
    assert user.view.notes.isHidden()
    user.open(SHEETS / "total-row.csv")
    user.step_to(1)
    assert user.view.notes.isVisible()
    user.click(user.view.notes.assist)
    helper = assistant_of(user)
    assert "Total" in helper.says
    helper.dialog.reject()
    user.click(user.view.notes.dismiss)
    assert user.view.notes.isHidden()
    user.commands.importing.review.trigger()
    assert user.dialog(AssistantDialog).isVisible()


def test_a_recognised_sense_is_settled_from_its_note(user, public_data):
    user.open(public_data / "orlib" / "gap1.txt")
    assert user.document.problem.sense == "max"
    assert "--sense" not in notes(user)
    assert user.view.notes.assist.isHidden()
    follow(user.view.notes.lines, "Minimise instead")
    user.wait_for_loading()
    assert user.document.problem.sense == "min"
    assert user.view.notes.isHidden()


@pytest.mark.parametrize("name", ["marked.txt", "marked.csv"])
def test_a_forbidden_value_is_settled_from_its_note(user, table, name):
    text = "2 2\n3 9999\n4 5\n1 1\n1 1\n2 2\n" if ".txt" in name else GRID.replace("3,5", "3,9999")
    user.open(table(text, name))
    follow(user.view.notes.lines, "Treat 9999 as forbidden")
    user.wait_for_loading()
    assert user.document.problem.forbidden.sum() == 1
    assert user.view.notes.isHidden()


def test_the_files_of_an_experiment_show_their_notes(user, monkeypatch):
    path = SHEETS / "total-row.csv"
    monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_: ([str(path)], ""))
    user.view.experiments.design.click()
    dialog = user.dialog(DesignDialog)
    next(b for b in dialog.findChildren(QPushButton) if b.text() == "Add files…").click()
    user.wait(dialog.notes.isVisible)
    assert "total-row.csv: “Total”" in dialog.notes.toPlainText()


def test_warnings_while_defining_an_experiment_become_notes(user, recwarn):
    def make():
        problems = ig.read_instances(SHEETS / "total-row.csv")
        return ig.Experiment(problems, ig.configurations("paper", generations=[1]), [1])

    runner = user.workspace.experiments
    runner.start_or_stop = lambda: None
    runner.define(make)
    user.wait(lambda: runner.experiment)
    assert "Total" in notes(user)
    assert not recwarn


def test_many_notes_are_listed_on_request(user):
    user.update(source_notes=tuple(Note(f"<i>note {n}") for n in range(9)))
    assert len(user.view.notes.lines) == 3
    user.click(user.view.notes.more)
    assert user.dialog(QPlainTextEdit).toPlainText().count("<i>note") == 9


def test_a_second_limit_is_marked_by_its_weights_and_capacity(imported):
    helper = imported(
        "Task,Agent,Cost,Weight,Capacity,Foo,Bar\n"
        "a,Ann,1,1,5,2,7\na,Bob,2,1,6,3,8\nb,Ann,3,2,5,4,7\nb,Bob,5,2,6,1,8\n"
    )
    helper.select("F1:G5")
    helper.do(helper.dialog.role_bar.clear)
    helper.mark("F1:F5", Role.WEIGHTS)
    assert not helper.can_open
    helper.mark("G1:G5", Role.MOST)
    (limit,) = helper.open().limits
    assert (limit.name, list(limit.most)) == ("Foo", [7, 8])


@pytest.mark.parametrize("language", ["en", "pt_BR"])
def test_it_fits_a_small_screen(launch, assistant_of, language):
    user = launch(language)
    user.open(SHEETS / "payload-kg-capacity-m3.xlsx")
    size = assistant_of(user).dialog.minimumSizeHint()
    assert size.width() <= 1008
    assert size.height() <= 700


def test_a_row_taken_for_a_task_is_marked_as_capacities_beside_a_column_of_groups(imported):
    helper = imported("Task,Ann,Bob,Together\na,1,2,x\nb,3,5,x\nc,2,2,\nPlate,2,3,\n")
    helper.mark("B5:C5", Role.MOST)
    problem = helper.open()
    assert (problem.tasks, len(problem.together)) == (("a", "b", "c"), 1)
