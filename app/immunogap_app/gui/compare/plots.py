"""Box plots, convergence and time-to-target curves, with one colour a configuration."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor

from immunogap.experiments.analysis import Results, curves
from immunogap.experiments.running import Trial
from immunogap.language import tr
from immunogap_app.gui.compare.legend import Legend
from immunogap_app.gui.state.preferences.theme import Theme
from immunogap_app.gui.widgets.plot import Plot, reading

_STYLES = Qt.PenStyle.SolidLine, Qt.PenStyle.DashLine, Qt.PenStyle.DotLine, Qt.PenStyle.DashDotLine


@dataclass(frozen=True)
class PlottedRuns:
    """The results that a plot draws, with the user's choices of how to draw them."""

    results: Results
    names: list[str]
    """The problems whose runs are pooled."""
    clock: curves.Clock
    target_gap: float

    def groups(self) -> dict[str, list[Trial]]:
        """Return the pooled trials of each configuration that has any, by its label."""
        pooled = {
            label: [trial for name in self.names for trial in self.results.of(name, label)]
            for label in self.results.labels
        }
        return {label: trials for label, trials in pooled.items() if trials}

    def horizon(self) -> float:
        """Return the time on the chosen clock at which the last run ended."""
        trials = [trial for group in self.groups().values() for trial in group]
        return curves.end_of(trials, self.clock) or 1.0


class ComparisonPlot(Plot):
    """A plot of an experiment's results, with a legend of the configurations under it."""

    def __init__(self, theme: Theme, name: str) -> None:
        super().__init__(theme, name)
        self.key = Legend(theme)
        # The legend has its own row under the axis, where it can cover nothing.
        self.plotItem.layout.addItem(self.key, 4, 0, 1, 3)
        self.curves: dict[int, tuple[np.ndarray, np.ndarray]] = {}
        """The points that the read-out uses, by the configuration's place."""

    def read_out(self, x: float, y: float) -> list[str]:
        """Return a line for each configuration's value at this time."""
        lines = []
        for place, (moments, values) in self.curves.items():
            if (moments <= x).any():
                name = self.key.entries[place][1]
                if x > moments[-1]:
                    name = tr("{name} (ended)", name=name)
                lines.append(reading(name, values[moments <= x][-1], "%"))
        return [reading(self.getAxis("bottom").labelText, x), *lines] if lines else []

    def draw_group(self, plotted: PlottedRuns, place: int, trials: list[Trial]) -> np.ndarray:
        """Draw one configuration, and return the values that the vertical axis must cover."""
        raise NotImplementedError

    def arrange(self, plotted: PlottedRuns) -> None:
        """Set the range and the title of the horizontal axis."""
        self.setXRange(0, plotted.horizon(), padding=0.01)
        self.setLabel("bottom", tr("seconds") if plotted.clock == "seconds" else tr("generation"))

    def show_results(self, plotted: PlottedRuns) -> None:
        """Clear the plot, and draw every configuration."""
        self.clear()
        self.curves = {}
        self.apply_theme()
        values, entries = [np.zeros(1)], []
        for place, (label, trials) in enumerate(plotted.groups().items()):
            values.append(self.draw_group(plotted, place, trials))
            text = f"{place + 1}: {label}"
            if failed := sum(trial.best is None for trial in trials):
                text += tr(" ({failed} of {runs} found no plan)", failed=failed, runs=len(trials))
            entries.append((self.pen(place), text))
        self.key.set_entries(entries)
        self.fit_values(np.concatenate(values))
        self.arrange(plotted)
        self.set_legend([])

    def draw_curve(self, place: int, x: np.ndarray, y: np.ndarray, *, smooth: bool) -> None:
        """Draw a curve, with a dot that shows where it ends even if it is too short to see."""
        self.curves[place] = x, y
        self.plot(x, y, pen=self.pen(place), antialias=smooth)
        self.add_points("o", 8).setData(x[-1:], y[-1:], brush=self.theme.colours.agent(place))

    def pen(self, place: int) -> Any:
        """Return the pen of a configuration, which differs from its neighbours' in style too."""
        style = _STYLES[place % len(_STYLES)]
        return pg.mkPen(self.theme.colours.agent(place), width=2, style=style)

    def shade(self, place: int) -> QColor:
        """Return a configuration's colour, made translucent for filling."""
        colour = self.theme.colours.agent(place)
        colour.setAlpha(60)
        return colour


class BoxPlot(ComparisonPlot):
    """Shows each configuration's final gaps, as a box with a dot for each run."""

    def read_out(self, x: float, y: float) -> list[str]:
        """Return the best, the median and the worst gap of the nearest box."""
        if (place := round(x) - 1) not in self.curves:
            return []
        titles, (_, gaps) = (tr("Best"), tr("Median"), tr("Worst")), self.curves[place]
        lines = [reading(title, gap, "%") for title, gap in zip(titles, gaps, strict=True)]
        return [self.key.entries[place][1], *lines]

    def draw_group(self, plotted: PlottedRuns, place: int, trials: list[Trial]) -> np.ndarray:
        """Draw the whiskers, the box, the median and the dots, and return the gaps."""
        gaps = curves.final_gaps(plotted.results, trials)
        colour = self.theme.colours.agent(place)
        x = place + 1
        # Runs without a plan count in the quartiles, which then stop at the worst plan found.
        found = gaps[np.isfinite(gaps)]
        if len(found):
            quantiles = curves.quantiles(gaps, [0, 0.25, 0.5, 0.75, 1])
            low, first, median, third, high = quantiles.clip(max=found.max())
            self.curves[place] = np.full(3, x), np.array([low, median, high])
            outline = pg.mkPen(colour, width=1.5)
            self.plot([x, x], [low, high], pen=outline)
            box = pg.BarGraphItem(
                x=[x], y0=[first], y1=[third], width=0.5, brush=self.shade(place), pen=outline
            )
            self.addItem(box)
            bold = pg.mkPen(self.theme.colours.text, width=2.5)
            self.plot([x - 0.25, x + 0.25], [median] * 2, pen=bold)
            spread = np.random.default_rng(0).uniform(-0.18, 0.18, len(found))
            self.add_points("o", 5).setData(x + spread, found, brush=colour)
        return found

    def arrange(self, plotted: PlottedRuns) -> None:
        """Number the boxes along the horizontal axis."""
        count = len(plotted.groups())
        self.setXRange(0.5, count + 0.5, padding=0)
        self.getAxis("bottom").setTicks([[(x, str(x)) for x in range(1, count + 1)]])
        self.setLabel("bottom", tr("configuration"))


class ConvergencePlot(ComparisonPlot):
    """Shows each configuration's median gap over time, in a band between its quartiles."""

    def draw_group(self, plotted: PlottedRuns, place: int, trials: list[Trial]) -> np.ndarray:
        """Draw the band and the median, and return their values after the first moments."""
        moments = np.linspace(0, curves.end_of(trials, plotted.clock), 300)
        first, median, third = curves.convergence(plotted.results, trials, plotted.clock, moments)
        known, defined = np.isfinite(third), np.isfinite(median)
        if known.any():
            edges = (pg.PlotCurveItem(moments[known], edge[known]) for edge in (first, third))
            self.addItem(pg.FillBetweenItem(*edges, brush=self.shade(place)))
        self.draw_curve(place, moments[defined], median[defined], smooth=True)
        # The first moments are so far off that they would flatten all the rest.
        early, later = np.minimum(np.array([0.02, 0.1]) * plotted.horizon(), moments[-1])
        shown = first[moments >= early], median[moments >= early], third[moments >= later]
        return np.concatenate(shown)


class TimeToTargetPlot(ComparisonPlot):
    """Shows what share of each configuration's runs had reached the target gap by each time."""

    def draw_group(self, plotted: PlottedRuns, place: int, trials: list[Trial]) -> np.ndarray:
        """Draw a curve that steps up at each run's time, and return the ends of the scale."""
        times = curves.times_to_target(plotted.results, trials, plotted.clock, plotted.target_gap)
        reached = times[np.isfinite(times)]
        shares = 100 * np.arange(len(reached) + 1) / len(times)
        end = curves.end_of(trials, plotted.clock)
        moments = np.array([0, *np.repeat(reached, 2), end])
        self.draw_curve(place, moments, np.repeat(shares, 2), smooth=False)
        self.getAxis("left").setTicks([[(tick, str(tick)) for tick in range(0, 101, 20)]])
        return np.array([0, 100])
