"""A run's name and notes: the strip that shows them, and the dialog that changes them."""

import textwrap
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QGridLayout, QLineEdit, QPlainTextEdit, QPushButton, QWidget

from immunogap.language import tr
from immunogap_app.gui.state.document.document import Document
from immunogap_app.gui.state.store import Store
from immunogap_app.gui.widgets.form_dialog import FormDialog
from immunogap_app.gui.widgets.messages import ignore_width, plain_label

_LONGEST_SHOWN = 240


class RunNotesDialog(FormDialog):
    """Edits the name and the notes that are saved with the run."""

    def __init__(self, parent: QWidget, store: Store[Document]) -> None:
        super().__init__(parent, tr("Name and notes"), tr("Keep with the run"))
        self._store, hint = store, tr("Such as your name and the exercise")
        self.name = QLineEdit(store.value.run_name, placeholderText=hint)
        self.notes = QPlainTextEdit(plainText=store.value.run_notes, tabChangesFocus=True)
        self.form.addRow(tr("Name"), self.name)
        self.form.addRow(tr("Notes"), self.notes)
        self.form.addRow(plain_label(tr("Save run writes them to the run's file.")))
        self.resize(560, 340)

    def accept(self) -> None:
        name, notes = self.name.text().strip(), self.notes.toPlainText().strip()
        self._store.update(replace(self._store.value, run_name=name, run_notes=notes))
        super().accept()


class RunNotesStrip(QFrame):
    """Shows the run's name and the start of its notes. It is hidden while there are none."""

    def __init__(self, store: Store[Document]) -> None:
        super().__init__(frameShape=QFrame.Shape.StyledPanel)
        self._store = store
        self.name, self.notes = plain_label(bold=True), plain_label(wrap=True)
        self.more = QPushButton(tr("Read or edit…"))
        grid = QGridLayout(self)
        grid.setContentsMargins(8, 4, 4, 4)
        grid.setVerticalSpacing(2)
        grid.setColumnStretch(0, 1)
        ignore_width(self.name, self.notes)
        grid.addWidget(self.name, 0, 0)
        grid.addWidget(self.notes, 1, 0)
        grid.addWidget(self.more, 0, 1, 2, 1, Qt.AlignmentFlag.AlignTop)
        self.more.clicked.connect(lambda: RunNotesDialog(self.window(), store).open())
        store.watch(self._refresh, "run_name", "run_notes")
        self._refresh()

    def _refresh(self) -> None:
        name, notes = self._store.value.run_name, self._store.value.run_notes
        self.name.setText(name or tr("Notes"))
        self.notes.setText(textwrap.shorten(notes, _LONGEST_SHOWN, placeholder=" …"))
        self.notes.setVisible(bool(notes))
        self.setHidden(not (name or notes))
