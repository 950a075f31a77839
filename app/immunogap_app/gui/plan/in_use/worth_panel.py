"""The panel that shows what more capacity would save, agent by agent."""

from functools import partial
from operator import attrgetter

from PySide6.QtCore import Qt

from immunogap.language import number_text, tr
from immunogap.planning.explaining import Worth, capacity_worth
from immunogap.problem import PlanInUse
from immunogap.problem.rules import limit_title, main_limit
from immunogap_app.gui.plan.in_use.answer_stream import AnswerStream
from immunogap_app.gui.plan.in_use.plan_tool import PlanTool
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.row_table import RowTable
from immunogap_app.gui.widgets.table_model import Column


class WorthPanel(PlanTool):
    """Lists the agents by what each would gain from room for one more task."""

    def __init__(self, workspace: Workspace, stream: AnswerStream) -> None:
        super().__init__(workspace, stream)
        room = tr("Room for one more task of ordinary size")
        gain = tr("The best plan found with that room, against the best found without it")
        columns: list[Column[Worth]] = [
            Column(tr("Agent"), tr("Agent"), self._name, attrgetter("agent"), numeric=False),
            Column(
                tr("More room"), room, lambda row: f"+{number_text(row.more)}", attrgetter("more")
            ),
            Column(tr("Would gain"), gain, _saving_text, attrgetter("saving")),
        ]
        self.table = RowTable(tr("More capacity"), columns)
        self.table.sortByColumn(2, Qt.SortOrder.DescendingOrder)
        self.column.insertWidget(1, self.table, stretch=1)

    def start(self, in_use: PlanInUse) -> None:
        """Start working out each agent's gain."""
        limit = main_limit(in_use.problem)
        name = limit_title(limit) if limit else tr("capacity")
        self.title.setText(tr("What more room would gain ({limit})", limit=name))
        self.stream.ask(self, partial(capacity_worth, in_use))

    def show_answers(self, in_use: PlanInUse) -> None:
        """List the gains that have been worked out so far."""
        self.table.rows_model.set_rows(self.stream.answers)
        ending = tr("No agent has a capacity to raise.")
        if self.stream.answers:
            ending = tr("Each agent by itself, with the locks kept. “About” is not proved.")
        self.note.setText(self.progress() or ending)

    def _name(self, row: Worth) -> str:
        return self.store.value.problem.agents[row.agent]


def _saving_text(row: Worth) -> str:
    value = number_text(row.saving)
    return value if row.is_proved else tr("about {value}", value=value)
