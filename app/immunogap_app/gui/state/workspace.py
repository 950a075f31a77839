"""All the state behind one window."""

from dataclasses import replace

from PySide6.QtCore import QObject, QSettings, Signal

from immunogap import ImmunoGapError
from immunogap.language import tr
from immunogap.methods.own import CodeNotAllowed
from immunogap.runs import SavedRun, unstarted
from immunogap_app.gui.state.compiler_wait import CompilerWait
from immunogap_app.gui.state.experiment_runner import ExperimentRunner
from immunogap_app.gui.state.inquiry import Inquiry
from immunogap_app.gui.state.library import Library
from immunogap_app.gui.state.overlays import RunOverlays
from immunogap_app.gui.state.plan_in_use import PlanKeeper
from immunogap_app.gui.state.planning import Planning
from immunogap_app.gui.state.result_checks import ResultChecks
from immunogap_app.gui.state.run_label import RunLabel
from immunogap_app.gui.state.search import Search
from immunogap_app.gui.state.selection import Selection
from immunogap_app.gui.state.storage.earlier_runs import EarlierRuns
from immunogap_app.gui.state.storage.recovery import Recovery
from immunogap_app.gui.state.storage.work import Work, latest_first
from immunogap_app.gui.state.theme import Theme
from immunogap_app.gui.state.timeline import Timeline


class Workspace(QObject):
    failed = Signal(str)
    went_wrong = Signal(object)
    """An unexpected exception. `failed` is for what the user can put right."""
    noted = Signal(str)
    language_changed = Signal()

    def __init__(self, settings: QSettings) -> None:
        super().__init__()
        self.settings = settings
        self.is_closed = False
        self.theme = Theme(settings)
        self.library = Library(settings)
        self.search = Search()
        self.compiler_wait = CompilerWait(self)
        self.run_label = RunLabel()
        self.earlier_runs = EarlierRuns()
        self.plan_in_use = PlanKeeper(self.search, self.library, self.earlier_runs)
        self.inquiry = Inquiry()
        self.selection = Selection(self.search)
        self.checks = ResultChecks(self.search, self.plan_in_use)
        self.planning = Planning(self.search, self.plan_in_use)
        self.timeline, self.overlays = Timeline(self.search), RunOverlays(self.search)
        self.experiments = ExperimentRunner(self.library, settings)
        self.recovery = Recovery(self._unsaved_work)
        self.recovery.writing.failed.connect(self._note_missing_copy)
        self.earlier_runs.not_kept.connect(self._tell_not_kept)
        self.search.clearing.connect(self._set_aside_before_clearing)
        self.search.clearing.connect(lambda: self.run_label.clear())
        jobs = self.checks.finding_remedies, self.checks.checking, self.planning.replanning
        for job in (
            *jobs,
            self.planning.tables.searching,
            self.inquiry.job,
            self.timeline.seeking,
            self.experiments.defining,
        ):
            job.failed.connect(self.report)
        for signal in (
            self.search.latest_changed,
            self.planning.scenario_changed,
            self.library.edited,
            self.run_label.changed,
            self.plan_in_use.changed,
        ):
            signal.connect(self.recovery.touch)
        self.search.problem_changed.connect(self.plan_in_use.changed)
        self.plan_in_use.failed.connect(self.report)
        self.library.run_opened.connect(self.restore)
        self.library.run_file_opened.connect(self.run_label.set_file)
        self.planning.failed.connect(self.failed)
        self.library.opened.connect(self.search.set_problem)
        self.search.problem_changed.connect(
            lambda: self.library.notes.take_sense(self.search.problem.sense)
        )
        self.library.noted.connect(self.noted)
        self.library.failed.connect(self.report)
        self.search.failed.connect(self.report)
        self.experiments.running.failed.connect(self._report_or_ask)
        self.library.method_opened.connect(self.search.open_method)

    def report(self, error: BaseException) -> None:
        if isinstance(error, ImmunoGapError):
            self.failed.emit(str(error))
        elif isinstance(error, MemoryError):
            self.failed.emit(tr("There is not enough memory for this problem with these settings."))
        else:
            self.recovery.touch()
            self.went_wrong.emit(error)

    def choose_language(self, language: str) -> None:
        self.settings.setValue("language", language)
        self.language_changed.emit()

    def saved_run(self) -> SavedRun:
        search, scenarios = self.search, self.planning.saved_changes
        if search.latest:
            run = SavedRun(search.latest.record, search.latest.result, scenarios)
        else:
            run = unstarted(
                search.problem, search.params, search.seed, search.time_limit, scenarios
            )
        label = self.run_label
        return replace(run, in_use=self.plan_in_use.own, name=label.name, notes=label.notes)

    def restore(self, saved: SavedRun) -> None:
        self.plan_in_use.load(saved)
        self.planning.restore_changes(saved.scenarios)
        self.run_label.write(saved.name, saved.notes)

    def work(self) -> Work:
        return Work(self.saved_run(), self.library.unsaved)

    def set_aside(self) -> None:
        """Add what is open to the earlier runs."""
        self.earlier_runs.put(self.work())

    def bring_back(self, work: Work) -> None:
        """Open an earlier run. What is open now takes its place in the list."""
        same_problem = work.saved.record.problem is self.search.problem
        if same_problem or self.library.confirm_leaving():
            self.library.loading.drop()
            self.earlier_runs.remove(work)
            self.library.take_work(
                replace(work, edited=self.library.unsaved) if same_problem else work
            )

    def reopen_latest(self) -> None:
        """Open the latest intact work on disk, even if it was left by a crash."""
        kept = self.earlier_runs.kept.listed()
        self.library.reopen([*latest_first([*self.recovery.abandoned(), *kept[:1]]), *kept[1:]])

    def work_to_keep(self) -> Work | None:
        """Edits alone do not count here, since closing has already asked about them."""
        return self.work() if self._has_work else None

    def close(self) -> None:
        self.is_closed = True
        self.plan_in_use.recalling.drop()
        self.inquiry.drop()
        self.search.stop()
        self.planning.replanning.drop()
        self.planning.tables.cancel()
        self.checks.checking.drop()
        self.checks.finding_remedies.drop()
        self.experiments.running.interrupt()
        self.recovery.close()

    @property
    def _has_work(self) -> bool:
        return bool(self.search.latest or self.planning.changes or self.plan_in_use.is_new_work)

    def _report_or_ask(self, error: BaseException) -> None:
        if isinstance(error, CodeNotAllowed):
            self.search.consent_wanted.emit(error.source, self.experiments.start_or_stop)
        else:
            self.report(error)

    def _set_aside_before_clearing(self, with_problem: bool) -> None:
        if self.is_closed:
            return
        has_run = self.search.latest is not None and len(self.search.latest.record.history) > 0
        work = self.work()
        if with_problem:
            self.plan_in_use.leaving = work
        if has_run or (with_problem and (self.planning.changes or self.plan_in_use.is_new_work)):
            self.earlier_runs.put(work)

    def _unsaved_work(self) -> Work | None:
        return self.work() if self._has_work or self.library.unsaved else None

    def _tell_not_kept(self, work: Work, error: ImmunoGapError) -> None:
        self.recovery.leave_copy()
        message = tr(
            "This work could not be kept for next time:\n{title}\n\n{cause}\n\n"
            "To save it somewhere else, open it from File > Earlier runs.",
            title=work.title,
            cause=error,
        )
        self.failed.emit(message)

    def _note_missing_copy(self, error: Exception) -> None:
        """The status bar is enough, since a full disk must not nag every few seconds."""
        self.noted.emit(tr("No recovery copy was made, so save your work. {cause}", cause=error))
