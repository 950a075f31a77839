"""The view of one editable table, with the commands that act on its selection."""

import math
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QKeyEvent
from PySide6.QtWidgets import QAbstractItemDelegate, QInputDialog, QTableView, QWidget

from immunogap import InputError
from immunogap.errors import AmbiguousInput
from immunogap.formats.problems import Answers
from immunogap.language import tr
from immunogap_app.gui.plan.editor.draft_store import DraftStore
from immunogap_app.gui.plan.editor.part_model import PartModel
from immunogap_app.gui.plan.editor.parts import Axis, Part, axes_of
from immunogap_app.gui.plan.editor.pasting import Paste, UnclearLayout
from immunogap_app.gui.state.preferences.theme import Theme
from immunogap_app.gui.widgets.reading_question import ReadingQuestion


class PartView(QTableView):
    """Edits one of the draft's tables as a spreadsheet would, with Enter moving down."""

    def __init__(self, store: DraftStore, part: Part, theme: Theme) -> None:
        super().__init__()
        self._store, self.part = store, part
        self.setModel(PartModel(self, store, part, theme))
        self.setSelectionMode(QTableView.SelectionMode.ContiguousSelection)
        self.setTabKeyNavigation(False)
        self.horizontalHeader().setDefaultSectionSize(120)
        self.horizontalHeader().setTextElideMode(Qt.TextElideMode.ElideRight)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignCenter)
        self.verticalHeader().setMaximumWidth(260)
        self.setCurrentIndex(self.model().index(0, 0))
        down, across = axes_of(part)
        self.verticalHeader().sectionDoubleClicked.connect(lambda: self.rename(down))
        if across:
            self.horizontalHeader().sectionDoubleClicked.connect(lambda: self.rename(across))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif self.state() != QTableView.State.EditingState:
            self._move_down()

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        super().closeEditor(editor, hint)
        if hint == QAbstractItemDelegate.EndEditHint.SubmitModelCache:  # Enter closed it
            self._move_down()

    def _move_down(self) -> None:
        here = self.currentIndex()
        if (below := here.siblingAtRow(here.row() + 1)).isValid():
            self.setCurrentIndex(below)

    def add(self, axis: Axis) -> None:
        """Add a task or an agent at the end, and go to it if this table lists it."""
        size = len(self._store.value.names[axis])
        self._store.edit(lambda draft: draft.grown(axis, size + 1))
        if axis in axes_of(self.part):
            cell = (size, 0) if axes_of(self.part)[0] == axis else (0, size)
            self.setCurrentIndex(self.model().index(*cell))

    def remove(self, axis: Axis) -> None:
        """Remove the selected tasks or agents."""
        if places := self._selected(axis):
            self._store.edit(lambda draft: draft.without(axis, set(places)))

    def rename(self, axis: Axis) -> None:
        """Ask for a new name for the first selected task or agent."""
        if places := self._selected(axis):
            old = self._store.value.names[axis][places[0]]
            name, accepted = QInputDialog.getText(self, tr("Rename"), tr("New name"), text=old)
            if accepted and name != old:
                self._store.edit(lambda draft: draft.renamed(axis, places[0], [name]))

    def clear_cells(self, part: Part | None = None) -> None:
        """Empty the selected cells, of this table or of another of its shape."""
        rows, columns = self._ranges()
        if rows:
            cells = slice(rows.start, rows.stop), slice(columns.start, columns.stop)
            self._store.edit(lambda draft: draft.with_cells(part or self.part, cells, math.nan))

    def copy(self) -> None:
        """Put the selected cells on the clipboard, separated by tabs."""
        model, (rows, columns) = self.model(), self._ranges()
        lines = (
            "\t".join(model.index(row, column).data(Qt.ItemDataRole.EditRole) for column in columns)
            for row in rows
        )
        QGuiApplication.clipboard().setText("\n".join(lines) + "\n")

    def paste(self) -> None:
        """Paste the clipboard's text at the first selected cell."""
        rows, columns = self._ranges()
        text = QGuiApplication.clipboard().text().replace("\r\n", "\n")
        self._paste(Paste(text, self.part, (rows.start, columns.start), Answers()))

    def _paste(self, paste: Paste) -> None:
        try:
            draft, notice = paste.into(self._store.value)
        except AmbiguousInput as doubt:
            ReadingQuestion(self, doubt, partial(self._paste_again, paste, doubt.option)).open()
        except UnclearLayout as error:
            self._store.unclear.emit(paste.text, str(error))
        except InputError as error:
            self._store.refused.emit(str(error))
        else:
            self._store.edit(lambda _: draft)
            self._store.noticed.emit(notice)

    def _paste_again(self, paste: Paste, option: str, answer: Any) -> None:
        given: Any = (*paste.answers.use, answer) if option == "use" else answer
        self._paste(replace(paste, answers=replace(paste.answers, **{option: given})))

    def _ranges(self) -> tuple[range, range]:
        selection = self.selectionModel().selection()
        parts = [selection.at(place) for place in range(selection.count())]
        if not parts:
            return range(0), range(0)
        rows = range(min(part.top() for part in parts), max(part.bottom() for part in parts) + 1)
        return rows, range(min(p.left() for p in parts), max(p.right() for p in parts) + 1)

    def _selected(self, axis: Axis) -> range:
        axes = axes_of(self.part)
        return self._ranges()[axes.index(axis)] if axis in axes else range(0)
