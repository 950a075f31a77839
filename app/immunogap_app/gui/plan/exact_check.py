"""The dialog that runs the exact solver on a finished search."""

from PySide6.QtWidgets import QProgressBar, QWidget

from immunogap.language import tr
from immunogap.planning.exact import DEFAULT_CHECK_SECONDS
from immunogap_app.gui.state.planning.result_checks import ResultChecks
from immunogap_app.gui.widgets.fields import whole_box
from immunogap_app.gui.widgets.form_dialog import FormDialog
from immunogap_app.gui.widgets.messages import plain_label


class ExactCheckDialog(FormDialog):
    """Asks for a time limit, and stays open until the check ends or is cancelled."""

    def __init__(self, parent: QWidget, checks: ResultChecks) -> None:
        super().__init__(parent, tr("Check with exact solver"), tr("Check"))
        self._checks = checks
        explanation = tr(
            "HiGHS starts from the best plan. It may prove that plan optimal, prove that no plan "
            "exists, tighten the bound, or find a better plan."
        )
        self.seconds = whole_box(1, 86_400, int(DEFAULT_CHECK_SECONDS), " s")
        self._progress = QProgressBar(maximum=0, textVisible=False)
        self.form.addRow(plain_label(explanation, wrap=True))
        self.form.addRow(tr("Time limit"), self.seconds)
        self.form.addRow(self._progress)
        self._progress.hide()
        self.setMinimumWidth(420)
        self.seconds.selectAll()
        checks.checking.busy_changed.connect(self._show_busy)

    def accept(self) -> None:
        self._checks.check(self.seconds.value())

    def reject(self) -> None:
        self._checks.cancel()
        super().reject()

    def _show_busy(self, busy: bool) -> None:
        if busy:
            self._progress.show()
            self.seconds.setEnabled(False)
            self.accept_button.setEnabled(False)
        else:
            super().accept()
