import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QInputDialog, QMessageBox

import immunogap as ig
from immunogap_app.gui.plan.editor.dialog import EditorDialog
from immunogap_app.gui.plan.importing.assistant_dialog import AssistantDialog
from immunogap_app.gui.plan.importing.new_problem import NewProblemDialog
from immunogap_app.gui.widgets.fields import choose
from immunogap_app.gui.widgets.reading_question import ReadingQuestion
from tests.support import INPUTS


@pytest.fixture
def editor(user, tiny, monkeypatch):
    answer(monkeypatch, "Discard")
    user.set_problem(tiny)
    user.press(user.commands.edit)
    yield user.dialog(EditorDialog)
    user.update(is_edited=False)


def answer(monkeypatch, button):
    monkeypatch.setattr(QMessageBox, "warning", lambda *_: QMessageBox.StandardButton[button])


def select(editor, row, column):
    index = editor.view.model().index(row, column)
    editor.view.setCurrentIndex(index)
    return index


def paste(editor, tab, row, column, text):
    editor.tabs.setCurrentIndex(tab)
    select(editor, row, column)
    QGuiApplication.clipboard().setText(text)
    editor.paste.trigger()


def test_edits_reach_the_problem_and_a_file(user, editor, monkeypatch, tmp_path):
    editor.view.model().setData(select(editor, 0, 0), "2,5")
    select(editor, 1, 0)
    editor.forbid.trigger()
    monkeypatch.setattr(QInputDialog, "getText", lambda *_, **__: ("=Van", True))
    editor.view.rename("agents")
    select(editor, 0, 3)
    editor.view.remove("tasks")
    user.will_choose(tmp_path / "mine.xlsx")
    user.click(editor.save_button)
    user.click(editor.use_button)
    for problem in (user.document.problem, *ig.read_instances(tmp_path / "mine.xlsx")):
        assert (problem.agents, problem.task_count) == (("A", "=Van", "C"), 3)
        assert (problem.costs[0, 0], problem.forbidden[1, 0]) == (2.5, True)
    assert not user.document.is_edited


def test_a_paste_grows_the_tables_and_is_one_step_to_undo(user, editor):
    paste(editor, 0, 2, 3, "[7 8; 9 10]")
    assert editor.store.value.tables["costs"][2:, 3:].tolist() == [[7, 8], [9, 10]]
    editor.undo.trigger()
    assert editor.store.value.tables["weights"].shape == (3, 4)
    editor.redo.trigger()
    user.click(editor.use_button)
    assert "Task 5 has a cost on agent C, but no weight" in user.read_message()
    paste(editor, 1, 2, 3, "1\t1\n1\t1\n")
    paste(editor, 2, 0, 0, "5\t5\t4\t9")
    user.click(editor.use_button)
    assert user.document.problem.capacities.tolist() == [5, 5, 4, 9]


def test_a_bad_cell_is_refused(user, editor):
    assert not editor.view.model().setData(select(editor, 0, 0), "lots")
    assert "found “lots”" in user.read_message()
    assert editor.store.history.isClean()


def test_edits_are_not_lost_without_asking(user, editor, monkeypatch):
    editor.view.model().setData(select(editor, 0, 0), "9")
    answer(monkeypatch, "Cancel")
    editor.reject()
    assert editor.isVisible()
    user.click(editor.use_button)
    user.open(INPUTS / "tabs.txt")
    assert not user.window.close()
    assert user.document.problem.costs[0, 0] == 9
    answer(monkeypatch, "Discard")
    user.open(INPUTS / "tabs.txt")
    assert user.document.problem.name == "tabs.txt"


def start_new(user, kind):
    user.press(user.commands.new)
    dialog = user.dialog(NewProblemDialog)
    choose(dialog.kind, kind)
    user.click(dialog.accept_button)
    return user.dialog(EditorDialog)


def test_a_blank_problem_is_filled_by_pasting(user):
    editor = start_new(user, "blank")
    paste(editor, 0, 0, 0, "\tAnn\tBob\r\nWash\t1\t2\r\nDry\t3\t4\r\nFold\t5\t6\r\n")
    question = user.dialog(ReadingQuestion)
    choose(question.boxes[0], "columns")
    question.accept()
    assert "2 agents and 3 tasks" in editor.notice.text()
    paste(editor, 1, 0, 0, "[1 1 1; 1 1 1]")
    paste(editor, 2, 0, 0, "2\n2")
    user.click(editor.use_button)
    assert user.document.problem.costs.tolist() == [[1, 3, 5], [2, 4, 6]]
    assert user.document.is_edited


def test_a_template_is_a_copy_with_its_rules(user):
    user.click(start_new(user, "vans-to-hire.json").use_button)
    assert user.document.problem.name == "Copy of Vans to hire"
    assert user.document.problem.fixed_costs.any()


def test_transposing_says_what_was_cleared_and_can_be_undone(editor, tiny):
    editor.transpose.trigger()
    assert editor.store.value.names["agents"] == tiny.tasks
    assert editor.notice.isVisible() and "cleared: Capacities." in editor.notice.text()
    editor.undo.trigger()
    assert not editor.notice.isVisible()
    assert editor.store.value.problem().capacities.tolist() == tiny.capacities.tolist()


def test_edits_outlive_the_opening_of_another_problem(user, editor, monkeypatch):
    editor.view.model().setData(select(editor, 0, 0), "9")
    user.press(user.commands.edit)
    assert not editor.isModal() and user.window.findChildren(EditorDialog) == [editor]
    user.open(INPUTS / "tabs.txt")
    user.update(is_edited=True)
    answer(monkeypatch, "Cancel")
    user.click(editor.use_button)
    assert editor.isVisible() and user.document.problem.name == "tabs.txt"
    user.update(is_edited=False)
    assert not user.window.close()
    user.click(editor.use_button)
    assert user.document.problem.costs[0, 0] == 9


def test_edits_and_their_undoing_outlive_a_change_of_language(user, editor, tiny):
    editor.view.model().setData(select(editor, 0, 0), "9")
    user.switch_language("pt_BR")
    editor = user.dialog(EditorDialog)
    assert editor.store.value.tables["costs"][0, 0] == 9
    editor.undo.trigger()
    assert editor.store.value.tables["costs"][0, 0] == tiny.costs[0, 0]


def test_a_table_that_the_guess_cannot_read_goes_to_the_assistant(user, editor):
    editor.view.model().setData(select(editor, 0, 0), "9")
    paste(editor, 0, 0, 0, "Job\tVan\tCost\nWash\tRed\t1\nDry\tRed\t2\nWash\tBlue\t3\n")
    user.dialog(AssistantDialog).reject()
    assert "capacities" in editor.notice.text()
    assert editor.isVisible() and editor.store.value.tables["costs"][0, 0] == 9


def test_enter_moves_down_as_in_a_spreadsheet(user, editor):
    view = editor.view
    select(editor, 0, 1)
    for digit in "78":
        user.qtbot.keyClick(view, digit)
        user.qtbot.keyClick(view.indexWidget(view.currentIndex()), Qt.Key.Key_Return)
        user.wait(lambda: view.state() != view.State.EditingState)
    assert [view.model().index(row, 1).data() for row in (0, 1)] == ["7", "8"]
    select(editor, 0, 0)
    user.qtbot.keyClick(view, Qt.Key.Key_Return)
    assert view.currentIndex().row() == 1
    assert editor.isVisible() and editor.windowType() == Qt.WindowType.Dialog


def test_a_new_problem_starts_at_its_size(user):
    user.press(user.commands.new)
    dialog = user.dialog(NewProblemDialog)
    assert dialog.focusWidget() is dialog.agents
