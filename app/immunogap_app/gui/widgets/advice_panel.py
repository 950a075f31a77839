"""The remedies, each with its Apply button, and the best partial plan."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QGridLayout, QPushButton, QWidget

from immunogap.language import tr
from immunogap_app.gui.state.advice import Advice
from immunogap_app.gui.widgets.linked_text import empty
from immunogap_app.gui.widgets.messages import plain_label


class AdvicePanel(QWidget):
    apply_wanted = Signal(object)
    """With the remedy."""
    adopt_wanted = Signal()
    export_wanted = Signal(object)
    """With the situation of the partial plan."""

    def __init__(self) -> None:
        super().__init__()
        self._advice: Advice | None = None
        self.sentences: list[str] = []
        self.buttons: list[QPushButton] = []
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 2, 0, 2)
        self._grid.setVerticalSpacing(2)
        self._grid.setColumnStretch(0, 1)
        self.hide()

    def text(self) -> str:
        return "\n".join(self.sentences)

    def show_advice(self, advice: Advice | None) -> None:
        if advice is self._advice:
            return
        self._advice, self.sentences, self.buttons = advice, [], []
        empty(self._grid)
        self.setVisible(advice is not None)
        if advice is None:
            return
        for remark in advice.remedies.remarks(advice.problem):
            self._add_row(remark)
        for remedy in advice.remedies.choices(advice.problem):
            (apply,) = self._add_row(remedy.text, tr("Apply"))
            apply.setToolTip(tr("Change the problem in this way, and search. This can be undone."))
            apply.clicked.connect(partial(self._apply, remedy))
        if advice.partial:
            export, adopt = self._add_row(advice.partial_text(), tr("Export…"), tr("Adopt"))
            export.clicked.connect(lambda: self.export_wanted.emit(advice.plan_report()))
            adopt.setToolTip(tr("Make it the plan in use. The tasks left out stay in the problem."))
            adopt.clicked.connect(self.adopt_wanted)

    def _apply(self, remedy: object, _checked: bool = False) -> None:
        self.apply_wanted.emit(remedy)

    def _add_row(self, sentence: str, *titles: str) -> list[QPushButton]:
        row, label = len(self.sentences), plain_label(sentence, wrap=True)
        label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self._grid.addWidget(label, row, 0, 1, 3 - len(titles))
        buttons = [QPushButton(title) for title in titles]
        for column, button in enumerate(buttons, start=3 - len(titles)):
            button.setAccessibleDescription(sentence)
            self._grid.addWidget(button, row, column)
        self.sentences.append(sentence)
        self.buttons += buttons
        return buttons
