"""The user's own sheets, with the ranges of a mapping drawn over them."""

from typing import Any

from PySide6.QtCore import (
    QAbstractTableModel,
    QItemSelection,
    QItemSelectionModel,
    QModelIndex,
    QPersistentModelIndex,
    QRect,
    Qt,
)
from PySide6.QtGui import QBrush, QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QTabBar, QTableView

from immunogap.language import tr
from immunogap.tables import NUMERIC, SKIPPED, Area, Book, Kind, Mapping, Sheet, cell_name
from immunogap_app.gui.plan.importing.role_marks import draw_badge, role_colour
from immunogap_app.gui.state.preferences.theme import Theme
from immunogap_app.gui.widgets.messages import tooltip

_Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()
_DISPLAY, _ALIGNMENT = Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.TextAlignmentRole
_TOOLTIP = Qt.ItemDataRole.ToolTipRole
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_BADGE, _LONGEST, _SAMPLE = 14, 300, 30


class SheetModel(QAbstractTableModel):
    """Reads only the cells that are on show."""

    def __init__(self, sheet: Sheet) -> None:
        super().__init__()
        self.sheet, self.mapping = sheet, Mapping()

    def rowCount(self, parent: _Index = _ROOT) -> int:
        return int(self.sheet.codes.shape[0])

    def columnCount(self, parent: _Index = _ROOT) -> int:
        return int(self.sheet.codes.shape[1])

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        if role != _DISPLAY:
            return None
        across = orientation == Qt.Orientation.Horizontal
        return cell_name(0, section)[:-1] if across else str(section + 1)

    def data(self, index: _Index, role: int = _DISPLAY) -> Any:
        if role == _DISPLAY:
            return self.sheet.text(index.row(), index.column())[:_LONGEST]
        if role == _ALIGNMENT:
            kind = self.sheet.kinds[index.row(), index.column()]
            return None if kind == Kind.TEXT else _RIGHT
        if role == _TOOLTIP:
            cell = Area.of_cell(self.sheet.name, index.row(), index.column())
            roles = [
                r.role.caption for r in self.mapping.ranges if r.area and r.area.overlaps(cell)
            ]
            return tooltip(f"{cell.text}: {self.data(index)}", *roles)
        return None


class SheetView(QTableView):
    def __init__(self, book: Book, theme: Theme) -> None:
        super().__init__()
        self._book, self._theme = book, theme
        self.fault: Area | None = None
        self.cells = SheetModel(next(iter(book.values())))
        self.setModel(self.cells)
        self.setAccessibleName(tr("Sheet"))
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        for header in (self.horizontalHeader(), self.verticalHeader()):
            # Or painting a header would visit every cell of a selected column.
            header.setSelectionModel(QItemSelectionModel(self.cells, header))
        self.tabs = QTabBar(shape=QTabBar.Shape.RoundedSouth, expanding=False, drawBase=False)
        for name, sheet in book.items():
            title = tr("{sheet} (hidden)", sheet=name) if sheet.hidden else name
            self.tabs.addTab(title.replace("&", "&&"))
        self.tabs.setCurrentIndex(next((i for i, s in enumerate(book.values()) if not s.hidden), 0))
        self.tabs.currentChanged.connect(self._show_sheet)
        self._show_sheet(self.tabs.currentIndex())

    def mark(self, mapping: Mapping, fault: Area | None) -> None:
        self.cells.mapping, self.fault = mapping, fault
        self.viewport().update()

    def selected_areas(self) -> list[Area]:
        name, selection = self.cells.sheet.name, self.selectionModel().selection()
        parts = map(selection.at, range(selection.count()))
        return [Area(name, p.top(), p.left(), p.bottom() + 1, p.right() + 1) for p in parts]

    def reveal(self, area: Area) -> None:
        self.tabs.setCurrentIndex(list(self._book).index(area.sheet))
        self.scrollTo(self.cells.index(area.top, area.left))

    def select(self, area: Area) -> None:
        self.reveal(area)
        cells, flags = self.cells, QItemSelectionModel.SelectionFlag
        first = cells.index(area.top, area.left)
        last = cells.index(
            min(area.bottom, cells.rowCount()) - 1, min(area.right, cells.columnCount()) - 1
        )
        self.selectionModel().setCurrentIndex(first, flags.NoUpdate)
        self.selectionModel().select(QItemSelection(first, last), flags.ClearAndSelect)

    def keyboardSearch(self, search: str) -> None:
        """Off: it would read a whole column at each key."""

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        colours = self._theme.colours
        ranges = sorted(self.cells.mapping.ranges, key=lambda each: each.role in SKIPPED)
        with QPainter(self.viewport()) as painter:
            for each in ranges:
                if box := self._box(each.area):
                    _outline(painter, box, role_colour(each.role, colours), 1, each.role in SKIPPED)
                    # In the corner that the cell's text leaves free.
                    left = box.left() if each.role in NUMERIC else box.right() - _BADGE + 2
                    draw_badge(painter, QRect(left, box.top(), _BADGE, _BADGE), each.role, colours)
            if box := self._box(self.fault):
                _outline(painter, box.adjusted(1, 1, -1, -1), QColor(colours.danger), 3, False)

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        super().scrollContentsBy(dx, dy)
        self.viewport().update()  # the badges stay in view

    def _box(self, area: Area | None) -> QRect | None:
        """The part of the area that is in view."""
        if area is None or area.sheet != self.cells.sheet.name:
            return None
        row = min(area.bottom, self.cells.rowCount()) - 1
        column = min(area.right, self.cells.columnCount()) - 1
        left, top = self.columnViewportPosition(area.left), self.rowViewportPosition(area.top)
        right = self.columnViewportPosition(column) + self.columnWidth(column)
        bottom = self.rowViewportPosition(row) + self.rowHeight(row)
        box = QRect(left, top, right - left - 1, bottom - top - 1) & self.viewport().rect()
        return None if box.isEmpty() else box

    def _show_sheet(self, place: int) -> None:
        self.cells.beginResetModel()
        sheet = self.cells.sheet = list(self._book.values())[place]
        self.cells.endResetModel()
        width = self.fontMetrics().horizontalAdvance
        self.horizontalHeader().setDefaultSectionSize(70)
        # A title, alone in its row or merged across it, would widen every column.
        rows = [row for row, codes in enumerate(sheet.codes[:_SAMPLE]) if len({*codes} - {0}) > 1]
        for column in range(min(self.cells.columnCount(), _SAMPLE)):
            widest = max((width(sheet.text(row, column)[:_LONGEST]) for row in rows), default=70)
            self.setColumnWidth(column, min(max(widest + 26, 64), 170))


def _outline(painter: QPainter, box: QRect, colour: QColor, width: int, hatched: bool) -> None:
    wash = QColor(colour)
    wash.setAlpha(110 if hatched else 50)
    style = Qt.BrushStyle.BDiagPattern if hatched else Qt.BrushStyle.SolidPattern
    painter.setBrush(QBrush(wash, style))
    painter.setPen(QPen(colour, width))
    painter.drawRect(box.adjusted(0, 0, -1, -1))
