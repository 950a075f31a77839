"""Puts the numbers of ranges into tables by agent and task, and refuses those that contradict."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from immunogap.language import number_text, tr
from immunogap.problem.arrays import Floats, Integers
from immunogap.tables.apply.lining_up import Placed
from immunogap.tables.apply.roster import Roster, unmatched
from immunogap.tables.mapping import NAMES, OF_AGENTS, Range, Role, sides_for
from immunogap.tables.sheet import Area, CellError, fault_at

_NOWHERE = -1


@dataclass
class Filled:
    """Agents × tasks, with a side of 1 where the numbers do not depend on it. NaN is no value."""

    values: Floats
    sources: list[tuple[Placed, Integers]]
    """For each range, the flat index of the cell that gave each value."""

    def cell(self, agent: int, task: int) -> Area | None:
        for placed, flats in self.sources:
            flat = flats[agent % flats.shape[0], task % flats.shape[1]]
            if flat != _NOWHERE:
                return placed.cell(flat)
        return None


class Filler:
    def __init__(
        self, placed: dict[Range, Placed], rosters: dict[Role, Roster], agents_as: str
    ) -> None:
        self._placed, self._rosters, self._agents_as = placed, rosters, agents_as

    def fill(self, numbers: dict[Range, Floats]) -> Filled:
        """From the ranges of one role, which may each give a part."""
        filled = Filled(np.full((1, 1), np.nan), [])
        for each, values in numbers.items():
            if placed := self._placed.get(each):
                values, flats = self._spread(placed, values)
                filled.sources.append((placed, flats))
                for agent, task in np.argwhere(np.abs(values - filled.values) > 0)[:1].tolist():
                    later = Filled(values, [(placed, flats)])
                    cells = filled.cell(agent, task), later.cell(agent, task)
                    both = (v[agent, task] for v in np.broadcast_arrays(filled.values, values))
                    raise self._contradiction(
                        placed, values.shape, agent, task, *zip(both, cells, strict=True)
                    )
            filled.values = np.where(np.isnan(filled.values), values, filled.values)
        return filled

    def missing(self, filled: Filled, agent: int, task: int, cause: str) -> CellError:
        """The error for a needed value: at its empty cell, or else at the name that has none."""
        if cell := filled.cell(agent, task):
            return fault_at(cell, cause)
        placed = filled.sources[0][0]
        for side, place in ((Role.AGENTS, agent), (Role.TASKS, task)):
            roster, labels = self._rosters[side], placed.labels.get(side)
            if labels and place not in roster.places(labels):
                return unmatched(roster.name(place), roster.cell(place), labels.area)
        return fault_at(placed.area, cause)

    def _spread(self, placed: Placed, values: Floats) -> tuple[Floats, Integers]:
        places = dict(self._places(placed))
        shape = tuple(self._rosters[s].size if s in places else 1 for s in reversed(NAMES))
        agents, tasks = (places.get(side, np.zeros(1, np.int64)) for side in reversed(NAMES))
        keys = np.broadcast_to(agents * shape[1] + tasks, values.shape).ravel()
        written, end = values.ravel(), values.size
        # In a cost a gap forbids the pair. Elsewhere it leaves the value to another row.
        telling = np.flatnonzero(~np.isnan(written) | (placed.source.role is Role.COSTS))
        firsts = np.full(shape[0] * shape[1], end)
        np.minimum.at(firsts, keys[telling], telling)
        table = np.append(written, np.nan)[firsts]
        ours, theirs = written[telling], table[keys[telling]]
        for flat in telling[(ours != theirs) & ~(np.isnan(ours) & np.isnan(theirs))][:1]:
            cells = ((written[at], placed.cell(at)) for at in (firsts[keys[flat]], flat))
            raise self._contradiction(placed, shape, *divmod(int(keys[flat]), shape[1]), *cells)
        gaps = np.flatnonzero(firsts[keys] == end)
        np.minimum.at(firsts, keys[gaps], gaps)
        return table.reshape(shape), np.where(firsts == end, _NOWHERE, firsts).reshape(shape)

    def _places(self, placed: Placed) -> Iterator[tuple[Role, Integers]]:
        """For each side that the range depends on, its cells' places, shaped to broadcast."""
        shape = placed.codes.shape
        for side, axis in sides_of(placed, self._agents_as, self._rosters).items():
            roster = self._rosters[side]
            if side in placed.labels:
                places = roster.places(placed.labels[side])
            else:
                roster.require_size(placed.area, shape[axis])
                places = np.arange(roster.size)
            yield side, places[None, :] if axis else places[:, None]

    def _contradiction(
        self,
        placed: Placed,
        shape: tuple[int, ...],
        agent: int,
        task: int,
        *said: tuple[float, Area | None],
    ) -> CellError:
        role = placed.source.role
        owners = [self._rosters[Role.TASKS].name(task)] * (role not in OF_AGENTS)
        owners += [self._rosters[Role.AGENTS].name(agent)] * (shape[0] > 1 or not owners)
        texts = [tr("nothing") if np.isnan(value) else number_text(value) for value, _ in said]
        cells = [cell or placed.area for _, cell in said]
        heading = placed.sheet.text(placed.area.top - 1, placed.area.left)
        message = tr(
            "“{column}” of {owner} is {first} ({first_place}) but also {second} ({second_place}).",
            column=heading if heading and len(placed.columns) == 1 else role.caption,
            owner=" – ".join(owners),
            first=texts[0],
            first_place=cells[0].place,
            second=texts[1],
            second_place=cells[1].place,
        )
        return CellError(cells[1], message)


def sides_of(placed: Placed, agents_as: str, rosters: dict[Role, Roster]) -> dict[Role, int]:
    """The axes of a range along which its tasks and agents run; by position without names."""
    role, shape = placed.source.role, placed.codes.shape
    sides = {side: labels.axis for side, labels in placed.labels.items()}
    free = [axis for axis in (0, 1) if shape[axis] > 1 and axis not in sides.values()]
    unnamed = [side for side in sides_for(role) if side not in sides]
    if len(free) > len(unnamed):
        raise fault_at(placed.area, tr("this must be one row or one column of numbers."))
    if len(free) == 2:
        free = [1, 0] if agents_as == "rows" else [0, 1]
        if len(rosters) == 2 and [shape[a] for a in free[::-1]] == [rosters[s].size for s in NAMES]:
            free = free if shape[0] == shape[1] else free[::-1]
    return sides | dict(zip(unnamed, free, strict=False))
