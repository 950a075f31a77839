"""The plot of plans to pick from: the change in cost or profit, against what is given up."""

from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent

from immunogap.language import tr
from immunogap_app.gui.state.preferences.theme import Theme
from immunogap_app.gui.widgets.plot import Key, Plot

Point = tuple[float, float]


class OptionsPlot(Plot):
    """Joins the options by a line, and marks with a diamond a plan to compare them with."""

    picked = Signal(int)
    """Gives the index of the option that the user has picked."""

    def __init__(
        self, theme: Theme, name: str = "", reference_key: str = "", options_key: str = ""
    ) -> None:
        """Take the legend's words for the diamond and the options. An empty one is left out."""
        super().__init__(theme, name)
        self._reference_key, self._options_key = reference_key, options_key
        self._line, self.options = self.add_curve(), self.add_points("o", 11)
        self._reference, self._ring = self.add_points("d", 12), self.add_points("o", 20)
        self._pick: int | None = None
        self._title = ""
        self.least_range: tuple[float, ...] = ()
        """Values that the horizontal axis shows, wherever the points lie."""
        self._ring.setZValue(-1)
        self.options.setZValue(1)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setToolTip(tr("Click a point, or use the arrow keys, to see that plan."))
        self.options.sigClicked.connect(self._click)
        theme.recoloured.connect(self._paint)
        self._paint()

    def show_options(
        self,
        points: list[Point],
        pick: int | None,
        reference: Point | None,
        titles: tuple[str, str],
    ) -> None:
        """Draw the points, and ring the one at index `pick`. The horizontal title comes first."""
        self._pick, self._title = pick, titles[1]
        references = [reference] if reference else []
        for item, shown in (
            (self._line, points),
            (self.options, points),
            (self._reference, references),
            (self._ring, [] if pick is None else [points[pick]]),
        ):
            item.setData([x for x, _ in shown], [y for _, y in shown])
        self._fit_across([*self.least_range, *(x for x, _ in points + references)])
        self.fit_values([0, *(y for _, y in points + references)])
        self.setLabel("bottom", titles[0])
        self._paint()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        shift = {int(Qt.Key.Key_Left): -1, int(Qt.Key.Key_Right): 1}.get(event.key())
        if shift and self._pick is not None and 0 <= self._pick + shift < len(self.options.data):
            self.picked.emit(self._pick + shift)
        else:
            event.ignore()

    def _fit_across(self, values: list[float]) -> None:
        low, high = min(values), max(values)
        margin = 0.08 * (high - low) or 1
        self.setXRange(low - margin, high + margin, padding=0)
        is_short_count = high - low < 8 and not any(x % 1 for x in values)
        spacing = 1 if is_short_count else None  # None leaves the ticks to pyqtgraph
        self.getAxis("bottom").setTickSpacing(spacing, spacing)

    def _paint(self) -> None:
        colours = self.theme.colours
        self.apply_theme()
        self._line.setPen(colours.best, width=1.5)
        self.options.setBrush(colours.best)
        self._reference.setBrush(colours.mean)
        self._ring.setBrush(pg.mkBrush(None))
        self._ring.setPen(colours.text, width=2)
        keys = [
            Key("●", colours.best, self._options_key),
            Key("◆", colours.mean, self._reference_key),
        ]
        self.set_legend([key for key in keys if key.text], self._title)

    def _click(self, _item: Any, points: Any, _event: Any) -> None:
        self.picked.emit(points[0].index())
