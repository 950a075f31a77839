"""The grid in which an experiment's configurations are typed."""

import re
import textwrap

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import (
    QHeaderView,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableWidget,
    QTableWidgetItem,
)

from immunogap import InputError, configurations
from immunogap.experiments.design import Configuration
from immunogap.language import number_text, tr, translated, uses_decimal_comma
from immunogap.methods import DEFAULT_SECONDS, TIME_LIMIT, MethodEntry, Parameter, find_method
from immunogap_app.gui.widgets.messages import tooltip
from immunogap_app.gui.widgets.table_model import Index
from immunogap_app.method_settings import method_title, parse_values

_DEFAULT = Qt.ItemDataRole.UserRole
_TITLE_LETTERS = 14


class _DefaultShower(QStyledItemDelegate):
    def initStyleOption(self, option: QStyleOptionViewItem, index: Index) -> None:
        super().initStyleOption(option, index)
        if not option.text.strip() and index.data(_DEFAULT):
            option.features |= QStyleOptionViewItem.ViewItemFeature.HasDisplay
            option.text = index.data(_DEFAULT)
            option.font.setItalic(True)
            option.palette.setBrush(QPalette.ColorRole.Text, option.palette.placeholderText())


class ConfigurationGrid(QTableWidget):
    """Has a row for each method and a column for each setting. A cell lists the values to try."""

    def __init__(self) -> None:
        super().__init__()
        self._rows: list[tuple[str, MethodEntry]] = []
        """Each row's method, as its name or an own method's path, with its entry."""
        self.names: list[str] = []
        """The name of each column's setting."""
        self.setItemDelegate(_DefaultShower(self))
        self.setTabKeyNavigation(False)
        self.setHorizontalScrollMode(QTableWidget.ScrollMode.ScrollPerPixel)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.horizontalHeader().setMinimumSectionSize(self.fontMetrics().height() * 5)

    def add_method(self, method: str) -> None:
        """Add a row for a method, given its name or its file, and columns for any new settings."""
        entry, row = find_method(method), self.rowCount()
        self.names += [name for name in entry.settings if name not in self.names]
        self.setColumnCount(len(self.names))
        self.insertRow(row)
        self._rows.append((method, entry))
        self.setVerticalHeaderItem(row, QTableWidgetItem(method_title(entry.name)))
        for place, (_, each) in enumerate(self._rows):
            for column, name in enumerate(self.names):
                if self.item(place, column) is None:
                    self.setItem(place, column, self._cell(each.settings.get(name)))
        self._title_columns()

    def remove_current(self) -> None:
        """Remove the current row or, if there is none, the last."""
        if self._rows:
            del self._rows[row := self.currentRow() % len(self._rows)]
            self.removeRow(row)
            self._title_columns()

    def set_cell(self, row: int, name: str, text: str) -> None:
        """Type a text into a row's cell for the named setting."""
        if item := self.item(row, self.names.index(name)):
            item.setText(text)

    def text_of(self, row: int, name: str) -> str:
        """Return what is typed in a row's cell for the named setting."""
        item = self.item(row, self.names.index(name))
        return item.text().strip() if item else ""

    def configurations(self) -> list[Configuration]:
        """Return every combination of each row's values. An `InputError` names a faulty cell."""
        made = []
        for row, (method, entry) in enumerate(self._rows):
            lists = {}
            for name, setting in entry.settings.items():
                try:
                    if text := self.text_of(row, name):
                        lists[name] = _values(setting, text)
                except InputError as error:
                    place = f"{method_title(entry.name)}, {translated(setting.label)}"
                    raise InputError(f"{place}: {error}") from None
            made += configurations(method, **lists)
        return made

    def show_defaults(self) -> None:
        """Update the grey defaults. A typed limit, of time or generations, unsets the other."""
        for row, (_, entry) in enumerate(self._rows):
            defaults = {name: setting.default for name, setting in entry.settings.items()}
            if entry.timed and not self.text_of(row, "generations"):
                defaults[TIME_LIMIT.name] = DEFAULT_SECONDS
            if self.text_of(row, TIME_LIMIT.name):
                defaults["generations"] = None
            for name, setting in entry.settings.items():
                if item := self.item(row, self.names.index(name)):
                    item.setData(_DEFAULT, _value_text(setting, defaults[name]))

    def _cell(self, setting: Parameter | None) -> QTableWidgetItem:
        item = QTableWidgetItem()
        if setting:
            item.setToolTip(tooltip(translated(setting.label), translated(setting.help)))
        else:
            item.setFlags(Qt.ItemFlag.NoItemFlags)
            item.setBackground(self.palette().window())
        return item

    def _title_columns(self) -> None:
        for column, name in enumerate(self.names):
            users = [entry.settings[name] for _, entry in self._rows if name in entry.settings]
            title = " / ".join(dict.fromkeys(translated(setting.label) for setting in users))
            wrapped = textwrap.fill(title, _TITLE_LETTERS, break_long_words=False)
            self.setHorizontalHeaderItem(column, QTableWidgetItem(wrapped))
            self.setColumnHidden(column, not users)
        self.show_defaults()


def _value_text(setting: Parameter, value: object) -> str:
    if value is None:
        return tr("not set")
    if setting.kind == "switch":
        on, off = tr("on off").split()
        return on if value else off
    if isinstance(value, int | float) and setting.kind != "choice":
        scale, unit = {"share": (100, "%"), "seconds": (1, " s")}.get(setting.kind, (1, ""))
        return number_text(scale * value) + unit
    return translated(setting.choices.get(str(value), str(value)))


def _values(setting: Parameter, text: str) -> list[object]:
    """Read a cell's values. Shares are in per cent and times in seconds, with or without a sign."""
    if setting.kind in ("share", "seconds"):
        text = re.sub(r"(?<=\d)\s*" + ("%" if setting.kind == "share" else r"s\b"), " ", text)
    values = parse_values(setting, text, uses_decimal_comma())
    if setting.kind == "share":
        values = [_share(setting, value) for value in values if isinstance(value, float)]
    for value in values:
        setting.check(value)
    return values


def _share(setting: Parameter, percent: float) -> float:
    # 0.7 is far likelier a slip for 70% than a wish for 0.7%.
    if not 100 * setting.least <= percent <= 100 * setting.most or 0 < percent < 1:
        raise InputError(
            tr(
                "Give it in per cent, from {least} to {most}, such as 70 for 70%, not {value}.",
                least=number_text(100 * setting.least),
                most=number_text(100 * setting.most),
                value=f"{percent:g}",
            )
        )
    return percent / 100
