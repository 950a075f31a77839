"""The tab that shows the whole set."""

from collections.abc import Callable
from functools import cache, partial

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QGridLayout

from immunogap.language import tr
from immunogap_app.gui.learn.solution_set import plots
from immunogap_app.gui.learn.solution_set.figures import SetFigures, measure_set
from immunogap_app.gui.state.document.moment import RunMoment
from immunogap_app.gui.state.jobs.background import Background
from immunogap_app.gui.state.search.runner import Playback
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.page import Page

_RUNNING_MILLISECONDS = 400


def plot_makers(workspace: Workspace) -> list[Callable[[], plots.SetPlot]]:
    """Return a cached maker for each plot, so that they can be made one by one before the page."""
    kinds = {
        plots.DistancePlot: tr("Matrix D"),
        plots.MapPlot: tr("Map"),
        plots.RepertoirePlot: tr("Repertoire"),
        plots.FrequencyPlot: tr("Choices"),
    }
    shared = workspace.theme, workspace.selection
    return [cache(partial(kind, *shared, name)) for kind, name in kinds.items()]


class SetPage(Page):
    """Shows the four plots. During a run it measures the set again a few times a second."""

    def __init__(self, workspace: Workspace, makers: list[Callable[[], plots.SetPlot]]) -> None:
        super().__init__(workspace)
        self.plots = [make() for make in makers]
        grid = QGridLayout(self)
        grid.setContentsMargins(4, 4, 4, 4)
        grid.setSpacing(4)
        for place, plot in enumerate(self.plots):
            grid.addWidget(plot, *divmod(place, 2))
        self.measuring = Background(self, workspace.report)
        self._measured: RunMoment | None = None
        self._pace = QTimer(self, singleShot=True)
        self._pace.timeout.connect(self.refresh_if_shown)
        workspace.search.moment_changed.connect(self._refresh_soon)
        workspace.store.watch(self._clear, "problem", "opening")
        workspace.theme.recoloured.connect(self._show_again)
        workspace.selection.changed.connect(self._mark)
        self._clear()

    def refresh(self) -> None:
        """Measure the generation on show in the background, unless it is drawn already."""
        problem, moment = self.workspace.document.problem, self.workspace.search.moment
        if moment and moment is self._measured:  # drawing it again would double the wait
            self.measuring.drop()
            self._mark()
        else:
            self.measuring.start(partial(measure_set, problem, moment), partial(self._take, moment))

    def _refresh_soon(self) -> None:
        if not self._pace.isActive():
            is_running = self.workspace.search.playback is Playback.RUNNING
            self._pace.start(_RUNNING_MILLISECONDS if is_running else 0)

    def _clear(self) -> None:
        self.measuring.drop()
        self._take(None, measure_set(self.workspace.document.problem, None))

    def _take(self, moment: RunMoment | None, figures: SetFigures) -> None:
        self._measured = moment
        for plot in self.plots:
            plot.show_figures(figures)

    def _show_again(self) -> None:
        self._take(self._measured, self.plots[0].figures)

    def _mark(self) -> None:
        # The selection hears of a new problem before this page does.
        if self.isVisible() and self.plots[0].figures.problem is self.workspace.document.problem:
            for plot in self.plots:
                plot.mark(self.workspace.selection.shown)
