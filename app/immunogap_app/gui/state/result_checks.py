"""What is learnt after a search: remedies when there is no plan, and the exact solver's check."""

from PySide6.QtCore import QObject, Signal

from immunogap import Result, certify, find_remedies
from immunogap.language import tr
from immunogap.planning.remedies import Remedies, Remedy
from immunogap.runs import StopReason
from immunogap_app.descriptions import guarantee_text, no_plan_sentences
from immunogap_app.gui.state.advice import Advice
from immunogap_app.gui.state.background import Background
from immunogap_app.gui.state.plan_in_use import PlanKeeper
from immunogap_app.gui.state.search import Search


class ResultChecks(QObject):
    changed = Signal()
    checked = Signal(str)

    def __init__(self, search: Search, plan_in_use: PlanKeeper) -> None:
        super().__init__()
        self._search, self._plan_in_use = search, plan_in_use
        self.advice: Advice | None = None
        self._cancelled = False
        self.finding_remedies, self.checking = Background(self), Background(self)
        self.finding_remedies.failed.connect(self.changed)
        search.moment_changed.connect(self._follow)

    def sentences(self) -> list[str]:
        """Empty unless there is something to say about having no plan."""
        result = self._search.result
        if result is None or result.plans or not (result.stopped_by or result.reason):
            return []
        waiting = [tr("Looking for what would make a plan possible…")] * self.finding_remedies.busy
        return no_plan_sentences(result, None) + waiting

    def apply(self, remedy: Remedy) -> None:
        """Change the problem, and search again."""
        self._plan_in_use.apply_problem(remedy.apply(self._search.problem))
        self._search.run_or_pause()

    def check(self, seconds: float) -> None:
        self._cancelled = False
        self._search.show_past(None)
        if result := self._search.result:
            self.checking.start_cancellable(
                lambda cancel: certify(result, time_limit=seconds, cancel=cancel), self._take_check
            )

    def cancel(self) -> None:
        """End the check early. What it has found so far is kept."""
        self._cancelled = True
        self.checking.interrupt()

    def _follow(self) -> None:
        result, self.advice = self._search.result, None
        self.checking.drop()
        self.finding_remedies.drop()
        searched = (
            result and len(result.history) and result.stopped_by not in (None, StopReason.REQUEST)
        )
        if result and searched and not result.plans:
            self.finding_remedies.start_cancellable(
                lambda cancel: find_remedies(result.problem, cancel=cancel), self._take_remedies
            )
        self.changed.emit()

    def _take_remedies(self, remedies: Remedies) -> None:
        self.advice = Advice(self._search.problem, remedies)
        self.changed.emit()

    def _take_check(self, result: Result) -> None:
        self._search.amend(result)
        sentences = []
        if self._cancelled and result.status not in ("optimal", "infeasible"):
            sentences.append(tr("The check was cancelled before it finished."))
        if result.best is None:
            sentences.append(no_plan_sentences(result, None)[0])
        else:
            if result.best.found_by:
                sentences.append(tr("HiGHS found a better plan, now first in the table."))
            finding = guarantee_text(result) or tr("not proved optimal")
            sentences.append(tr("The best plan is {finding}.", finding=finding))
        self.checked.emit(" ".join(sentences))
