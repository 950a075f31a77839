"""The live plots of affinity, diversity and the feasible share."""

from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt, QTimer

from immunogap import EnhancedParams, PaperParams
from immunogap.language import tr
from immunogap.methods.own import source_of
from immunogap.runs import HISTORY_ROW, HistoryRows
from immunogap_app.descriptions import known_label
from immunogap_app.gui.state.search.overlays import Overlay, change_text
from immunogap_app.gui.state.search.runner import Playback
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.plot import Key, Plot, reading

_Changes = dict[int, dict[str, float]]  # the new values of parameters, by generation
_DASHED, _DOTTED = Qt.PenStyle.DashLine, Qt.PenStyle.DotLine
_MOST_POINTS = 600
_LEAST_SPAN = 10
_OVERLAY_COLOURS = (3, 5, 6, 7)  # the agents' hues that no other curve uses
_ROUGH_GENERATIONS = 2


def thinned(history: HistoryRows) -> HistoryRows:
    """Return every k-th row, so that about one is left for each pixel, and always the last row."""
    if len(history) <= _MOST_POINTS:
        return history
    stride = 1 << (len(history) // _MOST_POINTS).bit_length()
    return np.append(history[:-1:stride], history[-1:])


class HistoryPlot(Plot):
    """Plots one `field` of the run's history, times `factor`, in front of the earlier runs'."""

    field: str
    factor = 100
    delay_milliseconds: int
    """The wait before redrawing during a run. Each plot has its own, so input gets a turn."""

    def __init__(self, workspace: Workspace, name: str) -> None:
        search, theme = workspace.search, workspace.theme
        super().__init__(theme, name)
        self.search, self.store, self._kept_runs = search, workspace.store, workspace.overlays
        self.overlays, self.change_marks = list[Any](), list[Any]()
        self._decorated: object = None
        self.span = _LEAST_SPAN
        self.curve = self.add_curve()
        self.head = self.add_points("o", 7)
        self._turn = QTimer(self, singleShot=True, interval=self.delay_milliseconds)
        self._turn.timeout.connect(self.redraw)
        search.moment_changed.connect(self._follow_moment)
        workspace.store.watch(self.redraw, "settings")
        workspace.overlays.changed.connect(self.redraw)
        theme.recoloured.connect(self.restyle)

    def restyle(self) -> None:
        """Take the theme's colours, and redraw."""
        self.apply_theme()
        self.curve.setPen(self.theme.colours.best, width=2)
        self.head.setBrush(self.theme.colours.best)
        self.redraw()

    def _follow_moment(self) -> None:
        if self.search.playback is not Playback.RUNNING:
            self.redraw()
        elif not self._turn.isActive():
            self._turn.start()

    def redraw(self) -> None:
        """Draw the run on show, and the earlier runs and the marks too if those have changed."""
        moment = self.search.moment
        history = moment.result.history if moment else np.zeros(0, HISTORY_ROW)
        latest, (label, earlier) = self.store.value.latest, self._kept_runs.labelled()
        changes = latest.record.changes if latest else {}
        last = len(latest.result.history) - 1 if latest else 0
        self.span = max(last, _LEAST_SPAN, *(len(run.history) - 1 for run in earlier))
        self.setXRange(0, self.span, padding=0.015)
        runs = [(run.label, id(run.history), self.compares_with(run)) for run in earlier]
        decoration = label, runs, changes, self.theme.colours
        if decoration != self._decorated:
            self._decorated = decoration
            self.decorate(label, earlier, changes)
        self.draw(history)

    def read_out(self, x: float, y: float) -> list[str]:
        """Return a line for every curve's value at the nearest generation."""
        generation, result = max(round(x), 0), self.search.result
        values = []
        if result and generation < len(result.history):
            row = result.history[generation]
            values = [(title, row[field]) for field, title in self.titles().items()]
        for run in self._kept_runs.labelled()[1]:
            if self.compares_with(run) and generation < len(run.history):
                values.append((run.label, run.history[generation][self.field]))
        unit = "" if self.factor == 1 else "%"
        lines = [reading(title, self.factor * y, unit) for title, y in values if np.isfinite(y)]
        return [reading(tr("generation"), generation), *lines] if lines else []

    def titles(self) -> dict[str, str]:
        """Return the title of each of the history's fields that is drawn."""
        return {self.field: self.plot_name}

    def compares_with(self, run: Overlay) -> bool:
        """Return whether an earlier run's curve measures the same thing as the present run's."""
        return True

    def decorate(self, label: str, earlier: list[Overlay], changes: _Changes) -> None:
        """Draw the earlier runs, and mark where the parameters changed."""
        colours = self.theme.colours
        for item in self.overlays + self.change_marks:
            self.removeItem(item)
        self.overlays, self.change_marks = [], []
        for place, run in enumerate(earlier):
            if not self.compares_with(run):
                continue
            rows, curve = thinned(run.history), self.add_curve()
            curve.setData(rows["generation"], self.factor * rows[self.field])
            curve.setPen(colours.agent(_OVERLAY_COLOURS[place]), width=1.2)
            curve.setZValue(-2)
            self.overlays.append(curve)
        for generation in changes:
            mark = pg.InfiniteLine(generation - 1, pen=pg.mkPen(colours.text, style=_DOTTED))
            self.addItem(mark, ignoreBounds=True)
            self.change_marks.append(mark)

    def draw(self, history: HistoryRows) -> None:
        """Draw the present run's curves and the legend."""
        self.draw_main_curve(thinned(history))
        self.set_legend([])

    def draw_main_curve(self, rows: HistoryRows) -> None:
        """Draw the plot's own field, with a dot on its latest value."""
        generations, values = rows["generation"], self.factor * rows[self.field]
        self.curve.setData(generations, values)
        latest = np.isfinite(values[-1:])
        self.head.setData(generations[-1:][latest], values[-1:][latest])

    def use_percent_axis(self) -> None:
        """Fix the vertical axis to run from 0% to 100%."""
        self.setYRange(0, 100, padding=0.08)
        self.getAxis("left").setTicks([[(tick, f"{tick}%") for tick in (0, 50, 100)]])


class AffinityPlot(HistoryPlot):
    """Plots the best and the mean objective, the bound and the best published value."""

    field, factor, delay_milliseconds = "best", 1, 8

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("Affinity"))
        self.mean, self.known = self.add_curve(), pg.InfiniteLine(angle=0)
        self.addItem(self.known, ignoreBounds=True)
        self.bound = self.add_curve()
        self.mean.setZValue(-1)
        self.runs: list[Key] = []
        self.restyle()

    def titles(self) -> dict[str, str]:
        """Return the titles of the best, the mean and the bound."""
        return {"best": tr("best"), "mean": tr("mean"), "bound": tr("bound")}

    def restyle(self) -> None:
        """Colour the mean, the bound and the published value too."""
        self.mean.setPen(self.theme.colours.mean, width=1.5)
        self.bound.setPen(self.theme.colours.bound, width=1.5)
        self.known.setPen(pg.mkPen(self.theme.colours.text, width=1, style=_DASHED))
        super().restyle()

    def decorate(self, label: str, earlier: list[Overlay], changes: _Changes) -> None:
        """Also label each change of parameters, and make the legend's keys for the runs."""
        super().decorate(label, earlier, changes)
        colours = self.theme.colours
        for place, values in enumerate(changes.values()):
            mark = self.change_marks[place]
            height, text = 0.6 - 0.13 * (place % 4), change_text(self.search.shown_params, values)
            mark.label = pg.InfLineLabel(
                mark, text, position=height, color=colours.text, fill=colours.base
            )
        self.runs = [Key("━", colours.best, label)] if earlier and self.store.value.latest else []
        for run, curve in zip(earlier, self.overlays, strict=True):
            self.runs.append(Key("━", curve.opts["pen"].color().name(), run.label))

    def draw(self, history: HistoryRows) -> None:
        """Draw the curves, and fit the vertical axis to them."""
        colours, known, rows = self.theme.colours, self.store.value.known, thinned(history)
        self.draw_main_curve(rows)
        self.mean.setData(rows["generation"], rows["mean"])
        keys = [Key("━", colours.best, tr("best")), Key("━", colours.mean, tr("mean of feasible"))]
        values = [rows["best"], rows["mean"]]
        self.bound.setData(rows["generation"], rows["bound"])
        if isinstance(self.search.shown_params, EnhancedParams):
            keys[1:] = [Key("━", colours.mean, tr("mean")), Key("━", colours.bound, tr("bound"))]
            # The first plans and bounds are so far off that they would flatten all that follows.
            later = rows[min(_ROUGH_GENERATIONS, len(rows) // 2) :]
            values = [later["best"], later["bound"], rows["mean"][len(rows) // 2 :]]
        self.known.setVisible(known is not None)
        if known:
            self.known.setValue(known.value)
            keys.append(Key("╌", colours.text, known_label(known)))
            values.append(np.array([known.value]))
        others = self.runs
        if self.runs and self.store.value.latest:  # the present run's name goes with its curve
            present, *others = self.runs
            keys[0] = Key("━", colours.best, f"{keys[0].text} ({present.text})")
        self.set_legend(keys + others)
        values += [curve.getData()[1][len(curve.getData()[1]) // 10 :] for curve in self.overlays]
        self.fit_values(np.concatenate(values))


class DiversityPlot(HistoryPlot):
    """Plots the diversity, with its threshold and the generations that had an injection."""

    field, delay_milliseconds = "diversity", 22

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("Diversity"))
        self.threshold, self.injections = self.add_curve(), self.add_points("t1", 9)
        self.threshold.setSegmentedLineMode("off")
        self.use_percent_axis()
        self.restyle()

    def compares_with(self, run: Overlay) -> bool:
        """Return whether the run had the same method, since their diversities differ in kind."""
        # Some methods give the share of distinct plans, and others the set's distance.
        return run.method == self.search.shown_params.method

    def restyle(self) -> None:
        """Colour the threshold and the injections too."""
        self.threshold.setPen(pg.mkPen(self.theme.colours.text, width=1, style=_DASHED))
        self.injections.setBrush(self.theme.colours.mean)
        super().restyle()

    def draw(self, history: HistoryRows) -> None:
        """Draw the curve and the injections and, for the paper's method, the threshold."""
        colours = self.theme.colours
        injections = thinned(history[history["injected"] > 0])
        # The dips that set off the injections must survive thinning.
        rows = np.append(thinned(history), injections)
        self.draw_main_curve(rows[np.argsort(rows["generation"])])
        self.injections.setData(injections["generation"], np.full(len(injections), 6))
        params, injection = self.search.shown_params, Key("▲", colours.mean, tr("injection"))
        self.threshold.setVisible(isinstance(params, PaperParams))
        if isinstance(params, PaperParams):
            self._draw_threshold(params)
            self.set_legend([Key("╌", colours.text, tr("threshold")), injection])
        else:
            measure = tr("distinct plans") if source_of(params) else tr("distance in the set")
            curve = Key("━", colours.best, measure)
            self.set_legend([curve, injection] if len(injections) else [curve])

    def _draw_threshold(self, now: PaperParams) -> None:
        """Draw l as a stepped line, so that each generation shows the l that applied to it."""
        generations, levels = [0], []
        if moment := self.search.moment:
            for start in sorted(moment.record.changes):
                before = moment.record.params_at(start - 1)
                if start <= self.search.shown_generation and isinstance(before, PaperParams):
                    generations += [start - 1] * 2
                    levels += [before.diversity_threshold] * 2
        levels += [now.diversity_threshold] * 2
        self.threshold.setData(np.array([*generations, self.span]), 100 * np.array(levels))


class FeasiblePlot(HistoryPlot):
    """Plots the share of the antibodies that are feasible."""

    field, delay_milliseconds = "feasible_share", 34

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("Feasible share"))
        self.use_percent_axis()
        self.restyle()
