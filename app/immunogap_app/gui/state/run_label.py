"""What the user calls the open run, the notes on it, and its file."""

from pathlib import Path

from PySide6.QtCore import QObject, Signal


class RunLabel(QObject):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.name = self.notes = ""
        self.file: Path | None = None

    def write(self, name: str, notes: str) -> None:
        self.name, self.notes = name, notes
        self.changed.emit()

    def set_file(self, file: Path | None) -> None:
        self.file = file
        self.changed.emit()

    def clear(self) -> None:
        self.file = None
        self.write("", "")
