"""The live plots of affinity, diversity and the feasible share."""

import numpy as np
import pyqtgraph as pg

from immunogap import EnhancedParams, PaperParams
from immunogap.history import RECORD, Records
from immunogap.language import tr
from immunogap_app.descriptions import known_label
from immunogap_app.gui.search import Search
from immunogap_app.gui.theme import Theme
from immunogap_app.gui.views.plot import DASHED, Key, Plot

_MOST_POINTS = 600
_LEAST_SPAN = 10
_ROUGH_GENERATIONS = 2


def thinned(history: Records) -> Records:
    """About as many records as a plot has pixels, always with the last."""
    if len(history) <= _MOST_POINTS:
        return history
    stride = 1 << (len(history) // _MOST_POINTS).bit_length()
    return np.append(history[:-1:stride], history[-1:])


class HistoryPlot(Plot):
    def __init__(self, search: Search, theme: Theme, name: str) -> None:
        super().__init__(theme, name)
        self.search = search
        self.curve = self.add_curve()
        self.head = self.add_points("o", 7)
        search.frame_changed.connect(self.redraw)
        search.problem_changed.connect(self.redraw)
        search.settings_changed.connect(self.redraw)
        theme.changed.connect(self.restyle)

    def restyle(self) -> None:
        self.apply_theme()
        self.curve.setPen(self.theme.colours.best, width=2)
        self.head.setBrush(self.theme.colours.best)
        self.redraw()

    def redraw(self) -> None:
        frame = self.search.frame
        history = frame.result.history if frame else np.zeros(0, RECORD)
        self.setXRange(0, max(len(history) - 1, _LEAST_SPAN), padding=0.015)
        self.draw(history)

    def draw(self, history: Records) -> None:
        raise NotImplementedError

    def draw_main_curve(self, records: Records, field: str, factor: float = 1) -> None:
        generations, values = records["generation"], factor * records[field]
        self.curve.setData(generations, values)
        latest = np.isfinite(values[-1:])
        self.head.setData(generations[-1:][latest], values[-1:][latest])

    def use_percent_axis(self) -> None:
        self.setYRange(0, 100, padding=0.08)
        self.getAxis("left").setTicks([[(tick, f"{tick}%") for tick in (0, 50, 100)]])


class AffinityPlot(HistoryPlot):
    def __init__(self, search: Search, theme: Theme) -> None:
        super().__init__(search, theme, tr("Affinity"))
        self.mean, self.known = self.add_curve(), self.add_level()
        self.bound = self.add_curve()
        self.mean.setZValue(-1)
        self.restyle()

    def restyle(self) -> None:
        self.mean.setPen(self.theme.colours.mean, width=1.5)
        self.bound.setPen(self.theme.colours.bound, width=1.5)
        self.known.setPen(pg.mkPen(self.theme.colours.text, width=1, style=DASHED))
        super().restyle()

    def draw(self, history: Records) -> None:
        colours, known, records = self.theme.colours, self.search.known, thinned(history)
        self.draw_main_curve(records, "best")
        self.mean.setData(records["generation"], records["mean"])
        keys = [Key("━", colours.best, tr("best")), Key("━", colours.mean, tr("mean of feasible"))]
        values = [records["best"], records["mean"]]
        self.bound.setData(records["generation"], records["bound"])
        if isinstance(self.search.shown_params, EnhancedParams):
            keys[1:] = [Key("━", colours.mean, tr("mean")), Key("━", colours.bound, tr("bound"))]
            # Its first plans and bounds are so far off that they would flatten all that follows.
            later = records[min(_ROUGH_GENERATIONS, len(records) // 2) :]
            values = [later["best"], later["bound"], records["mean"][len(records) // 2 :]]
        self.known.setVisible(known is not None)
        if known:
            self.known.setValue(known.value)
            keys.append(Key("╌", colours.text, known_label(known)))
            values.append(np.array([known.value]))
        self.set_legend(keys)
        self.fit_values(np.concatenate(values))


class DiversityPlot(HistoryPlot):
    def __init__(self, search: Search, theme: Theme) -> None:
        super().__init__(search, theme, tr("Diversity"))
        self.threshold, self.injections = self.add_level(), self.add_points("t1", 9)
        self.use_percent_axis()
        self.restyle()

    def restyle(self) -> None:
        self.threshold.setPen(pg.mkPen(self.theme.colours.text, width=1, style=DASHED))
        self.injections.setBrush(self.theme.colours.mean)
        super().restyle()

    def draw(self, history: Records) -> None:
        colours, search = self.theme.colours, self.search
        injections = thinned(history[history["injected"] > 0])
        # The dips that set off the injections must survive thinning.
        records = np.append(thinned(history), injections)
        self.draw_main_curve(records[np.argsort(records["generation"])], "diversity", 100)
        self.injections.setData(injections["generation"], np.full(len(injections), 6))
        params, first_key = search.shown_params, Key("━", colours.best, tr("distance in the set"))
        self.threshold.setVisible(isinstance(params, PaperParams))
        if isinstance(params, PaperParams):
            self.threshold.setValue(100 * params.diversity_threshold)
            first_key = Key("╌", colours.text, tr("threshold l"))
        self.set_legend([first_key, Key("▲", colours.mean, tr("injection"))])


class FeasiblePlot(HistoryPlot):
    def __init__(self, search: Search, theme: Theme) -> None:
        super().__init__(search, theme, tr("Feasible share"))
        self.use_percent_axis()
        self.restyle()

    def draw(self, history: Records) -> None:
        self.draw_main_curve(thinned(history), "feasible_share", 100)
        self.set_legend([])
