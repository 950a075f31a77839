"""Four pictures of a set of solutions. Clicking in any of them picks solutions."""

import math

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent

from immunogap import Plan
from immunogap.language import number_text, tr
from immunogap.problem import LEFT_OUT, evaluate, in_order, places_of, task_of_place
from immunogap_app.descriptions import agent_text, percent_text
from immunogap_app.gui.learn.solution_set.figures import SetFigures
from immunogap_app.gui.state.preferences.theme import Theme
from immunogap_app.gui.state.search.selection import Selection
from immunogap_app.gui.widgets.plot import Key, Plot

# The viridis scale rises evenly in lightness, so it can be read without colour too.
_SCALE = pg.ColorMap(None, ["#4b2a80", "#355f8d", "#21918c", "#5ec962", "#fde725"])
_SHADES = _SCALE.getLookupTable(nPts=256, alpha=True)
_DOT_SHADES = 24  # pyqtgraph draws a picture of the dot for each colour
_BACK, _FORWARD = (Qt.Key.Key_Left, Qt.Key.Key_Up), (Qt.Key.Key_Right, Qt.Key.Key_Down)


def _pixels(shares: np.ndarray) -> np.ndarray:
    return np.array(_SHADES.take(np.rint(255 * shares).astype(int), axis=0, mode="clip"))


def _scale_keys(low: str, high: str) -> list[Key]:
    return [Key("■", _SCALE[0.0].name(), low), Key("■", _SCALE[1.0].name(), high)]


class SetPlot(Plot):
    """A picture of the set, in which the mouse and the arrow keys pick plans."""

    figures: SetFigures
    mark_size = 9

    def __init__(self, theme: Theme, selection: Selection, name: str) -> None:
        super().__init__(theme, name)
        self._selection = selection
        self.image = pg.ImageItem(axisOrder="row-major")
        self.addItem(self.image)
        self.marks = self.add_points("o", self.mark_size)
        self.marks.setZValue(2)
        self.showGrid(x=False, y=False)
        self.invertY()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def draw(self) -> None:
        """Draw the present figures and the legend."""
        raise NotImplementedError

    def found_at(self, x: float, y: float) -> tuple[list[Plan], str]:
        """Return the plans at a point of the data, and a sentence about that point."""
        raise NotImplementedError

    def spots_of(self, plans: list[Plan]) -> list[tuple[float, float]]:
        """Return the points at which these plans are marked."""
        raise NotImplementedError

    def show_figures(self, latest: SetFigures) -> None:
        """Draw new figures, and mark the picked plans in them."""
        self.figures = latest
        self.apply_theme()
        self.draw()
        self.mark(self._selection.shown)

    def mark(self, plans: list[Plan]) -> None:
        """Move the marks to these plans."""
        spots = np.array(self.spots_of(plans)).reshape(-1, 2)
        self.marks.setData(*spots.T, brush="white", pen=pg.mkPen("black", width=1.5))

    def show_grid(self, pixels: np.ndarray, across: str, down: str) -> None:
        """Show an image whose cells are centred on whole numbers from 1, and title its axes."""
        rows, columns = pixels.shape[:2]
        self.image.setVisible(pixels.size > 0)
        if pixels.size:
            self.image.setImage(pixels, levels=(0, 255), rect=(0.5, 0.5, columns, rows))
        self.setRange(xRange=(0.5, columns + 0.5), yRange=(0.5, max(rows, 1) + 0.5), padding=0.01)
        for side, count, title in (("bottom", columns, across), ("left", rows, down)):
            ticks = {round(tick) for tick in np.linspace(1, count, min(count, 5))}
            self.getAxis(side).setTicks([[(tick, str(tick)) for tick in ticks]])
            self.setLabel(side, title)

    def ranks_of(self, plans: list[Plan]) -> list[int]:
        """Return the rank, from 0, of each of these plans that is in the set."""
        return [self.figures.plans.index(plan) for plan in plans if plan in self.figures.plans]

    def mousePressEvent(self, event: QMouseEvent) -> None:
        plans, _ = self.found_at(*self.data_at(event.position().toPoint()))
        if plans and event.button() == Qt.MouseButton.LeftButton:
            adding = event.modifiers() & Qt.KeyboardModifier.ControlModifier
            self._selection.choose(self._selection.shown[:1] + plans if adding else plans)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        plans = self.figures.plans
        if plans and event.key() in _BACK + _FORWARD:
            shift = 1 if event.key() in _FORWARD else -1
            rank = next(iter(self.ranks_of(self._selection.shown)), 0)
            self._selection.choose([plans[(rank + shift) % len(plans)]])
        else:
            event.ignore()

    def read_out(self, x: float, y: float) -> list[str]:
        """Return the sentence about this point, if there is one."""
        _, text = self.found_at(x, y)
        return [text] if text else []


def _cell(x: float, y: float, shape: tuple[int, ...]) -> tuple[int, int] | None:
    row, column = math.floor(y - 0.5), math.floor(x - 0.5)
    return (row, column) if 0 <= row < shape[0] and 0 <= column < shape[1] else None


class DistancePlot(SetPlot):
    """Shows the paper's matrix D, the distance between every two plans, in clustered order."""

    def draw(self) -> None:
        """Shade each cell by its distance, as a share of the greatest."""
        distances, order = self.figures.distances, self.figures.order
        furthest = distances.max(initial=0)
        shades = distances[np.ix_(order, order)] / (furthest or 1)
        self.show_grid(_pixels(shades), tr("solutions, clustered"), "")
        for side in ("bottom", "left"):
            self.getAxis(side).setTicks([[]])
        pairs = len(order) * (len(order) - 1)
        average = distances.sum() / pairs if pairs else None
        mean = tr("mean {distance}", distance=percent_text(average, 0))
        self.set_legend([*_scale_keys("0%", percent_text(furthest, 0)), Key("", "", mean)])

    def found_at(self, x: float, y: float) -> tuple[list[Plan], str]:
        """Return the two plans that meet in a cell, and how far apart they are."""
        if not (cell := _cell(x, y, self.figures.distances.shape)):
            return [], ""
        first, second = self.figures.order[list(cell)].tolist()
        text = tr(
            "Solutions {first} and {second} are {distance} apart",
            first=first + 1,
            second=second + 1,
            distance=percent_text(self.figures.distances[first, second], 0),
        )
        return [self.figures.plans[rank] for rank in dict.fromkeys((first, second))], text

    def spots_of(self, plans: list[Plan]) -> list[tuple[float, float]]:
        """Return the one cell in which the first and the last of the plans meet."""
        places = [self.figures.order.tolist().index(rank) + 1 for rank in self.ranks_of(plans)]
        return [(places[-1], places[0])] if places else []


class MapPlot(SetPlot):
    """Shows each plan as a dot, near the plans that are like it and shaded by its objective."""

    def __init__(self, theme: Theme, selection: Selection, name: str) -> None:
        super().__init__(theme, selection, name)
        self._dots = self.add_points("o", 10)
        self.setLabel("bottom", tr("near means alike"))
        for side in ("bottom", "left"):
            self.getAxis(side).setTicks([[]])

    def draw(self) -> None:
        """Draw the dots, of which the best is the brightest."""
        values = np.array([plan.objective for plan in self.figures.plans])
        points = self.figures.points
        keys = []
        shades = 1 - np.abs(values - values[:1]) / ((np.ptp(values) if len(values) else 0) or 1)
        levels = np.rint(_DOT_SHADES * shades).astype(int).tolist()
        by_level = {level: pg.mkBrush(_SCALE[level / _DOT_SHADES]) for level in set(levels)}
        brushes, outline = [by_level[level] for level in levels], self.theme.colours.muted
        # The order is reversed so that the best plan is drawn on top.
        self._dots.setData(*points[::-1].T, brush=brushes[::-1], pen=outline)
        if len(values):
            keys = _scale_keys(number_text(values[-1]), number_text(values[0]))
            low, high = points.min(axis=0) - 0.02, points.max(axis=0) + 0.02
            self.setRange(xRange=(low[0], high[0]), yRange=(low[1], high[1]), padding=0.04)
        self.set_legend(keys)

    def mark(self, plans: list[Plan]) -> None:
        """Put a ring around each plan's dot."""
        ring = pg.mkPen(self.theme.colours.text, width=2)
        spots = np.array(self.spots_of(plans)).reshape(-1, 2)
        self.marks.setData(*spots.T, size=18, brush=pg.mkBrush(None), pen=ring)

    def found_at(self, x: float, y: float) -> tuple[list[Plan], str]:
        """Return the plan whose dot is nearest, if that is within a few pixels."""
        pixels = np.hypot(*((self.figures.points - (x, y)) / self.getViewBox().viewPixelSize()).T)
        if pixels.min(initial=math.inf) > 12:
            return [], ""
        plan = self.figures.plans[rank := int(pixels.argmin())]
        text = tr("Solution {rank} ({value})", rank=rank + 1, value=number_text(plan.objective))
        return [plan], text

    def spots_of(self, plans: list[Plan]) -> list[tuple[float, float]]:
        """Return the plans' dots."""
        return [tuple(self.figures.points[rank]) for rank in self.ranks_of(plans)]


class RepertoirePlot(SetPlot):
    """Shows each antibody as a row of tasks, coloured by their agents."""

    def draw(self) -> None:
        """Draw a cell for each antibody and task."""
        pixels = self.theme.colours.agent_pixels(self.figures.repertoire)
        self.show_grid(pixels, tr("task"), tr("antibody"))
        self.set_legend([Key("", "", tr("coloured by agent"))])

    def found_at(self, x: float, y: float) -> tuple[list[Plan], str]:
        """Return the antibody in a cell's row, and which agent it gives that task to."""
        problem, repertoire = self.figures.problem, self.figures.repertoire
        if not (cell := _cell(x, y, repertoire.shape)):
            return [], ""
        text = tr(
            "Antibody {number} gives task {task} to {agent}",
            number=cell[0] + 1,
            task=problem.tasks[cell[1]],
            agent=agent_text(problem, repertoire[cell]),
        )
        return evaluate(problem, repertoire[cell[0]]), text

    def spots_of(self, plans: list[Plan]) -> list[tuple[float, float]]:
        """Return the left end of each row that is one of the plans."""
        needs, repertoire = self.figures.problem.needs, self.figures.repertoire
        wanted = [in_order(needs, np.array(plan.assignment)) for plan in plans]
        same = [(in_order(needs, repertoire) == agents).all(axis=1) for agents in wanted]
        return [(0.5, row + 1) for rows in same for row in np.flatnonzero(rows).tolist()]


class FrequencyPlot(SetPlot):
    """Shows what share of the plans give each task to each agent."""

    mark_size = 5  # every task gets a mark

    def draw(self) -> None:
        """Shade a cell for each agent and task."""
        self.show_grid(_pixels(self.figures.frequencies), tr("task"), tr("agent"))
        self.set_legend(_scale_keys(tr("never"), tr("always")))

    def found_at(self, x: float, y: float) -> tuple[list[Plan], str]:
        """Return the best plan that has a cell's pair, and the share of the plans that have it."""
        problem = self.figures.problem
        if not (cell := _cell(x, y, self.figures.frequencies.shape)):
            return [], ""
        agent = LEFT_OUT if cell[0] == problem.agent_count else cell[0]
        places = places_of(problem, cell[1])
        text = tr(
            "{share} of the solutions give task {task} to {agent}",
            share=percent_text(self.figures.frequencies[cell], 0),
            task=problem.tasks[places[0]],
            agent=agent_text(problem, agent),
        )
        plans = [plan for plan in self.figures.plans if agent in np.take(plan.assignment, places)]
        return plans[:1], text

    def spots_of(self, plans: list[Plan]) -> list[tuple[float, float]]:
        """Return the cells of the first plan's pairs, unless there are too many tasks to mark."""
        rows = len(self.figures.frequencies)
        agents = plans[0].assignment if plans and self.figures.problem.task_count <= 100 else ()
        tasks = task_of_place(self.figures.problem.needs).tolist()
        return [(task + 1, agent % rows + 1) for task, agent in zip(tasks, agents, strict=False)]
