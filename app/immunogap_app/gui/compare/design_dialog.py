"""Defines an experiment: problems, configurations and the number of runs."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QListWidget, QMenu, QPlainTextEdit, QPushButton, QWidget

from immunogap import Experiment, InputError, Instance
from immunogap.experiments.design import readable_labels
from immunogap.experiments.running import budget_of, unequal_limits
from immunogap.language import tr
from immunogap.locations import instances_folder
from immunogap.runs import SUFFIX
from immunogap_app.gui.compare.configuration_grid import ConfigurationGrid
from immunogap_app.gui.state.document.file_notes import note_text
from immunogap_app.gui.state.jobs.background import Background
from immunogap_app.gui.state.opening.reading import read_all
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets import file_dialogs
from immunogap_app.gui.widgets.fields import labelled_row, whole_box
from immunogap_app.gui.widgets.form_dialog import FormDialog
from immunogap_app.gui.widgets.messages import plain_label, show_message
from immunogap_app.method_settings import listed_methods, method_title


class DesignDialog(FormDialog):
    """Asks for a design. Closing only hides it, so that it can be adjusted and started again."""

    def __init__(self, parent: QWidget, workspace: Workspace) -> None:
        super().__init__(parent, tr("Design an experiment"), tr("Start"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose, False)
        self._workspace = workspace
        self._sources: list[Path | Instance] = []
        self._problem_count = 0
        self.problems, self.runs = QListWidget(), whole_box(1, 10_000, 30)
        self.problems.setMaximumHeight(110)
        self.problems.setSelectionMode(QListWidget.SelectionMode.ExtendedSelection)
        self.runs.setMaximumWidth(90)
        self.notes, self.reading = QPlainTextEdit(readOnly=True), Background(self, workspace.report)
        self.notes.setMaximumHeight(80)
        self.grid, self.total = ConfigurationGrid(), plain_label(wrap=True, bold=True)
        self.warning = plain_label(wrap=True)
        self.library, self.methods = QMenu(self), QMenu(self)
        for entry in listed_methods():
            add = partial(self.add_configuration, entry.name)
            self.methods.addAction(method_title(entry.name), add)
        self.methods.addAction(tr("Own method…"), self._add_own_method)
        self._lay_out()
        self.add_configuration("paper")
        self.grid.set_cell(0, "local_search", tr("on off"))
        self.library.aboutToShow.connect(self._list_library)
        self.grid.itemChanged.connect(self._show_total)
        self.runs.valueChanged.connect(self._show_total)
        self._add_open_problem()

    def add_configuration(self, method: str) -> None:
        """Add a row for a method, given its name or its file, and count the runs again."""
        with QSignalBlocker(self.grid):
            self.grid.add_method(method)
        self._show_total()

    def accept(self) -> None:
        try:
            made = self.grid.configurations()
            if not made or not self._sources:
                raise InputError(tr("An experiment needs a problem and a configuration."))
        except InputError as error:
            show_message(self, str(error))
            return
        sources, seeds = list(self._sources), range(1, self.runs.value() + 1)

        def make() -> Experiment:
            problems: list[Instance] = []
            for source in sources:
                if isinstance(source, Path):
                    problems += [reading.problem for reading in read_all(source)]
                else:
                    problems.append(source)
            return Experiment(problems, made, seeds)

        self._workspace.experiments.define(make)
        super().accept()

    def _lay_out(self) -> None:
        self.form.addRow(tr("&Problems"), self.problems)
        self._add_buttons(
            (tr("Add from the library"), self.library),
            (tr("Add the open problem"), self._add_open_problem),
            (tr("Add files…"), self._add_files),
            (tr("Remove"), self._remove_sources),
        )
        self.form.addRow(tr("Notes"), self.notes)
        self.form.setRowVisible(self.notes, False)
        self.form.addRow(tr("&Configurations"), self.grid)
        self.form.addRow("", self.warning)  # the grid gives it room, so no control below moves
        self._add_buttons((tr("Add a method"), self.methods), (tr("Remove"), self._remove_method))
        hint = tr(
            "A grey value is the default. Type several values, such as “5 10 20”, “50% 70%”, "
            "“on off” or “random roulette”, and every combination is run."
        )
        self.form.addRow("", plain_label(hint, wrap=True))
        self.form.addRow(tr("&Runs of each"), self.runs)
        self.form.addRow("", self.total)
        self.resize(1000, 600)

    def _add_buttons(self, *uses: tuple[str, Callable[[], None] | QMenu]) -> None:
        buttons = [QPushButton(text, autoDefault=False) for text, _ in uses]
        for button, (_, slot) in zip(buttons, uses, strict=True):
            if isinstance(slot, QMenu):
                button.setMenu(slot)
            else:
                button.clicked.connect(slot)
        self.form.addRow("", labelled_row(*(("", button) for button in buttons)))

    def _show_total(self) -> None:
        with QSignalBlocker(self.grid):
            self.grid.show_defaults()
        self.warning.clear()
        try:
            made = self.grid.configurations()
        except InputError as error:
            self.total.setText(str(error))
            return
        labels = readable_labels([each.label for each in made], made)
        budgets = {labels[each.label]: budget_of(each) for each in made}
        self.warning.setText(" ".join(unequal_limits(budgets)))
        count, seeds = len(made), self.runs.value()
        total = tr(
            "Runs in all: {total} (problems {problems} × configurations {count} × runs {seeds})",
            total=self._problem_count * count * seeds,
            problems=self._problem_count,
            count=count,
            seeds=seeds,
        )
        self.total.setText(tr("Reading the problems…") if self.reading.busy else total)

    def _list_library(self) -> None:
        self.library.clear()
        for title, _, files in self._workspace.library.groups():
            if paths := [path for path in files if path.suffix.lower() != SUFFIX]:
                group = self.library.addMenu(title.replace("&", "&&"))
                group.addAction(tr("All of these"), partial(self._add_sources, *paths))
                group.addSeparator()
                for path in paths:
                    group.addAction(path.name.replace("&", "&&"), partial(self._add_sources, path))

    def _add_open_problem(self) -> None:
        self._add_sources(self._workspace.document.problem)

    def _add_files(self) -> None:
        self._add_sources(*file_dialogs.ask_files_to_open(self, self._workspace.settings))

    def _add_sources(self, *sources: Path | Instance) -> None:
        for source in sources:
            if source not in self._sources:
                self._sources.append(source)
                self.problems.addItem(source.name)
        self._read_sources()

    def _remove_sources(self) -> None:
        chosen = [index.row() for index in self.problems.selectedIndexes()]
        if self._sources and not chosen:
            chosen = [len(self._sources) - 1]
        for place in sorted(chosen, reverse=True):
            del self._sources[place]
            self.problems.takeItem(place)
        self._read_sources()

    def _read_sources(self) -> None:
        """Count the problems in the background, since a file may hold several."""
        sources = list(self._sources)
        self.reading.start(lambda: list(map(_survey, sources)), self._show_surveys)
        self._show_total()

    def _show_surveys(self, surveys: list[tuple[int, list[str]]]) -> None:
        self._problem_count = sum(count for count, _ in surveys)
        notes = [note for _, found in surveys for note in found]
        self.notes.setPlainText("\n".join(notes))
        self.form.setRowVisible(self.notes, bool(notes))
        self._show_total()

    def _add_own_method(self) -> None:
        if path := file_dialogs.ask_method_file(self, self._workspace.settings):
            try:
                self.add_configuration(str(path))
            except InputError as error:
                show_message(self, str(error))

    def _remove_method(self) -> None:
        with QSignalBlocker(self.grid):
            self.grid.remove_current()
        self._show_total()


def _survey(source: Path | Instance) -> tuple[int, list[str]]:
    """Return how many problems a source holds, and the notes on reading it."""
    if isinstance(source, Instance):
        return 1, []
    try:
        readings = read_all(source)
    except InputError as error:
        return 0, [str(error)]
    if source.is_relative_to(instances_folder()):
        return len(readings), []  # there is no doubt about the sense of our own files
    texts = dict.fromkeys(note_text(note) for reading in readings for note in reading.notes)
    return len(readings), [f"{source.name}: {text}" for text in texts]
