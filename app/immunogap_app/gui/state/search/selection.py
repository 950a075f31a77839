"""The plans that the user has picked."""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtCore import QObject, Signal

from immunogap import InputError, Instance, Plan
from immunogap.formats.reports import PlanReport, as_solved
from immunogap.language import tr
from immunogap_app.gui.state.document.document import Document, drops_run
from immunogap_app.gui.state.search.runner import SearchRunner
from immunogap_app.gui.state.store import Store


@dataclass(frozen=True)
class PlanDisplay:
    """What a tab wants the bipartite view to draw, in place of the picked plans."""

    problem: Instance
    plans: list[Plan]
    title: str
    caption: str
    plan_report: Callable[[], PlanReport] | None = None
    """Gives what the exports write while this is drawn. Without it, they write the run's set."""
    chosen: frozenset[int] | None = None
    """The places of the chosen tasks, if tasks may be chosen and dragged in the view."""


class Selection(QObject):
    """Holds plans, not rows, so that a pick stays on show while the repertoire moves on."""

    changed = Signal()
    display_changed = Signal()

    def __init__(self, store: Store[Document], search: SearchRunner) -> None:
        super().__init__()
        self._store, self._search = store, search
        self._last_seen = store.value
        self.plans: list[Plan] = []
        self.display: PlanDisplay | None = None
        search.moment_changed.connect(self._follow)

    @property
    def shown(self) -> list[Plan]:
        """One plan to draw, or two to compare. With no pick, the best."""
        if self.plans:
            return self.plans[:2]
        moment = self._search.moment
        return [moment.rows[0].plan] if moment and moment.rows else []

    def plan_report(self) -> PlanReport:
        """Return what the user is looking at. Every export of plans starts from this."""
        if self.display and self.display.plan_report:
            return self.display.plan_report()
        result = self._search.result
        if result is None or not result.plans:
            raise InputError(tr("There is no plan to start from."))
        return as_solved(result, self.shown[0])

    def choose(self, plans: list[Plan]) -> None:
        """Pick these plans, or with none go back to the best."""
        self.plans = plans
        self.changed.emit()

    def set_display(self, display: PlanDisplay | None) -> None:
        """Have the bipartite view draw this, or with None the picked plans."""
        self.display = display
        self.display_changed.emit()

    def _follow(self) -> None:
        """Drop the picks with their run, before any view draws them against another problem."""
        old, self._last_seen = self._last_seen, self._store.value
        self.choose([] if drops_run(old, self._last_seen) else self.plans)
