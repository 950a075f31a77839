"""The questions that guard the user's work when the window opens and when it closes."""

from functools import partial

from PySide6.QtWidgets import QMessageBox, QWidget

from immunogap.language import tr
from immunogap_app.gui.shell.exporting.exporter import Exporter
from immunogap_app.gui.state.document.document import Document
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.messages import confirm_discard

_Button = QMessageBox.StandardButton


def offer_recovery(window: QWidget, workspace: Workspace) -> None:
    """Ask whether to restore the work that a crash left. Every answer keeps the copies."""
    if not (copies := workspace.recovery.abandoned()):
        return
    question = tr(
        "ImmunoGAP did not close properly last time. Restore the unsaved work?\n\n"
        "No puts it under File > Earlier runs. Cancel asks again next time."
    )
    if len(copies) > 1:
        question += "\n\n" + tr(
            "There are {count} copies. Yes opens the latest, and puts the rest under Earlier runs.",
            count=len(copies),
        )
    choices = _Button.Yes | _Button.No | _Button.Cancel
    answer = QMessageBox.question(window, "ImmunoGAP", question, choices, _Button.Yes)
    if answer not in (_Button.Yes, _Button.No):
        return
    kept = workspace.earlier_runs.kept
    taken = [kept.take_in(path) for path in copies]
    workspace.earlier_runs.changed.emit()
    if answer == _Button.Yes:
        workspace.library.reopen(list(dict.fromkeys([*taken, *kept.listed()])))


def keep_work(window: QWidget, workspace: Workspace, exporter: Exporter) -> bool:
    """Keep the work for next time, ask about any that fails, and return whether to close."""
    failures = workspace.earlier_runs.keep_for_next_time()
    rescued: list[Document] = []

    def rescue(work: Document) -> bool:
        if exporter.save_work(work):
            rescued.append(work)
        return work in rescued

    for work, error in failures:
        question = tr(
            "This work could not be kept for next time:\n{title}\n\n{cause}\n\n"
            "Save it somewhere else?",
            title=work.title,
            cause=error,
        )
        if not confirm_discard(window, partial(rescue, work), question):
            return False
    if len(rescued) == len(failures):
        workspace.recovery.discard()
    return True
