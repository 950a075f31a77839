"""The panel in which Repair, Improve, Even out and Replan offer the plans that they found."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QWidget

from immunogap import Instance, Plan
from immunogap.language import tr
from immunogap.planning import Fallback, change_title, objective_change
from immunogap_app.gui.plan.options_plot import OptionsPlot, Point
from immunogap_app.gui.plan.plan_texts import AgentNamer, MoveText, listed_moves
from immunogap_app.gui.widgets.fields import whole_box
from immunogap_app.gui.widgets.row_table import RowTable
from immunogap_app.gui.widgets.table_model import Column


class Option(NamedTuple):
    """A plan that the user may pick, with its place on the plot's horizontal axis."""

    across: float
    """The number of its moves or, when evening out, its busiest agent's load."""
    answer: Fallback


class TradeOffPanel(QWidget):
    """Plots the options, and lists beside them the moves of the plan on show.

    Each tab puts `most_moves` and `accept` in its own rows, and runs its own search.
    """

    picked = Signal(object)
    """Gives the answer whose point the user has picked."""
    accepted = Signal(object)
    """Gives the plan on show, which the user wants to put in use."""

    def __init__(self, plot: OptionsPlot, accept_text: str, name_of: AgentNamer) -> None:
        super().__init__()
        self._name_of = name_of
        self._options: Sequence[Option] = []
        self._answer: Fallback | None = None
        self.plot, self.accept = plot, QPushButton(accept_text)
        self.most_moves = whole_box(0, 100_000, 0)
        columns: list[Column[MoveText]] = [
            Column(tr("Task"), tr("Task"), lambda row: row.task, lambda row: row.move.task),
            Column(tr("From"), tr("From"), lambda row: row.old, lambda row: row.move.old_agent),
            Column(tr("To"), tr("To"), lambda row: row.new, lambda row: row.move.new_agent),
        ]
        self.moves = RowTable(tr("Moves"), columns, wraps=True)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(plot, stretch=1)
        layout.addWidget(self.moves, stretch=1)
        plot.picked.connect(self._pick)
        self.accept.clicked.connect(self._accept)

    def show_options(
        self,
        problem: Instance,
        options: Sequence[Option],
        picked: Fallback | None,
        reference: Point | None,
        across_title: str,
    ) -> None:
        """Plot the options and a point to compare them with, and ring the one that is picked."""
        self._options = options
        points = [(x, objective_change(problem, answer.extra_cost)) for x, answer in options]
        pick = next((k for k, option in enumerate(options) if option.answer is picked), None)
        self.plot.show_options(points, pick, reference, (across_title, change_title(problem)))

    def show_moves(self, problem: Instance, start: Plan | None, answer: Fallback | None) -> None:
        """List the moves from the starting plan to the answer, with the new tasks first."""
        self._answer = answer
        moves = listed_moves(problem, start, answer.plan, self._name_of) if start and answer else []
        self.moves.rows_model.set_rows(sorted(moves, key=lambda move: not move.is_placing))

    def _pick(self, index: int) -> None:
        self.picked.emit(self._options[index].answer)

    def _accept(self) -> None:
        if self._answer:
            self.accepted.emit(self._answer.plan)
