"""Works out what a pasted text does to a draft. It needs no Qt.

Bare numbers go in at the selected cell. A labelled block goes through the same guess as a file.
"""

import re
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from immunogap import InputError
from immunogap.errors import AmbiguousInput
from immunogap.formats.problems import Answers, read_guess
from immunogap.language import tr
from immunogap.tables import (
    Book,
    Guess,
    Pasted,
    Role,
    find_delimiter,
    guess_mappings,
    parse_pasted,
    read_delimited,
)
from immunogap_app.gui.plan.editor.draft import Draft
from immunogap_app.gui.plan.editor.parts import Axis, Part, axes_of

_WORDS_OF_A_TABLE = 3


class UnclearLayout(InputError):
    """The pasted table cannot be read without the import assistant."""


class PasteOutcome(NamedTuple):
    """The draft after a paste, with a notice if the paste replaced the problem."""

    draft: Draft
    notice: str = ""


@dataclass(frozen=True)
class Paste:
    """A text that is pasted at a cell, with the user's answers so far on how to read it."""

    text: str
    part: Part
    cell: tuple[int, int]
    answers: Answers

    def into(self, draft: Draft) -> PasteOutcome:
        """Paste into the draft, or raise `AmbiguousInput` if the user must be asked first."""
        try:
            block = parse_pasted(self.text, self.answers.decimal_mark)
        except AmbiguousInput:
            raise
        except InputError:
            if len(set(re.findall(r"[^\W\d]\w*", self.text))) < _WORDS_OF_A_TABLE:
                raise
            return self._guessed(draft, None)
        if not (block.row_names or block.column_names):
            return self._at_cell(draft, block)
        is_pairs = axes_of(self.part)[1] is not None
        turned = _turned_by_names(draft, block) if is_pairs else None
        if turned and turned.row_names and turned.column_names:
            if all(set(labels) <= set(draft.names[axis]) for axis, labels in _labels(turned)):
                return PasteOutcome(draft.with_named_cells(self.part, turned))
            if self.cell != (0, 0) and self._is_one_grid(block):
                return self._at_cell(draft, turned)
        if min(block.values.shape) == 1:
            return self._at_cell(draft, turned or block)
        return self._guessed(draft, block)

    def _at_cell(self, draft: Draft, block: Pasted) -> PasteOutcome:
        return PasteOutcome(draft.with_block(self.part, *self.cell, block))

    def _guess(self) -> tuple[Book, Guess]:
        book = read_delimited(self.text, find_delimiter(self.text) or "\t")
        answers = self.answers
        return book, guess_mappings(book, answers.sense, answers.agents_as, answers.use)[0]

    def _is_one_grid(self, block: Pasted) -> bool:
        """Tell whether the block lacks margins of weights, limits or totals, and numeric names."""
        mapping = self._guess()[1].mapping
        others = [each for each in mapping.ranges if each.role not in (Role.TASKS, Role.AGENTS)]
        return all(each.area and each.area.shape == block.values.shape for each in others)

    def _guessed(self, draft: Draft, block: Pasted | None) -> PasteOutcome:
        book, guess = self._guess()
        if block and self._is_one_grid(block) and axes_of(self.part)[1]:
            return self._as_grid(draft, block, guess)
        try:
            reading = read_guess(book, guess, self.answers)
        except AmbiguousInput:
            raise
        except InputError as error:
            if block and not axes_of(self.part)[1]:
                return self._at_cell(draft, block)
            raise UnclearLayout(str(error)) from None
        sense = reading.problem.sense if reading.states_sense else draft.sense
        whole = replace(Draft.of(reading.problem), name=draft.name, sense=sense)
        return PasteOutcome(
            whole, " ".join([_size_notice(whole), *(n.text for n in reading.notes)])
        )

    def _as_grid(self, draft: Draft, block: Pasted, guess: Guess) -> PasteOutcome:
        turned = _turned_by_names(draft, block)
        if turned is None:
            agents_as = self.answers.agents_as or _guessed_orientation(guess)
            turned = block if agents_as == "rows" else _transposed(block)
        if self.part != "costs" and turned.values.shape == draft.tables["costs"].shape:
            return PasteOutcome(draft.with_block(self.part, 0, 0, turned))
        for (axis, labels), size in zip(_labels(turned), turned.values.shape, strict=True):
            if labels or size != len(draft.names[axis]):
                draft = draft.with_only(axis, labels or [str(k + 1) for k in range(size)])
        draft = draft.with_block(self.part, 0, 0, turned)
        if self.part == "costs" and guess.states_sense and guess.mapping.of(Role.COSTS):
            draft = replace(draft, sense=guess.mapping.sense)
        return PasteOutcome(draft, _size_notice(draft))


def _labels(block: Pasted) -> list[tuple[Axis, list[str]]]:
    return [("agents", block.row_names or []), ("tasks", block.column_names or [])]


def _transposed(block: Pasted) -> Pasted:
    return Pasted(block.values.T, block.column_names, block.row_names)


def _turned_by_names(draft: Draft, block: Pasted) -> Pasted | None:
    """Return the block with the agents as rows, or None if the draft's names do not tell."""
    turnings = block, _transposed(block)
    known = [
        sum(len(set(labels) & set(draft.names[axis])) for axis, labels in _labels(turning))
        for turning in turnings
    ]
    return None if known[0] == known[1] else turnings[int(np.argmax(known))]


def _guessed_orientation(guess: Guess) -> str:
    asks = any(getattr(doubt, "option", "") == "agents_as" for doubt in guess.doubts)
    if guess.mapping.of(Role.COSTS) and not asks:
        return guess.mapping.agents_as
    readings = {"rows": tr("Rows"), "columns": tr("Columns")}
    raise AmbiguousInput(
        tr("Nothing tells which way round the pasted block is."),
        "agents_as",
        {tr("The agents are the"): readings},
    )


def _size_notice(draft: Draft) -> str:
    return tr(
        "The pasted block replaced the problem, with {agents} agents and {tasks} tasks. Undo "
        "brings the old one back.",
        agents=len(draft.names["agents"]),
        tasks=len(draft.names["tasks"]),
    )
