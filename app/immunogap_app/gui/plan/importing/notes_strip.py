"""The strip above the tabs that says what was left unread, assumed, or looks like a slip."""

from dataclasses import replace
from functools import partial

from PySide6.QtGui import QColor
from PySide6.QtWidgets import (
    QDialogButtonBox,
    QFrame,
    QHBoxLayout,
    QPlainTextEdit,
    QPushButton,
    QVBoxLayout,
)

from immunogap.language import tr
from immunogap.tables import Note
from immunogap_app.gui.state.document.file_notes import note_text, settlement
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.form_dialog import FormDialog
from immunogap_app.gui.widgets.linked_text import LinkedText, Links, empty

_MOST_SHOWN = 3
_LONGEST = 240


class NotesStrip(QFrame):
    """Shows the document's first few notes, with links that settle them, until dismissed."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._store, self._library = workspace.store, workspace.library
        self._theme = workspace.theme
        self.setObjectName("notes")
        self.setAccessibleName(tr("Notes"))
        self.lines: list[LinkedText] = []
        self.more, self.assist = QPushButton(), QPushButton(tr("Import assistant…"))
        self.dismiss = QPushButton(tr("Dismiss"))
        self._column, buttons = QVBoxLayout(), QHBoxLayout()
        buttons.addWidget(self.more)
        buttons.addStretch()
        buttons.addWidget(self.assist)
        buttons.addWidget(self.dismiss)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(10, 6, 6, 6)
        layout.setSpacing(4)
        layout.addLayout(self._column)
        layout.addLayout(buttons)

        self.more.clicked.connect(self._list_all)
        self.assist.clicked.connect(self._library.review)
        self.dismiss.clicked.connect(self._dismiss)
        self._store.watch(self._refresh, "source", "source_notes", "experiment_notes")
        self._theme.changed.connect(self._tint)
        self._tint()

    def _tint(self) -> None:
        colour = QColor(self._theme.colours.mean)
        self.setStyleSheet(
            f"#notes {{ border-left: 4px solid {colour.name()}; "
            f"background: rgba({colour.red()}, {colour.green()}, {colour.blue()}, 40) }}"
        )
        self._refresh()

    def _entries(self) -> list[tuple[str, Links]]:
        """Return the experiment's notes, then the source's, led by those that a link settles."""
        notes, source = self._store.value.source_notes, self._store.value.source
        entries = [(note_text(note), self._links(note)) for note in notes]
        if entries and source and source.remembered:
            entries[0][1][tr("Forget it")] = self._library.forget_mapping
        entries.sort(key=lambda entry: not entry[1])
        texts = self._store.value.experiment_notes
        return [(tr("In the experiment: {note}", note=text), {}) for text in texts] + entries

    def _links(self, note: Note) -> Links:
        if offer := settlement(note):
            return {offer.title: partial(self._library.answer, offer.option, offer.answer)}
        return {}

    def _refresh(self) -> None:
        document, entries = self._store.value, self._entries()
        empty(self._column)
        self.lines = [LinkedText(_shortened(text), links) for text, links in entries[:_MOST_SHOWN]]
        for line in self.lines:
            self._column.addWidget(line)
        self.more.setText(tr("Show all ({count})", count=len(entries)))
        self.more.setVisible([line.sentence for line in self.lines] != [e[0] for e in entries])
        self.assist.setVisible(document.is_from_table and bool(document.source_notes))
        self.setHidden(not entries)

    def _dismiss(self) -> None:
        self._store.update(replace(self._store.value, source_notes=(), experiment_notes=()))

    def _list_all(self) -> None:
        dialog = FormDialog(self.window(), tr("Notes"), tr("Close"))
        dialog.buttons.setStandardButtons(QDialogButtonBox.StandardButton.NoButton)
        texts = "\n\n".join(text for text, _ in self._entries())
        dialog.form.addRow(QPlainTextEdit(plainText=texts, readOnly=True))
        dialog.resize(620, 380)
        dialog.open()


def _shortened(text: str) -> str:
    return text if len(text) <= _LONGEST else text[:_LONGEST] + "…"
