"""Writes a run's history as CSV, one row a generation."""

from pathlib import Path

from immunogap.formats.excel_csv import write_csv
from immunogap.history import Records


def write_history(path: Path, history: Records, *, decimal_comma: bool = False) -> None:
    write_csv(path, [history.dtype.names or (), *history.tolist()], decimal_comma=decimal_comma)
