"""Shows any table of results."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHeaderView, QVBoxLayout, QWidget

from immunogap.formats.files import Cell
from immunogap.formats.results import ResultTable, cell_text
from immunogap_app.gui.widgets.linked_text import empty
from immunogap_app.gui.widgets.row_table import RowTable
from immunogap_app.gui.widgets.table_model import Column

_Row = Sequence[Cell]


class ResultTableView(QWidget):
    """A sortable view of a table, which is made anew whenever the table's columns change."""

    activated = Signal(object)

    def __init__(self, name: str, explanations: Mapping[str, str]) -> None:
        """Take a name for screen readers, and the tooltips of some columns by their titles."""
        super().__init__()
        self._name, self._explanations = name, explanations
        self.table = ResultTable([], [])
        self.view: RowTable[_Row] | None = None
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)

    def show_table(self, table: ResultTable) -> None:
        """Show a table. If its header is as before, the order and the scroll position stay."""
        had_rows = bool(self.table.rows)
        if self.view is None or table.header != self.table.header:
            empty(self._layout)
            had_rows = False
            columns = [
                _column(place, title, self._explanations.get(title, title))
                for place, title in enumerate(table.header)
            ]
            self.view = view = RowTable(self._name, columns)
            view.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Interactive)
            view.horizontalHeader().setResizeContentsPrecision(60)
            view.activated.connect(lambda: self.activated.emit(view.current_row()))
            self._layout.addWidget(view)
        self.table = table
        self.view.rows_model.set_rows(table.rows)
        if not had_rows or len(table.rows) < 200:
            self.view.resizeColumnsToContents()


def _column(place: int, title: str, explanation: str) -> Column[_Row]:
    def sort_key(row: _Row) -> tuple[int, float, str]:
        cell = row[place]
        return (0, cell, "") if isinstance(cell, int | float) else (1, 0, cell or "")

    return Column(title, explanation, lambda row: cell_text(row[place]), sort_key)
