"""The panel that fills the Plan tab until there is a plan."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton, QVBoxLayout, QWidget

from immunogap.language import tr
from immunogap_app.gui.state.search.runner import Playback
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.messages import plain_label


class NoPlanPanel(QWidget):
    """Says why there is no plan, and offers to start or stop a run."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._search, self._checks = workspace.search, workspace.checks
        self._store, self._compiler_wait = workspace.store, workspace.compiler_wait
        self.title, self.text = plain_label(bold=True, wrap=True), plain_label(wrap=True)
        self.run, self.remedies = QPushButton(), QPushButton(tr("See what would help"))
        column = QVBoxLayout(self)
        column.addStretch(2)
        for label in (self.title, self.text):
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
            column.addWidget(label)
        for button in (self.run, self.remedies):
            button.setMinimumSize(160, 34)
            column.addWidget(button, alignment=Qt.AlignmentFlag.AlignCenter)
        column.addStretch(3)
        self.run.clicked.connect(self._run_or_stop)
        self._compiler_wait.changed.connect(self.refresh)

    def refresh(self) -> None:
        """Suit the texts and the buttons to the state of the run."""
        search, findings = self._search, self._checks.sentences()
        title, text = tr("No plan yet"), tr("Run, to give each task to an agent.")
        action = tr("Run")
        if search.playback is Playback.RUNNING:
            title = self._compiler_wait.text_or(tr("Searching…"))
            text = tr("The best plan appears here when the run ends.")
            action = tr("Stop, and use the best so far") if self._store.value.best else tr("Stop")
        elif findings:
            title, text = tr("No plan"), findings[0]
        self.title.setText(title)
        self.text.setText(text)
        self.run.setText(action)
        self.remedies.setVisible(bool(findings))

    def _run_or_stop(self) -> None:
        if self._search.playback is Playback.RUNNING:
            self._search.stop()
        else:
            self._search.run_or_pause()
