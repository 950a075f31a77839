"""The head of the Plan tab gives the value, the broken rules, what is new, and a better plan."""

from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QSizePolicy, QVBoxLayout, QWidget

from immunogap import Plan
from immunogap.language import number_text, tr
from immunogap.problem import PlanInUse, by_name
from immunogap.problem.rules import Fault
from immunogap_app.descriptions import broken_locks_text, guarantee_text
from immunogap_app.gui.plan.plan_texts import change_text, move_counts, moves_to, value_text
from immunogap_app.gui.state.document import step_titles
from immunogap_app.gui.state.document.plan_commands import adopt_plan
from immunogap_app.gui.state.search.runner import Playback
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.linked_text import LinkedText, Links, empty
from immunogap_app.gui.widgets.messages import plain_label, tooltip

_FAULTS_SHOWN, _FAULTS_IN_TOOLTIP = 3, 40


class PlanNotices(QWidget):
    """A headline and the broken rules, above sentences whose links adopt a plan."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace, self._store = workspace, workspace.store
        self.headline, self.faults = plain_label(bold=True, wrap=True), plain_label(wrap=True)
        self.lines: list[LinkedText] = []
        self._lines, column = QVBoxLayout(), QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        for label in (self.headline, self.faults):
            policy = label.sizePolicy()
            policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)
            label.setSizePolicy(policy)
            column.addWidget(label)
        column.addLayout(self._lines)

    def show_plan(self, in_use: PlanInUse, faults: list[Fault]) -> None:
        """Write the notices for this plan and the rules that it breaks."""
        self.headline.setText("  ·  ".join(self._facts(in_use, faults)))
        texts = [fault.text for fault in faults]
        shown, hidden = texts[:_FAULTS_SHOWN], texts[_FAULTS_SHOWN:]
        if hidden:
            shown.append(tr("And {count} more, marked in the list.", count=len(hidden)))
        self.faults.setText(" ".join(shown))
        self.faults.setToolTip(tooltip(*texts[:_FAULTS_IN_TOOLTIP]) if hidden else "")
        self.faults.setVisible(bool(faults))
        palette, danger = self.faults.palette(), QColor(self._workspace.theme.colours.danger)
        palette.setColor(QPalette.ColorRole.WindowText, danger)
        self.faults.setPalette(palette)
        empty(self._lines)
        self.lines = [*self._news(in_use), *self._offer(in_use)]
        for line in self.lines:
            self._lines.addWidget(line)

    def _facts(self, in_use: PlanInUse, faults: list[Fault]) -> list[str]:
        problem, plan = in_use.problem, in_use.plan
        facts = [value_text(problem, plan)]
        step = self._store.step_to_undo if self._store.value.plan.is_own else None
        if step and (old := step.other.plan.in_use) and old.plan.objective != plan.objective:
            change = change_text(problem, old.plan, plan)
            facts[0] += " " + tr("({change} after {step})", change=change, step=step.title())
        if faults:
            return [*facts, tr("broken rules: {count}", count=len(faults))]
        latest, best = self._store.value.latest, self._store.value.best
        is_best = best is not None and best.objective == plan.objective
        claim = guarantee_text(latest.result) if latest and is_best else None
        return [*facts, claim or tr("keeps every rule")]

    def _news(self, in_use: PlanInUse) -> list[LinkedText]:
        sentences = self._store.value.plan.news()
        if broken := in_use.broken_locks:
            sentences.append(broken_locks_text(broken))
        links: Links = {}
        if in_use.plan.feasible and in_use.adopted != by_name(in_use.problem, in_use.plan):
            count = len(in_use.changes)
            sentences.append(tr("Tasks changed since it was adopted: {count}.", count=count))
            links[tr("Adopt as it is")] = lambda: self._adopt(in_use.plan)
        return [LinkedText(" ".join(sentences), links)] if sentences else []

    def _offer(self, in_use: PlanInUse) -> list[LinkedText]:
        best = self._store.value.better_plan
        if best is None or self._workspace.search.playback is Playback.RUNNING:
            return []
        moves = moves_to(in_use, best)
        sentence = tr(
            "The run has a plan at {value}; tasks that move: {count}.",
            value=number_text(best.objective),
            count=move_counts(moves)[0],
        )
        if locked := in_use.locked.intersection(move.task for move in moves):
            sentence += " " + tr("Locked among them: {count}.", count=len(locked))
        return [LinkedText(sentence, {tr("Adopt it"): lambda: self._adopt(best)})]

    def _adopt(self, plan: Plan) -> None:
        self._store.do(step_titles.adopting, adopt_plan(self._store.value, plan))
