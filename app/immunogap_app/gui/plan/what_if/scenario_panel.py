"""The panel in which the user builds a scenario, one change at a time."""

import math

from PySide6.QtWidgets import (
    QComboBox,
    QDoubleSpinBox,
    QGridLayout,
    QHBoxLayout,
    QListWidget,
    QPushButton,
    QWidget,
)

from immunogap import Instance, Scenario
from immunogap.language import tr
from immunogap.problem import resolve
from immunogap.problem.rules import capacity_of
from immunogap_app.gui.plan.what_if.addition_dialog import AdditionDialog
from immunogap_app.gui.state.document.commands import set_scenario
from immunogap_app.gui.state.document.document import Document
from immunogap_app.gui.state.document.scenario_changes import change_text, combined, has_additions
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.fields import choose
from immunogap_app.gui.widgets.text_size import keep_digits, keep_lines


class ScenarioPanel(QWidget):
    """Lists the document's changes, under the fields that describe the next one."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._store, self._planning = workspace.store, workspace.planning
        self.kind, self.limit = QComboBox(), _name_box(tr("Limit"))
        self.task, self.agent = _name_box(tr("Task")), _name_box(tr("Agent"))
        self.capacity = QDoubleSpinBox(maximum=1e15, decimals=3)
        self.capacity.setAccessibleName(tr("Capacity"))
        keep_digits(self.capacity, 13, 28)
        self.add, self.remove = QPushButton(tr("Add")), QPushButton(tr("Remove"))
        self.changes = QListWidget()
        self.changes.setAccessibleName(tr("Scenario"))
        keep_lines(self.changes, 4, 10)
        fields = QHBoxLayout()
        for field in (self.kind, self.limit, self.task, self.agent, self.capacity):
            fields.addWidget(field, stretch=field in (self.limit, self.task, self.agent))
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.addLayout(fields, 0, 0)
        grid.addWidget(self.add, 0, 1)
        grid.addWidget(self.changes, 1, 0, 2, 1)
        grid.addWidget(self.remove, 1, 1)
        grid.setColumnStretch(0, 1)

        for box in (self.kind, self.limit, self.agent):
            box.currentIndexChanged.connect(self._show_fields)
        self.add.clicked.connect(self._add)
        self.remove.clicked.connect(self._remove)
        self._store.changed.connect(self._follow)
        self._list_names()
        self._list_changes()

    def _follow(self, old: Document, new: Document) -> None:
        is_same_problem = new.problem is old.problem
        if is_same_problem and new.changes is old.changes:
            return
        if not is_same_problem or any(map(has_additions, old.changes + new.changes)):
            self._list_names()
        self._list_changes()

    def _list_names(self) -> None:
        """Offer the scenario's new tasks and agents too, since later changes may name them."""
        problem, kind = self._store.value.grown, self.kind.currentData()
        kinds = {"out": tr("An agent is out")}
        if capacity_of(problem):
            kinds["capacity"] = tr("A capacity changes")
        if problem.limits:
            kinds |= {"most": tr("A limit's most changes"), "least": tr("A limit's least changes")}
        kinds |= {
            "forbid": tr("A pair is forbidden"),
            "pin": tr("A pair is pinned"),
            "cancel": tr("A task is cancelled"),
            "new_task": tr("A task is added"),
            "new_agent": tr("An agent is added"),
        }
        listed = {
            self.kind: list(kinds.values()),
            self.limit: [limit.name for limit in problem.limits],
            self.task: list(dict.fromkeys(problem.tasks)),
            self.agent: list(problem.agents),
        }
        for box, names in listed.items():
            box.blockSignals(True)
            chosen = box.currentText()
            box.clear()
            box.addItems(names)
            box.setCurrentText(chosen)
            box.blockSignals(False)
        for index, key in enumerate(kinds):
            self.kind.setItemData(index, key)
        choose(self.kind, kind if kind in kinds else "out")
        self._show_fields()

    def _show_fields(self) -> None:
        kind, problem = self.kind.currentData(), self._store.value.grown
        self.limit.setVisible(kind in ("least", "most"))
        self.task.setVisible(kind in ("forbid", "pin", "cancel"))
        self.agent.setVisible(kind not in ("cancel", "new_task", "new_agent"))
        self.add.setText(tr("Add…") if kind in ("new_task", "new_agent") else tr("Add"))
        self.capacity.setVisible(kind in ("capacity", "least", "most"))
        values = problem.capacities
        if kind in ("least", "most"):
            values = getattr(problem.limits[self.limit.currentIndex()], kind)
        value = values[self.agent.currentIndex()]
        self.capacity.setValue(value if math.isfinite(value) else 0)

    def _list_changes(self) -> None:
        changes, grown = self._store.value.changes, self._store.value.grown
        self.changes.clear()
        self.changes.addItems([change_text(grown, change) for change in changes])
        self.remove.setEnabled(bool(changes))

    def _add(self) -> None:
        kind, problem = self.kind.currentData(), self._store.value.grown
        if kind in ("new_task", "new_agent"):
            self._ask_for_addition(kind == "new_task")
            return
        agent, value = problem.agents[self.agent.currentIndex()], self.capacity.value()
        task = problem.tasks[problem.first_places[self.task.currentIndex()]]
        limit = problem.limits[self.limit.currentIndex()].name if problem.limits else ""
        change = {
            "out": Scenario(agents_out=[agent]),
            "capacity": Scenario(capacities={agent: value}),
            "most": Scenario(most={(limit, agent): value}),
            "least": Scenario(least={(limit, agent): value}),
            "forbid": Scenario(forbidden=[(task, agent)]),
            "pin": Scenario(pinned=[(task, agent)]),
            "cancel": Scenario(cancelled=[task]),
        }[kind]
        changes = self._store.value.changes
        kept = [other for other in changes if not _supersedes(problem, change, other)]
        self._planning.set_changes([*kept, change])

    def _ask_for_addition(self, is_task: bool) -> None:
        # Agents are added before tasks, so a new agent has costs for the problem's own tasks only.
        agents = Scenario(new_agents=combined(self._store.value.changes).new_agents)
        problem = self._store.value.grown if is_task else agents.grow(self._store.value.problem)[0]

        def add(change: Scenario) -> None:
            change.grow(problem)  # this refuses a name that an earlier addition has
            document = self._store.value
            self._store.update(set_scenario(document, [*document.changes, change]))

        AdditionDialog(self, problem, is_task, add).open()

    def _remove(self) -> None:
        changes = list(self._store.value.changes)
        del changes[self.changes.currentRow()]  # with no selection, −1 removes the last
        self._planning.set_changes(changes)


def _supersedes(problem: Instance, change: Scenario, other: Scenario) -> bool:
    """Tell whether the change repeats the other, or gives its only number a new value."""

    def subjects(scenario: Scenario) -> list[list[object]]:
        return [list(entries) for entries in vars(resolve(scenario, problem)).values()]

    return not has_additions(other) and subjects(change) == subjects(other)


def _name_box(title: str) -> QComboBox:
    box = QComboBox(minimumContentsLength=6)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setAccessibleName(title)
    box.setToolTip(title)
    return box
