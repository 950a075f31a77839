"""A file or a pasted table, with all that the user has said about how to read it."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from immunogap import InputError
from immunogap.errors import AmbiguousInput
from immunogap.formats.problems import Answers, Reading, labelled, read_guess
from immunogap.language import tr
from immunogap.tables import Book, Guess, Mapping, guess_mappings

Edit = Callable[[Mapping], Mapping]

GUESS_OPTIONS = ("use", "agents_as")
"""The answers that change which cells have which role."""


@dataclass(frozen=True)
class Source:
    """A file or a pasted table, with the answers and edits that say how to read it."""

    path: Path | None
    book: Book | None = None
    """The cells, or None if the file is not a table."""
    place: int = 0
    """Which of the file's problems is meant."""
    answers: Answers = field(default_factory=Answers)
    kept: Mapping | None = None
    """A mapping that is used in place of the guess."""
    remembered: bool = False
    """Whether `kept` comes from an earlier file."""
    edits: tuple[Edit, ...] = ()
    """Made again on each new guess, so that answering a question loses none."""
    as_marked: bool = False
    """The user has waved aside the guess's questions about the layout."""
    remark: str = ""
    """Why the remembered mapping was of no use."""
    _guesses: dict[object, list[Guess]] = field(default_factory=dict, compare=False)

    @property
    def name(self) -> str:
        """The file's name, or a title for a pasted table."""
        return self.path.name if self.path else tr("Pasted table")

    def answered(self, option: str, answer: Any) -> "Source":
        """Return the source with one more question about it answered."""
        if option == "use":
            answer = (*self.answers.use, answer)
        return replace(self, answers=replace(self.answers, **{option: answer}))

    def afresh(self, kept: Mapping | None = None) -> "Source":
        """Return the source without answers or edits, to be guessed again or read by `kept`."""
        return Source(self.path, self.book, kept=kept, _guesses=self._guesses)

    def guesses(self) -> list[Guess]:
        """Return a mapping for each problem in the table: the kept one, or else those guessed."""
        assert self.book is not None
        if self.kept:
            return [Guess(self.kept)]
        key = self.answers.sense, self.answers.agents_as, tuple(self.answers.use)
        if key not in self._guesses:
            try:
                self._guesses[key] = guess_mappings(self.book, *key)
            except InputError as fault:
                self._guesses[key] = [Guess(Mapping(), [], [fault])]
        return self._guesses[key]


@dataclass(frozen=True)
class Preview:
    """What comes of reading a table in one way: a problem, or else a question or a fault."""

    mapping: Mapping
    reading: Reading | None = None
    obstacle: InputError | None = None


def preview(source: Source, *, alone: bool = True) -> Preview:
    """Read the source's table as it stands. If `alone`, its other problems count as not read."""
    assert source.book is not None
    guesses, answers = source.guesses(), source.answers
    place = min(source.place, len(guesses) - 1)
    guess = _edited(guesses[place], source)
    given = {key: getattr(answers, key) for key in ("sense", "decimal_mark", "forbidden_value")}
    mapping = replace(guess.mapping, **{k: v for k, v in given.items() if v is not None})
    if alone:
        mapping = replace(mapping, other_sheets=())
    if guess.doubts:
        return Preview(mapping, obstacle=guess.doubts[0])
    try:
        reading = read_guess(source.book, replace(guess, mapping=mapping), answers)
    except InputError as obstacle:
        return Preview(mapping, obstacle=obstacle)
    name = f"{source.name} #{place + 1}" if len(guesses) > 1 else source.name
    reading = labelled(reading, name, answers.sense)
    return Preview(replace(mapping, sense=reading.problem.sense), reading)


def _edited(guess: Guess, source: Source) -> Guess:
    """Return the guess with the user's edits, less the notes and doubts that those overtake."""
    mapping = guess.mapping
    for edit in source.edits:
        mapping = edit(mapping)
    changed = {each.area for each in guess.mapping.ranges if each not in mapping.ranges} - {None}
    turned = Mapping.transposed in source.edits

    def stands(doubt: InputError) -> bool:
        if isinstance(doubt, AmbiguousInput):
            waved_aside = source.as_marked and doubt.option in GUESS_OPTIONS
            return not waved_aside and not (turned and doubt.option == "agents_as")
        return mapping.ranges == guess.mapping.ranges

    notes = [note for note in guess.notes if note.area not in changed]
    return replace(guess, mapping=mapping, notes=notes, doubts=list(filter(stands, guess.doubts)))
