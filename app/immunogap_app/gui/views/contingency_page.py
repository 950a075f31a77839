"""The Contingency tab: the fallback for every single disruption, worst first."""

import math

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QPushButton, QVBoxLayout

from immunogap import contingency_table
from immunogap.contingency.table import Contingency
from immunogap.language import tr
from immunogap_app.descriptions import signed_text
from immunogap_app.gui.fields import labelled_row, whole_box
from immunogap_app.gui.messages import plain_label
from immunogap_app.gui.search import Phase
from immunogap_app.gui.selection import Exhibit
from immunogap_app.gui.theme import Theme
from immunogap_app.gui.views.page import Page
from immunogap_app.gui.views.plot import Key, Plot
from immunogap_app.gui.views.row_table import RowTable
from immunogap_app.gui.views.table_model import Column
from immunogap_app.gui.views.what_if_page import in_use_box
from immunogap_app.gui.workspace import Workspace


class ContingencyChart(Plot):
    def __init__(self, theme: Theme) -> None:
        super().__init__(theme, tr("Cost of a disruption"))
        self.bars = pg.BarGraphItem(x=[], height=[], width=0.85)
        self.addItem(self.bars)
        self.uncovered, self._marker = self.add_points("x", 9), self.add_points("t", 11)
        self.setLabel("bottom", tr("disruptions, worst first"))

    def draw(self, table: list[Contingency], chosen: Contingency | None) -> None:
        colours, places = self.theme.colours, np.arange(1, len(table) + 1)
        extras = np.array([np.nan if e.extra_cost is None else e.extra_cost for e in table])
        covered, top = ~np.isnan(extras), np.nanmax([*extras, 0]) or 1
        self.apply_theme()
        self.bars.setOpts(
            x=places[covered], height=extras[covered], brush=colours.best, pen=pg.mkPen(None)
        )
        self.uncovered.setData(
            places[~covered], np.full((~covered).sum(), top), brush=colours.danger
        )
        marked = [table.index(chosen) + 1] if chosen in table and chosen else []
        self._marker.setData(marked, [1.12 * top] * len(marked), brush=colours.text)
        self.set_legend([Key("✕", colours.danger, tr("none in the set"))])
        self.setXRange(0, len(table) + 1, padding=0)
        self.fit_values([0, 1.12 * top, *extras])


class ContingencyPage(Page):
    replan_wanted = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._planning = planning = workspace.planning
        self._entries: list[Contingency] = []
        self.cut = whole_box(1, 100, round(100 * planning.cut), "%")
        self.explore = QPushButton(tr("Explore in What if"))
        self.export = QPushButton(tr("Export workbook…"))
        self.summary = plain_label(wrap=True, bold=True)
        self.chart = ContingencyChart(workspace.theme)
        self.table = RowTable(tr("Contingency"), _columns(), self._colour)
        layout = QVBoxLayout(self)
        layout.addLayout(
            labelled_row(
                (tr("Plan in use"), in_use_box(planning)),
                (tr("Capacity cut"), self.cut),
            )
        )
        layout.addWidget(self.summary)
        layout.addWidget(self.chart, stretch=2)
        layout.addWidget(self.table, stretch=3)
        layout.addLayout(labelled_row(("", self.explore), ("", self.export)))

        self.cut.valueChanged.connect(lambda percentage: planning.set_cut(percentage / 100))
        self.table.selectionModel().selectionChanged.connect(self._show_chosen)
        self.table.horizontalHeader().sortIndicatorChanged.connect(self._show_chosen)
        self.table.activated.connect(self._explore)
        self.explore.clicked.connect(self._explore)
        planning.changed.connect(self.refresh_if_shown)
        workspace.search.phase_changed.connect(self.refresh_if_shown)
        workspace.theme.changed.connect(self.refresh_if_shown)

    def refresh(self) -> None:
        planning = self._planning
        result = None if self.workspace.search.phase is Phase.RUNNING else planning.result
        self._entries = (
            contingency_table(result, planning.in_use, cut=planning.cut) if result else []
        )
        self.table.rows_model.set_rows(self._entries)
        covered = sum(entry.fallback is not None for entry in self._entries)
        self.summary.setText(
            tr(
                "The set has a fallback for {covered} of {count} single disruptions.",
                covered=covered,
                count=len(self._entries),
            )
            if result
            else tr("This table is made from the plans of a finished or paused run.")
        )
        self._show_chosen()

    def _show_chosen(self) -> None:
        entry = self.table.current_row()
        result = self._planning.result
        in_use = self._planning.in_use
        self.explore.setEnabled(entry is not None)
        self.export.setEnabled(result is not None)
        self.chart.draw(self._entries, entry)
        exhibit = None
        if entry and result and in_use:
            plans, caption = [in_use], tr("The set holds no fallback. Try What if, then Replan.")
            if entry.fallback is not None:
                plans.append(result.plans[entry.fallback])
                caption = tr("Tasks that move: {count}. Dashed is the new plan.", count=entry.moves)
            exhibit = Exhibit(
                entry.scenario.apply(result.problem), plans, entry.description, caption
            )
        self.workspace.selection.show_exhibit(exhibit)

    def _explore(self) -> None:
        if entry := self.table.current_row():
            self._planning.set_changes([entry.scenario])
            self.replan_wanted.emit()

    def _colour(self, entry: Contingency) -> QColor | None:
        return QColor(self.workspace.theme.colours.danger) if entry.fallback is None else None


def _columns() -> list[Column[Contingency]]:
    def last_if_none(value: float | None) -> float:
        return math.inf if value is None else value

    return [
        Column(
            tr("Disruption"),
            tr("A pair of the plan lost, an agent's capacity cut, or an agent out."),
            lambda entry: entry.description,
            lambda entry: entry.description,
            numeric=False,
        ),
        Column(
            tr("Fallback"),
            tr("The rank of the best plan in the set that survives it."),
            lambda entry: tr("none") if entry.fallback is None else str(entry.fallback + 1),
            lambda entry: last_if_none(entry.fallback),
        ),
        Column(
            tr("Extra cost"),
            tr("How much worse the fallback is than the plan in use."),
            lambda entry: "" if entry.extra_cost is None else signed_text(entry.extra_cost),
            lambda entry: last_if_none(entry.extra_cost),
        ),
        Column(
            tr("Moves"),
            tr("How many tasks change agent."),
            lambda entry: "" if entry.moves is None else str(entry.moves),
            lambda entry: last_if_none(entry.moves),
        ),
    ]
