"""Where problems come from: shipped files, the user's folders, recent files and the OR-Library."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QSettings, Signal

from immunogap import InputError, Instance, load_run
from immunogap.errors import AmbiguousInput
from immunogap.formats.problems import Answers, download, read_file
from immunogap.language import tr
from immunogap.locations import added_folders, instances_folder, orlib_folder, problem_files
from immunogap.methods.own import is_method_file
from immunogap.runs import SUFFIX, SavedRun
from immunogap_app.gui.state import examples, opening
from immunogap_app.gui.state.background import Background
from immunogap_app.gui.state.file_notes import FileNotes
from immunogap_app.gui.state.opening import OpenedFile, open_source
from immunogap_app.gui.state.source import Preview, Source
from immunogap_app.gui.state.storage.work import Found, Work, read_first_copy

_RECENT_FILES = 8


class Library(QObject):
    changed = Signal()
    opened = Signal(object)
    method_opened = Signal(object)
    run_opened = Signal(object)
    run_file_opened = Signal(object)
    """Follows `run_opened`, with the path or None."""
    edited = Signal()
    orlib_ready = Signal()
    file_read = Signal(object, list, int)
    """The path, the names of its problems, and the place of the one that was opened."""
    asked = Signal(object, object)
    """An `AmbiguousInput` about a file, and the function to call with the user's answer."""
    assistant_wanted = Signal(object)
    """For a `Source` that is a table."""
    noted = Signal(str)
    failed = Signal(object)

    def __init__(self, settings: QSettings) -> None:
        super().__init__()
        self._settings = settings
        self.unsaved = False
        self.notes = FileNotes()
        self.may_discard: Callable[[], bool] = lambda: True
        """Asked before unsaved edits would be lost."""
        self.loading, self.downloading = Background(self), Background(self)
        self.loading.failed.connect(self._report)
        self.downloading.failed.connect(self._report)
        self.downloading.busy_changed.connect(self.changed)

    @property
    def folders(self) -> list[Path]:
        return stored_paths(self._settings, "folders")

    @property
    def recent_files(self) -> list[Path]:
        return stored_paths(self._settings, "recent")

    def groups(self) -> list[tuple[str, Path | None, list[Path]]]:
        """The title, folder and files of each."""
        shipped = instances_folder()
        folders = [
            *((folder.name, folder) for folder in added_folders()),
            (tr("Examples"), shipped / "examples"),
            (tr("The paper's sizes"), shipped / "paper-sizes"),
            (tr("Larger"), shipped / "larger"),
            (tr("OR-Library"), orlib_folder()),
            *((folder.name or str(folder), folder) for folder in self.folders),
        ]
        listed = [(title, folder, problem_files(folder)) for title, folder in folders]
        return [(tr("Recent"), None, self.recent_files), *listed]

    def open_at_start(self, file: Path | None) -> None:
        first = instances_folder() / "paper-sizes" / "paper-5x25.txt"
        self._finish_opening(False, OpenedFile(Source(first), read_file(first, Answers())))
        if file:
            self.open(file)

    def open(self, path: Path, place: int = 0, *, remember: bool = True) -> None:
        if is_method_file(path):
            self.method_opened.emit(path)
            return
        if not self.confirm_leaving():
            return
        if path.suffix.lower() == SUFFIX:
            self.loading.start(partial(load_run, path), partial(self._finish_run, path.absolute()))
        else:
            self.noted.emit(tr("Reading {name}…", name=path.name))
            self._read(partial(opening.file_source, path.absolute(), place), remember)

    def import_table(self, path: Path) -> None:
        """Open a file in the assistant, whether or not it needs one."""
        self._assist(partial(opening.table_source, path.absolute()))

    def paste(self, text: str) -> None:
        self._assist(partial(opening.pasted_source, text))

    def review(self) -> None:
        """Show the open problem's table in the assistant."""
        if (source := self.notes.source) and source.book and self.confirm_leaving():
            self.assistant_wanted.emit(source)

    def take_preview(self, source: Source, shown: Preview, remember_mapping: bool) -> None:
        self.noted.emit(tr("Reading {name}…", name=source.name))
        settle = partial(opening.settle, source, shown, remember_mapping)
        self.loading.start(settle, partial(self._finish_opening, True))

    def answer(self, option: str, answer: object) -> None:
        """Read the open problem's file again, with one more thing settled."""
        if (source := self.notes.source) and self.confirm_leaving():
            self._read(partial(source.answered, option, answer), False)

    def forget_mapping(self) -> None:
        """Drop the remembered mapping, and read the open problem's file without it."""
        if (source := self.notes.source) and self.confirm_leaving():
            self._read(partial(opening.forget, source), False)

    def reopen(self, copies: list[Path]) -> None:
        """Open the first intact one of some copies that a window saved by itself."""

        def finish(found: Found) -> None:
            if found.work:
                self.take_work(found.work)
            if found.faults:
                instead = [tr("The latest intact copy was opened instead.")] if found.work else []
                self.failed.emit(InputError("\n\n".join(found.faults + instead)))

        if self.confirm_leaving():
            self.loading.start(partial(read_first_copy, copies), finish)

    def take_work(self, work: Work) -> None:
        self._finish_run(None, work.saved)
        self.unsaved = work.edited
        self.edited.emit()

    def remember(self, path: Path) -> None:
        others = [other for other in self.recent_files if other != path]
        self._store("recent", [path, *others][:_RECENT_FILES])

    def create(self, make: Callable[[], Instance]) -> None:
        if self.confirm_leaving():
            self.loading.start(make, self._finish_creating)

    def take_edited(self, problem: Instance, saved: bool) -> None:
        self._finish_creating(problem)
        self.unsaved = not saved
        self.edited.emit()

    def confirm_leaving(self) -> bool:
        return not self.unsaved or self.may_discard()

    def add_folder(self, folder: Path) -> None:
        if not problem_files(folder):
            self.failed.emit(InputError(tr("{path} holds no problem files.", path=folder)))
        elif folder not in self.folders:
            self._store("folders", [*self.folders, folder])

    def remove_folder(self, folder: Path) -> None:
        self._store("folders", [kept for kept in self.folders if kept != folder])

    def get_orlib(self) -> None:
        def fetch() -> None:
            names = download.download_orlib(orlib_folder(), download.ORLIB_URL)
            for done, _ in enumerate(names, start=1):
                total = len(download.ORLIB_FILES)
                self.noted.emit(tr("Got {done} of {total} files…", done=done, total=total))

        if not self.downloading.busy:
            self.noted.emit(tr("Contacting the OR-Library…"))
            self.downloading.start(fetch, self._finish_download)

    def _finish_download(self, _nothing: None) -> None:
        self.noted.emit(tr("The OR-Library problems are in the library."))
        self.orlib_ready.emit()

    def _assist(self, find: Callable[[], Source]) -> None:
        if self.confirm_leaving():
            self.loading.start(find, self.assistant_wanted.emit)

    def _read(self, find: Callable[[], Source], remember: bool) -> None:
        def finish(outcome: OpenedFile) -> None:
            source, obstacle = outcome.source, outcome.obstacle
            self.noted.emit("")
            if obstacle is None:
                self._finish_opening(remember, outcome)
            elif source.book:
                self.assistant_wanted.emit(source)
            elif isinstance(obstacle, AmbiguousInput):
                answered = partial(source.answered, obstacle.option)
                self.asked.emit(obstacle, lambda it: self._read(partial(answered, it), remember))
            else:
                self.failed.emit(obstacle)

        self.loading.start(lambda: open_source(find()), finish)

    def _finish_opening(self, remember: bool, outcome: OpenedFile) -> None:
        source, path = outcome.source, outcome.source.path
        problems = [reading.problem for reading in outcome.readings]
        place = min(source.place, len(problems) - 1)
        if path is None:
            self.take_edited(problems[place], saved=False)
        else:
            self.unsaved = False
            if remember:
                self.remember(path)
            self._work_beside(path)
            self.opened.emit(examples.localised(path, problems[place]))
            self.file_read.emit(path, [problem.name for problem in problems], place)
        notes = opening.with_recall_note(source, outcome.readings[place]).notes
        if path and path.is_relative_to(instances_folder()):
            notes = []  # there is no doubt about the sense of our own files
        self.notes.show(replace(source, place=place), notes)
        several = tr("{name} holds {count} problems.", name=source.name, count=len(problems))
        self.noted.emit(several if len(problems) > 1 else "")

    def _finish_run(self, path: Path | None, saved: SavedRun) -> None:
        self.unsaved = False
        if path:
            self.remember(path)
            self._work_beside(path)
        self.notes.show(None, [])
        self.run_opened.emit(saved)
        self.run_file_opened.emit(path)
        self.file_read.emit(path, [], 0)

    def _finish_creating(self, problem: Instance) -> None:
        self.unsaved = False
        self.notes.show(None, [])
        self.opened.emit(problem)
        self.file_read.emit(None, [], 0)

    def _work_beside(self, path: Path) -> None:
        """File dialogs open beside the user's own file, however it was opened."""
        if not any(map(path.is_relative_to, (instances_folder(), orlib_folder()))):
            self._settings.setValue("last_folder", str(path.parent))

    def _report(self, error: Exception) -> None:
        self.noted.emit("")
        self.failed.emit(error)

    def _store(self, key: str, paths: list[Path]) -> None:
        self._settings.setValue(f"library/{key}", [str(path) for path in paths])
        self.changed.emit()


def stored_paths(settings: QSettings, key: str) -> list[Path]:
    stored = settings.value(f"library/{key}") or []
    return [Path(str(path)) for path in (stored if isinstance(stored, list) else [stored])]
