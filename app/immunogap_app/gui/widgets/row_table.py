"""A sortable table whose rows are selected whole."""

from collections.abc import Callable, Sequence
from typing import Generic, TypeVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QHeaderView, QTableView

from immunogap_app.gui.widgets.table_model import Column, TableModel
from immunogap_app.gui.widgets.text_size import follow_font

_Row = TypeVar("_Row")
_ROWS_MEASURED = 60
_MARGINS = 8


class RowTable(QTableView, Generic[_Row]):
    """Shows objects as rows. If it `wraps`, they get two lines while the first column is narrow."""

    def __init__(
        self,
        name: str,
        columns: Sequence[Column[_Row]],
        colour: Callable[[_Row], QColor | None] = lambda _: None,
        *,
        wraps: bool = False,
    ) -> None:
        super().__init__(showGrid=False, wordWrap=wraps)
        self.rows_model = TableModel(columns, colour)
        self.setModel(self.rows_model)
        self.setAccessibleName(name)
        self.setAlternatingRowColors(True)
        self.setTabKeyNavigation(False)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.verticalHeader().hide()
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        # Text takes the room that the numbers leave; without any, all share alike.
        for place, column in enumerate(columns):
            if column.numeric and not all(other.numeric for other in columns):
                header.resizeSection(place, self.fontMetrics().horizontalAdvance(column.title) + 44)
            else:
                header.setSectionResizeMode(place, QHeaderView.ResizeMode.Stretch)
        self.setSortingEnabled(True)
        follow_font(self, self._fit_rows)
        if wraps:
            # A stretched column signals before it has its new width.
            header.sectionResized.connect(self._fit_rows, Qt.ConnectionType.QueuedConnection)
            self.rows_model.dataChanged.connect(self._fit_rows)

    def _fit_rows(self) -> None:
        model, metrics = self.rows_model, self.fontMetrics()
        sample = range(min(model.rowCount(), _ROWS_MEASURED) if self.wordWrap() else 0)
        widths = (metrics.horizontalAdvance(model.index(row, 0).data()) for row in sample)
        lines = 2 if any(width > self.columnWidth(0) - _MARGINS for width in widths) else 1
        self.verticalHeader().setDefaultSectionSize(lines * metrics.height() + 6)

    def current_row(self) -> _Row | None:
        """Return the object in the first selected row, if there is one."""
        selected = self.selectionModel().selectedRows()
        return self.rows_model.rows[selected[0].row()] if selected else None
