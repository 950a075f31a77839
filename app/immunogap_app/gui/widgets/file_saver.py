"""Asks where to save something, writes it, and tells the user how that went."""

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QLocale, QObject
from PySide6.QtWidgets import QWidget

from immunogap import ImmunoGapError, Instance
from immunogap.formats.problems import holds_only_a_problem, write_losslessly
from immunogap.language import tr
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets import file_dialogs
from immunogap_app.gui.widgets.messages import show_message
from immunogap_app.gui.widgets.pictures.saving import Picture, save_picture
from immunogap_app.gui.widgets.waiting import wait_for

_DECIMAL_COMMA = "export/decimal_comma"


class FileSaver(QObject):
    """Saves files for a window, and tells of failure in a box and of success in the status bar."""

    def __init__(self, window: QWidget, workspace: Workspace) -> None:
        super().__init__(window)
        self._window, self._workspace = window, workspace

    @property
    def decimal_comma(self) -> bool:
        """True if CSV files get semicolons and decimal commas. By default, the system decides."""
        usual = QLocale.system().decimalPoint() == ","
        return bool(self._workspace.settings.value(_DECIMAL_COMMA, usual, bool))

    def set_decimal_comma(self, wanted: bool) -> None:
        """Remember whether CSV files get semicolons and decimal commas."""
        self._workspace.settings.setValue(_DECIMAL_COMMA, wanted)

    def export_picture(self, picture: Picture, name: str, problems: str = "") -> None:
        """Save a view in light colours. `problems` titles it, if it is not of the open problem."""

        def write(path: Path) -> None:
            with self._workspace.theme.on_paper():
                save_picture(picture, path, problems or self._workspace.document.problem.name)

        kinds = {".png": tr("PNG image"), ".svg": tr("SVG drawing")}
        self.save(name, kinds, write, paints_widgets=True)

    def save_problem(self, problem: Instance, parent: QWidget | None = None) -> bool:
        """Save a problem in the format that the user picks, and return whether it was written."""
        kinds = {
            ".xlsx": tr("Excel workbook"),
            ".csv": tr("Table of pairs"),
            ".json": "JSON",
            ".txt": tr("OR-Library text"),
            ".lp": tr("LP file for another solver"),
            ".mps": tr("MPS file for another solver"),
        }
        write = partial(write_losslessly, problem=problem)
        return bool(self.save("", kinds, write, parent, problem, may_renew=holds_only_a_problem))

    def save(
        self,
        what: str,
        kinds: dict[str, str],
        write: Callable[[Path], None],
        parent: QWidget | None = None,
        problem: Instance | None = None,
        *,
        may_renew: Callable[[Path], bool] | None = None,
        cancellable: bool = False,
        paints_widgets: bool = False,
    ) -> Path | None:
        """Ask for a file, call `write` with it, and return the file if it was written.

        `what` ends the suggested name, and `kinds` describes each suffix. `write` runs on another
        thread unless it `paints_widgets`, which only this thread may do.
        """
        workspace, parent = self._workspace, parent or self._window
        stem = re.sub(r"\.\w{1,4}\b", "", (problem or workspace.document.problem).name)
        name = f"{stem} {what.lower()}"
        path = file_dialogs.ask_file_to_save(parent, workspace.settings, name, kinds, may_renew)
        if path is None:
            return None
        work = partial(write, path)
        try:
            if paints_widgets:
                work()
            elif not wait_for(parent, tr("Writing the file…"), work, cancellable=cancellable):
                return None
        except ImmunoGapError as error:
            show_message(parent, str(error))
            return None
        workspace.noted.emit(tr("Saved {name}", name=path.name))
        return path
