"""Writes a run's history as CSV, one row a generation."""

from pathlib import Path

from immunogap.formats.files.excel_csv import write_csv
from immunogap.runs.history import HistoryRows


def write_history(path: Path, history: HistoryRows, *, decimal_comma: bool = False) -> None:
    """Write the history under a header of its field names."""
    write_csv(path, [history.dtype.names or (), *history.tolist()], decimal_comma=decimal_comma)
