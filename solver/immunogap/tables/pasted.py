"""Reads a block pasted from a spreadsheet, or a MATLAB literal."""

import csv
import io
import re
from dataclasses import dataclass

from immunogap.errors import InputError
from immunogap.language import tr
from immunogap.problem.arrays import Floats
from immunogap.tables.cells import is_blank, is_gap, name_in
from immunogap.tables.units import converted
from immunogap.tables.written_numbers import is_number, quantity, read_numbers


@dataclass(frozen=True)
class Pasted:
    values: Floats
    """NaN for a gap."""
    row_names: list[str] | None
    column_names: list[str] | None


def parse_pasted(text: str, decimal_mark: str | None = None) -> Pasted:
    literal = re.fullmatch(r"\s*(?:\w+\s*=\s*)?\[(.*)\]\s*('?)\s*;?\s*", text, re.DOTALL)
    rows = _matlab_rows(literal[1]) if literal else _spreadsheet_rows(text)
    if not rows:
        raise InputError(tr("There is nothing to paste."))
    for number, row in enumerate(rows, start=1):
        if len(row) != len(rows[0]):
            raise InputError(
                tr(
                    "Row {row} of the pasted block has {found} values; the first has {expected}.",
                    row=number,
                    found=len(row),
                    expected=len(rows[0]),
                )
            )
    in_percent = _are_percentages(rows)
    if in_percent:
        rows = [[_without_percent(cell) for cell in row] for row in rows]
    top = len(rows) > 1 and _are_names(rows[0][1:] or rows[0])
    left = len(rows[0]) > 1 and _are_names([row[0] for row in rows[top:]])
    body = [row[left:] for row in rows[top:]]

    def place(index: int) -> str:
        row, column = divmod(index, len(body[0]))
        return tr("Pasted row {row}, column {column}", row=row + top + 1, column=column + left + 1)

    cells = [cell for row in body for cell in row]
    values = read_numbers(cells, place, "point" if literal else decimal_mark, False)
    values = values.reshape(len(body), -1)
    if in_percent:
        values = converted(values, "%", "FTE")
    return Pasted(
        values.T if literal and literal[2] else values,
        [name_in(row[0]) for row in rows[top:]] if left else None,
        [name_in(cell) for cell in rows[0][left:]] if top else None,
    )


def _are_percentages(rows: list[list[str]]) -> bool:
    """Among plain numbers their scale would be in doubt, so there they are refused."""
    cells = {cell for row in rows for cell in row if not is_gap(cell)}
    return any(_without_percent(cell) != cell for cell in cells) and not any(map(is_number, cells))


def _without_percent(cell: str) -> str:
    found = quantity(cell) if "%" in cell else None
    return str(found[0]) if found else cell


def _are_names(cells: list[str]) -> bool:
    return all(cell.lower() == "x" or not (is_blank(cell) or is_number(cell)) for cell in cells)


def _matlab_rows(inside: str) -> list[list[str]]:
    inside = re.sub(r"\.\.\..*\n", " ", re.sub(r"%.*", "", inside))
    inside = re.sub(r"(?i)[-+]?\binf\b", "NaN", inside)
    rows = (row.replace(",", " ").split() for row in re.split(r"[;\n]", inside))
    return [row for row in rows if row]


def _spreadsheet_rows(text: str) -> list[list[str]]:
    if "\t" in text:
        try:
            return [
                row for row in csv.reader(io.StringIO(text, newline=None), delimiter="\t") if row
            ]
        except csv.Error as error:
            raise InputError(tr("The pasted text is not a table ({cause}).", cause=error)) from None
    lines = text.splitlines()
    spaced = [line.split() for line in lines]
    if any(len(words) > 1 for words in spaced) and all(all(map(is_number, w)) for w in spaced):
        return [words for words in spaced if words]
    return [[line] for line in lines]
