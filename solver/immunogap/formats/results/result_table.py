"""A table of results, and writing it as CSV or LaTeX."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from immunogap.errors import InputError
from immunogap.formats.files.atomic import write_atomically
from immunogap.formats.files.excel_csv import Cell, write_csv
from immunogap.language import number_text, tr

TABLE_SUFFIXES = (".csv", ".tex")

_LATEX = str.maketrans(
    {
        **{character: "\\" + character for character in "&%$#_{}"},
        **{character: "{" + character + "}" for character in "[]*"},  # they could join a \\
        "\\": r"\textbackslash{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "|": r"\textbar{}",
        "σ": r"$\sigma$",
        "×": r"$\times$",
        "–": "--",
        "\n": " ",
    }
)


@dataclass(frozen=True)
class ResultTable:
    """A header and rows of cells, to be printed, shown in the window or exported."""

    header: Sequence[str]
    rows: Sequence[Sequence[Cell]]

    def text_rows(self) -> list[list[str]]:
        """Return the header and then each row, with every cell formatted for display."""
        return [list(self.header), *([cell_text(cell) for cell in row] for row in self.rows)]

    def is_text(self, column: int) -> bool:
        """Return whether a column holds only text, and so is aligned to the left."""
        return all(isinstance(row[column], str) for row in self.rows)


def cell_text(cell: Cell) -> str:
    """Format a cell for display in the present language; None is blank."""
    return "" if cell is None else cell if isinstance(cell, str) else number_text(cell)


def check_table_path(path: Path) -> None:
    """Raise an InputError unless the file's suffix is one that `write_table` knows."""
    if path.suffix.lower() not in TABLE_SUFFIXES:
        endings = ", ".join(TABLE_SUFFIXES)
        raise InputError(tr("{path}: the name must end in {endings}.", path=path, endings=endings))


def write_table(path: Path, table: ResultTable, *, decimal_comma: bool = False) -> None:
    """Write the table as CSV or as LaTeX, according to the file's suffix."""
    check_table_path(path)
    if path.suffix.lower() == ".csv":
        write_csv(path, [table.header, *table.rows], decimal_comma=decimal_comma)
    else:
        write_atomically(path, _latex(table).encode(errors="replace"))


def _latex(table: ResultTable) -> str:
    """Return a plain tabular, which needs no package."""
    header, *rows = (
        " & ".join(cell.translate(_LATEX) for cell in row) + r" \\" for row in table.text_rows()
    )
    columns = "".join("l" if table.is_text(c) else "r" for c in range(len(table.header)))
    lines = [rf"\begin{{tabular}}{{{columns}}}", r"\hline", header, r"\hline", *rows, r"\hline"]
    return "\n".join([*lines, r"\end{tabular}", ""])
