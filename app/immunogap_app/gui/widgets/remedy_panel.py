"""The panel that offers ways out when a problem has no plan."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QGridLayout, QPushButton, QWidget

from immunogap.language import tr
from immunogap_app.gui.state.planning.remedy_offer import RemedyOffer
from immunogap_app.gui.widgets.linked_text import empty
from immunogap_app.gui.widgets.messages import plain_label


class RemedyPanel(QWidget):
    """Lists the remedies, each with its Apply button, and the best partial plan."""

    apply_wanted = Signal(object)
    """Gives the remedy that the user chose."""
    adopt_wanted = Signal()
    export_wanted = Signal(object)
    """Gives the report of the partial plan."""

    def __init__(self) -> None:
        super().__init__()
        self._offer: RemedyOffer | None = None
        self.sentences: list[str] = []
        self.buttons: list[QPushButton] = []
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 2, 0, 2)
        self._grid.setVerticalSpacing(2)
        self._grid.setColumnStretch(0, 1)
        self.hide()

    def text(self) -> str:
        """Return the sentences on show, one a line."""
        return "\n".join(self.sentences)

    def show_offer(self, offer: RemedyOffer | None) -> None:
        """Show an offer's rows, or with None hide the panel."""
        if offer is self._offer:
            return
        self._offer, self.sentences, self.buttons = offer, [], []
        empty(self._grid)
        self.setVisible(offer is not None)
        if offer is None:
            return
        for remark in offer.remedies.remarks(offer.problem):
            self._add_row(remark)
        for remedy in offer.remedies.choices(offer.problem):
            (apply,) = self._add_row(remedy.text, tr("Apply"))
            apply.setToolTip(tr("Change the problem in this way, and search. This can be undone."))
            apply.clicked.connect(lambda _=False, remedy=remedy: self.apply_wanted.emit(remedy))
        if offer.partial:
            export, adopt = self._add_row(offer.partial_text(), tr("Export…"), tr("Adopt"))
            export.clicked.connect(lambda: self.export_wanted.emit(offer.plan_report()))
            adopt.setToolTip(tr("Make it the plan in use. The tasks left out stay in the problem."))
            adopt.clicked.connect(self.adopt_wanted)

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
