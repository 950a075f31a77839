"""The task–agent view of the chosen solution, with its caption and zoom buttons."""

from functools import partial

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QToolButton, QVBoxLayout, QWidget

from immunogap import Plan
from immunogap.language import number_text, tr
from immunogap.problem.rules import has_rules
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.bipartite.view import ZOOM_STEP, BipartiteView
from immunogap_app.gui.widgets.fields import fill_box, make_action
from immunogap_app.gui.widgets.fitting import ElidedLabel
from immunogap_app.gui.widgets.messages import ignore_width, plain_label
from immunogap_app.gui.widgets.theme import ThemedIcon


class PlanPanel(QWidget):
    """Draws what the tab on show asks for, or else the picked plans."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.view = view = BipartiteView(workspace.theme, workspace.document.problem)
        self.title, self.caption = plain_label(bold=True), ElidedLabel()
        ignore_width(self.title, self.caption)
        self.zoom_actions: list[QAction] = []
        top = fill_box(QHBoxLayout(), self.title, growing=self.title, spacing=0)
        for text, factor, keys, hint, icon in (
            (tr("Zoom &in"), ZOOM_STEP, "Alt++", tr("Zoom in"), "zoom-in"),
            (tr("Zoom &out"), 1 / ZOOM_STEP, "Alt+-", tr("Zoom out"), "zoom-out"),
            (tr("Show &all"), 0, "Alt+0", tr("Show all"), "zoom-fit"),
        ):
            action = make_action(self, text, partial(view.zoom_by, factor), keys, hint)
            ThemedIcon(action, workspace.theme, icon)
            self.zoom_actions.append(action)
            button = QToolButton(autoRaise=True)
            button.setDefaultAction(action)
            top.addWidget(button)
        fill_box(QVBoxLayout(self), top, self.caption, view, growing=view, spacing=2)
        self.setMinimumWidth(280)

        workspace.selection.changed.connect(self._refresh)
        workspace.selection.display_changed.connect(self._refresh)
        self._refresh()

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
        self.caption.setText(self._caption(plans))

    def _caption(self, plans: list[Plan]) -> str:
        if not plans:
            return tr("Run, to give each task (left) to an agent (right).")
        if len(plans) == 2:
            moved = round(plans[0].distance(plans[1]) * len(plans[0].assignment))
            return tr("Tasks that differ: {count}. Dashed is the second.", count=moved)
        if plans[0].feasible:
            return tr("Ctrl-click two rows of the table to compare them.")
        if has_rules(self._workspace.document.problem):
            return tr("Not a solution: stripes and rings mark the broken rules.")
        return tr("Not a solution: the striped agents are overloaded.")

    def _name(self, plan: Plan) -> str:
        moment, value = self._workspace.search.moment, number_text(plan.objective)
        if not plan.feasible:
            return tr("Infeasible antibody ({value})", value=value)
        if moment and plan in moment.result.plans:
            rank = moment.result.plans.index(plan) + 1
            return tr("Solution {rank} ({value})", rank=rank, value=value)
        return tr("Earlier solution ({value})", value=value)
