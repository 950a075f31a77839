"""The Experiments tab: defining and running an experiment, above its results."""

import csv
from datetime import datetime
from functools import partial
from pathlib import Path

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLineEdit,
    QMenu,
    QMessageBox,
    QProgressBar,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from immunogap import read_experiment
from immunogap.experiments.presets import rivals_experiment
from immunogap.language import tr
from immunogap_app.descriptions import progress_text
from immunogap_app.gui.compare.design_dialog import DesignDialog
from immunogap_app.gui.compare.results_panel import ResultsPanel
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets import file_dialogs
from immunogap_app.gui.widgets.fields import USUAL_MARGINS, fill_box, labelled_row
from immunogap_app.gui.widgets.file_saver import FileSaver
from immunogap_app.gui.widgets.messages import plain_label, tooltip

_MOST_LISTED = 15


class ExperimentsPage(QWidget):
    """Has the buttons that start, stop and open experiments, above the progress and the results."""

    def __init__(self, workspace: Workspace, saver: FileSaver) -> None:
        super().__init__()
        self._workspace, self._runner = workspace, workspace.experiments
        self._dialog: DesignDialog | None = None
        self.design, self.open = QPushButton(tr("Design…")), QPushButton(tr("Open"))
        self.sources = QMenu(self)
        self.open.setMenu(self.sources)
        self.notes = plain_label(wrap=True)
        self.reproduce, self.start = QPushButton(tr("Reproduce the paper")), QPushButton()
        self.compare = QPushButton(tr("Compare the methods"))
        explanation = tr(
            "Gives every method the same time on twelve problems of the paper's sizes, and "
            "compares their best plans and their sets. It takes a few minutes."
        )
        self.compare.setToolTip(tooltip(explanation))
        self._starters = self.design, self.open, self.reproduce, self.compare
        self.scheduler = QLineEdit(placeholderText=tr("this machine"))
        self.scheduler.setFixedWidth(150)
        self.scheduler.setToolTip(tooltip(tr("A Dask scheduler, such as tcp://host:8786.")))
        self.bar, self.progress = QProgressBar(textVisible=False), plain_label()
        self.bar.setFixedHeight(12)
        self.results = ResultsPanel(workspace, saver)

        progress = fill_box(QHBoxLayout(), self.start, self.bar, self.progress, growing=self.bar)
        progress.addSpacing(16)
        progress.addLayout(labelled_row((tr("Scheduler"), self.scheduler)))
        starters = labelled_row(*(("", button) for button in self._starters))
        parts = starters, progress, self.notes, self.results
        fill_box(QVBoxLayout(self), *parts, growing=self.results, margins=USUAL_MARGINS)

        runner = self._runner
        self.design.clicked.connect(self._design)
        self.sources.aboutToShow.connect(self._list_sources)
        self.reproduce.clicked.connect(runner.reproduce_paper)
        self.compare.clicked.connect(lambda: runner.define(rivals_experiment))
        self.start.clicked.connect(runner.start_or_stop)
        self.scheduler.textChanged.connect(partial(setattr, runner, "scheduler"))
        runner.progressed.connect(self._show_progress)
        runner.problems_missing.connect(self._offer_download)
        self._show_progress()

    def showEvent(self, event: QShowEvent) -> None:
        self.scheduler.setText(self._runner.scheduler)
        self._runner.reopen_last()

    def _show_progress(self) -> None:
        progress, busy = self._runner.progress, self._runner.running.busy
        self.start.setText(tr("Stop") if busy else tr("Continue"))
        has_runs_left = not progress or progress.done < progress.total
        self.start.setEnabled(busy or (self._runner.experiment is not None and has_runs_left))
        for control in (*self._starters, self.scheduler):
            control.setEnabled(not busy)
        self.bar.setRange(0, progress.total if progress else 1)
        self.bar.setValue(progress.done if progress else 0)
        shown = progress if busy or not progress else progress._replace(seconds_left=None)
        self.progress.setText(progress_text(shown) if shown else "")
        notes = " ".join(self._runner.notes)
        self.notes.setText(f"{self._runner.output.name}: {notes}")
        self.notes.setVisible(bool(notes))

    def _design(self) -> None:
        self._dialog = self._dialog or DesignDialog(self, self._workspace)
        self._dialog.open()

    def _list_sources(self) -> None:
        self.sources.clear()
        self.sources.addAction(tr("A TOML design, to run it…"), self._open_design)
        self.sources.addAction(tr("A file of runs…"), self._open_runs)
        self.sources.addAction(tr("A folder with runs…"), self._open_folder)
        self.sources.addSeparator()
        for path in self._runner.stored()[:_MOST_LISTED]:
            title = _stored_title(path).replace("&", "&&")
            self.sources.addAction(title, partial(self._runner.reopen, path))

    def _open_runs(self) -> None:
        if path := file_dialogs.ask_file_to_open(self, self._workspace.settings, "CSV (*.csv)"):
            self._runner.reopen(path)

    def _open_folder(self) -> None:
        if path := file_dialogs.ask_folder(self, self._workspace.settings, tr("Open")):
            self._runner.reopen(path)

    def _open_design(self) -> None:
        if path := file_dialogs.ask_file_to_open(self, self._workspace.settings, "TOML (*.toml)"):
            self._runner.define(partial(read_experiment, path, run_code=False))

    def _offer_download(self, missing: str) -> None:
        question = f"{missing} {tr('Download them now?')}"
        if QMessageBox.question(self, "ImmunoGAP", question) == QMessageBox.StandardButton.Yes:
            self._runner.download_and_reproduce()


def _stored_title(path: Path) -> str:
    """Return when an experiment last ran and on what, since its file's name is only a digest."""
    try:
        with path.open(encoding="utf-8-sig", errors="replace", newline="") as file:
            first = next(csv.DictReader(file)).get("instance") or ""
        when = datetime.fromtimestamp(path.stat().st_mtime).astimezone()
    except (OSError, StopIteration, csv.Error):
        return path.name
    return f"{when:%Y-%m-%d %H:%M}  ·  {first[:60]}"
