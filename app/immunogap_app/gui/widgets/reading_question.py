"""Asks the user to choose when a file or a pasted block can be read in several ways."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from immunogap.errors import AmbiguousInput
from immunogap.language import tr
from immunogap_app.gui.widgets.fields import choice_box
from immunogap_app.gui.widgets.form_dialog import FormDialog
from immunogap_app.gui.widgets.messages import plain_label


class ReadingQuestion(FormDialog):
    """Has a list for each question, and gives `answered` the choice, or a tuple of several."""

    def __init__(
        self, parent: QWidget, doubt: AmbiguousInput, answered: Callable[[object], None]
    ) -> None:
        super().__init__(parent, tr("How should this be read?"), tr("Read"))
        self._answered = answered
        self.form.addRow(plain_label(str(doubt), wrap=True))
        self.boxes = [choice_box(choices) for choices in doubt.questions.values()]
        for title, box in zip(doubt.questions, self.boxes, strict=True):
            self.form.addRow(title, box)
        self.setMinimumWidth(440)

    def accept(self) -> None:
        answers = tuple(box.currentData() for box in self.boxes)
        super().accept()
        self._answered(answers if len(answers) > 1 else answers[0])
