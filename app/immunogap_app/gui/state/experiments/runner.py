"""The experiment under way or reopened, and its results so far."""

import threading
import warnings
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QSettings, QTimer, Signal

from immunogap import Experiment
from immunogap.errors import InputWarning
from immunogap.experiments.analysis import (
    Outline,
    Reopened,
    Results,
    in_store,
    reopen_experiment,
    runs_files,
)
from immunogap.experiments.design import readable_labels, write_design
from immunogap.experiments.presets import MissingProblems, paper_experiment
from immunogap.experiments.running import Progress, Trial, do_runs
from immunogap.locations import added_folders, orlib_folder, user_data_folder
from immunogap.tables import Note
from immunogap_app.gui.state.document.document import Document
from immunogap_app.gui.state.document.file_notes import note_text
from immunogap_app.gui.state.jobs.background import Background, Report
from immunogap_app.gui.state.opening.library import Library
from immunogap_app.gui.state.store import Store

_RESULTS_MILLISECONDS = 1000
_LAST = "last_experiment"


class ExperimentRunner(QObject):
    """Defines, runs and reopens one experiment at a time, and collects its trials as they end."""

    defined = Signal()
    progressed = Signal()
    results_changed = Signal()
    problems_missing = Signal(str)

    def __init__(
        self, settings: QSettings, store: Store[Document], library: Library, report: Report
    ) -> None:
        super().__init__()
        self._settings, self._store, self._library = settings, store, library
        self.experiment: Experiment | None = None
        """The design. Runs that were reopened without theirs have none."""
        self.outline: Outline | None = None
        """The problems and configurations, under the labels that are shown."""
        self.output = Path()
        self.notes: list[str] = []
        self._labels: dict[str, str] = {}
        self.progress: Progress | None = None
        self.scheduler = ""
        self.defining, self.running = Background(self, report), Background(self, report)
        self._trials: dict[int, Trial] = {}
        self._awaiting_download = False
        self._pace = QTimer(self, singleShot=True, interval=_RESULTS_MILLISECONDS)
        self._pace.timeout.connect(self.results_changed)
        self.running.busy_changed.connect(self.progressed)
        self.running.busy_changed.connect(self.results_changed)
        library.orlib_ready.connect(self._after_download)

    @property
    def results(self) -> Results | None:
        """The trials so far, ready for analysis."""
        return Results(self.outline, self._trials.values()) if self.outline else None

    @property
    def is_papers(self) -> bool:
        """Whether every configuration is one that the paper published."""
        return self.experiment is not None and all(
            configuration.published for configuration in self.experiment.configurations
        )

    def define(self, make: Callable[[], Experiment]) -> None:
        """Make an experiment, which may read many files, and start it."""

        notes: list[str] = []

        def prepare() -> Reopened | MissingProblems:
            try:
                with warnings.catch_warnings(record=True) as caught:
                    warnings.simplefilter("always", InputWarning)
                    experiment = make()
            except MissingProblems as missing:
                return missing
            notes.extend(str(each.message) for each in caught if each.category is InputWarning)
            return in_store(experiment, _folder())

        def finish(outcome: Reopened | MissingProblems) -> None:
            texts = tuple(note_text(Note(text)) for text in dict.fromkeys(notes))
            self._store.update(replace(self._store.value, experiment_notes=texts))
            if isinstance(outcome, MissingProblems):
                self.problems_missing.emit(str(outcome))
            else:
                self._take(outcome)
                self.start_or_stop()

        self.defining.start(prepare, finish)

    def reopen(self, path: Path) -> None:
        """Show a file of runs, or the latest in a folder."""
        self.defining.start(partial(reopen_experiment, path.absolute(), _folder()), self._take)

    def reopen_last(self) -> None:
        """Reopen the last experiment, unless one is open.

        It is forgotten until it opens, so that a fault in it is told only once.
        """
        last = Path(str(self._settings.value(_LAST, "")))
        if not (self.outline or self.defining.busy) and last.is_file():
            self._settings.remove(_LAST)
            self.reopen(last)

    def stored(self) -> list[Path]:
        """Return the files of the experiments that were begun in the window, the latest first."""
        return runs_files(_folder())

    def retranslate(self) -> None:
        """Put the labels in the present language, and read the file again for its notes."""
        if self.outline is None:
            return
        stored = {shown: label for label, shown in self._labels.items()}
        self._label(self.outline, list(self._labels))
        trials = self._trials.values()
        self._add([replace(each, configuration=stored[each.configuration]) for each in trials])
        if self.notes and not (self.running.busy or self.defining.busy):
            self.reopen(self.output)

    def reproduce_paper(self) -> None:
        """Start the paper's experiment, or signal that its problems are missing."""
        places = [orlib_folder(), *added_folders(), *self._library.folders]
        self.define(lambda: paper_experiment(filter(Path.is_dir, places)))

    def download_and_reproduce(self) -> None:
        """Fetch the OR-Library problems, and then start the paper's experiment."""
        self._awaiting_download = True
        self._library.get_orlib()

    def start_or_stop(self) -> None:
        """Do the runs that are still missing or, if they are under way, interrupt them."""
        experiment, output, scheduler = self.experiment, self.output, self.scheduler.strip() or None
        if self.running.busy:
            self.running.interrupt()
        elif experiment:

            def work(cancel: threading.Event) -> None:
                _folder().mkdir(parents=True, exist_ok=True)
                write_design(_folder(), experiment)
                report = partial(self.running.post, self._take_progress, experiment)
                do_runs(experiment, output, scheduler=scheduler, progress=report, cancel=cancel)

            self.running.start_cancellable(work, lambda _: None)

    def _after_download(self) -> None:
        if self._awaiting_download:
            self._awaiting_download = False
            self.reproduce_paper()

    def _take(self, given: Reopened) -> None:
        self.running.drop()
        self.experiment, self.output, self.notes = given.experiment, given.path, given.notes
        self._label(given.outline, given.outline.labels)
        self._trials = {}
        self._add(given.trials)
        done = Progress(len(given.trials), given.outline.planned_runs, None, [])
        self.progress = done if given.experiment else None
        self._settings.setValue(_LAST, str(given.path))
        for signal in (self.defined, self.progressed, self.results_changed):
            signal.emit()

    def _label(self, outline: Outline, stored_labels: Sequence[str]) -> None:
        made = self.experiment.configurations if self.experiment else []
        self._labels = readable_labels(stored_labels, made)
        self.outline = replace(outline, labels=list(self._labels.values()))

    def _add(self, trials: list[Trial]) -> None:
        for trial in trials:
            label = self._labels[trial.configuration]
            self._trials[trial.run] = replace(trial, configuration=label)

    def _take_progress(self, experiment: Experiment, progress: Progress) -> None:
        if experiment is self.experiment:
            self.progress = progress
            self._add(progress.new)
            self.progressed.emit()
            if not self._pace.isActive():
                self._pace.start()


def _folder() -> Path:
    return user_data_folder() / "experiments"
