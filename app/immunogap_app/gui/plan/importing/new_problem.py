"""Starts a problem without a file: blank, from an example, or at random."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from immunogap import InputError, generate
from immunogap.formats.problems import Answers, read_file
from immunogap.language import tr
from immunogap.locations import instances_folder, problem_files
from immunogap_app.gui.state.opening.examples import localised, title_of
from immunogap_app.gui.state.opening.library import Library
from immunogap_app.gui.widgets.fields import add_field, choice_box, decimal_box, whole_box
from immunogap_app.gui.widgets.form_dialog import FormDialog
from immunogap_app.gui.widgets.messages import show_message

_BLANK = "blank"


class NewProblemDialog(FormDialog):
    """Generates a random problem, or signals that a blank or a template is to be edited."""

    blank_chosen = Signal(int, int)
    """Gives the numbers of agents and of tasks."""
    template_chosen = Signal(object)

    def __init__(self, parent: QWidget, library: Library) -> None:
        super().__init__(parent, tr("New problem"), tr("Create"))
        self._library = library
        self._examples = {
            path.name: path for path in problem_files(instances_folder() / "examples")
        }
        templates = {
            name: tr("Template: {name}", name=title_of(path))
            for name, path in self._examples.items()
        }
        random = {
            "paper": tr("As in the paper: profit 15–25, weight 5–25"),
            "C": tr("Type C: cost 10–50, weight 5–25"),
            "D": tr("Type D (hard): the lighter, the dearer"),
            "E": tr("Type E (hard): cost inverse to weight"),
        }
        self.kind = choice_box(
            {_BLANK: tr("Blank, to type or paste into")}
            | templates
            | {kind: tr("Random. {kind}", kind=title) for kind, title in random.items()}
        )
        self.kind.setMaxVisibleItems(20)
        self.kind.insertSeparator(1 + len(templates))
        self.kind.insertSeparator(1)
        self.agents, self.tasks = whole_box(1, 1000, 5), whole_box(1, 20_000, 30)
        self.tightness = decimal_box(0.05, 5, 0.8, step=0.05)
        self.seed = whole_box(0, 2**31 - 1, 1)
        tightness_hint = tr(
            "An agent's capacity is this factor × its total weight / m. The literature uses "
            "0.8. Lower is tighter, and too low leaves no solution."
        )
        kind_hint = tr("A blank problem or a copy of an example opens in the editor.")
        add_field(self.form, tr("&Type"), self.kind, kind_hint)
        add_field(self.form, tr("&Agents"), self.agents, tr("m, the number of agents."))
        add_field(self.form, tr("Tas&ks"), self.tasks, tr("n, the number of tasks."))
        add_field(self.form, tr("T&ightness"), self.tightness, tightness_hint)
        add_field(self.form, tr("&Seed"), self.seed, tr("The same seed gives the same problem."))
        self.kind.currentIndexChanged.connect(self._enable_fields)
        self._enable_fields()
        self.agents.setFocus()  # a blank problem needs only its size
        self.agents.selectAll()

    def accept(self) -> None:
        kind, size = self.kind.currentData(), (self.agents.value(), self.tasks.value())
        if kind == _BLANK:
            super().accept()
            self.blank_chosen.emit(*size)
        elif kind in self._examples:
            self._copy(self._examples[kind])
        else:
            seed, tightness = self.seed.value(), self.tightness.value()
            self._library.create(partial(generate, kind, *size, seed=seed, tightness=tightness))
            super().accept()

    def _copy(self, example: Path) -> None:
        try:
            problem = localised(example, read_file(example, Answers())[0].problem)
        except InputError as error:
            show_message(self, str(error))
            return
        super().accept()
        name = tr("Copy of {name}", name=title_of(example))
        self.template_chosen.emit(problem.replace(name=name))

    def _enable_fields(self) -> None:
        kind = self.kind.currentData()
        for field in (self.agents, self.tasks, self.tightness, self.seed):
            is_size = field in (self.agents, self.tasks)
            field.setEnabled(kind not in self._examples and (is_size or kind != _BLANK))
