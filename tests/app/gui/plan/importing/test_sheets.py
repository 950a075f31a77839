"""Each sample file, opened in the window, gives its problem or the right refusal."""

from PySide6.QtWidgets import QDialog

from immunogap_app.gui.plan.importing.assistant_dialog import AssistantDialog
from immunogap_app.gui.widgets.reading_question import ReadingQuestion
from tests.support import INPUTS, optimum, read_csv

SHEETS = INPUTS / "sheets"
CASES = read_csv(SHEETS / "expected.csv")[1:]


def test_the_files_that_read(user):
    strip = user.view.notes
    for name, arguments, expected, says, _ in (case for case in CASES if case[2] != "error"):
        user.open(SHEETS / name)
        assert user.document.source.name == name
        if "--forbidden-value" in arguments:
            strip.lines[0].linkActivated.emit("0")
            user.wait_for_loading()
        wanted = None if expected == "infeasible" else float(expected)
        assert optimum(user.document.problem) == wanted, name
        assert says in " ".join(line.sentence for line in strip.lines), name
        assert strip.isVisible() == bool(user.document.source_notes), name


def test_the_files_that_do_not(user, assistant_of):
    before = user.document.problem
    for name, _, _, says, _ in (case for case in CASES if case[2] == "error"):
        user.open(SHEETS / name)
        dialog = user.dialog(QDialog)
        if name.endswith((".csv", ".xlsx", ".ods")):
            assert isinstance(dialog, AssistantDialog), name
            helper = assistant_of(user)
            assert not helper.can_open, name
            text = " ".join([helper.says, *(each.text() for each in dialog.summary.choices)])
        else:
            text = "" if isinstance(dialog, ReadingQuestion) else dialog.text()
        assert says in text, name
        dialog.reject()
    assert user.document.problem is before
