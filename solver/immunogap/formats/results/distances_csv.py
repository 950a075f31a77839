"""Writes the distance matrix D of a set as CSV, with the plans in order of rank."""

from collections.abc import Sequence
from pathlib import Path

from immunogap.formats.files.excel_csv import write_csv
from immunogap.problem.plan import Plan, plan_distances


def write_distances(path: Path, plans: Sequence[Plan], *, decimal_comma: bool = False) -> None:
    """Write the share of tasks in which each two plans differ, with ranks as the headings."""
    distances = plan_distances(plans).round(6).tolist()
    rows = [[rank, *row] for rank, row in enumerate(distances, start=1)]
    write_csv(path, [["rank", *range(1, len(plans) + 1)], *rows], decimal_comma=decimal_comma)
