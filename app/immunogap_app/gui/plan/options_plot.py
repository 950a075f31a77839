"""Plans to pick from: the change in cost or profit, against what is given up for it."""

from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent

from immunogap.language import tr
from immunogap_app.gui.state.preferences.theme import Theme
from immunogap_app.gui.widgets.plot import Key, Plot

Point = tuple[float, float]


class OptionsPlot(Plot):
    picked = Signal(int)

    def __init__(self, theme: Theme) -> None:
        super().__init__(theme, tr("Options for the plan"))
        self._line, self.options = self.add_curve(), self.add_points("o", 11)
        self._now, self._ring = self.add_points("d", 12), self.add_points("o", 20)
        self._count, self._pick, self._title = 0, 0, ""
        self._ring.setZValue(-1)
        self.options.setZValue(1)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setToolTip(tr("Click a point, or use the arrow keys, to see that plan."))
        self.options.sigClicked.connect(self._click)
        theme.recoloured.connect(self._paint)
        self._paint()

    def show_options(
        self, points: list[Point], pick: int, now: Point, titles: tuple[str, str]
    ) -> None:
        self._count, self._pick, self._title = len(points), pick, titles[1]
        for item, shown in (
            (self._line, points),
            (self.options, points),
            (self._now, [now]),
            (self._ring, points[pick : pick + 1]),
        ):
            item.setData([x for x, _ in shown], [y for _, y in shown])
        across, up = zip(now, *points, strict=True)
        margin = 0.08 * (max(across) - min(across)) or 1
        self.setXRange(min(across) - margin, max(across) + margin, padding=0)
        is_short_count = max(across) - min(across) < 8 and not any(x % 1 for x in across)
        self.getAxis("bottom").setTickSpacing(*[1, 1] * is_short_count)
        self.fit_values(up)
        self.setLabel("bottom", titles[0])
        self._paint()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        shift = {int(Qt.Key.Key_Left): -1, int(Qt.Key.Key_Right): 1}.get(event.key())
        if shift and 0 <= self._pick + shift < self._count:
            self.picked.emit(self._pick + shift)
        else:
            event.ignore()

    def _paint(self) -> None:
        colours = self.theme.colours
        self.apply_theme()
        self._line.setPen(colours.best, width=1.5)
        self.options.setBrush(colours.best)
        self._now.setBrush(colours.mean)
        self._ring.setBrush(pg.mkBrush(None))
        self._ring.setPen(colours.text, width=2)
        self.set_legend([Key("◆", colours.mean, tr("now"))], self._title)

    def _click(self, _item: Any, points: Any, _event: Any) -> None:
        self.picked.emit(points[0].index())
