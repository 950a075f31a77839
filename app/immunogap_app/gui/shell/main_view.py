"""The main view: the problem, a tab for each use of its run, and the chosen solution."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QSplitter, QStyle, QWidget

from immunogap.language import tr
from immunogap_app.descriptions import problem_facts
from immunogap_app.gui.compare.page import ExperimentsPage
from immunogap_app.gui.learn.search.page import SearchPage
from immunogap_app.gui.learn.search.run_notes import RunNotesStrip
from immunogap_app.gui.learn.search.timeline_bar import TimelineBar
from immunogap_app.gui.learn.solution_set.page import SetPage, plot_makers
from immunogap_app.gui.learn.step_inside.page import StepInsidePage
from immunogap_app.gui.plan.contingency.page import ContingencyPage
from immunogap_app.gui.plan.importing.notes_strip import NotesStrip
from immunogap_app.gui.plan.in_use.page import PlanPage
from immunogap_app.gui.plan.what_if.page import WhatIfPage
from immunogap_app.gui.shell.exporting.exporter import Exporter
from immunogap_app.gui.shell.layout.folding import Fold
from immunogap_app.gui.shell.layout.lazy_tabs import LazyTabs
from immunogap_app.gui.shell.layout.splitters import restore_splitters
from immunogap_app.gui.shell.layout.tab_groups import TabGroups
from immunogap_app.gui.shell.plan_panel import PlanPanel
from immunogap_app.gui.state.document.related_problems import has_names
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.fields import column_of, fill_box, make_action
from immunogap_app.gui.widgets.fitting import ElidedLabel, Scrolled
from immunogap_app.gui.widgets.history_actions import HistoryActions
from immunogap_app.gui.widgets.messages import ignore_width, plain_label
from immunogap_app.gui.widgets.pictures.saving import Picture
from immunogap_app.gui.widgets.plot import Plot
from immunogap_app.method_settings import method_title


class MainView(QSplitter):
    """Shows the problem's heading, the tabs and the timeline, beside the panel with the plan."""

    def __init__(self, workspace: Workspace, exporter: Exporter) -> None:
        super().__init__(Qt.Orientation.Horizontal, childrenCollapsible=False)
        self.setObjectName("run")
        self._workspace, self._exporter = workspace, exporter
        self._store, self._search = workspace.store, workspace.search
        self.name, self.facts = plain_label(bold=True), plain_label(wrap=True)
        self.name.setMinimumSize(1, 22)
        self.method, title = ElidedLabel(), QWidget()
        self.method.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        ignore_width(self.method)
        row = QHBoxLayout(title)
        fill_box(row, self.name, self.method, growing=self.method, margins=(0, 0, 4, 0))
        self.history = HistoryActions(self, workspace)
        self.tabs = LazyTabs(is_busy=lambda: self._search.compiling.busy)
        self.groups = TabGroups(self.tabs)
        self._add_tabs()
        self.plan_panel = PlanPanel(workspace)
        self.plan_fold = Fold(
            self.plan_panel, workspace.settings, tr("Tasks and agents"), "Shift+F4", on_left=False
        )
        self.scrolled = Scrolled(self.tabs, sideways=True)
        self.timeline = TimelineBar(workspace)
        self.run_notes = RunNotesStrip(workspace.store)
        self.notes = NotesStrip(workspace)
        above = title, self.facts, self.run_notes, self.notes, self.groups
        self.addWidget(column_of(*above, self.scrolled, self.timeline, growing=self.scrolled))
        self.addWidget(self.plan_panel)
        self.setSizes([670, 410])
        self.setHandleWidth(8)
        self.setContentsMargins(2, 2, 0, 2)

        self._offer_export(tr("Solution"), self.plan_panel.view)
        self.tabs.built.connect(self._take_page)
        self._run.show()
        self._store.watch(self._choose_tab, "opening")
        self.tabs.currentChanged.connect(self._make_room)
        self._store.watch(self._describe_problem, "problem")
        self._store.watch(self._name_method, "settings")
        self._search.moment_changed.connect(self._name_method)
        self._describe_problem()
        self._name_method()

    @property
    def plan(self) -> PlanPage:
        return self._plan.page

    @property
    def what_if(self) -> WhatIfPage:
        return self._what_if.page

    @property
    def contingency(self) -> ContingencyPage:
        return self._contingency.page

    @property
    def run(self) -> SearchPage:
        return self._run.page

    @property
    def step_inside(self) -> StepInsidePage:
        return self._step_inside.page

    @property
    def whole_set(self) -> SetPage:
        return self._whole_set.page

    @property
    def experiments(self) -> ExperimentsPage:
        return self._experiments.page

    def pictures(self) -> dict[str, Picture]:
        """Return every view that can be exported, by name. This builds all the pages."""
        found: dict[str, Picture] = {}
        for place in range(self.tabs.count()):
            found |= _pictures_of(self.tabs.page(place))
        return found | {tr("Solution"): self.plan_panel.view}

    def reveal(self, picture: Picture) -> None:
        """Show the picture's tab. A picture in a hidden tab has neither its size nor its data."""
        if picture is self.plan_panel.view:
            self.plan_fold.unfold()
        for page in self._pages():
            if isinstance(picture, QWidget) and page.isAncestorOf(picture):
                self.tabs.setCurrentWidget(page)

    def _add_tabs(self) -> None:
        add, workspace = self.tabs.add, self._workspace
        with self.groups.group(tr("For planners")):
            # Qt takes longer over its first standard icon than over the rest of the page.
            icon = QStyle.StandardPixmap.SP_LineEditClearButton
            self._plan = add(tr("Plan"), self._make_plan, [lambda: self.style().standardIcon(icon)])
            self._what_if = add(tr("What if"), self._make_what_if)
            self._contingency = add(tr("Contingency"), self._make_contingency)
        with self.groups.group(tr("For students")):
            self._run = add(tr("Search"), self._make_run)
            self._step_inside = add(tr("Step inside"), partial(StepInsidePage, workspace))
            plots = plot_makers(workspace)
            self._whole_set = add(tr("The set"), partial(SetPage, workspace, plots), plots)
        with self.groups.group(tr("For research")):
            self._experiments = add(tr("Experiments"), self._make_experiments)

    def _make_plan(self) -> PlanPage:
        page = PlanPage(self._workspace, self.history)
        page.follow(self.plan_panel.view.drag)
        page.no_plan.remedies.clicked.connect(self._run.show)
        return page

    def _make_what_if(self) -> WhatIfPage:
        page = WhatIfPage(self._workspace)
        page.export.clicked.connect(self._exporter.export_answer)
        page.export_workbook.clicked.connect(self._exporter.export_report)
        page.remedies.export_wanted.connect(self._exporter.export_partial)
        return page

    def _make_contingency(self) -> ContingencyPage:
        page = ContingencyPage(self._workspace)
        page.export.clicked.connect(self._exporter.export_report)
        page.replan_wanted.connect(self._what_if.show)
        return page

    def _make_run(self) -> SearchPage:
        page = SearchPage(self._workspace)
        page.remedies.export_wanted.connect(self._exporter.export_partial)
        return page

    def _make_experiments(self) -> ExperimentsPage:
        page = ExperimentsPage(self._workspace, self._exporter)
        page.results.run_opened.connect(self._run.show)
        return page

    def _take_page(self, page: QWidget) -> None:
        for name, picture in _pictures_of(page).items():
            self._offer_export(name, picture)
        restore_splitters(page, self._workspace.settings)
        self._make_room()

    def _offer_export(self, name: str, picture: Picture) -> None:
        assert isinstance(picture, QWidget)
        export = partial(self._exporter.export_picture, picture, name)
        picture.addAction(make_action(picture, tr("Export picture…"), export))
        picture.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)

    def _choose_tab(self) -> None:
        """Show the tab that suits what was opened, which for a problem with names is its plan."""
        document = self._store.value
        is_mere_run = document.latest is not None and not document.plan.is_own
        if not document.opening.path and (self._store.history.count() or is_mere_run):
            return  # an edit or an undo leaves the tab alone
        if is_mere_run:  # a saved run is opened to be seen
            if self._plan.is_shown or self._experiments.is_shown:
                self._run.show()
        elif has_names(document.problem) and not self._experiments.is_shown:
            self._plan.show()
        elif self._plan.is_shown and not document.plan.is_own:
            self._run.show()

    def _make_room(self) -> None:
        """Hide the open problem's plan and timeline on the Experiments tab, which needs room."""
        self.plan_fold.set_useful(not self._experiments.is_shown)
        self.timeline.setVisible(not (self._experiments.is_shown or self._plan.is_shown))
        for page in self._pages():  # only the tab on show decides whether to scroll
            current = page is self.tabs.currentWidget()
            policy = QSizePolicy.Policy.Preferred if current else QSizePolicy.Policy.Ignored
            page.setSizePolicy(policy, policy)

    def _pages(self) -> list[QWidget]:
        return [page for place in range(self.tabs.count()) if (page := self.tabs.widget(place))]

    def _name_method(self) -> None:
        """Name the method in the heading, since the parameters' panel may be folded."""
        name = method_title(self._search.shown_params.method)
        self.method.setText(tr("Method: {name}", name=name))

    def _describe_problem(self) -> None:
        document = self._store.value
        self.name.setText(document.problem.name)
        self.facts.setText("  ·  ".join(problem_facts(document.problem, document.known)))


def _pictures_of(page: QWidget | None) -> dict[str, Picture]:
    if isinstance(page, StepInsidePage):
        return {tr("Clones"): page.strips}
    if page is None or isinstance(page, ExperimentsPage):  # that page has its own export button
        return {}
    return {plot.plot_name: plot for plot in page.findChildren(Plot)}
