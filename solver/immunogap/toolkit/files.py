"""What the front ends use of the formats."""

from immunogap.formats.files.atomic import FileInUse, check_writable, write_atomically, write_error
from immunogap.formats.files.excel_csv import Cell
from immunogap.formats.problems import download
from immunogap.formats.problems.reading import Answers, Reading, read_file
from immunogap.formats.problems.writing import holds_only_a_problem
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
from immunogap.formats.tables.mapping import ORIENTATIONS
from immunogap.formats.tables.pasted import Pasted, parse_pasted
from immunogap.formats.tables.written_numbers import DECIMAL_MARKS, read_numbers, readings

__all__ = [
    "DECIMAL_MARKS",
    "LAYOUTS",
    "ORIENTATIONS",
    "Answers",
    "Cell",
    "FileInUse",
    "Pasted",
    "PlanReading",
    "Ranked",
    "Reading",
    "ResultTable",
    "cell_text",
    "check_table_path",
    "check_writable",
    "download",
    "holds_only_a_problem",
    "parse_pasted",
    "plan_object",
    "read_file",
    "read_numbers",
    "read_plan_file",
    "readings",
    "result_object",
    "write_atomically",
    "write_changed_plan",
    "write_distances",
    "write_error",
    "write_history",
    "write_plans",
    "write_table",
]
