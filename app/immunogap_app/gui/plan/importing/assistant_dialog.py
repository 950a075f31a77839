"""The import assistant: the user's sheet, the role of each range, and what that would give."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialogButtonBox,
    QHBoxLayout,
    QPushButton,
    QSplitter,
    QVBoxLayout,
    QWidget,
)

from immunogap import ImmunoGapError
from immunogap.language import tr
from immunogap.tables import Area, CellError, Role, is_mapping_file
from immunogap_app.gui.plan.importing.assistant import Assistant
from immunogap_app.gui.plan.importing.range_list import RangeList
from immunogap_app.gui.plan.importing.role_bar import RoleBar, action_button
from immunogap_app.gui.plan.importing.sheet_view import SheetView
from immunogap_app.gui.plan.importing.summary import Summary
from immunogap_app.gui.plan.importing.typed_values import TypedValues
from immunogap_app.gui.state.document.source import Source
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets import file_dialogs
from immunogap_app.gui.widgets.fields import column_of, make_action
from immunogap_app.gui.widgets.fitting import FittingDialog, resize_within_screen
from immunogap_app.gui.widgets.messages import plain_label, show_message, tooltip

_SLOW_MILLISECONDS = 200


class AssistantDialog(FittingDialog):
    def __init__(self, parent: QWidget, workspace: Workspace, source: Source) -> None:
        super().__init__(parent)
        self.setWindowTitle(f"{source.name} – {tr('Import assistant')}")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._workspace, colours = workspace, workspace.theme.colours
        self.assistant = assistant = Assistant(self, source)
        self.sheet = SheetView(assistant.book, workspace.theme)
        self.role_bar = RoleBar(assistant, self.sheet, colours)
        self.summary, self.ranges = Summary(assistant, colours), RangeList(assistant, colours)
        self.typed, self.problems = TypedValues(assistant), QComboBox()
        self._working = plain_label()
        self._slow = QTimer(self, singleShot=True, interval=_SLOW_MILLISECONDS)

        layout = QVBoxLayout(self)
        layout.addLayout(self._top_row())
        layout.addWidget(self.role_bar)
        layout.addWidget(self._middle(), stretch=1)
        layout.addWidget(self.typed)
        layout.addLayout(self._bottom_row())
        self._connect()
        self._enable()
        resize_within_screen(self, 1180, 780)
        self.sheet.setFocus()

    def accept(self) -> None:
        if self.open_button.isEnabled():
            assistant, remember = self.assistant, self.remember.isChecked()
            self._workspace.library.take_preview(assistant.source, assistant.shown, remember)
            super().accept()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter ends a number or a name. Only the button itself opens the problem."""
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)

    def _top_row(self) -> QHBoxLayout:
        assistant = self.assistant
        self.undo = make_action(self, tr("Undo"), assistant.undo, "Ctrl+Z")
        self.redo = make_action(self, tr("Redo"), assistant.redo)
        self.redo.setShortcuts(QKeySequence.StandardKey.Redo)
        self.addAction(self.redo)
        self.transpose = make_action(
            self, tr("Transpose"), assistant.transpose, "Ctrl+T", tr("Swap tasks and agents")
        )
        self.again = make_action(
            self, tr("Guess again"), assistant.guess_again, "", tr("Drop all changes made here")
        )
        row = QHBoxLayout()
        hint = tr("To correct the colours, select cells and press what they hold.")
        row.addWidget(plain_label(hint, wrap=True), stretch=1)
        for action in (self.undo, self.transpose, self.again):
            row.addWidget(action_button(action))
        return row

    def _middle(self) -> QSplitter:
        side = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        side.addWidget(column_of(self.problems, self.summary, growing=self.summary))
        side.addWidget(self.ranges)
        side.setSizes([290, 200])
        side.setMinimumWidth(330)
        middle = QSplitter(Qt.Orientation.Horizontal, childrenCollapsible=False)
        middle.addWidget(column_of(self.sheet, self.sheet.tabs, growing=self.sheet))
        middle.addWidget(side)
        middle.setStretchFactor(0, 1)
        middle.setSizes([640, 350])
        self.sheet.tabs.setVisible(any(self.assistant.book))
        self.problems.hide()
        return middle

    def _bottom_row(self) -> QHBoxLayout:
        self.load = QPushButton(tr("Load mapping…"), autoDefault=False)
        self.save = QPushButton(tr("Save mapping…"), autoDefault=False)
        self.remember = QCheckBox(tr("&Remember for files like this"))
        self.remember.setChecked(True)
        self.remember.setToolTip(
            tooltip(tr("The next file with the same headings opens at once, read in this way."))
        )
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.open_button = buttons.addButton(tr("&Open"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        row = QHBoxLayout()
        for widget in (self.load, self.save, self.remember, self._working):
            row.addWidget(widget)
        row.addWidget(buttons, stretch=1)
        return row

    def _connect(self) -> None:
        assistant = self.assistant
        assistant.changed.connect(self._refresh)
        assistant.warned.connect(self._warn)
        assistant.reading.busy_changed.connect(self._enable)
        for job in (assistant.reading, assistant.filing):
            job.failed.connect(self._report)
        self.summary.pointed.connect(self._go_to)
        self.ranges.pointed.connect(self.sheet.select)
        self.problems.activated.connect(assistant.choose_problem)
        self.load.clicked.connect(self._load)
        self.save.clicked.connect(self._save)
        self._slow.timeout.connect(lambda: self._working.setText(tr("Reading…")))

    def _refresh(self) -> None:
        assistant, shown = self.assistant, self.assistant.shown
        fault = shown.obstacle.area if isinstance(shown.obstacle, CellError) else None
        self.sheet.mark(shown.mapping, fault)
        # Once the user is at work, the sheet must not move under the pointer.
        if not assistant.source.edits and (areas := shown.mapping.areas(Role.COSTS, Role.CHOICES)):
            self.sheet.reveal(fault or Area.of_cell(areas[0].sheet, 0, 0))
        self.summary.refresh(self.typed.fault)
        count = assistant.problem_count
        self.problems.clear()
        self.problems.addItems(
            [tr("Problem {place} of {count}", place=n + 1, count=count) for n in range(count)]
        )
        self.problems.setCurrentIndex(assistant.source.place)
        self.problems.setVisible(count > 1)
        self._enable()

    def _enable(self) -> None:
        assistant, busy = self.assistant, self.assistant.reading.busy
        self.open_button.setEnabled(assistant.can_open and not self.typed.fault)
        self.save.setEnabled(self.open_button.isEnabled())
        self.undo.setEnabled(assistant.can_undo)
        if busy:
            self._slow.start()
        else:
            self._slow.stop()
            self._working.clear()

    def _go_to(self, area: Area) -> None:
        self.sheet.select(area)
        self.sheet.setFocus()

    def _load(self) -> None:
        if path := file_dialogs.ask_file_to_open(self, self._workspace.settings, "JSON (*.json)"):
            self.assistant.load(path)

    def _save(self) -> None:
        name = f"{self.assistant.source.name.rsplit('.', 1)[0]}-mapping"
        kinds = {".json": "JSON"}
        settings = self._workspace.settings
        if path := file_dialogs.ask_file_to_save(self, settings, name, kinds, is_mapping_file):
            self.assistant.save(path)

    def _warn(self, text: str) -> None:
        show_message(self, text)

    def _report(self, error: Exception) -> None:
        if isinstance(error, ImmunoGapError):
            self._warn(str(error))
        else:
            self._workspace.report(error)
