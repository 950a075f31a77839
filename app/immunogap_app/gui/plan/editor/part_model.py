"""The model through which a table view reads and edits one of the draft's tables."""

import math
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QObject, Qt
from PySide6.QtGui import QColor

from immunogap.language import localised, plain_number, tr, uses_decimal_comma
from immunogap.tables import DECIMAL_MARKS, read_numbers, readings
from immunogap_app.gui.plan.editor.draft import Draft
from immunogap_app.gui.plan.editor.draft_store import DraftStore
from immunogap_app.gui.plan.editor.parts import Part, axes_of, column_titles, kind_of
from immunogap_app.gui.state.preferences.theme import Theme
from immunogap_app.gui.widgets.table_model import TOP, Index

_Role = Qt.ItemDataRole


class PartModel(QAbstractTableModel):
    """Keeps the draft that its view last heard of, since Qt must be told before a size changes."""

    def __init__(self, parent: QObject, store: DraftStore, part: Part, theme: Theme) -> None:
        super().__init__(parent)
        self._store, self._part, self._theme = store, part, theme
        self._draft = store.value
        gaps = {"costs": tr("forbidden"), "penalties": tr("must be done")}
        self._gap = gaps.get(kind_of(part), "?")
        store.changed.connect(self._follow)

    def rowCount(self, parent: Index = TOP) -> int:
        return 0 if parent.isValid() else len(self._draft.tables[self._part])

    def columnCount(self, parent: Index = TOP) -> int:
        return 0 if parent.isValid() else int(self._draft.tables[self._part].shape[1])

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        value = self._draft.tables[self._part][index.row(), index.column()]
        if role in (_Role.DisplayRole, _Role.EditRole):
            if value == math.inf:
                return tr("no limit") if role == _Role.DisplayRole else ""
            gap = self._gap if role == _Role.DisplayRole else ""
            return gap if math.isnan(value) else localised(str(plain_number(value)))
        if role == _Role.ForegroundRole and math.isnan(value):
            colours = self._theme.colours
            return QColor(colours.danger if self._gap == "?" else colours.muted)
        return Qt.AlignmentFlag.AlignCenter if role == _Role.TextAlignmentRole else None

    def setData(self, index: Index, value: Any, role: int = _Role.EditRole) -> bool:
        def change(draft: Draft) -> Draft:
            # Use the language's decimal mark, unless the text makes sense only with the other.
            own = int(uses_decimal_comma())
            mark = DECIMAL_MARKS[own if readings(value)[own] is not None else 1 - own]
            number = read_numbers([value], lambda _: tr("This cell"), mark, True)[0]
            return draft.with_cells(self._part, (index.row(), index.column()), number)

        return value == self.data(index, _Role.EditRole) or self._store.edit(change)

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole
    ) -> Any:
        if role != _Role.DisplayRole:
            return None
        down, across = axes_of(self._part)
        if axis := across if orientation == Qt.Orientation.Horizontal else down:
            return self._draft.names[axis][section]
        return column_titles(self._part)[section]

    def _follow(self) -> None:
        draft = self._store.value
        if self._part not in draft.tables:
            return  # its tab is on the way out
        if draft.names == self._draft.names:
            self._draft = draft
            last = self.index(self.rowCount() - 1, self.columnCount() - 1)
            self.dataChanged.emit(self.index(0, 0), last)
        else:
            self.beginResetModel()
            self._draft = draft
            self.endResetModel()
