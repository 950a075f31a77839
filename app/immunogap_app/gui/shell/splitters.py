"""Keeps the places of the splitters' handles for the next start, by the splitters' names."""

from PySide6.QtCore import QByteArray, QSettings
from PySide6.QtWidgets import QSplitter, QWidget


def remember_splitters(parent: QWidget, settings: QSettings) -> None:
    for splitter in parent.findChildren(QSplitter):
        settings.setValue(f"layout/{splitter.objectName()}", splitter.saveState())


def restore_splitters(parent: QWidget, settings: QSettings) -> None:
    for splitter in parent.findChildren(QSplitter):
        if isinstance(state := settings.value(f"layout/{splitter.objectName()}"), QByteArray):
            splitter.restoreState(state)
