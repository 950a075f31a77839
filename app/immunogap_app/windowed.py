"""Runs the command where there is no console, and shows in a box why it would not start."""

import io
from contextlib import redirect_stderr, redirect_stdout

from immunogap_app import desktop
from immunogap_app.cli.console import Exit
from immunogap_app.cli.main import main

_MOST_KEPT = 20_000  # characters


class _LastWords(io.StringIO):
    """A stream that keeps only its end, since an own method may print for a whole experiment."""

    def write(self, text: str) -> int:
        super().write(text)
        if self.tell() > 2 * _MOST_KEPT:
            end = self.getvalue()[-_MOST_KEPT:]
            self.seek(0)
            self.truncate()
            super().write(end)
        return len(text)


def main_without_console(arguments: list[str]) -> int:
    """Run `main` with its output captured, and show that in a box if it fails or prints help."""
    said = _LastWords()
    try:
        with redirect_stdout(said), redirect_stderr(said):
            code = main(arguments)
        if code not in (Exit.BAD_INPUT, Exit.INTERNAL_ERROR):
            return code
    except SystemExit as refusal:  # a bad argument, --help or --version
        code = int(refusal.code or 0)
    _show(said.getvalue().strip(), failed=code != Exit.DONE)
    return code


def _show(text: str, *, failed: bool) -> None:
    desktop.load_system_icu()
    from PySide6.QtCore import Qt
    from PySide6.QtWidgets import QApplication, QMessageBox

    from immunogap_app.gui.shell.application import create_application

    if QApplication.instance() is None:
        create_application()
    icon = QMessageBox.Icon.Warning if failed else QMessageBox.Icon.Information
    box = QMessageBox(icon, "ImmunoGAP", text)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.exec()
