"""Shows an own method's code and, if it came inside a file, asks before it is run."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QDialogButtonBox, QPlainTextEdit, QVBoxLayout, QWidget

from immunogap.language import tr
from immunogap.methods.own import MethodSource
from immunogap_app.gui.widgets.fitting import FittingDialog
from immunogap_app.gui.widgets.messages import plain_label
from immunogap_app.method_settings import visible_code


def code_view(text: str = "") -> QPlainTextEdit:
    """Return a read-only view for code. It wraps, so that nothing hides beyond the right edge."""
    view = QPlainTextEdit(readOnly=True, plainText=text)
    view.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
    return view


class CodeDialog(FittingDialog):
    """Shows a method's code. If it is given `run`, it asks, and calls that when the user agrees."""

    def __init__(
        self, parent: QWidget, source: MethodSource, run: Callable[[], object] | None = None
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(source.name)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.code, layout = code_view(visible_code(source.text)), QVBoxLayout(self)
        standard = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox()
        leave = buttons.addButton(standard.Cancel if run else standard.Close)
        if run:
            warning = tr(
                "This needs the code of {name}, which came with a file that you opened. Code can "
                "do all that you can on this computer, so read it first. Run it?",
                name=source.name,
            )
            layout.addWidget(plain_label(warning, wrap=True))
            self.allow = buttons.addButton(tr("Run this code"), buttons.ButtonRole.AcceptRole)
            self.allow.setAutoDefault(False)
            self.accepted.connect(source.allow)
            self.accepted.connect(run)
        layout.addWidget(self.code)
        layout.addWidget(buttons)
        leave.setDefault(True)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.resize(860, 560)
