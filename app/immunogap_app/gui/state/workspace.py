"""All the state behind the window: the store with its document, and the parts that read it."""

from PySide6.QtCore import QObject, QSettings, Signal

from immunogap import ImmunoGapError, InputError, Instance
from immunogap.formats.reports import PlanReport, as_in_use
from immunogap.language import tr
from immunogap.methods.own import CodeNotAllowed
from immunogap_app.gui.state.document.commands import cross_step, take_up_again
from immunogap_app.gui.state.document.document import Document
from immunogap_app.gui.state.experiments.runner import ExperimentRunner
from immunogap_app.gui.state.jobs.compiler_wait import CompilerWait
from immunogap_app.gui.state.opening.library import Library
from immunogap_app.gui.state.planning.planning import Planning
from immunogap_app.gui.state.planning.result_checks import ResultChecks
from immunogap_app.gui.state.preferences.theme import Theme
from immunogap_app.gui.state.search.overlays import RunOverlays
from immunogap_app.gui.state.search.runner import SearchRunner
from immunogap_app.gui.state.search.selection import Selection
from immunogap_app.gui.state.search.timeline import Timeline
from immunogap_app.gui.state.storage.copies import latest_first
from immunogap_app.gui.state.storage.earlier_runs import EarlierRuns
from immunogap_app.gui.state.storage.recovery import Recovery
from immunogap_app.gui.state.store import Store

_STEPS_KEPT = 200


class Workspace(QObject):
    """What the views are given. It outlives them when the language changes."""

    failed = Signal(str)
    """Gives a message about something that the user can put right."""
    went_wrong = Signal(object)
    """Gives an unexpected exception."""
    noted = Signal(str)
    """Gives a line for the status bar."""
    language_changed = Signal()

    def __init__(self, settings: QSettings) -> None:
        super().__init__()
        self.settings = settings
        self.is_closed = False
        self.theme, self.compiler_wait = Theme(settings), CompilerWait(self)
        blank = Document(Instance([[0]], [[0]], [0]))
        self.store = store = Store(blank, _STEPS_KEPT, cross_step)
        # Listeners hear of a change in the order in which they were made. The runner is first,
        # since the others ask it what is on show, and all of these come before any view.
        self.search = search = SearchRunner(store)
        self.selection = Selection(store, search)
        self.checks = ResultChecks(store, search, self.report)
        self.planning = Planning(store, search, self.report)
        self.timeline, self.overlays = Timeline(store, search, self.report), RunOverlays(store)
        self.earlier_runs = EarlierRuns(store, self._tell_not_kept)
        self.recovery = Recovery(store, self._note_missing_copy)
        self.library = Library(
            settings, store, search, self.earlier_runs, self.report, self.noted.emit
        )
        self.experiments = ExperimentRunner(settings, store, self.library, self._report_or_ask)
        search.failed.connect(self.report)

    @property
    def document(self) -> Document:
        """The open work, as it is at this moment."""
        return self.store.value

    def report(self, error: BaseException) -> None:
        """Tell the user of an error, as a plain message if it is one that they can put right."""
        if isinstance(error, ImmunoGapError):
            self.failed.emit(str(error))
        elif isinstance(error, MemoryError):
            self.failed.emit(tr("There is not enough memory for this problem with these settings."))
        else:
            self.recovery.touch()
            self.went_wrong.emit(error)

    def choose_language(self, language: str) -> None:
        """Remember the language, and ask for a window in it."""
        self.settings.setValue("language", language)
        self.language_changed.emit()

    def retranslate(self) -> None:
        """Drop or work out again the answers that hold text in the previous language."""
        self.checks.start_over()
        self.planning.tables.clear()
        self.planning.start_over()
        self.overlays.clear()
        self.experiments.retranslate()

    def in_use_report(self) -> PlanReport:
        """Return what the exports write for the plan in use."""
        if (in_use := self.document.plan.in_use) is None:
            raise InputError(tr("There is no plan to start from."))
        return as_in_use(in_use, self.search.result)

    def bring_back(self, work: Document) -> None:
        """Open an earlier run. What is open takes its place in the list."""
        if work.problem is self.document.problem or self.library.confirm_leaving():
            self.earlier_runs.remove(work)
            self.library.take_work(take_up_again(work))

    def reopen_latest(self) -> None:
        """Open the latest intact work on disk, even if it was left by a crash."""
        kept = self.earlier_runs.kept.listed()
        self.library.reopen([*latest_first([*self.recovery.abandoned(), *kept[:1]]), *kept[1:]])

    def close(self) -> None:
        """Ask every job to end, and let go of the recovery copy."""
        self.is_closed = True
        self.library.recalling.drop()
        self.search.stop()
        self.timeline.seeking.drop()
        self.planning.replanning.drop()
        self.planning.tables.cancel()
        self.checks.checking.drop()
        self.checks.finding_remedies.drop()
        self.experiments.running.interrupt()
        self.recovery.close()

    def _report_or_ask(self, error: BaseException) -> None:
        if isinstance(error, CodeNotAllowed):
            self.search.consent_wanted.emit(error.source, self.experiments.start_or_stop)
        else:
            self.report(error)

    def _tell_not_kept(self, work: Document, error: ImmunoGapError) -> None:
        self.recovery.leave_copy()
        message = tr(
            "This work could not be kept for next time:\n{title}\n\n{cause}\n\n"
            "To save it somewhere else, open it from File > Earlier runs.",
            title=work.title,
            cause=error,
        )
        self.failed.emit(message)

    def _note_missing_copy(self, error: BaseException) -> None:
        """Use the status bar, since a full disk must not nag every few seconds."""
        self.noted.emit(tr("No recovery copy was made, so save your work. {cause}", cause=error))
