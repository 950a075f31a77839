"""The base of the small dialogs."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialogButtonBox, QFormLayout, QVBoxLayout, QWidget

from immunogap_app.gui.widgets.fitting import FittingDialog


class FormDialog(FittingDialog):
    """Has a `form` to fill, above Cancel and one accepting button. It is deleted when it closes."""

    def __init__(self, parent: QWidget, title: str, accept_text: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.form = QFormLayout()
        self.buttons = buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.accept_button = buttons.addButton(accept_text, QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self._column = QVBoxLayout(self)
        self._column.addLayout(self.form)

    def setVisible(self, visible: bool) -> None:
        """Add the buttons last, so that the focus starts in the first field and not on Cancel."""
        if visible and self.buttons.parent() is None:
            self._column.addWidget(self.buttons)
            self.accept_button.setDefault(True)
            # Tab from the last field must not reach Cancel first, where Enter would drop the text.
            if cancel := self.buttons.button(QDialogButtonBox.StandardButton.Cancel):
                self.setTabOrder(self.accept_button, cancel)
        super().setVisible(visible)
