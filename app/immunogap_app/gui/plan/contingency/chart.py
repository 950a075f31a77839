"""The chart of the change in cost or profit that each disruption's best fallback brings."""

import numpy as np
import pyqtgraph as pg

from immunogap import Instance
from immunogap.language import tr
from immunogap.planning import change_title
from immunogap.planning.contingency import Contingency
from immunogap_app.gui.plan.contingency.rows import badness
from immunogap_app.gui.state.preferences.theme import Theme
from immunogap_app.gui.widgets.plot import Key, Plot, reading


class ContingencyChart(Plot):
    """Has a bar for each disruption, worst first, or a cross if it has no fallback."""

    def __init__(self, theme: Theme) -> None:
        super().__init__(theme, tr("Disruptions"))
        self.bars = pg.BarGraphItem(x=[], height=[], width=0.85)
        self.addItem(self.bars)
        self.uncovered, self._marker = self.add_points("x", 9), self.add_points("t", 11)
        self.hideAxis("bottom")
        self._table: list[Contingency] = []
        self._sign = 1

    def read_out(self, x: float, y: float) -> list[str]:
        """Return the disruption under the pointer, with what its fallback changes."""
        if not 1 <= round(x) <= len(self._table):
            return []
        entry = self._table[round(x) - 1]
        if entry.extra_cost is None:
            lack = tr("no fallback") if entry.is_searched else tr("not searched")
            return [entry.description, lack]
        return [entry.description, reading(self._quantity, self._sign * entry.extra_cost)]

    def draw(self, problem: Instance, table: list[Contingency], chosen: Contingency | None) -> None:
        """Draw the table's rows, with a marker over the chosen one."""
        table = sorted(table, key=badness, reverse=True)
        colours, places = self.theme.colours, np.arange(1, len(table) + 1)
        extras = np.array([np.nan if e.extra_cost is None else e.extra_cost for e in table])
        covered, top = ~np.isnan(extras), np.nanmax([*extras, 0]) or 1
        extras, top = problem.sign * extras, problem.sign * top  # a loss of profit hangs down
        self._table, self._sign = table, problem.sign
        self.apply_theme()
        self.bars.setOpts(
            x=places[covered], height=extras[covered], brush=colours.best, pen=pg.mkPen(None)
        )
        lacking = ~covered & np.array([entry.is_searched for entry in table], bool)
        self.uncovered.setData(places[lacking], np.full(lacking.sum(), top), brush=colours.danger)
        marked = [table.index(chosen) + 1] if chosen in table and chosen else []
        self._marker.setData(marked, [1.12 * top] * len(marked), brush=colours.text)
        self.set_legend([Key("✕", colours.danger, tr("no fallback"))], change_title(problem))
        self.setXRange(0, len(table) + 1, padding=0)
        self.fit_values([0, 1.12 * top, *extras])
