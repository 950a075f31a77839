"""The window in which a problem is edited."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QDialogButtonBox, QMenu, QToolBar, QToolButton, QVBoxLayout, QWidget

from immunogap import InputError, Instance
from immunogap.language import tr
from immunogap_app.gui.plan.editor.draft_store import DraftStore
from immunogap_app.gui.plan.editor.groups_view import GroupsView, group_title
from immunogap_app.gui.plan.editor.part_view import PartView
from immunogap_app.gui.plan.editor.parts import Axis, axes_of, kind_of, part_title
from immunogap_app.gui.plan.editor.rules_button import RulesButton
from immunogap_app.gui.plan.editor.tabs import EditorTabs
from immunogap_app.gui.plan.editor.transposing import transposed
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.fields import choice_box, choose, make_action
from immunogap_app.gui.widgets.file_saver import FileSaver
from immunogap_app.gui.widgets.fitting import FittingDialog
from immunogap_app.gui.widgets.messages import confirm_discard, plain_label, show_message
from immunogap_app.gui.widgets.titles import sense_titles


class EditorDialog(FittingDialog):
    """Shows a draft's tabs under a toolbar, and saves the draft or makes it the open problem."""

    def __init__(
        self, parent: QWidget, workspace: Workspace, saver: FileSaver, store: DraftStore
    ) -> None:
        super().__init__(parent)  # as a dialog, it stays in front of the main window
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self._workspace, self._saver = workspace, saver
        self.store = store
        store.setParent(self)
        self.setWindowTitle(tr("Edit {name}", name=store.value.name))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(980, 540)
        self.tabs = EditorTabs(store, workspace.theme)
        self.rules = RulesButton(store, self.tabs)
        self.sense = choice_box(sense_titles())
        self._axis_actions: dict[Axis, list[QAction]] = {}
        self.hint = plain_label(wrap=True)
        self.notice = plain_label(wrap=True, bold=True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.use_button = buttons.addButton(tr("&Use this problem"), buttons.ButtonRole.AcceptRole)
        self.save_button = buttons.addButton(tr("&Save as…"), buttons.ButtonRole.ActionRole)
        layout = QVBoxLayout(self)
        for widget in (self._toolbar(), self.tabs, self.notice, self.hint, buttons):
            layout.addWidget(widget)

        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.save_button.clicked.connect(self._save)
        self.sense.activated.connect(self._set_sense)
        self.tabs.currentChanged.connect(self._refresh)
        store.changed.connect(self._refresh)
        store.refused.connect(self._refuse)
        store.unclear.connect(self._ask_assistant)
        store.noticed.connect(self._notify)
        store.changed.connect(self.notice.hide)
        self.notice.hide()
        self._refresh()
        self.view.setFocus()

    @property
    def view(self) -> PartView:
        """The table on show. The commands that use it are off while groups are on show."""
        assert self.tabs.table
        return self.tabs.table

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # Enter finishes a cell, and must not also close the editor.
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)

    def accept(self) -> None:
        history, library = self.store.history, self._workspace.library
        is_open = self.store.source is self._workspace.document.problem
        # A draft of any other problem replaces the open one, which may have unsaved edits.
        if (problem := self._problem()) and (is_open or library.confirm_leaving()):
            if history.index() or not history.isClean() or not is_open:
                library.take_edited(problem, saved=history.isClean())
            super().accept()

    def reject(self) -> None:
        if self.store.history.isClean() or confirm_discard(self, self._save):
            super().reject()

    def _problem(self) -> Instance | None:
        try:
            return self.store.value.problem()
        except InputError as error:
            show_message(self, str(error))
            return None

    def _save(self) -> bool:
        problem = self._problem()
        saved = problem is not None and self._saver.save_problem(problem, self)
        if saved:
            self.store.history.setClean()
        return saved

    def _refuse(self, cause: str) -> None:
        show_message(self, cause)

    def _ask_assistant(self, text: str, cause: str) -> None:
        """Pass a text to the assistant, whose problem opens in the main window.

        An editor without edits is then of no use, and closes.
        """
        self._notify(tr("{cause} The block was passed to the import assistant.", cause=cause))
        self._workspace.library.paste(text)
        if self.store.history.isClean():
            self.reject()

    def _notify(self, text: str) -> None:
        self.notice.setText(text)
        self.notice.setVisible(bool(text))

    def _transpose(self) -> None:
        others = [rule.title for rule in self.store.value.other_rules]
        draft, parts, groups = transposed(self.store.value)
        self.store.edit(lambda _: draft)
        cleared = [*(part_title(part, draft.sense) for part in parts), *map(group_title, groups)]
        cleared += others
        text = tr(
            "The agents and the tasks have changed places. These cannot carry over, and were "
            "cleared: {parts}. Undo brings them back.",
            parts=", ".join(cleared),
        )
        self._notify(text if cleared else "")

    def _set_sense(self) -> None:
        if (sense := self.sense.currentData()) != self.store.value.sense:
            self.store.edit(lambda draft: replace(draft, sense=sense))

    def _refresh(self) -> None:
        choose(self.sense, self.store.value.sense)
        self.undo.setEnabled(self.store.history.canUndo())
        self.redo.setEnabled(self.store.history.canRedo())
        table = self.tabs.table
        axes = axes_of(table.part) if table else (None, None)
        for axis, actions in self._axis_actions.items():
            for action in actions:
                action.setEnabled(axis in axes)
        for action in self._table_actions:
            action.setEnabled(table is not None)
        self.forbid.setEnabled(all(axes))
        self.rules.refresh()
        self.hint.setText(self._hint())

    def _hint(self) -> str:
        page = self.tabs.currentWidget()
        subject = page.kind if isinstance(page, GroupsView) else kind_of(self.view.part)
        hints = {
            "ends": tr("Each agent's load must be from its least to its most."),
            "task_weights": tr("What each task adds to the load of its agent."),
            "fixed_costs": tr("Paid for each agent that has a task."),
            "needs": tr("How many different agents each task goes to."),
            "together": tr("The tasks of a group all go to one agent, or are all left out."),
            "apart": tr("No agent gets two tasks of one group."),
        }
        if subject == "ends" and self.store.value.limits[self.view.part[1]]:
            return tr(
                "Each agent's load must be from its least to its most, unless it has no task."
            )
        return hints.get(subject) or tr(
            "Rows are agents and columns are tasks. An empty cost forbids the pair. Paste a whole "
            "table with its labels, or numbers at the selected cell, also as in MATLAB: [1 2; 3 4]."
        )

    def _toolbar(self) -> QToolBar:
        bar = QToolBar()
        self.undo = make_action(self, tr("Undo"), self.store.undo, "Ctrl+Z")
        self.redo = make_action(self, tr("Redo"), self.store.redo)
        self.redo.setShortcuts([QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")])
        self.paste = make_action(self, tr("Paste"), lambda: self.view.paste(), "Ctrl+V")
        copy = make_action(self, tr("Copy"), lambda: self.view.copy(), "Ctrl+C")
        clear = make_action(self, tr("Clear"), lambda: self.view.clear_cells(), "Del")
        self.forbid = make_action(
            self, tr("Forbid pair"), lambda: self.view.clear_cells("costs"), "Ctrl+B"
        )
        self.transpose = make_action(
            self, tr("Transpose"), self._transpose, "Ctrl+T", tr("Swap the agents and the tasks")
        )
        self._table_actions = [copy, self.paste, clear]
        bar.addActions([self.undo, self.redo])
        bar.addSeparator()
        bar.addActions([copy, self.paste, clear, self.forbid])
        bar.addSeparator()
        bar.addWidget(self._axis_button("tasks", tr("&Tasks")))
        bar.addWidget(self._axis_button("agents", tr("&Agents")))
        bar.addWidget(self.rules)
        bar.addAction(self.transpose)
        bar.addSeparator()
        bar.addWidget(self.sense)
        return bar

    def _axis_button(self, axis: Axis, title: str) -> QToolButton:
        def action(text: str, command: Callable[[PartView, Axis], None]) -> QAction:
            return make_action(self, text, lambda: command(self.view, axis))

        self._axis_actions[axis] = [
            action(tr("&Rename the selected…"), PartView.rename),
            action(tr("Re&move the selected"), PartView.remove),
        ]
        button = QToolButton(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        button.setText(f"{title} ")
        menu = QMenu(button)
        add = action(tr("&Add"), PartView.add)
        self._table_actions.append(add)
        menu.addActions([add, *self._axis_actions[axis]])
        button.setMenu(menu)
        return button
