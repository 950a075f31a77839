"""The task–agent view of the chosen solution, with its caption and zoom buttons."""

from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QToolButton, QVBoxLayout, QWidget

from immunogap import Plan
from immunogap.language import number_text, tr
from immunogap.problem.rules import has_rules
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.bipartite.view import ZOOM_STEP, BipartiteView
from immunogap_app.gui.widgets.fields import make_action
from immunogap_app.gui.widgets.fitting import ElidedLabel
from immunogap_app.gui.widgets.messages import plain_label
from immunogap_app.gui.widgets.theme import tinted_icon


class PlanPanel(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.view = view = BipartiteView(workspace.theme, workspace.document.problem)
        self.title, self.caption = plain_label(bold=True), ElidedLabel()
        for label in (self.title, self.caption):
            label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.zoom_actions = [
            make_action(
                self, tr("Zoom &in"), lambda: view.zoom_by(ZOOM_STEP), "Alt++", tr("Zoom in")
            ),
            make_action(
                self, tr("Zoom &out"), lambda: view.zoom_by(1 / ZOOM_STEP), "Alt+-", tr("Zoom out")
            ),
            make_action(self, tr("Show &all"), lambda: view.zoom_by(0), "Alt+0", tr("Show all")),
        ]
        top = QHBoxLayout()
        top.setSpacing(0)
        top.addWidget(self.title, stretch=1)
        for action in self.zoom_actions:
            button = QToolButton(autoRaise=True)
            button.setDefaultAction(action)
            top.addWidget(button)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addLayout(top)
        layout.addWidget(self.caption)
        layout.addWidget(view, stretch=1)
        self.setMinimumWidth(280)

        workspace.selection.changed.connect(self._refresh)
        workspace.selection.display_changed.connect(self._refresh)
        workspace.theme.changed.connect(self._tint)
        self._tint()
        self._refresh()

    def _tint(self) -> None:
        for action, name in zip(self.zoom_actions, ("in", "out", "fit"), strict=True):
            action.setIcon(tinted_icon(self._workspace.theme, f"zoom-{name}"))

    def _refresh(self) -> None:
        display = self._workspace.selection.display
        self.view.show_chosen(display.chosen if display else None)
        if display:
            self.view.show_plans(display.problem, display.plans)
            self.title.setText(display.title)
            self.caption.setText(display.caption)
            return
        plans = self._workspace.selection.shown
        self.view.show_plans(self._workspace.document.problem, plans)
        self.title.setText(" → ".join(map(self._name, plans)) or tr("Tasks and agents"))
        if len(plans) == 2:
            moved = round(plans[0].distance(plans[1]) * len(plans[0].assignment))
            self.caption.setText(
                tr("Tasks that differ: {count}. Dashed is the second.", count=moved)
            )
        elif plans and not plans[0].feasible and has_rules(self._workspace.document.problem):
            self.caption.setText(tr("Not a solution: stripes and rings mark the broken rules."))
        elif plans and not plans[0].feasible:
            self.caption.setText(tr("Not a solution: the striped agents are overloaded."))
        elif plans:
            self.caption.setText(tr("Ctrl-click two rows of the table to compare them."))
        else:
            self.caption.setText(tr("Run, to give each task (left) to an agent (right)."))

    def _name(self, plan: Plan) -> str:
        moment, value = self._workspace.search.moment, number_text(plan.objective)
        if not plan.feasible:
            return tr("Infeasible antibody ({value})", value=value)
        if moment and plan in moment.result.plans:
            rank = moment.result.plans.index(plan) + 1
            return tr("Solution {rank} ({value})", rank=rank, value=value)
        return tr("Earlier solution ({value})", value=value)
