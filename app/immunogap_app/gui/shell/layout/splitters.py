"""Keeps the places of the splitters' handles for the next start, by the splitters' names."""

from PySide6.QtCore import QByteArray, QSettings
from PySide6.QtWidgets import QSplitter, QWidget


def remember_splitters(parent: QWidget, settings: QSettings) -> None:
    """Write the state of every splitter inside a widget to the settings."""
    for splitter in parent.findChildren(QSplitter):
        settings.setValue(f"layout/{splitter.objectName()}", splitter.saveState())


def restore_splitters(parent: QWidget, settings: QSettings) -> None:
    """Give every splitter inside a widget the state that was kept under its name, if any."""
    for splitter in parent.findChildren(QSplitter):
        if isinstance(state := settings.value(f"layout/{splitter.objectName()}"), QByteArray):
            splitter.restoreState(state)
