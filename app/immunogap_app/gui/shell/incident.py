"""Tells of an unexpected error, with details to copy."""

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QMessageBox, QWidget

from immunogap.language import tr
from immunogap_app.gui.widgets.messages import message_box
from immunogap_app.incidents import log_incident


def show_incident(parent: QWidget, error: BaseException) -> None:
    """Log an error and open a box about it, unless the same one is on show already."""
    text = tr("Unexpected error: {kind}: {cause}", kind=type(error).__name__, cause=error)
    if box := message_box(parent, text, QMessageBox.Icon.Critical):
        details, log = log_incident(error)
        advice = tr("Your work is still here, and you can save it.")
        if log:
            advice += " " + tr("The details are in {path}.", path=log)
        box.setInformativeText(advice)
        box.setDetailedText(details)
        copy = box.addButton(tr("Copy details and close"), QMessageBox.ButtonRole.ActionRole)
        copy.clicked.connect(lambda: QGuiApplication.clipboard().setText(details))
        box.setDefaultButton(QMessageBox.StandardButton.Ok)
        box.setEscapeButton(QMessageBox.StandardButton.Ok)
        box.open()
