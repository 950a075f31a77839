"""The legend: each range with its role, and the limit, unit or rate of the chosen one."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QComboBox, QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from immunogap.language import number_text, tr
from immunogap.tables import OF_LIMITS, PIECE, UNITS, Range, Role
from immunogap_app.gui.plan.importing.assistant import Assistant
from immunogap_app.gui.plan.importing.mapping_edits import exchanged, limit_names, removed
from immunogap_app.gui.plan.importing.role_marks import ROLES, role_icon
from immunogap_app.gui.state.preferences.theme import Colours
from immunogap_app.gui.widgets.fields import choice_box, choose, labelled_row, make_action
from immunogap_app.gui.widgets.messages import plain_label, tooltip


class RangeList(QWidget):
    pointed = Signal(object)
    """At an `Area`."""

    def __init__(self, assistant: Assistant, colours: Colours) -> None:
        super().__init__()
        self._assistant = assistant
        self._icons = {role: role_icon(role, colours) for role in ROLES}
        self.ranges: list[Range] = []
        self.list = QListWidget()
        self.list.setIconSize(QSize(16, 16))
        self.list.setAccessibleName(tr("Marked ranges"))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.remove = make_action(self, tr("Remove"), self._remove, "Del")
        self.remove.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.list.addAction(self.remove)
        self.list.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.limit = QComboBox(editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert)
        self.limit.setFixedWidth(130)
        self.limit.setToolTip(
            tooltip(tr("Weights count against the capacity and the least with the same name."))
        )
        self.unit = choice_box({"": "–"} | {unit: unit for unit in UNITS})
        self.unit.setToolTip(tooltip(tr("Units that differ within a limit are converted.")))
        row = labelled_row((tr("Limit"), self.limit), (tr("Unit"), self.unit))
        row.setContentsMargins(0, 0, 0, 0)
        self._details = QWidget()
        self._details.setLayout(row)
        rates = {"": tr("task"), PIECE: tr("unit of weight")}
        self.per = choice_box(rates | {unit: unit for unit in UNITS})
        self.per.setToolTip(tooltip(tr("A rate is multiplied by the weights in its unit.")))
        row = labelled_row((tr("Each is per"), self.per))
        row.setContentsMargins(0, 0, 0, 0)
        self._rate = QWidget()
        self._rate.setLayout(row)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(plain_label(tr("Marked ranges"), bold=True))
        layout.addWidget(self.list)
        layout.addWidget(self._details)
        layout.addWidget(self._rate)

        if name := self.limit.lineEdit():
            name.setPlaceholderText(tr("capacity"))
            name.editingFinished.connect(self._change)
        self.limit.activated.connect(self._change)
        self.unit.activated.connect(self._change)
        self.per.activated.connect(self._change)
        self.list.currentRowChanged.connect(self._show_details)
        self.list.itemClicked.connect(self._point)
        self.list.itemActivated.connect(self._point)
        assistant.changed.connect(self._refresh)
        self._show_details()

    @property
    def current(self) -> Range | None:
        row = self.list.currentRow()
        return self.ranges[row] if 0 <= row < len(self.ranges) else None

    def _refresh(self) -> None:
        """A range that has just been made or changed becomes the chosen one."""
        before, chosen = self.ranges, self.current
        self.list.clear()
        self.ranges = sorted(
            self._assistant.shown.mapping.ranges, key=lambda r: ROLES.index(r.role)
        )
        for each in self.ranges:
            item = QListWidgetItem(
                self._icons[each.role], _described(each, len(self._assistant.book) > 1), self.list
            )
            item.setToolTip(tooltip(item.text()))
        new = [each for each in self._assistant.shown.mapping.ranges if each not in before]
        chosen = new[-1] if new and self._assistant.source.edits else chosen
        if chosen in self.ranges:
            self.list.setCurrentRow(self.ranges.index(chosen))
        self._show_details()

    def _show_details(self) -> None:
        each = self.current
        self._details.setVisible(each is not None and each.role in OF_LIMITS)
        self._rate.setVisible(each is not None and each.role is Role.COSTS)
        self.remove.setEnabled(each is not None)
        if each:
            self.limit.clear()
            self.limit.addItems(limit_names(self._assistant.shown.mapping))
            self.limit.setCurrentText(each.limit)
            choose(self.unit, each.unit)
            choose(self.per, each.per)

    def _change(self) -> None:
        if (old := self.current) and not self._assistant.reading.busy:
            new = replace(old, limit=self.limit.currentText().strip(), unit=self.unit.currentData())
            new = replace(new, per=self.per.currentData())
            if new != old:
                self._assistant.edit(partial(exchanged, old, new))

    def _remove(self) -> None:
        if self.current:
            self._assistant.edit(partial(removed, [self.current]))

    def _point(self) -> None:
        if self.current and self.current.area:
            self.pointed.emit(self.current.area)


def _described(each: Range, with_sheet: bool) -> str:
    if each.area:
        where = f"{each.area.sheet}!{each.area.text}" if with_sheet else each.area.text
    else:
        where = tr("{value} for all", value=number_text(each.value or 0))
    rate = each.per and tr("per {unit}", unit=tr("unit") if each.per == PIECE else each.per)
    details = ", ".join(filter(None, (each.limit, each.unit, rate)))
    return f"{each.role.caption}: {where}" + f" ({details})" * bool(details)
