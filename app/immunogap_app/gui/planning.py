"""The scenario being explored, and the answers to it."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QObject, Signal

from immunogap import InputError, Plan, Result, Scenario, replan, what_if
from immunogap.contingency.outlook import Fallback, Outlook, without_cancelled
from immunogap.contingency.scenario import resolve
from immunogap_app.gui.background import Background
from immunogap_app.gui.search import Search


class Planning(QObject):
    changed = Signal()
    scenario_changed = Signal()
    failed = Signal(str)

    def __init__(self, search: Search) -> None:
        super().__init__()
        self._search = search
        self.changes: list[Scenario] = []
        """One change each, so that each can be removed."""
        self.rank_in_use = 1
        self.cut = 0.2
        self.front: list[Fallback] | None = None
        self.picked: Fallback | None = None
        self.replanning = Background(self)
        self._outlook: Outlook | None = None
        search.problem_changed.connect(lambda: self.set_changes([]))
        search.frame_changed.connect(self._forget_answers)

    @property
    def result(self) -> Result | None:
        """The search's, if it has plans."""
        result = self._search.result
        return result if result and result.plans else None

    @property
    def in_use(self) -> Plan | None:
        return self.result.plans[: self.rank_in_use][-1] if self.result else None

    @property
    def start(self) -> np.ndarray:
        """The assignment of the plan in use, without the cancelled tasks."""
        changes = resolve(_combined(self.changes), self._search.problem)
        return without_cancelled(self.in_use, changes) if self.in_use else np.zeros(0)

    @property
    def outlook(self) -> Outlook | None:
        if self._outlook is None and self.result:
            self._outlook = what_if(self.result, _combined(self.changes), self.in_use)
        return self._outlook

    @property
    def answer(self) -> Fallback | None:
        """The replanned option that was picked, or else the best plan that holds."""
        return self.picked or (self.outlook.best if self.outlook else None)

    def set_changes(self, changes: list[Scenario]) -> None:
        try:
            _combined(changes).apply(self._search.problem)
        except InputError as error:
            self.failed.emit(str(error))
        else:
            self.changes = changes
            self.scenario_changed.emit()
            self._forget_answers()

    def use_plan(self, rank: int) -> None:
        self.rank_in_use = rank
        self._forget_answers()

    def set_cut(self, share: float) -> None:
        self.cut = share
        self.changed.emit()

    def replan(self, max_moves: int | None, seconds: float) -> None:
        result, scenario, in_use = self.result, _combined(self.changes), self.in_use
        if result:
            self.replanning.start_cancellable(
                lambda cancel: replan(
                    result, scenario, in_use, max_moves=max_moves, time_limit=seconds, cancel=cancel
                ),
                self._take_front,
            )
            self.changed.emit()

    def pick(self, option: Fallback | None) -> None:
        self.picked = option
        self.changed.emit()

    def _take_front(self, front: list[Fallback]) -> None:
        self.front = front
        self.pick(front[-1] if front else None)

    def _forget_answers(self) -> None:
        self.replanning.drop()
        self._outlook = self.front = None
        self.pick(None)


def _combined(changes: Sequence[Scenario]) -> Scenario:
    return Scenario(
        agents_out=[agent for change in changes for agent in change.agents_out],
        capacities={a: value for change in changes for a, value in change.capacities.items()},
        forbidden=[pair for change in changes for pair in change.forbidden],
        pinned=[pair for change in changes for pair in change.pinned],
        cancelled=[task for change in changes for task in change.cancelled],
    )
