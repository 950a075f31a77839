"""Says what would be read, or asks the open question, or says what is wrong and where."""

import textwrap
from collections.abc import Callable
from functools import partial

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QPushButton, QScrollArea, QVBoxLayout, QWidget

from immunogap import InputError, Instance
from immunogap.errors import AmbiguousInput
from immunogap.formats.problems import Reading
from immunogap.language import number_text, tr
from immunogap.tables import BOUNDS, Area, CellError, Role
from immunogap_app.descriptions import problem_facts
from immunogap_app.gui.plan.importing.assistant import Assistant
from immunogap_app.gui.state.document.file_notes import note_text, settlement
from immunogap_app.gui.state.document.source import GUESS_OPTIONS
from immunogap_app.gui.state.preferences.theme import Colours
from immunogap_app.gui.widgets.linked_text import LinkedText, Links, capitalised, empty
from immunogap_app.gui.widgets.messages import plain_label

_FIRST, _MOST_NOTES, _BUTTON_COLUMNS = 4, 50, 38


class Summary(QScrollArea):
    pointed = Signal(object)
    """At an `Area`."""

    def __init__(self, assistant: Assistant, colours: Colours) -> None:
        super().__init__(widgetResizable=True)
        self._assistant, self._colours = assistant, colours
        self.lines: list[LinkedText] = []
        self.choices: list[QPushButton] = []
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setBackgroundRole(QPalette.ColorRole.Base)
        page = QWidget()
        self._column = QVBoxLayout(page)
        self.setWidget(page)
        self._heading(tr("Reading…"), colours.muted)
        self._column.addStretch()

    def refresh(self, typing_fault: str) -> None:
        source, shown = self._assistant.source, self._assistant.shown
        empty(self._column)
        self.lines, self.choices = [], []
        if typing_fault or not (shown.reading or isinstance(shown.obstacle, AmbiguousInput)):
            self._show_fault(InputError(typing_fault) if typing_fault else shown.obstacle)
        elif isinstance(shown.obstacle, AmbiguousInput):
            self._ask(shown.obstacle)
        elif shown.reading:
            self._describe(shown.reading)
        self._advise()
        if source.remark:
            self._line(source.remark)
        elif source.remembered:
            self._line(tr("This began as the mapping remembered for these headings."))
        self._column.addStretch()

    def _show_fault(self, fault: InputError | None) -> None:
        self._heading(tr("It cannot be read yet"), self._colours.danger)
        if fault:
            self._line(
                str(fault), self._link_to(fault.area if isinstance(fault, CellError) else None)
            )

    def _advise(self) -> None:
        """Say how to supply a part that is missing."""
        mapping = self._assistant.shown.mapping
        if self._assistant.shown.reading:
            return
        if not mapping.of(Role.COSTS, Role.CHOICES):
            self._line(
                tr("Select the costs on the sheet and press “{role}”.", role=Role.COSTS.caption)
            )
        elif not mapping.of(*BOUNDS):
            advice = tr(
                "Select the capacities and press “{role}”, or type one for every agent below.",
                role=Role.MOST.caption,
            )
            self._line(advice)

    def _ask(self, doubt: AmbiguousInput) -> None:
        assistant = self._assistant
        self._heading(tr("A question first"), self._colours.text)
        question, choices = next(iter(doubt.questions.items()))
        self._line(question if question in str(doubt) else str(doubt))
        for answer, title in choices.items():
            self._choice(title, partial(assistant.answer, doubt.option, answer))
        if doubt.option in GUESS_OPTIONS and assistant.source.edits:
            self._choice(tr("As I have marked it"), assistant.keep_as_marked)

    def _describe(self, reading: Reading) -> None:
        self._heading(tr("Ready to open"), self._colours.bound)
        for sentence in _sentences(reading.problem):
            self._line(sentence)
        if reading.notes:
            self._heading(tr("Notes"), self._colours.text)
        for note in reading.notes[:_MOST_NOTES]:
            links = self._link_to(note.area)
            if offer := settlement(note):
                links[offer.title] = partial(self._assistant.answer, offer.option, offer.answer)
            self._line(note_text(note), links)
        if (rest := len(reading.notes) - _MOST_NOTES) > 0:
            self._line(tr("And {count} more, which are listed once it is open.", count=rest))

    def _link_to(self, area: Area | None) -> Links:
        if area is None:
            return {}
        return {tr("Show {cells}", cells=area.text): partial(self.pointed.emit, area)}

    def _heading(self, text: str, colour: str) -> None:
        label = plain_label(text, bold=True)
        palette = label.palette()
        palette.setColor(label.foregroundRole(), QColor(colour))
        palette.setColor(QPalette.ColorRole.Text, QColor(colour))
        label.setPalette(palette)
        self._column.addWidget(label)

    def _line(self, text: str, links: Links | None = None) -> None:
        self.lines.append(LinkedText(text, links))
        self._column.addWidget(self.lines[-1])

    def _choice(self, title: str, choose: Callable[[], None]) -> None:
        text = textwrap.fill(capitalised(title), _BUTTON_COLUMNS, max_lines=5)
        button = QPushButton(text.replace("&", "&&"), autoDefault=False)
        button.clicked.connect(lambda: choose())
        self.choices.append(button)
        self._column.addWidget(button)


def _sentences(problem: Instance) -> list[str]:
    tasks = [problem.tasks[place] for place in problem.first_places[: _FIRST + 1]]
    sentences = [
        " · ".join(problem_facts(problem, None)),
        tr("Agents: {names}", names=_first(list(problem.agents[: _FIRST + 1]))),
        tr("Tasks: {names}", names=_first(tasks)),
    ]
    if problem.has_capacities:
        sentences.append(tr("Capacities: {values}", values=_numbers(problem.capacities)))
        if (problem.weights[~problem.forbidden] == 1).all():
            sentences.append(tr("Each task counts 1."))
    for limit in problem.limits:
        for role, bounds in ((Role.LEAST, limit.least), (Role.MOST, limit.most)):
            if bounds is not None and np.isfinite(bounds).any() and np.any(bounds):
                sentences.append(f"{limit.name} – {role.caption}: {_numbers(bounds)}")
    return sentences


def _numbers(values: ArrayLike) -> str:
    first = np.ravel(values)[: _FIRST + 1].tolist()
    return _first([number_text(each) if np.isfinite(each) else "–" for each in first], "; ")


def _first(texts: list[str], separator: str = ", ") -> str:
    return separator.join([text[:40] for text in texts[:_FIRST]] + ["…"] * (len(texts) > _FIRST))
