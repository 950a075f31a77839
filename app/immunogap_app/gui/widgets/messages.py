"""Shows text safely: Qt would otherwise read a user's names as markup."""

import html
from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QMessageBox, QSizePolicy, QWidget

from immunogap.language import tr


def message_box(parent: QWidget, text: str, icon: QMessageBox.Icon) -> QMessageBox | None:
    """Return a box for the caller to open, or None if the same message is on show already."""
    if any(box.isVisible() and box.text() == text for box in parent.findChildren(QMessageBox)):
        return None
    box = QMessageBox(icon, "ImmunoGAP", text, QMessageBox.StandardButton.Ok, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    return box


def show_message(
    parent: QWidget, text: str, icon: QMessageBox.Icon = QMessageBox.Icon.Warning
) -> None:
    """Open a message box without waiting for it, unless the same message is on show already."""
    if box := message_box(parent, text, icon):
        box.open()


def confirm_discard(parent: QWidget, save: Callable[[], bool], question: str = "") -> bool:
    """Ask about unsaved work, by default the edits, and return whether it was saved or may go."""
    buttons = QMessageBox.StandardButton
    choices = buttons.Save | buttons.Discard | buttons.Cancel
    question = question or tr("The problem has edits that are not saved.")
    answer = QMessageBox.warning(parent, "ImmunoGAP", question, choices, buttons.Save)
    return answer == buttons.Discard or (answer == buttons.Save and save())


def tooltip(*lines: str) -> str:
    """Return plain lines as a tooltip, which wraps only if they are long. No lines give none."""
    if not lines:
        return ""
    style = "pre" if max(map(len, lines)) < 70 else "normal"
    return f'<p style="white-space:{style}">' + "<br>".join(map(html.escape, lines)) + "</p>"


def plain_label(text: str = "", *, wrap: bool = False, bold: bool = False) -> QLabel:
    """Return a label that never reads its text as markup."""
    label = QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    if bold:
        font = label.font()
        font.setBold(True)
        label.setFont(font)
    return label


def ignore_width(*labels: QLabel) -> None:
    """Give labels whatever width is left, so that a long name cannot widen the window."""
    for label in labels:
        policy = label.sizePolicy()
        policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)
        label.setSizePolicy(policy)
