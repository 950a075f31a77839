"""Finds which of a problem's tasks and agents the cells of a plan's table name."""

import re
from collections.abc import Sequence

import numpy as np

from immunogap.tables.cells import is_gap, name_in
from immunogap.tables.sheet import Sheet

# The workbook's own labels, in both languages, and what people write for the same.
_NOBODY = {
    *("left out", "cancelled", "unassigned", "none", "(none)", "(fixed cost)"),
    *("de fora", "canceladas", "cancelada", "nenhum", "nenhuma", "(custo fixo)"),
}


class Names:
    """A problem's task or agent names, looked up once for each different cell of a sheet."""

    def __init__(self, names: Sequence[str], sheet: Sheet, others: Sequence[str] = ()) -> None:
        self._others = set(others)
        self.known, self._folded = dict.fromkeys(names), dict[str, str | None]()
        for name in self.known:
            key = name_in(name).casefold()
            self._folded[key] = None if key in self._folded else name
        self.in_cell = [self._names_in(value) for value in sheet.values]
        """The names in each cell, by its code. A known name is spelt as in the problem."""
        self.is_in = np.array([any(n in self.known for n in cell) for cell in self.in_cell])
        """A flag for each code, set if the cell has a known name."""

    def _find(self, cell: object) -> str | None:
        if isinstance(cell, str) and cell in self.known:
            return cell
        name = name_in(cell)
        if name in self.known:
            return name
        # With a task “a” and an agent “A”, capitals matter.
        return None if name in self._others else self._folded.get(name.casefold())

    def _names_in(self, cell: object) -> list[str]:
        if found := self._find(cell):
            return [found]
        if is_gap(cell) or name_in(cell).casefold() in _NOBODY:
            return []
        for marks in ("\n", ";", ",", "[\n;,]"):  # a name may itself hold one of them
            parts = [part for part in re.split(marks, str(cell)) if name_in(part)]
            if len(parts) > 1 and any(map(self._find, parts)):
                return [self._find(part) or name_in(part) for part in parts]
        return [name_in(cell)]
