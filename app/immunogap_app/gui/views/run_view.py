"""The main view: the problem, the plots, the solution set and the chosen solution."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QSizePolicy, QSplitter, QVBoxLayout, QWidget

from immunogap.language import tr
from immunogap_app.descriptions import percent_text, problem_facts
from immunogap_app.gui.exporting import Exporter
from immunogap_app.gui.fields import make_action
from immunogap_app.gui.messages import plain_label
from immunogap_app.gui.pictures import Picture
from immunogap_app.gui.views.history_plots import AffinityPlot, DiversityPlot, FeasiblePlot
from immunogap_app.gui.views.plan_panel import PlanPanel
from immunogap_app.gui.views.solution_table import SolutionTable
from immunogap_app.gui.workspace import Workspace


class RunView(QSplitter):
    def __init__(self, workspace: Workspace, exporter: Exporter) -> None:
        super().__init__(Qt.Orientation.Horizontal, childrenCollapsible=False)
        self.setObjectName("run")
        self._search = search = workspace.search
        self.name, self.facts = plain_label(bold=True), plain_label(wrap=True)
        self.name.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.name.setMinimumHeight(22)
        self.affinity = AffinityPlot(search, workspace.theme)
        self.diversity = DiversityPlot(search, workspace.theme)
        self.feasible = FeasiblePlot(search, workspace.theme)
        self.set_title = plain_label(bold=True, wrap=True)
        self.table = SolutionTable(workspace)
        self.plan_panel = PlanPanel(workspace)

        middle = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        middle.setObjectName("middle")
        middle.addWidget(_column(self.name, self.facts, self._plots()))
        middle.addWidget(_column(self.set_title, self.table))
        middle.setSizes([440, 200])
        self.addWidget(middle)
        self.addWidget(self.plan_panel)
        self.setSizes([650, 430])
        self.setHandleWidth(8)
        self.setContentsMargins(2, 2, 8, 2)

        for name, picture in self.pictures().items():
            assert isinstance(picture, QWidget)
            export = partial(exporter.export_picture, picture, name)
            picture.addAction(make_action(picture, tr("Export picture…"), export))
            picture.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        search.problem_changed.connect(self._describe_problem)
        search.frame_changed.connect(self._describe_set)
        self._describe_set()

    def pictures(self) -> dict[str, Picture]:
        plots = (self.affinity, self.diversity, self.feasible)
        return {**{plot.plot_name: plot for plot in plots}, tr("Solution"): self.plan_panel.view}

    def _plots(self) -> QWidget:
        holder = QWidget()
        grid = QGridLayout(holder)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(4)
        grid.addWidget(self.affinity, 0, 0, 1, 2)
        grid.addWidget(self.diversity, 1, 0)
        grid.addWidget(self.feasible, 1, 1)
        for place, stretch in enumerate((3, 2)):
            grid.setRowStretch(place, stretch)
            grid.setColumnStretch(place, stretch)
        for plot in (self.affinity, self.diversity, self.feasible):
            plot.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.affinity.setLabel("bottom", tr("generation"))
        holder.setMinimumSize(380, 220)
        return holder

    def _describe_problem(self) -> None:
        self.name.setText(self._search.problem.name)
        self.facts.setText("  ·  ".join(problem_facts(self._search.problem, self._search.known)))

    def _describe_set(self) -> None:
        frame = self._search.frame
        if frame is None:
            text = tr("Solution set")
        elif frame.result.status == "infeasible":
            text = tr("No plan exists. {reason}", reason=frame.result.reason)
        elif frame.mean_distance is None:
            text = tr("Solution set: {count}", count=len(frame.result.plans))
        else:
            text = tr(
                "Solution set: {count} solutions, {distance} apart on average",
                count=len(frame.result.plans),
                distance=percent_text(frame.mean_distance, 0),
            )
        self.set_title.setText(text)


def _column(*widgets: QWidget) -> QWidget:
    holder = QWidget()
    layout = QVBoxLayout(holder)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(2)
    for widget in widgets:
        layout.addWidget(widget, stretch=widget is widgets[-1])
    return holder
