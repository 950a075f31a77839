"""The user's choice of text size."""

from PySide6.QtCore import QObject, QSettings, Signal

_PERCENTS = 80, 90, 100, 115, 130, 150, 175, 200
_USUAL = 100


class TextSize(QObject):
    """The size of all text in the window, chosen from a few steps and kept in the settings."""

    changed = Signal()

    def __init__(self, settings: QSettings) -> None:
        super().__init__()
        self._settings = settings
        stored = str(settings.value("text_size"))
        self._percent = next((each for each in _PERCENTS if str(each) == stored), _USUAL)

    @property
    def scale(self) -> float:
        """The factor on the system's font size."""
        return self._percent / _USUAL

    def shift(self, notches: int) -> None:
        """Make the text larger by so many steps, or smaller if the number is negative."""
        place = _PERCENTS.index(self._percent) + notches
        if 0 <= place < len(_PERCENTS):
            self._choose(_PERCENTS[place])

    def reset(self) -> None:
        """Go back to the system's size."""
        self._choose(_USUAL)

    def _choose(self, percent: int) -> None:
        self._percent = percent
        self._settings.setValue("text_size", percent)
        self.changed.emit()
