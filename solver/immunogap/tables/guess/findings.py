"""What the guess finds in the blocks, before it knows which names are tasks and which agents."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from immunogap.errors import AmbiguousInput, InputError
from immunogap.language import tr
from immunogap.tables.mapping import Note, Range
from immunogap.tables.sheet import Area, CellError
from immunogap.tables.vocabulary import Meaning


@dataclass(frozen=True, eq=False)
class Axis:
    """The names along one side of a table, or just their number if it has none."""

    size: int
    areas: tuple[Area, ...] = ()
    names: frozenset[str] = frozenset()
    heading: str = ""
    affix: str = ""


@dataclass(frozen=True, eq=False)
class Series:
    """Cells that would have one role: a column, a row or a grid."""

    area: Area
    label: str
    meaning: Meaning
    axes: tuple[Axis, ...]
    """Rows first. Two parallel ones make a table of pairs; none, a single number."""
    in_pairs: bool = False
    depends_on: Axis | None = None
    """In a table of pairs, the one name that decides its value."""
    ranks: bool = False
    """Each row, or each column, numbers its entries 1, 2, 3…"""
    total: float = 0
    """Of a single row or column that is not in a table of pairs."""
    empty: bool = False
    """All zero, like the cells that a spreadsheet's solver would fill."""

    @property
    def varies_with(self) -> tuple[Axis, ...]:
        return (self.depends_on,) if self.depends_on else self.axes

    @property
    def title(self) -> str:
        """How the user names it in an answer."""
        return self.label or self.area.text

    @property
    def description(self) -> str:
        return f"“{self.label}” ({self.area.place})" if self.label else self.area.place


@dataclass
class Findings:
    use: tuple[str, ...]
    """The user's answers so far."""
    series: list[Series] = field(default_factory=list)
    lists: list[Axis] = field(default_factory=list)
    """Names that have nothing beside them."""
    skipped: list[Range] = field(default_factory=list)
    strays: list[Area] = field(default_factory=list)
    """Numbers amid a grid that are no part of it."""
    remarks: dict[Area, list[Note]] = field(default_factory=dict)
    """For each column of text amid a grid, the notes that quote it."""
    notes: list[Note] = field(default_factory=list)
    doubts: list[InputError] = field(default_factory=list)
    faults: list[CellError] = field(default_factory=list)
    """Why blocks could not be read at all."""

    def assume(self, series: Series, what: str) -> None:
        text = tr(
            "“{name}” ({place}) was taken as {what}.",
            name=series.title,
            place=series.area.place,
            what=what,
        )
        if not self.wants(series.title):
            self.notes.append(Note(text, series.area))

    def wants(self, answer: str) -> bool:
        return answer.casefold() in map(str.casefold, self.use)

    def ask(self, question: str, readings: dict[str, str]) -> int:
        """The place of the reading that the user chose; failing that, a doubt and the first."""
        for place, answer in enumerate(readings):
            if self.wants(answer):
                return place
        self.doubt(question, "use", readings)
        return 0

    def choose(self, question: str, rivals: Iterable[Series]) -> Series:
        rivals = list(rivals)
        titles = [each.title for each in rivals]
        if len(set(titles)) < len(titles):
            titles = [f"{each.area.sheet}!{each.area.text}".lstrip("!") for each in rivals]
        readings = {t: each.description for t, each in zip(titles, rivals, strict=True)}
        return rivals[self.ask(question, readings)] if len(rivals) > 1 else rivals[0]

    def doubt(self, question: str, option: str, readings: dict[str, str]) -> None:
        message = tr(
            "{question} It could be: {readings}.",
            question=question,
            readings="; ".join(readings.values()),
        )
        self.doubts.append(AmbiguousInput(message, option, {question: readings}))
