"""The tab that shows the whole set."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QGridLayout

from immunogap.language import tr
from immunogap_app.gui.background import Background
from immunogap_app.gui.search import Phase
from immunogap_app.gui.survey import Survey, take_survey
from immunogap_app.gui.views import set_plots
from immunogap_app.gui.views.page import Page
from immunogap_app.gui.workspace import Workspace

_RUNNING_MILLISECONDS = 400


class SetPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        shared = workspace.theme, workspace.selection
        self.plots = [
            set_plots.DistancePlot(*shared, tr("Matrix D")),
            set_plots.MapPlot(*shared, tr("Map")),
            set_plots.RepertoirePlot(*shared, tr("Repertoire")),
            set_plots.FrequencyPlot(*shared, tr("Choices")),
        ]
        grid = QGridLayout(self)
        grid.setContentsMargins(4, 4, 4, 4)
        grid.setSpacing(4)
        for place, plot in enumerate(self.plots):
            grid.addWidget(plot, *divmod(place, 2))
        self.surveying = Background(self)
        self.surveying.failed.connect(workspace.report)
        self._pace = QTimer(self, singleShot=True)
        self._pace.timeout.connect(self.refresh_if_shown)
        workspace.search.frame_changed.connect(self._refresh_soon)
        workspace.search.problem_changed.connect(self._clear)
        workspace.theme.changed.connect(self.refresh_if_shown)
        workspace.selection.changed.connect(self._mark)
        self._clear()

    def refresh(self) -> None:
        problem, frame = self.workspace.search.problem, self.workspace.search.frame
        self.surveying.start(lambda: take_survey(problem, frame), self._show)

    def _refresh_soon(self) -> None:
        if not self._pace.isActive():
            self._pace.start(_RUNNING_MILLISECONDS * (self.workspace.search.phase is Phase.RUNNING))

    def _clear(self) -> None:
        self.surveying.drop()
        self._show(take_survey(self.workspace.search.problem, None))

    def _show(self, survey: Survey) -> None:
        for plot in self.plots:
            plot.show_survey(survey)

    def _mark(self) -> None:
        for plot in self.plots if self.isVisible() else []:
            plot.mark(self.workspace.selection.shown)
