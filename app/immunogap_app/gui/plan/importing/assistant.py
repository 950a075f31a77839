"""The state of the import assistant: the user's choices, and what they would give."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from immunogap.language import tr
from immunogap.tables import Area, Mapping, Role, read_mapping
from immunogap_app.gui.plan.importing import mapping_edits
from immunogap_app.gui.plan.importing.mapping_edits import Typed
from immunogap_app.gui.state.document.source import GUESS_OPTIONS, Edit, Preview, Source, preview
from immunogap_app.gui.state.jobs.background import Background
from immunogap_app.gui.state.opening.reading import save_mapping, unfaithful_text


class Assistant(QObject):
    changed = Signal()
    """A new preview is ready."""
    warned = Signal(str)

    def __init__(self, parent: QObject, source: Source) -> None:
        super().__init__(parent)
        assert source.book is not None
        self.book, self.source = source.book, source
        self.shown = Preview(Mapping())
        self.problem_count = 1
        self.reading, self.filing = Background(self), Background(self)
        self._past: list[Source] = []
        self._future: list[Source] = []
        self.reading.failed.connect(self._show_nothing)
        self._read(source)

    @property
    def can_open(self) -> bool:
        return self.shown.reading is not None and not self.reading.busy

    @property
    def can_undo(self) -> bool:
        return bool(self._past)

    def undo(self) -> None:
        if self._past:
            self._future.append(self.source)
            self._read(self._past.pop())

    def redo(self) -> None:
        if self._future:
            self._past.append(self.source)
            self._read(self._future.pop())

    def edit(self, edit: Edit) -> None:
        self._go(replace(self.source, edits=(*self.source.edits, edit)))

    def assign(self, role: Role, areas: list[Area]) -> None:
        self.edit(partial(mapping_edits.assigned, self.book, role, areas))

    def clear(self, areas: list[Area]) -> None:
        self.edit(partial(mapping_edits.cleared, areas))

    def transpose(self) -> None:
        self.edit(Mapping.transposed)

    def type_value(self, role: Role, value: float | None) -> None:
        """In place of the last one, so that the cells which that one replaced come back."""
        edits = [e for e in self.source.edits if not (isinstance(e, Typed) and e.role is role)]
        self._go(replace(self.source, edits=(*edits, Typed(role, value))))

    def forbid(self, value: float | None) -> None:
        source = self.source.answered("forbidden_value", None)
        self._go(replace(source, edits=(*source.edits, partial(mapping_edits.forbidding, value))))

    def answer(self, option: str, answer: object) -> None:
        source = self.source.answered(option, answer)
        if option in GUESS_OPTIONS:  # the answer may itself turn the table round
            source = replace(
                source, edits=tuple(e for e in source.edits if e != Mapping.transposed)
            )
        self._go(source)

    def keep_as_marked(self) -> None:
        self._go(replace(self.source, as_marked=True))

    def choose_problem(self, place: int) -> None:
        self._go(replace(self.source, place=place, edits=(), as_marked=False))

    def guess_again(self) -> None:
        self._go(self.source.afresh())

    def load(self, path: Path) -> None:
        read = partial(read_mapping, path, self.book)
        self.filing.start(read, lambda mapping: self._go(self.source.afresh(mapping)))

    def save(self, path: Path) -> None:
        def finish(faithful: bool) -> None:
            if not faithful:
                self.warned.emit(f"{tr('The mapping was saved.')} {unfaithful_text()}")

        self.filing.start(partial(save_mapping, path, self.source, self.shown), finish)

    def _go(self, source: Source) -> None:
        self._past.append(self.source)
        self._future.clear()
        self._read(source)

    def _read(self, source: Source) -> None:
        self.source = source
        self.reading.start(partial(preview, source), self._show)

    def _show(self, shown: Preview) -> None:
        self.shown, self.problem_count = shown, len(self.source.guesses())
        self.changed.emit()

    def _show_nothing(self) -> None:
        self.shown = Preview(self.shown.mapping)
        self.changed.emit()
