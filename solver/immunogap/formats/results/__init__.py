"""Writes plans, histories and tables of results, one format a file, and reads plans back.

Start at plans_csv.py for writing, and at plan_reading.py for reading.
"""

from immunogap.formats.results.distances_csv import write_distances
from immunogap.formats.results.history_csv import write_history
from immunogap.formats.results.plan_reading import PlanReading, read_plan_file
from immunogap.formats.results.plans_csv import LAYOUTS, Ranked, write_changed_plan, write_plans
from immunogap.formats.results.result_json import plan_object, result_object
from immunogap.formats.results.result_table import (
    ResultTable,
    cell_text,
    check_table_path,
    write_table,
)

__all__ = [
    "LAYOUTS",
    "PlanReading",
    "Ranked",
    "ResultTable",
    "cell_text",
    "check_table_path",
    "plan_object",
    "read_plan_file",
    "result_object",
    "write_changed_plan",
    "write_distances",
    "write_history",
    "write_plans",
    "write_table",
]
