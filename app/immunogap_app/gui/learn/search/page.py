"""The Search tab."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QPushButton, QSplitter, QVBoxLayout, QWidget

from immunogap import Plan
from immunogap.language import tr
from immunogap_app.descriptions import percent_text
from immunogap_app.gui.learn.search.history_plots import AffinityPlot, DiversityPlot, FeasiblePlot
from immunogap_app.gui.learn.search.method_pane import MethodPane
from immunogap_app.gui.learn.search.solution_table import SolutionTable
from immunogap_app.gui.state.document import step_titles
from immunogap_app.gui.state.document.plan_commands import adopt_plan
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.fields import column_of, fill_box
from immunogap_app.gui.widgets.messages import plain_label
from immunogap_app.gui.widgets.page import Page
from immunogap_app.gui.widgets.remedy_panel import RemedyPanel
from immunogap_app.gui.widgets.text_size import follow_font

_USUAL_SIZES = [390, 190]


class SearchPage(Page):
    """Shows the live plots above the solution set, or above the remedies if there is no plan."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.affinity = AffinityPlot(workspace)
        self.diversity = DiversityPlot(workspace)
        self.feasible = FeasiblePlot(workspace)
        self.set_title, self.waiting = plain_label(bold=True, wrap=True), plain_label(wrap=True)
        self.remedies, self.adopt = RemedyPanel(), QPushButton(tr("Adopt"))
        self.adopt.setToolTip(tr("Make the selected solution, or the best, the plan in use."))
        heading = QWidget()
        fill_box(QHBoxLayout(heading), self.set_title, self.adopt, growing=self.set_title)
        self.table = SolutionTable(workspace)
        self._parts = parts = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        parts.setObjectName("middle")
        parts.addWidget(self._plots())
        lower = column_of(heading, self.waiting, self.remedies, self.table, growing=self.table)
        parts.addWidget(lower)
        parts.setSizes(_USUAL_SIZES)
        layout = fill_box(QVBoxLayout(self), parts, growing=parts, margins=(4, 4, 4, 4))
        self.method_pane = MethodPane(self, workspace)
        layout.addWidget(self.method_pane)
        self._has_display = False
        workspace.checks.changed.connect(self.refresh)
        workspace.selection.changed.connect(self.refresh)
        workspace.store.watch(self.refresh, "plan")
        self.adopt.clicked.connect(lambda: self._adopt(workspace.selection.shown[0]))
        self.remedies.apply_wanted.connect(workspace.checks.apply)
        self.remedies.adopt_wanted.connect(self._adopt_partial)

    def refresh(self) -> None:
        """Update the set's heading, the remedies and the Adopt button."""
        moment, sentences = self.workspace.search.moment, self.workspace.checks.sentences()
        if moment is None:
            text = tr("Solution set")
        elif sentences:
            text = sentences[0]
        elif moment.mean_distance is None:
            text = tr("Solution set: {count}", count=len(moment.result.plans))
        else:
            text = tr(
                "Solution set: {count} solutions, {distance} apart on average",
                count=len(moment.result.plans),
                distance=percent_text(moment.mean_distance, 0),
            )
        self.set_title.setText(text)
        self.waiting.setText("\n".join(sentences[1:]))
        self.waiting.setVisible(len(sentences) > 1)
        offer, selection = self.workspace.checks.offer, self.workspace.selection
        if offer and self.remedies.isHidden():  # the plots then have little to show
            self._parts.setSizes([1, self._parts.height()])
        elif not (offer or self.remedies.isHidden()):
            self._parts.setSizes(_USUAL_SIZES)
        self.remedies.show_offer(offer)
        shown, current = selection.shown, self.workspace.document.plan.in_use
        is_in_use = current is not None and shown == [current.plan]
        self.adopt.setVisible(not sentences)
        self.adopt.setEnabled(len(shown) == 1 and shown[0].feasible and not is_in_use)
        self.adopt.setText(tr("In use") if is_in_use else tr("Adopt"))
        display = offer.display() if offer and not selection.plans else None
        if self.isVisible() and (display or self._has_display):
            self._has_display = display is not None
            selection.set_display(display)

    def _adopt(self, plan: Plan) -> None:
        self.workspace.store.do(step_titles.adopting, adopt_plan(self.workspace.document, plan))

    def _adopt_partial(self) -> None:
        if (offer := self.workspace.checks.offer) and offer.partial:
            self._adopt(offer.partial)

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
            grid.setColumnStretch(place, stretch + 2)
        self.affinity.setLabel("bottom", tr("generation"))
        follow_font(holder, lambda: holder.setMinimumSize(320, 15 * holder.fontMetrics().height()))
        return holder
