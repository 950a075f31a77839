"""The commands that write files."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QLocale, QObject
from PySide6.QtWidgets import QWidget

from immunogap import ImmunoGapError
from immunogap.formats.history_csv import write_history
from immunogap.formats.plans_csv import write_plans
from immunogap.language import tr
from immunogap_app.gui.dialogs import files
from immunogap_app.gui.dialogs.export_plans import ExportPlansDialog
from immunogap_app.gui.pictures import Picture, save_picture
from immunogap_app.gui.workspace import Workspace

_DECIMAL_COMMA = "export/decimal_comma"


class Exporter(QObject):
    def __init__(self, window: QWidget, workspace: Workspace) -> None:
        super().__init__(window)
        self._window, self._workspace = window, workspace

    @property
    def decimal_comma(self) -> bool:
        usual = QLocale.system().decimalPoint() == ","
        return bool(self._workspace.settings.value(_DECIMAL_COMMA, usual, bool))

    def set_decimal_comma(self, wanted: bool) -> None:
        self._workspace.settings.setValue(_DECIMAL_COMMA, wanted)

    def export_plans(self) -> None:
        frame = self._workspace.search.frame
        if frame is None:
            return
        ranked = dict(enumerate(frame.result.plans, start=1))
        picked = set(self._workspace.selection.plans)
        selected = {rank: plan for rank, plan in ranked.items() if plan in picked}
        dialog = ExportPlansDialog(self._window, len(ranked), len(selected), self.decimal_comma)

        def write() -> None:
            plans = ranked if dialog.scope.currentData() == "all" else selected
            layout, comma = dialog.row_kind.currentData(), dialog.decimal_comma.isChecked()
            self.set_decimal_comma(comma)
            self.save(
                tr("solutions"),
                {".csv": tr("CSV table")},
                lambda path: write_plans(
                    path, frame.result.problem, plans, layout, decimal_comma=comma
                ),
            )

        dialog.accepted.connect(write)
        dialog.open()

    def export_history(self) -> None:
        if frame := self._workspace.search.frame:
            history = frame.result.history
            self.save(
                tr("history"),
                {".csv": tr("CSV table")},
                lambda path: write_history(path, history, decimal_comma=self.decimal_comma),
            )

    def export_picture(self, picture: Picture, name: str) -> None:
        kinds = {".png": tr("PNG image"), ".svg": tr("SVG drawing")}
        self.save(name, kinds, lambda path: save_picture(picture, path))

    def save(self, what: str, kinds: dict[str, str], write: Callable[[Path], None]) -> None:
        """Ask for a path, write to it, and tell the user how that went."""
        workspace = self._workspace
        name = f"{workspace.search.problem.name} {what.lower()}"
        if path := files.ask_file_to_save(self._window, workspace.settings, name, kinds):
            try:
                write(path)
            except ImmunoGapError as error:
                workspace.failed.emit(str(error))
            else:
                workspace.noted.emit(tr("Saved {name}", name=path.name))
