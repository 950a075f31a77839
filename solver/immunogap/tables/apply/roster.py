"""The tasks, or the agents, of the problem being read. Other ranges are matched to them by name."""

import numpy as np

from immunogap.language import tr
from immunogap.problem.arrays import Integers
from immunogap.tables.apply.lining_up import Labels
from immunogap.tables.sheet import Area, CellError


class Roster:
    def __init__(self, source: Area, size: int = 0) -> None:
        """With a size, the source has no names, and the first that fit are taken."""
        self.source, self.size = source, size
        self.names: list[str] = []
        self._places: dict[str, int] = {}
        self._by_folded: dict[str, list[int]] = {}
        self._origins: list[tuple[Labels, int]] = []

    def add(self, labels: Labels) -> list[int]:
        """Take in the names that are new, and return their places."""
        first = len(self.names)
        for index, name in enumerate(labels.names) if not first else self._unknown(labels):
            self._places[name] = len(self.names)
            self._by_folded.setdefault(name.casefold(), []).append(len(self.names))
            self.names.append(name)
            self._origins.append((labels, index))
        self.size = len(self.names)
        return list(range(first, self.size))

    def name(self, place: int) -> str:
        return self.names[place] if self.names else str(place + 1)

    def cell(self, place: int) -> Area:
        if not self.names:
            return self.source
        labels, index = self._origins[place]
        return labels.cell_of(index)

    def find(self, name: str) -> int | None:
        """A name that differs from just one of ours in capitals is that one."""
        if name in self._places:
            return self._places[name]
        alike = self._by_folded.get(name.casefold(), [])
        return alike[0] if len(alike) == 1 else None

    def places(self, labels: Labels) -> Integers:
        """For each line of the labels."""
        if not self.names:
            self.require_size(labels.area, len(labels.names))
            self.add(labels)
        for index, name in self._unknown(labels)[:1]:
            raise unmatched(name, labels.cell_of(index), self.source)
        return np.array([self.find(name) for name in labels.names], np.int64)[labels.indices]

    def require_size(self, area: Area, size: int) -> None:
        if size != self.size:
            message = tr(
                "{table} has {found} values where {source} calls for {expected}.",
                table=area.place,
                found=size,
                source=self.source.place,
                expected=self.size,
            )
            raise CellError(area, message)

    def _unknown(self, labels: Labels) -> list[tuple[int, str]]:
        return [(i, name) for i, name in enumerate(labels.names) if self.find(name) is None]


def unmatched(name: str, cell: Area, others: Area) -> CellError:
    message = tr(
        "“{name}” ({inside}) is not among the names in {outside}.",
        name=name,
        inside=cell.place,
        outside=others.place,
    )
    return CellError(cell, message)
