"""The reports on a plan: the facts that the printed pages share, and the workbook."""

from immunogap.formats.reports.plan_report import (
    PlanReport,
    as_alone,
    as_in_use,
    as_solved,
    under_scenario,
)
from immunogap.formats.reports.summary import (
    change_rows,
    finding_of,
    move_texts,
    plan_facts,
    set_only_note,
    value_of_pairs,
    value_title,
)
from immunogap.formats.reports.workbook import write_workbook

__all__ = [
    "PlanReport",
    "as_alone",
    "as_in_use",
    "as_solved",
    "change_rows",
    "finding_of",
    "move_texts",
    "plan_facts",
    "set_only_note",
    "under_scenario",
    "value_of_pairs",
    "value_title",
    "write_workbook",
]
