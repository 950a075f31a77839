"""Applies the chosen theme: the application's palette, and icons tinted to match."""

from PySide6.QtCore import QByteArray, QObject, Qt
from PySide6.QtGui import QAction, QColor, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QAbstractButton, QApplication

from immunogap.locations import resources_folder
from immunogap_app.gui.state.preferences.theme import Colours, Theme
from immunogap_app.gui.widgets.text_size import scale_text


def follow_theme(theme: Theme) -> None:
    """Give every widget the theme's colours and text size, now and whenever they change."""

    def apply() -> None:
        QApplication.setPalette(_palette(theme.colours))

    if QApplication.style().name() != "fusion":  # a new style polishes every widget again
        QApplication.setStyle("Fusion")
    theme.changed.connect(apply)
    apply()
    theme.text_size.changed.connect(lambda: scale_text(theme.text_size.scale))
    scale_text(theme.text_size.scale)


def tinted_icon(theme: Theme, name: str) -> QIcon:
    """Return a shipped icon in the theme's text colour, which fades when it is disabled."""
    icon = QIcon()
    icon.addPixmap(_render(name, theme.colours.text, 64))
    icon.addPixmap(_render(name, theme.colours.muted, 64, 0.5), QIcon.Mode.Disabled)
    return icon


class ThemedIcon(QObject):
    """Gives its parent an icon, and tints that again whenever the theme changes."""

    def __init__(self, parent: QAction | QAbstractButton, theme: Theme, name: str) -> None:
        super().__init__(parent)
        self._holder, self._theme, self._name = parent, theme, name
        theme.changed.connect(self._tint)
        self._tint()

    def switch_to(self, name: str) -> None:
        """Show the icon of this name from now on."""
        if name != self._name:
            self._name = name
            self._tint()

    def _tint(self) -> None:
        self._holder.setIcon(tinted_icon(self._theme, self._name))


def application_icon() -> QIcon:
    """Return the program's own icon, in several sizes."""
    icon = QIcon()
    for size in (16, 32, 64, 256):
        icon.addPixmap(_render("immunogap", "", size))
    return icon


def _render(name: str, colour: str, size: int, opacity: float = 1) -> QPixmap:
    drawing = (resources_folder() / "icons" / f"{name}.svg").read_text(encoding="utf-8")
    pixmap = QPixmap(size, size)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.setOpacity(opacity)
        QSvgRenderer(QByteArray(drawing.replace("currentColor", colour).encode())).render(painter)
    return pixmap


def _palette(colours: Colours) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(colours.button), QColor(colours.window))
    for part, colour in {
        role.Base: colours.base,
        role.AlternateBase: colours.stripe,
        role.Highlight: colours.accent,
        role.Accent: colours.accent,
        role.HighlightedText: "#ffffff",
        role.Link: colours.best,
        role.PlaceholderText: colours.muted,
        role.ToolTipBase: colours.base,
        role.ToolTipText: colours.text,
    }.items():
        palette.setColor(part, QColor(colour))
    for part in (role.Text, role.WindowText, role.ButtonText):
        palette.setColor(part, QColor(colours.text))
        palette.setColor(QPalette.ColorGroup.Disabled, part, QColor(colours.muted))
    palette.setColor(QPalette.ColorGroup.Disabled, role.Base, QColor(colours.window))
    return palette
