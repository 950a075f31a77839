"""The plans that the user has picked."""

from PySide6.QtCore import QObject, Signal

from immunogap import Plan
from immunogap_app.gui.search import Search


class Selection(QObject):
    """Holds plans, not rows, so that a pick stays on show while the repertoire moves on."""

    changed = Signal()

    def __init__(self, search: Search) -> None:
        super().__init__()
        self._search = search
        self.plans: list[Plan] = []
        search.frame_changed.connect(self._follow)

    @property
    def shown(self) -> list[Plan]:
        """One plan to draw, or two to compare. With no pick, the best."""
        frame = self._search.frame
        return self.plans[:2] or [row.plan for row in (frame.rows[:1] if frame else [])]

    def choose(self, plans: list[Plan]) -> None:
        self.plans = plans
        self.changed.emit()

    def _follow(self) -> None:
        self.choose(self.plans if self._search.frame else [])
