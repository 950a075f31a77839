"""File dialogs that remember their folder."""

import re
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QFileDialog, QWidget

from immunogap import InputError
from immunogap.inputs import refuse_input
from immunogap.language import tr
from immunogap.runs import SUFFIX
from immunogap_app.gui.state.opening.library import stored_paths
from immunogap_app.gui.widgets.messages import show_message


def ask_file_to_open(parent: QWidget, settings: QSettings, kinds: str = "") -> Path | None:
    """Ask for an existing file. `kinds` is a filter as Qt writes them, such as "CSV (*.csv)"."""
    chosen, _ = QFileDialog.getOpenFileName(parent, tr("Open"), str(_folder(settings)), kinds)
    return _remember(settings, chosen)


def ask_method_file(parent: QWidget, settings: QSettings) -> Path | None:
    """Ask for the Python file of an own method."""
    return ask_file_to_open(parent, settings, "Python (*.py)")


def ask_saved_run(parent: QWidget, folder: Path) -> Path | None:
    """Ask for a run in a folder that is not the user's own, so later dialogs do not open there."""
    kinds = f"{tr('ImmunoGAP run')} (*{SUFFIX})"
    chosen, _ = QFileDialog.getOpenFileName(parent, tr("Open"), str(folder), kinds)
    return Path(chosen) if chosen else None


def ask_files_to_open(parent: QWidget, settings: QSettings) -> list[Path]:
    """Ask for any number of existing files."""
    chosen, _ = QFileDialog.getOpenFileNames(parent, tr("Open"), str(_folder(settings)))
    return [path for name in chosen if (path := _remember(settings, name))]


def ask_folder(parent: QWidget, settings: QSettings, title: str = "") -> Path | None:
    """Ask for an existing folder, by default one of problems for the library."""
    title = title or tr("Add a folder of problems")
    return _remember(
        settings, QFileDialog.getExistingDirectory(parent, title, str(_folder(settings)))
    )


def ask_file_to_save(
    parent: QWidget,
    settings: QSettings,
    name: str,
    kinds: dict[str, str],
    may_renew: Callable[[Path], bool] | None = None,
) -> Path | None:
    """Ask where to save. `kinds` describes each suffix, and the path returned has one of them.

    A file that has been an input is refused, unless `may_renew` says that this is a newer copy.
    """
    path = _ask_name(parent, settings, name, kinds)
    if path is None:
        return None
    try:
        refuse_input(path, stored_paths(settings, "recent"))
    except InputError as error:
        if not (may_renew and may_renew(path)):
            show_message(parent, str(error))
            return None
    return path


def _ask_name(
    parent: QWidget, settings: QSettings, name: str, kinds: dict[str, str]
) -> Path | None:
    filters = {f"{description} (*{suffix})": suffix for suffix, description in kinds.items()}
    stem = re.sub(r"[^\w-]+", "-", name).strip("-")
    suggestion = str(_folder(settings) / stem)
    while True:
        chosen, kind = QFileDialog.getSaveFileName(
            parent, tr("Save"), suggestion, ";;".join(filters)
        )
        if not chosen or Path(chosen).suffix.lower() in kinds:
            return _remember(settings, chosen)
        suggestion = chosen + filters.get(kind, next(iter(kinds)))
        # The dialog confirmed the name without its suffix, so ask again before replacing a file.
        if not Path(suggestion).exists():
            return _remember(settings, suggestion)


def _folder(settings: QSettings) -> Path:
    return Path(str(settings.value("last_folder", str(Path.home()))))


def _remember(settings: QSettings, chosen: str) -> Path | None:
    if not chosen:
        return None
    settings.setValue("last_folder", str(Path(chosen).parent))
    return Path(chosen)
