"""The change in cost or profit of each replanned option, against the tasks that it moves."""

from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from immunogap.language import tr
from immunogap.planning import change_title, objective_change
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.plot import Key, Plot


class TradeOffPlot(Plot):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace.theme, tr("Trade-off"))
        self._store, self._planning = workspace.store, workspace.planning
        self._line, self.options = self.add_curve(), self.add_points("o", 11)
        self._from_set, self._ring = self.add_points("d", 12), self.add_points("o", 20)
        self._ring.setZValue(-1)
        self.setLabel("bottom", tr("tasks moved"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setToolTip(tr("Click a point, or use the arrow keys, to see that plan."))
        self.options.sigClicked.connect(self._pick)
        self.options.setZValue(1)
        workspace.theme.recoloured.connect(self.redraw)

    def redraw(self) -> None:
        planning, colours = self._planning, self.theme.colours
        front, case, problem = planning.front or [], planning.case, self._store.value.problem
        survivors = case.survivors if case and case.changes and self.isVisible() else None
        held = [survivors.best] if survivors and survivors.best else []
        picked = [planning.picked] if planning.picked else []
        for item, options in (
            (self._line, front),
            (self.options, front),
            (self._from_set, held),
            (self._ring, picked),
        ):
            changes = [objective_change(problem, option.extra_cost) for option in options]
            item.setData([len(option.moves) for option in options], changes)
        self.apply_theme()
        self._line.setPen(colours.best, width=1.5)
        self.options.setBrush(colours.best)
        self._from_set.setBrush(colours.mean)
        self._ring.setBrush(pg.mkBrush(None))
        self._ring.setPen(colours.text, width=2)
        self.set_legend(
            [Key("●", colours.best, tr("new")), Key("◆", colours.mean, tr("in the set"))],
            change_title(problem),
        )
        every = front + held
        self.setXRange(0, max([5, *(len(option.moves) + 1 for option in every)]), padding=0.03)
        self.fit_values([0, *(objective_change(problem, option.extra_cost) for option in every)])

    def keyPressEvent(self, event: QKeyEvent) -> None:
        front, picked = self._planning.front, self._planning.picked
        shift = {int(Qt.Key.Key_Left): -1, int(Qt.Key.Key_Right): 1}.get(event.key())
        if shift and front and picked:
            self._planning.pick(front[min(max(front.index(picked) + shift, 0), len(front) - 1)])
        else:
            event.ignore()

    def _pick(self, _item: Any, points: Any, _event: Any) -> None:
        if self._planning.front:
            self._planning.pick(self._planning.front[points[0].index()])
