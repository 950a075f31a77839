"""Defines an experiment: problems, configurations and the number of runs."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QHeaderView,
    QListWidget,
    QPushButton,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from immunogap import InputError, Instance, read_instances
from immunogap.experiments.definition import (
    Configuration,
    Experiment,
    configurations,
    setting_names,
)
from immunogap.language import tr, uses_decimal_comma
from immunogap_app.gui.dialogs import files
from immunogap_app.gui.dialogs.form import FormDialog
from immunogap_app.gui.fields import labelled_row, whole_box
from immunogap_app.gui.messages import plain_label, show_message
from immunogap_app.gui.titles import method_titles
from immunogap_app.gui.workspace import Workspace
from immunogap_app.setting_lists import SETTINGS, parse_values


class DesignDialog(FormDialog):
    """It lasts as long as its tab, so that a design can be adjusted and started again."""

    def __init__(self, parent: QWidget, workspace: Workspace) -> None:
        super().__init__(parent, tr("Design an experiment"), tr("Start"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose, False)
        self._workspace = workspace
        self._sources: list[Path | Instance] = []
        self._methods: list[str] = []
        self.problems, self.runs = QListWidget(), whole_box(1, 10_000, 30)
        self.problems.setMaximumHeight(110)
        self.runs.setMaximumWidth(90)
        titles = {
            "generations": tr("Generations"),
            "time_limit": tr("Seconds"),
            "population": "p",
            "clones": "z",
            "diversity_threshold": "l",
            "init": tr("Creation"),
            "lightest_agents": "k",
            "local_search": tr("Local search"),
            "plans": tr("Plans"),
            "min_distance": tr("Distance"),
        }
        self.grid = QTableWidget(0, len(SETTINGS))
        self.grid.setHorizontalHeaderLabels([titles[name] for name in SETTINGS])
        self.grid.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.grid.setTabKeyNavigation(False)
        self.form.addRow(tr("&Problems"), self.problems)
        self._add_buttons(
            {
                tr("Add the open problem"): lambda: self._add_source(workspace.search.problem),
                tr("Add files…"): self._add_files,
                tr("Remove"): self._remove_source,
            }
        )
        self.form.addRow(tr("&Configurations"), self.grid)
        self._add_buttons(
            {
                tr("Add the paper's method"): lambda: self.add_configuration("paper"),
                tr("Add the enhanced method"): lambda: self.add_configuration("enhanced"),
                tr("Remove"): self._remove_configuration,
            }
        )
        hint = tr(
            "An empty cell is the default. List several values, such as “5 10 20”, “50% 70%”, "
            "“on off” or “random roulette”, and every combination is run."
        )
        self.form.addRow("", plain_label(hint, wrap=True))
        self.form.addRow(tr("&Runs of each"), self.runs)
        self.resize(1080, 460)
        self._add_source(workspace.search.problem)
        self.add_configuration("paper")
        self.set_cell(0, "local_search", tr("on off"))

    def add_configuration(self, method: str) -> None:
        row = self.grid.rowCount()
        self._methods.append(method)
        self.grid.insertRow(row)
        self.grid.setVerticalHeaderItem(row, QTableWidgetItem(method_titles()[method]))
        for column, name in enumerate(SETTINGS):
            item = QTableWidgetItem()
            if name not in setting_names(method):
                item.setFlags(Qt.ItemFlag.NoItemFlags)
                item.setBackground(self.palette().window())
            self.grid.setItem(row, column, item)

    def set_cell(self, row: int, name: str, text: str) -> None:
        self.grid.setItem(row, list(SETTINGS).index(name), QTableWidgetItem(text))

    def accept(self) -> None:
        try:
            made = [each for row in range(len(self._methods)) for each in self._configurations(row)]
            if not made or not self._sources:
                raise InputError(tr("An experiment needs a problem and a configuration."))
        except InputError as error:
            show_message(self, str(error))
            return
        sources, seeds = list(self._sources), range(1, self.runs.value() + 1)

        def make() -> Experiment:
            lists = (read_instances(s) if isinstance(s, Path) else [s] for s in sources)
            return Experiment([problem for problems in lists for problem in problems], made, seeds)

        self._workspace.experiments.define(make)
        super().accept()

    def _configurations(self, row: int) -> list[Configuration]:
        comma = uses_decimal_comma()
        items = (self.grid.item(row, column) for column in range(len(SETTINGS)))
        texts = {name: item.text() for name, item in zip(SETTINGS, items, strict=True) if item}
        lists = {
            name: parse_values(name, text, comma) for name, text in texts.items() if text.strip()
        }
        return configurations(self._methods[row], **lists)

    def _add_buttons(self, slots: dict[str, Callable[[], None]]) -> None:
        buttons = [QPushButton(text, autoDefault=False) for text in slots]
        for button, slot in zip(buttons, slots.values(), strict=True):
            button.clicked.connect(slot)
        self.form.addRow("", labelled_row(*(("", button) for button in buttons)))

    def _add_source(self, source: Path | Instance) -> None:
        if source not in self._sources:
            self._sources.append(source)
            self.problems.addItem(source.name)

    def _add_files(self) -> None:
        for path in files.ask_files_to_open(self, self._workspace.settings):
            self._add_source(path)

    def _remove_source(self) -> None:
        if self._sources:
            place = self.problems.currentRow() % len(self._sources)
            del self._sources[place]
            self.problems.takeItem(place)

    def _remove_configuration(self) -> None:
        if self._methods:
            row = self.grid.currentRow() % len(self._methods)
            del self._methods[row]
            self.grid.removeRow(row)
