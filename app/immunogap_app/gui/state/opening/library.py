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
from immunogap_app.gui.state.document import step_titles
from immunogap_app.gui.state.document.commands import open_problem, open_work
from immunogap_app.gui.state.document.current_plan import CurrentPlan
from immunogap_app.gui.state.document.document import Document, Opening
from immunogap_app.gui.state.document.plan_commands import recalled_plan
from immunogap_app.gui.state.document.related_problems import has_names
from immunogap_app.gui.state.document.scenario_changes import change_text
from immunogap_app.gui.state.document.source import Preview, Source
from immunogap_app.gui.state.jobs.background import Background, Report
from immunogap_app.gui.state.opening import examples
from immunogap_app.gui.state.opening.reading import (
    OpenedFile,
    file_source,
    forget,
    open_source,
    pasted_source,
    settle,
    table_source,
    with_recall_note,
)
from immunogap_app.gui.state.search.runner import SearchRunner
from immunogap_app.gui.state.storage.copies import Found, read_first_copy
from immunogap_app.gui.state.storage.earlier_runs import EarlierRuns
from immunogap_app.gui.state.store import Store

_RECENT_FILES = 8


class Library(QObject):
    """Lists the files that can be opened, and is the one way by which they reach the store."""

    changed = Signal()
    """The folders or the recent files have changed, or a download has begun or ended."""
    orlib_ready = Signal()
    asked = Signal(object, object)
    """Gives an `AmbiguousInput` about a file, and the function to call with the user's answer."""
    assistant_wanted = Signal(object)
    """Gives a `Source` that is a table."""

    def __init__(
        self,
        settings: QSettings,
        store: Store[Document],
        search: SearchRunner,
        earlier_runs: EarlierRuns,
        report: Report,
        note: Callable[[str], None],
    ) -> None:
        super().__init__()
        self._settings, self._store, self._search = settings, store, search
        self._earlier_runs, self._report, self._note = earlier_runs, report, note
        self.may_discard: Callable[[], bool] = lambda: True
        """Asked before unsaved edits would be lost."""
        self.loading, self.downloading = Background(self, self._fail), Background(self, self._fail)
        self.recalling = Background(self)
        """Looks through the kept work for a plan for the problem that has just been opened."""
        self.downloading.busy_changed.connect(self.changed)
        store.watch(self.loading.drop, "opening")
        store.watch(self.recalling.drop, "opening", "problem", "plan")

    @property
    def folders(self) -> list[Path]:
        """The folders that the user has added."""
        return stored_paths(self._settings, "folders")

    @property
    def recent_files(self) -> list[Path]:
        """The files that were last opened or saved, the latest first."""
        return stored_paths(self._settings, "recent")

    def groups(self) -> list[tuple[str, Path | None, list[Path]]]:
        """Return the title, folder and files of each group in the tree of problems."""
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
        """Open the first shipped problem at once, and then any file from the command line."""
        first = instances_folder() / "paper-sizes" / "paper-5x25.txt"
        self._finish_opening(False, OpenedFile(Source(first), read_file(first, Answers())))
        if file:
            self.open(file)

    def open(self, path: Path, place: int = 0, *, remember: bool = True) -> None:
        """Open a saved run, an own method, or the problem at this place in a file."""
        if is_method_file(path):
            self._search.open_method(path)
            return
        if not self.confirm_leaving():
            return
        if path.suffix.lower() == SUFFIX:
            self.loading.start(partial(load_run, path), partial(self._finish_run, path.absolute()))
        else:
            self._note(tr("Reading {name}…", name=path.name))
            self._read(partial(file_source, path.absolute(), place), remember)

    def import_table(self, path: Path) -> None:
        """Open a file in the assistant, whether or not it needs one."""
        self._assist(partial(table_source, path.absolute()))

    def paste(self, text: str) -> None:
        """Open copied cells in the import assistant."""
        self._assist(partial(pasted_source, text))

    def review(self) -> None:
        """Show the open problem's table in the assistant."""
        if (source := self._store.value.source) and source.book and self.confirm_leaving():
            self.assistant_wanted.emit(source)

    def take_preview(self, source: Source, shown: Preview, remember_mapping: bool) -> None:
        """Open the problem that the import assistant shows."""
        self._note(tr("Reading {name}…", name=source.name))
        work = partial(settle, source, shown, remember_mapping)
        self.loading.start(work, partial(self._finish_opening, True))

    def answer(self, option: str, answer: object) -> None:
        """Read the open problem's file again, with one more thing settled."""
        if (source := self._store.value.source) and self.confirm_leaving():
            self._read(partial(source.answered, option, answer), False)

    def forget_mapping(self) -> None:
        """Drop the remembered mapping, and read the open problem's file without it."""
        if (source := self._store.value.source) and self.confirm_leaving():
            self._read(partial(forget, source), False)

    def reopen(self, copies: list[Path]) -> None:
        """Open the first intact one of some copies that a window saved by itself."""

        def finish(found: Found) -> None:
            if found.work:
                self.take_work(found.work)
            if found.faults:
                instead = [tr("The latest intact copy was opened instead.")] if found.work else []
                self._report(InputError("\n\n".join(found.faults + instead)))

        if self.confirm_leaving():
            self.loading.start(partial(read_first_copy, copies), finish)

    def take_work(self, work: Document) -> None:
        """Open a saved or an earlier run. The undo history ends, unless the problem is the same."""
        opened = open_work(self._store.value, work)
        if opened.problem is self._store.value.problem:
            self._store.update(opened)
        else:
            self._store.reset(opened)
        if left_out := opened.opening.left_out:
            heading = tr("These saved changes conflict with the others, and were left out:")
            lines = [change_text(opened.grown, change) for change in left_out]
            self._report(InputError("\n".join([heading, *lines])))

    def take_problem(self, opened: Document) -> None:
        """Go to a document with another problem.

        If the plan has passed to it, that is a step to undo. If not, the undo history ends, and a
        problem with names gets the plan that was last kept for it.
        """
        if opened.plan.in_use:
            self._store.do(step_titles.changing_problem, opened)
            return
        self._store.reset(opened)
        if has_names(opened.problem):
            faults: list[str] = []
            earlier = self._earlier_runs.with_plans(opened.problem, faults)
            recall = partial(recalled_plan, earlier, opened.problem)
            self.recalling.start(recall, partial(self._finish_recalling, faults))

    def remember(self, path: Path) -> None:
        """Put a file first among the recent ones."""
        others = [other for other in self.recent_files if other != path]
        self._keep_paths("recent", [path, *others][:_RECENT_FILES])

    def create(self, make: Callable[[], Instance]) -> None:
        """Open the problem that `make` returns, which may take a while."""
        if self.confirm_leaving():
            self.loading.start(make, partial(self.take_edited, saved=True))

    def take_edited(self, problem: Instance, saved: bool) -> None:
        """Open a problem that comes from no file. Unless it is `saved`, leaving it is warned of."""
        self.take_problem(open_problem(self._store.value, problem, is_edited=not saved))

    def confirm_leaving(self) -> bool:
        """Return whether the open problem may be left, asking the user if it has unsaved edits."""
        return not self._store.value.is_edited or self.may_discard()

    def add_folder(self, folder: Path) -> None:
        """List a folder's problems in the library, or report that it has none."""
        if not problem_files(folder):
            self._report(InputError(tr("{path} holds no problem files.", path=folder)))
        elif folder not in self.folders:
            self._keep_paths("folders", [*self.folders, folder])

    def remove_folder(self, folder: Path) -> None:
        """Take a folder off the library's list."""
        self._keep_paths("folders", [kept for kept in self.folders if kept != folder])

    def get_orlib(self) -> None:
        """Download the OR-Library problems, unless that is under way."""

        def fetch() -> None:
            names = download.download_orlib(orlib_folder(), download.ORLIB_URL)
            for done, _ in enumerate(names, start=1):
                total = len(download.ORLIB_FILES)
                self._note(tr("Got {done} of {total} files…", done=done, total=total))

        if not self.downloading.busy:
            self._note(tr("Contacting the OR-Library…"))
            self.downloading.start(fetch, self._finish_download)

    def _finish_download(self, _nothing: None) -> None:
        self._note(tr("The OR-Library problems are in the library."))
        self.orlib_ready.emit()

    def _assist(self, find: Callable[[], Source]) -> None:
        if self.confirm_leaving():
            self.loading.start(find, self.assistant_wanted.emit)

    def _read(self, find: Callable[[], Source], remember: bool) -> None:
        def finish(outcome: OpenedFile) -> None:
            source, obstacle = outcome.source, outcome.obstacle
            self._note("")
            if obstacle is None:
                self._finish_opening(remember, outcome)
            elif source.book:
                self.assistant_wanted.emit(source)
            elif isinstance(obstacle, AmbiguousInput):
                answered = partial(source.answered, obstacle.option)
                self.asked.emit(obstacle, lambda it: self._read(partial(answered, it), remember))
            else:
                self._report(obstacle)

        self.loading.start(lambda: open_source(find()), finish)

    def _finish_opening(self, remember: bool, outcome: OpenedFile) -> None:
        path, readings = outcome.source.path, outcome.readings
        source = replace(outcome.source, place=min(outcome.source.place, len(readings) - 1))
        reading = with_recall_note(source, readings[source.place])
        problem, notes, opening = reading.problem, reading.notes, Opening()
        if path:
            if remember:
                self.remember(path)
            self._work_beside(path)
            problem = examples.localised(path, problem)
            opening = Opening(path, tuple(each.problem.name for each in readings), source.place)
            if path.is_relative_to(instances_folder()):
                notes = []  # there is no doubt about the sense of our own files
        opened = open_problem(
            self._store.value,
            problem,
            is_edited=not path,
            opening=opening,
            source=source,
            notes=notes,
        )
        self.take_problem(opened)
        several = tr("{name} holds {count} problems.", name=source.name, count=len(readings))
        self._note(several if len(readings) > 1 else "")

    def _finish_run(self, path: Path, saved: SavedRun) -> None:
        self.remember(path)
        self._work_beside(path)
        self.take_work(Document.from_saved(saved, path))

    def _finish_recalling(self, faults: list[str], plan: CurrentPlan | None) -> None:
        if plan:
            self._store.do(step_titles.keeping_earlier_plan, replace(self._store.value, plan=plan))
        if faults:
            heading = tr("Work that was kept for this problem could not be read:")
            self._report(InputError("\n\n".join([heading, *faults])))

    def _fail(self, error: BaseException) -> None:
        self._note("")
        self._report(error)

    def _work_beside(self, path: Path) -> None:
        """Make file dialogs open beside the user's own file, however it was opened."""
        if not any(map(path.is_relative_to, (instances_folder(), orlib_folder()))):
            self._settings.setValue("last_folder", str(path.parent))

    def _keep_paths(self, key: str, paths: list[Path]) -> None:
        self._settings.setValue(f"library/{key}", [str(path) for path in paths])
        self.changed.emit()


def stored_paths(settings: QSettings, key: str) -> list[Path]:
    """Return one of the library's lists of paths from the settings."""
    stored = settings.value(f"library/{key}") or []
    return [Path(str(path)) for path in (stored if isinstance(stored, list) else [stored])]
