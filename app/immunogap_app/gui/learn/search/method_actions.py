"""The commands that make or open an own method, and the question before stored code is run."""

from collections.abc import Callable

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from immunogap import ImmunoGapError
from immunogap.formats.files import write_atomically
from immunogap.language import tr
from immunogap.locations import resources_folder
from immunogap.methods.own import MethodSource
from immunogap_app.gui.learn.search.code_dialog import CodeDialog
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets import file_dialogs
from immunogap_app.gui.widgets.fields import choice_box, make_action
from immunogap_app.gui.widgets.form_dialog import FormDialog
from immunogap_app.gui.widgets.messages import plain_label


class NewMethodDialog(FormDialog):
    """Asks which template a new method starts from."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("New method"), tr("Save as…"))
        immune_system = tr("The paper's algorithm, with a function for each operator")
        templates = {"hill_climber.py": tr("A hill climber"), "immune_system.py": immune_system}
        self.template = choice_box(templates)
        self.form.addRow(tr("&Start from"), self.template)
        hint = tr("A method is one Python file. Edit it in any text editor, save it and press Run.")
        self.form.addRow(plain_label(hint, wrap=True))


class MethodActions(QObject):
    """Holds the actions New method and Open method, and asks for consent to run stored code."""

    def __init__(self, window: QWidget, workspace: Workspace) -> None:
        super().__init__(window)
        self._window, self._workspace = window, workspace
        self.new = make_action(self, tr("&New method…"), self._new)
        self.open = make_action(self, tr("&Open method…"), self._open)
        workspace.search.consent_wanted.connect(self._ask)

    def _new(self) -> None:
        dialog = NewMethodDialog(self._window)
        dialog.accepted.connect(lambda: self._write(dialog.template.currentData()))
        dialog.open()

    def _write(self, template: str) -> None:
        workspace, settings, kinds = self._workspace, self._workspace.settings, {".py": "Python"}
        if path := file_dialogs.ask_file_to_save(self._window, settings, "my_method", kinds):
            try:
                write_atomically(path, (resources_folder() / "methods" / template).read_bytes())
            except ImmunoGapError as error:
                workspace.report(error)
            else:
                workspace.search.open_method(path)

    def _open(self) -> None:
        if path := file_dialogs.ask_method_file(self._window, self._workspace.settings):
            self._workspace.search.open_method(path)

    def _ask(self, source: MethodSource, run: Callable[[], object]) -> None:
        if not any(each.isVisible() for each in self._window.findChildren(CodeDialog)):
            CodeDialog(self._window, source, run).open()
