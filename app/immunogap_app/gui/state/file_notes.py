"""What the user should know of how the open problem was read."""

import re
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from immunogap.language import number_text, tr
from immunogap.tables import Note
from immunogap_app.gui.state.source import Source

_FLAG = re.compile(r" \(--(sense|forbidden-value)[ =](min|max|-?\d+)\)")


class Settlement(NamedTuple):
    """The answer that a note proposes."""

    title: str
    option: str
    answer: str | float


def settlement(note: Note) -> Settlement | None:
    """A note that can be settled names the command line's flag for it."""
    found = _FLAG.search(note.text)
    if found is None:
        return None
    if found[2] in ("min", "max"):
        title = tr("Minimise instead") if found[2] == "min" else tr("Maximise instead")
        return Settlement(title, "sense", found[2])
    value = float(found[2])
    title = tr("Treat {value} as forbidden", value=number_text(value))
    return Settlement(title, "forbidden_value", value)


def note_text(note: Note) -> str:
    """Without the flag, which is of no use in the window."""
    return _FLAG.sub("", note.text)


class FileNotes(QObject):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.source: Source | None = None
        self.notes: list[Note] = []
        self.of_other_files: list[str] = []

    @property
    def is_table(self) -> bool:
        return self.source is not None and self.source.book is not None

    def show(self, source: Source | None, notes: list[Note]) -> None:
        self.source, self.notes, self.of_other_files = source, list(dict.fromkeys(notes)), []
        self.changed.emit()

    def show_others(self, texts: list[str]) -> None:
        """Those of an experiment's files."""
        self.of_other_files = [note_text(Note(text)) for text in dict.fromkeys(texts)]
        self.changed.emit()

    def take_sense(self, sense: str) -> None:
        """Choosing the sense elsewhere settles a note about it."""
        self.notes = [n for n in self.notes if not ((s := settlement(n)) and s.answer == sense)]
        self.changed.emit()

    def dismiss(self) -> None:
        self.show(self.source, [])
