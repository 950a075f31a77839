"""The pane that says where an own method's code is, and shows what it prints."""

from PySide6.QtCore import QTimer
from PySide6.QtGui import QTextCursor
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from immunogap.language import tr
from immunogap.methods.own import source_of
from immunogap_app.gui.learn.search.code_dialog import CodeDialog, code_view
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.fields import fill_box
from immunogap_app.gui.widgets.messages import ignore_width, plain_label, tooltip
from immunogap_app.gui.widgets.text_size import keep_lines

_MOST_LINES = 5000
_MOST_CHARACTERS = 20_000  # taking more at a time would stall the window
_POLL_MILLISECONDS = 100


class MethodPane(QWidget):
    """Shows an own method's output and errors. It is hidden while another method is chosen."""

    def __init__(self, parent: QWidget, workspace: Workspace) -> None:
        super().__init__(parent)
        self._store, self._search = workspace.store, workspace.search
        self._printed = workspace.search.printed
        self.heading, self.show_code = plain_label(), QPushButton(tr("Show code"))
        ignore_width(self.heading)
        self.output = code_view()
        self.output.setPlaceholderText(tr("What the method prints appears here."))
        self.output.setAccessibleName(tr("What the method prints appears here."))
        self.output.setMaximumBlockCount(_MOST_LINES)
        keep_lines(self.output, 4, 12)
        row = fill_box(QHBoxLayout(), self.heading, self.show_code, growing=self.heading)
        fill_box(QVBoxLayout(self), row, self.output, spacing=2)
        self._timer = QTimer(self, interval=_POLL_MILLISECONDS)
        self._timer.timeout.connect(self._take_output)
        self.show_code.clicked.connect(self._show_code)
        self._search.playback_changed.connect(self._clear_for_new_run)
        self._search.failed.connect(self._keep_error)
        self._store.watch(self._refresh, "settings")
        self._refresh()

    def _refresh(self) -> None:
        source = source_of(self._store.value.settings.params)
        self.setVisible(source is not None)
        if source is None:
            self._timer.stop()
            return
        self._timer.start()
        if source.path:
            text = tr("Edit {name} in any text editor, save it and press Run.", name=source.name)
        else:
            text = tr("{name}, as it was stored with the run.", name=source.name)
        self.heading.setText(text)
        self.heading.setToolTip(tooltip(str(source.path or text)))

    def _clear_for_new_run(self) -> None:
        if self._search.printed is not self._printed:
            self._printed = self._search.printed
            self.output.clear()

    def _show_code(self) -> None:
        """Show the code of the run on show, since the file may have changed."""
        chosen = self._store.value.settings.params
        if source := source_of(self._search.shown_params) or source_of(chosen):
            CodeDialog(self, source).open()

    def _keep_error(self, error: BaseException) -> None:
        """Keep an error in the pane, since the user needs it after its dialog has closed."""
        if source_of(self._store.value.settings.params):
            self._take_output()
            self.output.appendPlainText(f"{error}\n")

    def _take_output(self) -> None:
        printed = self._search.printed
        if text := "".join(printed.popleft() for _ in range(len(printed))):
            bar, cursor = self.output.verticalScrollBar(), QTextCursor(self.output.document())
            at_end = bar.value() == bar.maximum()
            cursor.movePosition(QTextCursor.MoveOperation.End)
            if len(text) > _MOST_CHARACTERS:
                text = "…" + text[-_MOST_CHARACTERS:]
            cursor.insertText(text)
            if at_end:
                bar.setValue(bar.maximum())
