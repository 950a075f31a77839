"""A sortable, read-only table defined by its columns."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor, QFont, QGuiApplication

from immunogap_app.gui.widgets.messages import tooltip

_Row = TypeVar("_Row")
Index = QModelIndex | QPersistentModelIndex
TOP = QModelIndex()
_Role = Qt.ItemDataRole
_SHORT_TEXT = 12


@dataclass(frozen=True)
class Column(Generic[_Row]):
    """A column's heading and its tooltip, with how to show a row in it and how to sort by it."""

    title: str
    explanation: str
    text: Callable[[_Row], str]
    sort_key: Callable[[_Row], Any]
    numeric: bool = True


class TableModel(QAbstractTableModel, Generic[_Row]):
    """Holds a list of objects as rows, in the order last asked for. `colour` tints a row's text."""

    def __init__(
        self, columns: Sequence[Column[_Row]], colour: Callable[[_Row], QColor | None]
    ) -> None:
        super().__init__()
        self._columns, self._colour = columns, colour
        self._order: tuple[int, bool] | None = None
        self.rows: list[_Row] = []
        self.link_column: int | None = None
        """The column that is drawn as links, because a click there does something."""

    def set_rows(self, rows: Sequence[_Row]) -> None:
        """Replace the rows without a reset, which would lose the scroll position."""
        rows, before = list(rows), len(self.rows)
        if self._order:
            rows.sort(key=self._columns[self._order[0]].sort_key, reverse=self._order[1])
        if len(rows) > before:
            self.beginInsertRows(TOP, before, len(rows) - 1)
            self.rows = rows
            self.endInsertRows()
        elif len(rows) < before:
            self.beginRemoveRows(TOP, len(rows), before - 1)
            self.rows = rows
            self.endRemoveRows()
        self.rows = rows
        if rows:
            last = self.index(len(rows) - 1, len(self._columns) - 1)
            self.dataChanged.emit(self.index(0, 0), last)

    def set_columns(self, columns: Sequence[Column[_Row]]) -> None:
        """Replace the columns with the same number of others."""
        self._columns = columns
        self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(columns) - 1)

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self._order = (column, order == Qt.SortOrder.DescendingOrder) if column >= 0 else None
        self.set_rows(self.rows)

    def rowCount(self, parent: Index = TOP) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = TOP) -> int:
        return 0 if parent.isValid() else len(self._columns)

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        if role == _Role.DisplayRole:
            return self._columns[index.column()].text(self.rows[index.row()])
        if role == _Role.ToolTipRole:  # the column may cut a long text short
            text = self.data(index)
            return tooltip(text) if len(text) > _SHORT_TEXT else None
        if role == _Role.FontRole and index.column() == self.link_column:
            font = QFont()
            font.setUnderline(True)
            return font
        if role == _Role.ForegroundRole and index.column() == self.link_column:
            return QGuiApplication.palette().link()
        if role == _Role.ForegroundRole:
            return self._colour(self.rows[index.row()])
        if role == _Role.TextAlignmentRole and self._columns[index.column()].numeric:
            return Qt.AlignmentFlag.AlignCenter
        return None

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole
    ) -> Any:
        if orientation == Qt.Orientation.Horizontal:
            if role == _Role.DisplayRole:
                return self._columns[section].title
            if role == _Role.ToolTipRole:
                return tooltip(self._columns[section].explanation)
        return None
