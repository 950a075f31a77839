"""Decides which names are the tasks and which the agents."""

from collections.abc import Iterator

from immunogap.language import tr
from immunogap.tables.cells import singular, words_of
from immunogap.tables.guess.findings import Axis, Findings, Series
from immunogap.tables.mapping import NAMES, OF_AGENTS, OF_TASKS, ORIENTATIONS, Role
from immunogap.tables.vocabulary import meaning_of
from immunogap.tables.words import FILLER

# How much each kind of evidence counts.
_CAPACITY, _OF_TASKS, _LITERAL, _NOUN = 16, 6, 4, 1
_LITERAL_PAIRS = 1000


class Sides:
    """Sorts every axis into the two of the costs, by its names or else by its size."""

    def __init__(self, costs: Series, found: Findings, agents_as: str | None) -> None:
        self._costs, self._found = costs, found
        self._own = list(costs.axes)
        self._names = [axis.names for axis in self._own]
        for grid in found.series:  # costs without names take those of another grid
            if len(self._own) == len(grid.axes) == 2 and not grid.in_pairs:
                for axis, index in zip(grid.axes, self._of_grid(grid), strict=True):
                    if index is not None and not self._names[index]:
                        self._names[index] = axis.names
        self._agents = self._find_agents(agents_as) if len(self._own) == 2 else 1

    @property
    def agents_as(self) -> str:
        return ORIENTATIONS[self._agents]

    def of(self, series: Series) -> list[Role | None]:
        """For each of its axes; None for names that the costs do not have."""
        return [
            self._by_words(axis, series) if index is None else NAMES[index == self._agents]
            for axis, index in zip(series.axes, self._indices(series), strict=True)
        ]

    def nouns(self, side: Role) -> set[str]:
        """The words that head this side's names."""
        every = (pair for s in self._found.series for pair in zip(s.axes, self.of(s), strict=True))
        headings = {axis.heading for axis, its in every if its is side}
        return {singular(word) for heading in headings for word in words_of(heading)} - FILLER

    def varying(self, series: Series) -> set[Role | None]:
        return {
            side
            for axis, side in zip(series.axes, self.of(series), strict=True)
            if axis in series.varies_with
        }

    def _by_words(self, axis: Axis, series: Series) -> Role | None:
        """For an axis that fits both sides, as when tasks and agents are numbered alike."""
        if axis.names and all(self._names) and not any(axis.names & each for each in self._names):
            return None
        usual = Role.AGENTS if series.meaning.role in OF_AGENTS else Role.TASKS
        return meaning_of(axis.heading).side or (usual if series.meaning.role else None)

    def _indices(self, series: Series) -> list[int | None]:
        if len(series.axes) == 2:
            return self._of_grid(series)
        indices = [self._index(axis) for axis in series.axes]
        if len(self._own) == 1 and series.axes:  # any other list may be the agents
            by_size = not (series.axes[0].names and self._names[0])
            if indices == [None] or (by_size and series.meaning.role in OF_AGENTS):
                return [1]
        return indices

    def _of_grid(self, series: Series) -> list[int | None]:
        first, second = map(self._index, series.axes)
        if first is not None and first != second:
            return [first, 1 - first]
        if second is not None and first != second:
            return [1 - second, second]
        unrelated = (
            all(axis.names for axis in series.axes)
            and all(self._names)
            and not any(axis.names & names for axis in series.axes for names in self._names)
        )
        return [None, None] if unrelated else [0, 1]

    def _index(self, axis: Axis) -> int | None:
        if axis in self._own:
            return self._own.index(axis)
        fits = [
            len(axis.names & names) / len(axis.names | names)
            if axis.names and names
            else 0.5 * (axis.size == own.size)
            for own, names in zip(self._own, self._names, strict=True)
        ]
        return fits.index(max(fits)) if max(fits) and fits.count(max(fits)) == 1 else None

    def _find_agents(self, agents_as: str | None) -> int:
        costs = self._costs
        if agents_as and not costs.in_pairs:
            return ORIENTATIONS.index(agents_as)
        balance = sum(weight if index else -weight for index, weight in self._votes())
        if balance or costs.area.shape == (1, 1):
            return int(balance >= 0)
        if any(self._is_stray_capacity(series) for series in self._found.series):
            return 0  # neither way round would do, and applying the mapping says why
        if costs.in_pairs:
            readings = {
                axis.heading or axis.areas[0].text: f"“{axis.heading}” ({axis.areas[0].place})"
                if axis.heading
                else axis.areas[0].place
                for axis in costs.axes[::-1]
            }
            return 1 - self._found.ask(tr("Nothing tells which column names the agents."), readings)
        question = tr(
            "Nothing tells which way round the grid is ({place}).", place=costs.area.place
        )
        readings = {"rows": tr("an agent on each row"), "columns": tr("an agent in each column")}
        self._found.doubt(question, "agents_as", readings)
        return 0

    def _is_stray_capacity(self, series: Series) -> bool:
        if series.meaning.role is not Role.MOST or len(series.axes) != 1:
            return False
        axis = series.axes[0]
        if axis.names and all(self._names):
            return not any(axis.names & names for names in self._names)
        return axis.size not in (own.size for own in self._own)

    def _votes(self) -> Iterator[tuple[int, int]]:
        """For one of the costs' axes as the agents; a negative weight is against."""
        yield from self._votes_by_size()
        seen: set[Axis] = set()
        for series in self._found.series:
            role = series.meaning.role
            for axis, index in zip(series.axes, self._indices(series), strict=True):
                if index is None:
                    continue
                if series.varies_with == (axis,):
                    if role in OF_AGENTS:
                        yield index, _CAPACITY
                    elif role in OF_TASKS or (role is Role.WEIGHTS and series.meaning.plain):
                        yield index, -_OF_TASKS
                    elif role is Role.WEIGHTS:
                        yield index, -_NOUN
                if axis not in seen:
                    seen.add(axis)
                    heading = meaning_of(axis.heading)
                    literal = _LITERAL_PAIRS if series.in_pairs else _LITERAL
                    weight = literal if heading.literal else 2 * _NOUN if heading.side else 0
                    yield index, weight if heading.side is Role.AGENTS else -weight

    def _votes_by_size(self) -> Iterator[tuple[int, int]]:
        """Where both sides have the same heading, the larger numbers are the capacities."""
        first_with: dict[str, Series] = {}
        for series in self._found.series:
            if series.total and series.label and len(series.axes) == 1:
                twin = first_with.setdefault(series.label, series)
                (index,), (other,) = self._indices(series), self._indices(twin)
                if (
                    index is not None
                    and other not in (None, index)
                    and series.meaning.role is Role.WEIGHTS
                ):
                    yield index, _LITERAL if series.total > twin.total else -_LITERAL
