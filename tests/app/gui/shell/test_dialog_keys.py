"""Typing goes to a dialog's first field, and Enter to the button that does its job."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QDialog,
    QDialogButtonBox,
    QMessageBox,
    QPushButton,
)

import immunogap as ig
from immunogap.errors import AmbiguousInput
from immunogap_app.gui.compare.design_dialog import DesignDialog
from immunogap_app.gui.learn.search.method_actions import NewMethodDialog
from immunogap_app.gui.learn.search.run_notes import RunNotesDialog
from immunogap_app.gui.plan.editor.draft import Draft
from immunogap_app.gui.plan.editor.draft_store import DraftStore
from immunogap_app.gui.plan.editor.groups_view import GroupDialog
from immunogap_app.gui.plan.editor.limit_dialog import LimitDialog
from immunogap_app.gui.plan.exact_check import ExactCheckDialog
from immunogap_app.gui.plan.importing.new_problem import NewProblemDialog
from immunogap_app.gui.plan.what_if.addition_dialog import AdditionDialog
from immunogap_app.gui.shell.exporting.dialogs import ExportPlansDialog, WhichPlanDialog
from immunogap_app.gui.widgets.form_dialog import FormDialog
from immunogap_app.gui.widgets.reading_question import ReadingQuestion
from tests.support import INPUTS


def focused(user, dialog):
    dialog.activateWindow()
    user.wait(lambda: QApplication.activeWindow() is dialog)
    return QApplication.focusWidget()


def test_a_name_with_a_space_is_typed_at_once_and_kept_by_enter(user):
    user.step_to(1)
    user.commands.run_notes.trigger()
    dialog = user.dialog(RunNotesDialog)
    user.qtbot.keyClicks(focused(user, dialog), "Ana Silva")
    user.qtbot.keyClick(QApplication.focusWidget(), Qt.Key.Key_Return)
    assert user.document.run_name == "Ana Silva"


def test_every_form_starts_in_a_field_and_has_its_default_button(user, ruled):
    window, workspace, drafts = user.window, user.workspace, DraftStore(Draft.of(ruled))
    plan = ig.Plan(1, (0,), (1,))
    arguments = {
        AdditionDialog: (ruled, True, print),
        DesignDialog: (workspace,),
        ExactCheckDialog: (workspace.checks,),
        ExportPlansDialog: ({"all": "All"}, False),
        GroupDialog: (drafts, "apart", 0),
        LimitDialog: (drafts, None),
        NewMethodDialog: (),
        NewProblemDialog: (workspace.library,),
        ReadingQuestion: (AmbiguousInput("?", "use", {"Which": {"a": "A"}}), print),
        RunNotesDialog: (workspace.store,),
        WhichPlanDialog: (plan, plan),
    }
    assert set(arguments) == set(FormDialog.__subclasses__())
    for kind, given in arguments.items():
        (dialog := kind(window, *given)).open()
        assert not isinstance(focused(user, dialog), QAbstractButton | None), kind
        defaults = [each for each in dialog.findChildren(QPushButton) if each.isDefault()]
        assert defaults == [dialog.accept_button], kind
        while not isinstance(QApplication.focusWidget().parent(), QDialogButtonBox):
            dialog.focusNextChild()
        assert QApplication.focusWidget() is dialog.accept_button, kind
        dialog.reject()


@pytest.mark.parametrize(
    "show",
    [
        lambda user: user.commands.edit.trigger(),
        lambda user: user.commands.manual.trigger(),
        lambda user: user.workspace.library.import_table(INPUTS / "pairs.csv"),
    ],
    ids=["editor", "manual", "assistant"],
)
def test_space_and_enter_close_no_larger_dialog(user, show):
    show(user)
    dialog = user.dialog(QDialog)
    for key in (Qt.Key.Key_Return, Qt.Key.Key_Space):
        user.qtbot.keyClick(focused(user, dialog), key)
    assert dialog.isVisible()


@pytest.mark.parametrize("key", [Qt.Key.Key_Return, Qt.Key.Key_Escape])
def test_an_unexpected_error_is_dismissed_by_a_key_and_copies_nothing(user, key):
    QApplication.clipboard().setText("mine")
    user.workspace.report(RuntimeError("unforeseen"))
    box = user.dialog(QMessageBox)
    user.qtbot.keyClick(focused(user, box), key)
    user.wait(lambda: not any(each.isVisible() for each in user.window.findChildren(QMessageBox)))
    assert QApplication.clipboard().text() == "mine"
