"""The light and dark colours, and the user's choice between them."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QObject, QSettings, Qt, Signal
from PySide6.QtGui import QColor, QGuiApplication

from immunogap_app.gui.state.preferences.hues import extended
from immunogap_app.gui.state.preferences.text_size import TextSize


@dataclass(frozen=True)
class Colours:
    """Series and the first agents use Okabe and Ito's and Paul Tol's colour-blind-safe hues.

    `danger` is kept for overload, and no colour is the only sign of anything.
    """

    window: str
    base: str
    stripe: str
    button: str
    text: str
    muted: str
    faint: str
    accent: str
    best: str
    mean: str
    bound: str
    danger: str
    agents: tuple[str, ...]

    def agent_pixels(self, agents: np.ndarray) -> np.ndarray:
        """Return red, green, blue and alpha for each agent of an array."""
        hues = self._hues()
        table = np.vstack([hues, np.array(QColor(self.muted).getRgb(), np.uint8)])
        return table[np.where(agents < 0, len(hues), agents % len(hues))]

    def agent(self, index: int) -> QColor:
        """Return an agent's colour. A negative index, for no agent, gives grey."""
        hues = self._hues()
        return QColor(self.muted) if index < 0 else QColor(*hues[index % len(hues)].tolist())

    def _hues(self) -> np.ndarray:
        return extended(self.agents, self.base, (self.muted, self.danger, self.text))


LIGHT = Colours(
    window="#f1f3f5",
    base="#ffffff",
    stripe="#f6f8fa",
    button="#f8f9fa",
    text="#1d2329",
    muted="#5f6b76",
    faint="#dde2e7",
    accent="#0b6aad",
    best="#0072b2",
    mean="#d18f00",
    bound="#009e73",
    danger="#c63d00",
    agents=("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#332288", "#999933", "#882255"),
)
DARK = Colours(
    window="#272b30",
    base="#1b1e22",
    stripe="#22262b",
    button="#2b3036",
    text="#e6e9ec",
    muted="#9ba6b1",
    faint="#3a4047",
    accent="#2a78b5",
    best="#56b4e9",
    mean="#e69f00",
    bound="#44bb99",
    danger="#ff7a45",
    agents=("#56b4e9", "#e6b422", "#44bb99", "#cc79a7", "#99ddff", "#9c8cf0", "#bbcc33", "#ffaabb"),
)


class Theme(QObject):
    """The colours in force, which follow the user's choice or else the system."""

    changed = Signal()
    recoloured = Signal()
    """Tells plots to redraw at once. It comes with `changed`, and around an export."""

    def __init__(self, settings: QSettings) -> None:
        super().__init__()
        self._settings = settings
        self.colours = LIGHT
        self.text_size = TextSize(settings)
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._apply)
        self._apply()

    @property
    def choice(self) -> str:
        """One of system, light and dark."""
        return str(self._settings.value("theme", "system"))

    def choose(self, choice: str) -> None:
        """Remember and apply one of system, light and dark."""
        self._settings.setValue("theme", choice)
        self._apply()

    @contextmanager
    def on_paper(self) -> Iterator[None]:
        """Give the views the light colours for as long as it takes to paint one."""
        usual, self.colours = self.colours, LIGHT
        try:
            if usual is not LIGHT:
                self.recoloured.emit()
            yield
        finally:
            self.colours = usual
            if usual is not LIGHT:
                self.recoloured.emit()

    def _apply(self) -> None:
        system_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
        dark = self.choice == "dark" or (self.choice != "light" and system_dark)
        self.colours = DARK if dark else LIGHT
        self.changed.emit()
        self.recoloured.emit()
