"""The dialog that describes a new task or agent, starting from a copy of an existing one."""

import math
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy as np
from PySide6.QtWidgets import (
    QComboBox,
    QHeaderView,
    QLineEdit,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from immunogap import InputError, Instance, Scenario
from immunogap.formats.reports import value_title
from immunogap.language import localised, tr
from immunogap.problem import Floats
from immunogap.problem.rules import capacity_of
from immunogap_app.gui.widgets.form_dialog import FormDialog
from immunogap_app.gui.widgets.messages import plain_label


class _Part(NamedTuple):
    """A column of the table, or a field of its own if it has a single number."""

    title: str
    key: str
    values: Any
    limit: str | None = None
    blank: float | None = None
    """The value that an empty cell stands for, or None if it must be filled in."""
    is_shared: bool = False
    """True if one weight stands for the weight on every agent."""


class AdditionDialog(FormDialog):
    """Gives the addition to `add`, which raises an `InputError` if it refuses the change."""

    def __init__(
        self, parent: QWidget, problem: Instance, is_task: bool, add: Callable[[Scenario], object]
    ) -> None:
        super().__init__(parent, tr("New task") if is_task else tr("New agent"), tr("Add"))
        self._problem, self._is_task, self._add = problem, is_task, add
        tasks, agents = list(dict.fromkeys(problem.tasks)), list(problem.agents)
        self._others = agents if is_task else tasks
        self.name, self.like = QLineEdit(), QComboBox()
        self.like.addItems(tasks if is_task else agents)
        self.like.setMaximumWidth(400)
        self.form.addRow(tr("&Name"), self.name)
        self.form.addRow(tr("&Like"), self.like)
        parts = self._parts()
        self.fields = {part.title: QLineEdit() for part in parts if not np.ndim(part.values)}
        for title, field in self.fields.items():
            self.form.addRow(plain_label(title), field)
        if penalty := self.fields.get(tr("Penalty")):
            penalty.setPlaceholderText(tr("none: it must be done"))
        titles = [part.title for part in parts if np.ndim(part.values)]
        self.table = QTableWidget(len(self._others), len(titles))
        self.table.setHorizontalHeaderLabels(titles)
        self.table.setVerticalHeaderLabels(self._others)
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.table.verticalHeader().setMaximumWidth(240)
        self.complaint = plain_label(wrap=True, bold=True)
        self.form.addRow(self.table)
        hint = tr("Leave a cell of the first column empty to forbid the pair.")
        self.form.addRow(plain_label(hint))
        self.form.addRow(self.complaint)
        self.like.currentIndexChanged.connect(self._copy)
        self._copy()

    def accept(self) -> None:
        self.accept_button.setFocus()  # this commits the cell that is being edited
        try:
            self._add(self._scenario())
        except InputError as error:
            self.complaint.setText(str(error))
        else:
            super().accept()

    def _parts(self) -> list[_Part]:
        """Return the numbers of the copied task or agent, with the table's columns first."""
        model = self.like.currentIndex()
        parts = self._task_parts(model) if self._is_task else self._agent_parts(model)
        return sorted(parts, key=lambda part: -np.ndim(part.values))

    def _task_parts(self, task: int) -> Iterator[_Part]:
        problem, place = self._problem, self._problem.first_places[task]
        yield _Part(value_title(problem), "costs", problem.open_costs[:, place], blank=math.nan)
        if capacity_of(problem):
            yield self._weight_part(problem.weights, place)
        for limit in problem.limits:
            yield self._weight_part(limit.weights, place, limit.name)
        if problem.optional.any():
            yield _Part(tr("Penalty"), "penalty", problem.penalties[place], blank=math.nan)

    def _agent_parts(self, agent: int) -> Iterator[_Part]:
        problem = self._problem
        costs = problem.open_costs[agent, problem.first_places]
        yield _Part(value_title(problem), "costs", costs, blank=math.nan)
        if capacity_of(problem):
            yield _Part(tr("Capacity"), "capacity", problem.capacities[agent])
        for limit in problem.limits:
            title = tr("Most of “{limit}”", limit=limit.name)
            yield _Part(title, "limits", limit.most[agent], limit.name, blank=math.inf)
        if problem.fixed_costs.any():
            yield _Part(tr("Fixed cost"), "fixed_cost", problem.fixed_costs[agent])

    def _weight_part(self, weights: Floats, place: int, limit: str | None = None) -> _Part:
        """Return a column of weights, or one field if no task's weight depends on its agent."""
        forbidden, key = self._problem.forbidden, "weights" if limit is None else "limits"
        usual = weights[forbidden.argmin(axis=0), np.arange(weights.shape[1])]
        if not (forbidden | (weights == usual)).all():
            return _Part(limit or tr("Weight"), key, weights[:, place], limit)
        title = tr("Weight") if limit is None else tr("Amount of “{limit}”", limit=limit)
        return _Part(title, key, usual[place], limit, is_shared=True)

    def _copy(self) -> None:
        for column, part in enumerate(self._parts()):
            if not np.ndim(part.values):
                self.fields[part.title].setText(_text(part.values))
                continue
            for row, value in enumerate(part.values):
                self.table.setItem(row, column, QTableWidgetItem(_text(value)))

    def _scenario(self) -> Scenario:
        if not (name := self.name.text().strip()):
            raise InputError(tr("Give it a name."))
        addition: dict[str, Any] = {"like": self.like.currentText()}
        for column, part in enumerate(self._parts()):
            value: object
            if np.ndim(part.values):
                cells = (self.table.item(row, column) for row in range(len(self._others)))
                value = [
                    _number(cell.text() if cell else "", f"{other}, {part.title}", part.blank)
                    for other, cell in zip(self._others, cells, strict=True)
                ]
            else:
                value = _number(self.fields[part.title].text(), part.title, part.blank)
            is_copy = np.array_equal(np.array(value, float), part.values, equal_nan=True)
            # A shared weight is always stated, since the model's forbidden pairs may have others.
            if is_copy and not part.is_shared:
                continue
            if part.limit is None:
                addition[part.key] = value
            else:
                addition.setdefault(part.key, {})[part.limit] = value
        added = {name: addition}
        return Scenario(new_tasks=added) if self._is_task else Scenario(new_agents=added)


def _text(value: float) -> str:
    digits = np.format_float_positional(value, trim="-") if math.isfinite(value) else ""
    return localised(digits)


def _number(text: str, place: str, blank: float | None) -> float | None:
    if not text.strip() and blank is not None:
        return None if math.isnan(blank) else blank
    try:
        value = float(localised(text))  # swapping the marks again undoes it
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise InputError(tr("{place}: “{text}” is not a number.", place=place, text=text))
    return value
