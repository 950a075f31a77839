"""The base of the panels under the plan, each of which asks a question about it."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QVBoxLayout, QWidget

from immunogap import Plan
from immunogap.language import tr
from immunogap.problem import PlanInUse
from immunogap_app.gui.plan.in_use.answer_stream import AnswerStream
from immunogap_app.gui.state.document.plan_commands import change_plan
from immunogap_app.gui.state.document.step_titles import Title
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.messages import plain_label


class PlanTool(QWidget):
    """A title and a note, to which a subclass adds its view of the stream's answers."""

    previewed = Signal(object)
    """Gives a plan to draw against the one in use, or None."""

    def __init__(self, workspace: Workspace, stream: AnswerStream) -> None:
        super().__init__()
        self.store, self.stream = workspace.store, stream
        self._compiler_wait = workspace.compiler_wait
        self.title, self.note = plain_label(bold=True), plain_label(wrap=True)
        for label in (self.title, self.note):
            label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.top, self.column = QHBoxLayout(), QVBoxLayout(self)
        self.top.addWidget(self.title, stretch=1)
        self.column.setContentsMargins(0, 2, 0, 0)
        self.column.setSpacing(3)
        self.column.addLayout(self.top)
        self.column.addWidget(self.note)
        self.stream.changed.connect(self.refresh)
        self._compiler_wait.changed.connect(self.refresh)

    @property
    def asked(self) -> PlanInUse | None:
        """The plan in use while the stream's answers are this panel's, and otherwise None."""
        return self.store.value.plan.in_use if self.stream.asker is self else None

    def show_answers(self, in_use: PlanInUse) -> None:
        """Draw the answers that have come so far."""
        raise NotImplementedError

    def progress(self) -> str:
        """Return that the search goes on or why it was refused, and nothing once it is answered."""
        stream = self.stream
        return self._compiler_wait.text_or(tr("Searching…")) if stream.busy else stream.refusal

    def apply_plan(self, title: Title, plan: Plan) -> None:
        """Put a plan in use, as a step that can be undone."""
        if in_use := self.asked:
            self.store.do(title, change_plan(self.store.value, in_use.with_plan(plan)))

    def refresh(self) -> None:
        """Draw the stream's answers, if they are this panel's."""
        if self.asked:
            self.show_answers(self.asked)
