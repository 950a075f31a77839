"""Follows a search with remedies if it found no plan, and with the exact solver's check."""

from PySide6.QtCore import QObject, Signal

from immunogap import Result, certify, find_remedies
from immunogap.language import tr
from immunogap.planning.remedies import Remedies, Remedy
from immunogap.runs import StopReason
from immunogap_app.descriptions import guarantee_text, no_plan_sentences
from immunogap_app.gui.state.document import step_titles
from immunogap_app.gui.state.document.commands import amend_result
from immunogap_app.gui.state.document.document import Document
from immunogap_app.gui.state.document.plan_commands import change_problem
from immunogap_app.gui.state.jobs.background import Background, Report
from immunogap_app.gui.state.planning.remedy_offer import RemedyOffer
from immunogap_app.gui.state.search.runner import SearchRunner
from immunogap_app.gui.state.store import Store


class ResultChecks(QObject):
    """Looks for remedies when the run on show has no plan, and runs the exact check on request."""

    changed = Signal()
    checked = Signal(str)

    def __init__(self, store: Store[Document], search: SearchRunner, report: Report) -> None:
        super().__init__()
        self._store, self._search = store, search
        self.offer: RemedyOffer | None = None
        self._cancelled = False
        self.finding_remedies, self.checking = Background(self, report), Background(self, report)
        self.finding_remedies.failed.connect(self.changed)
        search.moment_changed.connect(self.start_over)

    def sentences(self) -> list[str]:
        """Return what there is to say about having no plan, which is nothing if there is one."""
        result = self._search.result
        if result is None or result.plans or not (result.stopped_by or result.reason):
            return []
        sentences = no_plan_sentences(result, None)
        if self.finding_remedies.busy:
            return [*sentences, tr("Looking for what would make a plan possible…")]
        return sentences

    def apply(self, remedy: Remedy) -> None:
        """Change the problem, and search again."""
        document = self._store.value
        mended = change_problem(document, remedy.apply(document.problem))
        self._store.do(step_titles.changing_problem, mended)
        self._search.run_or_pause()

    def check(self, seconds: float) -> None:
        """Give the run's result to the exact solver, for at most this long."""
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

    def start_over(self) -> None:
        """Drop the jobs for the last result, and look for remedies if this one has no plan."""
        result, self.offer = self._search.result, None
        self.checking.drop()
        self.finding_remedies.drop()
        has_ended = result is not None and result.stopped_by not in (None, StopReason.REQUEST)
        if result and has_ended and len(result.history) and not result.plans:
            self.finding_remedies.start_cancellable(
                lambda cancel: find_remedies(result.problem, cancel=cancel), self._take_remedies
            )
        self.changed.emit()

    def _take_remedies(self, remedies: Remedies) -> None:
        self.offer = RemedyOffer(self._store.value.problem, remedies)
        self.changed.emit()

    def _take_check(self, result: Result) -> None:
        self._store.update(amend_result(self._store.value, result))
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
