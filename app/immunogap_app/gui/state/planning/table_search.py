"""Keeps contingency tables, and fills them in by a search in the background."""

import threading
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

from PySide6.QtCore import QObject, Signal

from immunogap import Scenario
from immunogap.formats.reports import PlanReport
from immunogap.planning.contingency import Contingency, complete_table
from immunogap_app.gui.state.jobs.background import Background, Report

_TABLES_KEPT = 2  # One is for the plan in use, and one for the plan of What if.
_HEAD_START_SECONDS = 0.05  # The window draws the new table first, without sharing the GIL.


@dataclass(eq=False)
class Table:
    """The contingency table of one plan, as far as it has been searched."""

    key: object
    """A value that tells tables apart, so that the same one is not searched twice."""
    plan_report: PlanReport
    pins: Scenario
    rows: list[Contingency]
    is_finished: bool = False
    is_cancelled: bool = False

    @property
    def exported(self) -> PlanReport:
        """The plan's report, with the table in it once any row has been searched."""
        if not any(row.is_searched for row in self.rows):
            return self.plan_report
        has_locks = self.pins != Scenario()
        return replace(self.plan_report, table=list(self.rows), table_keeps_locks=has_locks)


class TableSearch(QObject):
    """Keeps the last few tables, and searches the rows of one at a time."""

    changed = Signal()

    def __init__(self, parent: QObject, report: Report) -> None:
        super().__init__(parent)
        self.searching = Background(self, report)
        self._tables: list[Table] = []
        self._under_way: Table | None = None
        self.searching.failed.connect(self.cancel)

    def find(self, key: object) -> Table | None:
        """Return the kept table with this key, if there is one."""
        return next((table for table in self._tables if table.key == key), None)

    def add(self, table: Table) -> Table:
        """Keep a table in place of the oldest, and return it."""
        self._tables = [table, *self._tables][:_TABLES_KEPT]
        return table

    def clear(self) -> None:
        """Forget the tables that were kept."""
        self._tables = []

    def is_searching(self, table: Table | None) -> bool:
        """Return whether this is the table that is being searched."""
        return table is not None and table is self._under_way

    def start(self, table: Table) -> None:
        """Search the table's rows, except those that are proved already."""
        self._under_way, table.is_cancelled = table, False
        now, rows = table.plan_report, list(table.rows)
        report = partial(self.searching.post, self._take_row, table)

        def search(cancel: threading.Event) -> Sequence[Contingency]:
            cancel.wait(_HEAD_START_SECONDS)
            return complete_table(
                now.problem, now.plan, rows, pins=table.pins, cancel=cancel, progress=report
            )

        self.searching.start_cancellable(search, lambda found: self._finish(table, found))
        self.changed.emit()

    def cancel(self) -> None:
        """Stop, and do not start again unasked."""
        if self._under_way:
            self._under_way.is_cancelled = True
        self.stop()

    def stop(self) -> None:
        """Stop searching, and keep the rows found so far."""
        self.searching.drop()
        if self._under_way:
            self._under_way = None
            self.changed.emit()

    def _take_row(self, table: Table, found: Contingency) -> None:
        if table is self._under_way:
            table.rows = [found if row.scenario is found.scenario else row for row in table.rows]
            self.changed.emit()

    def _finish(self, table: Table, rows: Sequence[Contingency]) -> None:
        self._under_way, table.rows, table.is_finished = None, list(rows), True
        self.changed.emit()
